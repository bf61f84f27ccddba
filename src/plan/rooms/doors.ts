//!native
//!optimize 2
// Makes a door of each doorway.
import { across, cosineBetween, pointAt } from "../../geometry/strip";
import { Pause } from "../../support/pacing";
import { Doorway } from "../doorways/doorways";
import { edgesAround } from "../spaces/boundary";
import { Footprint, Solid } from "../spaces/solids";
import { Space, Spaces } from "../spaces/spaces";
import { Door, PlanWall } from "../types";
import { Walls } from "../walls/walls";
import { introduce, roomIn, Rooms, tidy } from "./rooms";

/** The spaces on the two sides of a door, which may go through several walls. */
function spacesAround(layers: readonly Solid[]): Array<Space | false> {
	const [first] = layers;
	return [1, -1].map((sign) => {
		const outermost = layers.reduce((a, b) =>
			sign * across(first, b.x, b.z) > sign * across(first, a.x, a.z) ? b : a,
		);
		const edges = edgesAround(outermost).filter(({ side }) => sign * cosineBetween(first, side) > 0.7);
		return !edges.isEmpty() && edges.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a)).ring.space;
	});
}

/** Also gives each room its doors and the neighbours behind them. The solids end with those of the doorways. */
export function findDoors(
	doorways: readonly Doorway[],
	{ solids, outside }: Spaces,
	{ wallAt }: Walls,
	found: Rooms,
	elevation: number,
	pause: Pause,
): Door[] {
	const wallOf = new Map<Footprint, PlanWall>();
	const layersOf = new Map<Footprint, Solid[]>();
	for (const solid of doorways.isEmpty() ? [] : solids) {
		pause?.();
		const { kind, result } = wallAt[solid.index];
		const layers = layersOf.get((solid.footprint as Doorway).sameAs ?? solid.footprint);
		if (kind !== "doorway") wallOf.set(solid.footprint, result);
		else if (layers !== undefined) layers.push(solid);
		else layersOf.set(solid.footprint, [solid]);
	}

	return doorways.mapFiltered((doorway) => {
		pause?.();
		const spaces = layersOf.has(doorway) ? spacesAround(layersOf.get(doorway)!) : undefined;
		// A crack that leads into a slit or a wall is sealed like any gap, but is no way to anywhere.
		if (!spaces?.every((space) => space === outside || roomIn(found, space) !== undefined)) return undefined;
		const rooms = (spaces[0] === spaces[1] ? [spaces[0]] : spaces).mapFiltered((space) => roomIn(found, space));
		const [position, from, to] = [0, -1, 1].map((sign) => {
			const [x, z] = pointAt(doorway, sign * doorway.halfLength);
			return new Vector3(tidy(x), elevation, tidy(z));
		});
		const walls = doorway.jambs.map((jamb) => wallOf.get(jamb)!);
		if (walls[0] === walls[1]) walls.pop();
		const door: Door = { position, from, to, width: tidy(2 * doorway.halfLength), rooms, walls };
		for (const room of rooms) room.doors.push(door);
		introduce(rooms[0], rooms[1]);
		return door;
	});
}
