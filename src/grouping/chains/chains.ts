//!native
//!optimize 2
// Finds the chains of joined spans without comparing all pairs.
//
// Spans are parted wherever no join can cross: by direction, then sideways, then along the wall. What stays together
// is nearly always one chain, which one join for each span confirms. Whatever is not confirmed is parted again, by
// height too, and at last goes to the general search in search.ts. So parting decides the speed, never the result.
import { filledArray } from "../../support/pacing";
import { Field } from "../spans/spans";
import { Visit, Work } from "../work";
import { Direction, Family, gatherFamily } from "./family";
import { splitAtGaps } from "./gaps";
import { judge, Verdict } from "./joining";
import { createJoinList, JoinList } from "./joinList";
import { searchChains, searchJoinList } from "./search";

const read = buffer.readf64;
const write = buffer.writef64;

/** Each of two spans brings half of their tolerance, and a little more against rounding. */
const TOLERANCE_SHARE = 0.501;
/** How often spans are parted across their direction. Without a limit, a spiral would shed one span at a time. */
const MOST_ROUNDS = 6;
/** Each family costs a pass over the rest of the spans, so only a few are tried. */
const MOST_FAMILIES = 12;

/** May take a row of spans off the sweep's hands, and give back what is `doubtful`. Returns false if it declines. */
export type RowSweeper = (first: number, last: number, doubtful: Visit) => boolean;

interface Search {
	/** Scratch numbers by position, like `Work.keys`. */
	readonly highs: number[];
	readonly joins: JoinList;
	readonly work: Work;
	readonly visit: Visit;
	readonly sweepRow: RowSweeper | undefined;
}

function partByDirection(search: Search, first: number, last: number): void {
	for (const _ of $range(1, MOST_FAMILIES)) {
		if (first >= last) break;
		const [familyEnd, family] = gatherFamily(search.work, first, last);
		if (family === undefined) break;
		if (!splitAcross(search, family, family.side, 1, first, familyEnd))
			sweeperOf(search, family, 1)(first, familyEnd);
		first = familyEnd + 1;
	}
	if (first === last) search.visit(first, last);
	else if (first < last) searchChains(search.work, search.joins, first, last, search.visit);
}

/** Splits along an axis across the family, and sweeps each piece. Returns false if it found no gap. */
function splitAcross(
	search: Search,
	family: Family,
	{ x, y, z }: Direction,
	round: number,
	first: number,
	last: number,
): boolean {
	const { work, highs } = search;
	const { data, order, keys, pause } = work;
	const extraLever = 2 * work.spans.overhang + work.settings.maxGap;

	let [lowest, highest, lowestHigh] = [math.huge, -math.huge, math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		const center = x * read(data, span + Field.X) + y * read(data, span + Field.Y) + z * read(data, span + Field.Z);
		// A span that leans across the axis can meet shorter ones as far off as its line strays within their reach.
		const lean = math.abs(
			x * read(data, span + Field.DX) + y * read(data, span + Field.DY) + z * read(data, span + Field.DZ),
		);
		const margin =
			read(data, span + Field.Tolerance) * TOLERANCE_SHARE +
			lean * (4 * read(data, span + Field.Half) + extraLever);
		const [low, high] = [center - margin, center + margin];
		keys[position] = low;
		highs[position] = high;
		if (low < lowest) lowest = low;
		if (low > highest) highest = low;
		if (high < lowestHigh) lowestHigh = high;
	}
	return (
		highest > lowestHigh && splitAtGaps(work, highs, first, last, lowest, highest, sweeperOf(search, family, round))
	);
}

function sweeperOf(search: Search, family: Family, round: number): Visit {
	const { sweepRow } = search;
	const sweep: Visit = (first, last) => sweepAlong(search, family, round, first, last);
	if (sweepRow === undefined) return sweep;
	return (first, last) => {
		if (first === last || !sweepRow(first, last, sweep)) sweep(first, last);
	};
}

function partAgain(search: Search, family: Family, round: number, first: number, last: number): void {
	const isParted =
		round <= MOST_ROUNDS &&
		(splitAcross(search, family, family.up, round, first, last) ||
			splitAcross(search, family, family.side, round, first, last));
	if (!isParted) searchChains(search.work, search.joins, first, last, search.visit);
}

/** Gives each span the stretch of the axis outside which it joins nothing, and sorts the spans by those. */
function sortStretches(work: Work, { x, y, z }: Direction, first: number, last: number): void {
	const { data, order, keys, pause } = work;
	const { maxGap } = work.settings;
	const extraLever = 2 * work.spans.overhang;
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		const cosine =
			x * read(data, span + Field.DX) + y * read(data, span + Field.DY) + z * read(data, span + Field.DZ);
		const anchor = x * read(data, span + Field.X) + y * read(data, span + Field.Y) + z * read(data, span + Field.Z);
		const [middle, half] = [anchor + cosine * read(data, span + Field.Shift), read(data, span + Field.Half)];
		const lean = cosine * cosine < 1 ? math.sqrt(1 - cosine * cosine) : 0;
		const reach =
			half + (maxGap + read(data, span + Field.Tolerance)) * TOLERANCE_SHARE + lean * (2 * half + extraLever);
		keys[position] = middle - reach;
		write(data, span + Field.Scratch, middle + reach);
	}
	work.sort(first, last);
}

function sweepAlong(search: Search, family: Family, round: number, first: number, last: number): void {
	const { work, visit } = search;
	if (first === last) return visit(first, last);
	const { data, order, keys, pause, settings } = work;
	sortStretches(work, family.along, first, last);

	let [start, isOneChain, reach, farthest] = [first, true, -math.huge, order[first]];
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		if (isOneChain && position > start) isOneChain = judge(data, farthest, span, settings) === Verdict.Joined;
		const ownReach = read(data, span + Field.Scratch);
		if (ownReach > reach) [reach, farthest] = [ownReach, span];
		if (position < last && keys[position + 1] <= reach) continue;

		if (isOneChain) visit(start, position);
		else partAgain(search, family, round + 1, start, position);
		[start, isOneChain] = [position + 1, true];
	}
}

export type ChainFinder = (first: number, last: number, visit: Visit) => void;

/**
 * Returns a function that visits each chain in a range, except those that `sweepRow` takes. `visit` may call it again
 * on the chain it was given.
 */
export function createChainFinder(work: Work, sweepRow?: RowSweeper): ChainFinder {
	const highs = filledArray<number>(work.order.size(), 0, work.pause);
	const joins = createJoinList(highs);
	return (first, last, visit) => {
		if (first === last) visit(first, last);
		else if (joins.room > 0) searchJoinList(work, joins, first, last, visit);
		else partByDirection({ work, visit, highs, joins, sweepRow }, first, last);
	};
}
