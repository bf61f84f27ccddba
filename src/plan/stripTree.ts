//!native
//!optimize 2
// A search tree of strips. Its bounds turn with the walls, as upright boxes around long diagonal walls all overlap.
import { filledArray, Pause } from "../support/pacing";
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
	/** A leaf's index in `StripTree.items`. Negative for a node with two children. */
	Item,
	/** The first node that is not below it. */
	Next,
	Count,
}

export interface StripTree<T extends Strip> {
	readonly items: readonly T[];
	/** Each node is followed by its first child and all below that, then by its second. */
	readonly nodes: number[];
	/** The x and z of each direction. Walls that are square to each other share one, which makes a search quick. */
	readonly headings: number[];
	/** By node: the hub that all its items share, once that is marked. */
	readonly hubs: Map<number, Strip>;
}

interface Builder extends StripTree<Strip> {
	/** The items' indices. Each node has a range of them. */
	readonly order: number[];
	/** By item. */
	readonly xs: number[];
	readonly zs: number[];
	readonly halfLengths: number[];
	readonly pause: Pause;
}

type Bounds = LuaTuple<[back: number, front: number, right: number, left: number]>;

/** Where to part a node's items is judged from about this many of them. */
const SAMPLES = 8;

/** How far an item's end swings away from a direction. */
function swingOf({ dx, dz, halfLength }: Strip, headingX: number, headingZ: number): number {
	return halfLength * math.abs(dx * headingZ - dz * headingX);
}

/** Reorders positions `first` to `last` into two parts. Returns where the second starts, and the longest item. */
function partItems(builder: Builder, first: number, last: number): LuaTuple<[number, Strip]> {
	const { items, order, xs, zs, halfLengths, pause } = builder;
	let [longest, most, least] = [0, -1, math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const halfLength = halfLengths[order[position]];
		if (halfLength > most) [longest, most] = [order[position], halfLength];
		if (halfLength < least) least = halfLength;
	}
	if (last <= first + 1) return $tuple(last, items[longest]);

	// The bounds of the centres, along and across the longest.
	const { dx, dz } = items[longest];
	const stride = 1 + (last - first).idiv(SAMPLES);
	let [minAt, maxAt, minSide, maxSide] = [math.huge, -math.huge, math.huge, -math.huge];
	for (const position of $range(first, last, stride)) {
		const item = order[position];
		const [x, z] = [xs[item], zs[item]];
		const [at, side] = [x * dx + z * dz, x * dz - z * dx];
		[minAt, maxAt] = [math.min(minAt, at), math.max(maxAt, at)];
		[minSide, maxSide] = [math.min(minSide, side), math.max(maxSide, side)];
	}
	const [lengthwise, sideways] = [maxAt - minAt, maxSide - minSide];
	let swing = 0;
	if (2 * most > sideways && last - first >= SAMPLES) {
		for (const position of $range(first, last, stride))
			swing = math.max(swing, swingOf(items[order[position]], dx, dz));
	}

	// Walls that overlap along their length are parted sideways, unless they lie on one line. Long walls are set
	// apart from short ones, and from those that cross them, whose bounds they would swell.
	const isLengthwise = lengthwise > sideways + math.min(2 * least, 100 * sideways);
	const isByLength = most - least > math.max(lengthwise, sideways);
	const isBySwing = !isByLength && 2 * swing > (isLengthwise ? lengthwise : sideways);
	let [byX, byZ, limit] = [dz, -dx, (minSide + maxSide) / 2];
	if (isByLength) limit = (most + least) / 2;
	else if (isBySwing) limit = swing / 2;
	else if (isLengthwise) [byX, byZ, limit] = [dx, dz, (minAt + maxAt) / 2];

	// The high keys go first. The search for pairs looks only onward, and long walls find short ones the quicker.
	let split = first;
	for (const position of $range(first, last)) {
		pause?.();
		const item = order[position];
		const key = isByLength
			? halfLengths[item]
			: isBySwing
				? swingOf(items[item], dx, dz)
				: byX * xs[item] + byZ * zs[item];
		if (key < limit) continue;
		order[position] = order[split];
		order[split] = item;
		split++;
	}
	return $tuple(split === first || split > last ? (first + last + 1).idiv(2) : split, items[longest]);
}

/** Whether a strip is parallel or at right angles to a direction, near enough to waste little room in its bounds. */
export function isSquareTo({ dx, dz }: Strip, headingX: number, headingZ: number): boolean {
	return math.abs((dx * headingX + dz * headingZ) * (dx * headingZ - dz * headingX)) <= 1e-5;
}

/** The heading `inherited` if the strip is square to it, or else a new one. */
function headingFor(headings: number[], inherited: number, strip: Strip): number {
	if (isSquareTo(strip, headings[inherited], headings[inherited + 1])) return inherited;
	return headings.push(strip.dx, strip.dz) - 2;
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

/**
 * Writes the subtree over positions `first` to `last`, starting at `node`. It runs as its longest item does.
 * Returns its bounds for the parent's heading.
 */
function buildNode(builder: Builder, node: number, first: number, last: number, parentHeading: number): Bounds {
	const { items, nodes, headings, order } = builder;
	let [heading, back, front, right, left] = [0, 0, 0, 0, 0];
	if (first === last) {
		const item = items[order[first]];
		heading = headingFor(headings, parentHeading, item);
		[back, front, right, left] = boundsOf(item, headings[heading], headings[heading + 1]);
		nodes[node + Node.Item] = order[first];
	} else {
		const [split, longest] = partItems(builder, first, last);
		heading = headingFor(headings, parentHeading, longest);
		const second = node + 2 * (split - first) * Node.Count;
		const [backA, frontA, rightA, leftA] = buildNode(builder, node + Node.Count, first, split - 1, heading);
		const [backB, frontB, rightB, leftB] = buildNode(builder, second, split, last, heading);
		[back, front] = [math.min(backA, backB), math.max(frontA, frontB)];
		[right, left] = [math.min(rightA, rightB), math.max(leftA, leftB)];
	}
	nodes[node + Node.Heading] = heading;
	nodes[node + Node.Back] = back;
	nodes[node + Node.Front] = front;
	nodes[node + Node.Right] = right;
	nodes[node + Node.Left] = left;
	nodes[node + Node.Next] = node + (2 * (last - first) + 1) * Node.Count;
	if (heading !== parentHeading) return boundsOfRange(builder, first, last, parentHeading);
	return $tuple(back, front, right, left);
}

/** Each item is found as far as its tolerance beyond its sides. */
export function buildTree<T extends Strip>(items: readonly T[], pause: Pause): StripTree<T> {
	const count = items.size();
	if (count === 0) return { items, nodes: [], headings: [], hubs: new Map() };
	const tree = {
		items,
		nodes: filledArray<number>((2 * count - 1) * Node.Count, -1, pause),
		headings: [items[0].dx, items[0].dz],
		hubs: new Map<number, Strip>(),
	};
	const createColumn = (): number[] => filledArray<number>(count, 0, pause);
	const [order, xs, zs, halfLengths] = [createColumn(), createColumn(), createColumn(), createColumn()];
	for (const index of $range(0, count - 1)) {
		pause?.();
		const { x, z, halfLength, tolerance } = items[index];
		order[index] = index;
		xs[index] = x;
		zs[index] = z;
		halfLengths[index] = halfLength + tolerance;
	}
	buildNode({ ...tree, order, xs, zs, halfLengths, pause }, 0, 0, count - 1, 0);
	return tree;
}
