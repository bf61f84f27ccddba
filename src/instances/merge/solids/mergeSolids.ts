// Merges parts along all three axes: blocks, to solids, to boxes on a lattice, to fewer boxes.
import { rejectArgument } from "../../../support/arguments";
import { filledArray, Pacer, Pause } from "../../../support/pacing";
import { PARTS } from "../../itemKinds";
import { Block } from "../blocks/blocks";
import { Box, volumeOf } from "../cover/box";
import { createBoxIndex, searchBoxes } from "../cover/boxIndex";
import { findPatches } from "../cover/patches";
import { Ledger } from "../ledger";
import { createLattice } from "./lattice";
import { explainLeftovers } from "./reasons";
import { createCostOf, placeBoxes } from "./replacements";
import { findSolids } from "./solids";

/** Roughly how often each stage pauses for one part. */
const READING_PAUSES = 32;
const MERGING_PAUSES = 600;

/** Where translucent parts lie deeper than this, the rest are left alone. */
const MOST_LAYERS = 8;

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

/**
 * The numbers of the boxes that may be merged with each other. Two translucent parts are darker than one,
 * so those are dealt into layers within which none overlap.
 */
function findLayers(boxes: Box[], isTranslucent: boolean, pause: Pause): number[][] {
	const index = isTranslucent ? createBoxIndex(boxes, pause) : undefined;
	const layers = new Array<number[]>();
	const layerOf = filledArray(boxes.size(), -1, pause);
	boxes.forEach((box, own) => {
		pause?.();
		if (volumeOf(box) === 0) return;
		let [layer, overlapped] = [0, 0];
		if (index !== undefined) {
			const isTaken = new Set<number>();
			const isHeap = searchBoxes(index, box, 0, (other) => {
				pause?.();
				isTaken.add(layerOf[other]);
				return ++overlapped > 64 * MOST_LAYERS;
			});
			while (isTaken.has(layer)) layer++;
			if (isHeap || layer >= MOST_LAYERS) return;
		}
		layerOf[own] = layer;
		(layers[layer] ??= []).push(own);
	});
	return layers;
}

function pick<T extends defined>(items: T[], numbers: number[], pause: Pause): T[] {
	return numbers.map((number) => {
		pause?.();
		return items[number];
	});
}

function mergeSolid(solid: Block[], ledger: Ledger, pause: Pause): void {
	const lattice = createLattice(solid, pause);
	for (const layer of findLayers(lattice.boxes, solid[0].look.isTranslucent, pause)) {
		const [blocks, boxes] = [pick(solid, layer, pause), pick(lattice.boxes, layer, pause)];
		for (const patch of findPatches(boxes, createCostOf(lattice, boxes, pause), pause)) {
			const [members, oldBoxes] = [pick(blocks, patch.members, pause), pick(boxes, patch.members, pause)];
			const [replacements, heirs] = placeBoxes(lattice, members, oldBoxes, patch.boxes, pause);
			ledger.merge(members, replacements, heirs);
		}
	}
}

export function mergeSolids(parts: readonly BasePart[], ledger: Ledger, { pause, beginStage }: Pacer): void {
	beginStage(0.5, parts.size() * READING_PAUSES);
	const blocks = readBlocks(parts, ledger, pause);

	beginStage(1, blocks.size() * MERGING_PAUSES);
	for (const solid of findSolids(blocks, pause)) mergeSolid(solid, ledger, pause);
	explainLeftovers(blocks, ledger, pause);
}
