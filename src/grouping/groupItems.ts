//!native
//!optimize 2
// The core that every grouping function shares: items to spans, spans to runs, runs to groups.
import { rejectArgument, throwAtCaller } from "../support/arguments";
import { filledArray, Pacer, Pause } from "../support/pacing";
import { createPagedMap } from "../support/pagedMap";
import { Settings } from "./options";
import { dropRepeatedItems } from "./repeats";
import { chooseSpans, forEachRun } from "./runs";
import { countSpans, createSpans, Spans, Stride } from "./spans";
import { Grouping, Skipped, SkipReason, WallGroup } from "./types";
import { buildGroup } from "./wallGroup";
import { createWork } from "./work";

const MAX_ITEMS = 2_000_000;
/** About as many segments as the processor's nearest cache holds. */
const BATCH_SIZE = 64;

/** Roughly how many times the search and the building of groups pause for each span. */
const PAUSES_PER_SPAN = 22;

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
	readonly prefetch?: (items: readonly T[], first: number, last: number) => unknown;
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

/** Adds the spans of all of `spans.items`, and returns the items that have none. */
function readItems<T extends defined>(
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

/** Groups come in the order of their earliest items. */
export function groupSpans<T extends defined>(spans: Spans<T>, settings: Settings, pause: Pause): WallGroup<T>[] {
	const work = createWork(spans, settings, pause);
	const byEarliestItem = filledArray<WallGroup<T> | false>(spans.items.size(), false, pause);
	let groupCount = 0;
	forEachRun(work, chooseSpans(work), (first, last) => {
		const [group, place] = buildGroup(work, first, last);
		byEarliestItem[place] = group as WallGroup<T>;
		groupCount++;
	});

	const groups = table.create<WallGroup<T>>(groupCount);
	for (const group of byEarliestItem) {
		pause?.();
		if (group !== false) groups.push(group);
	}
	return groups;
}

function createGrouping<T extends defined>(groups: WallGroup<T>[], skipped: Skipped<T>[]): Grouping<T> {
	// Most callers never look an item up, so the table for it is made on the first call.
	let groupByItem: Map<unknown, WallGroup<T>> | undefined;
	const allGroups = table.clone(groups);
	const grouping: Grouping<T> = {
		groups,
		skipped,
		// Luau callers may use a dot or a colon.
		groupOf: (first: unknown, second?: unknown) => {
			if (groupByItem === undefined) {
				groupByItem = new Map();
				for (const group of allGroups) for (const member of group.members) groupByItem.set(member, group);
			}
			return groupByItem.get(first === grouping ? second : first);
		},
	};
	return grouping;
}

export function checkItemCount(caller: string, argument: string, count: number, limit: number): void {
	if (count > limit) throwAtCaller(caller, `${argument} has ${count} items, expected at most ${limit}`);
}

/** `caller` and `argument` name the public function and its list, for errors. */
export function groupItems<T extends defined>(
	caller: string,
	argument: string,
	items: readonly T[],
	kind: ItemKind<T>,
	settings: Settings<T>,
	{ pause, beginStage, finish }: Pacer,
): Grouping<T> {
	checkItemCount(caller, argument, items.size(), MAX_ITEMS);
	// The caller's list may change during a yield, or in one of the caller's functions.
	const mayChange = pause !== undefined || settings.filter !== undefined || settings.splitBy !== undefined;
	const snapshot = mayChange ? table.clone(items) : items;

	beginStage(kind.readingShare, items.size());
	pause?.(true);
	const spans = createSpans(snapshot, kind.stride);
	const skipped = readItems(caller, argument, spans, kind, settings, pause);
	beginStage(1, countSpans(spans) * PAUSES_PER_SPAN);
	const groups = groupSpans(spans, settings, pause);
	finish();
	return createGrouping(groups, skipped);
}
