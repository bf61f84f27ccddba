//!native
//!optimize 2
// A search tree of strips. Its bounds turn with the walls, as upright boxes around long diagonal walls all overlap.
import { filledArray, Pause } from "../support/pacing";
import { createParting, findLongest, Parting, partItems } from "./parting";
import { Strip } from "./strip";

/** Where each number of a node stands in `StripTree.nodes`. A node is known by the place of its first. */
export const enum Node {
	/** Its direction's place in `StripTree.headings`. */
	Heading,
	/** Its bounds along that direction and to the left of it, measured from the origin. */
	Back,
	Front,
	Right,
	Left,
	/** A leaf's index in `StripTree.items`. Negative for a node with children. */
	Item,
	/** The first node that is not below it. */
	Next,
	Count,
}

export interface StripTree<T extends Strip> {
	readonly items: readonly T[];
	/** Each node is followed by its first child and all below that, then by its next child. The root is node 0. */
	readonly nodes: number[];
	/** How much of `nodes` is used. */
	readonly size: number;
	/** The x and z of each direction. Walls that are square to each other share one, which makes a search quick. */
	readonly headings: number[];
	/** By node: the hub that all its items share, once that is marked. */
	readonly hubs: Map<number, Strip>;
}

interface Builder extends Parting {
	readonly nodes: number[];
	readonly headings: number[];
}

type Bounds = LuaTuple<[back: number, front: number, right: number, left: number]>;

/** A node with up to so many items has them all for children. More are parted in two. */
const MOST_LEAVES = 8;

/** Whether a strip is parallel or at right angles to a direction, near enough to waste little room in its bounds. */
export function isSquareTo({ dx, dz }: Strip, headingX: number, headingZ: number): boolean {
	return math.abs((dx * headingX + dz * headingZ) * (dx * headingZ - dz * headingX)) <= 1e-5;
}

function addHeading(headings: number[], { dx, dz }: Strip): number {
	return headings.push(dx, dz) - 2;
}

/** They include its tolerance. */
export function boundsOf(
	{ x, z, dx, dz, halfLength, halfWidth, tolerance }: Strip,
	headingX: number,
	headingZ: number,
): Bounds {
	const [at, side] = [x * headingX + z * headingZ, x * headingZ - z * headingX];
	const [cosine, sine] = [math.abs(dx * headingX + dz * headingZ), math.abs(dx * headingZ - dz * headingX)];
	const reach = (halfLength + tolerance) * cosine + (halfWidth + tolerance) * sine;
	const spread = (halfLength + tolerance) * sine + (halfWidth + tolerance) * cosine;
	return $tuple(at - reach, at + reach, side - spread, side + spread);
}

function boundsOfRange(
	{ items, order, headings, pause }: Builder,
	first: number,
	last: number,
	heading: number,
): Bounds {
	const [dx, dz] = [headings[heading], headings[heading + 1]];
	let [back, front, right, left] = [math.huge, -math.huge, math.huge, -math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const [ownBack, ownFront, ownRight, ownLeft] = boundsOf(items[order[position]], dx, dz);
		[back, front] = [math.min(back, ownBack), math.max(front, ownFront)];
		[right, left] = [math.min(right, ownRight), math.max(left, ownLeft)];
	}
	return $tuple(back, front, right, left);
}

function writeNode(
	nodes: number[],
	node: number,
	heading: number,
	back: number,
	front: number,
	right: number,
	left: number,
	item: number,
	following: number,
): void {
	nodes[node + Node.Heading] = heading;
	nodes[node + Node.Back] = back;
	nodes[node + Node.Front] = front;
	nodes[node + Node.Right] = right;
	nodes[node + Node.Left] = left;
	nodes[node + Node.Item] = item;
	nodes[node + Node.Next] = following;
}

/** Writes a leaf for each of the positions `first` to `last`, starting at `node`. Returns their bounds for `heading`. */
function buildLeaves(builder: Builder, node: number, first: number, last: number, heading: number): Bounds {
	const { items, nodes, headings, order, pause } = builder;
	const [dx, dz] = [headings[heading], headings[heading + 1]];
	let [back, front, right, left] = [math.huge, -math.huge, math.huge, -math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const index = order[position];
		const item = items[index];
		let [ownBack, ownFront, ownRight, ownLeft] = boundsOf(item, dx, dz);
		[back, front] = [math.min(back, ownBack), math.max(front, ownFront)];
		[right, left] = [math.min(right, ownRight), math.max(left, ownLeft)];
		const ownHeading = isSquareTo(item, dx, dz) ? heading : addHeading(headings, item);
		if (ownHeading !== heading) [ownBack, ownFront, ownRight, ownLeft] = boundsOf(item, item.dx, item.dz);
		writeNode(nodes, node, ownHeading, ownBack, ownFront, ownRight, ownLeft, index, node + Node.Count);
		node += Node.Count;
	}
	return $tuple(back, front, right, left);
}

/**
 * Writes the subtree over positions `first` to `last`, starting at `node`, and returns its bounds for the parent's
 * heading. None of its items is longer than `longest`.
 */
function buildNode(
	builder: Builder,
	node: number,
	first: number,
	last: number,
	parentHeading: number,
	longest: Strip,
): Bounds {
	if (first === last) return buildLeaves(builder, node, first, last, parentHeading);
	const { nodes, headings } = builder;
	const isTwig = last - first < MOST_LEAVES;
	let split = first;
	if (isTwig) [longest] = findLongest(builder, first, last);
	else [split, longest] = partItems(builder, first, last, longest);
	const isSquare = isSquareTo(longest, headings[parentHeading], headings[parentHeading + 1]);
	const heading = isSquare ? parentHeading : addHeading(headings, longest);

	const child = node + Node.Count;
	let [back, front, right, left, following] = [0, 0, 0, 0, child + (last - first + 1) * Node.Count];
	if (isTwig) [back, front, right, left] = buildLeaves(builder, child, first, last, heading);
	else {
		const [backA, frontA, rightA, leftA] = buildNode(builder, child, first, split - 1, heading, longest);
		const second = nodes[child + Node.Next];
		const [backB, frontB, rightB, leftB] = buildNode(builder, second, split, last, heading, longest);
		[back, front] = [math.min(backA, backB), math.max(frontA, frontB)];
		[right, left] = [math.min(rightA, rightB), math.max(leftA, leftB)];
		following = nodes[second + Node.Next];
	}
	writeNode(nodes, node, heading, back, front, right, left, -1, following);
	if (!isSquare) return boundsOfRange(builder, first, last, parentHeading);
	return $tuple(back, front, right, left);
}

/** Each item is found as far as its tolerance beyond its sides. */
export function buildTree<T extends Strip>(items: readonly T[], pause: Pause): StripTree<T> {
	const count = items.size();
	if (count === 0) return { items, nodes: [], size: 0, headings: [], hubs: new Map() };
	const parting = createParting(items, pause);
	const [longest] = findLongest(parting, 0, count - 1);
	// That is room enough for nearly any tree. For the others, the array grows.
	const nodes = filledArray<number>(math.ceil(1.6 * count) * Node.Count, 0, pause);
	const headings = [longest.dx, longest.dz];
	buildNode({ ...parting, nodes, headings }, 0, 0, count - 1, 0, longest);
	return { items, nodes, size: nodes[Node.Next], headings, hubs: new Map() };
}
