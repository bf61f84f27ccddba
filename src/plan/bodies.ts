//!native
//!optimize 2
// Reads groups into plain numbers, and tells walls from floors and roofs.
import { Blame } from "../grouping/spans/reading";
import { readPoint } from "../grouping/segments";
import { Grain } from "../grouping/spans/spans";
import { Segment, WallGroup } from "../grouping/types";
import { Pause } from "../support/pacing";
import { Ends, refineEnds } from "./segmentEnds";
import { LeftOutReason } from "./types";

export interface Vector {
	readonly x: number;
	readonly y: number;
	readonly z: number;
}

/** The box that a group fills, around its centre. */
export interface Body extends Vector {
	readonly group: WallGroup<unknown>;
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
	/** Studs by which its members stick out sideways, as the ends of a slight curve do. A box of parts holds them all. */
	readonly stray: number;
	readonly isParts: boolean;
	/** It only marks where a wall is to stand: a segment without a height, or the edge of floor tiles. */
	readonly isMarker: boolean;
	/** One of many low bodies side by side, such as a floorboard. */
	isPaving: boolean;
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

function lengthOf(x: number, y: number, z: number): number {
	return math.sqrt(x * x + y * y + z * z);
}

function readSegments(
	group: WallGroup<unknown>,
	thickness: number,
	height: number,
	ends: Ends,
	blame: Blame,
	pause: Pause,
): Body {
	const [fromX, fromY, fromZ, fromGrain] = readPoint(group.from, ".from", blame);
	const [toX, toY, toZ, toGrain] = readPoint(group.to, ".to", blame);
	const remoteness = math.max(lengthOf(fromX, fromY, fromZ), lengthOf(toX, toY, toZ));
	[ends.fromX, ends.fromY, ends.fromZ, ends.toX, ends.toY, ends.toZ] = [fromX, fromY, fromZ, toX, toY, toZ];
	[ends.rounding, ends.stray] = [math.max(fromGrain, toGrain) * remoteness, 0];
	refineEnds(ends, group as WallGroup<Segment>, pause);

	const [dx, dy, dz] = [ends.toX - ends.fromX, ends.toY - ends.fromY, ends.toZ - ends.fromZ];
	const length = lengthOf(dx, dy, dz);
	return {
		group,
		x: (ends.fromX + ends.toX) / 2,
		y: (ends.fromY + ends.toY) / 2,
		z: (ends.fromZ + ends.toZ) / 2,
		dx: dx / length,
		dy: dy / length,
		dz: dz / length,
		up: UP,
		length,
		thickness,
		height,
		rounding: ends.rounding,
		stray: ends.stray,
		isParts: false,
		isMarker: height === 0,
		isPaving: false,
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
	const rounding = Grain.Float32 * (lengthOf(x, y, z) + length);
	return {
		group,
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
		rounding,
		stray: 0,
		isParts: true,
		isMarker: thickness < THINNEST / 2,
		isPaving: false,
	};
}

/** `ends` is room to work in. */
export function readBody(group: WallGroup<unknown>, ends: Ends, blame: Blame, pause: Pause): Body {
	if (!typeIs(group, "table")) blame("", group, "a WallGroup");
	const { members, thickness = 0, height = 0 } = group;
	if (!typeIs(thickness, "number")) blame(".thickness", thickness, "a number");
	if (!typeIs(height, "number")) blame(".height", height, "a number");
	const isParts = typeIs(members, "table") && typeIs(members[0], "Instance") && typeIs(group.frame, "CFrame");
	return isParts
		? readParts(group, thickness, height, blame)
		: readSegments(group, thickness, height, ends, blame, pause);
}

export function widthOf({ length, thickness }: Body): number {
	return math.min(length, thickness);
}

/** Why the body is no wall at any elevation, if its shape alone tells. */
export function whyNoWall(body: Body): LeftOutReason | undefined {
	const { x, y, z, dx, dz, up, length, thickness, height } = body;
	// One sum catches a NaN or an infinity in any of them.
	const size = math.abs(length) + math.abs(thickness) + math.abs(height);
	if (!(math.abs(x) + math.abs(y) + math.abs(z) + size < FARTHEST)) return "NaN or infinite number";
	if (math.min(length, thickness, height) < 0) return "negative size";
	if (!(length * math.sqrt(dx * dx + dz * dz) > 1e-6)) return "zero length";
	if (body.isMarker) return undefined;

	const isFloor = widthOf(body) > math.max(WIDE, 2 * height);
	const lean = math.abs(dz * up.x - dx * up.z);
	return isFloor || lean > MOST_LEAN ? "floor or roof" : undefined;
}
