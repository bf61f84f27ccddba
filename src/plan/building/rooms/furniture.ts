//!native
//!optimize 2
// Chooses the pieces of a cut that are the rooms' walls. Tall furniture is cut too, and is left out here.
import { edgeRangeOf, solidOf, spaceOf } from "../../spaces/boundary";
import { Solid } from "../../spaces/solids";
import { Space } from "../../spaces/spaces";
import { firstBelow, Scene, topOfStack } from "../bodies/scene";
import { Piece } from "../levels/level";
import { Size } from "../sizes";
import { Survey } from "./survey";

/** It stops short of the ceiling, or of the floor, or it slopes. */
export function mayBeFurniture(scene: Scene, { footprint }: Solid, room: Survey): boolean {
	const { body, x, z } = footprint as Piece;
	if (body === undefined || body.given !== undefined) return false;
	if (
		!body.isUpright ||
		(body.shape?.form === "wedge" &&
			2 * body.halfWidth >= Size.Passage &&
			body.top - body.bottom < 1.97 * body.halfLength &&
			footprint.corners === undefined)
	)
		return true;
	const { top, bottom } = body;
	const tallest = math.min(room.top - Size.Beam, room.floor + Size.TallestFurniture);
	if (top < tallest && topOfStack(scene, x, z, top, tallest) < tallest) return true;
	return (
		bottom > room.floor + Size.Waist &&
		firstBelow(scene, x, z, bottom - Size.Touch, bottom - Size.Beam)[1] === undefined
	);
}

function forEachSpace(solid: Solid, visit: (space: Space) => void): void {
	const [first, last] = edgeRangeOf(solid);
	for (const edge of $range(first, last)) visit(spaceOf(solid.boundary, edge));
}

function forEachSolid({ rings }: Space, visit: (solid: Solid) => void): void {
	for (const { edges, boundary } of rings) for (const edge of edges) visit(solidOf(boundary, edge));
}

/**
 * What may be furniture is furniture, unless it parts the room from another space, alone or with more of its kind.
 * `roomy` holds the spaces that count. The others are the insides of cupboards, and go with them.
 */
export function chooseWalls(scene: Scene, rooms: readonly Survey[], roomy: ReadonlySet<Space>): Set<Solid> {
	const isWall = new Map<Solid, boolean>();

	function judge(first: Solid, room: Survey): void {
		const [cluster, cells] = [new Array<Solid>(), new Set<Space>()];
		let isParting = false;
		function meet(solid: Solid): void {
			scene.pause?.();
			if (isWall.has(solid)) return;
			isWall.set(solid, true);
			if (mayBeFurniture(scene, solid, room)) cluster.push(solid);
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
			for (const other of solid.near) meet(other);
		}
		if (!isParting) for (const solid of cluster) isWall.set(solid, false);
	}

	for (const room of rooms) forEachSolid(room.space, (solid) => isWall.has(solid) || judge(solid, room));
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
