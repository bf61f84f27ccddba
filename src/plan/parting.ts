//!native
//!optimize 2
// Parts the items of a strip tree's node in two, so that the bounds of the parts overlap little.
import { filledArray, Pause } from "../support/pacing";
import { Strip } from "./strip";

export interface Parting {
	readonly items: readonly Strip[];
	/** The items' indices. Each node has a range of positions in it. */
	readonly order: number[];
	/** By item. */
	readonly xs: number[];
	readonly zs: number[];
	readonly halfLengths: number[];
	readonly pause: Pause;
}

/** Where to part a node's items is judged from about this many of them. */
const SAMPLES = 8;

export function createParting(items: readonly Strip[], pause: Pause): Parting {
	const createColumn = (): number[] => filledArray<number>(items.size(), 0, pause);
	const [order, xs, zs, halfLengths] = [createColumn(), createColumn(), createColumn(), createColumn()];
	for (const index of $range(0, items.size() - 1)) {
		pause?.();
		const { x, z, halfLength, tolerance } = items[index];
		order[index] = index;
		xs[index] = x;
		zs[index] = z;
		halfLengths[index] = halfLength + tolerance;
	}
	return { items, order, xs, zs, halfLengths, pause };
}

/** The longest item of positions `first` to `last`, and the least half-length there. */
export function findLongest(parting: Parting, first: number, last: number): LuaTuple<[Strip, number]> {
	const { items, order, halfLengths, pause } = parting;
	let [longest, most, least] = [0, -1, math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const halfLength = halfLengths[order[position]];
		if (halfLength > most) [longest, most] = [order[position], halfLength];
		if (halfLength < least) least = halfLength;
	}
	return $tuple(items[longest], least);
}

/** How far the items' centres spread along a strip and across it, and the middle of each spread. */
function sampleCenters(
	{ order, xs, zs }: Parting,
	first: number,
	last: number,
	{ dx, dz }: Strip,
): LuaTuple<[lengthwise: number, sideways: number, middleAt: number, middleSide: number]> {
	let [minAt, maxAt, minSide, maxSide] = [math.huge, -math.huge, math.huge, -math.huge];
	for (const position of $range(first, last, 1 + (last - first).idiv(SAMPLES))) {
		const item = order[position];
		const [x, z] = [xs[item], zs[item]];
		const [at, side] = [x * dx + z * dz, x * dz - z * dx];
		[minAt, maxAt] = [math.min(minAt, at), math.max(maxAt, at)];
		[minSide, maxSide] = [math.min(minSide, side), math.max(maxSide, side)];
	}
	return $tuple(maxAt - minAt, maxSide - minSide, (minAt + maxAt) / 2, (minSide + maxSide) / 2);
}

/** How far an item's end swings away from the direction of another. */
function swingOf({ dx, dz, halfLength }: Strip, from: Strip): number {
	return halfLength * math.abs(dx * from.dz - dz * from.dx);
}

function sampleSwing({ items, order }: Parting, first: number, last: number, from: Strip): number {
	let swing = 0;
	for (const position of $range(first, last, 1 + (last - first).idiv(SAMPLES))) {
		swing = math.max(swing, swingOf(items[order[position]], from));
	}
	return swing;
}

/** Puts the items that `goesFirst` takes before the others, and returns where the others start. */
function partBy(parting: Parting, first: number, last: number, goesFirst: (item: Strip) => boolean): number {
	const { items, order, pause } = parting;
	let split = first;
	for (const position of $range(first, last)) {
		pause?.();
		const item = order[position];
		if (!goesFirst(items[item])) continue;
		[order[position], order[split]] = [order[split], item];
		split++;
	}
	return split;
}

/** As `partBy`, for centres that lie before `limit` in the direction (x, z). Most of a tree's time is spent here. */
function partByPlace(parting: Parting, first: number, last: number, x: number, z: number, limit: number): number {
	const { order, xs, zs, pause } = parting;
	let split = first;
	for (const position of $range(first, last)) {
		pause?.();
		const item = order[position];
		if (x * xs[item] + z * zs[item] >= limit) continue;
		order[position] = order[split];
		order[split] = item;
		split++;
	}
	return split;
}

/** Parts items that are long for the room that they take up. */
function partCrowded(parting: Parting, first: number, last: number, longest: Strip, least: number): number {
	const { dx, dz } = longest;
	const most = longest.halfLength + longest.tolerance;
	const [lengthwise, sideways, middleAt, middleSide] = sampleCenters(parting, first, last, longest);
	// Long walls would swell the bounds of short ones. They go first, since the search for pairs looks only onward,
	// and a long wall finds the short ones that it crosses sooner than they would all find it.
	if (most - least > math.max(lengthwise, sideways)) {
		const limit = (most + least) / 2;
		return partBy(parting, first, last, ({ halfLength, tolerance }) => halfLength + tolerance > limit);
	}

	// Walls that overlap along their length are parted sideways, unless they lie on one line.
	const isLengthwise = lengthwise > sideways + math.min(2 * least, 100 * sideways);
	// Walls that cross the longest would swell its bounds too.
	const swing = 2 * most > sideways && last - first >= SAMPLES ? sampleSwing(parting, first, last, longest) : 0;
	if (2 * swing > (isLengthwise ? lengthwise : sideways)) {
		return partBy(parting, first, last, (item) => swingOf(item, longest) < swing / 2);
	}
	if (isLengthwise) return partByPlace(parting, first, last, dx, dz, middleAt);
	return partByPlace(parting, first, last, dz, -dx, middleSide);
}

/**
 * Reorders positions `first` to `last` into two parts, and returns where the second starts. It is given an item that
 * none of them is longer than, and returns the one that the node should run along, of which that is true too.
 */
export function partItems(parting: Parting, first: number, last: number, longest: Strip): LuaTuple<[number, Strip]> {
	const { dx, dz, halfLength, tolerance } = longest;
	const [lengthwise, sideways, middleAt, middleSide] = sampleCenters(parting, first, last, longest);
	let split: number;
	if (math.max(lengthwise, sideways) <= 2 * (halfLength + tolerance)) {
		const [ownLongest, least] = findLongest(parting, first, last);
		[split, longest] = [partCrowded(parting, first, last, ownLongest, least), ownLongest];
	} else if (lengthwise > sideways) split = partByPlace(parting, first, last, dx, dz, middleAt);
	else split = partByPlace(parting, first, last, dz, -dx, middleSide);
	return $tuple(split === first || split > last ? (first + last + 1).idiv(2) : split, longest);
}
