//!native
//!optimize 2
// Reads groups into plain numbers, and tells walls from floors and roofs.
import { offsetFromLine } from "../geometry/distance";
import { Blame } from "../grouping/groupItems";
import { readPoint } from "../grouping/segments";
import { Grain } from "../grouping/spans";
import { Point3, Segment, WallGroup } from "../grouping/types";
import { Pause } from "../support/pacing";
import { LeftOutReason } from "./types";

export interface Vector {
	readonly x: number;
	readonly y: number;
	readonly z: number;
}

/** The box that a group fills, around its centre. */
export interface Body extends Vector {
	readonly group: WallGroup<unknown>;
	readonly direction: Vector;
	readonly up: Vector;
	readonly length: number;
	readonly thickness: number;
	readonly height: number;
	/** Studs by which rounding may have moved it. */
	readonly rounding: number;
	/** Studs by which its members stick out sideways, as the ends of a slight curve do. A box of parts holds them all. */
	readonly stray: number;
	readonly isParts: boolean;
}

const UP: Vector = { x: 0, y: 1, z: 0 };
/** Studs. Further out, a double is too coarse to tell on which side of a wall another ends. */
export const FARTHEST = 1e10;
/** Studs. Rounding below this is not worth undoing. */
const SLIGHT_ROUNDING = 1e-4;
/** Studs. A member further off its group's line than this has been moved. */
const MOST_STRAY = 1;
/** Studs. No Part is thinner. */
const THINNEST = 1e-3;
/** The sine of 25 degrees. Whatever leans further is a roof. */
const MOST_LEAN = 0.42;
/** A floor is this many times as wide as it is high; from `WIDE` studs on, twice is enough. */
const FLOOR_RATIO = 3.01;
const WIDE = 8.01;

function distanceBetween(a: Vector, b: Vector): number {
	return math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
}

/** Members are the caller's own tables, and may have changed since they were grouped. */
function endOf(member: unknown, key: "from" | "to"): Vector | undefined {
	const point = typeIs(member, "table") ? (member as Segment)[key] : undefined;
	if (!typeIs(point, "table") && !typeIs(point, "Vector3")) return undefined;
	const { X: x, Y: y, Z: z } = point as Point3;
	return typeIs(x, "number") && typeIs(y, "number") && typeIs(z, "number") ? { x, y, z } : undefined;
}

/** How far, in plan, a member's end lies off the line from `from` to `to`. */
function strayOf(point: Vector | undefined, from: Vector, to: Vector): number {
	const stray = point === undefined ? 0 : math.abs(offsetFromLine(point.x, point.z, from.x, from.z, to.x, to.z));
	return stray <= MOST_STRAY ? stray : 0;
}

/** The furthest member's end on the way from `from` to `to`, if it is in doubles and `to` is just its rounding. */
function unrounded(
	members: readonly unknown[],
	from: Vector,
	to: Vector,
	rounding: number,
	pause: Pause,
): Vector | undefined {
	let best: Vector | undefined;
	let furthest = -math.huge;
	const consider = (point: Vector | undefined): void => {
		if (point === undefined) return;
		const { x, y, z } = point;
		const at = (x - to.x) * (to.x - from.x) + (y - to.y) * (to.y - from.y) + (z - to.z) * (to.z - from.z);
		if (at > furthest) [best, furthest] = [point, at];
	};
	for (const member of members) {
		pause?.();
		if (!typeIs(member, "table") || !typeIs((member as Segment).from, "table")) return undefined;
		consider(endOf(member, "from"));
		consider(endOf(member, "to"));
	}
	return best !== undefined && distanceBetween(best, to) <= rounding ? best : undefined;
}

function readSegments(group: WallGroup<unknown>, thickness: number, height: number, blame: Blame, pause: Pause): Body {
	const [fromX, fromY, fromZ, fromGrain] = readPoint(group.from, ".from", blame);
	const [toX, toY, toZ, toGrain] = readPoint(group.to, ".to", blame);
	let from: Vector = { x: fromX, y: fromY, z: fromZ };
	let to: Vector = { x: toX, y: toY, z: toZ };
	const remoteness = distanceBetween(from, UP) + distanceBetween(from, to);
	let rounding = math.max(fromGrain, toGrain) * remoteness;

	// A group's ends are float32, but its members may still hold them in doubles.
	const { members, direction: given } = group;
	if (rounding > SLIGHT_ROUNDING && typeIs(members, "table") && typeIs(given, "Vector3")) {
		const { X, Y, Z } = given;
		const start = unrounded(members, { x: fromX + X, y: fromY + Y, z: fromZ + Z }, from, rounding, pause);
		const finish = start && unrounded(members, { x: toX - X, y: toY - Y, z: toZ - Z }, to, rounding, pause);
		if (start !== undefined && finish !== undefined)
			[from, to, rounding] = [start, finish, Grain.Double * remoteness];
	}

	let stray = 0;
	if (typeIs(members, "table") && members.size() > 1) {
		for (const member of [members[0], members[members.size() - 1]]) {
			stray = math.max(stray, strayOf(endOf(member, "from"), from, to), strayOf(endOf(member, "to"), from, to));
		}
	}

	const length = distanceBetween(from, to);
	return {
		group,
		x: (from.x + to.x) / 2,
		y: (from.y + to.y) / 2,
		z: (from.z + to.z) / 2,
		direction: { x: (to.x - from.x) / length, y: (to.y - from.y) / length, z: (to.z - from.z) / length },
		up: UP,
		length,
		thickness,
		height,
		rounding,
		stray: stray > rounding ? stray : 0,
		isParts: false,
	};
}

/** The frame's centre line is the wall's, wherever on the parts the attachments are. */
function readParts(group: WallGroup<unknown>, thickness: number, height: number, blame: Blame): Body {
	let { length } = group;
	if (!typeIs(length, "number")) blame(".length", length, "a number");
	const [x, y, z, dx, upX, sideX, dy, upY, sideY, dz, upZ, sideZ] = group.frame.GetComponents();
	let direction: Vector = { x: dx, y: dy, z: dz };
	let up: Vector = { x: upX, y: upY, z: upZ };
	// A post that was grouped along its height.
	if (math.abs(dy) > math.abs(upY)) {
		[direction, up, length, height] = [up, direction, height, length];
		if (thickness > length) [direction, length, thickness] = [{ x: sideX, y: sideY, z: sideZ }, thickness, length];
	}
	const rounding = Grain.Float32 * (math.sqrt(x * x + y * y + z * z) + length);
	return { group, x, y, z, direction, up, length, thickness, height, rounding, stray: 0, isParts: true };
}

export function readBody(group: WallGroup<unknown>, blame: Blame, pause: Pause): Body {
	if (!typeIs(group, "table")) blame("", group, "a WallGroup");
	const { members, thickness = 0, height = 0 } = group;
	if (!typeIs(thickness, "number")) blame(".thickness", thickness, "a number");
	if (!typeIs(height, "number")) blame(".height", height, "a number");
	const isParts = typeIs(members, "table") && typeIs(members[0], "Instance") && typeIs(group.frame, "CFrame");
	return isParts ? readParts(group, thickness, height, blame) : readSegments(group, thickness, height, blame, pause);
}

/** Whether it only marks where a wall is to stand: a segment without a height, or the edge of floor tiles. */
export function isMarker({ isParts, thickness, height }: Body): boolean {
	return isParts ? thickness < THINNEST / 2 : height === 0;
}

/** Why the body is no wall at any elevation, if it is none. */
export function whyNoWall(body: Body): LeftOutReason | undefined {
	const { x, y, z, direction, up, length, thickness, height } = body;
	// One sum catches a NaN or an infinity in any of them.
	const size = math.abs(length) + math.abs(thickness) + math.abs(height);
	if (!(math.abs(x) + math.abs(y) + math.abs(z) + size < FARTHEST)) return "NaN or infinite number";
	if (math.min(length, thickness, height) < 0) return "negative size";
	if (!(length * math.sqrt(direction.x ** 2 + direction.z ** 2) > 1e-6)) return "zero length";
	if (isMarker(body)) return undefined;

	const width = math.min(length, thickness);
	const isFlat = width > height * (width > WIDE ? 2 : FLOOR_RATIO);
	const lean = math.abs(direction.z * up.x - direction.x * up.z);
	return isFlat || lean > MOST_LEAN ? "floor or roof" : undefined;
}
