//!native
//!optimize 2
// The core that every grouping function shares: items to spans, spans to runs, runs to groups.
import { rejectArgument, throwAtCaller } from "../support/arguments";
import { createFirstSightTest } from "../support/firstSight";
import { createPacer, filledArray, Pause } from "../support/pacing";
import { Settings } from "./options";
import { chooseSpans, forEachRun } from "./runs";
import { createSpans, Spans } from "./spans";
import { Grouping, Skipped, SkipReason, WallGroup } from "./types";
import { buildGroup } from "./wallGroup";
import { createWork } from "./work";

const MAX_ITEMS = 2_000_000;

/** Roughly how many times the search and the building of groups pause for each span. */
const PAUSES_PER_SPAN = 22;

/** What a grouping function needs to know about its items. */
export interface ItemKind<T> {
	/** Completes "expected ...". */
	readonly expected: string;
	readonly accepts: (value: unknown) => boolean;
	/** A number that tells most items apart, if one can be had cheaply. See `createFirstSightTest`. */
	readonly hintOf?: (item: T) => number;
	/** Adds an item's spans, or returns why it has none. `blame` throws for a field of the wrong type. */
	readonly addSpans: (spans: Spans<T>, item: T, settings: Settings, blame: Blame) => SkipReason | undefined;
	readonly hasParts: boolean;
	/** Roughly the share of a grouping's time that goes into reading. */
	readonly readingShare: number;
}

export type Blame = (field: string, value: unknown, expected: string) => never;

/** Adds an item's spans with their `splitBy` key, or returns why it has none. */
export function readItem<T extends defined>(
	kind: ItemKind<T>,
	spans: Spans<T>,
	item: T,
	settings: Settings<T>,
	blame: Blame,
): SkipReason | undefined {
	const firstSpan = spans.count;
	const reason = kind.addSpans(spans, item, settings, blame);
	if (reason === undefined && settings.splitBy !== undefined) {
		const key = settings.splitBy(item);
		for (const span of $range(firstSpan, spans.count - 1)) spans.keys.set(span, key);
	}
	return reason;
}

function readItems<T extends defined>(
	caller: string,
	argument: string,
	items: readonly T[],
	kind: ItemKind<T>,
	settings: Settings<T>,
	pause: Pause,
): LuaTuple<[Spans<T>, Skipped<T>[]]> {
	const spans = createSpans<T>(items.size(), kind.hasParts ? items.size() : 0);
	const skipped = new Array<Skipped<T>>();

	const { filter, splitBy } = settings;
	const { accepts, hintOf, addSpans } = kind;
	const seen = new Set<T>();
	const isFirstSight = pause && hintOf && createFirstSightTest(items.size(), hintOf, pause);
	let place = 0;
	const blame: Blame = (field, value, expected) =>
		rejectArgument(caller, `${argument}[${place}]${field}`, value, expected);

	for (const item of items) {
		pause?.();
		place++;
		if (!accepts(item)) blame("", item, kind.expected);
		if (isFirstSight === undefined) {
			if (seen.has(item)) continue;
			seen.add(item);
		} else if (!isFirstSight(item)) continue;
		if (filter !== undefined && !filter(item)) continue;
		const reason =
			splitBy === undefined
				? addSpans(spans, item, settings, blame)
				: readItem(kind, spans, item, settings, blame);
		if (reason !== undefined) skipped.push({ item, reason });
	}
	return $tuple(spans, skipped);
}

/** Groups come in the order of their earliest spans. */
export function groupSpans<T extends defined>(spans: Spans<T>, settings: Settings, pause: Pause): WallGroup<T>[] {
	const work = createWork(spans, settings, pause);
	const { order } = work;
	const byEarliestSpan = filledArray<WallGroup<T> | false>(spans.count, false, pause);
	forEachRun(work, chooseSpans(work), (first, last) => {
		let earliest = order[first];
		for (const position of $range(first + 1, last)) {
			pause?.();
			if (order[position] < earliest) earliest = order[position];
		}
		byEarliestSpan[earliest] = buildGroup(work, first, last) as WallGroup<T>;
	});

	const groups = new Array<WallGroup<T>>();
	for (const group of byEarliestSpan) {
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
): Grouping<T> {
	checkItemCount(caller, argument, items.size(), MAX_ITEMS);
	const { pause, beginStage, finish } = createPacer(settings);
	beginStage(kind.readingShare, items.size());
	// The caller's list may change during a yield.
	const [spans, skipped] = readItems(caller, argument, pause ? table.clone(items) : items, kind, settings, pause);
	beginStage(1, spans.count * PAUSES_PER_SPAN);
	const groups = groupSpans(spans, settings, pause);
	finish();
	return createGrouping(groups, skipped);
}
