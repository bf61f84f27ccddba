//!native
//!optimize 2
// The core that every grouping function shares: items to spans, spans to runs, runs to groups.
import { throwAtCaller } from "../support/arguments";
import { filledArray, Pacer, Pause } from "../support/pacing";
import { Builder } from "./groups/wallGroup";
import { Settings } from "./options";
import { chooseSpans, forEachRun } from "./runs/runs";
import { ItemKind, readItems } from "./spans/reading";
import { countSpans, createSpans, Spans } from "./spans/spans";
import { Grouping, Skipped, WallGroup } from "./types";
import { createWork } from "./work";

const MAX_ITEMS = 2_000_000;

/** Roughly how many times the search and the building of groups pause for each span. */
const PAUSES_PER_SPAN = 14;

/** What `build` made of each run, and the items that are in none. */
export interface Found<T, G> {
	readonly groups: G[];
	readonly skipped: Skipped<T>[];
}

/** Groups come in the order of their earliest items. */
export function groupSpans<T extends defined, G extends object>(
	spans: Spans<T>,
	settings: Settings,
	pause: Pause,
	build: Builder<T, G>,
): G[] {
	const work = createWork(spans, settings, pause);
	const byEarliestItem = filledArray<G | false>(spans.items.size(), false, pause);
	let groupCount = 0;
	forEachRun(work, chooseSpans(work), (first, last) => {
		const [group, place] = build(work, first, last);
		byEarliestItem[place] = group;
		groupCount++;
	});

	const groups = table.create<G>(groupCount);
	for (const group of byEarliestItem) {
		pause?.();
		if (group !== false) groups.push(group);
	}
	return groups;
}

export function createGrouping<T extends defined>({ groups, skipped }: Found<T, WallGroup<T>>): Grouping<T> {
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
export function groupItems<T extends defined, G extends object>(
	caller: string,
	argument: string,
	items: readonly T[],
	kind: ItemKind<T>,
	settings: Settings<T>,
	{ pause, beginStage, finish }: Pacer,
	build: Builder<T, G>,
): Found<T, G> {
	checkItemCount(caller, argument, items.size(), MAX_ITEMS);
	// The caller's list may change during a yield, or in one of the caller's functions.
	const mayChange = pause !== undefined || settings.filter !== undefined || settings.splitBy !== undefined;
	const snapshot = mayChange ? table.clone(items) : items;

	beginStage(kind.readingShare, items.size());
	pause?.(true);
	const spans = createSpans(snapshot, kind.stride);
	const skipped = readItems(caller, argument, spans, kind, settings, pause);
	beginStage(1, countSpans(spans) * PAUSES_PER_SPAN);
	const groups = groupSpans(spans, settings, pause, build);
	finish();
	return { groups, skipped };
}
