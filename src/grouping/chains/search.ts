//!native
//!optimize 2
// Finds the chains among spans that lie in no order, by linking the spans that join.
import { createSets, DisjointSets, findRoot, unite } from "../../support/disjointSets";
import { forEachEqualKey } from "../../support/sorting";
import { Field } from "../spans/spans";
import { Visit, Work } from "../work";
import { judge, Verdict } from "./joining";
import { linkThroughTree } from "./treeSearch";

const read = buffer.readf64;

/** For up to this many spans, comparing all pairs costs less than a tree. */
const FEW_SPANS = 12;

function linkAllPairs({ data, order, settings }: Work, chains: DisjointSets, first: number, last: number): void {
	for (const b of $range(1, last - first)) {
		for (const a of $range(b - 1, 0, -1)) {
			if (findRoot(chains, a) === findRoot(chains, b)) continue;
			if (judge(data, order[first + a], order[first + b], settings) === Verdict.Joined) unite(chains, a, b);
		}
	}
}

/**
 * Sorts the spans by heading, and tries each against the next, round the circle. That settles copies and fans, where
 * a tree has most to do. Returns whether it made one chain of them all.
 */
function linkByHeading(work: Work, chains: DisjointSets, first: number, last: number): boolean {
	const { data, order, keys, pause, settings } = work;
	for (const position of $range(first, last)) {
		pause?.();
		keys[position] = math.atan2(read(data, order[position] + Field.DZ), read(data, order[position] + Field.DX));
	}
	work.sort(first, last);
	let breaks = 0;
	for (const position of $range(first + 1, last)) {
		pause?.();
		if (judge(data, order[position - 1], order[position], settings) === Verdict.Joined) {
			unite(chains, position - first - 1, position - first);
			continue;
		}
		breaks++;
		// Most pairs fail, so this is no fan.
		if (breaks > FEW_SPANS + (position - first) / 2) return false;
	}
	return breaks === 0 || (breaks === 1 && judge(data, order[last], order[first], settings) === Verdict.Joined);
}

/** Visits each chain in a range of spans. In `chains`, a span is known by its position less `first`. */
export function searchChains(work: Work, first: number, last: number, visit: Visit): void {
	const { order, keys, pause } = work;
	const chains = createSets(last - first + 1, pause);
	if (last - first < FEW_SPANS) linkAllPairs(work, chains, first, last);
	else if (linkByHeading(work, chains, first, last)) return visit(first, last);
	else linkThroughTree(work, chains, first, last);

	for (const position of $range(first, last)) {
		pause?.();
		keys[position] = findRoot(chains, position - first);
	}
	// That leaves `forEachEqualKey`, whose own sort is slower, nothing to move.
	work.sort(first, last);
	forEachEqualKey(order, keys, first, last, pause, visit);
}
