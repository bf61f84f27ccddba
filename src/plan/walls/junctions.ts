//!native
//!optimize 2
// Gathers the stops that lie on one spot, and makes a junction of each spot where walls branch or bend.
import { createSets, DisjointSets, unite } from "../../support/disjointSets";
import { filledArray, Pause } from "../../support/pacing";
import { sortByKey } from "../../support/sorting";
import { Junction, JunctionKind, PlanWall } from "../types";
import { findEndStop, isBetweenWalls } from "./ends";
import { NONE, Stops } from "./joints";
import { Wall } from "./wall";

export interface Junctions {
	readonly junctions: Junction[];
	/** In the order of the walls: the stops on which its centre line starts and ends, or `NONE` where it sticks out. */
	readonly firstStops: number[];
	readonly lastStops: number[];
	/** By stop. A spot has the number of its first stop. */
	readonly spotOf: number[];
	/** By spot: whether it is a junction, and whether anything leaves it but walls that run side by side. */
	readonly isJunction: boolean[];
	readonly leadsOn: boolean[];
	/** By stop. Vector3s are costly to make, so a stop that lies right on a junction shares its position. */
	readonly positions: Array<Vector3 | false>;
}

/** The cosines of 174 and of 3 degrees. Arms further apart run straight through, and closer ones side by side. */
const [OPPOSITE, SAME_WAY] = [-0.9945, 0.9986];

/** Sorts the wall's stops, and unites each with its partner, and those that are too close for a stretch between them. */
function uniteStops(stops: Stops, wall: Wall, spots: DisjointSets, places: number[], pause: Pause): void {
	const [{ at, partner, toward, tie, blur }, { stops: own, kind, tolerance }] = [stops, wall];
	const last = own.size() - 1;
	for (const index of $range(0, last)) places[index] = at[own[index]];
	if (last > 0) sortByKey(own, places, 0, last, pause);
	let [before, beforeAt, beforeBlur] = [NONE, 0, 0];
	for (const index of $range(0, last)) {
		pause?.();
		const stop = own[index];
		if (toward[stop] === "doorway") continue;
		// A row of posts must not become one spot.
		if (stop < partner[stop] && ((toward[stop] !== "post" && kind !== "post") || tie[stop] <= tolerance))
			unite(spots, stop, partner[stop]);
		const [ownAt, ownBlur] = [places[index], blur[stop]];
		if (before !== NONE && ownAt - beforeAt <= math.max(ownBlur, beforeBlur)) unite(spots, before, stop);
		[before, beforeAt, beforeBlur] = [stop, ownAt, ownBlur];
	}
}

/** `arms` has the x and z of the direction of each. Undefined where nothing branches or bends. */
function kindOf(arms: readonly number[], count: number): JunctionKind | undefined {
	if (count < 2 || (count === 2 && arms[0] === -arms[2] && arms[1] === -arms[3])) return undefined;
	if (count > 4) return "other";
	let straight = 0;
	for (const one of $range(0, 2 * count - 4, 2)) {
		for (const other of $range(one + 2, 2 * count - 2, 2)) {
			const cosine = arms[one] * arms[other] + arms[one + 1] * arms[other + 1];
			if (cosine > SAME_WAY) return "other";
			if (cosine < OPPOSITE) straight++;
		}
	}
	if (count === 2) return straight === 0 ? "corner" : "other";
	if (count === 3) return straight === 1 ? "T" : "other";
	return straight === 2 ? "cross" : "other";
}

/** Also puts each wall's stops in order. */
export function findJunctions(walls: readonly Wall[], stops: Stops, elevation: number, pause: Pause): Junctions {
	const { x: xs, z: zs, wall: wallOf, at, toward, tie } = stops;
	const list = <T extends defined>(value: T): T[] => filledArray(at.size(), value, pause);
	const [spotOf, places] = [createSets(at.size(), pause), new Array<number>()];
	for (const wall of walls) uniteStops(stops, wall, spotOf, places, pause);
	// Each stop's parent comes before it.
	for (const stop of $range(0, at.size() - 1)) {
		pause?.();
		spotOf[stop] = spotOf[spotOf[stop]];
	}

	// Each spot's stops are a linked list. An arm is a length of wall that leaves a stop, backward or ahead.
	const [heads, following, goesBack, goesAhead] = [list(NONE), list(NONE), list(false), list(false)];
	const [firstStops, lastStops] = [filledArray(walls.size(), NONE, pause), filledArray(walls.size(), NONE, pause)];
	walls.forEach((wall, id) => {
		const { halfLength, tolerance } = wall;
		const isWall = wall.kind === "wall";
		if (isWall) [firstStops[id], lastStops[id]] = [findEndStop(stops, wall, -1), findEndStop(stops, wall, 1)];
		const [start, finish] = [at[firstStops[id]] ?? -halfLength, at[lastStops[id]] ?? halfLength];
		let [before, spotBefore] = [NONE, NONE];
		for (const stop of wall.stops) {
			pause?.();
			if (toward[stop] !== "wall" && !isBetweenWalls(stops, stop)) continue;
			const spot = spotOf[stop];
			following[stop] = heads[spot];
			heads[spot] = stop;
			if (spot === spotBefore) goesAhead[before] = false;
			else goesBack[stop] = isWall && at[stop] - start > tolerance;
			goesAhead[stop] = isWall && finish - at[stop] > tolerance;
			[before, spotBefore] = [stop, spot];
		}
	});

	const [isJunction, leadsOn, positions] = [list(false), list(false), list<Vector3 | false>(false)];
	const [junctions, arms] = [new Array<Junction>(), new Array<number>()];
	for (const spot of $range(0, at.size() - 1)) {
		if (heads[spot] === NONE) continue;
		const meeting = table.create<PlanWall>(2);
		let [count, crossings, x, z] = [0, 0, xs[spot], zs[spot]];
		for (let stop = heads[spot]; stop !== NONE; stop = following[stop]) {
			pause?.();
			const { dx, dz, kind, result } = wallOf[stop];
			if (meeting[meeting.size() - 1] !== result) meeting.push(result);
			for (const sign of $range(goesBack[stop] ? -1 : 1, goesAhead[stop] ? 1 : -1, 2)) {
				[arms[2 * count], arms[2 * count + 1]] = [sign * dx, sign * dz];
				if (sign * (dx * arms[0] + dz * arms[1]) < SAME_WAY) leadsOn[spot] = true;
				count++;
			}
			if (kind === "post" || toward[stop] === "post") leadsOn[spot] = true;
			if (tie[stop] > 0) continue;
			crossings++;
			[x, z] = [x + (xs[stop] - x) / crossings, z + (zs[stop] - z) / crossings];
		}
		const kind = kindOf(arms, count);
		if (kind === undefined) continue;
		const position = new Vector3(x, elevation, z);
		junctions.push({ position, kind, walls: meeting });
		isJunction[spot] = true;
		for (let stop = heads[spot]; stop !== NONE; stop = following[stop]) {
			if (math.abs(xs[stop] - x) + math.abs(zs[stop] - z) < 1e-6) positions[stop] = position;
		}
	}
	return { junctions, firstStops, lastStops, spotOf, isJunction, leadsOn, positions };
}
