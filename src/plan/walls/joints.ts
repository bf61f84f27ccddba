//!native
//!optimize 2
// Wherever a ring passes from one wall to another, their centre lines get a joint: at their crossing if that is near,
// or else by a short tie. So only walls that meet in sight have one, and a heap costs no more than what shows of it.
import { along, crossingAlong, magnitude, nearestAlong, Point, reachAlong, sineBetween } from "../../geometry/strip";
import { Pause } from "../../support/pacing";
import { Edge } from "../spaces/edges";
import { Ring, Spaces } from "../spaces/spaces";
import { createSpot, Spot } from "./junctions";
import { Wall, Walls } from "./walls";

/** One wall's side of a joint. */
export interface Stop extends Point {
	readonly wall: Wall;
	readonly at: number;
	/** The other wall's side. */
	partner: Stop;
	/** Half the wall's thickness there. */
	readonly halfWidth: number;
	/** Its partner is at the same point. */
	readonly isCrossing: boolean;
	spot: Spot;
}

/** A ring along centre lines: the stops at which it leaves each wall for the next. */
export type Route = Stop[];

/**
 * A centre line is drawn out to cross another by at most this many times their distance apart: an angle of about 5
 * degrees. Both are drawn out half as far at most, since that leaves the walls behind.
 */
const LONGEST_REACH = 12;
/** Centre lines at a smaller angle than this sine are only joined at a crossing that all but lies on both. */
const STEEP = 0.08;

function halfWidthAt(wall: Wall, { side }: Edge): number {
	return reachAlong(side.solid.footprint, wall.dz, -wall.dx);
}

function isCrossingNear(a: Wall, b: Wall, atA: number, atB: number, thickness: number): boolean {
	const [beyondA, beyondB] = [math.abs(atA) - a.halfLength, math.abs(atB) - b.halfLength];
	const apart = thickness + math.max(a.tolerance, b.tolerance);
	if (math.abs(sineBetween(a, b)) < STEEP) return math.max(beyondA, beyondB) <= 2 * apart;
	const longest = math.clamp(2 * math.min(a.halfLength, b.halfLength), 2 * apart, LONGEST_REACH * apart);
	return math.max(beyondA, beyondB) <= longest && math.min(beyondA, beyondB) <= (LONGEST_REACH / 2) * apart;
}

/** Where on `a` and on `b` the joint is, for walls whose edges meet at the start of `edge`. */
function placeJoint(a: Wall, b: Wall, edge: Edge, thickness: number): LuaTuple<[number, number]> {
	if (a.kind === "post") return $tuple(0, along(b, a.meetingPoint.x, a.meetingPoint.z));
	if (b.kind === "post") return $tuple(along(a, b.meetingPoint.x, b.meetingPoint.z), 0);
	const atA = crossingAlong(a, b);
	const atB = along(b, a.x + atA * a.dx, a.z + atA * a.dz);
	// Walls that run side by side have their crossing wherever rounding puts it.
	const isAlongside =
		math.abs(sineBetween(a, b)) * math.min(a.halfLength, b.halfLength) < a.tolerance / 2 &&
		math.abs(sineBetween(a, b)) < STEEP;
	if (!isAlongside && isCrossingNear(a, b, atA, atB, thickness)) return $tuple(atA, atB);
	const onA = nearestAlong(a, edge.x, edge.z);
	const onB = nearestAlong(b, a.x + onA * a.dx, a.z + onA * a.dz);
	return $tuple(nearestAlong(a, b.x + onB * b.dx, b.z + onB * b.dz), onB);
}

function pointOn(wall: Wall, at: number): LuaTuple<[number, number]> {
	if (wall.kind === "post") return $tuple(wall.meetingPoint.x, wall.meetingPoint.z);
	return $tuple(wall.x + at * wall.dx, wall.z + at * wall.dz);
}

function addJoint(a: Wall, b: Wall, atA: number, atB: number, halfA: number, halfB: number): Stop {
	const [ax, az] = pointOn(a, atA);
	const [bx, bz] = pointOn(b, atB);
	const length = magnitude(ax - bx, az - bz);
	const isCrossing = length <= a.tolerance / 100;
	const spot = createSpot(ax, az, isCrossing);
	// A row of posts must not become one spot.
	const isApart = length > a.tolerance && (a.kind === "post" || b.kind === "post");
	const onA: Stop = { x: ax, z: az, wall: a, at: atA, partner: undefined!, halfWidth: halfA, isCrossing, spot };
	const spotB = isApart ? createSpot(bx, bz, false) : spot;
	onA.partner = { x: bx, z: bz, wall: b, at: atB, partner: onA, halfWidth: halfB, isCrossing, spot: spotB };
	a.stops.push(onA);
	b.stops.push(onA.partner);
	return onA;
}

/** Fills in the walls' `stops`, and returns the route of each ring. */
export function findJoints(spaces: Spaces, { wallAt }: Walls, pause: Pause): Map<Ring, Route> {
	const routes = new Map<Ring, Route>();
	// By pair of walls: their latest joint. Most are passed by two rings or more.
	const joints = new Map<number, Stop>();
	const count = wallAt.size();

	function join(a: Wall, b: Wall, before: Edge, edge: Edge): Stop {
		const key = a.id < b.id ? a.id * count + b.id : b.id * count + a.id;
		let known = joints.get(key);
		if (known !== undefined && known.wall !== a) known = known.partner;
		if (known?.isCrossing) return known;
		const [halfA, halfB] = [halfWidthAt(a, before), halfWidthAt(b, edge)];
		const [atA, atB] = placeJoint(a, b, edge, halfA + halfB);
		if (known !== undefined && math.abs(known.at - atA) <= a.tolerance) return known;
		const stop = addJoint(a, b, atA, atB, halfA, halfB);
		joints.set(key, stop);
		return stop;
	}

	function follow(ring: Ring): void {
		const { edges } = ring;
		const route = table.create<Stop>(4);
		let before = edges[edges.size() - 1];
		let wall = wallAt[before.side.solid.index];
		for (const edge of edges) {
			pause?.();
			const following = wallAt[edge.side.solid.index];
			if (following !== wall) route.push(join(wall, following, before, edge));
			[before, wall] = [edge, following];
		}
		routes.set(ring, route);
	}
	for (const { rings } of spaces.closed) for (const ring of rings) follow(ring);
	for (const ring of spaces.outside.rings) follow(ring);
	return routes;
}
