//!native
//!optimize 2
// Tells a door's leaf from the wall around it.
import { along, cosineBetween, distanceTo, reachAlong, stripAlong } from "../../../geometry/strip";
import { Body, inOrder, isGlass, isInvisible, isNarrow, middleOf } from "../bodies/bodies";
import { firstAbove, hasTrait, holds, Scene, search } from "../bodies/scene";
import { Share, Size } from "../sizes";

export function isThin({ halfWidth, isUpright }: Body): boolean {
	return isUpright && 2 * halfWidth <= Size.ThickestLeaf;
}

/** It has the size of a leaf that is at most `widest` wide. */
export function isPanel(body: Body, widest: number): boolean {
	const [width, height] = [2 * body.halfLength, body.top - body.bottom];
	const isTall = height >= Size.Standing && height <= math.max(Size.TallestLeaf, widest);
	return isTall && isThin(body) && width >= Size.NarrowestLeaf && width <= widest;
}

/** A leaf that stands open has nothing on top of it. */
export function standsFree(scene: Scene, body: Body): boolean {
	if (body.given !== undefined && body.given !== "door") return false;
	const above = body.top + Size.Touch;
	return (
		isPanel(body, Size.WidestLeaf) && firstAbove(scene, body.x, body.z, above, above + Size.Crack)[1] === undefined
	);
}

/** It moves or lets a character through where the wall does not, or its name says so. */
function isMarked(scene: Scene, body: Body, wall: Body): boolean {
	if (hasTrait(scene, body, "isNamedDoor")) return true;
	if (!hasTrait(scene, body, "collides") && hasTrait(scene, wall, "collides")) return true;
	return !hasTrait(scene, body, "isAnchored") && hasTrait(scene, wall, "isAnchored");
}

function isMuchThinner(body: Body, wall: Body): boolean {
	const isWall = wall.top - wall.bottom >= Size.Beam && body.top - body.bottom <= Size.TallestLeaf;
	return isWall && !isGlass(wall) && !isGlass(body) && body.halfWidth <= Share.Leaf * wall.halfWidth;
}

/** Whether a body under a lintel is a leaf or a piece of one, and so leaves the hole a hole. */
export function isFitting(scene: Scene, body: Body, lintel: Body): boolean {
	if (body.given !== undefined) return body.given === "door" || body.given === "window";
	if (!isThin(body) || body.top > lintel.bottom + Size.Crack) return false;
	if (body.top - body.bottom < Size.Standing) {
		return body.halfWidth < lintel.halfWidth - Size.Touch / 2 && isMarked(scene, body, lintel);
	}
	if (math.abs(cosineBetween(body, lintel)) < 0.99) {
		return (isPanel(body, Size.WidestLeaf) && holds(lintel, body.x, body.z)) || standsFree(scene, body);
	}
	return isMuchThinner(body, lintel) || isMarked(scene, body, lintel);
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

/** It is marked, or hidden in a union, or under a lintel and unlike the wall. */
function isShut(scene: Scene, body: Body): boolean {
	const { x, z, halfLength, halfWidth, top } = body;
	let [isUnderLintel, isUnlike, isFullHeight] = [false, false, false];
	const reach = halfWidth + Size.Touch;
	const isNarrowEnough = 2 * halfLength <= Size.WidestLeaf;
	const isCertain = search(
		scene,
		stripAlong(body, -reach, reach, reach),
		top - Size.Touch,
		top + Size.Beam,
		(other) => {
			isFullHeight ||= !isNarrow(other) && other.bottom < top + Size.Touch && other.bottom > middleOf(body);
			if (other === body || isInvisible(other) || !isNarrow(other) || other.top < top + Size.Touch) return false;
			if (isSetInto(body, other)) {
				return (
					isMarked(scene, body, other) ||
					(hasTrait(scene, other, "isBox") && (isNarrowEnough || !isGlass(body)))
				);
			}
			if (other.bottom < top - Size.Crack || isGlass(other) || !holds(other, x, z)) return false;
			// A window's sill or glazing bar is no lintel.
			if (2 * reachAlong(other, body.dx, body.dz) < Size.Beam) return false;
			isUnderLintel ||= other.top > top + Size.Beam;
			isUnlike ||= isMuchThinner(body, other);
			return isMarked(scene, body, other);
		},
	);
	if (isCertain) return true;

	// The walls at its sides rise past a leaf, and stop level with a panel of their own kind, whatever beam lies on that.
	let [before, after, hasJamb] = [false, false, false];
	const ends = stripAlong(body, -halfLength - Size.Beam, halfLength + Size.Beam, halfWidth);
	const isMarkedBeside = search(scene, ends, middleOf(body), middleOf(body), (other) => {
		const at = along(body, other.x, other.z);
		if (math.abs(at) < halfLength - Size.Touch || isInvisible(other) || isGlass(other)) return false;
		const rises = other.top > top + Size.Beam;
		if (rises) [before, after] = [before || at < 0, after || at > 0];
		hasJamb ||=
			(rises || isMuchThinner(body, other)) &&
			other.halfLength - reachAlong(other, body.dx, body.dz) < Size.Touch;
		return isNarrowEnough && isMarked(scene, body, other);
	});
	const isFramed = isUnderLintel && before && after && isNarrowEnough && top - body.bottom <= Size.TallestLeaf;
	return isMarkedBeside || (!isFullHeight && (isFramed || (isUnlike && hasJamb)));
}

/** A leaf of many parts may be just like its wall. It shows by a model that is named for it, and holds nothing more. */
export function findNamedLeaf(scene: Scene, upright: Body): Body[] | undefined {
	const { halfLength, top, bottom, part } = upright;
	if (top - bottom < Size.Standing || 2 * halfLength > Size.WidestDoor || !isThin(upright)) return undefined;
	if (!hasTrait(scene, upright, "isInDoorModel")) return undefined;
	const [pieces, model] = [new Set<Body>(), scene.readParent(part)];
	let [back, front] = [0, 0];
	const around = stripAlong(upright, -Size.WidestDoor, Size.WidestDoor, Size.ThickestWall);
	const holdsMore = search(scene, around, bottom - Size.Standing, top + Size.Standing, (body) => {
		if (scene.readParent(body.part) !== model) return false;
		if (body.role === "wall") pieces.add(body);
		const [at, reach] = [along(upright, body.x, body.z), reachAlong(body, upright.dx, upright.dz)];
		[back, front] = [math.min(back, at - reach), math.max(front, at + reach)];
		return front - back > Size.WidestDoor || 2 * reachAlong(body, upright.dz, -upright.dx) > Size.ThickestWall;
	});
	return holdsMore ? undefined : inOrder(pieces, scene.pause);
}

export function isShutLeaf(scene: Scene, body: Body): boolean {
	if (!isPanel(body, Size.WidestDoor)) return false;
	if (!scene.shutLeaves.has(body)) scene.shutLeaves.set(body, isShut(scene, body));
	return scene.shutLeaves.get(body)!;
}
