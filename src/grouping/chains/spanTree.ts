//!native
//!optimize 2
// A k-d tree over the spans' anchors and directions, for the search in treeSearch.ts.
import { filledArray } from "../../support/pacing";
import { Field, Span } from "../spans/spans";
import { Work } from "../work";

const read = buffer.readf64;

const LEAF_SIZE = 20;

/** U and V are the cosine and sine of twice the heading, so a direction and its opposite are the same point. */
export const enum Dimension {
	X,
	Y,
	Z,
	U,
	V,
}

/** The least and the greatest value in each dimension. */
export interface Cell {
	readonly lows: number[];
	readonly highs: number[];
}

/** Positions `first` to `last` of `SpanTree.entries`. Those on the left lie below `split`. */
export interface Branch {
	readonly first: number;
	readonly last: number;
	readonly dimension: Dimension;
	readonly split: number;
	readonly left: Branch | undefined;
	readonly right: Branch | undefined;
	/** Kept for a clump that fills little of its share of space, so that a search can pass it by. */
	readonly clump: Clump | undefined;
	/** Whether all its entries are known to be in one chain. */
	isOneChain: boolean;
}

export interface Clump extends Cell {
	readonly shortestHalf: number;
}

/** Entries are numbered from 0. */
export interface SpanTree {
	readonly entries: number[];
	readonly spanOf: Span[];
	/** Each entry's value, for each dimension. */
	readonly columns: number[][];
	readonly widestTolerance: number;
	readonly meanLength: number;
	/** The farthest that any span's middle lies from its anchor. */
	readonly longestShift: number;
}

export function listEntries({ data, order, pause }: Work, first: number, last: number): SpanTree {
	const count = last - first + 1;
	const columns = [0, 0, 0, 0, 0].map(() => table.create<number>(count));
	const [xs, ys, zs, us, vs] = columns;
	const [entries, spanOf] = [table.create<number>(count), table.create<number>(count)];
	let [widestTolerance, totalHalf, longestShift] = [0, 0, 0];
	for (const entry of $range(0, count - 1)) {
		pause?.();
		const span = order[first + entry];
		const [dx, dz] = [read(data, span + Field.DX), read(data, span + Field.DZ)];
		entries[entry] = entry;
		spanOf[entry] = span;
		xs[entry] = read(data, span + Field.X);
		ys[entry] = read(data, span + Field.Y);
		zs[entry] = read(data, span + Field.Z);
		us[entry] = dx * dx - dz * dz;
		vs[entry] = 2 * dx * dz;
		totalHalf += read(data, span + Field.Half);
		longestShift = math.max(longestShift, math.abs(read(data, span + Field.Shift)));
		if (read(data, span + Field.Tolerance) > widestTolerance) widestTolerance = read(data, span + Field.Tolerance);
	}
	return { entries, spanOf, columns, widestTolerance, longestShift, meanLength: (2 * totalHalf) / count };
}

function enclose({ data, pause }: Work, { entries, spanOf, columns }: SpanTree, first: number, last: number): Clump {
	const [lows, highs] = [new Array<number>(), new Array<number>()];
	for (const column of columns) {
		let [low, high] = [math.huge, -math.huge];
		for (const position of $range(first, last)) {
			pause?.();
			const value = column[entries[position]];
			if (value < low) low = value;
			if (value > high) high = value;
		}
		lows.push(low);
		highs.push(high);
	}
	let shortestHalf = math.huge;
	for (const position of $range(first, last)) {
		pause?.();
		shortestHalf = math.min(shortestHalf, read(data, spanOf[entries[position]] + Field.Half));
	}
	return { lows, highs, shortestHalf };
}

/** A spread of directions counts for as much as it moves the spans' ends, unless it is too narrow to part them. */
function widestDimension({ lows, highs }: Cell, tree: SpanTree, maxAngle: number): Dimension {
	const [x, y, z] = [highs[0] - lows[0], highs[1] - lows[1], highs[2] - lows[2]];
	const [u, v] = [highs[3] - lows[3], highs[4] - lows[4]];
	const [space, turn] = [math.max(x, y, z), math.max(u, v)];
	const isWorthParting = turn > 2 * maxAngle || space < tree.widestTolerance;
	if (isWorthParting && turn * tree.meanLength > space) return u > v ? Dimension.U : Dimension.V;
	return space === x ? Dimension.X : space === z ? Dimension.Z : Dimension.Y;
}

/** Moves the entries below `split` to the front, and returns where the others start. */
function partition(
	{ pause }: Work,
	entries: number[],
	column: number[],
	split: number,
	first: number,
	last: number,
): number {
	let middle = first;
	for (const position of $range(first, last)) {
		pause?.();
		const entry = entries[position];
		if (column[entry] >= split) continue;
		entries[position] = entries[middle];
		entries[middle] = entry;
		middle++;
	}
	return middle;
}

function leaf(first: number, last: number, clump: Clump | undefined): Branch {
	return { first, last, dimension: 0, split: 0, left: undefined, right: undefined, clump, isOneChain: false };
}

/** Cells are halved. Only where a half comes up empty are the entries measured, to shrink the cell around them. */
function buildBranch(work: Work, tree: SpanTree, first: number, last: number, cell: Cell, clump?: Clump): Branch {
	if (last - first < LEAF_SIZE) return leaf(first, last, clump);
	const dimension = widestDimension(cell, tree, work.settings.maxAngle);
	const [low, high] = [cell.lows[dimension], cell.highs[dimension]];
	const split = (low + high) / 2;
	const middle = partition(work, tree.entries, tree.columns[dimension], split, first, last);
	if (middle === first || middle > last) {
		if (clump !== undefined) return leaf(first, last, clump);
		const tight = enclose(work, tree, first, last);
		return buildBranch(work, tree, first, last, tight, tight);
	}

	cell.highs[dimension] = split;
	const left = buildBranch(work, tree, first, middle - 1, cell);
	cell.highs[dimension] = high;
	cell.lows[dimension] = split;
	const right = buildBranch(work, tree, middle, last, cell);
	cell.lows[dimension] = low;
	return { first, last, dimension, split, left, right, clump, isOneChain: false };
}

/** Sorts the tree's entries into branches, and returns the root. */
export function buildBranches(work: Work, tree: SpanTree): Branch {
	const last = tree.entries.size() - 1;
	return buildBranch(work, tree, 0, last, enclose(work, tree, 0, last));
}

/** A column by position in the tree, so that a leaf's values lie side by side. */
export function inTreeOrder({ pause }: Work, { entries }: SpanTree, column: number[]): number[] {
	const values = filledArray<number>(entries.size(), 0, pause);
	for (const position of $range(0, entries.size() - 1)) {
		pause?.();
		values[position] = column[entries[position]];
	}
	return values;
}
