// Turns groups into rows: the blocks that may be merged with each other, and the way they run.
import { WallGroup } from "../../../grouping/types";
import { checkArray, rejectArgument } from "../../../support/arguments";
import { createSets, findRoot, unite } from "../../../support/disjointSets";
import { Pause } from "../../../support/pacing";
import { sortByKey } from "../../../support/sorting";
import { isPartOrAttachment, Item, partOf } from "../../items";
import { nearestAxis, Triple } from "../blocks/axes";
import { Block } from "../blocks/blocks";
import { Ledger } from "../ledger";

/** A block, and the number of its own axis that a group follows. */
export interface Bar {
	readonly block: Block;
	readonly axis: number;
}

export interface Row {
	readonly bars: Bar[];
	readonly forward: Triple;
}

/** Each member's part, once. A member that has lost its part stands for itself. */
function partsOf(group: WallGroup<Item>, argument: string, pause: Pause): Item[] {
	if (!typeIs(group, "table") || !typeIs(group.direction, "Vector3")) {
		rejectArgument("planMerge", argument, group, "a WallGroup, as from groupParts or groupAttachments");
	}
	const members = checkArray("planMerge", `${argument}.members`, group.members, "an array");
	const parts = new Array<Item>();
	const seen = new Set<Item>();
	members.forEach((member, index) => {
		pause?.();
		if (!isPartOrAttachment(member)) {
			rejectArgument("planMerge", `${argument}.members[${index + 1}]`, member, "a BasePart or an Attachment");
		}
		const part = partOf(member) ?? member;
		if (!seen.has(part)) parts.push(part);
		seen.add(part);
	});
	return parts;
}

/** One row for each group that has something to merge. */
export function readRows(groups: readonly WallGroup<Item>[], ledger: Ledger, pause: Pause): Row[] {
	const rows = new Array<Row>();
	groups.forEach((group, index) => {
		pause?.();
		const parts = partsOf(group, `groups[${index + 1}]`, pause);
		const { X, Y, Z } = group.direction;
		const row: Row = { bars: [], forward: { x: X, y: Y, z: Z } };
		for (const part of parts) {
			pause?.();
			ledger.enter(part);
			// Most parts of a real place stand alone, and need not be read.
			const block = parts.size() > 1 ? ledger.blockOf(part) : undefined;
			if (block !== undefined) row.bars.push({ block, axis: nearestAxis(block.axes, row.forward) });
		}
		if (row.bars.size() > 1) rows.push(row);
	});
	return rows;
}

/**
 * Joins rows that follow the same axis of one block, as those on the two faces of a wall do.
 * The result has the largest rows first, so that they get the blocks at which two rows cross.
 */
export function joinRows(rows: Row[], pause: Pause): Row[] {
	const sets = createSets(rows.size(), pause);
	const firstRowByAxis = [new Map<Block, number>(), new Map<Block, number>(), new Map<Block, number>()];
	rows.forEach(({ bars }, index) => {
		for (const { block, axis } of bars) {
			pause?.();
			const earlier = firstRowByAxis[axis].get(block);
			if (earlier === undefined) firstRowByAxis[axis].set(block, index);
			else unite(sets, earlier, index);
		}
	});

	const joined = new Array<Row>();
	const joinedByRoot = new Map<number, Row>();
	rows.forEach(({ bars, forward }, index) => {
		const root = findRoot(sets, index);
		if (root === index) joinedByRoot.set(root, { bars: [], forward });
		const row = joinedByRoot.get(root)!;
		if (root === index) joined.push(row);
		for (const bar of bars) {
			pause?.();
			if (firstRowByAxis[bar.axis].get(bar.block) === index) row.bars.push(bar);
		}
	});

	// The fraction keeps rows of one size in their order.
	const keys = joined.map(({ bars }, index) => index / joined.size() - bars.size());
	sortByKey(joined, keys, 0, joined.size() - 1, pause);
	return joined;
}
