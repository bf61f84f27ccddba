//!native
//!optimize 2
// The searches of a strip tree: around a strip, for pairs, and along a ray.
import { Pause } from "../support/pacing";
import { Axis, Strip } from "./strip";
import { boundsOf, isSquareTo, Node, StripTree } from "./stripTree";

const LONGEST_REUSED = 16;

/** Whether a side of `strip` keeps it apart from a node. */
function isBesideNode({ nodes, headings }: StripTree<Strip>, node: number, strip: Strip): boolean {
	const { x, z, dx, dz, halfLength, halfWidth, tolerance } = strip;
	const heading = nodes[node + Node.Heading];
	const [headingX, headingZ] = [headings[heading], headings[heading + 1]];
	const [back, right] = [nodes[node + Node.Back], nodes[node + Node.Right]];
	const [reach, spread] = [(nodes[node + Node.Front] - back) / 2, (nodes[node + Node.Left] - right) / 2];
	const [at, side] = [back + reach - (x * headingX + z * headingZ), right + spread - (x * headingZ - z * headingX)];
	const [cosine, sine] = [dx * headingX + dz * headingZ, dx * headingZ - dz * headingX];
	const [ahead, aside] = [math.abs(cosine), math.abs(sine)];
	return (
		math.abs(at * sine - side * cosine) > halfWidth + tolerance + reach * aside + spread * ahead ||
		math.abs(at * cosine + side * sine) > halfLength + tolerance + reach * ahead + spread * aside
	);
}

/**
 * Visits the items that overlap `seeker`. If that is itself the leaf `own`, it finds only those after it, and none
 * that share its hub. Otherwise `own` is negative.
 */
function searchAround<T extends Strip, Seeker extends Strip>(
	tree: StripTree<T>,
	seeker: Seeker,
	own: number,
	pause: Pause,
	visit: (item: T, seeker: Seeker) => void,
): void {
	const { items, nodes, size, headings, hubs } = tree;
	// The seeker's bounds for the latest heading.
	let [node, heading, back, front, right, left, isSquare] = [0, -1, 0, 0, 0, 0, true];
	let hub: Strip | undefined;
	if (own >= 0) {
		[node, heading, hub] = [own + Node.Count, nodes[own + Node.Heading], seeker.hub];
		[back, front] = [nodes[own + Node.Back], nodes[own + Node.Front]];
		[right, left] = [nodes[own + Node.Right], nodes[own + Node.Left]];
	}
	while (node < size) {
		if (nodes[node + Node.Heading] !== heading) {
			heading = nodes[node + Node.Heading];
			const [headingX, headingZ] = [headings[heading], headings[heading + 1]];
			[back, front, right, left] = boundsOf(seeker, headingX, headingZ);
			isSquare = isSquareTo(seeker, headingX, headingZ);
		}
		if (
			nodes[node + Node.Back] > front ||
			nodes[node + Node.Right] > left ||
			nodes[node + Node.Front] < back ||
			nodes[node + Node.Left] < right ||
			(hub !== undefined && hubs.get(node) === hub) ||
			(!isSquare && isBesideNode(tree, node, seeker))
		) {
			node = nodes[node + Node.Next];
			continue;
		}
		pause?.();
		const item = nodes[node + Node.Item];
		if (item >= 0) visit(items[item], seeker);
		node += Node.Count;
	}
}

/** Visits every item that comes within their two tolerances of `strip`, and perhaps some a little further off. */
export function forEachNear<T extends Strip, Seeker extends Strip>(
	tree: StripTree<T>,
	strip: Seeker,
	visit: (item: T, strip: Seeker) => void,
	pause?: Pause,
): void {
	searchAround(tree, strip, -1, pause, visit);
}

/**
 * Finds once each pair of items that `forEachNear` would find, unless they share a marked hub: each item is visited
 * with its partners that come after it in the tree. That list is used again for the next item.
 */
export function forEachPair<T extends Strip>(
	tree: StripTree<T>,
	pause: Pause,
	visit: (item: T, partners: readonly T[]) => void,
): void {
	const { items, nodes } = tree;
	let partners = new Array<T>();
	const gather = (partner: T): void => {
		partners.push(partner);
	};
	for (const node of $range(0, tree.size - 1, Node.Count)) {
		pause?.();
		if (nodes[node + Node.Item] < 0) continue;
		const item = items[nodes[node + Node.Item]];
		searchAround(tree, item, node, pause, gather);
		if (partners.isEmpty()) continue;
		visit(item, partners);
		// Clearing an array takes as long as the most that it has ever held.
		if (partners.size() > LONGEST_REUSED) partners = [];
		else partners.clear();
	}
}

/** Lets `forEachPair` pass over the items that have this hub, many at a time. */
export function markHub({ items, nodes, headings, hubs }: StripTree<Strip>, hub: Strip, pause: Pause): void {
	function mark(node: number): boolean {
		pause?.();
		const heading = nodes[node + Node.Heading];
		const [back, front, right, left] = boundsOf(hub, headings[heading], headings[heading + 1]);
		if (nodes[node + Node.Back] > front || nodes[node + Node.Front] < back) return false;
		if (nodes[node + Node.Right] > left || nodes[node + Node.Left] < right) return false;
		const item = nodes[node + Node.Item];
		let isShared = item < 0 || items[item].hub === hub;
		for (let child = node + Node.Count; child !== nodes[node + Node.Next]; child = nodes[child + Node.Next]) {
			if (!mark(child)) isShared = false;
		}
		if (isShared) hubs.set(node, hub);
		return isShared;
	}
	mark(0);
}

/**
 * The first item that a bar sliding along `ray` meets before `limit`, and its distance.
 * `measure` gives an item's distance, or infinity to let the bar through.
 */
export function findFirst<T extends Strip>(
	{ items, nodes, headings }: StripTree<T>,
	ray: Axis,
	halfBar: number,
	limit: number,
	measure: (item: T) => number,
): LuaTuple<[T | undefined, number]> {
	let found: T | undefined;
	// The ray's start for the latest heading, and how far it goes for each stud along and across that.
	let [heading, at, side, perAlong, perAcross] = [-1, 0, 0, 0, 0];

	/** How far the bar goes before it meets a node; infinite if it never does. */
	function entryInto(node: number): number {
		if (nodes[node + Node.Heading] !== heading) {
			heading = nodes[node + Node.Heading];
			const [x, z] = [headings[heading], headings[heading + 1]];
			[at, side] = [ray.x * x + ray.z * z, ray.x * z - ray.z * x];
			// The tiny term keeps a ray that runs exactly along a side from dividing by zero.
			[perAlong, perAcross] = [1 / (ray.dx * x + ray.dz * z + 1e-30), 1 / (ray.dx * z - ray.dz * x + 1e-30)];
		}
		const back = (nodes[node + Node.Back] - halfBar - at) * perAlong;
		const front = (nodes[node + Node.Front] + halfBar - at) * perAlong;
		const right = (nodes[node + Node.Right] - halfBar - side) * perAcross;
		const left = (nodes[node + Node.Left] + halfBar - side) * perAcross;
		const entry = math.max(math.min(back, front), math.min(right, left));
		const exit = math.min(math.max(back, front), math.max(right, left));
		return exit >= entry && exit >= 0 ? entry : math.huge;
	}

	function search(node: number): void {
		const item = nodes[node + Node.Item];
		if (item >= 0) {
			const distance = measure(items[item]);
			if (distance < limit) [found, limit] = [items[item], distance];
			return;
		}
		const [first, second] = [node + Node.Count, nodes[node + Node.Count + Node.Next]];
		const [toFirst, toSecond] = [entryInto(first), entryInto(second)];
		if (toFirst <= toSecond && toFirst < limit) search(first);
		if (toSecond < limit) search(second);
		if (toFirst > toSecond && toFirst < limit) search(first);
		// Any further children are leaves, whose order hardly matters.
		for (const leaf of $range(nodes[second + Node.Next], nodes[node + Node.Next] - 1, Node.Count)) {
			if (entryInto(leaf) < limit) search(leaf);
		}
	}
	if (!items.isEmpty()) search(0);
	return $tuple(found, limit);
}
