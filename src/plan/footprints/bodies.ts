//!native
//!optimize 2
// A body is a box of wall, as plain numbers: a whole group, or those of its members that are alike and touch.
import { prefetchSegments } from "../../grouping/spans/prefetch";
import { Blame } from "../../grouping/spans/reading";
import { readPoint } from "../../grouping/segments";
import { Coarseness } from "../../grouping/spans/spans";
import { Point3, Segment, WallGroup } from "../../grouping/types";
import { LeftOutReason } from "../types";
import { lengthOf, Shape, Vector } from "./section";

/** Its position is its centre. */
export interface Body extends Vector {
	/** Its direction. */
	readonly dx: number;
	readonly dy: number;
	readonly dz: number;
	readonly up: Vector;
	readonly length: number;
	readonly thickness: number;
	readonly height: number;
	/** Studs by which rounding may have moved it. */
	readonly rounding: number;
	/** Studs by which its members stick out sideways. */
	stray: number;
	/** It only marks where a wall is to stand: a segment without a height, or the edge of floor tiles. */
	readonly isMarker: boolean;
	/** The one part in it, if that does not fill it or is tilted. */
	readonly shape?: Shape;
}

const UP: Vector = { x: 0, y: 1, z: 0 };
/** Studs. Further out, a double is too coarse to tell on which side of a wall another ends. */
export const FARTHEST = 1e10;
/** Studs. No Part is thinner. */
const THINNEST = 1e-3;
/** The sine of 25 degrees. Whatever leans further is a roof. */
const MOST_LEAN = 0.42;
/** Studs. Whatever is wider, and not half as high as wide, is a floor. */
const WIDE = 8.01;

/** Segments are the caller's own tables, so one may have become anything: NaN stands for that. */
export function coordinatesOf(point: Point3 | undefined): LuaTuple<[number, number, number]> {
	if (typeIs(point, "table") || typeIs(point, "Vector3")) {
		const { X, Y, Z } = point as Point3;
		if (typeIs(X, "number") && typeIs(Y, "number") && typeIs(Z, "number")) return $tuple(X, Y, Z);
	}
	return $tuple(0 / 0, 0 / 0, 0 / 0);
}

/** A point's coordinates, and how coarse they are. */
type End = LuaTuple<[x: number, y: number, z: number, coarseness: number]>;

/** A group's end is rounded to float32. The end of a segment that lies there has more digits. */
function readEnd(point: Point3, member: Segment | undefined, field: string, blame: Blame): End {
	const [x, y, z, coarseness] = readPoint(point, field, blame);
	if (!typeIs(member, "table") || !typeIs(member.from, "table")) return $tuple(x, y, z, coarseness);
	const [fromX, fromY, fromZ] = coordinatesOf(member.from);
	const [toX, toY, toZ] = coordinatesOf(member.to);
	const toFrom = (fromX - x) ** 2 + (fromY - y) ** 2 + (fromZ - z) ** 2;
	const toTo = (toX - x) ** 2 + (toY - y) ** 2 + (toZ - z) ** 2;
	const most = coarseness * coarseness * (x * x + y * y + z * z);
	if (toTo <= most && !(toFrom < toTo)) return $tuple(toX, toY, toZ, Coarseness.Double);
	if (toFrom <= most) return $tuple(fromX, fromY, fromZ, Coarseness.Double);
	return $tuple(x, y, z, coarseness);
}

/** The body from one point to another. `first` and `last` are the segments at those ends, if it is a group's. */
export function bodyBetween(
	{ from, to }: Segment,
	thickness: number,
	height: number,
	blame: Blame,
	first?: Segment,
	last?: Segment,
): Body {
	const [fromX, fromY, fromZ, fromCoarseness] = readEnd(from, first, ".from", blame);
	const [toX, toY, toZ, toCoarseness] = readEnd(to, last, ".to", blame);
	const [spanX, spanY, spanZ] = [toX - fromX, toY - fromY, toZ - fromZ];
	const [x, y, z] = [fromX + spanX / 2, fromY + spanY / 2, fromZ + spanZ / 2];
	const length = math.sqrt(spanX * spanX + spanY * spanY + spanZ * spanZ);
	const [dx, dy, dz] = [spanX / length, spanY / length, spanZ / length];
	const rounding = math.max(fromCoarseness, toCoarseness) * (math.sqrt(x * x + y * y + z * z) + length / 2);
	return { x, y, z, dx, dy, dz, up: UP, length, thickness, height, rounding, stray: 0, isMarker: height === 0 };
}

function readSegmentsBox(group: WallGroup<Segment>, thickness: number, height: number, blame: Blame): Body {
	const members = typeIs(group.members, "table") ? group.members : [];
	// It throws on a malformed member, which is dealt with where that is read.
	if (members.size() > 2) pcall(prefetchSegments, members, 0, math.min(members.size(), 64) - 1);
	return bodyBetween(group, thickness, height, blame, members[0], members[members.size() - 1]);
}

/** The frame's centre line is the wall's, wherever on the parts the attachments are. */
function readPartsBox(group: WallGroup<unknown>, thickness: number, height: number, blame: Blame): Body {
	let { length } = group;
	if (!typeIs(length, "number")) blame(".length", length, "a number");
	const [x, y, z, aheadX, upX, sideX, aheadY, upY, sideY, aheadZ, upZ, sideZ] = group.frame.GetComponents();
	let direction: Vector = { x: aheadX, y: aheadY, z: aheadZ };
	let up: Vector = { x: upX, y: upY, z: upZ };
	// A post that was grouped along its height.
	if (math.abs(aheadY) > math.abs(upY)) {
		[direction, up, length, height] = [up, direction, height, length];
		if (thickness > length) [direction, length, thickness] = [{ x: sideX, y: sideY, z: sideZ }, thickness, length];
	}
	const [rounding, isMarker] = [Coarseness.Float32 * (lengthOf({ x, y, z }) + length), thickness < THINNEST / 2];
	const { x: dx, y: dy, z: dz } = direction;
	return { x, y, z, dx, dy, dz, up, length, thickness, height, rounding, stray: 0, isMarker };
}

export function isOfParts(group: WallGroup<unknown>): boolean {
	return typeIs(group.members, "table") && typeIs(group.members[0], "Instance") && typeIs(group.frame, "CFrame");
}

/** The box around a whole group. */
export function readBox(group: WallGroup<unknown>, isParts: boolean, blame: Blame): Body {
	const { thickness = 0, height = 0 } = group;
	if (!typeIs(thickness, "number")) blame(".thickness", thickness, "a number");
	if (!typeIs(height, "number")) blame(".height", height, "a number");
	if (isParts) return readPartsBox(group, thickness, height, blame);
	return readSegmentsBox(group as WallGroup<Segment>, thickness, height, blame);
}

export function whyUnusable({ x, y, z, dx, dz, length, thickness, height }: Body): LeftOutReason | undefined {
	// One sum catches a NaN or an infinity in any of them.
	const size = math.abs(length) + math.abs(thickness) + math.abs(height);
	if (!(math.abs(x) + math.abs(y) + math.abs(z) + size < FARTHEST)) return "NaN or infinite number";
	if (math.min(length, thickness, height) < 0) return "negative size";
	if (!(length * math.sqrt(dx * dx + dz * dz) > 1e-6)) return "zero length";
}

export function widthOf({ length, thickness }: Body): number {
	return math.min(length, thickness);
}

/** Whether its shape alone tells. */
export function isFloorOrRoof(body: Body): boolean {
	const { dx, dz, up, height, isMarker } = body;
	return !isMarker && (widthOf(body) > math.max(WIDE, 2 * height) || math.abs(dz * up.x - dx * up.z) > MOST_LEAN);
}
