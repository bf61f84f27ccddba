//!native
//!optimize 2
// Chooses the pieces of a cut that are the rooms' walls. Tall furniture is cut too, and is left out here.
import { across, along, stripAround } from "../../../geometry/strip";
import { edgeLength, edgeRangeOf, solidOf, spaceOf } from "../../spaces/boundary";
import { Solid } from "../../spaces/solids";
import { Space } from "../../spaces/spaces";
import { Body, isInvisible, isNarrow } from "../bodies/bodies";
import { HEAP } from "../bodies/layers";
import { firstBelow, Scene, search, topOfStack } from "../bodies/scene";
import { Piece } from "../levels/level";
import { isShutLeaf } from "../openings/leaves";
import { Share, Size } from "../sizes";
import { areaOf, Survey } from "./survey";

function forEachSpace(solid: Solid, visit: (space: Space) => void): void {
	const [first, last] = edgeRangeOf(solid);
	for (const edge of $range(first, last)) visit(spaceOf(solid.boundary, edge));
}

function forEachSolid({ rings }: Space, visit: (solid: Solid) => void): void {
	for (const { edges, boundary } of rings) for (const edge of edges) visit(solidOf(boundary, edge));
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
	const carries = (other: Body): boolean => other !== body && isDeck(other);
	return !search(scene, stripAround(x, z, 0), top, stack, carries, HEAP);
}

/** It stops short of the ceiling, or of the floor, or it slopes. */
function mayBeFurniture(scene: Scene, solid: Solid, room: Survey, roomy: ReadonlySet<Space>): boolean {
	const piece: Piece = solid.footprint;
	const { body, x, z, corners } = piece;
	// The sides of a cupboard or a stall may be taller than what stands free, which could be the walls of a maze.
	let height: number = Size.Tall;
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
function isArch({ passage, halfLength }: Piece): boolean {
	return passage !== undefined && passage.fittings.isEmpty() && 2 * halfLength > Size.WidestLeaf;
}

/** It is a doorway, or the leaf in one, with more over it than the rail of a stall. */
function hasLintel(scene: Scene, { body, passage, x, z }: Piece, { floor }: Survey): boolean {
	const { top, bottom } = (body ?? passage)!;
	const isDoor = body === undefined ? bottom < floor + Size.Step : isShutLeaf(scene, body);
	// The cut may pass through the lintel itself.
	if (!isDoor && (body === undefined || bottom < floor + Size.LowestLeaf)) return false;
	const head = (isDoor ? top : bottom) + Size.Step;
	return topOfStack(scene, x, z, top, head) >= head;
}

/**
 * Whether a cramped space belongs to a larger room. A side of a wardrobe, a shower or a stall stops short of that room's
 * ceiling, and the longest side of a bay or an alcove is an arch.
 */
export function isNook(scene: Scene, space: Space, rooms: ReadonlyMap<Space, Survey>): boolean {
	if (!isCramped(space)) return false;
	const [{ boundary, edges, perimeter }] = space.rings;
	let short = 0;
	for (const edge of edges) {
		const [solid, length] = [solidOf(boundary, edge), edgeLength(boundary, edge)];
		let around: Survey | undefined;
		forEachSpace(
			solid,
			(other) => (around ??= areaOf(other) > 1.07 * areaOf(space) ? rooms.get(other) : undefined),
		);
		if (around === undefined) continue;
		if (isArch(solid.footprint) && length > Share.Bay * perimeter) return true;
		if (hasLintel(scene, solid.footprint, around)) return false;
		if (stopsShort(scene, solid.footprint, around, Size.TallestCabinet)) short += length;
	}
	return short > Share.Short * perimeter;
}

/** Solids are grown, so those on the two sides of a thin wall overlap. */
function liesBetween(wall: Solid, a: Solid, b: Solid): boolean {
	const [one, other] = [across(wall, a.x, a.z), across(wall, b.x, b.z)];
	if (one * other >= 0 || math.min(math.abs(one), math.abs(other)) < wall.footprint.halfWidth) return false;
	const share = one / (one - other);
	return math.abs(along(wall, a.x + share * (b.x - a.x), a.z + share * (b.z - a.z))) < wall.halfLength;
}

/**
 * Whether each solid around the rooms is a wall. One that `mayGo` is none, unless it parts the room from another space,
 * alone or with more of its kind.
 */
function judgeSolids(
	scene: Scene,
	rooms: readonly Survey[],
	roomy: ReadonlySet<Space>,
	mayGo: (solid: Solid, room: Survey) => boolean,
): Map<Solid, boolean> {
	const [isWall, isFixed] = [new Map<Solid, boolean>(), new Map<Solid, boolean>()];

	function judge(first: Solid, room: Survey): void {
		function stays(solid: Solid): boolean {
			if (!isFixed.has(solid)) isFixed.set(solid, !mayGo(solid, room));
			return isFixed.get(solid)!;
		}
		const [cluster, cells] = [new Array<Solid>(), new Set<Space>()];
		let isParting = false;
		function meet(solid: Solid): void {
			scene.pause?.();
			if (isWall.has(solid)) return;
			isWall.set(solid, true);
			if (!stays(solid)) cluster.push(solid);
		}
		function look(space: Space): void {
			if (roomy.has(space)) isParting ||= space !== room.space;
			else if (!cells.has(space)) {
				cells.add(space);
				forEachSolid(space, meet);
			}
		}
		meet(first);
		let index = 0;
		while (index < cluster.size()) {
			const solid = cluster[index++];
			forEachSpace(solid, look);
			const isWalledOff = (other: Solid): boolean =>
				solid.near.some((wall) => liesBetween(wall, solid, other) && stays(wall));
			for (const other of solid.near) if (!isWall.has(other) && !isWalledOff(other)) meet(other);
		}
		if (!isParting) for (const solid of cluster) isWall.set(solid, false);
	}

	for (const room of rooms) forEachSolid(room.space, (solid) => isWall.has(solid) || judge(solid, room));
	return isWall;
}

/** `roomy` holds the spaces that count. The others, such as the inside of a cupboard or a bay, become part of a room. */
export function chooseWalls(scene: Scene, rooms: readonly Survey[], roomy: ReadonlySet<Space>): Set<Solid> {
	const isWall = judgeSolids(scene, rooms, roomy, (solid, room) => mayBeFurniture(scene, solid, room, roomy));
	// Arches are judged afterwards, or a wardrobe beside one would be a wall for parting rooms with it.
	if ([...isWall].some(([{ footprint }]) => isArch(footprint))) {
		const mayGo = (solid: Solid): boolean => isArch(solid.footprint) || isWall.get(solid) === false;
		for (const [solid, verdict] of judgeSolids(scene, rooms, roomy, mayGo))
			isWall.set(solid, verdict && isWall.get(solid) !== false);
	}
	const walls = new Set<Solid>();
	for (const [solid, verdict] of isWall) {
		scene.pause?.();
		if (!verdict) continue;
		walls.add(solid);
		// The other skin of a wall.
		for (const other of solid.near) if (!isWall.has(other)) walls.add(other);
	}
	return walls;
}
