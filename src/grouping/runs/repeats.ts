//!native
//!optimize 2
// A Set of all the items costs a sixth of a grouping of segments, and overruns a frame budget each time it grows.
// But an item that is listed twice gives two equal spans, and those always end up in one chain.
import { itemOf } from "../spans/spans";
import { Work } from "../work";

/** Keeps the earliest span of each item in a range, and returns where the range then ends. */
export function dropRepeats({ spans, order, pause }: Work, first: number, last: number): number {
	const positionOf = new Map<defined, number>();
	let free = first;
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		const item = itemOf(spans, span);
		const kept = positionOf.get(item);
		if (kept === undefined) {
			positionOf.set(item, free);
			order[free] = span;
			free++;
		} else if (span < order[kept]) {
			order[kept] = span;
		}
	}
	return free - 1;
}
