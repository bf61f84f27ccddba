//!native
//!optimize 2
// A run is a row of blocks that fill one box. This file decides what may join one, and measures the box.

import { GREATEST_SIZE } from "../../../build/limits";
import {
	angleBetween,
	boxAxis,
	BoxAxis,
	countParts,
	dot,
	frameOf,
	lean,
	nearestAxis,
	pointToward,
	SLACK,
	slackAlong,
	squareTo,
	Triple,
	turnError,
	turnSlack,
} from "../blocks/axes";
import { Block } from "../blocks/blocks";
import { compareFacing } from "../blocks/facing";
import { compareLooks } from "../blocks/look";
import { Mismatch, Placement } from "../types";

/** A direction across the run, and the slopes toward it of the lines that still pass through every block. */
interface Side {
	readonly axis: number;
	readonly unit: BoxAxis;
	minSlope: number;
	maxSlope: number;
	/** The slope toward the farthest block. */
	slope: number;
}

/** Distances are measured from the centre of the first block. */
export interface Run {
	readonly blocks: Block[];
	/** The number of the first block's own axis that the run follows. */
	readonly axis: number;
	readonly along: BoxAxis;
	readonly sides: Side[];
	start: number;
	finish: number;
}

/** Starts a run along one of the block's axes, toward `forward`. */
export function startRun(block: Block, axis: number, forward: Triple): Run {
	const { axes } = block;
	const along = pointToward(axes[axis], forward);
	const [axisA, axisB] = [(axis + 1) % 3, (axis + 2) % 3];
	const unitA = squareTo(axes[axisA], along);
	const unitB = squareTo(squareTo(axes[axisB], along), unitA);
	// Any steeper, and the box would move a corner of this block.
	const limit = turnError(along) + (2 * SLACK) / math.max(along.size, unitA.size, unitB.size);
	const sides = [
		{ axis: axisA, unit: unitA, minSlope: -limit, maxSlope: limit, slope: 0 },
		{ axis: axisB, unit: unitB, minSlope: -limit, maxSlope: limit, slope: 0 },
	];
	return { blocks: [block], axis, along, sides, start: -along.size / 2, finish: along.size / 2 };
}

function offsetAlong(run: Run, block: Block, { x, y, z }: Triple): number {
	const origin = run.blocks[0];
	return (block.x - origin.x) * x + (block.y - origin.y) * y + (block.z - origin.z) * z;
}

function compareSection({ unit }: Side, block: Block): Mismatch | undefined {
	const own = block.axes[nearestAxis(block.axes, unit)];
	if (math.abs(own.size - unit.size) > SLACK) return "different cross-section";
	return angleBetween(own, unit) > turnSlack(unit.size) ? "out of line" : undefined;
}

/** The side's range of slopes once the line must also pass through both ends of the block. It may be empty. */
function narrowSlopes(run: Run, side: Side, block: Block, own: BoxAxis): LuaTuple<[number, number]> {
	const slack = slackAlong(side.unit, block) + (turnError(run.along) * own.size) / 2;
	let [least, most] = [side.minSlope, side.maxSlope];
	for (const sign of $range(-1, 1, 2)) {
		const reach = (sign * own.size) / 2;
		const along = offsetAlong(run, block, run.along) + reach * dot(own, run.along);
		const across = offsetAlong(run, block, side.unit) + reach * dot(own, side.unit);
		const distance = math.abs(along) < 1e-9 ? 1e-9 : along;
		const [a, b] = [(across - slack) / distance, (across + slack) / distance];
		[least, most] = [math.max(least, math.min(a, b)), math.min(most, math.max(a, b))];
	}
	return $tuple(least, most);
}

/** Adds the block to the run, or returns why it does not fit. */
export function extendRun(run: Run, block: Block): Mismatch | undefined {
	const first = run.blocks[0];
	const [sideA, sideB] = run.sides;
	const own = block.axes[nearestAxis(block.axes, run.along)];
	const misfit = compareSection(sideA, block) ?? compareSection(sideB, block);
	if (misfit !== undefined) return misfit;
	const [leastA, mostA] = narrowSlopes(run, sideA, block, own);
	const [leastB, mostB] = narrowSlopes(run, sideB, block, own);
	if (leastA > mostA || leastB > mostB) return "out of line";

	const middle = offsetAlong(run, block, run.along);
	const [start, finish] = [middle - own.size / 2, middle + own.size / 2];
	const overlap = math.min(finish, run.finish) - math.max(start, run.start);
	const slack = slackAlong(run.along, block);
	if (overlap < -slack) return "a gap";

	if (block.parent !== first.parent) return "different parent";
	const difference = compareLooks(first.look, block.look) ?? compareFacing(first, block);
	if (difference !== undefined) return difference;
	// Two layers are darker than one.
	if (first.look.isTranslucent && overlap > slack) return "translucent overlap";

	[sideA.minSlope, sideA.maxSlope, sideB.minSlope, sideB.maxSlope] = [leastA, mostA, leastB, mostB];
	if (finish > run.finish && middle > slack) {
		for (const side of run.sides) side.slope = offsetAlong(run, block, side.unit) / middle;
	}
	[run.start, run.finish] = [math.min(start, run.start), math.max(finish, run.finish)];
	run.blocks.push(block);
}

/** The fewest parts that can fill the run. */
export function countPieces(run: Run): number {
	return countParts(run.finish - run.start, slackAlong(run.along, run.blocks[0]));
}

/** The run's box in equal pieces, each turned as the first block is. */
export function placePieces(run: Run): Placement[] {
	const [first, count] = [run.blocks[0], countPieces(run)];
	const length = (run.finish - run.start) / count;
	const [sideA, sideB] = run.sides;
	let along = run.along;
	for (const side of run.sides) along = lean(along, side.unit, math.clamp(side.slope, side.minSlope, side.maxSlope));

	const sign = math.sign(dot(along, first.axes[run.axis]));
	const axes = table.clone(first.axes);
	axes[run.axis] = boxAxis(sign * along.x, sign * along.y, sign * along.z, math.min(length, GREATEST_SIZE));
	axes[sideA.axis] = squareTo(sideA.unit, along);
	axes[sideB.axis] = squareTo(squareTo(sideB.unit, along), axes[sideA.axis]);
	const [right, up, back] = axes;

	const pieces = new Array<Placement>();
	for (const piece of $range(0, count - 1)) {
		const middle = run.start + (piece + 0.5) * length;
		const [x, y, z] = [first.x + middle * along.x, first.y + middle * along.y, first.z + middle * along.z];
		pieces.push({ frame: frameOf({ x, y, z }, axes), size: new Vector3(right.size, up.size, back.size) });
	}
	return pieces;
}
