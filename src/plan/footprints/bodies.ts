//!native
//!optimize 2
// A body is a box of wall, as plain numbers: a whole group, or those of its members that are alike and touch.
import { prefetchSegments } from "../../grouping/spans/prefetch";
import { Blame } from "../../grouping/spans/reading";
import { readPoint } from "../../grouping/segments";
import { Grain } from "../../grouping/spans/spans";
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
	readonly shape: Shape | undefined;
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
type End = [x: number, y: number, z: number, grain: number];

function bodyBetween(
	[fromX, fromY, fromZ, fromGrain]: End,
	[toX, toY, toZ, toGrain]: End,
	thickness: number,
	height: number,
): Body {
	const [dx, dy, dz] = [toX - fromX, toY - fromY, toZ - fromZ];
	const [x, y, z] = [fromX + dx / 2, fromY + dy / 2, fromZ + dz / 2];
	const length = math.sqrt(dx * dx + dy * dy + dz * dz);
	return {
		x,
		y,
		z,
		dx: dx / length,
		dy: dy / length,
		dz: dz / length,
		up: UP,
		length,
		thickness,
		height,
		rounding: math.max(fromGrain, toGrain) * (math.sqrt(x * x + y * y + z * z) + length / 2),
		stray: 0,
		isMarker: height === 0,
		shape: undefined,
	};
}

export function bodyOfSegment({ from, to }: Segment, thickness: number, height: number): Body {
	function endOf(point: Point3): End {
		const [x, y, z] = coordinatesOf(point);
		return [x, y, z, typeIs(point, "table") ? Grain.Double : Grain.Float32];
	}
	return bodyBetween(endOf(from), endOf(to), thickness, height);
}

/** A group's end is rounded to float32. The end of a segment that lies there has more digits. */
function undoRounding(point: Point3, member: Segment | undefined, field: string, blame: Blame): End {
	const [x, y, z, grain] = readPoint(point, field, blame);
	const nearest: End = [x, y, z, grain];
	let least = grain * grain * (x * x + y * y + z * z);
	if (typeIs(member, "table") && typeIs(member.from, "table")) {
		for (const side of $range(1, 2)) {
			const [ownX, ownY, ownZ] = coordinatesOf(side === 1 ? member.from : member.to);
			const apart = (ownX - x) ** 2 + (ownY - y) ** 2 + (ownZ - z) ** 2;
			if (!(apart <= least)) continue;
			[least, nearest[0], nearest[1], nearest[2], nearest[3]] = [apart, ownX, ownY, ownZ, Grain.Double];
		}
	}
	return nearest;
}

function readSegmentsBox(group: WallGroup<Segment>, thickness: number, height: number, blame: Blame): Body {
	const members = typeIs(group.members, "table") ? group.members : [];
	// It throws on a malformed member, which is dealt with where that is read.
	if (members.size() > 2) pcall(prefetchSegments, members, 0, math.min(members.size(), 64) - 1);
	const from = undoRounding(group.from, members[0], ".from", blame);
	const to = undoRounding(group.to, members[members.size() - 1], ".to", blame);
	return bodyBetween(from, to, thickness, height);
}

/** The frame's centre line is the wall's, wherever on the parts the attachments are. */
function readPartsBox(group: WallGroup<unknown>, thickness: number, height: number, blame: Blame): Body {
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
	return {
		x,
		y,
		z,
		dx: direction.x,
		dy: direction.y,
		dz: direction.z,
		up,
		length,
		thickness,
		height,
		rounding: Grain.Float32 * (lengthOf({ x, y, z }) + length),
		stray: 0,
		isMarker: thickness < THINNEST / 2,
		shape: undefined,
	};
}

export function isOfParts(group: WallGroup<unknown>): boolean {
	return typeIs(group.members, "table") && typeIs(group.members[0], "Instance") && typeIs(group.frame, "CFrame");
}

/** The box around a whole group. */
export function readBox(group: WallGroup<unknown>, blame: Blame): Body {
	if (!typeIs(group, "table")) blame("", group, "a WallGroup");
	const { thickness = 0, height = 0 } = group;
	if (!typeIs(thickness, "number")) blame(".thickness", thickness, "a number");
	if (!typeIs(height, "number")) blame(".height", height, "a number");
	if (isOfParts(group)) return readPartsBox(group, thickness, height, blame);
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
