//!native
//!optimize 2
// Turns a caller's list into spans, whatever its kind of item.
import { rejectArgument } from "../../support/arguments";
import { Pause } from "../../support/pacing";
import { createPagedMap } from "../../support/pagedMap";
import { Settings } from "../options";
import { Skipped, SkipReason } from "../types";
import { Field, Spans, Stride } from "./spans";

/** About as many segments as the processor's nearest cache holds. */
const BATCH_SIZE = 64;

/** What a grouping function needs to know about its items. */
export interface ItemKind<T> {
	/** Completes "expected ...". */
	readonly expected: string;
	readonly accepts: (value: unknown) => boolean;
	/** Adds an item's spans, or returns why it has none. `blame` throws for a field of the wrong type. */
	readonly addSpans: (
		spans: Spans,
		item: T,
		place: number,
		settings: Settings,
		blame: Blame,
	) => SkipReason | undefined;
	/** Touches a batch of items just before they are read. See prefetch.ts. */
	readonly prefetch?: (items: readonly T[], first: number, last: number) => void;
	readonly stride: Stride;
	/** Roughly the share of a grouping's time that goes into reading. */
	readonly readingShare: number;
}

export type Blame = (field: string, value: unknown, expected: string) => never;

/** Adds the spans of one of `spans.items`, with its `splitBy` key, or returns why it has none. */
export function readItem<T extends defined>(
	kind: ItemKind<T>,
	spans: Spans<T>,
	place: number,
	settings: Settings<T>,
	blame: Blame,
): SkipReason | undefined {
	const item = spans.items[place];
	const reason = kind.addSpans(spans, item, place, settings, blame);
	if (reason === undefined && settings.splitBy !== undefined) spans.keys.set(place, settings.splitBy(item));
	return reason;
}

/** Keeps the spans of each item's first listing. Square blocks need this early, or a repeat would add to their claims. */
function dropRepeatedItems(spans: Spans): void {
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

/** Adds the spans of all of `spans.items`, and returns the items that have none. */
export function readItems<T extends defined>(
	caller: string,
	argument: string,
	spans: Spans<T>,
	kind: ItemKind<T>,
	settings: Settings<T>,
	pause: Pause,
): Skipped<T>[] {
	const { filter, splitBy } = settings;
	const { accepts, addSpans, prefetch } = kind;
	const { items } = spans;
	// The caller's functions are asked about each item once. And during a yield an Instance may move.
	const mayRepeat =
		filter === undefined && splitBy === undefined && (pause === undefined || kind.stride === Stride.Segment);
	spans.mayRepeat = mayRepeat;
	const seen = createPagedMap<T, true>(items.size(), settings);
	const isNew = (item: T): boolean => seen.get(item) === undefined && seen.add(item, true);
	const skipped = new Array<Skipped<T>>();
	let place = 0;
	const blame: Blame = (field, value, expected) =>
		rejectArgument(caller, `${argument}[${place + 1}]${field}`, value, expected);

	for (const first of $range(0, items.size() - 1, BATCH_SIZE)) {
		const last = math.min(first + BATCH_SIZE, items.size()) - 1;
		// The loop below says what is wrong with a bad item.
		if (prefetch !== undefined) pcall(prefetch, items, first, last);
		for (const index of $range(first, last)) {
			pause?.();
			place = index;
			const item = items[index];
			if (!accepts(item)) blame("", item, kind.expected);
			if (!mayRepeat && !isNew(item)) continue;
			if (filter !== undefined && !filter(item)) continue;
			// Without keys, `readItem` would only add a call for each item.
			const reason =
				splitBy === undefined
					? addSpans(spans, item, place, settings, blame)
					: readItem(kind, spans, place, settings, blame);
			if (reason !== undefined && (!mayRepeat || isNew(item))) skipped.push({ item, reason });
		}
	}
	if (mayRepeat && spans.hasAlternatives) dropRepeatedItems(spans);
	return skipped;
}
