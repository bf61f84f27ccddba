//!native
//!optimize 2
// Tall furniture is cut like the walls. This tells which pieces may be furniture, and which spaces lie within it.
import { stripAround } from "../../../geometry/strip";
import { edgeLength, edgeRangeOf, solidOf, spaceOf } from "../../spaces/boundary";
import { Solid } from "../../spaces/solids";
import { Space } from "../../spaces/spaces";
import { Body, isBulky, isInvisible, isNarrow } from "../bodies/bodies";
import { HEAP } from "../bodies/layers";
import { firstBelow, search, topOfStack } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { hasPiece, Piece } from "../levels/level";
import { isShutLeaf } from "../openings/leaves";
import { Share, Size } from "../sizes";
import { areaOf, Survey } from "./survey";

export function forEachSpace(solid: Solid, visit: (space: Space) => void): void {
	const [first, last] = edgeRangeOf(solid);
	for (const edge of $range(first, last)) visit(spaceOf(solid.boundary, edge));
}

/** It is larger than the top of any furniture. */
function isDeck(body: Body): boolean {
	return !isNarrow(body) && 2 * body.halfLength > Size.WidestDoor && !isInvisible(body);
}

/** With all that stands on it, it is lower than `height`, stops short of the room's ceiling and carries no floor. */
function stopsShort(scene: Scene, { body, passage, x, z }: Piece, room: Survey, height: number): boolean {
	const [{ top }, tallest] = [(body ?? passage)!, math.min(room.top - Size.Beam, room.floor + height)];
	if (body?.given !== undefined || top >= tallest) return false;
	const stack = topOfStack(scene, x, z, top, tallest);
	if (stack >= tallest) return false;
	const carries = (other: Body): boolean =>
		other !== body && other.bottom > room.floor + Size.Standing && isDeck(other);
	return !search(scene, stripAround(x, z, 0), top, stack, carries, HEAP);
}

/** It stops short of the ceiling, or of the floor, or it slopes. */
export function mayBeFurniture(scene: Scene, solid: Solid, room: Survey, roomy: ReadonlySet<Space>): boolean {
	const piece: Piece = solid.footprint;
	const { body, x, z, corners } = piece;
	// A lorry, or the side of a cupboard or a stall, may be taller than what could be the wall of a maze.
	let height: number = isBulky(piece) ? Size.TallestCabinet : Size.Tall;
	forEachSpace(solid, (space) => (height = roomy.has(space) ? height : Size.TallestCabinet));
	if (stopsShort(scene, piece, room, height)) return true;
	if (body === undefined || body.given !== undefined) return false;
	const { halfLength, halfWidth, top, bottom, shape } = body;
	const isRamp = shape?.form === "wedge" && 2 * halfWidth >= Size.Passage && top - bottom < 1.97 * halfLength;
	if (!body.isUpright || (isRamp && corners === undefined)) return true;
	return (
		bottom > room.floor + Size.Waist &&
		firstBelow(scene, x, z, bottom - Size.Touch, bottom - Size.Beam)[1] === undefined
	);
}

/** Whether a space is so small that it may be the inside of a piece of furniture. */
export function isCramped(space: Space): boolean {
	return areaOf(space) < Size.LargestCabinet ** 2;
}

/** It is bare, and wider than a door. */
export function isArch({ passage, halfLength }: Piece): boolean {
	return passage !== undefined && passage.fittings.isEmpty() && 2 * halfLength > Size.WidestLeaf;
}

/** It is a doorway, or the leaf in one, with more over it than the rail of a stall. */
function hasLintel(scene: Scene, { body, passage, x, z }: Piece, floor: number): boolean {
	const { top, bottom } = (body ?? passage)!;
	const isDoor = body === undefined ? bottom < floor + Size.Step : isShutLeaf(scene, body);
	// The cut may pass through the lintel itself.
	if (!isDoor && (body === undefined || bottom < floor + Size.LowestLeaf)) return false;
	const head = (isDoor ? top : bottom) + Size.Step;
	return topOfStack(scene, x, z, top, head) >= head;
}

/** Whether a door leads into a space, at whatever height its floor is. */
export function hasDoor(scene: Scene, space: Space): boolean {
	function isDoor(piece: Piece): boolean {
		const { top, bottom } = (piece.body ?? piece.passage)!;
		return top - bottom > Size.Standing && !isArch(piece) && hasLintel(scene, piece, bottom);
	}
	return hasPiece(space, isDoor, scene.pause);
}

/**
 * Whether a cramped space belongs to a larger room. A side of a wardrobe, a shower or a stall stops short of that room's
 * ceiling, and the longest side of a bay or an alcove is an arch.
 */
export function isNook(scene: Scene, space: Space, rooms: ReadonlyMap<Space, Survey>): boolean {
	if (!isCramped(space)) return false;
	const [{ boundary, edges, perimeter }] = space.rings;
	let [short, hasDoorway] = [0, false];
	for (const edge of edges) {
		const [solid, length] = [solidOf(boundary, edge), edgeLength(boundary, edge)];
		let around: Survey | undefined;
		forEachSpace(
			solid,
			(other) => (around ??= areaOf(other) > 1.07 * areaOf(space) ? rooms.get(other) : undefined),
		);
		if (around === undefined) continue;
		if (isArch(solid.footprint) && length > Share.Bay * perimeter) return true;
		hasDoorway ||= hasLintel(scene, solid.footprint, around.floor);
		if (!hasDoorway && stopsShort(scene, solid.footprint, around, Size.TallestCabinet)) short += length;
	}
	return !hasDoorway && short > Share.Short * perimeter;
}
