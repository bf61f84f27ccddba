//!native
//!optimize 2
// Finds the boxes that overlap or touch a box.
import { numbersBelow, Pause } from "../../../support/pacing";
import { sortByKey } from "../../../support/sorting";
import { Box, HIGH, overlaps } from "./box";

const LEAF_SIZE = 8;

/** Between whole numbers, this reach finds the boxes that touch. */
export const TOUCHING = 0.5;

interface Node {
	readonly bounds: Box;
	/** Only in a leaf: the numbers of its boxes. */
	readonly members: number[] | undefined;
	readonly lower: Node | undefined;
	readonly upper: Node | undefined;
	/** Whether `takeBoxes` has taken every box below it. */
	isSpent: boolean;
}

export interface BoxIndex {
	readonly boxes: readonly Box[];
	readonly root: Node;
}

/** Sorts a range of `order` by the boxes' centres, along the axis on which those lie farthest apart. */
export function sortAcross(
	boxes: readonly Box[],
	order: number[],
	keys: number[],
	first: number,
	last: number,
	pause: Pause,
): void {
	let [widest, widestAxis] = [0, 0];
	for (const axis of $range(0, 2)) {
		let [least, most] = [math.huge, -math.huge];
		for (const position of $range(first, last)) {
			pause?.();
			const box = boxes[order[position]];
			least = math.min(least, box[axis] + box[HIGH + axis]);
			most = math.max(most, box[axis] + box[HIGH + axis]);
		}
		if (most - least > widest) [widest, widestAxis] = [most - least, axis];
	}
	for (const position of $range(first, last)) {
		const box = boxes[order[position]];
		keys[position] = box[widestAxis] + box[HIGH + widestAxis];
	}
	sortByKey(order, keys, first, last, pause);
}

function widen(bounds: Box, box: Box): Box {
	for (const axis of $range(0, 2)) {
		bounds[axis] = math.min(bounds[axis], box[axis]);
		bounds[HIGH + axis] = math.max(bounds[HIGH + axis], box[HIGH + axis]);
	}
	return bounds;
}

export function createBoxIndex(boxes: readonly Box[], pause: Pause): BoxIndex {
	const order = numbersBelow(boxes.size(), pause);
	const keys = table.clone(order);

	function createNode(first: number, last: number): Node {
		pause?.();
		if (last - first < LEAF_SIZE) {
			const members = order.move(first, last, 0, []);
			const bounds = [math.huge, math.huge, math.huge, -math.huge, -math.huge, -math.huge];
			for (const member of members) widen(bounds, boxes[member]);
			return { bounds, members, lower: undefined, upper: undefined, isSpent: false };
		}
		sortAcross(boxes, order, keys, first, last, pause);
		const middle = (first + last).idiv(2);
		const [lower, upper] = [createNode(first, middle), createNode(middle + 1, last)];
		const bounds = widen(table.clone(lower.bounds), upper.bounds);
		return { bounds, members: undefined, lower, upper, isSpent: false };
	}
	return { boxes, root: createNode(0, boxes.size() - 1) };
}

/** Takes a box's number, and returns true to end the search. */
type Visit = (found: number) => boolean | void;

function searchNode(node: Node, boxes: readonly Box[], box: Box, reach: number, visit: Visit): boolean {
	if (!overlaps(node.bounds, box, reach)) return false;
	if (node.members === undefined) {
		return searchNode(node.lower!, boxes, box, reach, visit) || searchNode(node.upper!, boxes, box, reach, visit);
	}
	for (const member of node.members) if (overlaps(boxes[member], box, reach) && visit(member) === true) return true;
	return false;
}

/** Visits the boxes that overlap `box` grown by `reach`. Returns whether `visit` ended the search. */
export function searchBoxes({ root, boxes }: BoxIndex, box: Box, reach: number, visit: Visit): boolean {
	return searchNode(root, boxes, box, reach, visit);
}

/** Moves the boxes that it finds out of the tree, so that a heap of them is not gone through again and again. */
function takeBoxes(node: Node, boxes: readonly Box[], box: Box, reach: number, taken: number[], pause: Pause): void {
	if (node.isSpent || !overlaps(node.bounds, box, reach)) return;
	pause?.();
	const { members, lower, upper } = node;
	if (members === undefined) {
		takeBoxes(lower!, boxes, box, reach, taken, pause);
		takeBoxes(upper!, boxes, box, reach, taken, pause);
		node.isSpent = lower!.isSpent && upper!.isSpent;
		return;
	}
	for (const place of $range(members.size() - 1, 0, -1)) {
		if (overlaps(boxes[members[place]], box, reach)) taken.push(members.unorderedRemove(place)!);
	}
	node.isSpent = members.isEmpty();
}

/** The sets of items that hang together, by boxes that overlap once grown by `reach`. Each keeps the items' order. */
export function findClusters<T extends defined>(
	items: readonly T[],
	boxes: readonly Box[],
	reach: number,
	pause: Pause,
): T[][] {
	const { root } = createBoxIndex(boxes, pause);
	const clusters = new Array<T[]>();
	const clusterOf = table.create<T[] | false>(items.size(), false);
	items.forEach((item, seed) => {
		pause?.();
		if (clusterOf[seed] === false) {
			const cluster = new Array<T>();
			const waiting = [seed];
			while (!waiting.isEmpty()) {
				pause?.();
				const member = waiting.pop()!;
				clusterOf[member] = cluster;
				takeBoxes(root, boxes, boxes[member], reach, waiting, pause);
			}
			clusters.push(cluster);
		}
		(clusterOf[seed] as T[]).push(item);
	});
	return clusters;
}
