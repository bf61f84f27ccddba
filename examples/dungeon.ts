// A level generator with the usual habits: each room builds all its own walls, so shared walls are doubled; walls
// are laid in pieces of mixed lengths; and free corners are cut off by diagonal walls.
import { Dice } from "./dice";
import { DOOR_WIDTH, GRID, Layout, layOutDungeon, Room, Spot } from "./dungeonLayout";

const ROOM_COUNT = 22;
const WALL_HEIGHT = 10;
const WALL_THICKNESS = 1.4;
const PIECE_LENGTHS = [3, 4, 6, 8, 12];
const CORNER_CUT = 2 * GRID;

function isNear(room: Room, { x, z }: Spot, distance: number): boolean {
	return math.max(room.west - x, x - room.east, room.north - z, z - room.south) < distance;
}

function toVector({ x, z }: Spot): Vector3 {
	return new Vector3(x, WALL_HEIGHT / 2, z);
}

/** The room's corners in order, with those that touch no other room cut off. */
function outlineOf(room: Room, layout: Layout): Vector3[] {
	const { west, east, north, south } = room;
	const corners: Spot[] = [
		{ x: west, z: north },
		{ x: east, z: north },
		{ x: east, z: south },
		{ x: west, z: south },
	];
	const isRoomy = math.min(east - west, south - north) > 2 * CORNER_CUT;
	const outline = new Array<Vector3>();
	corners.forEach((corner, index) => {
		const point = toVector(corner);
		if (!isRoomy || layout.rooms.some((other) => other !== room && isNear(other, corner, CORNER_CUT))) {
			outline.push(point);
			return;
		}
		for (const neighbour of [corners[(index + 3) % 4], corners[(index + 1) % 4]]) {
			outline.push(point.add(toVector(neighbour).sub(point).Unit.mul(CORNER_CUT)));
		}
	});
	return outline;
}

function addPiece(parent: Instance, center: Vector3, direction: Vector3, length: number): void {
	const part = new Instance("Part");
	part.Name = "Wall";
	part.Anchored = true;
	part.Size = new Vector3(length, WALL_HEIGHT, WALL_THICKNESS);
	part.CFrame = CFrame.fromMatrix(center, direction, Vector3.yAxis);
	new Instance("Attachment").Parent = part;
	part.Parent = parent;
}

/** Lays pieces from `from` to `to`, leaving out the doorways. */
function buildWall(dice: Dice, parent: Instance, from: Vector3, to: Vector3, doors: Vector3[]): void {
	const { Unit: direction, Magnitude: length } = to.sub(from);
	const stops = doors
		.filter((door) => door.sub(from).Magnitude + door.sub(to).Magnitude < length + 0.01)
		.map((door) => door.sub(from).Magnitude - DOOR_WIDTH / 2)
		.sort((a, b) => a < b);

	let laid = 0;
	for (const stop of [...stops, length]) {
		while (laid < stop - 0.01) {
			const wanted = dice.pick(PIECE_LENGTHS);
			// A piece shorter than the wall is thick would run crosswise, so the last one takes up what is left.
			const piece = stop - laid - wanted < 2 ? stop - laid : wanted;
			addPiece(parent, from.add(direction.mul(laid + piece / 2)), direction, piece);
			laid += piece;
		}
		laid = stop + DOOR_WIDTH;
	}
}

/** Returns a Model of wall parts, each with an attachment at its centre. A seed always gives the same dungeon. */
export function generateDungeon(seed: number): Model {
	const dice = new Dice(seed);
	const layout = layOutDungeon(dice, ROOM_COUNT);
	const doors = layout.doors.map(toVector);
	const dungeon = new Instance("Model");
	dungeon.Name = "Dungeon";
	for (const room of layout.rooms) {
		const outline = outlineOf(room, layout);
		outline.forEach((from, index) => buildWall(dice, dungeon, from, outline[(index + 1) % outline.size()], doors));
	}
	return dungeon;
}
