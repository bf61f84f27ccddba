//!native
//!optimize 2
// Cuts each wall into stretches.
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { Spaces } from "../spaces/spaces";
import { PlanWall, Room, Stretch } from "../types";
import { NONE, Stops } from "../walls/joints";
import { Course, Junctions } from "../walls/junctions";
import { Wall } from "../walls/wall";
import { introduce, Rooms } from "./rooms";
import { findSides, isOutside, Lengths } from "./sides";

/** Breaks a wall at each spot on it. `breaks` gets the stop at each of `lengths.places`, or `NONE`. */
function listLengths(
	{ wall, first = NONE, last = NONE }: Course,
	{ at, tie }: Stops,
	{ spotOf, isJunction }: Junctions,
	lengths: Lengths,
	breaks: number[],
): void {
	const { halfLength, tolerance } = wall;
	const own = wall.kind === "wall" ? wall.stops : [];
	// A wall that is all overshoot keeps its own ends, and a doorway that lands beyond an end draws that out.
	if (first !== NONE && last !== NONE && at[last] - at[first] <= tolerance) [first, last] = [NONE, NONE];
	const [lowest, highest] = [own[0], own[own.size() - 1]];
	if (lowest !== undefined && tie[lowest] === 0 && at[lowest] < -halfLength) first = lowest;
	if (highest !== undefined && tie[highest] === 0 && at[highest] > halfLength) last = highest;
	const finish = last === NONE ? halfLength : at[last];

	const { places } = lengths;
	let count = 0;
	[places[0], breaks[0]] = [first === NONE ? -halfLength : at[first], first];
	for (const stop of own) {
		const spot = spotOf[stop];
		if (at[stop] <= places[count] + tolerance || spot === spotOf[breaks[count]]) {
			if (count > 0 && isJunction[spot] && tie[stop] === 0) breaks[count] = stop;
		} else if (at[stop] < finish - tolerance && spot !== spotOf[last]) {
			count++;
			[places[count], breaks[count]] = [at[stop], stop];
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

function addWall(room: Room | undefined, wall: PlanWall): void {
	if (room !== undefined && room.walls[room.walls.size() - 1] !== wall) room.walls.push(wall);
}

/** Completes each wall's result, and gives each room its walls and the neighbours behind them. */
export function findStretches(
	stops: Stops,
	junctions: Junctions,
	spaces: Spaces,
	rooms: Rooms,
	elevation: number,
	pause: Pause,
): LuaTuple<[PlanWall[], Stretch[]]> {
	const { courses, spotOf, isJunction, positions } = junctions;
	const lengths: Lengths = { count: 0, places: [], rings: [], shares: [] };
	const [{ places, rings }, { roomAlong }, breaks] = [lengths, rooms, new Array<number>()];
	const [walls, broken] = [new Array<PlanWall>(), new Set<Writable<PlanWall>>()];
	const positionOn = ({ x, z, dx, dz }: Wall, index: number): Vector3 =>
		positions[breaks[index]] || new Vector3(x + places[index] * dx, elevation, z + places[index] * dz);

	for (const course of courses) {
		const { wall } = course;
		const { result } = wall;
		listLengths(course, stops, junctions, lengths, breaks);
		findSides(wall, lengths, spaces, rooms, pause);
		if (result.stretches.isEmpty()) walls.push(result);
		else broken.add(result);
		[result.from, result.to] = [positionOn(wall, 0), positionOn(wall, lengths.count)];
		result.length = places[lengths.count] - places[0];

		let latest: Writable<Stretch> | undefined;
		for (const index of $range(0, lengths.count - 1)) {
			pause?.();
			const [left, right] = [
				roomAlong[rings[2 * index]] || undefined,
				roomAlong[rings[2 * index + 1]] || undefined,
			];
			if (!left !== !right && isOutside(spaces, rings[left ? 2 * index + 1 : 2 * index]))
				result.isExterior = true;
			if (latest && !isJunction[spotOf[breaks[index]]] && latest.left === left && latest.right === right)
				continue;
			const from = latest === undefined ? result.from : positionOn(wall, index);
			if (latest !== undefined) latest.to = from;
			latest = { wall: result, from, to: result.to, left, right };
			result.stretches.push(latest);
		}
	}

	for (const wall of broken) mend(wall, pause);
	const stretches = new Array<Stretch>();
	for (const wall of walls) {
		for (const stretch of wall.stretches) {
			pause?.();
			stretches.push(stretch);
			if (stretch.left === stretch.right) continue;
			addWall(stretch.left, wall);
			addWall(stretch.right, wall);
			introduce(stretch.left, stretch.right);
		}
	}
	return $tuple(walls, stretches);
}
