// The call itself: its source, its options, its look-ups and the order of its lists.
import { describeBuilding, findRoomsElsewhere } from "../../conformance/buildingInvariants";
import { Building, findRooms } from "../../src";
import { expectError } from "../support/expectations";
import { v } from "../support/scenes";
import { DOORWAY, expectPlan, find, hall, ONE_ROOM, TWO_ROOMS } from "./halls";
import { Kit } from "./kit";

export = () => {
	it("roomAt uses the height, and takes a dot or a colon", () => {
		const kit = hall((own) => own.hut([0, 40, 14, 26, 0, 20]));
		const building = find(kit);
		const floors = [-3, 0, 11, 12.5, 14, 25, 30].map((y) => building.roomAt(v(10, y, 10))?.floor ?? "none");
		expect(floors.join()).to.equal("none, 0, 0, none, 14, 14, none");
		expect(building.roomAt(v(-5, 3, 10))).to.equal(undefined);
		expect(building.roomAt(v(0 / 0, 3, 10))).to.equal(undefined);
		expect((building.roomAt as Callback)(building, v(10, 3, 10))).to.equal(building.rooms[0]);
	});

	it("follows `role` and `filter`", () => {
		const kit = hall();
		const rail = kit.box([20, 20.4, 0, 3, 0, 20]);
		const asWall = find(kit, { role: (part) => (part === rail ? "wall" : undefined) });
		expect(`${asWall.rooms.size()} ${asWall.roleOf(rail)}`).to.equal("2 wall");
		const wall = kit.box([30, 31, 0, 12, 0, 20]);
		const asProp = find(kit, { role: (part) => (part === wall ? "prop" : undefined) });
		expect(`${asProp.rooms.size()} ${asProp.roleOf(wall)}`).to.equal("1 prop");
		expectPlan(kit, TWO_ROOMS, { role: (part) => (part === wall ? "door" : undefined) });
		const without = findRooms(kit.parts, { filter: (part) => part !== wall });
		expect(`${without.rooms.size()} ${without.roleOf(wall)}`).to.equal("1 nil");
	});

	it("lists equal rooms, their parts and their openings in one order, however they are turned", () => {
		const kit = new Kit();
		for (const x of [0, 30, 60]) {
			kit.hut(
				[x, x + 20, 0, 12, 0, 20],
				[
					{ ...DOORWAY, from: x + 4, to: x + 9 },
					{ from: x + 12, to: x + 16, bottom: 3, top: 7 },
				],
			);
		}
		const placesOf = (parts: BasePart[]) => parts.map((part) => kit.parts.indexOf(part)).join(",");
		const describeOrder = ({ rooms, openings }: Building) =>
			[
				...rooms.map(({ parts }) => placesOf(parts.wall)),
				...openings.map(
					(opening) => `${opening.width} by ${opening.height} in ${rooms.indexOf(opening.rooms[0])}`,
				),
			].join("; ");
		const order = describeOrder(find(kit));
		expect(find(kit).openings.size()).to.equal(6);
		for (const seed of $range(1, 6)) expect(describeOrder(findRoomsElsewhere(kit.parts, seed)[0])).to.equal(order);
	});

	it("takes an Instance, nothing at all, and a part twice", () => {
		const [{ parts }, model] = [hall(), new Instance("Model")];
		for (const part of parts) part.Parent = model;
		expect(describeBuilding(findRooms(model))).to.equal(ONE_ROOM);
		expect(findRooms([...parts, ...parts]).rooms[0].parts.wall.size()).to.equal(6);
		expect(findRooms([]).storeys.size()).to.equal(0);
	});

	it("says what is wrong with an argument", () => {
		const { parts } = hall();
		expectError(() => findRooms(5 as never), "findRooms", "source is 5");
		expectError(() => findRooms([parts[0], "x" as never]), 'source[2] is "x"');
		expectError(() => findRooms(parts, { elevation: 3 } as never), "options.elevation");
		expectError(() => findRooms(parts, { role: () => "roof" as never }), "options.role", '"roof"');
		expectError(() => findRooms(parts).roomAt(5 as never), "roomAt", "position is 5");
		expectError(() => findRooms(parts).roleOf(5 as never), "roleOf", "part is 5");
	});
};
