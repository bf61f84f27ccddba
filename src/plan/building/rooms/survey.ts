//!native
//!optimize 2
// Measures a closed space from within: what it has underfoot and overhead, at a dozen spots.
import { across, along, lineBeside, Point, Strip, stripAlong } from "../../../geometry/strip";
import { Pause } from "../../../support/pacing";
import { SCATTER, sortBy } from "../../../support/sorting";
import { Boundary, edgeAxis } from "../../spaces/boundary";
import { Space } from "../../spaces/spaces";
import { Body, isNarrow } from "../bodies/bodies";
import { firstAbove, firstBelow, topOfStack } from "../bodies/probes";
import { orderAt, Scene } from "../bodies/scene";
import { isTread } from "../bodies/steps";
import { Level, pieceBehind } from "../levels/level";
import { Share, Size } from "../sizes";
import { isInRegion, Region, regionOfSpace } from "./regions";

const [SPOTS, FEWEST_SPOTS, MOST_TRIES] = [11.3, 6, 4];

export interface Survey {
	readonly space: Space;
	/** Around its free floor. */
	readonly bounds: Strip;
	readonly free: Region;
	readonly spots: Point[];
	readonly floor: number;
	/** The share of it that has floor. */
	readonly floored: number;
	/** Over most of it. Missing under the sky. */
	readonly ceiling: number | undefined;
	readonly lowestCeiling: number;
	/** Of its highest ceiling, or under the sky of its walls. */
	readonly top: number;
	/** What the spots have underfoot and overhead. */
	readonly slabs: Set<Body>;
}

export function areaOf({ rings }: Space): number {
	return rings.reduce((sum, { netArea }) => sum + netArea, 0);
}

/** Whether a rectangle with its area and its length of wall is wide enough for a character. */
export function isRoomy(space: Space, tolerance: number): boolean {
	// A ring keeps half the tolerance away from its walls.
	const perimeter = space.rings.reduce((sum, ring) => sum + ring.perimeter, 4 * tolerance);
	return areaOf(space) >= Size.Passage * math.max(Size.Passage, perimeter / 2 - Size.Passage);
}

/** The longest of some edges, with those that are all but as long. */
function longestOf({ edges: { from, to } }: Boundary, edges: readonly number[], pause: Pause): number[] {
	let longest = 0;
	for (const edge of edges) {
		pause?.();
		longest = math.max(longest, to[edge] - from[edge]);
	}
	return edges.filter((edge) => to[edge] - from[edge] > longest - Size.Touch);
}

/** It follows the longest edge, so that it turns with the building. Of edges that are alike, their places choose. */
export function boundSpace(scene: Scene, { rings }: Space): Strip {
	const { pause } = scene;
	const [{ boundary, edges }] = rings;
	const { x, z } = boundary.edges;
	const [best] = sortBy(longestOf(boundary, edges, pause), (edge) => orderAt(scene, x[edge], 0, z[edge]), pause);
	const side = edgeAxis(boundary, best);
	let [back, front, right, left] = [math.huge, -math.huge, math.huge, -math.huge];
	for (const edge of edges) {
		pause?.();
		const [at, offset] = [along(side, x[edge], z[edge]), across(side, x[edge], z[edge])];
		[back, front, right, left] = [
			math.min(back, at),
			math.max(front, at),
			math.min(right, offset),
			math.max(left, offset),
		];
	}
	return stripAlong(lineBeside(side, (right + left) / 2), back, front, (left - right) / 2);
}

/** No two spots are in line, or they would all fall on the rows of shelves, or all miss a gallery. */
function spreadSpots(space: Space, region: Region, bounds: Strip, count: number, pause: Pause): Point[] {
	const { dx, dz, halfLength, halfWidth } = bounds;
	const spots = new Array<Point>();
	let total = math.ceil((count * 4 * halfLength * halfWidth) / areaOf(space));
	for (let tries = 0; tries < MOST_TRIES && spots.size() < FEWEST_SPOTS; tries++) {
		spots.clear();
		for (const index of $range(0, total - 1)) {
			pause?.();
			// Drawn in a little, or the spots would fall on the seams of an even layout.
			const at = 0.971 * halfLength * ((2 * index + 1) / total - 1);
			const side = 0.971 * halfWidth * (2 * (((index + 1) * SCATTER) % 1) - 1);
			const [x, z] = [bounds.x + at * dx + side * dz, bounds.z + at * dz - side * dx];
			if (isInRegion(region, x, z)) spots.push({ x, z });
		}
		total *= 4;
	}
	return spots;
}

/** The most of the sorted heights that are all but equal. */
function countPlateau(heights: readonly number[]): number {
	let [first, most] = [0, 0];
	heights.forEach((height, last) => {
		while (heights[first] < height - Size.Litter) first++;
		most = math.max(most, last - first + 1);
	});
	return most;
}

/** Its height, if the space is on this level; and the share of the spots that have floor. */
function findFloor(
	scene: Scene,
	spots: readonly Point[],
	level: Level,
	slabs: Set<Body>,
): LuaTuple<[number | undefined, number]> {
	// A floor that is not quite level lies below its highest corner.
	const [low, high] = [level.floor - Size.Crack, level.floor + Size.Level];
	const [bare, higher] = [new Array<number>(), new Array<number>()];
	let floored = 0;
	for (const { x, z } of spots) {
		const [height, body] = firstBelow(scene, x, z, level.cut, low);
		if (height > high) {
			higher.push(height);
			if (firstBelow(scene, x, z, high, low, ({ top }) => top > high)[1] !== undefined) floored++;
		} else if (body !== undefined || level.isOnFeet) {
			floored++;
			// A stairwell is no room by the one step that lies at this level.
			if (body !== undefined && isTread(scene, body)) continue;
			bare.push(body === undefined ? level.floor : height);
			if (body !== undefined) slabs.add(body);
		}
	}
	const share = floored / spots.size();
	const isFloored = !bare.isEmpty() && share >= Share.Floored;
	if (!isFloored || countPlateau(higher.sort()) >= Share.Raised * spots.size()) return $tuple(undefined, share);
	// Low among them, as rugs lie on the rest.
	const floor = bare.sort()[bare.size().idiv(5)];
	for (const slab of slabs) if ((slab.isPlain || isNarrow(slab)) && slab.top > floor + Size.Touch) slabs.delete(slab);
	return $tuple(floor, share);
}

/** Of the longest wall. */
function topOfWalls(scene: Scene, { rings }: Space, { floor, cut }: Level): number {
	const [{ boundary, edges }] = rings;
	const walls = edges.filter((edge) => {
		scene.pause?.();
		return pieceBehind(boundary, edge).body !== undefined;
	});
	return longestOf(boundary, walls, scene.pause).reduce((top, edge) => {
		const { x, z } = pieceBehind(boundary, edge);
		return math.max(top, topOfStack(scene, x, z, cut, floor + Size.HighestCeiling));
	}, cut);
}

/** Undefined if its floor is not on this level. */
export function surveySpace(scene: Scene, space: Space, level: Level): Survey | undefined {
	const [bounds, free] = [boundSpace(scene, space), regionOfSpace(space, scene.pause)];
	let spots = spreadSpots(space, free, bounds, SPOTS, scene.pause);
	if (spots.isEmpty()) return undefined;
	const slabs = new Set<Body>();
	let [floor, floored] = findFloor(scene, spots, level, slabs);
	// So few spots cannot tell a narrow gallery from a broad one.
	if (floored > 0 && floored < 2 * Share.Floored) {
		spots = [...spots, ...spreadSpots(space, free, bounds, 6 * SPOTS, scene.pause)];
		[floor, floored] = findFloor(scene, spots, level, slabs);
	}
	if (floor === undefined) return undefined;

	const overhead = spots.map(({ x, z }) => {
		const [height, body] = firstAbove(scene, x, z, level.cut, level.floor + Size.HighestCeiling);
		return { height, body };
	});
	const heights = overhead.map(({ height }) => height).sort();
	const middle = heights[heights.size().idiv(2)];
	if (middle === math.huge) {
		const top = topOfWalls(scene, space, level);
		return { space, free, bounds, spots, floor, floored, ceiling: undefined, lowestCeiling: top, top, slabs };
	}
	for (const { height, body } of overhead)
		if (body !== undefined && math.abs(height - middle) < Size.Touch) slabs.add(body);
	const top = heights.reduce((most, height) => (height < math.huge ? height : most));
	return { space, free, bounds, spots, floor, floored, ceiling: middle, lowestCeiling: heights[0], top, slabs };
}
