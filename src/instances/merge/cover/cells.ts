//!native
//!optimize 2
// Forgets how a solid was put together: cuts it into cells, along just those planes in which it has a corner.
import { filledArray, Pause } from "../../../support/pacing";
import { countBelow, sortBy } from "../../../support/sorting";
import { Box, HIGH, subtract, volumeOf } from "./box";
import { createBoxIndex, searchBoxes } from "./boxIndex";

export const NONE = -1;

export interface Cells {
	/** For each axis, the planes between the cells. */
	readonly planes: number[][];
	/** For each axis and cell, the place in `planes` where the cell starts. */
	readonly places: number[][];
	/** For +X, +Y, +Z, -X, -Y and -Z, and each cell: the next cell that way, or NONE. */
	readonly neighbours: number[][];
}

export interface Outline {
	/** Boxes that fill the solid and share no volume. */
	readonly boxes: Box[];
	/** For each axis, the planes that hold a corner, in order. */
	readonly planes: number[][];
	/** A box has eight corners, so the solid takes at least this many. */
	readonly fewestBoxes: number;
}

/** Cuts from each box what larger ones hold. Gives up after `mostSteps`. */
function removeOverlaps(boxes: Box[], mostSteps: number, pause: Pause): Box[] | undefined {
	const index = createBoxIndex(boxes, pause);
	const disjoint = new Array<Box>();
	let steps = 0;
	for (const own of $range(0, boxes.size() - 1)) {
		const volume = volumeOf(boxes[own]);
		let rest = [boxes[own]];
		searchBoxes(index, boxes[own], 0, (other) => {
			pause?.();
			steps++;
			const lead = volumeOf(boxes[other]) - volume;
			if (lead > 0 || (lead === 0 && other < own)) {
				const smaller = new Array<Box>();
				for (const box of rest) subtract(box, boxes[other], smaller);
				steps += rest.size();
				rest = smaller;
			}
			return rest.isEmpty() || steps > mostSteps;
		});
		if (steps > mostSteps) return undefined;
		for (const box of rest) disjoint.push(box);
	}
	return disjoint;
}

/** Undefined if the boxes overlap in too many ways. */
export function findOutline(overlapping: Box[], mostSteps: number, pause: Pause): Outline | undefined {
	const boxes = removeOverlaps(overlapping, mostSteps, pause);
	if (boxes === undefined) return undefined;
	let [countX, countY, countZ] = [0, 0, 0];
	for (const box of boxes) {
		[countX, countY, countZ] = [
			math.max(countX, box[3] + 1),
			math.max(countY, box[4] + 1),
			math.max(countZ, box[5] + 1),
		];
	}
	// Beyond this, two points could get one key.
	if (countX * countY * countZ > 2 ** 53) return undefined;

	// With signs that alternate along each edge, the corners at which boxes only meet cancel out.
	const corners = new Map<number, number>();
	for (const box of boxes) {
		pause?.();
		for (const corner of $range(0, 7)) {
			const [x, y, z] = [corner & 1, (corner >>> 1) & 1, corner >>> 2];
			const key = box[HIGH * x] + countX * (box[1 + HIGH * y] + countY * box[2 + HIGH * z]);
			corners.set(key, (corners.get(key) ?? 0) + ((x + y + z) % 2 === 0 ? 1 : -1));
		}
	}

	const used = [new Set<number>(), new Set<number>(), new Set<number>()];
	let cornerCount = 0;
	for (const [key, weight] of corners) {
		pause?.();
		if (weight === 0) continue;
		cornerCount += math.abs(weight);
		used[0].add(key % countX);
		used[1].add(key.idiv(countX) % countY);
		used[2].add(key.idiv(countX * countY));
	}
	const planes = used.map((set) => sortBy([...set], (plane) => plane, pause));
	return { boxes, planes, fewestBoxes: math.ceil(cornerCount / 8) };
}

/** Undefined if there would be more than `mostCells`. */
export function cutIntoCells({ boxes, planes }: Outline, mostCells: number, pause: Pause): Cells | undefined {
	// A cell is wholly inside the solid or outside, so it can go to the box that holds its least corner.
	let count = 0;
	const ranges = boxes.map((box) => {
		pause?.();
		const range = box.map((plane, side) => countBelow(planes[side % 3], plane, planes[side % 3].size()));
		count += volumeOf(range);
		return range;
	});
	if (count > mostCells) return undefined;

	const strides = [1, planes[0].size(), planes[0].size() * planes[1].size()];
	const places: number[][] = [[], [], []];
	const cellAt = new Map<number, number>();
	for (const range of ranges) {
		for (const x of $range(range[0], range[3] - 1)) {
			for (const y of $range(range[1], range[4] - 1)) {
				for (const z of $range(range[2], range[5] - 1)) {
					pause?.();
					cellAt.set(x + y * strides[1] + z * strides[2], places[0].size());
					places[0].push(x);
					places[1].push(y);
					places[2].push(z);
				}
			}
		}
	}

	const neighbours = table.create(6, NONE).map(() => filledArray(count, NONE, pause));
	for (const [key, cell] of cellAt) {
		pause?.();
		for (const axis of $range(0, 2)) {
			// No cell starts on the last plane, so a step never wraps round.
			const ahead = cellAt.get(key + strides[axis]);
			if (ahead === undefined) continue;
			neighbours[axis][cell] = ahead;
			neighbours[HIGH + axis][ahead] = cell;
		}
	}
	return { planes, places, neighbours };
}
