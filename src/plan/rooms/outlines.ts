//!native
//!optimize 2
// Describes a ring by its walls' centre lines.
import { filledArray, Pause } from "../../support/pacing";
import { edgeRangeOf, spaceOf } from "../spaces/boundary";
import { areaOf } from "../spaces/corners";
import { Ring } from "../spaces/rings";
import { Space } from "../spaces/spaces";
import { Joints, NONE } from "../walls/joints";
import { Wall } from "../walls/wall";

/** Whether a wall has one space here and another there. */
function isDividing({ solids }: Wall): boolean {
	const { boundary } = solids[0];
	let seen: Space | undefined;
	for (const solid of solids) {
		const [first, last] = edgeRangeOf(solid);
		for (const edge of $range(first, last))
			if ((seen ??= spaceOf(boundary, edge)) !== spaceOf(boundary, edge)) return true;
	}
	return false;
}

/**
 * Returns a function that adds the loops of stops that a ring makes along centre lines: counter-clockwise around its
 * space, and clockwise around the closed shapes in it.
 */
export function createOutliner(
	{ stops, exits }: Joints,
	spotOf: number[],
	wallCount: number,
	pause: Pause,
): (ring: Ring, loops: number[][]) => void {
	const { wall: wallOf, at, partner, toward, halfWidth, tie } = stops;
	const list = (size: number): number[] => filledArray(size, NONE, pause);
	// Where each wall is in `kept`, and each spot in the path. An entry is stale unless what is there says the same.
	const [placeOfWall, placeOfSpot] = [list(wallCount), list(at.size())];
	const kept = new Array<number>();
	let count = 0;

	/** A doorway has no points of its own, so that it runs straight from one wall's centre line to the next. */
	function listPoints(first: number): number[] {
		const points = table.create<number>(count - first);
		for (const index of $range(first, count - 1)) {
			const stop = kept[index];
			const [isFromDoorway, isToDoorway] = [toward[partner[stop]] === "doorway", toward[stop] === "doorway"];
			if (!isFromDoorway || isToDoorway) points.push(stop);
			if (!isToDoorway && (isFromDoorway || tie[stop] > 0)) points.push(partner[stop]);
		}
		return points;
	}

	/**
	 * Whether the route from `first` on, which ends on the wall that it left, goes round mere trim: stubs, a pilaster, a
	 * cupboard. Such a detour is clockwise, has no other space behind it, and is no larger than its walls could fill.
	 */
	function isTrim(first: number): boolean {
		if (count - first <= 2) return true;
		const { tolerance } = wallOf[kept[first]];
		let filled = tolerance;
		for (const index of $range(first + 1, count - 1)) {
			const stop = kept[index];
			if (isDividing(wallOf[stop])) return false;
			filled += 2 * halfWidth[stop] * (math.abs(at[stop] - at[partner[kept[index - 1]]]) + halfWidth[stop]);
		}
		const area = areaOf(stops, listPoints(first));
		return area <= tolerance && -area <= filled;
	}

	function keepAllButTrim(route: readonly number[]): void {
		// The longest leg is the least likely to be part of a detour.
		const size = route.size();
		let [start, longest] = [0, 0];
		for (const index of $range(0, size - 1)) {
			pause?.();
			const length = math.abs(at[route[index]] - at[partner[route[(index - 1) % size]]]);
			if (length > longest) [start, longest] = [index, length];
		}
		count = 0;
		for (const step of $range(0, size)) {
			pause?.();
			const stop = route[(start + step) % size];
			const place = placeOfWall[wallOf[stop].id];
			if (
				place !== NONE &&
				place < count &&
				wallOf[kept[place]] === wallOf[stop] &&
				(step < size || place > 0) &&
				isTrim(place)
			)
				count = place;
			if (step === size) break;
			[kept[count], placeOfWall[wallOf[stop].id]] = [stop, count];
			count++;
		}
	}

	/** Cuts off each loop at a spot that the points come back to, such as a room that stands on a stalk. */
	function splitLoops(path: number[], loops: number[][]): void {
		let size = 0;
		for (const point of path) {
			pause?.();
			const spot = spotOf[point];
			const place = placeOfSpot[spot];
			path[size] = point;
			if (place !== NONE && place < size - 1 && spotOf[path[place]] === spot) {
				loops.push(path.move(place, size, 0, []));
				size = place + 1;
			}
			[path[size], placeOfSpot[spot]] = [point, size];
			size++;
		}
		loops.push(size < path.size() ? path.move(0, size - 1, 0, []) : path);
	}

	// The last ring that passed each wall and each spot.
	const [ringAtWall, ringAtSpot] = [list(wallCount), list(at.size())];
	return ({ id, edges, space }, loops) => {
		const route = table.create<number>(edges.size());
		// Most routes have only crossings, and come back to no wall and no spot.
		let isPlain = true;
		for (const edge of edges) {
			pause?.();
			const stop = exits[edge];
			if (stop === NONE) continue;
			route.push(stop);
			const [wall, spot] = [wallOf[stop].id, spotOf[stop]];
			if (tie[stop] > 0 || toward[stop] === "doorway" || ringAtWall[wall] === id || ringAtSpot[spot] === id)
				isPlain = false;
			[ringAtWall[wall], ringAtSpot[spot]] = [id, id];
		}
		const isOwn = id === space.rings[0].id;
		if (isOwn && isPlain) loops.push(route);
		else if (!route.isEmpty()) {
			keepAllButTrim(route);
			if (isOwn || !isTrim(0)) splitLoops(listPoints(0), loops);
		}
	};
}
