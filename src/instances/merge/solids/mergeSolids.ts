// Merges parts along all three axes: blocks, to solids, to boxes on a lattice, to fewer boxes.
import { rejectArgument } from "../../../support/arguments";
import { numbersBelow, Pacer, Pause } from "../../../support/pacing";
import { PARTS } from "../../itemKinds";
import { Block } from "../blocks/blocks";
import { volumeOf } from "../cover/box";
import { findPatches } from "../cover/patches";
import { Ledger } from "../ledger";
import { createLattice } from "./lattice";
import { explainLeftovers } from "./reasons";
import { createCostOf, placeBoxes } from "./replacements";
import { findSolids } from "./solids";

/** Roughly how often each stage pauses for one part. */
const READING_PAUSES = 32;
const MERGING_PAUSES = 600;

function readBlocks(parts: readonly BasePart[], ledger: Ledger, pause: Pause): Block[] {
	const blocks = new Array<Block>();
	for (const index of $range(0, parts.size() - 1)) {
		pause?.();
		const part = parts[index];
		if (!PARTS.accepts(part)) rejectArgument("planMerge", `source[${index + 1}]`, part, PARTS.expected);
		const block = ledger.enter(part) ? ledger.blockOf(part) : undefined;
		if (block !== undefined) blocks.push(block);
	}
	return blocks;
}

function pick<T extends defined>(items: T[], numbers: number[], pause: Pause): T[] {
	return numbers.map((number) => {
		pause?.();
		return items[number];
	});
}

function mergeSolid(solid: Block[], ledger: Ledger, pause: Pause): void {
	const lattice = createLattice(solid, pause);
	const usable = numbersBelow(solid.size(), pause).filter((index) => volumeOf(lattice.boxes[index]) > 0);
	if (usable.size() < 2) return;
	const [blocks, boxes] = [pick(solid, usable, pause), pick(lattice.boxes, usable, pause)];
	const rules = { costOf: createCostOf(lattice, boxes, pause), keepsLayers: solid[0].look.isTranslucent, pause };
	for (const patch of findPatches(boxes, rules)) {
		const [members, oldBoxes] = [pick(blocks, patch.members, pause), pick(boxes, patch.members, pause)];
		const [replacements, heirs] = placeBoxes(lattice, members, oldBoxes, patch.boxes, pause);
		ledger.merge(members, replacements, heirs);
	}
}

export function mergeSolids(parts: readonly BasePart[], ledger: Ledger, { pause, beginStage }: Pacer): void {
	beginStage(0.5, parts.size() * READING_PAUSES);
	const blocks = readBlocks(parts, ledger, pause);

	beginStage(1, blocks.size() * MERGING_PAUSES);
	for (const solid of findSolids(blocks, pause)) mergeSolid(solid, ledger, pause);
	explainLeftovers(blocks, ledger, pause);
}
