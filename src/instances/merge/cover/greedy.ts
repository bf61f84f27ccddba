//!native
//!optimize 2
// A greedy merge scans the cells in order, and grows a box from each free one along one axis after another.
// How many boxes it leaves depends on both orders, and on the corner that it starts from. So many are tried and crossed.
import { filledArray, numbersBelow, Pause } from "../../../support/pacing";
import { AXIS_ORDERS, Box, HIGH, Rules } from "./box";
import { Cells, NONE } from "./cells";
import { Cover, crossCovers, totalCost } from "./cover";

interface Scan {
	/** The axis that changes fastest is first. */
	readonly axes: number[];
	/** One bit for each axis that is gone through backward. */
	readonly reversed: number;
	/** The orders in which to grow the boxes. */
	readonly growths: number[][];
}

/** Scans come in rounds, of which the first is always made: every order of scan and growth, from the least corner. */
function listRounds({ planes }: Cells): Scan[][] {
	// An axis with one layer of cells makes no difference, so it only comes last, and forward.
	const flat = [0, 1, 2].filter((axis) => planes[axis].size() === 2);
	const orders = AXIS_ORDERS.filter((order) => flat.every((axis, place) => order[2 - place] === axis));
	const rounds: Scan[][] = [orders.map((axes) => ({ axes, reversed: 0, growths: orders }))];
	// The other corners to start from, as `Scan.reversed`. Opposite ones come one after the other.
	const corners = [7, 1, 6, 2, 5, 4, 3].filter((reversed) => flat.every((axis) => !isReversed(reversed, axis)));
	for (const reversed of corners) rounds.push(orders.map((axes) => ({ axes, reversed, growths: [axes] })));
	for (const reversed of corners) {
		rounds.push(orders.map((axes) => ({ axes, reversed, growths: orders.filter((order) => order !== axes) })));
	}
	return rounds;
}

function isReversed(reversed: number, axis: number): boolean {
	return ((reversed >>> axis) & 1) === 1;
}

/** A counting sort for each axis, from the fastest to the slowest. */
function sortCells({ planes, places }: Cells, { axes, reversed }: Scan, pause: Pause): number[] {
	let cells = numbersBelow(places[0].size(), pause);
	for (const axis of axes) {
		const [placeOf, last] = [places[axis], planes[axis].size() - 1];
		const starts = filledArray(last + 1, 0, pause);
		for (const place of placeOf) starts[place]++;
		let total = 0;
		for (const turn of $range(0, last)) {
			const place = isReversed(reversed, axis) ? last - turn : turn;
			total += starts[place];
			starts[place] = total - starts[place];
		}
		const sorted = filledArray(cells.size(), 0, pause);
		for (const cell of cells) {
			pause?.();
			sorted[starts[placeOf[cell]]++] = cell;
		}
		cells = sorted;
	}
	return cells;
}

function boxBetween({ planes, places }: Cells, a: number, b: number): Box {
	const box = table.create(6, 0);
	for (const axis of $range(0, 2)) {
		box[axis] = planes[axis][math.min(places[axis][a], places[axis][b])];
		box[HIGH + axis] = planes[axis][math.max(places[axis][a], places[axis][b]) + 1];
	}
	return box;
}

function growBoxes(cells: Cells, seeds: number[], steps: number[][], pause: Pause): Cover {
	const boxes = new Array<Box>();
	const owners = filledArray(seeds.size(), NONE, pause);
	// The cells of the growing box, layer after layer.
	const taken = new Array<number>();
	for (const seed of seeds) {
		if (owners[seed] !== NONE) continue;
		taken[0] = seed;
		let count = 1;
		for (const step of steps) {
			const layerSize = count;
			let filled = layerSize;
			while (filled === layerSize) {
				pause?.();
				filled = 0;
				while (filled < layerSize) {
					const cell = step[taken[count - layerSize + filled]];
					if (cell === NONE || owners[cell] !== NONE) break;
					taken[count + filled] = cell;
					filled++;
				}
				if (filled === layerSize) count += layerSize;
			}
		}
		const owner = boxes.size();
		for (const place of $range(0, count - 1)) owners[taken[place]] = owner;
		boxes.push(boxBetween(cells, seed, taken[count - 1]));
	}
	return { boxes, owners };
}

/** Stops at a cost of `goal`, or after the round in which it has gone through `effort` cells. */
export function coverCells(cells: Cells, goal: number, effort: number, rules: Rules): Box[] {
	const { pause } = rules;
	let best: Cover | undefined;
	for (const round of listRounds(cells)) {
		for (const scan of round) {
			const seeds = sortCells(cells, scan, pause);
			for (const growth of scan.growths) {
				const steps = growth.map(
					(axis) => cells.neighbours[isReversed(scan.reversed, axis) ? HIGH + axis : axis],
				);
				const cover = growBoxes(cells, seeds, steps, pause);
				const crossed: Cover = best === undefined ? cover : crossCovers(best, cover, rules);
				if (crossed !== best && totalCost(crossed.boxes, rules) <= goal) return crossed.boxes;
				best = crossed;
				effort -= seeds.size();
			}
		}
		if (effort <= 0) break;
	}
	return best!.boxes;
}
