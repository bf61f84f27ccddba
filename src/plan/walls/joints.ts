//!native
//!optimize 2
// Wherever a ring passes from one wall to another, their centre lines get a joint: at their crossing if that is near,
// or else by a short tie. So only walls that meet in sight have one, and a heap costs no more than what shows of it.
import { along, nearestAlong, reachAlong } from "../../geometry/strip";
import { Pause } from "../../support/pacing";
import { Points } from "../spaces/corners";
import { Ring } from "../spaces/rings";
import { Solid } from "../spaces/solids";
import { Spaces } from "../spaces/spaces";
import { Wall } from "./wall";
import { Walls } from "./walls";

/** A stop is one wall's side of a joint. It is only a number, which indexes these lists. */
export interface Stops extends Points {
	readonly wall: Wall[];
	readonly at: number[];
	/** Half the wall's thickness there. */
	readonly halfWidth: number[];
	/** How far its partner is: about 0 at a crossing. */
	readonly tie: number[];
}

export interface Joints {
	readonly stops: Stops;
	/** A ring along centre lines: the stops at which it leaves each wall for the next. */
	readonly routes: Map<Ring, number[]>;
}

/**
 * A centre line is drawn out to cross another by at most this many times their distance apart: an angle of about 5
 * degrees. Both are drawn out half as far at most, since that leaves the walls behind.
 */
const LONGEST_REACH = 12;
/** Centre lines at a smaller angle than this sine are only joined at a crossing that all but lies on both. */
const STEEP = 0.08;

/** The other wall's side of the joint. */
export function partnerOf(stop: number): number {
	return bit32.bxor(stop, 1);
}

function halfWidthAt(wall: Wall, solid: Solid): number {
	return wall.solids.size() === 1 ? wall.halfWidth : reachAlong(solid.footprint, wall.dz, -wall.dx);
}

/** Where on `a` and on `b` the joint is, for walls whose faces meet at (x, z). */
function placeJoint(a: Wall, b: Wall, x: number, z: number, thickness: number): LuaTuple<[number, number]> {
	const [pointA, pointB] = [a.meetingPoint ?? a, b.meetingPoint ?? b];
	if (a.kind === "post") return $tuple(0, along(b, pointA.x, pointA.z));
	if (b.kind === "post") return $tuple(along(a, pointB.x, pointB.z), 0);

	const [offsetX, offsetZ, sine] = [a.x - b.x, a.z - b.z, b.dx * a.dz - b.dz * a.dx];
	const [atA, atB] = [(offsetX * b.dz - offsetZ * b.dx) / sine, (offsetX * a.dz - offsetZ * a.dx) / sine];
	const [beyondA, beyondB] = [math.abs(atA) - a.halfLength, math.abs(atB) - b.halfLength];
	const [apart, shorter] = [thickness + a.tolerance, math.min(a.halfLength, b.halfLength)];
	const isSteep = math.abs(sine) >= STEEP;
	const longest = math.clamp(isSteep ? 2 * shorter : 0, 2 * apart, LONGEST_REACH * apart);
	const isNear = math.max(beyondA, beyondB) <= longest && math.min(beyondA, beyondB) <= (LONGEST_REACH / 2) * apart;
	// Walls that run side by side have their crossing wherever rounding puts it.
	if (isNear && (isSteep || math.abs(sine) * shorter >= a.tolerance / 2)) return $tuple(atA, atB);
	const onA = nearestAlong(a, x, z);
	const onB = nearestAlong(b, a.x + onA * a.dx, a.z + onA * a.dz);
	return $tuple(nearestAlong(a, b.x + onB * b.dx, b.z + onB * b.dz), onB);
}

function addStop(stops: Stops, wall: Wall, at: number, halfWidth: number): number {
	const { x, z } = wall.kind === "post" ? (wall.meetingPoint ?? wall) : wall;
	const [stop, reach] = [stops.wall.push(wall) - 1, wall.kind === "post" ? 0 : at];
	[stops.x[stop], stops.z[stop]] = [x + reach * wall.dx, z + reach * wall.dz];
	[stops.at[stop], stops.halfWidth[stop]] = [reach, halfWidth];
	wall.stops.push(stop);
	return stop;
}

/** Also fills in the walls' `stops`. */
export function findJoints(spaces: Spaces, { wallAt }: Walls, pause: Pause): Joints {
	const stops: Stops = { x: [], z: [], wall: [], at: [], halfWidth: [], tie: [] };
	const routes = new Map<Ring, number[]>();
	// By pair of walls: their latest joint. Most are passed by two rings or more.
	const joints = new Map<number, number>();

	function join(a: Wall, b: Wall, onA: Solid, onB: Solid, x: number, z: number): number {
		const key = a.id < b.id ? a.id * wallAt.size() + b.id : b.id * wallAt.size() + a.id;
		let known = joints.get(key);
		if (known !== undefined && stops.wall[known] !== a) known = partnerOf(known);
		if (known !== undefined && stops.tie[known] === 0) return known;
		const [halfA, halfB] = [halfWidthAt(a, onA), halfWidthAt(b, onB)];
		const [atA, atB] = placeJoint(a, b, x, z, halfA + halfB);
		if (known !== undefined && math.abs(stops.at[known] - atA) <= a.tolerance) return known;

		const [stop, partner] = [addStop(stops, a, atA, halfA), addStop(stops, b, atB, halfB)];
		const tie = math.sqrt((stops.x[stop] - stops.x[partner]) ** 2 + (stops.z[stop] - stops.z[partner]) ** 2);
		stops.tie[stop] = tie > a.tolerance / 100 ? tie : 0;
		stops.tie[partner] = stops.tie[stop];
		joints.set(key, stop);
		return stop;
	}

	for (const { rings } of [...spaces.closed, spaces.outside]) {
		for (const ring of rings) {
			const { solid: solidOf, x, z } = ring.boundary.edges;
			const route = table.create<number>(4);
			let before = solidOf[ring.edges[ring.edges.size() - 1]];
			for (const edge of ring.edges) {
				pause?.();
				const solid = solidOf[edge];
				if (solid === before) continue;
				const [a, b] = [wallAt[before.index], wallAt[solid.index]];
				if (a !== b) route.push(join(a, b, before, solid, x[edge], z[edge]));
				before = solid;
			}
			routes.set(ring, route);
		}
	}
	return { stops, routes };
}
