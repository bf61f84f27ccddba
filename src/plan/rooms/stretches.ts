//!native
//!optimize 2
// Cuts each wall into stretches.
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { Spaces } from "../spaces/spaces";
import { PlanWall, Stretch } from "../types";
import { NONE, Stops } from "../walls/joints";
import { Junctions } from "../walls/junctions";
import { Wall } from "../walls/wall";
import { introduce, Rooms } from "./rooms";
import { findSides, isOutside, Lengths } from "./sides";

/** Breaks a wall at each spot on it. `breaks` gets the stop at each of `lengths.places`, or `NONE`. */
function listLengths(
	wall: Wall,
	place: number,
	{ at, tie }: Stops,
	{ firstStops, lastStops, spotOf, isJunction }: Junctions,
	lengths: Lengths,
	breaks: number[],
): void {
	const { halfLength, tolerance } = wall;
	let [first, last] = [firstStops[place], lastStops[place]];
	const own = wall.kind === "wall" ? wall.stops : [];
	// A wall that is all overshoot keeps its own ends, and a doorway that lands beyond an end draws that out.
	if (first !== NONE && last !== NONE && at[last] - at[first] <= tolerance) [first, last] = [NONE, NONE];
	const [lowest, highest] = [own[0], own[own.size() - 1]];
	if (lowest !== undefined && tie[lowest] === 0 && at[lowest] < -halfLength) first = lowest;
	if (highest !== undefined && tie[highest] === 0 && at[highest] > halfLength) last = highest;
	const finish = last === NONE ? halfLength : at[last];

	const { places } = lengths;
	const lastSpot = last === NONE ? NONE : spotOf[last];
	let [count, start, startSpot] = [
		0,
		first === NONE ? -halfLength : at[first],
		first === NONE ? NONE : spotOf[first],
	];
	[places[0], breaks[0]] = [start, first];
	for (const stop of own) {
		const [ownAt, spot] = [at[stop], spotOf[stop]];
		if (ownAt <= start + tolerance || spot === startSpot) {
			if (count > 0 && isJunction[spot] && tie[stop] === 0) [breaks[count], startSpot] = [stop, spot];
		} else if (ownAt < finish - tolerance && spot !== lastSpot) {
			[count, start, startSpot] = [count + 1, ownAt, spot];
			[places[count], breaks[count]] = [ownAt, stop];
		}
	}
	[places[count + 1], breaks[count + 1], lengths.count] = [finish, last, count + 1];
}

/** Puts together a wall whose group the elevation has broken, in order along it and all facing one way. */
function mend(wall: Writable<PlanWall>, pause: Pause): void {
	const stretches: Writable<Stretch>[] = wall.stretches;
	const direction = wall.to.sub(wall.from);
	for (const own of stretches) {
		if (own.to.sub(own.from).Dot(direction) < 0)
			[own.from, own.to, own.left, own.right] = [own.to, own.from, own.right, own.left];
	}
	sortBy(stretches, ({ from }) => from.Dot(direction), pause);
	[wall.from, wall.to] = [stretches[0].from, stretches[stretches.size() - 1].to];
	wall.length = wall.to.sub(wall.from).Magnitude;
}

function addWall(walls: PlanWall[], wall: PlanWall): void {
	if (walls[walls.size() - 1] !== wall) walls.push(wall);
}

/** Lists a finished wall's stretches in the plan, and the wall in the rooms beside it. */
function enter(wall: PlanWall, stretches: Stretch[], pause: Pause): void {
	for (const stretch of wall.stretches) {
		pause?.();
		stretches.push(stretch);
		const { left, right } = stretch;
		if (left === right) continue;
		if (left) addWall(left.walls, wall);
		if (right) addWall(right.walls, wall);
		introduce(left, right);
	}
}

/** Completes each wall's result, and gives each room its walls and the neighbours behind them. */
export function findStretches(
	walls: readonly Wall[],
	stops: Stops,
	junctions: Junctions,
	spaces: Spaces,
	rooms: Rooms,
	elevation: number,
	pause: Pause,
): LuaTuple<[PlanWall[], Stretch[]]> {
	const { spotOf, isJunction, positions } = junctions;
	const lengths: Lengths = { count: 0, places: [], rings: [], shares: [] };
	const [{ places, rings }, { roomAlong }, breaks] = [lengths, rooms, new Array<number>()];
	const [results, stretches] = [new Array<PlanWall>(), new Array<Stretch>()];
	const positionOn = (wall: Wall, index: number): Vector3 =>
		positions[breaks[index]] ||
		new Vector3(wall.x + places[index] * wall.dx, elevation, wall.z + places[index] * wall.dz);

	walls.forEach((wall, place) => {
		listLengths(wall, place, stops, junctions, lengths, breaks);
		findSides(wall, lengths, spaces, rooms, pause);
		const [{ result }, { count }] = [wall, lengths];
		const [own, from, to] = [result.stretches, positionOn(wall, 0), positionOn(wall, count)];
		const isBroken = !own.isEmpty();
		[result.from, result.to, result.length] = [from, to, places[count] - places[0]];

		let latest: Writable<Stretch> | undefined;
		for (const index of $range(0, count - 1)) {
			pause?.();
			const [leftRing, rightRing] = [rings[2 * index], rings[2 * index + 1]];
			const [left, right] = [roomAlong[leftRing] || undefined, roomAlong[rightRing] || undefined];
			if (!left !== !right && isOutside(spaces, left ? rightRing : leftRing)) result.isExterior = true;
			if (latest && !isJunction[spotOf[breaks[index]]] && latest.left === left && latest.right === right)
				continue;
			const start = latest ? (latest.to = positionOn(wall, index)) : from;
			latest = { wall: result, from: start, to, left, right };
			own.push(latest);
		}
		if (walls[place + 1]?.result === result) return;
		if (isBroken) mend(result, pause);
		results.push(result);
		enter(result, stretches, pause);
	});
	return $tuple(results, stretches);
}
