// What holds for every result of findRooms.
import { Dice } from "../examples/dice";
import { Building, findRooms, Role } from "../src";

const ROLES: Role[] = ["wall", "floor", "door", "window", "prop"];

export function checkBuilding(parts: readonly BasePart[], building: Building): void {
	const { storeys, rooms, openings, roleOf } = building;
	for (const part of parts) assert(roleOf(part) !== undefined || part.IsA("Terrain"), `${part.Name} has no role`);
	storeys.forEach((storey, index) => {
		assert(index === 0 || storey.floor > storeys[index - 1].floor, "the storeys are not in order");
		assert(storey.floor === storey.rooms[0].floor, "a storey is not at the height of its largest room");
		for (const room of storey.rooms) assert(room.storey === storey, "a room is listed on another's storey");
	});
	const listed = new Set(rooms);
	assert(listed.size() === storeys.reduce((sum, storey) => sum + storey.rooms.size(), 0), "a room is on no storey");

	for (const room of rooms) {
		assert(room.netArea > 0 && (room.ceiling ?? math.huge) > room.floor, "a room has no volume");
		for (const other of room.neighbours) {
			assert(listed.has(other) && other.neighbours.includes(room), "a neighbour does not know its neighbour");
		}
		for (const role of ROLES) {
			for (const part of room.parts[role])
				assert(roleOf(part) === role, "a room lists a part under another role");
		}
		for (const opening of room.openings) {
			assert(opening.rooms.includes(room), "a room lists an opening that does not list it");
			assert(room.doors.includes(opening) === (opening.kind === "door"), "a room's doors are not its doors");
		}
	}
	for (const opening of openings) {
		assert(opening.width > 0 && opening.height > 0, "an opening has no size");
		assert(opening.rooms.size() === 1 || opening.rooms.size() === 2, "an opening links neither one room nor two");
		for (const room of opening.rooms) {
			assert(
				room.openings.includes(opening) && room.storey.openings.includes(opening),
				"an opening is not listed",
			);
		}
	}
}

export function describeBuilding({ storeys }: Building): string {
	const lines = storeys.map(({ rooms, openings }) => {
		const doors = openings.filter(({ kind }) => kind === "door").size();
		return `${rooms.size()} rooms, ${doors} doors, ${openings.size() - doors} windows`;
	});
	return lines.join("; ");
}

/** Every list of a result, in its order. Parts that lie exactly on each other have one name. */
function listEverything({ rooms, openings }: Building, nameOf: (part: BasePart) => string): string[] {
	const lines = new Array<string>();
	for (const room of rooms) {
		for (const role of ROLES) lines.push(`${role}s ${room.parts[role].map(nameOf).join()}`);
		lines.push(`a room with openings ${room.openings.map((opening) => openings.indexOf(opening)).join()}`);
	}
	for (const opening of openings) {
		const linked = opening.rooms.map((room) => rooms.indexOf(room));
		lines.push(`a ${opening.kind} of rooms ${linked.join()} with ${opening.parts.map(nameOf).join()}`);
	}
	return lines;
}

function checkNear(what: string, got: number, expected: number, slack: number): void {
	assert(math.abs(got - expected) <= slack, `got ${what} of ${got}, expected ${expected}`);
}

/** Throws unless two results for the same parts have the same roles, lists and sizes. */
export function checkAlike(parts: readonly BasePart[], a: Building, b: Building): void {
	const [one, other] = [describeBuilding(a), describeBuilding(b)];
	assert(one === other, `got ${other}, expected ${one}`);
	const nameOf = (part: BasePart): string => `(${part.Size} at ${part.Position})`;
	for (const part of parts) {
		assert(a.roleOf(part) === b.roleOf(part), `${nameOf(part)} is a ${b.roleOf(part)}, expected ${a.roleOf(part)}`);
	}
	const lines = listEverything(b, nameOf);
	listEverything(a, nameOf).forEach((line, index) =>
		assert(line === lines[index], `got ${lines[index]}, expected ${line}`),
	);
	a.rooms.forEach(({ area, netArea }, index) => {
		checkNear("an area", b.rooms[index].area, area, 0.002 * area);
		checkNear("a net area", b.rooms[index].netArea, netArea, 0.001 * netArea);
	});
	a.openings.forEach(({ width, height }, index) => {
		checkNear("a width", b.openings[index].width, width, 0.01);
		checkNear("a height", b.openings[index].height, height, 0.01);
	});
}

/** Turns and moves the parts, finds their rooms in a new order, and puts them back. */
export function findRoomsElsewhere(parts: readonly BasePart[], seed: number): LuaTuple<[Building, placing: CFrame]> {
	const dice = new Dice(seed);
	const position = new Vector3(dice.between(-2000, 2000), dice.between(-200, 200), dice.between(-2000, 2000));
	const placing = CFrame.Angles(0, dice.between(-math.pi, math.pi), 0).add(position);
	const frames = parts.map((part) => part.CFrame);
	parts.forEach((part, index) => (part.CFrame = placing.mul(frames[index])));
	const building = findRooms(dice.shuffled(parts));
	parts.forEach((part, index) => (part.CFrame = frames[index]));
	return $tuple(building, placing);
}
