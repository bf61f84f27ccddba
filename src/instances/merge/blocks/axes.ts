//!native
//!optimize 2
// A block's axes, and how far float32 numbers may be trusted.

import { GREATEST_SIZE } from "../../../build/limits";
import { Coarseness } from "../../../grouping/spans/spans";

/** Studs by which a face may move: half of the thinnest part there can be. */
export const SLACK = 0.0005;
/** Radians. Off the world's axes, parts that were turned alike differ by this much. */
export const TURN_ERROR = 1.5e-5;

export interface Triple {
	readonly x: number;
	readonly y: number;
	readonly z: number;
}

/** One of a part's own axes: a unit vector, and the part's size along it. */
export interface BoxAxis extends Triple {
	readonly size: number;
}

export function boxAxis(x: number, y: number, z: number, size: number): BoxAxis {
	// A float32 rotation is not quite of unit length.
	const scale = 1 / math.sqrt(x * x + y * y + z * z);
	return { x: x * scale, y: y * scale, z: z * scale, size };
}

export function dot(a: Triple, b: Triple): number {
	return a.x * b.x + a.y * b.y + a.z * b.z;
}

/** The unit vector along `a + scale * b`, with the size of `a`. */
export function lean(a: BoxAxis, b: Triple, scale: number): BoxAxis {
	return boxAxis(a.x + scale * b.x, a.y + scale * b.y, a.z + scale * b.z, a.size);
}

/** The unit vector nearest to `a` that is at right angles to `b`. */
export function squareTo(a: BoxAxis, b: Triple): BoxAxis {
	return lean(a, b, -dot(a, b));
}

/** The axis or its opposite, whichever points more toward `forward`. */
export function pointToward(axis: BoxAxis, forward: Triple): BoxAxis {
	return dot(axis, forward) >= 0 ? axis : boxAxis(-axis.x, -axis.y, -axis.z, axis.size);
}

/** The number of the axis that is most nearly parallel to `direction`. */
export function nearestAxis(axes: Triple[], direction: Triple): number {
	const x = math.abs(dot(axes[0], direction));
	const y = math.abs(dot(axes[1], direction));
	const z = math.abs(dot(axes[2], direction));
	return x >= y && x >= z ? 0 : y >= z ? 1 : 2;
}

/** The small angle between two lines, whichever way they point. */
export function angleBetween(a: Triple, b: Triple): number {
	const sign = math.sign(dot(a, b));
	return math.sqrt((sign * a.x - b.x) ** 2 + (sign * a.y - b.y) ** 2 + (sign * a.z - b.z) ** 2);
}

/** Two directions that no building follows. */
export const PROBES = [boxAxis(0.31, 0.57, 0.76, 0), boxAxis(0.83, -0.49, 0.19, 0)];

/** A number to look a turn up by. Quarter turns leave it as it is, and others change it by under twice their angle. */
export function turnKey([x, y, z]: Triple[], probe: Triple): number {
	return math.abs(dot(x, probe)) + math.abs(dot(y, probe)) + math.abs(dot(z, probe));
}

/** The angle by which something of this size may be turned without moving a face. */
export function turnSlack(size: number): number {
	return 2 * TURN_ERROR + (2 * SLACK) / size;
}

/** How far something at `center` may be from where it should be, in one direction. */
export function slackAlong({ x, y, z }: Triple, center: Triple): number {
	return SLACK + Coarseness.Float32 * (math.abs(x * center.x) + math.abs(y * center.y) + math.abs(z * center.z));
}

export function greatestSlack([x, y, z]: Triple[], center: Triple): number {
	return math.max(slackAlong(x, center), slackAlong(y, center), slackAlong(z, center));
}

/** Radians by which a unit vector may be off. One along a world axis is exact. */
export function turnError({ x, y, z }: Triple): number {
	return math.abs(x) + math.abs(y) + math.abs(z) < 1 + 1e-6 ? 0 : TURN_ERROR;
}

/** The fewest parts that reach over a length. */
export function countParts(length: number, slack: number): number {
	return math.max(1, math.ceil((length - slack) / GREATEST_SIZE));
}

export function frameOf({ x, y, z }: Triple, [right, up, back]: Triple[]): CFrame {
	return new CFrame(x, y, z, right.x, up.x, back.x, right.y, up.y, back.y, right.z, up.z, back.z);
}
