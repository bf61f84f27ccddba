//!native
//!optimize 2
// Finds the boundary of the solids' union: the pieces of their sides that no other solid covers.
import { along, pointAt, stripAlong } from "../../geometry/strip";
import { searchTree, StripTree } from "../../geometry/stripTree";
import { Pause } from "../../support/pacing";
import { sortByKey } from "../../support/sorting";
import { Side, Solid } from "./solids";
import type { Ring } from "./spaces";

/** A piece of a side, with free space on its left. */
export interface Edge {
	readonly side: Side;
	readonly from: number;
	readonly to: number;
	/** The side on which the boundary goes on. */
	readonly onward: Side;
	ring: Ring;
	/** The corner of the free floor where it starts, once the solids are shrunk back to their footprints. */
	x: number;
	z: number;
}

/** With more neighbours than this, a solid is not tried against them all: what is left of each side looks for a cover. */
const CROWD = 32;

/** Where a side's line enters a solid and where it leaves it, and the solid's side at which it enters. */
function clip({ x, z, dx, dz }: Side, solid: Solid, from: number, to: number): LuaTuple<[number, number, Side?]> {
	let entered: Side | undefined;
	for (const other of solid.sides) {
		const outside = (x - other.x) * other.dz - (z - other.z) * other.dx;
		const inward = dz * other.dx - dx * other.dz;
		if (inward > 0) {
			if (outside / inward > from) [from, entered] = [outside / inward, other];
		} else if (inward < 0) {
			if (outside / inward < to) to = outside / inward;
		} else if (outside > 0) return $tuple(0, 0, undefined);
		if (from >= to) break;
	}
	return $tuple(from, to, entered);
}

/** Returns a function that fills in a solid's `near` and its sides' `edges`, and says how many edges that made. */
export function createEdgeFinder(tree: StripTree<Solid>, pause: Pause): (solid: Solid) => number {
	let [solid, side, isCrowded] = [tree.items[0], undefined! as Side, false];
	// The covers of the current side.
	const [entries, order, exits, entered] = [[0], [0], [0], new Array<Side>()];

	function gather(other: Solid): boolean {
		return other !== solid && solid.near.push(other) > CROWD;
	}

	function addEdge(from: number, to: number, onward: Side): void {
		side.edges.push({ side, from, to, onward, ring: undefined!, x: 0, z: 0 });
	}

	/** Adds what no solid at all covers between two places. */
	function searchGap(from: number, to: number, onward: Side): void {
		// The gaps that wait, with the next one last.
		const waiting: Array<[number, number, Side]> = [[from, to, onward]];
		function split(other: Solid): boolean {
			pause?.();
			const [entry, exit, into] = clip(side, other, from, to);
			if (entry >= exit || other === solid) return false;
			if (exit < to) waiting.push([exit, to, onward]);
			if (entry > from) waiting.push([from, entry, into!]);
			return true;
		}
		while (!waiting.isEmpty()) {
			[from, to, onward] = waiting.pop()!;
			if (!searchTree(tree, stripAlong(side, from, to, side.margin / 100), split, solid.index))
				addEdge(from, to, onward);
		}
	}

	function findEdges(following: Side): void {
		const { length } = side;
		let count = 0;
		for (const other of solid.near) {
			const [entry, exit, into] = clip(side, other, 0, length);
			if (entry >= exit) continue;
			entries[count] = entry;
			exits[count] = exit;
			entered[count] = into ?? following;
			order[count] = count;
			count++;
		}
		if (count > 1) sortByKey(order, entries, 0, count - 1, undefined);

		const addGap = isCrowded ? searchGap : addEdge;
		let from = 0;
		for (const rank of $range(0, count - 1)) {
			const cover = order[rank];
			if (entries[rank] > from) addGap(from, entries[rank], entered[cover]);
			if (exits[cover] > from) from = exits[cover];
		}
		if (from < length) addGap(from, length, following);
	}

	return (given) => {
		solid = given;
		isCrowded = searchTree(tree, solid, gather, solid.index);
		const { sides } = solid;
		let count = 0;
		for (const index of $range(0, sides.size() - 1)) {
			pause?.();
			side = sides[index];
			findEdges(sides[index + 1] ?? sides[0]);
			count += side.edges.size();
		}
		return count;
	};
}

/** The index of the last edge of a side that starts at or before a place, or of its first. */
export function indexBefore({ edges }: Side, at: number): number {
	let [low, high] = [0, edges.size() - 1];
	while (low < high) {
		const middle = (low + high + 1).idiv(2);
		if (edges[middle].from <= at) low = middle;
		else high = middle - 1;
	}
	return low;
}

/** The edge that starts where this one ends. Rounding may put its start a hair to either side. */
export function edgeAfter({ side, to, onward }: Edge): Edge | undefined {
	const [x, z] = pointAt(side, to);
	const at = along(onward, x, z);
	const index = indexBefore(onward, at);
	const [before, after] = [onward.edges[index], onward.edges[index + 1]];
	return after !== undefined && after.from - at < at - before.from ? after : before;
}
