//!native
//!optimize 2
// Makes a room of each closed space that has floor to stand on.
import { filledArray, Pause } from "../../support/pacing";
import { NARROWEST } from "../doorways/doorways";
import { Boundary } from "../spaces/boundary";
import { areaOf, keepCorners, Points, untangle } from "../spaces/corners";
import { Space, widthOf } from "../spaces/spaces";
import { Room } from "../types";
import { Joints } from "../walls/joints";
import { Junctions } from "../walls/junctions";
import { Wall } from "../walls/wall";
import { Walls } from "../walls/walls";
import { createOutliner } from "./outlines";

export interface Rooms {
	readonly rooms: Room[];
	/** By ring. */
	readonly roomAlong: Array<Room | false>;
	/** By a room's own ring: its outline and then its holes, as stops. None if its outline is that of its free floor. */
	readonly loopsOf: Array<number[][] | false>;
}

/** Studs. Where walls stop short of their common junction, the space between their ends is narrower than this. */
const WIDEST_JOINT = 3;
/** Studs. The free floor has no corner for a smaller step in a wall's face. */
const NET_PRECISION = 0.025;
/** Adding this and taking it away turns what rounding has left of a 0 into 0. A Vector3 loses all other such noise. */
const COARSE = 2 ** 24;

/** Growing the footprints and shrinking them back leaves noise in the last digits, and 209 should print as 209. */
export function tidy(value: number): number {
	// Adding 0 turns -0 into 0.
	return math.round(value * 1e6) / 1e6 + 0;
}

export function roomIn({ roomAlong }: Rooms, space: Space | false | undefined): Room | undefined {
	return (space && space.rings[0] && roomAlong[space.rings[0].id]) || undefined;
}

/** Makes two rooms neighbours, unless they are already. */
export function introduce(a: Room | undefined, b: Room | undefined): void {
	if (a === undefined || b === undefined || a === b) return;
	// A corridor may have thousands, but then each of those has few.
	const isFewer = a.neighbours.size() < b.neighbours.size();
	if (isFewer ? a.neighbours.includes(b) : b.neighbours.includes(a)) return;
	a.neighbours.push(b);
	b.neighbours.push(a);
}

export function describeRooms(
	boundary: Boundary,
	closed: readonly Space[],
	{ wallAt }: Walls,
	joints: Joints,
	{ spotOf, positions }: Junctions,
	elevation: number,
	pause: Pause,
): Rooms {
	const [{ stops }, { edges }] = [joints, boundary];
	const list = (): false[] => filledArray(boundary.rings.size(), false, pause);
	const found: Rooms = { rooms: [], roomAlong: list(), loopsOf: list() };
	const addLoops = createOutliner(joints, spotOf, wallAt.size(), pause);
	const wallBy = (edge: number): Wall => wallAt[boundary.sides.solid[edges.side[edge]]];
	function toVectors(points: Points, ring: number[], tolerance: number, shared?: Junctions["positions"]): Vector3[] {
		const [{ x, z }, corners] = [points, keepCorners(points, ring, tolerance, pause)];
		const vectors = table.create<Vector3>(corners.size());
		for (const index of $range(0, corners.size() - 1)) {
			pause?.();
			const corner = corners[index];
			vectors[index] =
				shared?.[corner] || new Vector3(x[corner] + COARSE - COARSE, elevation, z[corner] + COARSE - COARSE);
		}
		return vectors;
	}

	for (const space of closed) {
		pause?.();
		const { rings } = space;
		const { id, edges: own, netArea } = rings[0];
		const [{ tolerance }, width] = [wallBy(own[0]), widthOf(space)];
		if (width < NARROWEST && own.some((edge) => wallBy(edge).kind === "doorway")) continue;

		let loops = new Array<number[]>();
		for (const ring of rings) addLoops(ring, loops);
		let [outline, area] = [loops[0], 0];
		for (const loop of loops) {
			untangle(stops, loop, pause);
			const enclosed = areaOf(stops, loop, pause);
			if (enclosed > area) [outline, area] = [loop, enclosed];
		}
		if (area <= math.max(0, netArea / 4) && width < WIDEST_JOINT) continue;
		// Between the ends of thick walls, centre lines leave out floor. The free floor is then the outline too.
		const isCentred = area > 0 && area >= 0.9 * netArea;
		const netOutline = toVectors(edges, own, NET_PRECISION);
		const room: Writable<Room> = {
			area: isCentred ? area : netArea,
			outline: isCentred ? toVectors(stops, outline, tolerance, positions) : toVectors(edges, own, tolerance),
			holes: [],
			netArea,
			netOutline,
			netHoles: [],
			walls: table.create(outline?.size() ?? 0),
			doors: [],
			neighbours: table.create(outline?.size() ?? 0),
		};
		if (loops.size() > 1)
			loops = [outline, ...loops.filter((loop) => isCentred && areaOf(stops, loop) < -(tolerance ** 2))];
		for (const index of $range(1, loops.size() - 1)) {
			room.area += areaOf(stops, loops[index]);
			room.holes.push(toVectors(stops, loops[index], tolerance, positions));
		}
		for (const index of $range(1, rings.size() - 1)) {
			const hole = toVectors(edges, rings[index].edges, NET_PRECISION);
			room.netArea += rings[index].netArea;
			if (hole.size() >= 3) room.netHoles.push(hole);
		}
		[room.area, room.netArea] = [tidy(room.area), tidy(room.netArea)];
		found.rooms.push(room);
		for (const ring of rings) found.roomAlong[ring.id] = room;
		found.loopsOf[id] = isCentred && loops;
	}
	return found;
}
