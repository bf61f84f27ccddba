//!native
//!optimize 2
// Finds what lies to the left and to the right of a wall.
import { Axis, pointAt } from "../../geometry/strip";
import { Pause } from "../../support/pacing";
import { castRay } from "../spaces/rays";
import { Spaces } from "../spaces/spaces";
import { NONE } from "../walls/joints";
import { HAIR, Wall } from "../walls/wall";
import { Rooms } from "./rooms";

/** A wall in lengths. The lists are used again for the next wall. */
export interface Lengths {
	count: number;
	/** Where each starts, and where the last ends. */
	readonly places: number[];
	/** Two for each: the ring on its left and on its right, or `NONE`, and how much of the wall shows to it. */
	readonly rings: number[];
	readonly shares: number[];
}

/** Studs. A room is looked for behind so much wall at most. */
const DEEPEST = 16;
/** So many solids around a wall, or in the way of a look through it, are a heap. */
const CROWD = 24;
/** Off the middle, where another wall often stands. */
const LOOKOUT = 0.4871;

/** Gives each side of each length the ring that most of it shows to. Returns whether anything of the wall shows. */
function readEdges(wall: Wall, { count, places, rings, shares }: Lengths, pause: Pause): boolean {
	const { x, z, dx, dz, solids, tolerance } = wall;
	const { sides, edges } = solids[0].boundary;
	let [isShown, index] = [false, 0];
	for (const slot of $range(0, 2 * count - 1)) [rings[slot], shares[slot]] = [NONE, tolerance];
	for (const { firstSide, lastSide } of solids) {
		isShown ||= sides.firstEdge[lastSide + 1] > sides.firstEdge[firstSide];
		for (const side of $range(firstSide, lastSide)) {
			const cosine = dx * sides.dx[side] + dz * sides.dz[side];
			if (math.abs(cosine) < 0.7) continue;
			const origin = (sides.x[side] - x) * dx + (sides.z[side] - z) * dz;
			for (const edge of $range(sides.firstEdge[side], sides.firstEdge[side + 1] - 1)) {
				pause?.();
				const [from, to] = [origin + cosine * edges.from[edge], origin + cosine * edges.to[edge]];
				const [start, finish] = [math.min(from, to), math.max(from, to)];
				// The edges of a side come in order, so each starts near the last.
				while (index > 0 && (index === count || places[index] > start)) index--;
				while (index + 1 < count && places[index + 1] <= start) index++;
				while (index < count && places[index] < finish) {
					const share = math.min(finish, places[index + 1]) - math.max(start, places[index]);
					const slot = cosine > 0 ? 2 * index : 2 * index + 1;
					if (share > shares[slot] + HAIR) [rings[slot], shares[slot]] = [edges.ring[edge], share];
					index++;
				}
			}
		}
	}
	return isShown;
}

/** The ring of a room, or of the outside, behind any walls and slits that lie against one side of a wall. */
function lookThrough(spaces: Spaces, { roomAlong }: Rooms, wall: Wall, at: number, sign: number): number {
	const [x, z] = pointAt(wall, at);
	const ray: Axis = { x, z, dx: sign * wall.dz, dz: -sign * wall.dx };
	let left = wall.halfWidth + DEEPEST;
	while (left > 0) {
		const [edge, distance] = castRay(spaces.tree, ray, 0, left, CROWD);
		if (edge === undefined) break;
		const ring = spaces.boundary.edges.ring[edge];
		if (roomAlong[ring] || isOutside(spaces, ring)) return ring;
		[ray.x, ray.z] = pointAt(ray, distance + 1e-4);
		left -= distance + 1e-4;
	}
	return NONE;
}

export function isOutside({ boundary, outside }: Spaces, ring: number): boolean {
	return ring !== NONE && boundary.rings[ring].space === outside;
}

/** A post that lies wholly within other walls, or a wall mostly within a heap, has nothing beside it. */
export function findSides(wall: Wall, lengths: Lengths, spaces: Spaces, rooms: Rooms, pause: Pause): void {
	const { count, places, rings, shares } = lengths;
	if (!readEdges(wall, lengths, pause) && wall.kind === "post") return;
	for (const slot of $range(0, 2 * count - 1)) {
		if (rooms.roomAlong[rings[slot]] || isOutside(spaces, rings[slot])) continue;
		pause?.();
		const index = slot.idiv(2);
		const length = places[index + 1] - places[index];
		if (wall.solids[0].near.size() > CROWD && shares[2 * index] + shares[2 * index + 1] < length / 2) continue;
		rings[slot] = lookThrough(spaces, rooms, wall, places[index] + LOOKOUT * length, slot % 2 === 0 ? 1 : -1);
	}
}
