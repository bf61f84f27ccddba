//!native
//!optimize 2
// Makes a room of each closed space that has floor to stand on.
import { Pause } from "../../support/pacing";
import { NARROWEST } from "../doorways/doorways";
import { areaOf, keepCorners } from "../spaces/corners";
import { widthOf } from "../spaces/netFloor";
import { Ring, Space } from "../spaces/spaces";
import { Room } from "../types";
import { Route, Stop } from "../walls/joints";
import { positionOf } from "../walls/junctions";
import { Walls } from "../walls/walls";
import { addLoops, Corner, findDividing } from "./outlines";

export interface Rooms {
	readonly rooms: Room[];
	readonly roomOf: Map<Space, Room>;
	/** A room's outline and then its holes, in doubles. */
	readonly loopsOf: Map<Room, Corner[][]>;
}

/** Studs. Where walls stop short of their common junction, the space between their ends is narrower than this. */
const WIDEST_JOINT = 3;

/** The outline and then the holes, on centre lines. Undefined if those leave out floor, as they do between walls' ends. */
function sortLoops(loops: Stop[][], netArea: number, tolerance: number): Corner[][] | undefined {
	const outline = loops.reduce((largest, loop) => (areaOf(loop) > areaOf(largest) ? loop : largest), loops[0] ?? []);
	if (areaOf(outline) < 0.9 * netArea) return undefined;
	return loops.size() === 1 ? loops : [outline, ...loops.filter((loop) => areaOf(loop) < -(tolerance ** 2))];
}

export function describeRooms(
	closed: readonly Space[],
	walls: Walls,
	routes: Map<Ring, Route>,
	elevation: number,
	pause: Pause,
): Rooms {
	const found: Rooms = { rooms: [], roomOf: new Map(), loopsOf: new Map() };
	const dividing = findDividing(walls, pause);
	function toVectors(ring: Corner[], tolerance: number): Vector3[] {
		return keepCorners(ring, tolerance, pause).map((corner) => {
			pause?.();
			return positionOf(corner, corner.spot, elevation);
		});
	}

	for (const space of closed) {
		pause?.();
		const { rings } = space;
		const { edges, netArea: enclosed } = rings[0];
		const { tolerance } = walls.wallAt[edges[0].side.solid.index];
		const isSlit = widthOf(space) < NARROWEST && routes.get(rings[0])!.some(({ wall }) => wall.kind === "doorway");
		if (isSlit) continue;

		const all = new Array<Stop[]>();
		for (const ring of rings) addLoops(routes.get(ring)!, ring !== rings[0], dividing, all, pause);
		const centred = sortLoops(all, enclosed, tolerance);
		if (centred === undefined && widthOf(space) < WIDEST_JOINT && areaOf(all[0] ?? []) < enclosed / 4) continue;
		const loops = centred ?? [edges];

		const room: Writable<Room> = {
			area: areaOf(loops[0]),
			outline: toVectors(loops[0], tolerance),
			holes: [],
			netArea: enclosed,
			netOutline: toVectors(edges, tolerance / 4),
			netHoles: [],
			walls: [],
			doors: [],
			neighbours: [],
		};
		for (const index of $range(1, loops.size() - 1)) {
			room.area += areaOf(loops[index]);
			room.holes.push(toVectors(loops[index], tolerance));
		}
		for (const index of $range(1, rings.size() - 1)) {
			const hole = toVectors(rings[index].edges, tolerance / 4);
			room.netArea += rings[index].netArea;
			if (hole.size() >= 3) room.netHoles.push(hole);
		}
		found.rooms.push(room);
		found.roomOf.set(space, room);
		found.loopsOf.set(room, loops);
	}
	return found;
}
