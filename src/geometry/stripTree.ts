//!native
//!optimize 2
// Finds the strips that overlap a strip. Each box of the tree is turned to follow the longest strip in it: boxes along
// the world's axes would all overlap around long diagonal walls, and rule nothing out.
import { filledArray, Pause } from "../support/pacing";
import { selectByKey } from "../support/sorting";
import { Strip, stripAround } from "./strip";

/** Boxes are widened by this share of their coordinates, far more than turning them can lose to rounding. */
const ROUNDING_SHARE = 2 ** -46;
/** So few items are quicker to try one by one than in boxes of their own. */
const FEW_ITEMS = 4;

/**
 * A node is a box or an item. Nodes are numbered from 1, each box before all that it holds, and index these lists.
 * So a search only counts up, and leaps over a box that it misses.
 */
interface Nodes {
	readonly x: number[];
	readonly z: number[];
	readonly dx: number[];
	readonly dz: number[];
	readonly halfLength: number[];
	readonly halfWidth: number[];
	/** The first node that it does not hold. */
	readonly after: number[];
	/** Its index in `items`, or `BOX`. */
	readonly item: number[];
}

const BOX = -1;

export interface StripTree<T extends Strip> {
	/** Those that share a box lie together. */
	readonly items: readonly T[];
	readonly nodes: Nodes;
	/** By item. */
	readonly nodeOf: number[];
	count: number;
	/** Around everything. It means nothing in an empty tree. */
	bounds: Strip;
}

/** Returns true to end the search. */
export type Visit<T> = (item: T) => boolean | void;

/** By item: where its centre lies along the box that was last measured, and across it. */
interface Places {
	readonly alongs: number[];
	readonly sides: number[];
}

function addNode(tree: StripTree<Strip>, strip: Strip, item: number): number {
	const [{ nodes }, node] = [tree, ++tree.count];
	nodes.x[node - 1] = strip.x;
	nodes.z[node - 1] = strip.z;
	nodes.dx[node - 1] = strip.dx;
	nodes.dz[node - 1] = strip.dz;
	nodes.halfLength[node - 1] = strip.halfLength;
	nodes.halfWidth[node - 1] = strip.halfWidth;
	nodes.after[node - 1] = node + 1;
	nodes.item[node - 1] = item;
	return node;
}

/** The box around a range of items, and the keys by which they are best halved. */
function measure(
	items: readonly Strip[],
	first: number,
	last: number,
	{ alongs, sides }: Places,
	pause: Pause,
): LuaTuple<[Strip, number[]]> {
	// These loops count from 1, as Luau does, which spares each read an addition.
	let [longest, leader] = [-1, items[first]];
	for (const index of $range(first + 1, last + 1)) {
		const { halfLength } = items[index - 1];
		if (halfLength > longest) [longest, leader] = [halfLength, items[index - 1]];
	}
	const { dx, dz } = leader;
	let [back, front, right, left] = [math.huge, -math.huge, math.huge, -math.huge];
	let [reaches, spreads, widest] = [0, 0, 0];
	for (const index of $range(first + 1, last + 1)) {
		pause?.();
		const { x, z, dx: ownX, dz: ownZ, halfLength, halfWidth } = items[index - 1];
		const [at, side] = [x * dx + z * dz, x * dz - z * dx];
		const [cosine, sine] = [math.abs(ownX * dx + ownZ * dz), math.abs(ownX * dz - ownZ * dx)];
		const [reach, spread] = [halfLength * cosine + halfWidth * sine, halfLength * sine + halfWidth * cosine];
		if (at - reach < back) back = at - reach;
		if (at + reach > front) front = at + reach;
		if (side - spread < right) right = side - spread;
		if (side + spread > left) left = side + spread;
		if (spread > widest) widest = spread;
		reaches += reach;
		spreads += spread;
		alongs[index - 1] = at;
		sides[index - 1] = side;
	}
	const [at, side] = [(back + front) / 2, (right + left) / 2];
	const rounding = ROUNDING_SHARE * (math.abs(at) + math.abs(side) + front - back + left - right);
	const [halfLength, halfWidth] = [(front - back) / 2 + rounding, (left - right) / 2 + rounding];
	const box = { x: at * dx + side * dz, z: at * dz - side * dx, dx, dz, halfLength, halfWidth };

	// Halves overlap by about a strip, so halving along an axis gains only the room beyond that.
	// One strip that is far longer than the rest must not keep those from being halved.
	const meanReach = reaches / (last - first + 1);
	const gainAlong = halfLength - math.min(longest, 16 * meanReach) - meanReach;
	const gainAcross = halfWidth - widest - spreads / (last - first + 1);
	if (gainAlong >= 0 || gainAcross >= 0) return $tuple(box, gainAlong > gainAcross ? alongs : sides);
	// Where the strips fill the box both ways, as those of a fan do, they are told apart by their ends.
	for (const index of $range(first, last)) {
		pause?.();
		const { dx: ownX, dz: ownZ, halfLength: own } = items[index];
		sides[index] += own * (ownX * dz - ownZ * dx) * (ownX * dx + ownZ * dz < 0 ? -1 : 1);
	}
	return $tuple(box, sides);
}

/** The tree keeps `items`, and changes their order. */
export function buildTree<T extends Strip>(items: T[], pause: Pause): StripTree<T> {
	const count = items.size();
	const list = (size: number): number[] => filledArray<number>(size, 0, pause);
	const own = (): number[] => list(count + 2 * math.ceil(count / FEW_ITEMS));
	const nodes = {
		x: own(),
		z: own(),
		dx: own(),
		dz: own(),
		halfLength: own(),
		halfWidth: own(),
		after: own(),
		item: own(),
	};
	const tree: StripTree<T> = { items, nodes, nodeOf: list(count), count: 0, bounds: stripAround(0, 0, 0) };
	const places = { alongs: list(count), sides: list(count) };

	function addBox(first: number, last: number): void {
		const [box, keys] = measure(items, first, last, places, pause);
		const node = addNode(tree, box, BOX);
		if (node === 1) tree.bounds = box;
		if (last - first < FEW_ITEMS) {
			for (const index of $range(first, last)) tree.nodeOf[index] = addNode(tree, items[index], index);
		} else {
			const middle = first + FEW_ITEMS * math.ceil((last - first + 1) / (2 * FEW_ITEMS));
			selectByKey(items, keys, first, last, middle, pause);
			addBox(first, middle - 1);
			addBox(middle, last);
		}
		nodes.after[node - 1] = tree.count + 1;
	}
	if (count > 0) addBox(0, count - 1);
	return tree;
}

/** Searches the nodes from `node` on and before `stop`. It spells out `overlaps`, as Luau inlines nothing across modules. */
function searchNodes<T extends Strip>(
	{ items, nodes }: StripTree<T>,
	{ x, z, dx, dz, halfLength, halfWidth }: Strip,
	visit: Visit<T>,
	node: number,
	stop: number,
): boolean {
	const { x: xs, z: zs, dx: dxs, dz: dzs, halfLength: lengths, halfWidth: widths, after, item } = nodes;
	while (node < stop) {
		const [toX, toZ, ownX, ownZ] = [xs[node - 1] - x, zs[node - 1] - z, dxs[node - 1], dzs[node - 1]];
		const [ownLength, ownWidth] = [lengths[node - 1], widths[node - 1]];
		const [cosine, sine] = [math.abs(dx * ownX + dz * ownZ), math.abs(ownX * dz - ownZ * dx)];
		if (
			math.abs(toX * ownZ - toZ * ownX) <= ownWidth + halfLength * sine + halfWidth * cosine &&
			math.abs(toX * dz - toZ * dx) <= halfWidth + ownLength * sine + ownWidth * cosine &&
			math.abs(toX * ownX + toZ * ownZ) <= ownLength + halfLength * cosine + halfWidth * sine &&
			math.abs(toX * dx + toZ * dz) <= halfLength + ownLength * cosine + ownWidth * sine
		) {
			const index = item[node - 1];
			if (index !== BOX && visit(items[index]) === true) return true;
			node++;
		} else node = after[node - 1];
	}
	return false;
}

/**
 * Visits once each item that overlaps `seeker`, and returns whether `visit` ended the search. It starts with the item at
 * the index `home`, and those that are most like it.
 */
export function searchTree<T extends Strip>(tree: StripTree<T>, seeker: Strip, visit: Visit<T>, home = 0): boolean {
	const start = home > 0 && tree.count > 0 ? tree.nodeOf[home % tree.items.size()] : 1;
	return (
		searchNodes(tree, seeker, visit, start, tree.count + 1) ||
		(start > 1 && searchNodes(tree, seeker, visit, 1, start))
	);
}

/** As `searchTree`, for one of the items among those that follow it. So each pair is found once. */
export function searchOnward<T extends Strip>(tree: StripTree<T>, index: number, visit: Visit<T>): boolean {
	return searchNodes(tree, tree.items[index], visit, tree.nodeOf[index] + 1, tree.count + 1);
}

/** Up to `most` of the items that hold a point when grown by `margin`. It is quicker than `searchTree`. */
export function listAt<T extends Strip>(tree: StripTree<T>, x: number, z: number, margin: number, most: number): T[] {
	const { items, count, nodes } = tree;
	const { x: xs, z: zs, dx: dxs, dz: dzs, halfLength: lengths, halfWidth: widths, after, item } = nodes;
	const found = new Array<T>();
	let node = 1;
	while (node <= count) {
		const [toX, toZ, dx, dz] = [xs[node - 1] - x, zs[node - 1] - z, dxs[node - 1], dzs[node - 1]];
		const index = item[node - 1];
		// A grown item may stick out of a box that is turned another way.
		const reach = index === BOX ? 2 * margin : margin;
		if (
			math.abs(toX * dz - toZ * dx) <= widths[node - 1] + reach &&
			math.abs(toX * dx + toZ * dz) <= lengths[node - 1] + reach
		) {
			if (index !== BOX && found.push(items[index]) >= most) break;
			node++;
		} else node = after[node - 1];
	}
	return found;
}
