//!native
//!optimize 2
// Which way a part runs, and the spans that follow from it.
import { LARGEST_DISTANCE, ROUNDING_ALLOWANCE, Settings } from "./options";
import { Triple } from "./principalAxis";
import { SHORTEST_LENGTH } from "./segments";
import { addSpan, Field, Grain, makeRoomForSpan, Spans, widenTolerance } from "./spans";
import { SkipReason } from "./types";

const read = buffer.readf64;
const write = buffer.writef64;

/** A part as doubles: its centre, then for each of its own axes a unit vector and its size along that. */
export type Box = buffer;

/** The byte at which the numbers of each axis start in a `Box`. The centre's start at 0. */
const enum Axis {
	X = 24,
	Y = 56,
	Z = 88,
}
/** Where each number stands from there. */
const enum Of {
	X = 0,
	Y = 8,
	Z = 16,
	Size = 24,
}
const BOX_BYTES = 120;

/** Lists that are made once, since most parts run one way only. */
const ONLY = { [Axis.X]: [Axis.X], [Axis.Y]: [Axis.Y], [Axis.Z]: [Axis.Z] } as const;

/** Returns NaN if the axis has no direction, and otherwise 1. */
function writeAxis(box: Box, axis: Axis, x: number, y: number, z: number, size: number): number {
	// A float32 rotation is not quite of unit length.
	const length = math.sqrt(x * x + y * y + z * z);
	write(box, axis + Of.X, x / length);
	write(box, axis + Of.Y, y / length);
	write(box, axis + Of.Z, z / length);
	write(box, axis + Of.Size, size);
	return length / length;
}

/** Returns a part's box, or why it has none. */
export function createBox(frame: CFrame, { X, Y, Z }: Vector3): Box | SkipReason {
	const [x, y, z, r00, r01, r02, r10, r11, r12, r20, r21, r22] = frame.GetComponents();
	const box = buffer.create(BOX_BYTES);
	write(box, Of.X, x);
	write(box, Of.Y, y);
	write(box, Of.Z, z);
	const axes =
		writeAxis(box, Axis.X, r00, r10, r20, X) +
		writeAxis(box, Axis.Y, r01, r11, r21, Y) +
		writeAxis(box, Axis.Z, r02, r12, r22, Z);
	// One sum catches a NaN or an infinity in any of them.
	if (!(math.sqrt(x * x + y * y + z * z) + axes + X + Y + Z < LARGEST_DISTANCE)) return "NaN or infinite number";
	return X < 0 || Y < 0 || Z < 0 ? "negative size" : box;
}

export function centerOf(box: Box): Triple {
	return $tuple(read(box, Of.X), read(box, Of.Y), read(box, Of.Z));
}

/** Axes whose slopes differ by less than this are equally vertical. */
const SLOPE_TIE = 1e-4;

function sizeOf(box: Box, axis: Axis): number {
	return read(box, axis + Of.Size);
}

function isSteeper(box: Box, a: Axis, b: Axis): boolean {
	return math.abs(read(box, a + Of.Y)) > math.abs(read(box, b + Of.Y)) + SLOPE_TIE;
}

/** The two axes that are left once the most vertical is set aside. */
function levelAxes(box: Box): LuaTuple<[Axis, Axis]> {
	if (isSteeper(box, Axis.X, Axis.Y) && isSteeper(box, Axis.X, Axis.Z)) return $tuple(Axis.Y, Axis.Z);
	return $tuple(Axis.X, isSteeper(box, Axis.Z, Axis.Y) ? Axis.Y : Axis.Z);
}

/** How far the box's centre lies from the point, along an axis. */
function shiftAlong(box: Box, axis: Axis, x: number, y: number, z: number): number {
	return (
		(read(box, Of.X) - x) * read(box, axis + Of.X) +
		(read(box, Of.Y) - y) * read(box, axis + Of.Y) +
		(read(box, Of.Z) - z) * read(box, axis + Of.Z)
	);
}

/**
 * A span on the edge of a flat part, or on the top edge of any, marks a wall that is still to be built there. It has
 * no thickness of its own.
 */
function addAlong(
	spans: Spans,
	place: number,
	box: Box,
	axis: Axis,
	isOnEdge: boolean,
	x: number,
	y: number,
	z: number,
	tolerance: number,
): void {
	let up: Axis = axis === Axis.Y ? Axis.X : Axis.Y;
	let side: Axis = axis === Axis.Z ? Axis.X : Axis.Z;
	if (isSteeper(box, side, up)) [up, side] = [side, up];
	const [length, height, width] = [sizeOf(box, axis), sizeOf(box, up), sizeOf(box, side)];

	makeRoomForSpan(spans);
	const { data, size: span } = spans;
	let [centerX, centerY, centerZ] = centerOf(box);
	const isMark = isOnEdge && (height < math.min(length, width) || y - centerY >= height / 2 - tolerance);
	if (isMark) {
		const toEdge = shiftAlong(box, side, x, y, z);
		centerX -= toEdge * read(box, side + Of.X);
		centerY -= toEdge * read(box, side + Of.Y);
		centerZ -= toEdge * read(box, side + Of.Z);
	}
	write(data, span + Field.CenterX, centerX);
	write(data, span + Field.CenterY, centerY);
	write(data, span + Field.CenterZ, centerZ);
	const upSign = read(box, up + Of.Y) < 0 ? -1 : 1;
	write(data, span + Field.UpX, read(box, up + Of.X) * upSign);
	write(data, span + Field.UpY, read(box, up + Of.Y) * upSign);
	write(data, span + Field.UpZ, read(box, up + Of.Z) * upSign);

	const [dx, dy, dz] = [read(box, axis + Of.X), read(box, axis + Of.Y), read(box, axis + Of.Z)];
	const shift = shiftAlong(box, axis, x, y, z);
	addSpan(spans, place, x, y, z, dx, dy, dz, shift, length, tolerance, isMark ? 0 : width, height);
}

function longestAxes(box: Box, tolerance: number): Axis[] {
	const longest = math.max(sizeOf(box, Axis.X), sizeOf(box, Axis.Y), sizeOf(box, Axis.Z));
	return [Axis.X, Axis.Z, Axis.Y].filter((axis) => longest - sizeOf(box, axis) <= tolerance);
}

/** The axes along which the wall may run, and whether the attachment marks an edge. */
function chooseAxes(
	box: Box,
	x: number,
	y: number,
	z: number,
	tolerance: number,
	settings: Settings,
): LuaTuple<[readonly Axis[], boolean]> {
	const { axis } = settings;
	if (axis === "X") return $tuple(ONLY[Axis.X], false);
	if (axis === "Y") return $tuple(ONLY[Axis.Y], false);
	if (axis === "Z") return $tuple(ONLY[Axis.Z], false);

	// Sizes are exact however far out the part lies, so they get the tolerance as it was given.
	const sizeTolerance = settings.tolerance * ROUNDING_ALLOWANCE;
	if (axis === "longest") return $tuple(longestAxes(box, sizeTolerance), false);

	const [a, b] = levelAxes(box);
	const [sizeA, sizeB] = [sizeOf(box, a), sizeOf(box, b)];
	if (axis === "horizontal" && math.abs(sizeA - sizeB) > sizeTolerance)
		return $tuple(ONLY[sizeA > sizeB ? a : b], false);
	const [offsetA, offsetB] = [math.abs(shiftAlong(box, a, x, y, z)), math.abs(shiftAlong(box, b, x, y, z))];
	const isOffCenter = math.max(offsetA, offsetB) > tolerance;
	const [toEdgeAlongA, toEdgeAlongB] = [sizeB / 2 - offsetB, sizeA / 2 - offsetA];
	if (math.abs(toEdgeAlongA - toEdgeAlongB) <= tolerance) return $tuple([a, b], isOffCenter);
	return $tuple(ONLY[toEdgeAlongA < toEdgeAlongB ? a : b], isOffCenter);
}

/** Adds the spans of an item that has its attachment at (x, y, z) on `box`, or returns why it has none. */
export function addBoxSpans(
	spans: Spans,
	place: number,
	box: Box,
	x: number,
	y: number,
	z: number,
	settings: Settings,
): SkipReason | undefined {
	const magnitude =
		math.sqrt(x * x + y * y + z * z) + sizeOf(box, Axis.X) + sizeOf(box, Axis.Y) + sizeOf(box, Axis.Z);
	if (!(magnitude < LARGEST_DISTANCE)) return "NaN or infinite number";

	const tolerance = widenTolerance(settings.tolerance, Grain.Float32, magnitude);
	const [axes, isOnEdge] = chooseAxes(box, x, y, z, tolerance, settings);
	const firstSpan = spans.size;
	for (const axis of axes) {
		if (sizeOf(box, axis) < SHORTEST_LENGTH) continue;
		const span = spans.size;
		addAlong(spans, place, box, axis, isOnEdge, x, y, z, tolerance);
		if (span === firstSpan) continue;
		write(spans.data, span + Field.IsAlternative, 1);
		spans.hasAlternatives = true;
	}
	if (spans.size === firstSpan) return "zero length";
}
