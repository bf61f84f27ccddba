//!native
//!optimize 2
// Lays a solid's faces on numbered planes. Float32 noise ends here: from then on, two faces meet or they do not.
import { filledArray, numbersBelow, Pause } from "../../../support/pacing";
import { sortByKey } from "../../../support/sorting";
import {
	boxAxis,
	BoxAxis,
	dot,
	lean,
	nearestAxis,
	slackAlong,
	squareTo,
	TURN_ERROR,
	turnError,
	turnSlack,
} from "../blocks/axes";
import { Block, isTurnedLike, longestSide } from "../blocks/blocks";
import { Box, HIGH } from "../cover/box";

/** Studs. Off the world's axes, the faces on one plane may be as far apart as TURN_ERROR comes to over this length. */
const DRIFT_LENGTH = 256;
const FITTING_ROUNDS = 3;

export interface Lattice {
	readonly axes: BoxAxis[];
	/** For each axis, how far along it each plane is from the world's origin, in order. */
	readonly planes: number[][];
	/** For each axis, the distance below which two faces meet. */
	readonly slacks: number[];
	/** One for each block. It is flat if the block is thinner than the slack. */
	readonly boxes: Box[];
}

/** The faces across one axis, in order along it. Block number n has the faces 2n and 2n + 1. */
interface Faces {
	readonly numbers: number[];
	readonly offsets: number[];
	readonly slack: number;
}

function sortFaces(blocks: Block[], axis: BoxAxis, pause: Pause): Faces {
	const offsets = new Array<number>();
	let slack = 0;
	for (const block of blocks) {
		pause?.();
		const [middle, half] = [dot(block, axis), block.axes[nearestAxis(block.axes, axis)].size / 2];
		offsets.push(middle - half, middle + half);
		slack = math.max(slack, slackAlong(axis, block));
	}
	const numbers = numbersBelow(offsets.size(), pause);
	sortByKey(numbers, offsets, 0, offsets.size() - 1, pause);
	return { numbers, offsets, slack };
}

/**
 * How the faces across `axis` rise toward `toward`, within the planes that they roughly form.
 * Returns the two sums whose ratio is the slope of least squares.
 */
function measureSlope(blocks: Block[], faces: Faces, toward: BoxAxis, pause: Pause): LuaTuple<[number, number]> {
	const { numbers, offsets, slack } = faces;
	let [rise, spread] = [0, 0];
	let [first, sumRun, sumRise] = [0, 0, 0];
	numbers.forEach((face, position) => {
		pause?.();
		const block = blocks[face.idiv(2)];
		const run = dot(block, toward) - dot(blocks[numbers[first].idiv(2)], toward);
		const height = offsets[position] - offsets[first];
		[rise, spread, sumRun, sumRise] = [rise + run * height, spread + run * run, sumRun + run, sumRise + height];
		if (position < numbers.size() - 1) {
			const reach =
				slack + TURN_ERROR * (longestSide(block) + longestSide(blocks[numbers[position + 1].idiv(2)]));
			if (offsets[position + 1] - offsets[position] <= reach) return;
		}
		const count = position - first + 1;
		[rise, spread] = [rise - (sumRun * sumRise) / count, spread - (sumRun * sumRun) / count];
		[first, sumRun, sumRise] = [position + 1, 0, 0];
	});
	return $tuple(rise, spread);
}

/** Turns two of the axes about the third to follow the faces, unless some block could then not follow them. */
function fitPair(blocks: Block[], axes: BoxAxis[], a: number, b: number, pause: Pause): BoxAxis[] {
	if (turnError(axes[a]) === 0 || turnError(axes[b]) === 0) return axes;
	const [riseA, spreadA] = measureSlope(blocks, sortFaces(blocks, axes[a], pause), axes[b], pause);
	const [riseB, spreadB] = measureSlope(blocks, sortFaces(blocks, axes[b], pause), axes[a], pause);
	// The 1 keeps a solid that is too small to tell from turning at all.
	const turn = (riseB - riseA) / (spreadA + spreadB + 1);
	if (math.abs(turn) < TURN_ERROR / 200) return axes;
	const turned = table.clone(axes);
	[turned[a], turned[b]] = [lean(axes[a], axes[b], turn), lean(axes[b], axes[a], -turn)];
	const canFollow = blocks.every((block) => {
		pause?.();
		return isTurnedLike(block, turned, turnSlack(longestSide(block)));
	});
	return canFollow ? turned : axes;
}

/** One part's rotation is too coarse to follow a floor for hundreds of studs. Where its parts lie says more. */
function fitAxes(blocks: Block[], pause: Pause): BoxAxis[] {
	// Along the world's axes, planes are numbered upward, as a voxel grid's are.
	const [x, y, z] = blocks[0].axes.map((own) =>
		turnError(own) === 0 && own.x + own.y + own.z < 0 ? boxAxis(-own.x, -own.y, -own.z, own.size) : own,
	);
	let axes = [x, squareTo(y, x), squareTo(squareTo(z, x), squareTo(y, x))];
	for (const _ of $range(1, FITTING_ROUNDS)) {
		const before = axes;
		for (const axis of $range(0, 2)) axes = fitPair(blocks, axes, axis, (axis + 1) % 3, pause);
		if (axes === before) break;
	}
	return axes;
}

/** The last face on the plane that starts at `first`. Faces that creep on for more than `width` part at the widest gap. */
function endOfPlane({ offsets, slack }: Faces, first: number, width: number, pause: Pause): number {
	let [widest, beforeWidest] = [0, first];
	for (const position of $range(first, offsets.size() - 2)) {
		pause?.();
		const gap = offsets[position + 1] - offsets[position];
		if (gap > slack) return position;
		if (gap >= widest) [widest, beforeWidest] = [gap, position];
		if (offsets[position + 1] - offsets[first] > width) return beforeWidest;
	}
	return offsets.size() - 1;
}

export function createLattice(blocks: Block[], pause: Pause): Lattice {
	const axes = fitAxes(blocks, pause);
	const boxes = blocks.map(() => filledArray(6, 0, pause));
	const lattice: Lattice = { axes, planes: [[], [], []], slacks: [], boxes };
	axes.forEach((direction, axis) => {
		const faces = sortFaces(blocks, direction, pause);
		const { numbers, offsets, slack } = faces;
		const planes = lattice.planes[axis];
		let first = 0;
		while (first < numbers.size()) {
			const last = endOfPlane(faces, first, 2 * slack + turnError(direction) * DRIFT_LENGTH, pause);
			for (const position of $range(first, last)) {
				pause?.();
				boxes[numbers[position].idiv(2)][axis + HIGH * (numbers[position] % 2)] = planes.size();
			}
			planes.push((offsets[first] + offsets[last]) / 2);
			first = last + 1;
		}
		lattice.slacks.push(slack);
	});
	return lattice;
}

/** In studs. */
export function lengthOf({ planes }: Lattice, box: Box, axis: number): number {
	return planes[axis][box[HIGH + axis]] - planes[axis][box[axis]];
}
