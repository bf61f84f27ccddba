// The plan of some footprints. They need not come from groups.
import { throwAtCaller } from "../support/arguments";
import { Pacer, Pause } from "../support/pacing";
import { sortBy } from "../support/sorting";
import { closeDoorways, Doorway } from "./doorways/doorways";
import { Cut } from "./footprints/cuts";
import { findDoors } from "./rooms/doors";
import { locateRoom } from "./rooms/locating";
import { findLooseEnds } from "./rooms/looseEnds";
import { describeRooms, roomIn } from "./rooms/rooms";
import { findStretches } from "./rooms/stretches";
import { Refusal } from "./spaces/edges";
import { Footprint, Solid } from "./spaces/solids";
import { findSpaces, Space, Spaces } from "./spaces/spaces";
import { FloorPlan, PlanWall, Room } from "./types";
import { findJoints } from "./walls/joints";
import { findJunctions } from "./walls/junctions";
import { findWalls } from "./walls/walls";

export interface PlanSettings {
	/** The public function, for errors. */
	readonly caller: string;
	readonly elevation: number;
	readonly tolerance: number;
	readonly maxDoorWidth: number;
}

export interface Plan extends Omit<FloorPlan, "elevation" | "leftOut" | "roomAt"> {
	readonly roomAt: (x: number, z: number) => Room | undefined;
	readonly spaces: Spaces;
	readonly roomOf: (space: Space) => Room | undefined;
	/** Missing for the solid of a doorway. */
	readonly wallOf: (solid: Solid) => PlanWall | undefined;
}

export function createRefusal(caller: string): Refusal {
	return (limit) =>
		throwAtCaller(
			caller,
			`the walls cross so often that the plan would have over ${limit} corners, expected fewer`,
		);
}

/** Orders cuts by geometry, roughly from west to east, so that no later tie depends on the order of the input. */
function orderOf({ x, z, dx, dz, halfLength, halfWidth, footprints, group }: Cut): number {
	// The weights only need to be unrelated, so that different cuts get different keys.
	const size = 0.00271828 * halfLength + 0.00314159 * halfWidth + 0.00141421 * footprints.size();
	return x + 0.0137035 * z + size + 0.00161803 * (dx + 2.3 * dz) + 0.000173205 * (group?.thickness ?? 0);
}

/** Changes the order of `cuts`. It takes progress from about a quarter to the end. */
export function planCuts(cuts: Cut[], settings: PlanSettings, { pause, beginStage }: Pacer): Plan {
	const { caller, elevation, tolerance, maxDoorWidth } = settings;
	const refuse = createRefusal(caller);

	beginStage(0.65, 80 * cuts.size());
	const footprints = new Array<Footprint>();
	for (const cut of sortBy(cuts, orderOf, pause)) {
		pause?.();
		for (const footprint of cut.footprints) footprints.push(footprint);
	}
	const open = findSpaces(footprints, tolerance, refuse, pause);
	const [spaces, doorways] = closeDoorways(footprints, open, maxDoorWidth, tolerance, refuse, pause);

	beginStage(1, 70 * cuts.size());
	return planSpaces(cuts, spaces, spaces.closed, doorways, elevation, tolerance, pause);
}

/** The solids of `spaces` are those of the cuts in order, and then those of the doorways. `closed` become rooms. */
export function planSpaces(
	cuts: readonly Cut[],
	spaces: Spaces,
	closed: Space[],
	doorways: Doorway[],
	elevation: number,
	tolerance: number,
	pause: Pause,
): Plan {
	const walls = findWalls(cuts, spaces.solids, tolerance, pause);
	const joints = findJoints(spaces.boundary, walls, pause);
	const { stops } = joints;
	const junctions = findJunctions(walls.walls, stops, elevation, pause);
	const rooms = describeRooms(spaces.boundary, closed, walls, joints, junctions, elevation, pause);
	const [planWalls, stretches] = findStretches(walls.walls, stops, junctions, spaces, rooms, elevation, pause);
	const doors = findDoors(doorways, spaces, walls, rooms, elevation, pause);
	const [looseEnds, nearMisses] = findLooseEnds(stops, junctions, spaces, walls, elevation, pause);

	const roomAt = (x: number, z: number): Room | undefined => locateRoom(spaces, rooms, stops, x, z);
	const wallOf = ({ index }: Solid): PlanWall | undefined => walls.wallAt[index].result;
	return {
		rooms: rooms.rooms,
		walls: planWalls,
		stretches,
		junctions: junctions.junctions,
		doors,
		looseEnds,
		nearMisses,
		roomAt,
		spaces,
		roomOf: (space) => roomIn(rooms, space),
		wallOf,
	};
}
