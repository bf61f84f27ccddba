//!native
//!optimize 2
// Why a room did not close: the ends that lead nowhere, and the walls that they nearly reach.
import { across, along, distanceTo, magnitude, nearestAlong, Point, Strip, stripAlong } from "../../geometry/strip";
import { searchTree } from "../../geometry/stripTree";
import { Pause } from "../../support/pacing";
import { Solid } from "../spaces/solids";
import { Spaces } from "../spaces/spaces";
import { LooseEnd, NearMiss } from "../types";
import { halfWidthAtEnd, isAtEnd } from "../walls/ends";
import { Stop } from "../walls/joints";
import { Course, SAME_WAY } from "../walls/junctions";
import { Wall, Walls } from "../walls/walls";

/** Studs beyond the tolerance. A wider gap is one to walk through, and was probably meant. */
const WIDEST_MISS = 2;
/** So many solids are measured around an end at most, which keeps a heap cheap. */
const MOST_MEASURED = 32;

/** Its position is the middle of the gap. */
interface Miss extends Point {
	readonly to: Wall;
	readonly size: number;
}

/** Whether anything but this wall, and walls that run back beside it, leaves the stop. */
function leadsOn({ wall, spot: { arms }, partner }: Stop, sign: number): boolean {
	for (const index of $range(0, arms.size() - 2, 2)) {
		if (-sign * (arms[index] * wall.dx + arms[index + 1] * wall.dz) < SAME_WAY) return true;
	}
	return partner.wall.kind === "post";
}

/** An end that lies wholly within other walls is not loose either. */
function isShown({ solids }: Wall, face: Strip, tolerance: number): boolean {
	return solids.some(({ sides }) =>
		sides.some((side) => {
			const isAtFace = !side.edges.isEmpty() && side.dz * face.dx - side.dx * face.dz > 0.1;
			return (
				isAtFace &&
				math.max(
					along(face, side.x, side.z),
					along(face, side.x + side.length * side.dx, side.z + side.length * side.dz),
				) >
					-tolerance - face.halfWidth
			);
		}),
	);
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
function findMiss({ tree }: Spaces, { wallAt }: Walls, wall: Wall, face: Strip): Miss | undefined {
	const reach = WIDEST_MISS + wall.tolerance;
	let [miss, count]: [Miss | undefined, number] = [undefined, 0];
	function measure({ index, footprint }: Solid): boolean {
		const other = wallAt[index];
		if (other === wall || other.kind === "doorway") return false;
		const [size, x, z] = measureGap(face, footprint);
		const isNearest = size > wall.tolerance && size < (miss?.size ?? reach) && along(face, x, z) >= -wall.tolerance;
		if (isNearest && !wall.stops.some(({ partner }) => partner.wall === other)) miss = { x, z, to: other, size };
		count++;
		return count >= MOST_MEASURED;
	}
	searchTree(tree, stripAlong(face, -wall.tolerance, reach, face.halfWidth + reach), measure, wall.solids[0].index);
	return miss;
}

/** The walls' results must be complete. */
export function findLooseEnds(
	courses: readonly Course[],
	spaces: Spaces,
	walls: Walls,
	elevation: number,
	pause: Pause,
): LuaTuple<[LooseEnd[], NearMiss[]]> {
	const [looseEnds, nearMisses] = [new Array<LooseEnd>(), new Array<NearMiss>()];
	const missesOf = new Map<Wall, Miss[]>();
	for (const { wall, first, last } of courses) {
		if (wall.kind !== "wall") continue;
		for (const sign of $range(-1, 1, 2)) {
			pause?.();
			const stop = sign < 0 ? first : last;
			if (stop !== undefined && leadsOn(stop, sign)) continue;
			const { x, z, dx, dz, halfLength, tolerance, stops, result } = wall;
			const halfWidth = halfWidthAtEnd(wall, sign);
			if (stops.some((own) => own.partner.wall.kind === "doorway" && isAtEnd(own, sign, halfWidth))) continue;
			const [outX, outZ] = [sign * dx, sign * dz];
			const face: Strip = {
				x: x + halfLength * outX,
				z: z + halfLength * outZ,
				dx: outX,
				dz: outZ,
				halfLength: 0,
				halfWidth,
			};
			if (!isShown(wall, face, tolerance)) continue;
			looseEnds.push({ position: new Vector3(face.x, elevation, face.z), wall: result });

			const miss = findMiss(spaces, walls, wall, face);
			if (miss === undefined) continue;
			// Two ends that miss each other leave one gap.
			const width = miss.size + 2 * halfWidth + tolerance;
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
