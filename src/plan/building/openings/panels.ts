//!native
//!optimize 2
// A panel is a body with the size of a leaf, or of a few side by side.
import { distanceTo, reachAlong } from "../../../geometry/strip";
import { Body, isGlass, isStubby } from "../bodies/bodies";
import { Share, Size } from "../sizes";

/** A garage door is as wide as this many. */
export const MOST_LEAVES = 4;

export function isThin(body: Body): boolean {
	return body.isUpright && 2 * body.halfWidth <= (isStubby(body) ? Size.ThickestPlainLeaf : Size.ThickestLeaf);
}

/** How many leaves side by side it takes to fill a width. Taller ones are wider. */
export function countLeaves({ halfLength, top, bottom }: Pick<Body, "halfLength" | "top" | "bottom">): number {
	return math.ceil((2 * halfLength) / math.max(Size.WidestLeaf, Share.WideLeaf * (top - bottom)));
}

/** It has the size of at most so many leaves. */
export function isPanel(body: Body, most: number): boolean {
	const height = body.top - body.bottom;
	if (height < Size.Standing || height > Size.TallestLeaf || !isThin(body) || body.shape?.form === "wedge")
		return false;
	return 2 * body.halfLength >= math.max(Size.NarrowestLeaf, Share.NarrowLeaf * height) && countLeaves(body) <= most;
}

/** It may be deeper than it is wide, and then runs across its wall. */
export function isPost({ halfLength }: Body): boolean {
	return 2 * halfLength < Size.NarrowestLeaf;
}

export function isMuchThinner(body: Body, wall: Body): boolean {
	const isWall = wall.top - wall.bottom >= Size.Board && 2 * body.halfWidth <= Size.ThickestPlainLeaf;
	const halfWidth = isPost(wall) ? reachAlong(wall, body.dz, -body.dx) : wall.halfWidth;
	return isWall && !isGlass(wall) && !isGlass(body) && body.halfWidth <= Share.Leaf * halfWidth;
}

/** Whether `body` is set into a larger one, as a leaf or a pane is into the box of a union. */
export function isSetInto(body: Body, host: Body): boolean {
	const isLarger = host.halfLength > body.halfLength + Size.Touch && host.top > body.top + Size.Touch;
	return (
		isLarger &&
		host.bottom < body.bottom + Size.Crack &&
		!isGlass(host) &&
		distanceTo(host, body.x, body.z) <= Size.Touch
	);
}
