//!native
//!optimize 2
// Sorts blocks into solids. A solid's blocks hang together, are turned alike, and could each stand in for any other.
import { Pause } from "../../../support/pacing";
import { forEachEqualKey, sortByKey } from "../../../support/sorting";
import { dot, greatestSlack, PROBES, turnKey, turnSlack } from "../blocks/axes";
import { Block, boundsOf, isTurnedLike, longestSide } from "../blocks/blocks";
import { facingKey } from "../blocks/facing";
import { findClusters } from "../cover/boxIndex";

/** Radians. Blocks that are turned against each other by more than this are never in one solid. */
const WIDEST_TURN = 2.5e-4;
/** Blocks within that turn have their keys in neighbouring cells of this size. */
const KEY_CELL = 4 * WIDEST_TURN;

/** The lists keep the order of `blocks`. */
function splitBy(blocks: Block[], keyOf: (block: Block) => defined, pause: Pause): Block[][] {
	const lists = new Array<Block[]>();
	const byKey = new Map<defined, Block[]>();
	for (const block of blocks) {
		pause?.();
		const key = keyOf(block);
		if (!byKey.has(key)) {
			byKey.set(key, []);
			lists.push(byKey.get(key)!);
		}
		byKey.get(key)!.push(block);
	}
	return lists;
}

/** Longest first, as those show best how all are turned. Then by place, so that the caller's order makes no difference. */
function sortBlocks(blocks: Block[], pause: Pause): Block[] {
	const keys = blocks.map((block) => {
		pause?.();
		return -longestSide(block);
	});
	forEachEqualKey(blocks, keys, 0, blocks.size() - 1, pause, (first, last) => {
		for (const position of $range(first, last)) {
			pause?.();
			const block = blocks[position];
			// Any number will do that depends on all of the block's place, turn and size.
			let key = dot(block, PROBES[0]);
			for (const axis of block.axes) key += ((key % 1) + axis.size) * dot(axis, PROBES[1]) * 1e-3;
			keys[position] = key;
		}
		sortByKey(blocks, keys, first, last, pause);
	});
	return blocks;
}

/** Splits into lists that are each turned roughly as their first block is. */
function splitByTurn(blocks: Block[], pause: Pause): Block[][] {
	const leadersByCell = new Map<number, Block[]>();
	const rowLength = math.ceil(2 / KEY_CELL);

	function leaderOf(block: Block): Block {
		const [a, b] = [turnKey(block.axes, PROBES[0]), turnKey(block.axes, PROBES[1])];
		const cell = a.idiv(KEY_CELL) * rowLength + b.idiv(KEY_CELL);
		for (const row of $range(-1, 1)) {
			for (const near of $range(cell + row * rowLength - 1, cell + row * rowLength + 1)) {
				const leader = leadersByCell.get(near)?.find((other) => isTurnedLike(block, other.axes, WIDEST_TURN));
				if (leader !== undefined) return leader;
			}
		}
		if (!leadersByCell.has(cell)) leadersByCell.set(cell, []);
		leadersByCell.get(cell)!.push(block);
		return block;
	}
	return splitBy(blocks, leaderOf, pause);
}

function splitByFacing(blocks: Block[], pause: Pause): Block[][] {
	return splitBy(blocks, (block) => facingKey(block, blocks[0].axes), pause);
}

function splitByContact(blocks: Block[], pause: Pause): Block[][] {
	const [{ axes }] = blocks;
	const bounds = blocks.map((block) => {
		pause?.();
		return boundsOf(block, axes, greatestSlack(axes, block) + WIDEST_TURN * longestSide(block));
	});
	return findClusters(blocks, bounds, 0, pause);
}

/** Splits into lists whose blocks can take the first one's turn without moving a face. */
function splitByExactTurn(blocks: Block[], pause: Pause): Block[][] {
	const leaders = new Array<Block>();
	function leaderOf(block: Block): Block {
		const within = turnSlack(longestSide(block));
		return leaders.find((leader) => isTurnedLike(block, leader.axes, within)) ?? leaders[leaders.push(block) - 1];
	}
	return splitBy(blocks, leaderOf, pause);
}

const SPLITS: ((blocks: Block[], pause: Pause) => Block[][])[] = [
	(blocks, pause) => splitBy(blocks, (block) => block.parent, pause),
	(blocks, pause) => splitBy(blocks, (block) => block.look, pause),
	(blocks, pause) => splitByTurn(sortBlocks(blocks, pause), pause),
	splitByFacing,
	splitByContact,
	splitByExactTurn,
];

/** Each solid has two blocks or more, the longest first. */
export function findSolids(blocks: Block[], pause: Pause): Block[][] {
	let solids = [blocks];
	for (const split of SPLITS) {
		const finer = new Array<Block[]>();
		for (const solid of solids) for (const list of split(solid, pause)) if (list.size() > 1) finer.push(list);
		solids = finer;
	}
	return solids;
}
