//!native
//!optimize 2
// A search tree of strips. Its bounds turn with the walls, as upright boxes around long diagonal walls all overlap.
import { Pause } from "../support/pacing";
import { Axis, Strip } from "./strip";

/** Where each number of a node stands in `StripTree.nodes`. A node is known by the place of its first. */
const enum Node {
	X,
	Z,
	DX,
	DZ,
	HalfLength,
	HalfWidth,
	/** The two children. A leaf has `LEAF` and its item's index. */
	Low,
	High,
	Count,
}

const LEAF = -1;

export interface StripTree<T extends Strip> {
	readonly items: readonly T[];
	/** The leaves come first and the root last. */
	readonly nodes: number[];
}

function addNode(
	nodes: number[],
	x: number,
	z: number,
	dx: number,
	dz: number,
	halfLength: number,
	halfWidth: number,
	low: number,
	high: number,
): number {
	const node = nodes.size();
	nodes.push(x, z, dx, dz, halfLength, halfWidth, low, high);
	return node;
}

/** Builds the subtree over positions `first` to `last` of `leaves`, and returns its root. */
function buildNode(nodes: number[], leaves: number[], first: number, last: number, pause: Pause): number {
	if (first === last) return leaves[first];
	let [longest, most, least] = [0, -1, math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const halfLength = nodes[leaves[position] + Node.HalfLength];
		if (halfLength > most) [longest, most] = [leaves[position], halfLength];
		least = math.min(least, halfLength);
	}

	// The bounds of the leaves, and of their centres alone, along and across the longest.
	const [dx, dz] = [nodes[longest + Node.DX], nodes[longest + Node.DZ]];
	let [back, front, right, left] = [math.huge, -math.huge, math.huge, -math.huge];
	let [minAt, maxAt, minSide, maxSide] = [math.huge, -math.huge, math.huge, -math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const leaf = leaves[position];
		const [x, z, ownX, ownZ] = [
			nodes[leaf + Node.X],
			nodes[leaf + Node.Z],
			nodes[leaf + Node.DX],
			nodes[leaf + Node.DZ],
		];
		const [halfLength, halfWidth] = [nodes[leaf + Node.HalfLength], nodes[leaf + Node.HalfWidth]];
		const [at, side] = [x * dx + z * dz, x * dz - z * dx];
		const [cosine, sine] = [math.abs(ownX * dx + ownZ * dz), math.abs(ownX * dz - ownZ * dx)];
		const [reach, spread] = [halfLength * cosine + halfWidth * sine, halfLength * sine + halfWidth * cosine];
		[back, front] = [math.min(back, at - reach), math.max(front, at + reach)];
		[right, left] = [math.min(right, side - spread), math.max(left, side + spread)];
		[minAt, maxAt] = [math.min(minAt, at), math.max(maxAt, at)];
		[minSide, maxSide] = [math.min(minSide, side), math.max(maxSide, side)];
	}

	// Walls that overlap along their length are parted sideways, unless they lie on one line. Long walls are set
	// apart from short ones, whose bounds they would swell.
	const [lengthwise, sideways] = [maxAt - minAt, maxSide - minSide];
	let [byX, byZ, byLength, limit] = [dz, -dx, 0, (minSide + maxSide) / 2];
	if (most - least > math.max(lengthwise, sideways)) [byX, byZ, byLength, limit] = [0, 0, 1, (most + least) / 2];
	else if (lengthwise > sideways + math.min(2 * least, 100 * sideways))
		[byX, byZ, limit] = [dx, dz, (minAt + maxAt) / 2];

	let split = first;
	for (const position of $range(first, last)) {
		pause?.();
		const leaf = leaves[position];
		const key = byX * nodes[leaf + Node.X] + byZ * nodes[leaf + Node.Z] + byLength * nodes[leaf + Node.HalfLength];
		if (key >= limit) continue;
		leaves[position] = leaves[split];
		leaves[split] = leaf;
		split++;
	}
	if (split === first || split > last) split = (first + last + 1).idiv(2);

	const low = buildNode(nodes, leaves, first, split - 1, pause);
	const high = buildNode(nodes, leaves, split, last, pause);
	const [at, side] = [(back + front) / 2, (right + left) / 2];
	return addNode(
		nodes,
		at * dx + side * dz,
		at * dz - side * dx,
		dx,
		dz,
		(front - back) / 2,
		(left - right) / 2,
		low,
		high,
	);
}

/** Each item is found as far as its tolerance beyond its sides. */
export function buildTree<T extends Strip>(items: readonly T[], pause: Pause): StripTree<T> {
	const nodes = table.create<number>(2 * items.size() * Node.Count);
	const leaves = table.create<number>(items.size());
	for (const { x, z, dx, dz, halfLength, halfWidth, tolerance } of items) {
		pause?.();
		leaves.push(addNode(nodes, x, z, dx, dz, halfLength + tolerance, halfWidth + tolerance, LEAF, leaves.size()));
	}
	if (!items.isEmpty()) buildNode(nodes, leaves, 0, items.size() - 1, pause);
	return { items, nodes };
}

function overlaps(
	nodes: number[],
	node: number,
	x: number,
	z: number,
	dx: number,
	dz: number,
	halfLength: number,
	halfWidth: number,
): boolean {
	const [offX, offZ] = [nodes[node + Node.X] - x, nodes[node + Node.Z] - z];
	const [ownX, ownZ] = [nodes[node + Node.DX], nodes[node + Node.DZ]];
	const [ownLength, ownWidth] = [nodes[node + Node.HalfLength], nodes[node + Node.HalfWidth]];
	const [cosine, sine] = [math.abs(ownX * dx + ownZ * dz), math.abs(ownX * dz - ownZ * dx)];
	return (
		math.abs(offX * ownZ - offZ * ownX) <= ownWidth + halfLength * sine + halfWidth * cosine &&
		math.abs(offX * ownX + offZ * ownZ) <= ownLength + halfLength * cosine + halfWidth * sine &&
		math.abs(offX * dz - offZ * dx) <= halfWidth + ownLength * sine + ownWidth * cosine &&
		math.abs(offX * dx + offZ * dz) <= halfLength + ownLength * cosine + ownWidth * sine
	);
}

/** Visits every item that comes within their two tolerances of `strip`, and perhaps some a little further off. */
export function forEachNear<T extends Strip>(
	{ items, nodes }: StripTree<T>,
	strip: Strip,
	visit: (item: T) => void,
): void {
	const { x, z, dx, dz, tolerance } = strip;
	const [halfLength, halfWidth] = [strip.halfLength + tolerance, strip.halfWidth + tolerance];
	function search(node: number): void {
		while (overlaps(nodes, node, x, z, dx, dz, halfLength, halfWidth)) {
			if (nodes[node + Node.Low] === LEAF) return visit(items[nodes[node + Node.High]]);
			search(nodes[node + Node.Low]);
			node = nodes[node + Node.High];
		}
	}
	if (!items.isEmpty()) search(nodes.size() - Node.Count);
}

/** Visits each pair of items that `forEachNear` would find, once. */
export function forEachPair<T extends Strip>(
	{ items, nodes }: StripTree<T>,
	pause: Pause,
	visit: (a: T, b: T) => void,
): void {
	function between(a: number, b: number): void {
		pause?.();
		const [length, width] = [nodes[b + Node.HalfLength], nodes[b + Node.HalfWidth]];
		const [x, z, dx, dz] = [nodes[b + Node.X], nodes[b + Node.Z], nodes[b + Node.DX], nodes[b + Node.DZ]];
		if (!overlaps(nodes, a, x, z, dx, dz, length, width)) return;
		const [lowA, lowB] = [nodes[a + Node.Low], nodes[b + Node.Low]];
		const isLarger = nodes[a + Node.HalfLength] + nodes[a + Node.HalfWidth] > length + width;
		if (lowA !== LEAF && (lowB === LEAF || isLarger)) {
			between(lowA, b);
			between(nodes[a + Node.High], b);
		} else if (lowB !== LEAF) {
			between(a, lowB);
			between(a, nodes[b + Node.High]);
		} else visit(items[nodes[a + Node.High]], items[nodes[b + Node.High]]);
	}
	for (const node of $range(items.size() * Node.Count, nodes.size() - Node.Count, Node.Count)) {
		between(nodes[node + Node.Low], nodes[node + Node.High]);
	}
}

/** How far a ray goes before it comes within `margin` of a node; infinite if it never does. */
function entryInto(
	nodes: number[],
	node: number,
	x: number,
	z: number,
	dx: number,
	dz: number,
	margin: number,
): number {
	const [offX, offZ] = [nodes[node + Node.X] - x, nodes[node + Node.Z] - z];
	const [ownX, ownZ] = [nodes[node + Node.DX], nodes[node + Node.DZ]];
	// The tiny term keeps a ray that runs exactly along a side from dividing by zero.
	const [perAlong, perAcross] = [1 / (dx * ownX + dz * ownZ + 1e-30), 1 / (dx * ownZ - dz * ownX + 1e-30)];
	const [middleAlong, middleAcross] = [
		(offX * ownX + offZ * ownZ) * perAlong,
		(offX * ownZ - offZ * ownX) * perAcross,
	];
	const halfAlong = (nodes[node + Node.HalfLength] + margin) * math.abs(perAlong);
	const halfAcross = (nodes[node + Node.HalfWidth] + margin) * math.abs(perAcross);
	const entry = math.max(middleAlong - halfAlong, middleAcross - halfAcross);
	const exit = math.min(middleAlong + halfAlong, middleAcross + halfAcross);
	return exit >= math.max(entry, 0) ? entry : math.huge;
}

/**
 * The first item that a bar sliding along `ray` meets before `limit`, and its distance.
 * `measure` gives an item's distance, or infinity to let the bar through.
 */
export function findFirst<T extends Strip>(
	{ items, nodes }: StripTree<T>,
	{ x, z, dx, dz }: Axis,
	halfBar: number,
	limit: number,
	measure: (item: T) => number,
): LuaTuple<[T | undefined, number]> {
	let found: T | undefined;
	function search(node: number): void {
		const [low, high] = [nodes[node + Node.Low], nodes[node + Node.High]];
		if (low === LEAF) {
			const distance = measure(items[high]);
			if (distance < limit) [found, limit] = [items[high], distance];
			return;
		}
		const toLow = entryInto(nodes, low, x, z, dx, dz, halfBar);
		const toHigh = entryInto(nodes, high, x, z, dx, dz, halfBar);
		if (toLow <= toHigh && toLow < limit) search(low);
		if (toHigh < limit) search(high);
		if (toLow > toHigh && toLow < limit) search(low);
	}
	if (!items.isEmpty()) search(nodes.size() - Node.Count);
	return $tuple(found, limit);
}
