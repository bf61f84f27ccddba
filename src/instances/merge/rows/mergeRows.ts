// Merges parts along the walls that they were grouped into: groups, to rows, to runs.
import { WallGroup } from "../../../grouping/types";
import { Pacer, Pause } from "../../../support/pacing";
import { Item } from "../../items";
import { Block } from "../blocks/blocks";
import { Ledger } from "../ledger";
import { joinRows, readRows, Row } from "./rows";
import { countPieces, placePieces } from "./run";
import { sweepRow, whyAlone } from "./sweep";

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

function mergeRow(row: Row, ledger: Ledger, pause: Pause): void {
	// Joined rows can hold a block along two of its axes.
	const blocks = new Set<Block>();
	const bars = row.bars.filter(({ block }) => {
		pause?.();
		const isFree = !ledger.isMerged(block) && !blocks.has(block);
		blocks.add(block);
		return isFree;
	});
	const inCompany = new Set<Block>();
	for (const run of sweepRow(bars, row.forward, pause)) {
		pause?.();
		if (run.blocks.size() === 1) continue;
		for (const block of run.blocks) {
			pause?.();
			inCompany.add(block);
			ledger.leaveAlone(block, "too long");
		}
		if (countPieces(run) < run.blocks.size()) ledger.merge(run.blocks, placePieces(run));
	}
	bars.forEach(({ block }, index) => {
		pause?.();
		if (!inCompany.has(block)) ledger.leaveAlone(block, whyAlone(bars, index, row.forward));
	});
}

export function mergeRows(groups: WallGroup<Item>[], ledger: Ledger, { pause, beginStage }: Pacer): void {
	const memberCount = countMembers(groups, pause);
	beginStage(0.85, memberCount * READING_PAUSES);
	const rows = readRows(groups, ledger, pause);

	beginStage(1, memberCount * SWEEPING_PAUSES);
	for (const row of joinRows(rows, pause)) mergeRow(row, ledger, pause);
}
