//!native
//!optimize 2
// The joins that a search has found. They are kept so that the pieces of a cut chain need not be searched again.
import { DisjointSets, findRoot, unite } from "../../support/disjointSets";
import { filledArray } from "../../support/pacing";
import { Field, Span } from "../spans/spans";
import { Work } from "../work";

const read = buffer.readf64;

/** Copies have as many links as pairs. Past this many for each span that has any, searching again is cheaper. */
const LINKS_PER_SPAN = 12;
const SPARE_LINKS = 256;
const NO_LINK = -1;

export interface Links {
	/** The chains so far, by position in `Work.order`. Each span's position is in its `Field.Scratch`. */
	readonly chains: DisjointSets;
	/** By a span's number: the first of its links. */
	firsts: number[];
	/** By link: the span that it leads to, and the next link from the same span. */
	others: Span[];
	nexts: number[];
	/** How many more links may be listed. While it is above 0, the list has every join that was found. */
	room: number;
}

/** `chains` is scratch, with room for every position. */
export function createLinks(chains: DisjointSets): Links {
	return { chains, firsts: [], others: [], nexts: [], room: 0 };
}

/** Makes each span of a range a chain of its own. */
export function startChains({ data, order, pause }: Work, { chains }: Links, first: number, last: number): void {
	for (const position of $range(first, last)) {
		pause?.();
		chains[position] = position;
		buffer.writef64(data, order[position] + Field.Scratch, position);
	}
}

export function startList({ order, spans, pause }: Work, links: Links, first: number, last: number): void {
	if (links.firsts.isEmpty()) links.firsts = filledArray<number>(order.size(), NO_LINK, pause);
	for (const position of $range(first, last)) {
		pause?.();
		links.firsts[order[position] / spans.stride] = NO_LINK;
	}
	[links.others, links.nexts, links.room] = [[], [], SPARE_LINKS];
}

export function chainOf(data: buffer, { chains }: Links, span: Span): number {
	return findRoot(chains, read(data, span + Field.Scratch));
}

export function addLink({ data, spans }: Work, links: Links, from: Span, to: Span): void {
	const { chains, firsts, others, nexts, room } = links;
	unite(chains, read(data, from + Field.Scratch), read(data, to + Field.Scratch));
	if (room === 0) return;
	const previous = firsts[from / spans.stride];
	firsts[from / spans.stride] = others.size();
	others.push(to);
	nexts.push(previous);
	links.room = previous === NO_LINK ? room + LINKS_PER_SPAN : room - 1;
}

/** Unites the spans of a range by the links that stay within it. */
export function followLinks(work: Work, { chains, firsts, others, nexts }: Links, first: number, last: number): void {
	const { data, order, pause } = work;
	const { stride } = work.spans;
	for (const position of $range(first, last)) {
		pause?.();
		let link = firsts[order[position] / stride];
		while (link !== NO_LINK) {
			// A span outside the range may have anything in its scratch.
			const at = read(data, others[link] + Field.Scratch);
			if (at >= first && at <= last && order[at] === others[link]) unite(chains, position, at);
			link = nexts[link];
		}
	}
}
