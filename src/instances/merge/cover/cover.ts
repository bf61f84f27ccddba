//!native
//!optimize 2
import { createSets, findRoot, unite } from "../../../support/disjointSets";
import { filledArray } from "../../../support/pacing";
import { Box, Rules } from "./box";

/** One way to gather some elements, such as cells or smaller boxes, into boxes that they fill. */
export interface Cover {
	readonly boxes: Box[];
	/** For each element, the number of its box. */
	readonly owners: number[];
}

export function totalCost(boxes: readonly Box[], { costOf, pause }: Rules): number {
	let total = 0;
	for (const box of boxes) {
		pause?.();
		total += costOf(box);
	}
	return total;
}

/**
 * Takes the cheaper of two covers in each region that no box of either crosses out of, and `a` in a tie.
 * So the result is never worse than either, and on a large solid better than both.
 */
export function crossCovers(a: Cover, b: Cover, { costOf, pause }: Rules): Cover {
	const countA = a.boxes.size();
	const boxes = b.boxes.move(0, b.boxes.size() - 1, countA, table.clone(a.boxes));
	const regions = createSets(boxes.size(), pause);
	a.owners.forEach((owner, element) => {
		pause?.();
		unite(regions, owner, countA + b.owners[element]);
	});

	// A region goes by its lowest number, which is that of a box of `a`.
	const savings = filledArray(countA, 0, pause);
	let hasSavings = false;
	boxes.forEach((box, index) => {
		pause?.();
		savings[findRoot(regions, index)] += index < countA ? costOf(box) : -costOf(box);
	});
	for (const saving of savings) hasSavings ||= saving > 0;
	if (!hasSavings) return a;

	const kept = new Array<Box>();
	const newNumbers = boxes.map((box, index) => {
		pause?.();
		const isKept = savings[findRoot(regions, index)] > 0 ? index >= countA : index < countA;
		return isKept ? kept.push(box) - 1 : -1;
	});
	const owners = a.owners.map((owner, element) => {
		pause?.();
		return math.max(newNumbers[owner], newNumbers[countA + b.owners[element]]);
	});
	return { boxes: kept, owners };
}
