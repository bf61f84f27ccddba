//!native
//!optimize 2
import { checkList } from "../support/arguments";
import { createPacer } from "../support/pacing";
import { createGrouping, groupItems } from "./groupItems";
import { buildGroup } from "./groups/wallGroup";
import { LARGEST_DISTANCE, readSettings, Settings } from "./options";
import { prefetchSegments } from "./spans/prefetch";
import { Blame, ItemKind } from "./spans/reading";
import { addSpan, Coarseness, SHORTEST_LENGTH, Spans, Stride, widenTolerance } from "./spans/spans";
import { Grouping, GroupOptions, Point3, Segment, SkipReason } from "./types";

type Reading = LuaTuple<[x: number, y: number, z: number, coarseness: Coarseness]>;

/** Reads a Vector3, and says what is wrong with anything else. */
function readVector(point: unknown, field: string, blame: Blame): Reading {
	if (typeIs(point, "Vector3")) return $tuple(point.X, point.Y, point.Z, Coarseness.Float32);
	if (typeIs(point, "table")) {
		for (const axis of ["X", "Y", "Z"] as const) {
			const value: unknown = (point as Point3)[axis];
			if (!typeIs(value, "number")) blame(`${field}.${axis}`, value, "a number");
		}
	}
	return blame(field, point, "a Vector3 or { X, Y, Z }");
}

/** Returns a point's coordinates and how coarse they are. `field` names it for `blame`. Short enough to be inlined. */
export function readPoint(point: Point3, field: string, blame: Blame): Reading {
	if (typeIs(point, "table")) {
		const { X, Y, Z } = point as Point3;
		if (typeIs(X, "number") && typeIs(Y, "number") && typeIs(Z, "number"))
			return $tuple(X, Y, Z, Coarseness.Double);
	}
	return readVector(point, field, blame);
}

function readSize(size: unknown, field: string, blame: Blame): number {
	if (size === undefined) return 0;
	if (!typeIs(size, "number")) blame(field, size, "a number or nil");
	return size;
}

function addSegment(
	spans: Spans,
	segment: Segment,
	place: number,
	settings: Settings,
	blame: Blame,
): SkipReason | undefined {
	const [fromX, fromY, fromZ, fromCoarseness] = readPoint(segment.from, ".from", blame);
	const [toX, toY, toZ, toCoarseness] = readPoint(segment.to, ".to", blame);
	const thickness = readSize(segment.thickness, ".thickness", blame);
	const height = readSize(segment.height, ".height", blame);

	const [x, y, z] = [(fromX + toX) / 2, (fromY + toY) / 2, (fromZ + toZ) / 2];
	const [dx, dy, dz] = [toX - fromX, toY - fromY, toZ - fromZ];
	const length = math.sqrt(dx * dx + dy * dy + dz * dz);
	// One sum catches a NaN or an infinity in any of them.
	const magnitude = math.sqrt(x * x + y * y + z * z) + length;
	if (!(magnitude + thickness + height < LARGEST_DISTANCE)) return "NaN or infinite number";
	if (length < SHORTEST_LENGTH) return "zero length";
	if (thickness < 0 || height < 0) return "negative size";

	const tolerance = widenTolerance(
		settings.tolerance,
		fromCoarseness > toCoarseness ? fromCoarseness : toCoarseness,
		magnitude,
	);
	addSpan(spans, place, x, y, z, dx / length, dy / length, dz / length, 0, length, tolerance, thickness, height);
}

export const SEGMENTS: ItemKind<Segment> = {
	expected: "a segment: { from, to }",
	accepts: (value) => typeIs(value, "table"),
	addSpans: addSegment,
	prefetch: prefetchSegments,
	stride: Stride.Segment,
	readingShare: 0.2,
};

/**
 * Groups walls that are plain data, before any part exists. A segment's midpoint stands for its attachment.
 *
 * @example
 * local walls = WallGroups.groupSegments({ { from = a, to = b }, { from = b, to = c } }).groups
 *
 * @remarks Far from the origin, give the ends as `{ X, Y, Z }` tables: they keep the precision that a Vector3 loses.
 */
export function groupSegments<T extends Segment>(segments: readonly T[], options?: GroupOptions<T>): Grouping<T> {
	checkList("groupSegments", "segments", segments, "an array of segments");
	const settings = readSettings("groupSegments", options);
	const kind = SEGMENTS as unknown as ItemKind<T>;
	return createGrouping(
		groupItems("groupSegments", "segments", segments, kind, settings, createPacer(settings), buildGroup),
	);
}
