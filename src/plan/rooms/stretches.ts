//!native
//!optimize 2
// Cuts each wall into stretches, and finds the rooms on their two sides.
import { along, Axis, cosineBetween, pointAt } from "../../geometry/strip";
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { castRay } from "../spaces/rays";
import { Space, Spaces } from "../spaces/spaces";
import { PlanWall, Room, Stretch } from "../types";
import { Stop } from "../walls/joints";
import { Course, positionOf } from "../walls/junctions";
import { Wall } from "../walls/walls";
import { Rooms } from "./rooms";

/** Studs. A room is looked for behind so much wall at most. */
const DEEPEST = 16;
/** Off the middle, where another wall often stands. */
const LOOKOUT = 0.4871;

/** The room, or the outside, to one side of a point in a wall: behind any walls and slits that lie against that. */
export function spaceBeside(
	spaces: Spaces,
	{ roomOf }: Rooms,
	wall: Axis,
	at: number,
	side: number,
	depth: number,
): Space | undefined {
	const [x, z] = pointAt(wall, at);
	const ray: Axis = { x, z, dx: side * wall.dz, dz: -side * wall.dx };
	for (let left = depth + DEEPEST; left > 0;) {
		const [edge, distance] = castRay(spaces.tree, ray, 0, left);
		const space = edge?.ring.space;
		if (space === undefined || space === spaces.outside || roomOf.has(space)) return space;
		[ray.x, ray.z] = pointAt(ray, distance + 1e-4);
		left -= distance + 1e-4;
	}
}

/** A wall between its stops. Each list has one entry for each length, except `places`, which has one more. */
interface Lengths {
	count: number;
	readonly places: number[];
	/** The stop at which it starts. */
	readonly stops: Array<Stop | false>;
	/** Two for each length: the space on its left and on its right, and how much of it lies along that. */
	readonly spaces: Array<Space | false>;
	readonly shares: number[];
}

/** A doorway that ends on a wall beyond its end draws it out. A wall that is all overshoot keeps its own ends. */
function listLengths({ wall, start, finish, first, last }: Course, lengths: Lengths): Stop | undefined {
	const { places, stops, spaces, shares } = lengths;
	const { halfLength, tolerance, kind } = wall;
	if (finish - start <= tolerance) [start, finish, first, last] = [-halfLength, halfLength, undefined, undefined];
	const own = kind === "wall" ? wall.stops : [];
	if (own[0]?.isCrossing && own[0].at < math.min(start, -halfLength)) [start, first] = [own[0].at, own[0]];
	const outermost = own[own.size() - 1];
	if (outermost?.isCrossing && outermost.at > math.max(finish, halfLength))
		[finish, last] = [outermost.at, outermost];

	let count = 0;
	[places[0], stops[0]] = [start, first ?? false];
	for (const stop of own) {
		const before = stops[count];
		if (stop.at <= places[count] + tolerance || (before !== false && before.spot === stop.spot)) {
			if (count > 0 && stop.spot.position !== undefined && stop.isCrossing) stops[count] = stop;
		} else if (stop.at < finish - tolerance && stop.spot !== last?.spot) {
			count++;
			[places[count], stops[count]] = [stop.at, stop];
		}
	}
	places[count + 1] = finish;
	lengths.count = count + 1;
	for (const index of $range(0, 2 * count + 1)) [spaces[index], shares[index]] = [false, 0];
	return last;
}

/** Gives each side of each length the space that most of it shows to. Returns whether anything shows. */
function readEdges(wall: Wall, { count, places, spaces, shares }: Lengths, pause: Pause): boolean {
	let isShown = false;
	for (const solid of wall.solids) {
		for (const side of solid.sides) {
			const [cosine, origin] = [cosineBetween(wall, side), along(wall, side.x, side.z)];
			isShown ||= !side.edges.isEmpty();
			if (math.abs(cosine) < 0.7) continue;
			for (const { from, to, ring } of side.edges) {
				pause?.();
				const [start, finish] = [
					origin + cosine * (cosine > 0 ? from : to),
					origin + cosine * (cosine > 0 ? to : from),
				];
				let [index, high] = [0, count - 1];
				while (index < high) {
					const middle = (index + high + 1).idiv(2);
					if (places[middle] <= start) index = middle;
					else high = middle - 1;
				}
				while (index < count && places[index] < finish) {
					const share = math.min(finish, places[index + 1]) - math.max(start, places[index]);
					const slot = cosine > 0 ? 2 * index : 2 * index + 1;
					if (share > shares[slot] && share > wall.tolerance)
						[spaces[slot], shares[slot]] = [ring.space, share];
					index++;
				}
			}
		}
	}
	return isShown;
}

function addWall(room: Room | undefined, wall: PlanWall): void {
	if (room !== undefined && room.walls[room.walls.size() - 1] !== wall) room.walls.push(wall);
}

/** Puts together the parts of a group that the cut has broken, in order along it and all facing one way. */
function orderParts(parts: Stretch[], pause: Pause): void {
	const direction = parts[0].to.sub(parts[0].from);
	for (const part of parts as Writable<Stretch>[]) {
		if (part.to.sub(part.from).Dot(direction) >= 0) continue;
		[part.from, part.to, part.left, part.right] = [part.to, part.from, part.right, part.left];
	}
	sortBy(parts, ({ from }) => from.Dot(direction), pause);
}

/** Completes each wall's result, and gives each room its walls. */
export function findStretches(
	courses: readonly Course[],
	spaces: Spaces,
	rooms: Rooms,
	elevation: number,
	pause: Pause,
): LuaTuple<[PlanWall[], Stretch[]]> {
	const lengths: Lengths = { count: 0, places: [], stops: [], spaces: [], shares: [] };
	const [walls, broken] = [new Array<PlanWall>(), new Set<Wall["result"]>()];
	const { places, stops } = lengths;
	const { roomOf } = rooms;

	function positionOn(wall: Wall, at: number, stop: Stop | false | undefined): Vector3 {
		if (stop) return positionOf(stop, stop.spot, elevation);
		return new Vector3(wall.x + at * wall.dx, elevation, wall.z + at * wall.dz);
	}
	function spaceOf(wall: Wall, index: number, side: number): Space | undefined {
		const space = lengths.spaces[side > 0 ? 2 * index : 2 * index + 1];
		if (space !== false && (space === spaces.outside || roomOf.has(space))) return space;
		const at = places[index] + LOOKOUT * (places[index + 1] - places[index]);
		return spaceBeside(spaces, rooms, wall, at, side, wall.halfWidth);
	}

	for (const course of courses) {
		const { wall } = course;
		const { result } = wall;
		const last = listLengths(course, lengths);
		const isShown = readEdges(wall, lengths, pause);
		if (result.stretches.isEmpty()) walls.push(result);
		else broken.add(result);
		result.from = positionOn(wall, places[0], stops[0]);
		result.to = positionOn(wall, places[lengths.count], last);
		result.length = places[lengths.count] - places[0];

		let latest: Writable<Stretch> | undefined;
		for (const index of $range(0, lengths.count - 1)) {
			pause?.();
			const [leftSpace, rightSpace] = [
				isShown ? spaceOf(wall, index, 1) : undefined,
				isShown ? spaceOf(wall, index, -1) : undefined,
			];
			const [left, right, stop] = [
				leftSpace && roomOf.get(leftSpace),
				rightSpace && roomOf.get(rightSpace),
				stops[index],
			];
			if (left !== right && (leftSpace === spaces.outside || rightSpace === spaces.outside))
				result.isExterior = true;
			if (latest !== undefined && latest.left === left && latest.right === right && !(stop && stop.spot.position))
				continue;
			const from = latest === undefined ? result.from : positionOn(wall, places[index], stop);
			if (latest !== undefined) latest.to = from;
			latest = { wall: result, from, to: result.to, left, right };
			result.stretches.push(latest);
		}
	}

	for (const wall of broken) {
		const { stretches } = wall;
		orderParts(stretches, pause);
		[wall.from, wall.to] = [stretches[0].from, stretches[stretches.size() - 1].to];
		wall.length = wall.to.sub(wall.from).Magnitude;
	}
	const stretches = new Array<Stretch>();
	for (const wall of walls) {
		for (const stretch of wall.stretches) {
			pause?.();
			stretches.push(stretch);
			if (stretch.left === stretch.right) continue;
			addWall(stretch.left, wall);
			addWall(stretch.right, wall);
		}
	}
	return $tuple(walls, stretches);
}
