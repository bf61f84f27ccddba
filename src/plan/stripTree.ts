//!native
//!optimize 2
// A search tree of strips. Its bounds turn with the walls, as upright boxes around long diagonal walls all overlap.
import { Pause } from "../support/pacing";
import { Axis, separation, Strip, sweep } from "./strip";

/** A bound around two subtrees. An item is its own leaf, and has no `low`. */
interface Node extends Strip {
	low?: Node;
	high?: Node;
}

export interface StripTree<T extends Strip> {
	readonly root: (Node & { item?: T }) | undefined;
}

/** Moves the items with `alongX * x + alongZ * z + alongLength * halfLength < limit` to the front. */
function partition(
	items: Strip[],
	first: number,
	last: number,
	alongX: number,
	alongZ: number,
	alongLength: number,
	limit: number,
	pause: Pause,
): number {
	let split = first;
	for (const position of $range(first, last)) {
		pause?.();
		const item = items[position];
		if (alongX * item.x + alongZ * item.z + alongLength * item.halfLength >= limit) continue;
		items[position] = items[split];
		items[split] = item;
		split++;
	}
	return split;
}

function buildNode(items: Strip[], first: number, last: number, pause: Pause): Node {
	if (first === last) return items[first];
	let [longest, shortest] = [items[first], math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const item = items[position];
		if (item.halfLength > longest.halfLength) longest = item;
		shortest = math.min(shortest, item.halfLength);
	}

	// The bounds of the items, and of their centres alone, along and across the longest.
	const { dx, dz } = longest;
	let [back, front, right, left] = [math.huge, -math.huge, math.huge, -math.huge];
	let [minAt, maxAt, minSide, maxSide] = [math.huge, -math.huge, math.huge, -math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const item = items[position];
		const [at, side] = [item.x * dx + item.z * dz, item.x * dz - item.z * dx];
		const [cosine, sine] = [math.abs(item.dx * dx + item.dz * dz), math.abs(item.dx * dz - item.dz * dx)];
		const [halfLength, halfWidth] = [item.halfLength + item.tolerance, item.halfWidth + item.tolerance];
		const [reach, spread] = [halfLength * cosine + halfWidth * sine, halfLength * sine + halfWidth * cosine];
		[back, front] = [math.min(back, at - reach), math.max(front, at + reach)];
		[right, left] = [math.min(right, side - spread), math.max(left, side + spread)];
		[minAt, maxAt] = [math.min(minAt, at), math.max(maxAt, at)];
		[minSide, maxSide] = [math.min(minSide, side), math.max(maxSide, side)];
	}

	// Long walls are set apart from short ones, whose bounds they would swell. Walls that overlap along their
	// length are parted sideways, unless they lie on one line.
	let split: number;
	if (longest.halfLength - shortest > math.max(maxAt - minAt, maxSide - minSide)) {
		split = partition(items, first, last, 0, 0, 1, (longest.halfLength + shortest) / 2, pause);
	} else if (maxAt - minAt > maxSide - minSide + math.min(2 * shortest, 100 * (maxSide - minSide))) {
		split = partition(items, first, last, dx, dz, 0, (minAt + maxAt) / 2, pause);
	} else {
		split = partition(items, first, last, dz, -dx, 0, (minSide + maxSide) / 2, pause);
	}
	if (split === first || split > last) split = (first + last + 1).idiv(2);

	const [at, side] = [(back + front) / 2, (right + left) / 2];
	return {
		x: at * dx + side * dz,
		z: at * dz - side * dx,
		dx,
		dz,
		halfLength: (front - back) / 2,
		halfWidth: (left - right) / 2,
		tolerance: 0,
		low: buildNode(items, first, split - 1, pause),
		high: buildNode(items, split, last, pause),
	};
}

export function buildTree<T extends Strip>(items: readonly T[], pause: Pause): StripTree<T> {
	return { root: items.isEmpty() ? undefined : buildNode(table.clone(items) as T[], 0, items.size() - 1, pause) };
}

function isNear(a: Strip, b: Strip): boolean {
	return separation(a, b) <= a.tolerance + b.tolerance;
}

function visitNear(node: Node, strip: Strip, visit: (item: never) => void): void {
	if (!isNear(node, strip)) return;
	if (node.low === undefined) return visit(node as never);
	visitNear(node.low, strip, visit);
	visitNear(node.high!, strip, visit);
}

/** Visits every item that comes within their two tolerances of `strip`, and perhaps some a little further off. */
export function forEachNear<T extends Strip>({ root }: StripTree<T>, strip: Strip, visit: (item: T) => void): void {
	if (root !== undefined) visitNear(root, strip, visit);
}

/** Visits each pair of items that `forEachNear` would find, once. */
export function forEachPair<T extends Strip>({ root }: StripTree<T>, pause: Pause, visit: (a: T, b: T) => void): void {
	function between(a: Node, b: Node): void {
		pause?.();
		if (!isNear(a, b)) return;
		if (a.low !== undefined && (b.low === undefined || a.halfLength + a.halfWidth > b.halfLength + b.halfWidth)) {
			between(a.low, b);
			between(a.high!, b);
		} else if (b.low !== undefined) {
			between(a, b.low);
			between(a, b.high!);
		} else visit(a as T, b as T);
	}
	function within({ low, high }: Node): void {
		if (low === undefined) return;
		within(low);
		within(high!);
		between(low, high!);
	}
	if (root !== undefined) within(root);
}

/**
 * The first item that a bar sliding along `ray` meets before `limit`, and its distance.
 * `measure` gives an item's distance, or infinity to let the bar through.
 */
export function findFirst<T extends Strip>(
	{ root }: StripTree<T>,
	ray: Axis,
	halfBar: number,
	limit: number,
	measure: (item: T) => number,
): LuaTuple<[T | undefined, number]> {
	let found: T | undefined;
	function entryOf(node: Node): number {
		const [entry, exit] = sweep(ray, halfBar, node, node.tolerance);
		return exit < 0 ? math.huge : entry;
	}
	function search(node: Node, entry: number): void {
		if (entry >= limit) return;
		const { low, high } = node;
		if (low === undefined) {
			const distance = measure(node as T);
			if (distance < limit) [found, limit] = [node as T, distance];
			return;
		}
		const [toLow, toHigh] = [entryOf(low), entryOf(high!)];
		if (toLow <= toHigh) search(low, toLow);
		search(high!, toHigh);
		if (toLow > toHigh) search(low, toLow);
	}
	if (root !== undefined) search(root, entryOf(root));
	return $tuple(found, limit);
}
