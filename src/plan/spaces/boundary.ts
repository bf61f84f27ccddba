//!native
//!optimize 2
// The boundary of the solids' union. Sides and edges are so many that each is only a number, which indexes these lists.
import { Axis, Point } from "../../geometry/strip";
import { filledArray, Pause } from "../../support/pacing";
import type { Points } from "./corners";
import type { Ring } from "./rings";
import type { Solid } from "./solids";
import type { Space } from "./spaces";

/** The point of a side is the corner at which it starts. */
export interface Sides extends Points {
	readonly dx: number[];
	readonly dz: number[];
	readonly length: number[];
	/** How far it lies outside of the footprint's side. */
	readonly margin: number[];
	/** Its solid's `index`. */
	readonly solid: number[];
	/** Its edges follow each other, up to the next side's first. */
	readonly firstEdge: number[];
}

/**
 * An edge is a piece of a side that no other solid covers, with free space on its left. Its point is the corner of the
 * free floor at which it starts, once the solids are shrunk back to their footprints.
 */
export interface Edges extends Points {
	readonly side: number[];
	readonly from: number[];
	readonly to: number[];
	/** The side on which the boundary goes on. */
	readonly onward: number[];
	/** Its ring's `id`. */
	readonly ring: number[];
}

export interface Boundary {
	readonly sides: Sides;
	edges: Edges;
	/** By their `index`. */
	solids: readonly Solid[];
	readonly rings: Ring[];
}

/** One edge as a table, for work that looks at only a few. */
export interface Edge extends Point {
	readonly id: number;
	readonly side: Axis & { readonly margin: number; readonly solid: Solid };
	readonly from: number;
	readonly to: number;
	readonly ring: Ring;
}

export function createBoundary(solidCount: number, pause: Pause): Boundary {
	const list = (): number[] => filledArray<number>(4 * solidCount + 1, 0, pause);
	const [x, z, dx, dz] = [list(), list(), list(), list()];
	const sides = { x, z, dx, dz, length: list(), margin: list(), solid: list(), firstEdge: list() };
	return { sides, edges: undefined!, solids: [], rings: [] };
}

/** The last edge of a side that starts at or before a place on it, or else its first. */
export function edgeBefore({ sides: { firstEdge }, edges: { from } }: Boundary, side: number, at: number): number {
	let [low, high] = [firstEdge[side], firstEdge[side + 1] - 1];
	while (low < high) {
		const middle = (low + high + 1).idiv(2);
		if (from[middle] <= at) low = middle;
		else high = middle - 1;
	}
	return low;
}

/** The first and the last edge of a solid. */
export function edgeRangeOf({ boundary, firstSide, lastSide }: Solid): LuaTuple<[number, number]> {
	return $tuple(boundary.sides.firstEdge[firstSide], boundary.sides.firstEdge[lastSide + 1] - 1);
}

export function solidOf({ sides, edges, solids }: Boundary, edge: number): Solid {
	return solids[sides.solid[edges.side[edge]]];
}

export function edgeLength({ edges }: Boundary, edge: number): number {
	return edges.to[edge] - edges.from[edge];
}

/** An edge's line, from its middle. */
export function edgeAxis({ sides, edges }: Boundary, edge: number): Axis {
	const [side, at] = [edges.side[edge], (edges.from[edge] + edges.to[edge]) / 2];
	const [dx, dz] = [sides.dx[side], sides.dz[side]];
	return { x: sides.x[side] + at * dx, z: sides.z[side] + at * dz, dx, dz };
}

export function spaceOf({ edges, rings }: Boundary, edge: number): Space {
	return rings[edges.ring[edge]].space;
}

export function readEdge(boundary: Boundary, id: number): Edge {
	const { sides, edges, rings } = boundary;
	const [own, solid, ring] = [edges.side[id], solidOf(boundary, id), rings[edges.ring[id]]];
	const side = {
		x: sides.x[own],
		z: sides.z[own],
		dx: sides.dx[own],
		dz: sides.dz[own],
		margin: sides.margin[own],
		solid,
	};
	return { x: edges.x[id], z: edges.z[id], id, side, from: edges.from[id], to: edges.to[id], ring };
}

export function edgesOf({ boundary, edges }: Ring, pause?: Pause): Edge[] {
	return edges.map((edge) => {
		pause?.();
		return readEdge(boundary, edge);
	});
}

export function edgesAround(solid: Solid): Edge[] {
	const [first, last] = edgeRangeOf(solid);
	return table.create(last - first + 1, 0).map((_, index) => readEdge(solid.boundary, first + index));
}
