import { Grouping, WallGroup } from "../../grouping/types";
import { listGroups } from "../../grouping/groupList";
import { checkOptions } from "../../support/arguments";
import { createPacer, PACING_RULES, PacingOptions, Pause } from "../../support/pacing";
import { Block } from "./blocks";
import { Item, joinRows, Ledger, readRows, Row } from "./rows";
import { countPieces, placePieces, Run } from "./run";
import { sweepRow, whyAlone } from "./sweep";
import { LeftAlone, Merge, MergePlan } from "./types";

/** Roughly how often each stage pauses for one member. */
const READING_PAUSES = 32;
const SWEEPING_PAUSES = 12;

function countMembers(groups: WallGroup<Item>[], pause: Pause): number {
	let count = 0;
	for (const group of groups) {
		pause?.();
		if (typeIs(group, "table") && typeIs(group.members, "table")) count += group.members.size();
	}
	return count;
}

function describeMerge(run: Run, pause: Pause): Merge {
	const parent = run.blocks[0].parent;
	const merge: Merge = { parent, parts: [], attachments: [], replacements: placePieces(run), snapshots: [] };
	for (const { part, snapshot, attachments } of run.blocks) {
		pause?.();
		merge.parts.push(part);
		merge.snapshots.push(snapshot);
		for (const attachment of attachments) merge.attachments.push(attachment);
	}
	return merge;
}

/** Adds the row's merges. A merged part loses its reason, which also keeps it out of later rows. */
function mergeRow(row: Row, { reasons }: Ledger, merges: Merge[], pause: Pause): void {
	// Joined rows can hold a block along two of its axes.
	const blocks = new Set<Block>();
	const bars = row.bars.filter(({ block }) => {
		pause?.();
		const isFree = reasons.has(block.part) && !blocks.has(block);
		blocks.add(block);
		return isFree;
	});
	const inCompany = new Set<Item>();
	for (const run of sweepRow(bars, row.forward, pause)) {
		pause?.();
		if (run.blocks.size() === 1) continue;
		const savesParts = countPieces(run) < run.blocks.size();
		if (savesParts) merges.push(describeMerge(run, pause));
		for (const { part } of run.blocks) {
			pause?.();
			inCompany.add(part);
			if (savesParts) reasons.delete(part);
			else reasons.set(part, "too long");
		}
	}
	bars.forEach(({ block }, index) => {
		pause?.();
		if (!inCompany.has(block.part)) reasons.set(block.part, whyAlone(bars, index, row.forward));
	});
}

function summarize(merges: Merge[], { items, reasons }: Ledger, pause: Pause): MergePlan {
	const leftAlone = new Array<LeftAlone>();
	for (const item of items) {
		pause?.();
		const reason = reasons.get(item);
		if (reason !== undefined) leftAlone.push({ item, reason });
	}
	let partsSaved = 0;
	for (const { parts, replacements } of merges) {
		pause?.();
		partsSaved += parts.size() - replacements.size();
	}
	return { merges, leftAlone, partsSaved };
}

/**
 * Works out which runs of parts could be replaced by fewer parts, and why the others could not. It changes nothing.
 *
 * @example
 * local plan = WallGroups.planMerge(WallGroups.groupParts(workspace.Castle))
 * print(plan.partsSaved)
 *
 * @remarks It cannot see what scripts hold: a variable, a `Touched` connection or a look-up by name.
 */
export function planMerge<T extends BasePart | Attachment>(
	groups: readonly WallGroup<T>[] | Grouping<T>,
	options?: PacingOptions,
): MergePlan {
	const list = listGroups("planMerge", groups);
	const { pause, beginStage, finish } = createPacer(checkOptions("planMerge", options, PACING_RULES));
	const memberCount = countMembers(list, pause);
	const ledger: Ledger = { items: [], reasons: new Map() };

	beginStage(0.85, memberCount * READING_PAUSES);
	const rows = readRows(list, ledger, pause);

	beginStage(1, memberCount * SWEEPING_PAUSES);
	const merges = new Array<Merge>();
	for (const row of joinRows(rows, pause)) mergeRow(row, ledger, merges, pause);
	const plan = summarize(merges, ledger, pause);
	finish();
	return plan;
}
