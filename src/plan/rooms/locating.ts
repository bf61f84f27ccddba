//!native
//!optimize 2
// Finds the room around a position.
import { Location } from "../../geometry/location";
import { locateInRing } from "../../geometry/rings";
import { stripAround } from "../../geometry/strip";
import { searchTree } from "../../geometry/stripTree";
import { NARROWEST } from "../doorways/doorways";
import { edgeRangeOf } from "../spaces/boundary";
import { Ring } from "../spaces/rings";
import { spaceAt, Spaces } from "../spaces/spaces";
import { Room } from "../types";
import { Stops } from "../walls/joints";
import { Rooms } from "./rooms";

function holds(stops: Stops, loop: readonly number[], x: number, z: number): boolean {
	const ring = table.create<number>(2 * loop.size());
	for (const stop of loop) ring.push(stops.x[stop], stops.z[stop]);
	return locateInRing(x, z, ring) !== Location.EXTERIOR;
}

/** On free floor, the footprints decide. A point within a wall goes to the room whose outline holds it. */
export function locateRoom(
	spaces: Spaces,
	{ roomOf, loopsOf }: Rooms,
	stops: Stops,
	x: number,
	z: number,
): Room | undefined {
	const space = spaceAt(spaces, x, z);
	if (space === spaces.outside || (space !== undefined && roomOf.has(space))) return roomOf.get(space);

	const [near, seen] = [new Array<Room>(), new Set<Room>()];
	searchTree(spaces.tree, stripAround(x, z, 2 * NARROWEST), (solid) => {
		const [first, last] = edgeRangeOf(solid);
		for (const edge of $range(first, last)) {
			const room = roomOf.get((solid.boundary.edges.ring[edge] as Ring).space);
			if (room === undefined || seen.has(room)) continue;
			seen.add(room);
			near.push(room);
		}
	});
	return near.find((room) => loopsOf.get(room)?.every((loop, index) => holds(stops, loop, x, z) === (index === 0)));
}
