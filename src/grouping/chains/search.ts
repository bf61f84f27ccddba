//!native
//!optimize 2
// Finds the chains among spans that lie in no order, by linking the spans that join.
import { findRoot, unite } from "../../support/disjointSets";
import { forEachEqualKey } from "../../support/sorting";
import { Field } from "../spans/spans";
import { Visit, Work } from "../work";
import { judge, Verdict } from "./joining";
import { followJoins, JoinList, startChains, startList } from "./joinList";
import { forEachSector } from "./sectors";
import { createSeeker } from "./seeking";

const read = buffer.readf64;

/** For up to this many spans, comparing all pairs costs less than sorting them. */
const FEW_SPANS = 12;

function linkAllPairs({ data, order, settings }: Work, { chains }: JoinList, first: number, last: number): void {
	for (const b of $range(first + 1, last)) {
		for (const a of $range(b - 1, first, -1)) {
			if (findRoot(chains, a) === findRoot(chains, b)) continue;
			if (judge(data, order[a], order[b], settings) === Verdict.Joined) unite(chains, a, b);
		}
	}
}

/** Leaves the headings in `work.keys`, from 0 to pi. */
function sortByHeading({ data, order, keys, pause, sort }: Work, first: number, last: number): void {
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		keys[position] = math.atan2(read(data, span + Field.DZ), read(data, span + Field.DX)) % math.pi;
	}
	sort(first, last);
}

/** Whether each span joins the next by heading, all round the circle but for one break. Copies and fans do. */
function isFan({ data, order, pause, settings }: Work, first: number, last: number): boolean {
	let [previous, breaks] = [order[last], 0];
	for (const position of $range(first, last)) {
		pause?.();
		if (judge(data, previous, order[position], settings) !== Verdict.Joined) breaks++;
		if (breaks > 1) return false;
		previous = order[position];
	}
	return true;
}

function visitChains(work: Work, { chains }: JoinList, first: number, last: number, visit: Visit): void {
	const { order, keys, pause } = work;
	// A position's parent comes before it, so that one's root is known by now.
	for (const position of $range(first, last)) {
		pause?.();
		keys[position] = chains[position] === position ? position : keys[chains[position]];
	}
	// That leaves `forEachEqualKey`, whose own sort is slower, nothing to move.
	work.sort(first, last);
	forEachEqualKey(order, keys, first, last, pause, visit);
}

/** Visits each chain in a range of spans. Meanwhile, if `joins.room` is above 0, `searchJoinList` can be used. */
export function searchChains(work: Work, joins: JoinList, first: number, last: number, visit: Visit): void {
	if (last - first < FEW_SPANS) {
		startChains(work, joins, first, last);
		linkAllPairs(work, joins, first, last);
	} else {
		sortByHeading(work, first, last);
		if (isFan(work, first, last)) return visit(first, last);
		startChains(work, joins, first, last);
		startList(work, joins, first, last);
		forEachSector(work, first, last, createSeeker(work, joins, first, last));
	}
	visitChains(work, joins, first, last, visit);
	joins.room = 0;
}

/** Visits each chain in a piece of the chain that `searchChains` is visiting. */
export function searchJoinList(work: Work, joins: JoinList, first: number, last: number, visit: Visit): void {
	startChains(work, joins, first, last);
	followJoins(work, joins, first, last);
	visitChains(work, joins, first, last, visit);
}
