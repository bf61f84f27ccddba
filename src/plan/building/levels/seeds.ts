//!native
//!optimize 2
// A seed is a body that says at which height, and where, to look for rooms: a floor, or a wall that stands on nothing.
import { Point } from "../../../geometry/strip";
import { Body, isBulky, isGivenDivider, isInvisible, isNarrow } from "../bodies/bodies";
import { firstAbove, firstBelow, holds, search, topOfStack } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { isTread } from "../bodies/steps";
import { Draft } from "../rooms/drafts";
import { Locator, siteAt } from "../rooms/locator";
import { Size } from "../sizes";

/** A large floor is tried at so many spots, as furniture and walls stand on some of them. */
const MOST_SPOTS = 24;
/** Multiples of these two are spread evenly over a square. */
const [STEP_ALONG, STEP_ACROSS] = [0.7548776662, 0.5698402911];

/** It has a level top that is broad, or is flat enough to be a plank or a tile. */
export function mayBeFloor(body: Body): boolean {
	const { halfLength, halfWidth, top, bottom, shape } = body;
	if (!body.isUpright || shape?.form === "ball" || isGivenDivider(body) || 4 * halfLength * halfWidth < 0.907)
		return false;
	return 2 * halfWidth >= Size.Step || (2 * halfWidth >= Size.Litter && top - bottom <= 4.13 * halfWidth);
}

/** Whether there is floor and headroom at both ends of a line through a spot. */
function hasFloorAlong(scene: Scene, x: number, z: number, reachX: number, reachZ: number, top: number): boolean {
	function isFloorAt(share: number): boolean {
		const [height] = firstBelow(
			scene,
			x + share * reachX,
			z + share * reachZ,
			top + Size.Standing,
			top - Size.Crack,
		);
		return math.abs(height - top) <= Size.Crack;
	}
	// A little further too, as an end may fall between two boards.
	return [1, -1].every((sign) => isFloorAt(sign) || isFloorAt(1.19 * sign));
}

/** Of the two ways that a body runs, in how many the floor around a spot on it is so long. */
function countWays(scene: Scene, { dx, dz, top }: Body, x: number, z: number, length: number): number {
	const [aheadX, aheadZ] = [(dx * length) / 2, (dz * length) / 2];
	return (
		(hasFloorAlong(scene, x, z, aheadX, aheadZ, top) ? 1 : 0) +
		(hasFloorAlong(scene, x, z, aheadZ, -aheadX, top) ? 1 : 0)
	);
}

/** Whether a body in a room is furniture on its floor, is too low to be another, or is a mere shelf close under the ceiling. */
function isPartOf({ floor, ceiling, lowestCeiling, top }: Draft, body: Body): boolean {
	const height = body.top;
	return (
		(body.bottom < floor + Size.Standing && isBulky(body)) ||
		height < floor + Size.Cut ||
		(ceiling !== undefined && height < lowestCeiling - Size.Touch && height > top - Size.Cut)
	);
}

/**
 * A spot on a body where a character can stand, and that is not yet in a room. With `lowerThan`, it must be under a
 * ceiling of less than this height.
 */
export function findNewSpot(scene: Scene, locator: Locator<Draft>, body: Body, lowerThan?: number): Point | undefined {
	const { dx, dz, halfLength, halfWidth, top } = body;
	if (lowerThan !== undefined && 2 * halfWidth >= Size.Passage) {
		const isLow = ({ bottom }: Body): boolean => bottom >= top + Size.Standing;
		if (!search(scene, body, top + Size.Standing, top + lowerThan, isLow)) return undefined;
	}
	let cover: Body | undefined;
	for (const spot of $range(0, math.min(MOST_SPOTS, math.ceil(halfLength * halfWidth * 0.23)) - 1)) {
		const at = (2 * ((0.5 + spot * STEP_ALONG) % 1) - 1) * halfLength;
		const side = (2 * ((0.5 + spot * STEP_ACROSS) % 1) - 1) * halfWidth;
		const [x, z] = [body.x + at * dx + side * dz, body.z + at * dz - side * dx];
		if (cover !== undefined && holds(cover, x, z)) continue;
		const [ceiling, above] = firstAbove(scene, x, z, top + Size.Touch, top + (lowerThan ?? Size.Standing));
		if (ceiling < top + Size.Standing && above!.isPlain) cover = above;
		if (ceiling < top + Size.Standing || (lowerThan !== undefined && ceiling > top + lowerThan)) continue;
		const known = siteAt(locator, x, top + Size.Touch, z);
		if (known !== undefined && isPartOf(known, body)) continue;
		if (!body.isPlain && firstBelow(scene, x, z, top + Size.Touch, top - Size.Crack)[1] === undefined) continue;
		// The top of a wardrobe is too short for a gallery, and a sill, a ledge or a shelf too narrow for any floor.
		const least = known === undefined ? 0 : math.min(Size.LargestCabinet, known.bounds.halfLength);
		if (2 * halfLength < least && countWays(scene, body, x, z, least) === 0) continue;
		if (!isNarrow(body) || countWays(scene, body, x, z, Size.Passage) === 2)
			return isTread(scene, body) ? undefined : { x, z };
	}
}

/** Whether a wall that is taller than a character starts with this body. */
export function isFoot(scene: Scene, body: Body): boolean {
	const { x, z, top, bottom } = body;
	if (!body.isUpright || isInvisible(body) || body.given === "floor") return false;
	if (firstBelow(scene, x, z, bottom - Size.Touch, bottom - Size.Crack)[1] !== undefined) return false;
	return isGivenDivider(body) || topOfStack(scene, x, z, top, bottom + Size.LowCut) >= bottom + Size.LowCut;
}
