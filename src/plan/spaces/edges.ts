//!native
//!optimize 2
// Finds the pieces of the solids' sides that no other solid covers.
import { stripAlong } from "../../geometry/strip";
import { searchTree, StripTree } from "../../geometry/stripTree";
import { Pause } from "../../support/pacing";
import { sortByKey } from "../../support/sorting";
import { Boundary } from "./boundary";
import { addSides, Solid } from "./solids";

/** Says that the footprints make more corners than `limit`, and does not return. */
export type Refusal = (limit: number) => never;

/** With more neighbours than this, a solid is not tried against them all: what is left of each side looks for a cover. */
const CROWD = 24;
/** Long walls that all cross each other make corners by the square of their number. No real level comes near this. */
const [MOST_CORNERS, MOST_CORNERS_EACH] = [1_000_000, 100];
const SAMPLES = 64;

/** Fills in the boundary's sides and edges, and each solid's `near`. Returns how many edges there are. */
export function findEdges(tree: StripTree<Solid>, { sides, edges }: Boundary, refuse: Refusal, pause: Pause): number {
	const { x: xs, z: zs, dx: dxs, dz: dzs, firstEdge } = sides;
	const { items } = tree;
	let [solid, side, count] = [items[0], 0, 0];
	// The covers of the current side.
	const [entries, order, exits, entered] = [[0], [0], [0], [0]];

	/** Where the current side enters a solid and where it leaves it, and the solid's side at which it enters. */
	function clip({ firstSide, lastSide }: Solid, from: number, to: number): LuaTuple<[number, number, number]> {
		const [x, z, dx, dz] = [xs[side], zs[side], dxs[side], dzs[side]];
		let into = 0;
		for (const other of $range(firstSide, lastSide)) {
			const outside = (x - xs[other]) * dzs[other] - (z - zs[other]) * dxs[other];
			const inward = dz * dxs[other] - dx * dzs[other];
			if (inward > 0) {
				if (outside / inward > from) [from, into] = [outside / inward, other];
			} else if (inward < 0) {
				if (outside / inward < to) to = outside / inward;
			} else if (outside > 0) to = from;
			if (from >= to) break;
		}
		return $tuple(from, to, into);
	}

	function addEdge(from: number, to: number, onward: number): void {
		edges.solid[count] = solid;
		edges.side[count] = side;
		edges.from[count] = from;
		edges.to[count] = to;
		edges.onward[count] = onward;
		count++;
	}

	/** Adds what no solid at all covers between two places. */
	function searchGap(from: number, to: number, onward: number): void {
		// The gaps that wait, with the next one last.
		const waiting = [from, to, onward];
		const axis = { x: xs[side], z: zs[side], dx: dxs[side], dz: dzs[side] };
		function split(other: Solid): boolean {
			pause?.();
			const [entry, exit, into] = clip(other, from, to);
			if (entry >= exit || other === solid) return false;
			if (exit < to) waiting.push(exit, to, onward);
			if (entry > from) waiting.push(from, entry, into);
			return true;
		}
		while (!waiting.isEmpty()) {
			[onward, to, from] = [waiting.pop()!, waiting.pop()!, waiting.pop()!];
			if (!searchTree(tree, stripAlong(axis, from, to, solid.margin / 100), split, solid.index))
				addEdge(from, to, onward);
		}
	}

	function gather(other: Solid): boolean {
		return other !== solid && solid.near.push(other) > CROWD;
	}

	function addEdgesOf(given: Solid): void {
		solid = given;
		const { firstSide, lastSide, near } = solid;
		near.clear();
		const addGap = searchTree(tree, solid, gather, solid.index) ? searchGap : addEdge;
		for (const own of $range(firstSide, lastSide)) {
			pause?.();
			[side, firstEdge[own]] = [own, count];
			const length = sides.length[own];
			let covers = 0;
			for (const index of $range(0, near.size() - 1)) {
				const [entry, exit, into] = clip(near[index], 0, length);
				if (entry >= exit) continue;
				[entries[covers], exits[covers], entered[covers], order[covers]] = [entry, exit, into, covers];
				covers++;
			}
			if (covers > 1) sortByKey(order, entries, 0, covers - 1, undefined);
			let from = 0;
			for (const rank of $range(0, covers - 1)) {
				const cover = order[rank];
				if (entries[rank] > from) addGap(from, entries[rank], entered[cover]);
				if (exits[cover] > from) from = exits[cover];
			}
			if (from < length) addGap(from, length, own < lastSide ? own + 1 : firstSide);
		}
	}

	/** From a sample of the solids after `done`, so that a refusal comes at once. */
	function estimateTotal(done: number): number {
		const [before, stride] = [count, math.ceil((items.size() - done) / SAMPLES)];
		for (const index of $range(done + 1, items.size() - 1, stride)) addEdgesOf(items[index]);
		const added = count - before;
		count = before;
		return before + added * stride;
	}

	let sideCount = 0;
	items.forEach((own, index) => {
		pause?.();
		addSides(own, index, sideCount);
		sideCount = own.lastSide + 1;
	});
	const limit = MOST_CORNERS + MOST_CORNERS_EACH * items.size();
	let suspicious = limit / 10;
	items.forEach((own, index) => {
		addEdgesOf(own);
		if (count <= suspicious) return;
		if (estimateTotal(index) > limit) refuse(limit);
		suspicious = limit;
	});
	firstEdge[sideCount] = count;
	return count;
}
