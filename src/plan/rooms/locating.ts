//!native
//!optimize 2
// Finds the room around a position.
import { Location } from "../../geometry/location";
import { locateInRing } from "../../geometry/rings";
import { stripAround } from "../../geometry/strip";
import { searchTree } from "../../geometry/stripTree";
import { NARROWEST } from "../doorways/doorways";
import { edgeRangeOf, spaceOf } from "../spaces/boundary";
import { Space, spaceAt, Spaces } from "../spaces/spaces";
import { Room } from "../types";
import { Stops } from "../walls/joints";
import { roomIn, Rooms } from "./rooms";

function holds(stops: Stops, loop: readonly number[], x: number, z: number): boolean {
	const ring = table.create<number>(2 * loop.size());
	for (const stop of loop) ring.push(stops.x[stop], stops.z[stop]);
	return locateInRing(x, z, ring) !== Location.EXTERIOR;
}

/** On free floor, the footprints decide. A point within a wall goes to the room whose outline holds it. */
export function locateRoom(spaces: Spaces, rooms: Rooms, stops: Stops, x: number, z: number): Room | undefined {
	const space = spaceAt(spaces, x, z);
	let room = roomIn(rooms, space);
	if (space === spaces.outside || room !== undefined) return room;

	const seen = new Set<Space>();
	searchTree(spaces.tree, stripAround(x, z, 2 * NARROWEST), (solid) => {
		const [first, last] = edgeRangeOf(solid);
		for (const edge of $range(first, last)) {
			const near = spaceOf(solid.boundary, edge);
			const loops = !seen.has(near) && rooms.loopsOf[near.rings[0].id];
			seen.add(near);
			if (!loops || !loops.every((loop, index) => holds(stops, loop, x, z) === (index === 0))) continue;
			room = roomIn(rooms, near);
			return true;
		}
	});
	return room;
}
