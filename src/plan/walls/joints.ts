//!native
//!optimize 2
// Wherever a ring passes from one wall to another, their centre lines get a joint: at their crossing if that is near,
// or else by a short tie. So only walls that meet in sight have one, and a heap costs no more than what shows of it.
import { along, nearestAlong, reachAlong } from "../../geometry/strip";
import { filledArray, Pause } from "../../support/pacing";
import { Boundary, edgeRangeOf } from "../spaces/boundary";
import { Points } from "../spaces/corners";
import { Solid } from "../spaces/solids";
import { Wall } from "./wall";
import { Walls } from "./walls";

/** A stop is one wall's side of a joint. It is only a number, which indexes these lists. */
export interface Stops extends Points {
	readonly wall: Wall[];
	readonly at: number[];
	/** The other wall's side of the joint. */
	readonly partner: number[];
	/** The other wall's kind. */
	readonly toward: Wall["kind"][];
	/** Half the wall's thickness there. */
	readonly halfWidth: number[];
	/** How far its partner is: about 0 at a crossing. */
	readonly tie: number[];
	/** How far along the wall other stops are one with it: within both walls, or where the tolerance may put it. */
	readonly blur: number[];
}

export interface Joints {
	readonly stops: Stops;
	/** By edge: the stop at which its ring leaves the wall, or `NONE` if the ring stays on that wall. */
	readonly exits: number[];
}

/** In the place of a stop. */
export const NONE: number = -1;
/**
 * A centre line is drawn out to cross another by at most this many times their distance apart: an angle of about 5
 * degrees. Both are drawn out half as far at most, since that leaves the walls behind.
 */
const LONGEST_REACH = 12;
/** Centre lines at a smaller angle than this sine are only joined at a crossing that all but lies on both. */
const STEEP = 0.08;
/** Below this sine, walls that meet are in line. */
const SHALLOWEST = 0.01;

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

/** Also fills in the walls' `stops`. */
export function findJoints({ sides, edges, solids }: Boundary, { wallAt }: Walls, pause: Pause): Joints {
	// Room for what most plans need, since a list that grows leaves its old copies for the collector.
	function list<T>(): T[] {
		pause?.(true);
		return table.create<T>(math.min(6 * wallAt.size(), edges.ring.size()));
	}
	const [xs, zs, wallOf, places, partner] = [
		list<number>(),
		list<number>(),
		list<Wall>(),
		list<number>(),
		list<number>(),
	];
	const [toward, halfWidths, ties, blurs] = [list<Wall["kind"]>(), list<number>(), list<number>(), list<number>()];
	let count = 0;

	function addStop(wall: Wall, at: number, halfWidth: number, other: Wall): void {
		const isPost = wall.kind === "post";
		const { x, z } = isPost ? (wall.meetingPoint ?? wall) : wall;
		if (isPost) at = 0;
		xs[count] = x + at * wall.dx;
		zs[count] = z + at * wall.dz;
		wallOf[count] = wall;
		places[count] = at;
		halfWidths[count] = halfWidth;
		partner[count] = bit32.bxor(count, 1);
		toward[count] = other.kind;
		wall.stops.push(count++);
	}

	/** `known` is their joint so far, which serves again if it is at the same place. */
	function join(a: Wall, b: Wall, solid: Solid, edge: number, known: number): number {
		const [side, to, other] = [edges.side[edge], edges.to[edge], solids[sides.solid[edges.onward[edge]]]];
		const [x, z] = [sides.x[side] + to * sides.dx[side], sides.z[side] + to * sides.dz[side]];
		const [halfA, halfB] = [halfWidthAt(a, solid), halfWidthAt(b, other)];
		const [atA, atB] = placeJoint(a, b, x, z, halfA + halfB);
		if (known !== NONE && math.abs(places[known] - atA) <= a.tolerance) return known;
		const stop = count;
		addStop(a, atA, halfA, b);
		addStop(b, atB, halfB, a);
		const tie = math.sqrt((xs[stop] - xs[stop + 1]) ** 2 + (zs[stop] - zs[stop + 1]) ** 2);
		const [isCrossing, sine] = [tie <= a.tolerance / 100, math.abs(b.dx * a.dz - b.dz * a.dx)];
		const isSharp = isCrossing && sine > SHALLOWEST && a.kind !== "post" && b.kind !== "post";
		ties[stop + 1] = ties[stop] = isCrossing ? 0 : tie;
		blurs[stop + 1] = blurs[stop] = math.max(0.9 * math.min(halfA, halfB), a.tolerance / (isSharp ? sine : 1));
		return stop;
	}

	const exits = filledArray<number>(edges.ring.size(), NONE, pause);
	// By wall: the latest stop toward it. Most joints are passed by two rings or more.
	const stopToward = filledArray<number>(wallAt.size(), NONE, pause);
	const [solidAt, onwardOf] = [sides.solid, edges.onward];
	wallAt.forEach((wall, index) => {
		if (wall.solids[0].index !== index) return;
		for (const stop of wall.stops) stopToward[wallOf[partner[stop]].id] = stop;
		for (const solid of wall.solids) {
			const [first, last] = edgeRangeOf(solid);
			for (const edge of $range(first, last)) {
				pause?.();
				const other = wallAt[solidAt[onwardOf[edge]]];
				if (other === wall) continue;
				let stop = stopToward[other.id];
				if (stop !== NONE && wallOf[stop] !== wall) stop = NONE;
				if (stop === NONE || ties[stop] > 0) stopToward[other.id] = stop = join(wall, other, solid, edge, stop);
				exits[edge] = stop;
			}
		}
	});
	const stops = {
		x: xs,
		z: zs,
		wall: wallOf,
		at: places,
		partner,
		toward,
		halfWidth: halfWidths,
		tie: ties,
		blur: blurs,
	};
	return { stops, exits };
}
