//!native
//!optimize 2
// Fills the space of some boxes with fewer boxes. The fewest is too hard to find, so each step keeps what it can improve.
import { createSets, DisjointSets, findRoot, unite } from "../../../support/disjointSets";
import { filledArray, numbersBelow } from "../../../support/pacing";
import { forEachEqualKey } from "../../../support/sorting";
import { Box, extentKey, Rules } from "./box";
import { createBoxIndex, findClusters, searchBoxes, sortAcross, TOUCHING } from "./boxIndex";
import { cutIntoCells, findOutline } from "./cells";
import { totalCost } from "./cover";
import { fuseBoxes } from "./fusing";
import { coverCells } from "./greedy";

// These keep the time in step with the number of boxes. A voxel never makes more than one cell.
const CELLS_PER_BOX = 48;
const SPARE_CELLS = 1000;
// Effort is the number of cells that the greedy merges may go through.
const EFFORT_PER_BOX = 78;
const SPARE_EFFORT = 20_000;
const MOST_OVERLAPS = 64;

/** Some of the given boxes, by number, and the fewer that fill the same space. */
export interface Patch {
	readonly members: number[];
	readonly boxes: Box[];
}

/** A box of the best answer so far. */
interface Piece {
	readonly box: Box;
	/** A given box whose patch it belongs to. */
	readonly member: number;
	/** How many given boxes it stands for. */
	readonly weight: number;
}

interface Work extends Rules {
	readonly patches: DisjointSets;
}

function boxesOf(pieces: Piece[], { pause }: Work): Box[] {
	return pieces.map(({ box }) => {
		pause?.();
		return box;
	});
}

function weightOf(pieces: Piece[]): number {
	return pieces.reduce((total, { weight }) => total + weight, 0);
}

/** Adds `boxes` to `result` in the place of `pieces`, which from then on can only be replaced together. */
function replace(pieces: Piece[], boxes: Box[], result: Piece[], { patches, pause }: Work): void {
	const [member, weight] = [pieces[0].member, weightOf(pieces) / boxes.size()];
	for (const piece of pieces) {
		pause?.();
		unite(patches, member, piece.member);
	}
	for (const box of boxes) {
		pause?.();
		result.push({ box, member, weight });
	}
}

/** Gives each piece to the box that `owners` names for it. */
function gather(pieces: Piece[], boxes: Box[], owners: number[], work: Work): Piece[] {
	const result = new Array<Piece>();
	const sorted = table.clone(pieces);
	forEachEqualKey(sorted, owners, 0, owners.size() - 1, work.pause, (first, last) => {
		if (first === last) result.push(sorted[first]);
		else replace(sorted.move(first, last, 0, []), [boxes[owners[first]]], result, work);
	});
	return result;
}

function fuse(pieces: Piece[], work: Work): Piece[] {
	const { boxes, owners } = fuseBoxes(boxesOf(pieces, work), work);
	return gather(pieces, boxes, owners, work);
}

/** Drops the pieces that lie within another. No two may be equal, as is so after fusing. */
function swallow(pieces: Piece[], work: Work): Piece[] {
	const boxes = boxesOf(pieces, work);
	const index = createBoxIndex(boxes, work.pause);
	const holders = boxes.map(([lowX, lowY, lowZ, highX, highY, highZ], own) => {
		work.pause?.();
		let holder = own;
		// What overlaps a box that is inside out reaches past both of its ends.
		searchBoxes(index, [highX, highY, highZ, lowX, lowY, lowZ], TOUCHING, (other) => (holder = other) !== own);
		return holder;
	});
	const outermost = numbersBelow(boxes.size(), work.pause).map((own) => findRoot(holders, own));
	return gather(pieces, boxes, outermost, work);
}

/** Boxes that fill the same space, whatever its seams were. None if no fewer can, and undefined if it is too intricate. */
function cutAnew(pieces: Piece[], work: Work): Box[] | undefined {
	const { pause } = work;
	const [boxes, weight] = [boxesOf(pieces, work), weightOf(pieces)];
	const mostCells = SPARE_CELLS + CELLS_PER_BOX * weight;
	const outline = findOutline(boxes, mostCells, pause);
	if (outline === undefined) return undefined;
	if (outline.fewestBoxes >= totalCost(boxes, work)) return [];
	const cells = cutIntoCells(outline, mostCells, pause);
	return cells && coverCells(cells, outline.fewestBoxes, SPARE_EFFORT + EFFORT_PER_BOX * weight, work);
}

/** Takes the new boxes wherever they are cheaper than the pieces that they overlap. */
function keepCheaper(pieces: Piece[], fresh: Box[], result: Piece[], work: Work): void {
	const { costOf, pause } = work;
	const all = fresh.move(0, fresh.size() - 1, pieces.size(), boxesOf(pieces, work));
	for (const region of findClusters(numbersBelow(all.size(), pause), all, 0, pause)) {
		const [old, boxes] = [new Array<Piece>(), new Array<Box>()];
		let saving = 0;
		for (const index of region) {
			pause?.();
			if (index < pieces.size()) old.push(pieces[index]);
			else boxes.push(all[index]);
			saving += index < pieces.size() ? costOf(all[index]) : -costOf(all[index]);
		}
		if (saving > 0) replace(old, boxes, result, work);
		else old.move(0, old.size() - 1, result.size(), result);
	}
}

function recut(pieces: Piece[], result: Piece[], work: Work): Piece[] {
	for (const cluster of findClusters(pieces, boxesOf(pieces, work), TOUCHING, work.pause)) {
		const count = cluster.size();
		const fresh = count > 1 ? cutAnew(cluster, work) : [];
		if (fresh === undefined) {
			const order = numbersBelow(cluster.size(), work.pause);
			sortAcross(boxesOf(cluster, work), order, table.clone(order), 0, count - 1, work.pause);
			const sorted = order.map((index) => cluster[index]);
			recut(sorted.move(0, count.idiv(2) - 1, 0, []), result, work);
			recut(sorted.move(count.idiv(2), count - 1, 0, []), result, work);
		} else if (fresh.isEmpty()) {
			cluster.move(0, count - 1, result.size(), result);
		} else {
			keepCheaper(cluster, fresh, result, work);
		}
	}
	return result;
}

/** Recuts each slab of one thickness by itself, so that a brick wall becomes one box whatever is stuck through it. */
function recutSlabs(pieces: Piece[], axis: number, work: Work): Piece[] {
	const result = new Array<Piece>();
	const keys = boxesOf(pieces, work).map((box) => extentKey(box, axis));
	forEachEqualKey(pieces, keys, 0, keys.size() - 1, work.pause, (first, last) => {
		if (first === last) result.push(pieces[first]);
		else recut(pieces.move(first, last, 0, []), result, work);
	});
	return result;
}

function recutAll(pieces: Piece[], result: Piece[], work: Work): Piece[] {
	for (const axis of $range(0, 2)) pieces = recutSlabs(pieces, axis, work);
	return recut(pieces, result, work);
}

/** Deals the pieces into layers within which none overlap, and recuts each. Those in a deep heap stay as they are. */
function recutLayers(pieces: Piece[], work: Work): Piece[] {
	const boxes = boxesOf(pieces, work);
	const index = createBoxIndex(boxes, work.pause);
	const layerOf = filledArray(boxes.size(), -1, work.pause);
	const [layers, result] = [new Array<Piece[]>(), new Array<Piece>()];
	pieces.forEach((piece, own) => {
		const taken = new Array<number>();
		const isInHeap = searchBoxes(index, piece.box, 0, (other) => {
			work.pause?.();
			return taken.push(layerOf[other]) > MOST_OVERLAPS;
		});
		if (isInHeap) return result.push(piece);
		while (layerOf[own] < 0 || taken.includes(layerOf[own])) layerOf[own]++;
		(layers[layerOf[own]] ??= []).push(piece);
	});
	for (const layer of layers) recutAll(layer, result, work);
	return result;
}

function listPatches(count: number, pieces: Piece[], work: Work): Patch[] {
	const { patches, pause } = work;
	const list = new Array<Patch>();
	const byRoot = new Map<number, Patch>();
	for (const member of $range(0, count - 1)) {
		pause?.();
		const root = findRoot(patches, member);
		if (root === member) {
			byRoot.set(root, { members: [], boxes: [] });
			list.push(byRoot.get(root)!);
		}
		byRoot.get(root)!.members.push(member);
	}
	for (const { member, box } of pieces) {
		pause?.();
		byRoot.get(findRoot(patches, member))!.boxes.push(box);
	}
	return list.filter(({ members, boxes }) => totalCost(boxes, work) < members.size());
}

/** Each patch stands by itself, and saves a part. New boxes share volume only where the given ones did. */
export function findPatches(boxes: Box[], rules: Rules): Patch[] {
	const work: Work = { ...rules, patches: createSets(boxes.size(), rules.pause) };
	let pieces: Piece[] = boxes.map((box, member) => {
		rules.pause?.();
		return { box, member, weight: 1 };
	});
	pieces = fuse(pieces, work);
	if (pieces.size() > 1) {
		if (rules.keepsLayers) pieces = fuse(recutLayers(pieces, work), work);
		else pieces = swallow(fuse(recutAll(swallow(pieces, work), [], work), work), work);
	}
	return listPatches(boxes.size(), pieces, work);
}
