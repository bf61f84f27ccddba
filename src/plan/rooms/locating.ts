//!native
//!optimize 2
// Finds the room around a position.
import { Location } from "../../geometry/location";
import { locateInRing } from "../../geometry/rings";
import { Point, stripAround } from "../../geometry/strip";
import { searchTree } from "../../geometry/stripTree";
import { NARROWEST } from "../doorways/doorways";
import { spaceAt, Spaces } from "../spaces/spaces";
import { Room } from "../types";
import { Rooms } from "./rooms";

function holds(loop: readonly Point[], x: number, z: number): boolean {
	const ring = table.create<number>(2 * loop.size());
	for (const corner of loop) ring.push(corner.x, corner.z);
	return locateInRing(x, z, ring) !== Location.EXTERIOR;
}

/** On free floor, the footprints decide. A point within a wall goes to the room whose outline holds it. */
export function locateRoom(spaces: Spaces, { roomOf, loopsOf }: Rooms, x: number, z: number): Room | undefined {
	const space = spaceAt(spaces, x, z);
	if (space === spaces.outside || (space !== undefined && roomOf.has(space))) return roomOf.get(space);

	let found: Room | undefined;
	const tried = new Set<Room>();
	searchTree(spaces.tree, stripAround(x, z, 2 * NARROWEST), ({ sides }) =>
		sides.some(({ edges }) =>
			edges.some(({ ring }) => {
				const room = roomOf.get(ring.space);
				if (room === undefined || tried.has(room)) return false;
				tried.add(room);
				if (loopsOf.get(room)!.every((loop, index) => holds(loop, x, z) === (index === 0))) found = room;
				return found !== undefined;
			}),
		),
	);
	return found;
}
