//!native
//!optimize 2
// A Set of all the items costs a sixth of a grouping of segments, and overruns a frame budget each time it grows.
// But an item that is listed twice gives two equal spans, and those always end up in one chain.
import { Field, itemOf, Spans } from "../spans/spans";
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

/** Keeps the spans of each item's first listing. Square blocks need this early, or a repeat would add to their claims. */
export function dropRepeatedItems(spans: Spans): void {
	const { data, items, stride } = spans;
	const firstPlaces = new Map<defined, number>();
	let free = 0;
	for (const span of $range(0, spans.size - stride, stride)) {
		const place = buffer.readf64(data, span + Field.Place);
		if ((firstPlaces.get(items[place]) ?? place) !== place) continue;
		firstPlaces.set(items[place], place);
		buffer.copy(data, free, data, span, stride);
		free += stride;
	}
	spans.size = free;
	spans.mayRepeat = false;
}
