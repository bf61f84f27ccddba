//!native
//!optimize 2
// Why a room did not close: the ends that lead nowhere, and the walls that they nearly reach.
import {
	across,
	along,
	cosineBetween,
	distanceTo,
	magnitude,
	nearestAlong,
	overlaps,
	Point,
	pointAt,
	Strip,
	stripAlong,
} from "../../geometry/strip";
import { listAt, searchTree } from "../../geometry/stripTree";
import { Pause } from "../../support/pacing";
import { Solid } from "../spaces/solids";
import { Spaces } from "../spaces/spaces";
import { LooseEnd, NearMiss } from "../types";
import { halfWidthAtEnd, isAtEnd } from "../walls/ends";
import { NONE, Stops } from "../walls/joints";
import { Junctions } from "../walls/junctions";
import { longestEdgeOf } from "../walls/posts";
import { Wall } from "../walls/wall";
import { Walls } from "../walls/walls";

/** Studs beyond the tolerance. A wider gap is one to walk through, and was probably meant. */
const WIDEST_MISS = 2;
/** So many others are looked at around an end at most, which keeps a heap cheap. */
const MOST_MEASURED = 32;

/** Its position is the middle of the gap. */
interface Miss extends Point {
	readonly to: Wall;
	readonly size: number;
}

function nearestWithin(strip: Strip, x: number, z: number): LuaTuple<[number, number]> {
	const at = nearestAlong(strip, x, z);
	const side = math.clamp(across(strip, x, z), -strip.halfWidth, strip.halfWidth);
	return $tuple(strip.x + at * strip.dx + side * strip.dz, strip.z + at * strip.dz - side * strip.dx);
}

/** The size and the middle of the gap between an end's face and a strip. Of equal gaps, the one straight ahead. */
function measureGap(face: Strip, other: Strip): LuaTuple<[size: number, x: number, z: number]> {
	let [x, z, size] = [face.x, face.z, distanceTo(other, face.x, face.z)];
	for (const corner of $range(0, 3)) {
		const [at, side] = [
			corner < 2 ? other.halfLength : -other.halfLength,
			(corner % 2 === 0 ? 1 : -1) * other.halfWidth,
		];
		const [ownX, ownZ] = nearestWithin(
			face,
			other.x + at * other.dx + side * other.dz,
			other.z + at * other.dz - side * other.dx,
		);
		const distance = distanceTo(other, ownX, ownZ);
		if (distance < size - 1e-3) [x, z, size] = [ownX, ownZ, distance];
	}
	const [otherX, otherZ] = nearestWithin(other, x, z);
	return $tuple(size, (x + otherX) / 2, (z + otherZ) / 2);
}

/** The nearest wall that is ahead of an end or beside it, and does not touch it. */
function findMiss(spaces: Spaces, { wallAt }: Walls, stops: Stops, wall: Wall, face: Strip): Miss | undefined {
	const reach = WIDEST_MISS + wall.tolerance;
	let [miss, count]: [Miss | undefined, number] = [undefined, 0];
	function measure({ index, footprint }: Solid): boolean {
		const other = wallAt[index];
		if (other === wall || other.kind === "doorway") return false;
		const [size, x, z] = measureGap(face, footprint);
		const isNearest = size > wall.tolerance && size < (miss?.size ?? reach) && along(face, x, z) >= -wall.tolerance;
		// A third wall may fill the gap.
		const isOpen = isNearest && (size < 3 * wall.tolerance || listAt(spaces.tree, x, z, 0, 1).isEmpty());
		if (isOpen && !wall.stops.some((stop) => stops.wall[stops.partner[stop]] === other))
			miss = { x, z, to: other, size };
		count++;
		return count >= MOST_MEASURED;
	}
	searchTree(
		spaces.tree,
		stripAlong(face, -wall.tolerance, reach, face.halfWidth + reach),
		measure,
		wall.solids[0].index,
	);
	return miss;
}

/** Whether several other walls cover an end, as in a heap, where it then has no joint. */
function isBuried({ tree }: Spaces, { x, z, dx, dz }: Strip, tolerance: number): boolean {
	return listAt(tree, x + tolerance * dx, z + tolerance * dz, 0, 3).size() === 3;
}

/** The face of a wall's end, which looks away from the wall. */
function faceOf(wall: Wall, sign: number): Strip {
	const [x, z] = pointAt(wall, sign * wall.halfLength);
	return { x, z, dx: sign * wall.dx, dz: sign * wall.dz, halfLength: 0, halfWidth: halfWidthAtEnd(wall, sign) };
}

/** Whether a wall or a doorway leads on from an end, or from a layer that ends beside it. */
function goesOn(stops: Stops, junctions: Junctions, wall: Wall, face: Strip, seen: Wall[]): boolean {
	if (seen.includes(wall) || seen.push(wall) > MOST_MEASURED) return false;
	const [sign, { tolerance }] = [math.sign(cosineBetween(face, wall)), wall];
	return wall.stops.some((stop) => {
		const [other, isHere] = [stops.wall[stops.partner[stop]], isAtEnd(stops, stop, sign, face.halfWidth)];
		if (other.kind === "doorway")
			return isHere || overlaps(stripAlong(face, -tolerance, tolerance, face.halfWidth + tolerance), other);
		if (!isHere || junctions.leadsOn[junctions.spotOf[stop]]) return isHere;
		return goesOn(stops, junctions, other, faceOf(other, cosineBetween(face, other) < 0 ? -1 : 1), seen);
	});
}

/** The walls' results must be complete. */
export function findLooseEnds(
	stops: Stops,
	junctions: Junctions,
	spaces: Spaces,
	walls: Walls,
	elevation: number,
	pause: Pause,
): LuaTuple<[LooseEnd[], NearMiss[]]> {
	const { firstStops, lastStops, spotOf, leadsOn } = junctions;
	const [looseEnds, nearMisses] = [new Array<LooseEnd>(), new Array<NearMiss>()];
	const missesOf = new Map<Wall, Miss[]>();
	for (const index of $range(0, walls.walls.size() - 1)) {
		const [wall, first, last] = [walls.walls[index], firstStops[index], lastStops[index]];
		// A wall that lies wholly within others, or is all overshoot, has no ends to speak of.
		if (wall.kind !== "wall" || (wall.stops.isEmpty() && longestEdgeOf(wall)[0] === 0)) continue;
		if (first !== NONE && last !== NONE && stops.at[last] - stops.at[first] <= wall.tolerance) continue;
		for (const sign of $range(-1, 1, 2)) {
			pause?.();
			const stop = sign < 0 ? first : last;
			if (stop !== NONE && leadsOn[spotOf[stop]]) continue;
			const [face, { tolerance, result }] = [faceOf(wall, sign), wall];
			if (goesOn(stops, junctions, wall, face, [])) continue;
			if (wall.solids[0].near.size() >= 3 && isBuried(spaces, face, tolerance)) continue;
			looseEnds.push({ position: new Vector3(face.x, elevation, face.z), wall: result });

			const miss = findMiss(spaces, walls, stops, wall, face);
			if (miss === undefined) continue;
			// Two ends that miss each other leave one gap.
			const width = miss.size + 2 * face.halfWidth + tolerance;
			if (
				missesOf.get(miss.to)?.some(({ to, x, z }) => to === wall && magnitude(x - miss.x, z - miss.z) <= width)
			)
				continue;
			missesOf.set(wall, [...(missesOf.get(wall) ?? []), miss]);
			nearMisses.push({
				position: new Vector3(miss.x, elevation, miss.z),
				size: miss.size,
				walls: [result, miss.to.result],
			});
		}
	}
	return $tuple(looseEnds, nearMisses);
}
