//!native
//!optimize 2
// Turns rings into edges that a sweep along an axis can keep in order: each runs forward, and no two cross.
import { across, along, Axis, Strip, stripBetween } from "../../geometry/strip";
import { buildTree, searchTree } from "../../geometry/stripTree";
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { findLevels } from "../pieces/levels";
import { forEachSide, Ring, Rings, turnOf } from "./rings";

/** Far more than an outline winds around any point, so that one sum counts both. */
const HOLE_WEIGHT = 2 ** 24;

export interface Edge {
	/** Along the axis. */
	readonly start: number;
	readonly finish: number;
	/** Across the axis, at `start`. */
	readonly side: number;
	readonly slope: number;
	/** What the winding number gains across it. */
	readonly weight: number;
}

/** Inside the outline, and inside no hole. */
export function isFloor(winding: number): boolean {
	return winding !== 0 && math.abs(winding) < HOLE_WEIGHT / 2;
}

export function sideAt(edge: Edge, at: number): number {
	return edge.side + edge.slope * (at - edge.start);
}

function listEdges({ outline, holes, slack }: Rings, axis: Axis, pause: Pause): Edge[] {
	const places = new Array<number>();
	for (const ring of [outline, ...holes]) forEachSide(ring, pause, ({ x, z }) => places.push(along(axis, x, z)));
	const { levelOf } = findLevels(places, slack, pause);

	const edges = new Array<Edge>();
	function addRing(ring: Ring, weight: number): void {
		forEachSide(ring, pause, (from, to) => {
			const [start, finish] = [levelOf.get(along(axis, from.x, from.z))!, levelOf.get(along(axis, to.x, to.z))!];
			const [side, farSide] = [across(axis, from.x, from.z), across(axis, to.x, to.z)];
			const slope = (farSide - side) / (finish - start);
			if (start < finish) edges.push({ start, finish, side, slope, weight });
			else if (finish < start)
				edges.push({ start: finish, finish: start, side: farSide, slope, weight: -weight });
		});
	}
	addRing(outline, 1);
	for (const hole of holes) {
		// Holes that ran opposite ways would cancel where they overlap.
		let area = 0;
		forEachSide(hole, pause, (from, to) => (area += turnOf(hole[0], from, to)));
		addRing(hole, area < 0 ? -HOLE_WEIGHT : HOLE_WEIGHT);
	}
	return edges;
}

/** Where two edges cross by more than `slack`. */
function findCrossing(a: Edge, b: Edge, slack: number): number | undefined {
	const [start, finish] = [math.max(a.start, b.start), math.min(a.finish, b.finish)];
	const [before, after] = [sideAt(a, start) - sideAt(b, start), sideAt(a, finish) - sideAt(b, finish)];
	if (start >= finish || math.min(before, after) > -slack || math.max(before, after) < slack) return undefined;
	return start + ((finish - start) * before) / (before - after);
}

export function findEdges(rings: Rings, axis: Axis, pause: Pause): Edge[] {
	const strips = listEdges(rings, axis, pause).map((edge): Strip & { edge: Edge } => {
		pause?.();
		const { start, finish, side } = edge;
		return { ...stripBetween({ x: start, z: side }, { x: finish, z: sideAt(edge, finish) }, rings.slack), edge };
	});
	const tree = buildTree(strips, pause);
	const edges = new Array<Edge>();
	for (const strip of strips) {
		const { edge } = strip;
		const stops = [edge.finish];
		searchTree(tree, strip, (other) => {
			pause?.();
			const crossing = findCrossing(edge, other.edge, rings.slack);
			if (crossing !== undefined) stops.push(crossing);
		});
		let { start } = edge;
		for (const finish of sortBy(stops, (stop) => stop, pause)) {
			if (finish > start) edges.push({ ...edge, start, finish, side: sideAt(edge, start) });
			start = finish;
		}
	}
	return edges;
}
