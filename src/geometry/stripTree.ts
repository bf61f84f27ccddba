//!native
//!optimize 2
// Finds the strips that overlap a strip. Each box of the tree is turned to follow the longest strip in it: boxes along
// the world's axes would all overlap around long diagonal walls, and rule nothing out.
import { filledArray, Pause } from "../support/pacing";
import { selectByKey } from "../support/sorting";
import { Strip } from "./strip";

const read = buffer.readf64;
const write = buffer.writef64;

/** Where the numbers of a box stand, in bytes. */
const enum Box {
	X = 0,
	Z = 8,
	DX = 16,
	DZ = 24,
	HalfLength = 32,
	HalfWidth = 40,
	Size = 48,
}

/** The width of a box that holds nothing. No comparison with NaN holds, so it overlaps nothing. */
const EMPTY = 0 / 0;

/** Boxes are widened by this share of their coordinates, far more than turning them can lose to rounding. */
const ROUNDING_SHARE = 2 ** -46;

export interface StripTree<T extends Strip> {
	/** Those that share a box lie together. */
	readonly items: readonly T[];
	/** Box 1 is around everything, and box n holds the boxes 2n and 2n + 1. Those from `2 ** depth` on are the items. */
	readonly boxes: buffer;
	readonly depth: number;
	/** Box 1. It means nothing in an empty tree. */
	readonly bounds: Strip;
}

/** Returns true to end the search. */
export type Visit<T> = (item: T) => boolean | void;

interface Builder {
	readonly boxes: buffer;
	/** Where each item's box stands until it gets its place. */
	readonly order: number[];
	readonly keys: number[];
	readonly pause: Pause;
}

function writeBox(
	boxes: buffer,
	box: number,
	x: number,
	z: number,
	dx: number,
	dz: number,
	halfLength: number,
	halfWidth: number,
): void {
	write(boxes, box + Box.X, x);
	write(boxes, box + Box.Z, z);
	write(boxes, box + Box.DX, dx);
	write(boxes, box + Box.DZ, dz);
	write(boxes, box + Box.HalfLength, halfLength);
	write(boxes, box + Box.HalfWidth, halfWidth);
}

function readBox(boxes: buffer, box: number): Strip {
	return {
		x: read(boxes, box + Box.X),
		z: read(boxes, box + Box.Z),
		dx: read(boxes, box + Box.DX),
		dz: read(boxes, box + Box.DZ),
		halfLength: read(boxes, box + Box.HalfLength),
		halfWidth: read(boxes, box + Box.HalfWidth),
	};
}

/** Writes a box that has room for `size` items from `first` on, and the boxes in it. */
function buildBox(builder: Builder, node: number, first: number, size: number): void {
	const { boxes, order, keys, pause } = builder;
	const last = math.min(first + size, order.size()) - 1;
	if (last < first) return write(boxes, node * Box.Size + Box.HalfWidth, EMPTY);
	let [longest, longestBox] = [-1, 0];
	for (const index of $range(first, last)) {
		const halfLength = read(boxes, order[index] + Box.HalfLength);
		if (halfLength > longest) [longest, longestBox] = [halfLength, order[index]];
	}
	const [dx, dz] = [read(boxes, longestBox + Box.DX), read(boxes, longestBox + Box.DZ)];
	let [back, front, right, left] = [math.huge, -math.huge, math.huge, -math.huge];
	let [reaches, spreads, widest] = [0, 0, 0];
	for (const index of $range(first, last)) {
		pause?.();
		const box = order[index];
		const [x, z, ownX, ownZ] = [
			read(boxes, box + Box.X),
			read(boxes, box + Box.Z),
			read(boxes, box + Box.DX),
			read(boxes, box + Box.DZ),
		];
		const [halfLength, halfWidth] = [read(boxes, box + Box.HalfLength), read(boxes, box + Box.HalfWidth)];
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
	const [at, side] = [(back + front) / 2, (right + left) / 2];
	const rounding = ROUNDING_SHARE * (math.abs(at) + math.abs(side) + front - back + left - right);
	const [halfLength, halfWidth] = [(front - back) / 2 + rounding, (left - right) / 2 + rounding];
	writeBox(boxes, node * Box.Size, at * dx + side * dz, at * dz - side * dx, dx, dz, halfLength, halfWidth);
	if (size === 2) return;

	// Halves overlap by about a strip, so halving along an axis gains only the room beyond that.
	// One strip that is far longer than the rest must not keep those from being halved.
	const meanReach = reaches / (last - first + 1);
	const gainAlong = halfLength - math.min(longest, 16 * meanReach) - meanReach;
	const gainAcross = halfWidth - widest - spreads / (last - first + 1);
	// Where the strips fill the box both ways, as those of a fan do, they are told apart by their ends.
	const isCrowded = math.max(gainAlong, gainAcross) < 0;
	const [keyX, keyZ] = gainAlong > gainAcross && !isCrowded ? [dx, dz] : [dz, -dx];
	for (const index of $range(first, last)) {
		pause?.();
		const box = order[index];
		let key = read(boxes, box + Box.X) * keyX + read(boxes, box + Box.Z) * keyZ;
		if (isCrowded) {
			const [ownX, ownZ] = [read(boxes, box + Box.DX), read(boxes, box + Box.DZ)];
			key +=
				read(boxes, box + Box.HalfLength) * (ownX * keyX + ownZ * keyZ) * (ownX * dx + ownZ * dz < 0 ? -1 : 1);
		}
		keys[index] = key;
	}
	if (first + size / 2 <= last) selectByKey(order, keys, first, last, first + size / 2, pause);
	buildBox(builder, 2 * node, first, size / 2);
	buildBox(builder, 2 * node + 1, first + size / 2, size / 2);
}

/** The tree keeps `items`, and changes their order. */
export function buildTree<T extends Strip>(items: T[], pause: Pause): StripTree<T> {
	const count = items.size();
	const depth = math.max(1, 32 - bit32.countlz(math.max(0, count - 1)));
	const [firstLeaf, keys] = [2 ** depth * Box.Size, filledArray<number>(count, 0, pause)];
	const boxes = buffer.create(firstLeaf + (count + 1) * Box.Size);
	const order = items.map(({ x, z, dx, dz, halfLength, halfWidth }, index) => {
		pause?.();
		writeBox(boxes, firstLeaf + index * Box.Size, x, z, dx, dz, halfLength, halfWidth);
		return firstLeaf + index * Box.Size;
	});
	buildBox({ boxes, order, keys, pause }, 1, 0, 2 ** depth);

	const [given, leaves] = [table.clone(items), buffer.create(count * Box.Size)];
	order.forEach((box, index) => {
		pause?.();
		buffer.copy(leaves, index * Box.Size, boxes, box, Box.Size);
		items[index] = given[(box - firstLeaf) / Box.Size];
	});
	buffer.copy(boxes, firstLeaf, leaves);
	write(boxes, firstLeaf + count * Box.Size + Box.HalfWidth, EMPTY);
	return { items, boxes, depth, bounds: readBox(boxes, Box.Size) };
}

/**
 * Visits once each item that overlaps `seeker`, and returns whether `visit` ended the search. The items near the index
 * `home`, which are the most like the item there, come first. `isOnward` leaves out that item and those before it.
 */
export function searchTree<T extends Strip>(
	tree: StripTree<T>,
	seeker: Strip,
	visit: Visit<T>,
	home = 0,
	isOnward = false,
): boolean {
	const { items, boxes, depth } = tree;
	const { x, z, dx, dz, halfLength, halfWidth } = seeker;
	const firstLeaf = bit32.lshift(1, depth);
	if (home >= items.size()) home %= math.max(1, items.size());
	// The walk counts boxes as if `home` were the first item. `below` is how many levels lie under the current one.
	// From a home it climbs, which spares it the boxes that hold that.
	let [step, below] = isOnward ? [firstLeaf + 1, 0] : home > 0 ? [firstLeaf, 0] : [1, depth];
	do {
		// A step just past the first of its level is the box beside one that holds `home`: before it or after it.
		while (isOnward && step === bit32.rshift(firstLeaf, below) + 1 && bit32.extract(home, below) === 1) {
			if (step === 3) return false;
			[step, below] = [(step + 1) / 2, below + 1];
		}
		const node = bit32.bxor(step, bit32.rshift(home, below));
		const box = node * Box.Size;
		const [ownX, ownZ] = [read(boxes, box + Box.DX), read(boxes, box + Box.DZ)];
		const [toX, toZ] = [read(boxes, box + Box.X) - x, read(boxes, box + Box.Z) - z];
		const [ownLength, ownWidth] = [read(boxes, box + Box.HalfLength), read(boxes, box + Box.HalfWidth)];
		const [cosine, sine] = [math.abs(dx * ownX + dz * ownZ), math.abs(ownX * dz - ownZ * dx)];
		if (
			math.abs(toX * dz - toZ * dx) <= halfWidth + ownLength * sine + ownWidth * cosine &&
			math.abs(toX * dx + toZ * dz) <= halfLength + ownLength * cosine + ownWidth * sine &&
			math.abs(toX * ownZ - toZ * ownX) <= ownWidth + halfLength * sine + halfWidth * cosine &&
			math.abs(toX * ownX + toZ * ownZ) <= ownLength + halfLength * cosine + halfWidth * sine
		) {
			if (below > 0) {
				[step, below] = [2 * step, below - 1];
				continue;
			}
			if (visit(items[node - firstLeaf]) === true) return true;
		}
		// On to the next box: up out of each second half, and over to its neighbour.
		const climb = bit32.countrz(step + 1);
		[step, below] = [bit32.rshift(step + 1, climb), below + climb];
	} while (step > 1);
	return false;
}

/** Up to `most` of the items that hold a point when grown by `margin`. It is quicker than `searchTree`. */
export function listAt<T extends Strip>(tree: StripTree<T>, x: number, z: number, margin: number, most: number): T[] {
	const { items, boxes, depth } = tree;
	const [found, firstLeaf] = [table.create<T>(8), bit32.lshift(1, depth)];
	let node = items.isEmpty() ? 0 : 1;
	while (node > 0) {
		const box = node * Box.Size;
		const [dx, dz] = [read(boxes, box + Box.DX), read(boxes, box + Box.DZ)];
		const [toX, toZ] = [read(boxes, box + Box.X) - x, read(boxes, box + Box.Z) - z];
		// A grown item may stick out of a box that is turned another way.
		const reach = node < firstLeaf ? 2 * margin : margin;
		if (
			math.abs(toX * dz - toZ * dx) <= read(boxes, box + Box.HalfWidth) + reach &&
			math.abs(toX * dx + toZ * dz) <= read(boxes, box + Box.HalfLength) + reach
		) {
			if (node < firstLeaf) {
				node *= 2;
				continue;
			}
			if (found.push(items[node - firstLeaf]) >= most) break;
		}
		node = bit32.rshift(node + 1, bit32.countrz(node + 1));
		if (node === 1) break;
	}
	return found;
}
