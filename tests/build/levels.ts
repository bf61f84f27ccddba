// Levels of walls to lay out, and the solids that they should give, known by construction.
import { Dice } from "../../examples/dice";
import { groupSegments } from "../../src";
import { isInRing, Placing, Spot, toVector } from "./solids";

/** A wall by its centre line. */
export interface Line {
	from: number[];
	to: number[];
	thickness: number;
	bottom: number;
	top: number;
}

export function line(from: number[], to: number[], thickness = 1, top = 10, bottom = 0): Line {
	return { from, to, thickness, bottom, top };
}

export function ringOf(corners: number[][], thickness = 1) {
	return corners.map((from, index) => line(from, corners[(index + 1) % corners.size()], thickness));
}

export function endsOf(lines: Line[]) {
	return [...lines.map(({ from }) => from), ...lines.map(({ to }) => to)];
}

/** One group for each line, in the same order. */
export function toGroups(lines: Line[], placing: Placing) {
	const segments = lines.map(({ from, to, thickness, bottom, top }) => ({
		from: toVector(placing, [from[0], (bottom + top) / 2, from[1]]),
		to: toVector(placing, [to[0], (bottom + top) / 2, to[1]]),
		thickness,
		height: top - bottom,
	}));
	return groupSegments(segments, { splitBy: (segment) => segment }).groups;
}

export function unit([ax, az]: number[], [bx, bz]: number[]) {
	const length = math.sqrt((bx - ax) ** 2 + (bz - az) ** 2);
	return [(bx - ax) / length, (bz - az) / length, length];
}

/** Whether a spot is in a wall's box, drawn on at both ends and widened at both sides. */
export function isInBox({ from, to, thickness, bottom, top }: Line, [x, y, z]: Spot, longer = 0, wider = 0) {
	if (y < bottom || y > top) return false;
	const [dx, dz, length] = unit(from, to);
	const [at, side] = [(x - from[0]) * dx + (z - from[1]) * dz, (x - from[0]) * dz - (z - from[1]) * dx];
	return at > -longer && at < length + longer && math.abs(side) < thickness / 2 + wider;
}

export function lengthened(wall: Line, before: number, after: number): Line {
	const [{ from, to }, [dx, dz]] = [wall, unit(wall.from, wall.to)];
	return {
		...wall,
		from: [from[0] - before * dx, from[1] - before * dz],
		to: [to[0] + after * dx, to[1] + after * dz],
	};
}

/**
 * Whether a spot is in the notch outside a corner of two walls that are 10 high and equally thick. A bevel may have a
 * ridge beside it, for which the answer is undefined.
 */
export function isInNotch(corner: number[], a: number[], b: number[], thickness: number, [x, y, z]: Spot) {
	if (y < 0 || y > 10) return false;
	const [[ax, az], [bx, bz], [cx, cz]] = [unit(corner, a), unit(corner, b), corner];
	const [sine, half] = [ax * bz - az * bx, thickness / 2];
	const out = half * math.sign(sine);
	const [left, right] = [
		[cx + out * az, cz - out * ax],
		[cx - out * bz, cz + out * bx],
	];
	if (ax * bx + az * bz < math.cos(math.rad(30))) {
		const tip = [cx - (half * (ax + bx)) / math.abs(sine), cz - (half * (az + bz)) / math.abs(sine)];
		return isInRing([corner, left, tip, right], x, z);
	}
	if (isInRing([corner, left, right], x, z)) return true;
	return [left, right].some((point) => unit(point, [x, z])[2] < 0.15 * thickness) ? undefined : false;
}

export function anyOf(answers: (() => boolean | undefined)[]) {
	let best: boolean | undefined = false;
	for (const answer of answers) {
		const value = answer();
		if (value === true) return true;
		if (value === undefined) best = undefined;
	}
	return best;
}

export const CELL = 8;

/** Walls along the lines of a grid of 4 by 4 cells. They may cross, repeat and overlap. */
export function gridLines(dice: Dice, count: number, thickness = 1) {
	return table.create(count, 0).map(() => {
		const [row, start] = [CELL * dice.integer(0, 4), dice.integer(0, 3)];
		const [from, to] = [CELL * start, CELL * dice.integer(start + 1, 4)];
		return dice.chance(0.5) ? line([from, row], [to, row], thickness) : line([row, from], [row, to], thickness);
	});
}

/** The walls of a grid that are at right angles to one, and get to a point. */
export function crossingAt(lines: Line[], wall: Line, [x, z]: number[]) {
	const isAlongX = ({ from, to }: Line) => from[1] === to[1];
	return lines.filter((other) => isAlongX(other) !== isAlongX(wall) && isInBox(other, [x, other.bottom, z], 0.01));
}
