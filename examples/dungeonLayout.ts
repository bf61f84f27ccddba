// Lays out a dungeon on a grid: each new room is grown from a side of an earlier one, with a door between them.
import { Dice } from "./dice";

export const GRID = 4;
export const DOOR_WIDTH = 4;
const HALF_WIDTH = 112;
const HALF_DEPTH = 60;

export interface Spot {
	x: number;
	z: number;
}

export interface Room {
	west: number;
	east: number;
	north: number;
	south: number;
}

export interface Layout {
	rooms: Room[];
	/** The middle of each doorway. */
	doors: Spot[];
}

/** Rooms may share a wall, or stand clear of each other; a sliver between two would be no use. */
function crowds(a: Room, b: Room): boolean {
	const apartX = math.max(a.west - b.east, b.west - a.east);
	const apartZ = math.max(a.north - b.south, b.north - a.south);
	const apart = math.max(apartX, apartZ);
	return apart < 0 || apart === GRID;
}

function growRoom(dice: Dice, parent: Room): [room: Room, door: Spot] {
	const isCorridor = dice.chance(0.3);
	const depth = GRID * dice.integer(5, 8);
	const width = GRID * (isCorridor ? 2 : dice.integer(5, 9));
	const isSideways = dice.chance(0.55);
	const [low, high] = isSideways ? [parent.north, parent.south] : [parent.west, parent.east];
	const door = low + GRID * dice.integer(1, (high - low) / GRID - 1);
	const start = door - GRID * dice.integer(1, width / GRID - 1);

	const [near, far] = isSideways ? [parent.west, parent.east] : [parent.north, parent.south];
	const wall = dice.pick([near, far]);
	const [from, to] = wall === near ? [wall - depth, wall] : [wall, wall + depth];
	return isSideways
		? [
				{ west: from, east: to, north: start, south: start + width },
				{ x: wall, z: door },
			]
		: [
				{ west: start, east: start + width, north: from, south: to },
				{ x: door, z: wall },
			];
}

export function layOutDungeon(dice: Dice, roomCount: number): Layout {
	const layout: Layout = { rooms: [{ west: -20, east: 20, north: -16, south: 16 }], doors: [] };
	for (let tries = 0; tries < roomCount * 100 && layout.rooms.size() < roomCount; tries++) {
		const [room, door] = growRoom(dice, dice.pick(layout.rooms));
		const fits = math.max(-room.west, room.east) <= HALF_WIDTH && math.max(-room.north, room.south) <= HALF_DEPTH;
		if (!fits || layout.rooms.some((other) => crowds(room, other))) continue;
		layout.rooms.push(room);
		layout.doors.push(door);
	}
	return layout;
}
