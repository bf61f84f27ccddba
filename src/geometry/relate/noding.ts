//!native
//!optimize 2
import { forEachEqualKey, sortByKey } from "../../support/sorting";
import { Graph, Link, Node, Piece, sideOf, Trace } from "./graph";
import { buildLinkTree, searchLinks } from "./linkTree";
import { Path } from "./shape";
import { Edge, mergeEdges, Strand } from "./strands";

/** A node that is in the boxes of more strands than this is in a tangle, where those boxes rule little out. */
const MOST_STRANDS_NEAR = 80;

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
	const traces = shapes.map((paths, shape) => {
		const trace: Trace = { ends: [], steps: new Map() };
		for (const { coordinates, insideSide } of paths) {
			const last = first + coordinates.size() / 2 - 1;
			trace.ends.push(nodeOfVertex[first], nodeOfVertex[last]);
			for (const vertex of $range(first, last - 1)) {
				const [from, to] = [nodeOfVertex[vertex], nodeOfVertex[vertex + 1]];
				if (from.index < to.index) edges.push({ from, to, step: insideSide, shape });
				else if (from !== to) edges.push({ from: to, to: from, step: -insideSide, shape });
			}
			first = last + 1;
		}
		return trace;
	});
	return $tuple(edges, traces);
}

function isInside(node: Node, link: Link): boolean {
	return link.from.index < node.index && node.index < link.to.index && sideOf(link, node) === 0;
}

/** For each strand, the nodes inside it. Each node looks for strands, except in a tangle, where strands look for it. */
function findInnerNodes(nodes: readonly Node[], strands: readonly Strand[]): Set<Node>[] {
	const innerNodes = strands.map(() => new Set<Node>());
	const strandTree = buildLinkTree(strands);
	const tangled = nodes.filter((node) => {
		let visits = 0;
		searchLinks(strandTree, node, node, (found) => {
			if (isInside(node, strands[found])) innerNodes[found].add(node);
			visits++;
			return visits > MOST_STRANDS_NEAR;
		});
		return visits > MOST_STRANDS_NEAR;
	});
	const nodeTree = buildLinkTree(tangled.map((node) => ({ from: node, to: node })));
	strands.forEach((strand, index) => {
		searchLinks(nodeTree, strand.from, strand.to, (found) => {
			if (isInside(tangled[found], strand)) innerNodes[index].add(tangled[found]);
		});
	});
	return innerNodes;
}

function cutIntoPieces(nodes: readonly Node[], strands: readonly Strand[], traces: readonly Trace[]): Piece[] {
	const pieces = new Array<Piece>();
	findInnerNodes(nodes, strands).forEach((innerNodes, index) => {
		const strand = strands[index];
		const stops = [...innerNodes, strand.to];
		const order = stops.map((node) => node.index);
		sortByKey(stops, order, 0, stops.size() - 1, undefined);
		let from = strand.from;
		for (const to of stops) {
			const piece = { index: pieces.size(), from, to };
			pieces.push(piece);
			from.pieces.push(piece);
			for (const [shape, step] of strand.steps) traces[shape].steps.set(piece, step);
			from = to;
		}
	});
	for (const node of nodes) node.pieces.sort((right, left) => sideOf(right, left.to) > 0);
	return pieces;
}

export function createGraph(shapes: readonly (readonly Path[])[]): Graph {
	const [nodes, nodeOfVertex] = createNodes(shapes);
	const [edges, traces] = createEdges(shapes, nodeOfVertex);
	return { nodes, pieces: cutIntoPieces(nodes, mergeEdges(edges), traces), traces };
}
