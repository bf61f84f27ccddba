//!native
//!optimize 2
// The joins that a search has found. They are kept so that the pieces of a cut chain need not be searched again.
import { DisjointSets, findRoot, unite } from "../../support/disjointSets";
import { filledArray } from "../../support/pacing";
import { Field, Span } from "../spans/spans";
import { Work } from "../work";

const read = buffer.readf64;

/** Among copies of one span, every pair joins. Past about this many for each span, searching again is cheaper. */
const JOINS_PER_SPAN = 12;
const SPARE_JOINS = 256;
const NO_JOIN = -1;

export interface JoinList {
	/** The chains so far, by position in `Work.order`. Each span's position is in its `Field.Scratch`. */
	readonly chains: DisjointSets;
	/** By a span's number: the first of its joins. */
	firsts: number[];
	/** By join: the span that it leads to, and the next join from the same span. */
	others: Span[];
	nexts: number[];
	/** How many more joins may be listed. While it is above 0, the list has every join that was found. */
	room: number;
}

/** `chains` is scratch, with room for every position. */
export function createJoinList(chains: DisjointSets): JoinList {
	return { chains, firsts: [], others: [], nexts: [], room: 0 };
}

/** Makes each span of a range a chain of its own. */
export function startChains({ data, order, pause }: Work, { chains }: JoinList, first: number, last: number): void {
	for (const position of $range(first, last)) {
		pause?.();
		chains[position] = position;
		buffer.writef64(data, order[position] + Field.Scratch, position);
	}
}

export function startList({ order, spans, pause }: Work, joins: JoinList, first: number, last: number): void {
	if (joins.firsts.isEmpty()) joins.firsts = filledArray<number>(order.size(), NO_JOIN, pause);
	for (const position of $range(first, last)) {
		pause?.();
		joins.firsts[order[position] / spans.stride] = NO_JOIN;
	}
	[joins.others, joins.nexts, joins.room] = [[], [], SPARE_JOINS];
}

export function chainOf(data: buffer, { chains }: JoinList, span: Span): number {
	return findRoot(chains, read(data, span + Field.Scratch));
}

export function addJoin({ data, spans }: Work, joins: JoinList, from: Span, to: Span): void {
	const { chains, firsts, others, nexts, room } = joins;
	unite(chains, read(data, from + Field.Scratch), read(data, to + Field.Scratch));
	if (room === 0) return;
	const previous = firsts[from / spans.stride];
	firsts[from / spans.stride] = others.size();
	others.push(to);
	nexts.push(previous);
	joins.room = previous === NO_JOIN ? room + JOINS_PER_SPAN : room - 1;
}

/** Unites the spans of a range by the joins that stay within it. */
export function followJoins(
	work: Work,
	{ chains, firsts, others, nexts }: JoinList,
	first: number,
	last: number,
): void {
	const { data, order, pause } = work;
	const { stride } = work.spans;
	for (const position of $range(first, last)) {
		pause?.();
		let join = firsts[order[position] / stride];
		while (join !== NO_JOIN) {
			// A span outside the range may have anything in its scratch.
			const at = read(data, others[join] + Field.Scratch);
			if (at >= first && at <= last && order[at] === others[join]) unite(chains, position, at);
			join = nexts[join];
		}
	}
}
