//!native
//!optimize 2
// Finds the strips that overlap a strip. Each box of the tree is turned to follow the longest strip in it: boxes along
// the world's axes would all overlap around long diagonal walls, and rule nothing out.
import { filledArray, Pause } from "../support/pacing";
import { selectByKey } from "../support/sorting";
import { overlaps, Strip } from "./strip";

const LEAF_SIZE = 4;
/** Boxes are widened by this share of their coordinates, far more than turning them can lose to rounding. */
const ROUNDING_SHARE = 2 ** -46;

export interface StripTree<T extends Strip> {
	/** Arranged so that each box holds a range of them, which is halved to give the next two boxes. */
	readonly items: readonly T[];
	/** The box around a range is at the range's middle. */
	readonly boxes: readonly Strip[];
}

/** Returns true to end the search. */
export type Visit<T> = (item: T) => boolean | void;

function findLongest(items: readonly Strip[], first: number, last: number, pause: Pause): Strip {
	let longest = items[first];
	for (const index of $range(first + 1, last)) {
		pause?.();
		if (items[index].halfLength > longest.halfLength) longest = items[index];
	}
	return longest;
}

/** Writes the boxes of a range, and of the ranges in it. `keys` is room to work in. */
function buildBoxes(items: Strip[], boxes: Strip[], keys: number[], first: number, last: number, pause: Pause): void {
	const { dx, dz, halfLength: longest } = findLongest(items, first, last, pause);
	let [back, front, right, left] = [math.huge, -math.huge, math.huge, -math.huge];
	let [reaches, spreads, widest] = [0, 0, 0];
	for (const index of $range(first, last)) {
		pause?.();
		const { x, z, dx: ownX, dz: ownZ, halfLength, halfWidth } = items[index];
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
	}
	const [at, side, middle] = [(back + front) / 2, (right + left) / 2, (first + last).idiv(2)];
	const rounding = ROUNDING_SHARE * (math.abs(at) + math.abs(side) + front - back + left - right);
	const [halfLength, halfWidth] = [(front - back) / 2 + rounding, (left - right) / 2 + rounding];
	boxes[middle] = { x: at * dx + side * dz, z: at * dz - side * dx, dx, dz, halfLength, halfWidth };
	if (last - first < LEAF_SIZE) return;

	// Halves overlap by about a strip, so halving along an axis gains only the room beyond that.
	const count = last - first + 1;
	const gainAlong = halfLength - longest - reaches / count;
	const gainAcross = halfWidth - widest - spreads / count;
	// Where the strips fill the box both ways, as those of a fan do, they are told apart by their ends.
	const isCrowded = math.max(gainAlong, gainAcross) < 0;
	const [keyX, keyZ] = gainAlong > gainAcross && !isCrowded ? [dx, dz] : [dz, -dx];
	for (const index of $range(first, last)) {
		pause?.();
		const item = items[index];
		const toEnd = isCrowded ? item.halfLength * (item.dx * dx + item.dz * dz < 0 ? -1 : 1) : 0;
		keys[index] = (item.x + toEnd * item.dx) * keyX + (item.z + toEnd * item.dz) * keyZ;
	}
	selectByKey(items, keys, first, last, middle, pause);
	buildBoxes(items, boxes, keys, first, middle, pause);
	buildBoxes(items, boxes, keys, middle + 1, last, pause);
}

/** The tree keeps `items`, and changes their order. */
export function buildTree<T extends Strip>(items: T[], pause: Pause): StripTree<T> {
	const count = items.size();
	const boxes = filledArray<Strip>(count, items[0], pause);
	if (count > 0) buildBoxes(items, boxes, filledArray<number>(count, 0, pause), 0, count - 1, pause);
	return { items, boxes };
}

/** The box around everything. Undefined for an empty tree. */
export function boundsOf({ items, boxes }: StripTree<Strip>): Strip | undefined {
	return boxes[(items.size() - 1).idiv(2)];
}

function searchRange<T extends Strip>(
	tree: StripTree<T>,
	first: number,
	last: number,
	seeker: Strip,
	visit: Visit<T>,
	home: number,
): boolean {
	const { items, boxes } = tree;
	let middle = (first + last).idiv(2);
	while (overlaps(seeker, boxes[middle])) {
		if (last - first < LEAF_SIZE) {
			for (const index of $range(first, last)) {
				if (overlaps(seeker, items[index]) && visit(items[index]) === true) return true;
			}
			break;
		}
		if (home <= middle) {
			if (searchRange(tree, first, middle, seeker, visit, home)) return true;
			first = middle + 1;
		} else {
			if (searchRange(tree, middle + 1, last, seeker, visit, home)) return true;
			last = middle;
		}
		middle = (first + last).idiv(2);
	}
	return false;
}

/**
 * Visits once each item that overlaps `seeker`, and returns whether `visit` ended the search. The items near the index
 * `home`, which are the most like the item there, come first.
 */
export function searchTree<T extends Strip>(tree: StripTree<T>, seeker: Strip, visit: Visit<T>, home = 0): boolean {
	return !tree.items.isEmpty() && searchRange(tree, 0, tree.items.size() - 1, seeker, visit, home);
}
