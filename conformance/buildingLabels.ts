// Compares a building with its labels. The specs use this too, so it needs nothing of Lune.
import { Building, BuildingRoom } from "../src";

export interface StoreyLabels {
	floor: number;
	/** A point in each room, and its rough area. */
	rooms: { at: [x: number, z: number]; area?: number }[];
	mostRooms: number;
	/** Only the rooms that start within this count towards `mostRooms`. */
	box?: [x0: number, z0: number, x1: number, z1: number];
	outside?: [x: number, z: number][];
	doors?: number;
	windows?: number;
}

export interface Score {
	found: number;
	missed: number;
	invented: number;
	/** One sentence for each room, and each count of openings, that is wrong. */
	faults: string[];
}

const [PROBE_HEIGHT, STOREY_RANGE] = [3, 4];
const [LEAST_AREA, MOST_AREA] = [0.6, 1.5];

function scoreStorey(building: Building, labels: StoreyLabels, placing: CFrame, score: Score): void {
	const { floor, box } = labels;
	const roomAt = ([x, z]: number[]): BuildingRoom | undefined =>
		building.roomAt(placing.mul(new Vector3(x, floor + PROBE_HEIGHT, z)));
	function blame(fault: string): void {
		score.faults.push(`floor ${floor}: ${fault}`);
	}

	for (const { at, area } of labels.rooms) {
		const room = roomAt(at);
		const isAlone = labels.rooms.every((other) => other.at === at || roomAt(other.at) !== room);
		const share = room && area !== undefined ? room.area / area : 1;
		if (room !== undefined && isAlone && share >= LEAST_AREA && share <= MOST_AREA) score.found++;
		else {
			score.missed++;
			blame(
				`at ${at.join(", ")} got ${room ? `an area of ${room.area}` : "no room"}, expected ${area ?? "a room"}`,
			);
		}
	}

	const rooms = building.rooms.filter(({ outline }) => {
		const { X, Y, Z } = placing.PointToObjectSpace(outline[0]);
		const isInBox = box === undefined || (X >= box[0] && Z >= box[1] && X <= box[2] && Z <= box[3]);
		return isInBox && math.abs(Y - floor) <= STOREY_RANGE;
	});
	const outdoors = (labels.outside ?? []).filter((at) => roomAt(at) !== undefined);
	score.invented += math.max(0, rooms.size() - labels.mostRooms) + outdoors.size();
	if (rooms.size() > labels.mostRooms) blame(`got ${rooms.size()} rooms, expected at most ${labels.mostRooms}`);
	for (const at of outdoors) blame(`at ${at.join(", ")} got a room, expected the outside`);

	const openings = building.openings.filter((opening) => opening.rooms.some((room) => rooms.includes(room)));
	for (const kind of ["door", "window"] as const) {
		const [count, expected] = [openings.filter((opening) => opening.kind === kind).size(), labels[`${kind}s`]];
		if (expected !== undefined && count !== expected) blame(`got ${count} ${kind}s, expected ${expected}`);
	}
}

/** `placing` is how the parts have been moved since they were labelled. */
export function scoreBuilding(building: Building, storeys: readonly StoreyLabels[], placing = new CFrame()): Score {
	const score: Score = { found: 0, missed: 0, invented: 0, faults: [] };
	for (const labels of storeys) scoreStorey(building, labels, placing, score);
	return score;
}
