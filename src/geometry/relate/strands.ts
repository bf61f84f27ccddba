//!native
//!optimize 2
// Edges that run along each other are merged first, so that a line retraced many times is cut only once.
import { forEachEqualKey, sortByKey } from "../../support/sorting";
import { cross } from "../orientation";
import { Link, Node, sideOf } from "./graph";

/** Radians, or a share of the coordinates' size: well over what rounding can put between two edges on one line. */
const ROUNDING_SLACK = 2 ** -47;

export interface Edge extends Link {
	/** 0 for A, 1 for B. */
	readonly shape: number;
	/** How many more of the shape's polygons it puts on its left than on its right. */
	readonly step: number;
}

/** A stretch over which the same edges run. No two strands share more than a point. */
export interface Strand extends Link {
	/** For each shape that has edges here, the sum of their steps. */
	readonly steps: ReadonlyMap<number, number>;
}

/** Orders lines from right to left, by direction and then by place. Exact, and so a consistent order. */
function isRightOf(p: Link, q: Link): boolean {
	const turn = cross(p.from.x, p.from.z, p.to.x, p.to.z, q.from.x, q.from.z, q.to.x, q.to.z);
	return turn !== 0 ? turn > 0 : sideOf(p, q.from) > 0;
}

function mergeOneLine(edges: readonly Edge[], strands: Strand[]): void {
	const ends = new Array<{ edge: Edge; node: Node }>();
	for (const edge of edges) ends.push({ edge, node: edge.from }, { edge, node: edge.to });
	const order = ends.map(({ node }) => node.index);
	const openCounts = [0, 0];
	const steps = new Map<number, number>();
	let from = ends[0].node;
	forEachEqualKey(ends, order, 0, ends.size() - 1, undefined, (first, last) => {
		const to = ends[first].node;
		if (!steps.isEmpty()) strands.push({ from, to, steps: table.clone(steps) });
		for (const position of $range(first, last)) {
			const { shape, step, from: start } = ends[position].edge;
			const change = start === to ? 1 : -1;
			openCounts[shape] += change;
			if (openCounts[shape] === 0) steps.delete(shape);
			else steps.set(shape, (steps.get(shape) ?? 0) + change * step);
		}
		from = to;
	});
}

/** Sorts the edges by their keys, and cuts the list wherever the key rises by more than `gap`. */
function cluster(edges: Edge[], keys: number[], gap: number): Edge[][] {
	sortByKey(edges, keys, 0, edges.size() - 1, undefined);
	const clusters = new Array<Edge[]>();
	edges.forEach((edge, index) => {
		if (index > 0 && keys[index] - keys[index - 1] <= gap) clusters[clusters.size() - 1].push(edge);
		else clusters.push([edge]);
	});
	return clusters;
}

function angleOf({ from, to }: Link): number {
	return math.atan2(to.z - from.z, to.x - from.x);
}

/** Takes nearly parallel edges in order of angle. Edges on one line stay together. */
function clusterByOffset(edges: Edge[]): Edge[][] {
	if (edges.size() === 1) return [edges];
	const angle = angleOf(edges[0]);
	const spread = angleOf(edges[edges.size() - 1]) - angle;
	const size = edges.reduce((most, { from }) => math.max(most, math.abs(from.x) + math.abs(from.z)), 0);
	const offsets = edges.map(({ from }) => from.z * math.cos(angle) - from.x * math.sin(angle));
	return cluster(edges, offsets, 2 * size * (spread + ROUNDING_SLACK));
}

function mergeExactly(edges: Edge[], strands: Strand[]): void {
	if (edges.size() === 1) {
		const { from, to, shape, step } = edges[0];
		strands.push({ from, to, steps: new Map([[shape, step]]) });
		return;
	}
	edges.sort(isRightOf);
	let line = new Array<Edge>();
	edges.forEach((edge, index) => {
		line.push(edge);
		if (index + 1 < edges.size() && !isRightOf(edge, edges[index + 1])) return;
		mergeOneLine(line, strands);
		line = [];
	});
}

/** Exact comparisons of nearly parallel edges are slow, so plain doubles first set apart what is clearly apart. */
export function mergeEdges(edges: Edge[]): Strand[] {
	const strands = new Array<Strand>();
	for (const nearlyParallel of cluster(edges, edges.map(angleOf), ROUNDING_SLACK)) {
		for (const nearlyCollinear of clusterByOffset(nearlyParallel)) mergeExactly(nearlyCollinear, strands);
	}
	return strands;
}
