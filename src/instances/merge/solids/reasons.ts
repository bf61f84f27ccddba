//!native
//!optimize 2
// Says why a block is in no merge, by trying it with each of its neighbours.
import { Pause } from "../../../support/pacing";
import { dot } from "../blocks/axes";
import { Block, boundsOf } from "../blocks/blocks";
import { createBoxIndex, searchBoxes } from "../cover/boxIndex";
import { Ledger } from "../ledger";
import { countPieces, extendRun, startRun } from "../rows/run";
import { LeftAloneReason } from "../types";

/** Studs between neighbours. */
const REACH = 0.1;
/** A voxel has 26. In a heap, the rest go unasked. */
const MOST_NEIGHBOURS = 32;

const WORLD_AXES = [
	{ x: 1, y: 0, z: 0 },
	{ x: 0, y: 1, z: 0 },
	{ x: 0, y: 0, z: 1 },
];

/** From the least telling. Any other reason names something to change, and ends the search. */
const VAGUE: LeftAloneReason[] = ["nothing to merge with", "different cross-section", "out of line", "a gap"];

/** The block's own axis along which the other one lies farthest out. */
function axisToward(block: Block, other: Block): number {
	const { axes } = block;
	const bounds = boundsOf(other, axes, 0);
	const shares = axes.map((own, axis) => {
		const distance = math.abs(dot(other, own) - dot(block, own));
		return distance / (own.size + bounds[3 + axis] - bounds[axis]);
	});
	return shares.indexOf(math.max(shares[0], shares[1], shares[2]));
}

function whyApart(block: Block, other: Block): LeftAloneReason {
	const axis = axisToward(block, other);
	const run = startRun(block, axis, block.axes[axis]);
	// A neighbour that fits has gone into another box.
	return extendRun(run, other) ?? (countPieces(run) > 1 ? "too long" : "nothing to merge with");
}

export function explainLeftovers(blocks: Block[], ledger: Ledger, pause: Pause): void {
	const leftovers = new Array<number>();
	blocks.forEach((block, own) => {
		pause?.();
		if (!ledger.isMerged(block)) leftovers.push(own);
	});
	if (leftovers.isEmpty()) return;
	const bounds = blocks.map((block) => {
		pause?.();
		return boundsOf(block, WORLD_AXES, 0);
	});
	const index = createBoxIndex(bounds, pause);

	for (const own of leftovers) {
		let [best, asked] = [VAGUE[0], 0];
		searchBoxes(index, bounds[own], REACH, (other) => {
			pause?.();
			if (other === own) return false;
			const reason = whyApart(blocks[own], blocks[other]);
			const isTelling = !VAGUE.includes(reason);
			if (isTelling || VAGUE.indexOf(reason) > VAGUE.indexOf(best)) best = reason;
			return isTelling || ++asked === MOST_NEIGHBOURS;
		});
		ledger.leaveAlone(blocks[own], best);
	}
}
