//!native
//!optimize 2
// Joins whole boxes of one cross-section, axis after axis. It cuts nothing, so walls that cross may go on overlapping.
import { createSets, DisjointSets, findRoot, unite } from "../../../support/disjointSets";
import { filledArray, numbersBelow } from "../../../support/pacing";
import { forEachEqualKey, sortByKey } from "../../../support/sorting";
import { AXIS_ORDERS, Box, extentKey, HIGH, Rules } from "./box";
import { Cover, crossCovers } from "./cover";

/** A spiral would take one pass for each box. What is left after these is cut anew. */
const MOST_PASSES = 24;

/** `roots` are the numbers of the boxes that stand for their sets. Returns those that still do afterwards. */
function fuseAlong(axis: number, roots: number[], boxes: Box[], sets: DisjointSets, rules: Rules): number[] {
	const { keepsLayers, pause } = rules;
	const keys = filledArray(roots.size(), 0, pause);
	const fused = new Array<number>();

	function join(head: number, follower: number): number {
		const box = table.clone(boxes[head]);
		box[HIGH + axis] = math.max(box[HIGH + axis], boxes[follower][HIGH + axis]);
		const root = unite(sets, head, follower);
		boxes[root] = box;
		return root;
	}

	function fuseTouching(first: number, last: number): void {
		let head = roots[first];
		for (const position of $range(first + 1, last)) {
			pause?.();
			const isApart = boxes[roots[position]][axis] > boxes[head][HIGH + axis];
			if (isApart) fused.push(head);
			head = isApart ? roots[position] : join(head, roots[position]);
		}
		fused.push(head);
	}

	function fuseEndToEnd(first: number, last: number): void {
		const headsByEnd = new Map<number, number[]>();
		for (const position of $range(first, last)) {
			pause?.();
			const box = boxes[roots[position]];
			const head = headsByEnd.get(box[axis])?.pop();
			const heads = headsByEnd.get(box[HIGH + axis]) ?? [];
			headsByEnd.set(box[HIGH + axis], heads);
			heads.push(head === undefined ? roots[position] : join(head, roots[position]));
		}
		for (const [, heads] of headsByEnd) for (const head of heads) fused.push(head);
	}

	function fuseLine(first: number, last: number): void {
		for (const position of $range(first, last)) keys[position] = boxes[roots[position]][axis];
		sortByKey(roots, keys, first, last, pause);
		if (keepsLayers) fuseEndToEnd(first, last);
		else fuseTouching(first, last);
	}

	function forEachExtent(side: number, first: number, last: number, visit: typeof fuseLine): void {
		for (const position of $range(first, last)) {
			pause?.();
			keys[position] = extentKey(boxes[roots[position]], side % 3);
		}
		forEachEqualKey(roots, keys, first, last, pause, visit);
	}

	forEachExtent(axis + 1, 0, roots.size() - 1, (first, last) => forEachExtent(axis + 2, first, last, fuseLine));
	return fused;
}

function fuseInOrder(axes: number[], given: Box[], rules: Rules): Cover {
	const { pause } = rules;
	const [boxes, sets] = [table.clone(given), createSets(given.size(), pause)];
	let roots = numbersBelow(given.size(), pause);
	let settledAxes = 0;
	for (const pass of $range(0, MOST_PASSES - 1)) {
		const fused = fuseAlong(axes[pass % 3], roots, boxes, sets, rules);
		settledAxes = fused.size() < roots.size() ? 1 : settledAxes + 1;
		roots = fused;
		if (settledAxes === 3) break;
	}

	const cover: Cover = { boxes: [], owners: [] };
	for (const index of $range(0, given.size() - 1)) {
		pause?.();
		const root = findRoot(sets, index);
		cover.owners.push(root === index ? cover.boxes.push(boxes[root]) - 1 : cover.owners[root]);
	}
	return cover;
}

/** The best of all orders of the axes. The cover's elements are the given boxes. */
export function fuseBoxes(boxes: Box[], rules: Rules): Cover {
	let best = fuseInOrder(AXIS_ORDERS[0], boxes, rules);
	for (const order of $range(1, AXIS_ORDERS.size() - 1)) {
		if (best.boxes.size() === 1 || best.boxes.size() === boxes.size()) break;
		best = crossCovers(best, fuseInOrder(AXIS_ORDERS[order], boxes, rules), rules);
	}
	return best;
}
