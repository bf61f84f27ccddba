//!native
//!optimize 2
// Chooses the pieces of a cut that are the rooms' walls.
import { across, along } from "../../../geometry/strip";
import { solidOf } from "../../spaces/boundary";
import { Solid } from "../../spaces/solids";
import { Space } from "../../spaces/spaces";
import { SEAM } from "../bodies/clipping";
import { Scene } from "../bodies/scene";
import { forEachSpace, isArch, mayBeFurniture } from "./furniture";
import { Survey } from "./survey";

function forEachSolid({ rings }: Space, visit: (solid: Solid) => void): void {
	for (const { edges, boundary } of rings) for (const edge of edges) visit(solidOf(boundary, edge));
}

/** Solids are grown, so those on the two sides of a thin wall overlap. */
function liesBetween(wall: Solid, a: Solid, b: Solid): boolean {
	const [one, other] = [across(wall, a.x, a.z), across(wall, b.x, b.z)];
	if (one * other >= 0 || math.min(math.abs(one), math.abs(other)) < wall.footprint.halfWidth + SEAM) return false;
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
				solid.near.some((wall) => liesBetween(wall, solid, other) && other.near.includes(wall) && stays(wall));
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
