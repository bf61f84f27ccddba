//!native
//!optimize 2
// Where each node and each piece of the graph is in relation to one shape.
import { throwAtCaller } from "../../support/arguments";
import { Dimension } from "../dimension";
import { Location } from "../location";
import { Graph, Node, Piece, piecesCross, sideOf, Trace } from "./graph";
import { CheckedShape } from "./shape";

/** By the index of a node or piece. A piece that is not the shape's own is labelled as it leaves its first node. */
export interface Labels {
	readonly ownPieces: ReadonlyMap<Piece, unknown>;
	readonly node: Location[];
	readonly piece: Location[];
	/** Of the area just beside the piece. */
	readonly left: Location[];
	readonly right: Location[];
}

function labelLines(labels: Labels, { ends, steps }: Trace): void {
	for (const [{ index, from, to }] of steps) {
		labels.piece[index] = Location.INTERIOR;
		labels.node[from.index] = Location.INTERIOR;
		labels.node[to.index] = Location.INTERIOR;
	}
	// The mod-2 rule: the boundary is where an odd number of ends meet.
	for (const { index } of ends) {
		labels.node[index] = labels.node[index] === Location.BOUNDARY ? Location.INTERIOR : Location.BOUNDARY;
	}
}

/** How many of the pieces, which are in order from right to left, pass to the right of the node. */
function countRightOf(node: Node, pieces: readonly Piece[]): number {
	let [low, high] = [0, pieces.size()];
	while (low < high) {
		const middle = (low + high).idiv(2);
		if (sideOf(pieces[middle], node) > 0) low = middle + 1;
		else high = middle;
	}
	return low;
}

function describePiece({ from, to }: Piece): string {
	return `(${from.x}, ${from.z}) to (${to.x}, ${to.z})`;
}

function checkApart(name: string, p: Piece | undefined, q: Piece | undefined): void {
	if (p === undefined || q === undefined || !piecesCross(p, q)) return;
	const problem = `${name}.polygons has edges that cross, from ${describePiece(p)} and from ${describePiece(q)}`;
	throwAtCaller("relate", `${problem}, expected rings that at most touch`);
}

function rejectInsideOut(name: string, piece: Piece): never {
	const problem = `${name}.polygons is inside out beside the edge from ${describePiece(piece)}`;
	throwAtCaller("relate", `${problem}, expected rings that do not cross, with holes inside their outer ring`);
}

/**
 * Sweeps over the nodes in order, keeping the shape's pieces that the sweep is passing in order from right to left.
 * A place's depth, the number of polygons over it, follows from the nearest of these on its right.
 */
function labelPolygons(labels: Labels, { nodes, pieces }: Graph, { ends, steps }: Trace, name: string): void {
	const passing = new Array<Piece>();
	const depthOnLeft = table.create<number>(pieces.size(), 0);
	// Only a ring that is a single point has no piece to say so.
	for (const { index } of ends) labels.node[index] = Location.BOUNDARY;
	const isOnBoundary = table.create<boolean>(nodes.size(), false);

	for (const node of nodes) {
		const first = countRightOf(node, passing);
		while (passing[first]?.to === node) passing.remove(first);
		let depth = first > 0 ? depthOnLeft[passing[first - 1].index] : 0;
		if (depth > 0) labels.node[node.index] = Location.INTERIOR;

		let position = first;
		for (const piece of node.pieces) {
			const { index, to } = piece;
			const step = steps.get(piece);
			const isInsideOnRight = depth > 0;
			depth += step ?? 0;
			if (depth < 0) rejectInsideOut(name, piece);
			if (isInsideOnRight) labels.right[index] = Location.INTERIOR;
			if (depth > 0) labels.left[index] = Location.INTERIOR;
			if (isInsideOnRight && depth > 0) {
				labels.piece[index] = Location.INTERIOR;
			} else if (step !== undefined) {
				labels.piece[index] = Location.BOUNDARY;
				isOnBoundary[node.index] = true;
				isOnBoundary[to.index] = true;
			}
			if (step === undefined) continue;
			depthOnLeft[index] = depth;
			passing.insert(position, piece);
			position++;
		}
		if (isOnBoundary[node.index]) labels.node[node.index] = Location.BOUNDARY;
		// Pieces that cross are neighbours at some time before they do, and would then spoil the order.
		checkApart(name, passing[first - 1], passing[first]);
		if (position > first) checkApart(name, passing[position - 1], passing[position]);
	}
}

export function labelGraph(graph: Graph, trace: Trace, { name, dimension }: CheckedShape): Labels {
	const outside = (count: number): Location[] => table.create<Location>(count, Location.EXTERIOR);
	const pieceCount = graph.pieces.size();
	const labels: Labels = {
		ownPieces: trace.steps,
		node: outside(graph.nodes.size()),
		piece: outside(pieceCount),
		left: outside(pieceCount),
		right: outside(pieceCount),
	};
	if (dimension === Dimension.A) labelPolygons(labels, graph, trace, name);
	else if (dimension === Dimension.L) labelLines(labels, trace);
	else for (const { index } of trace.ends) labels.node[index] = Location.INTERIOR;
	return labels;
}
