//!native
//!optimize 2
// Both shapes drawn into one graph, with every edge cut at each vertex that lies on it. No point is ever computed:
// two pieces then share an end, are one and the same, are apart, or cross at a place that is no vertex.
import { forEachEqualKey } from "../../support/sorting";
import { createBoxTree, searchBoxTree } from "../boxTree";
import { isOnSegment, orientation, segmentsCross } from "../orientation";
import { Path } from "./shape";

/** A place where either shape has a vertex. */
export interface Node {
	/** Its place in the order by X, then by Z. */
	readonly index: number;
	readonly x: number;
	readonly z: number;
	/** The pieces that start here, from right to left. */
	readonly pieces: Piece[];
}

/** A stretch of one or more edges with no node inside it. It runs from the earlier node to the later. */
export interface Piece {
	readonly index: number;
	readonly from: Node;
	readonly to: Node;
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

interface Edge {
	/** Moves on toward `to` as pieces are cut off. */
	from: Node;
	readonly to: Node;
	readonly step: number;
	readonly trace: Trace;
}

/** 1 if the node is left of the piece's line, -1 if right, 0 if on it. */
export function sideOf({ from, to }: Piece, node: Node): number {
	return orientation(from.x, from.z, to.x, to.z, node.x, node.z);
}

export function piecesCross(p: Piece, q: Piece): boolean {
	return segmentsCross(p.from.x, p.from.z, p.to.x, p.to.z, q.from.x, q.from.z, q.to.x, q.to.z);
}

/** The form that `createBoxTree` takes. */
export function toSegments(links: readonly { from: Node; to: Node }[]): number[] {
	const segments = table.create<number>(4 * links.size());
	for (const { from, to } of links) segments.push(from.x, from.z, to.x, to.z);
	return segments;
}

/** Returns the nodes in order, and the node of each vertex in the order of the paths. */
function createNodes(shapes: readonly (readonly Path[])[]): LuaTuple<[nodes: Node[], nodeOfVertex: Node[]]> {
	const [vertices, keys, zs] = [new Array<number>(), new Array<number>(), new Array<number>()];
	for (const paths of shapes) {
		for (const { coordinates } of paths) {
			for (const at of $range(0, coordinates.size() - 2, 2)) {
				vertices.push(keys.size());
				keys.push(coordinates[at]);
				zs.push(coordinates[at + 1]);
			}
		}
	}
	const nodes = new Array<Node>();
	const nodeOfVertex = table.create<Node>(vertices.size());
	forEachEqualKey(vertices, keys, 0, vertices.size() - 1, undefined, (firstAtX, lastAtX) => {
		const x = keys[firstAtX];
		for (const position of $range(firstAtX, lastAtX)) keys[position] = zs[vertices[position]];
		forEachEqualKey(vertices, keys, firstAtX, lastAtX, undefined, (first, last) => {
			const node = { index: nodes.size(), x, z: keys[first], pieces: [] };
			nodes.push(node);
			for (const position of $range(first, last)) nodeOfVertex[vertices[position]] = node;
		});
	});
	return $tuple(nodes, nodeOfVertex);
}

function createEdges(shapes: readonly (readonly Path[])[], nodeOfVertex: readonly Node[]): LuaTuple<[Edge[], Trace[]]> {
	const edges = new Array<Edge>();
	let first = 0;
	const traces = shapes.map((paths) => {
		const trace: Trace = { ends: [], steps: new Map() };
		for (const { coordinates, insideSide } of paths) {
			const last = first + coordinates.size() / 2 - 1;
			trace.ends.push(nodeOfVertex[first], nodeOfVertex[last]);
			for (const vertex of $range(first, last - 1)) {
				const [from, to] = [nodeOfVertex[vertex], nodeOfVertex[vertex + 1]];
				if (from.index < to.index) edges.push({ from, to, step: insideSide, trace });
				else if (from !== to) edges.push({ from: to, to: from, step: -insideSide, trace });
			}
			first = last + 1;
		}
		return trace;
	});
	return $tuple(edges, traces);
}

function cutIntoPieces(nodes: readonly Node[], edges: readonly Edge[]): Piece[] {
	const pieces = new Array<Piece>();
	const pieceBetween = new Map<number, Piece>();
	function cutOff(edge: Edge, to: Node): void {
		const { from, step, trace } = edge;
		const key = from.index * nodes.size() + to.index;
		let piece = pieceBetween.get(key);
		if (piece === undefined) {
			piece = { index: pieces.size(), from, to };
			pieceBetween.set(key, piece);
			pieces.push(piece);
			from.pieces.push(piece);
		}
		trace.steps.set(piece, (trace.steps.get(piece) ?? 0) + step);
		edge.from = to;
	}

	const tree = createBoxTree(toSegments(edges), undefined);
	// Nodes come in the order in which they lie along every edge.
	for (const node of nodes) {
		const { index, x, z } = node;
		searchBoxTree(tree, x, z, x, z, 0, (found) => {
			const { from, to } = edges[found];
			const isBetween = from.index < index && index < to.index;
			if (isBetween && isOnSegment(x, z, from.x, from.z, to.x, to.z)) cutOff(edges[found], node);
		});
	}
	for (const edge of edges) cutOff(edge, edge.to);
	return pieces;
}

export function createGraph(shapes: readonly (readonly Path[])[]): Graph {
	const [nodes, nodeOfVertex] = createNodes(shapes);
	const [edges, traces] = createEdges(shapes, nodeOfVertex);
	const pieces = cutIntoPieces(nodes, edges);
	for (const node of nodes) node.pieces.sort((right, left) => sideOf(right, left.to) > 0);
	return { nodes, pieces, traces };
}
