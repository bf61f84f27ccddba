//!native
//!optimize 2
// Both shapes drawn into one graph, with every edge cut at each vertex that lies on it. No point is ever computed:
// two pieces then share an end, are one and the same, are apart, or cross at a place that is no vertex.
import { orientation, segmentsCross } from "../orientation";

/** A place where either shape has a vertex. */
export interface Node {
	/** Its place in the order by X, then by Z. */
	readonly index: number;
	readonly x: number;
	readonly z: number;
	/** The pieces that start here, from right to left. */
	readonly pieces: Piece[];
}

/** Runs from the earlier node to the later. */
export interface Link {
	readonly from: Node;
	readonly to: Node;
}

/** A stretch of one or more edges with no node inside it. */
export interface Piece extends Link {
	readonly index: number;
}

/** How one shape lies in the graph. */
export interface Trace {
	/** The nodes at each path's first and last point. */
	readonly ends: Node[];
	/** Its pieces, each with how many more of its polygons are on the left than on the right. */
	readonly steps: Map<Piece, number>;
}

export interface Graph {
	readonly nodes: readonly Node[];
	readonly pieces: readonly Piece[];
	/** One for each shape. */
	readonly traces: readonly Trace[];
}

/** 1 if the node is left of the link's line, -1 if right, 0 if on it. */
export function sideOf({ from, to }: Link, node: Node): number {
	return orientation(from.x, from.z, to.x, to.z, node.x, node.z);
}

export function piecesCross(p: Piece, q: Piece): boolean {
	return segmentsCross(p.from.x, p.from.z, p.to.x, p.to.z, q.from.x, q.from.z, q.to.x, q.to.z);
}
