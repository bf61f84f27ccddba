//!native
//!optimize 2
// Gathers the joints that lie on one spot, and makes a junction of each spot where walls branch or bend.
import { Point, sineBetween } from "../../geometry/strip";
import { Pause } from "../../support/pacing";
import { sortByKey } from "../../support/sorting";
import { Junction, JunctionKind, PlanWall } from "../types";
import { findEndStop, isBetweenWalls } from "./ends";
import type { Stop } from "./joints";
import type { Wall } from "./walls";

export interface Spot extends Point {
	/** Its position is the mean of so many crossings. Without any, it is the end of a tie. */
	crossings: number;
	/** The spot that it has become part of. */
	within: Spot | undefined;
	walls: PlanWall[];
	/** The direction of each length of wall that leaves it, as its x and z. */
	arms: number[];
	/** Set if it is a junction. */
	position: Vector3 | undefined;
}

/** A wall's centre line, once it is drawn out or cut back to the stops on which it ends. */
export interface Course {
	readonly wall: Wall;
	readonly start: number;
	readonly finish: number;
	readonly first: Stop | undefined;
	readonly last: Stop | undefined;
}

/** The cosine of 174 degrees. Arms at least this far apart run straight through. */
const OPPOSITE = -0.9945;
/** The cosine of 3 degrees. Arms closer than this run side by side. */
export const SAME_WAY = 0.9986;
/** Below this sine, walls that meet are in line. */
const SHALLOWEST = 0.01;

export function createSpot(x: number, z: number, isCrossing: boolean): Spot {
	return {
		x,
		z,
		crossings: isCrossing ? 1 : 0,
		within: undefined,
		walls: undefined!,
		arms: undefined!,
		position: undefined,
	};
}

function outermostOf(spot: Spot): Spot {
	while (spot.within !== undefined) {
		spot.within = spot.within.within ?? spot.within;
		spot = spot.within;
	}
	return spot;
}

function unite(kept: Spot, other: Spot): void {
	if (kept === other) return;
	other.within = kept;
	kept.crossings += other.crossings;
	const share = other.crossings / math.max(1, kept.crossings);
	[kept.x, kept.z] = [kept.x + share * (other.x - kept.x), kept.z + share * (other.z - kept.z)];
}

/** How far along its wall a stop is one with another: within the walls, or within the tolerance of the crossing. */
function blurOf({ wall, partner, halfWidth, isCrossing }: Stop, other: Stop): number {
	const sine = isCrossing ? math.abs(sineBetween(wall, partner.wall)) : 1;
	const thinnest = math.min(halfWidth, partner.halfWidth, other.halfWidth, other.partner.halfWidth);
	return math.max(0.9 * thinnest, wall.tolerance / (sine > SHALLOWEST ? sine : 1));
}

/** Sorts the wall's stops, and unites the spots of those that are too close for a stretch of wall between them. */
function uniteStops({ stops }: Wall, places: number[], pause: Pause): void {
	for (const index of $range(0, stops.size() - 1)) places[index] = stops[index].at;
	sortByKey(stops, places, 0, stops.size() - 1, pause);
	let before: Stop | undefined;
	for (const stop of stops) {
		pause?.();
		if (stop.partner.wall.kind === "doorway") continue;
		if (before !== undefined && stop.at - before.at <= math.max(blurOf(before, stop), blurOf(stop, before))) {
			unite(outermostOf(before.spot), outermostOf(stop.spot));
		}
		before = stop;
	}
}

function findCourse(wall: Wall): Course {
	const isWall = wall.kind === "wall";
	const [first, last] = [isWall ? findEndStop(wall, -1) : undefined, isWall ? findEndStop(wall, 1) : undefined];
	return { wall, start: first?.at ?? -wall.halfLength, finish: last?.at ?? wall.halfLength, first, last };
}

/** Adds the wall, and its arms, to each spot on it. A spot that has none yet is added to `spots`. */
function addArms({ wall, start, finish }: Course, spots: Spot[], pause: Pause): void {
	const { dx, dz, kind, stops, tolerance, result } = wall;
	let before: Stop | undefined;
	for (const stop of stops) {
		pause?.();
		const spot = outermostOf(stop.spot);
		stop.spot = spot;
		if (!isBetweenWalls(stop)) continue;
		if (spot.walls === undefined) {
			spot.walls = table.create(2);
			spot.arms = table.create(8);
			spots.push(spot);
		}
		if (spot !== before?.spot) {
			if (before !== undefined && kind === "wall" && finish - before.at > tolerance)
				before.spot.arms.push(dx, dz);
			if (kind === "wall" && stop.at - start > tolerance) spot.arms.push(-dx, -dz);
			if (spot.walls[spot.walls.size() - 1] !== result) spot.walls.push(result);
		}
		before = stop;
	}
	if (before !== undefined && kind === "wall" && finish - before.at > tolerance) before.spot.arms.push(dx, dz);
}

/** Undefined where nothing branches or bends, as where a wall runs through a post. */
function kindOf({ arms }: Spot): JunctionKind | undefined {
	const count = arms.size() / 2;
	if (count < 2 || (count === 2 && arms[0] === -arms[2] && arms[1] === -arms[3])) return undefined;
	if (count > 4) return "other";

	let straight = 0;
	for (const one of $range(0, arms.size() - 4, 2)) {
		for (const other of $range(one + 2, arms.size() - 2, 2)) {
			const cosine = arms[one] * arms[other] + arms[one + 1] * arms[other + 1];
			if (cosine > SAME_WAY) return "other";
			if (cosine < OPPOSITE) straight++;
		}
	}
	if (count === 2) return straight === 0 ? "corner" : "other";
	if (count === 3) return straight === 1 ? "T" : "other";
	return straight === 2 ? "cross" : "other";
}

/** Also puts each wall's stops in order, and gives each stop its whole spot. */
export function findJunctions(
	walls: readonly Wall[],
	elevation: number,
	pause: Pause,
): LuaTuple<[Junction[], Course[]]> {
	const places = new Array<number>();
	for (const wall of walls) uniteStops(wall, places, pause);
	const spots = new Array<Spot>();
	const courses = walls.map((wall) => {
		pause?.();
		const course = findCourse(wall);
		addArms(course, spots, pause);
		return course;
	});
	const junctions = spots.mapFiltered((spot) => {
		pause?.();
		const kind = kindOf(spot);
		if (kind === undefined) return undefined;
		spot.position = new Vector3(spot.x, elevation, spot.z);
		return { position: spot.position, kind, walls: spot.walls };
	});
	return $tuple(junctions, courses);
}

/** Vector3s are costly to make, so a point that lies on a junction shares its position. */
export function positionOf({ x, z }: Point, spot: Spot | undefined, elevation: number): Vector3 {
	if (spot?.position !== undefined && math.abs(spot.x - x) + math.abs(spot.z - z) < 1e-6) return spot.position;
	return new Vector3(x, elevation, z);
}
