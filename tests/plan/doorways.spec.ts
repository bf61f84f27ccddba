// A door is an opening between two wall ends, or an end and a face, however the jambs are built.
import { FloorPlan, Segment } from "../../src";
import { times } from "../support/scenes";
import {
	areasOf,
	box,
	built,
	cellsAround,
	expectPlans,
	listOf,
	netAreasOf,
	pillar,
	ring,
	roundPillar,
} from "./layouts";

type Scene = Array<Segment | BasePart>;

function doorsOf({ rooms, doors }: FloorPlan) {
	const links = doors.map((door) => door.rooms.size()).join(" ");
	return `${rooms.size()} rooms; ${listOf(doors.map(({ width }) => width))} wide, to ${links}`;
}

function expectDoors(scene: Scene, expected: string, maxDoorWidth = 5) {
	expectPlans(scene, doorsOf, expected, { maxDoorWidth });
}

/** A hall with a wall across it, which is open from 8 to 12. */
function divided(thickness: number, jambs: Scene = []): Scene {
	return [...box(0, 0, 40, 20), built(20, 0, 20, 8, thickness), built(20, 12, 20, 20, thickness), ...jambs];
}

/** Something on both sides of that opening, `inset` studs into it. */
function onBothSides(inset: number, make: (z: number) => Segment | BasePart) {
	return [make(8 + inset), make(12 - inset)];
}

export = () => {
	it("finds a doorway in a thin or a thick wall, with any limit that admits it", () => {
		for (const thickness of [0.05, 1, 6]) {
			for (const limit of [4, math.huge]) expectDoors(divided(thickness), "2 rooms; 4 wide, to 2", limit);
			expectDoors(divided(thickness), "1 rooms;  wide, to ", 3.8);
		}
	});

	it("finds it with a wide tolerance", () => {
		for (const tolerance of [0.001, 1, 3])
			expectPlans(divided(1), doorsOf, "2 rooms; 4 wide, to 2", { maxDoorWidth: 5, tolerance });
	});

	it("measures between frames, linings and round or pointed jambs", () => {
		const makers: Array<[thickness: number, inset: number, make: (z: number) => BasePart]> = [
			[1, 0.25, (z) => pillar(20, z, 1.4, 0.5)],
			[2, 0.25, (z) => pillar(20, z, 0.5)],
			[3, 0.25, (z) => pillar(20, z, 3.4, 0.5)],
			[1, 0, (z) => pillar(20, z, 4, 1)],
			[1, 0, (z) => roundPillar(20, z, 1)],
			[1, -1, (z) => roundPillar(20, z, 3)],
			[1, -0.5, (z) => pillar(20, z, math.sqrt(2), math.sqrt(2), 45)],
		];
		for (const [thickness, inset, make] of makers)
			expectDoors(divided(thickness, onBothSides(inset, make)), "2 rooms; 3 wide, to 2");
	});

	it("finds one door between casings on both faces, and between stepped jambs", () => {
		const casings = (x: number) => onBothSides(0, (z) => pillar(x, z, 0.2, 0.6));
		expectDoors(divided(1, [...casings(19.4), ...casings(20.6)]), "2 rooms; 3.4 wide, to 2");
		expectDoors(divided(1, [built(21, 0, 21, 7.5), built(21, 12.5, 21, 20)]), "2 rooms; 4 wide, to 2");
	});

	it("finds one door through a thick wall, whatever sticks out of its ends", () => {
		for (const thickness of [2, 4, 6]) {
			const trim = (x: number, depth: number) => onBothSides(0, (z) => pillar(20 + x, z, 0.3, 2 * depth));
			const casings = () => [...trim(-thickness / 2 - 0.15, 0.3), ...trim(thickness / 2 + 0.15, 0.3)];
			const linings = onBothSides(0.05, (z) => pillar(20, z, thickness, 0.1));
			expectDoors(divided(thickness, casings()), "2 rooms; 3.4 wide, to 2");
			expectDoors(divided(thickness, [...casings(), ...linings]), "2 rooms; 3.4 wide, to 2");
			expectDoors(divided(thickness, [...casings(), ...trim(0, 0.2)]), "2 rooms; 3.4 wide, to 2");
			expectDoors(divided(thickness, [...casings(), ...trim(0, 0.5)]), "2 rooms; 3 wide, to 2");
		}
	});

	it("keeps casings out of the rooms' outlines and the junctions", () => {
		const describe = ({ rooms, junctions, looseEnds }: FloorPlan) =>
			`${rooms.map(({ area, outline }) => `${math.round(10 * area) / 10} in ${outline.size()}`).join(", ")}; ${junctions.size()}; ${looseEnds.size()}`;
		for (const thickness of [0.5, 1, 3]) {
			for (const inset of [-0.4, -0.2, 0.1]) {
				const casings = (x: number) => onBothSides(inset, (z) => pillar(20 + x, z, 0.2, 0.8));
				const scene = divided(thickness, [...casings(-thickness / 2 - 0.1), ...casings(thickness / 2 + 0.1)]);
				expectPlans(scene, describe, "400 in 4, 400 in 4; 6; 0", { maxDoorWidth: 5 });
			}
		}
		const thinned = [built(20, 0, 20, 6, 2), built(20, 6, 20, 8, 0.3), built(20, 12, 20, 20, 0.3)];
		const casings = [19.75, 20.25].map((x) => pillar(x, 7.6, 0.2, 0.8));
		const scene = [...box(0, 0, 40, 20), ...thinned, ...casings];
		expectPlans(scene, describe, "400 in 4, 400 in 4; 6; 0", { maxDoorWidth: 5 });
	});

	it("closes a doorway as thick as its wall, not as the column that it leads to", () => {
		const walls = () => [built(0, 0, 20, 0), built(0, 0, 0, 20), built(0, 20, 15, 20), built(20, 0, 20, 15)];
		const describe = (plan: FloorPlan) => `${areasOf(plan)} ${netAreasOf(plan)}`;
		expectPlans([...walls(), pillar(20, 20, 3)], describe, "400 360", { maxDoorWidth: 5 });
		expectPlans([...walls(), pillar(20.25, 20.25, 1.5)], describe, "400 361", { maxDoorWidth: 5 });
	});

	it("finds a doorway in place of a polygon's side, or across a corner, and leaves no end loose", () => {
		const describe = ({ rooms, doors, looseEnds }: FloorPlan) =>
			`${rooms.size()} ${doors.size()} ${looseEnds.size()}`;
		for (const sides of [6, 8, 24]) {
			const [step, radius] = [(2 * math.pi) / sides, 2 / math.sin(math.pi / sides)];
			const walls = ring(times(sides, (i) => [radius * math.cos(i * step), radius * math.sin(i * step)]));
			walls.pop();
			expectPlans(walls, describe, "1 1 0", { maxDoorWidth: 5 });
		}
		const cut = [built(3, 0, 20, 0), built(20, 0, 20, 20), built(20, 20, 0, 20), built(0, 20, 0, 3)];
		expectPlans(cut, describe, "1 1 0", { maxDoorWidth: 5 });
		const offset = [...box(0, 0, 40, 20), built(20, 0, 20, 8), built(22, 12, 22, 20)];
		expectPlans(offset, describe, "2 1 0", { maxDoorWidth: 5 });
	});

	it("finds doors between square or round posts, but none around a column that stands alone", () => {
		for (const post of [pillar, roundPillar]) {
			const row = [built(20, 0, 20, 3), post(20, 7.5, 1), post(20, 12.5, 1), built(20, 17, 20, 20)];
			expectDoors([...box(0, 0, 40, 20), ...row], "2 rooms; 4 4 4 wide, to 2 2 2");
			expectDoors([...box(0, 0, 40, 20), post(4, 4, 1)], "1 rooms;  wide, to ");
		}
	});

	it("finds a door between short jambs in a corridor", () => {
		for (const depth of [0.3, 1, 2]) {
			const jambs = [0.5 + depth / 2, 4.5 + 1.5 * depth].map((z) => pillar(20, z, 1, depth));
			expectDoors([...box(0, 0, 40, 5 + 2 * depth), ...jambs], "2 rooms; 4 wide, to 2", 4);
		}
	});

	it("finds one door through a wall of blocks of any size, up to three thick", () => {
		for (const size of [1, 2, 4]) {
			for (const layers of [1, 2, 3]) {
				const blocks = cellsAround(12 / size, layers)
					.filter(([i, j]) => j >= layers || i <= layers || i > layers + 4 / size)
					.map(([i, j]) => pillar(i * size, j * size, size));
				expectDoors(blocks, "1 rooms; 4 wide, to 1");
			}
		}
	});

	it("finds each door of a round tower, as wide as its inner corners are apart", () => {
		for (const [count, depth, missing, doors] of [
			[48, 0.5, 2, 1],
			[36, 1, 2, 3],
			[16, 3, 1, 2],
		]) {
			const step = (2 * math.pi) / count;
			const side = (24 + depth) * math.tan(step / 2);
			const blocks = times(count, (index) => index)
				.filter((index) => index % (count / doors) >= missing)
				.map((i) => pillar(12 * math.sin(i * step), 12 * math.cos(i * step), side, depth, math.deg(i * step)));
			const half = ((missing + 1) * step) / 2;
			const width = (24 - depth) * math.sin(half) - side * math.cos(half);
			const links = times(doors, () => 1).join(" ");
			expectDoors(blocks, `1 rooms; ${listOf(times(doors, () => width))} wide, to ${links}`);
		}
	});

	it("finds the mouth of a corridor whose walls are not quite flush", () => {
		const hall = [built(0, 0, 16.5, 0), built(20.5, 0, 40, 0), built(0, 0, 0, -20), built(40, 0, 40, -20)];
		const sides = [built(16.02, 0, 16.02, 20), built(20.98, 0, 20.98, 20)];
		const ends = [built(0, -20, 40, -20), built(16, 20, 21, 20)];
		expectDoors([...hall, ...sides, ...ends], "2 rooms; 4 wide, to 2");
	});

	it("finds the same door however two ends at 45 degrees are turned", () => {
		for (const x of [0, 1, 2, 3, 4]) {
			expectDoors([built(x + 16, 14, x + 24, 14, 2), built(x + 4, 4, x + 14, 14)], "0 rooms; 1.8 wide, to 0");
		}
	});

	it("treats an end that points at a corner alike in a plan and in its mirror image", () => {
		for (const side of [1, -1]) {
			const corner = [built(0, 0, 12, 0), built(16, 0, 16, 16 * side), built(16, 0, 32, 0)];
			expectDoors(corner, "0 rooms; 3.5 wide, to 0");
			expectDoors([built(0, 0, 12, 0), built(16, -0.5 * side, 16, 16 * side)], "0 rooms;  wide, to ");
		}
	});
};
