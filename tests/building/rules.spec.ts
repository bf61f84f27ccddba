// One small building for each rule of docs/rooms.md on dividers, openings and roles.
import { expectNear } from "../support/expectations";
import { v } from "../support/scenes";
import { DOORWAY, expectPlan, find, hall, MIDDLE, ONE_ROOM, TWO_ROOMS } from "./halls";
import { Kit } from "./kit";

export = () => {
	describe("a divider", () => {
		it("is a wall with a doorway, an arch or a deep lintel", () => {
			expectPlan(
				hall((kit) => kit.wall(MIDDLE, 0, 12, [-0.1, 0.1], [DOORWAY])),
				TWO_ROOMS,
			);
			expectPlan(
				hall((kit) => kit.wall(MIDDLE, 0, 20, [-1, 1], [{ from: 3.5, to: 17, bottom: 0, top: 16 }]), 20),
				TWO_ROOMS,
			);
			expectPlan(
				hall((kit) => kit.wall(MIDDLE, 8.5, 12, [-0.3, 0.3])),
				TWO_ROOMS,
			);
		});

		it("is a lintel between two stout casings", () => {
			const kit = hall((own) => {
				own.wall(MIDDLE, 0, 12, [-0.2, 0.2], [DOORWAY]);
				const casing = { ...MIDDLE, from: 3.5, to: 9.5 };
				for (const side of [-1, 1]) own.wall(casing, 0, 8.5, [0.2 * side, 0.7 * side], [DOORWAY]);
			});
			expectPlan(kit, TWO_ROOMS);
		});

		it("is the lining of a doorway, though a canopy lies level with it", () => {
			const kit = hall((own) => own.wall(MIDDLE, 0, 12, [-0.2, 0.2], [{ ...DOORWAY, top: 8.6 }]));
			kit.plate(MIDDLE, { ...DOORWAY, bottom: 8.4, top: 8.6 }, [-0.3, 0.3]);
			kit.box([20.3, 26, 8.4, 8.6, 2, 11]);
			expectPlan(kit, TWO_ROOMS);
		});

		it("is a thin header over a wide opening in a thick wall", () => {
			const kit = hall((own) => own.wall(MIDDLE, 0, 12, [-0.9, 0.9], [{ from: 3, to: 17, bottom: 0, top: 12 }]));
			kit.plate(MIDDLE, { from: 3, to: 17, bottom: 9, top: 12 }, [-0.2, 0.2]);
			expectPlan(kit, TWO_ROOMS);
		});

		it("is a band that runs along a whole wall, just over a low doorway", () => {
			const kit = hall();
			kit.box([60.5, 69.5, -1, 0, 0.5, 23.5]);
			kit.ring([60, 70, 7.6, 12, 0, 24]);
			for (const at of [0, 24]) kit.wall({ isAlongX: true, at, from: 60, to: 70 }, 0, 7.6, [-0.5, 0.5]);
			for (const at of [60, 70])
				kit.wall({ ...MIDDLE, at, to: 24 }, 0, 7.6, [-0.5, 0.5], [{ ...DOORWAY, from: 9.5, to: 14.5 }]);
			expectPlan(kit, "2 rooms, 3 doors, 0 windows");
		});

		it("is a thick, shallow arch between walls as thick", () => {
			const kit = hall((own) => own.wall(MIDDLE, 9, 12, [-1.5, 1.5]));
			expectPlan(kit, ONE_ROOM);
			for (const z of [-2.5, 20.5]) kit.box([12, 40, 0, 12, z, z + 2]);
			expectPlan(kit, TWO_ROOMS);
		});

		it("is no beam, counter, trigger or tall cupboard", () => {
			expectPlan(
				hall((kit) => kit.wall(MIDDLE, 10.5, 12, [-0.5, 0.5])),
				ONE_ROOM,
			);
			expectPlan(
				hall((kit) => kit.wall(MIDDLE, 7.7, 9, [-0.5, 0.5]), 9),
				ONE_ROOM,
			);
			expectPlan(
				hall((kit) => kit.wall(MIDDLE, 0, 7, [-0.5, 0.5])),
				ONE_ROOM,
			);
			expectPlan(
				hall((kit) => kit.box([20, 21, 0, 12, 0, 20], "prop", { Transparency: 1 })),
				ONE_ROOM,
			);
			const kit = hall((own) => own.box([30, 39.5, 0, 9, 16, 19.5]));
			expect(find(kit).rooms[0].netArea).to.be.near(39 * 19, 0.1);
		});

		it("is no bar that a lamp hangs from, nor a grid of beams under a low ceiling", () => {
			const [lit, coffered] = [hall(undefined, 10), hall(undefined, 9)];
			lit.wall(MIDDLE, 7.8, 8.2, [-0.5, 0.5]);
			lit.box([19, 21, 8.2, 10, 9, 11]);
			for (const x of $range(5, 35, 5)) coffered.box([x, x + 0.8, 7.6, 9, 0, 20]);
			for (const z of $range(5, 15, 5)) coffered.box([0, 40, 7.5, 9, z, z + 0.8]);
			for (const kit of [lit, coffered]) expect(find(kit).rooms.size()).to.equal(1);
		});

		it("is a row of bars under a rail, if no character fits between them", () => {
			for (const step of [1.5, 3]) {
				const kit = hall((own) => own.wall(MIDDLE, 9, 9.4, [-0.15, 0.15]));
				for (const z of $range(1, 19, step)) kit.box([19.9, 20.1, 0, 12, z - 0.1, z + 0.1]);
				expect(find(kit).rooms.size()).to.equal(step === 3 ? 1 : 2);
			}
		});

		it("has an open-topped gap closed only up to maxDoorWidth", () => {
			const kit = hall((own) => own.wall(MIDDLE, 0, 12, [-0.5, 0.5], [{ ...DOORWAY, top: 12 }]));
			expectPlan(kit, ONE_ROOM);
			expectPlan(kit, ONE_ROOM, { maxDoorWidth: 4 });
			expectPlan(kit, TWO_ROOMS, { maxDoorWidth: 5 });
		});

		it("may have the roof for its lintel, even under a porch", () => {
			const kit = new Kit();
			kit.hut([0, 20, 0, 9, 0, 20], [{ ...DOORWAY, top: 9 }]);
			expectPlan(kit, ONE_ROOM);
			kit.box([-1, 21, 9, 10, -9, -0.5]);
			expectPlan(kit, ONE_ROOM);
		});

		it("may be round, with a lintel that curves too", () => {
			const kit = new Kit();
			kit.box([-20, 20, -1, 0, -20, 20]);
			for (const turn of $range(0, 35)) {
				const stone = kit.box([-1.4, 1.4, turn < 2 ? 8 : 0, 12, 14.75, 15.25]);
				stone.CFrame = CFrame.Angles(0, math.rad(10 * turn), 0).mul(stone.CFrame);
			}
			const { rooms, openings } = find(kit);
			expect(rooms[0].area).to.be.near(math.pi * 15 ** 2, 10);
			expect(openings.map(({ kind }) => kind).join()).to.equal("door");
			expect(openings[0].width).to.be.near(5.2, 0.4);
		});

		it("has its cracks sealed up to the tolerance", () => {
			const kit = hall((own) => own.wall({ ...MIDDLE, to: 19.2 }, 0, 12, [-0.5, 0.5]));
			expect(find(kit).rooms.size()).to.equal(2);
			expect(find(kit, { tolerance: 0.1 }).rooms.size()).to.equal(1);
		});
	});

	describe("an opening", () => {
		it("has its size, its place, its rooms and its parts", () => {
			const kit = hall((own) =>
				own.wall(MIDDLE, 0, 12, [-0.5, 0.5], [DOORWAY, { from: 12, to: 18, bottom: 3, top: 7 }]),
			);
			const leaf = kit.plate(MIDDLE, DOORWAY, [-0.1, 0.1]);
			const { openings, roleOf } = find(kit);
			const door = openings.find(({ parts }) => parts[0] === leaf)!;
			expectNear(door.frame.Position, v(20, 4, 6.5));
			expectNear(v(door.width, door.height, door.rooms.size()), v(5, 8, 2));
			expect(math.abs(door.frame.XVector.Z)).to.be.near(1, 1e-3);
			expect(roleOf(leaf)).to.equal("door");
			const window = openings.find(({ kind }) => kind === "window")!;
			expectNear(window.frame.Position, v(20, 5, 15));
			expectNear(v(window.width, window.height, window.parts.size()), v(6, 4, 0));
		});

		it("is no length of wall that carries a thicker beam", () => {
			const kit = hall((own) => own.wall(MIDDLE, 0, 10, [-0.2, 0.2], [{ from: 6, to: 11, bottom: 0, top: 8 }]));
			kit.wall(MIDDLE, 10, 12, [-0.6, 0.6]);
			const { openings, roleOf } = find(kit);
			expect(openings.map(({ width }) => width).join()).to.equal("5, 5");
			expect(kit.parts.some((part) => roleOf(part) === "door")).to.equal(false);
		});

		it("is a leaf of many parts just like its wall, if a model of its own names it", () => {
			const kit = hall((own) => own.wall(MIDDLE, 0, 12, [-0.5, 0.5], [DOORWAY]));
			const [door, house] = [new Instance("Model"), new Instance("Model")];
			[door.Name, house.Name] = ["FrontDoor", "Gatehouse"];
			const first = kit.parts.size();
			kit.wall({ ...MIDDLE, from: 4, to: 9 }, 0, 8, [-0.5, 0.5], [{ from: 5, to: 8, bottom: 5.5, top: 7 }]);
			kit.plate(MIDDLE, { from: 5, to: 8, bottom: 5.5, top: 7 }, [-0.1, 0.1], undefined, { Transparency: 0.5 });
			expectPlan(kit, "2 rooms, 1 doors, 1 windows");
			kit.parts.forEach((part, index) => (part.Parent = index < first ? house : door));
			expectPlan(kit, TWO_ROOMS);
			expect(
				find(kit)
					.openings.map(({ width, height }) => `${width} by ${height}`)
					.join(),
			).to.equal("5 by 8, 5 by 8");
		});

		it("is a wall of glass with a post at its middle", () => {
			const kit = hall((own) => own.box([20, 20.2, 0, 12, 0.5, 19.5], "window", { Transparency: 0.5 }));
			kit.box([19, 21, 0, 12, 9, 11]);
			expectPlan(kit, "2 rooms, 1 doors, 1 windows");
		});

		it("is a glass wall, but no mirror", () => {
			expectPlan(
				hall((kit) => kit.box([20, 20.2, 0, 12, 0.5, 19.5], "window", { Transparency: 0.5 })),
				"2 rooms, 1 doors, 1 windows",
			);
			expectPlan(
				hall((kit) => kit.box([20, 26, 3, 9, 19.4, 19.5], "prop", { Transparency: 0.5 })),
				ONE_ROOM,
			);
		});

		it("is a window over a table, and a door between two platforms", () => {
			const kit = new Kit();
			kit.hut([0, 40, 0, 14, 0, 20], [{ ...DOORWAY, bottom: 2.5, top: 10.5 }]);
			kit.box([0, 12, 0, 2.5, 0, 6]);
			expectPlan(kit, "1 rooms, 0 doors, 1 windows");
			kit.box([0, 12, 0, 2.5, -6, 0]);
			expectPlan(kit, ONE_ROOM);
		});

		it("links the two halves of a split level", () => {
			const kit = new Kit();
			kit.box([0, 20, -1, 0, 0, 20]);
			kit.box([20, 40, -1, 4, 0, 20]);
			kit.ring([0, 40, 0, 18, 0, 20]);
			kit.wall(MIDDLE, 0, 18, [-0.5, 0.5], [{ ...DOORWAY, bottom: 4, top: 12 }]);
			const { storeys, openings, rooms } = find(kit);
			expect(storeys.map(({ floor }) => math.round(floor)).join()).to.equal("0, 4");
			expect(openings.map((opening) => `${opening.kind} ${opening.rooms.size()}`).join()).to.equal("door 2");
			expect(rooms[0].neighbours[0]).to.equal(rooms[1]);
		});
	});

	it("leaves the recess of a tall window out of the net area", () => {
		const kit = new Kit();
		kit.hut([0, 40, 0, 12, 0, 20], [{ from: 10, to: 30, bottom: 3, top: 10 }]);
		kit.box([10, 30, 3, 10, -0.1, 0.1], "window", { Transparency: 0.5 });
		expectPlan(kit, "1 rooms, 0 doors, 1 windows");
		expect(find(kit).rooms[0].netArea).to.be.near(39 * 19, 0.1);
	});

	it("takes the blocks under the corners of the walls for floor", () => {
		const kit = new Kit();
		kit.ring([0.5, 19.5, 0, 12, 0.5, 19.5], [DOORWAY]);
		for (const x of $range(0, 19)) for (const z of $range(0, 19)) kit.box([x, x + 1, -1, 0, z, z + 1], "floor");
		const { roleOf } = find(kit);
		expect([...kit.roles].filter(([part, role]) => roleOf(part) !== role).size()).to.equal(0);
	});

	it("lists with each room all the boards that run under it and over it, and no others", () => {
		const kit = new Kit();
		kit.ring([0, 40, 0, 12, 0, 20], [DOORWAY]);
		kit.wall({ ...MIDDLE, at: 12 }, 0, 12, [-0.5, 0.5], [DOORWAY]);
		const boards = new Array<BasePart>();
		for (const y of [-1, 12]) for (const z of $range(0, 19)) boards.push(kit.box([0, 40, y, y + 1, z, z + 1]));
		const slab = kit.box([12.5, 40, -0.9, 0, 0, 20]);
		const [large, small] = find(kit).rooms;
		const within = boards.filter(({ Position: { Z } }) => Z > 1 && Z < 19);
		expect(within.every((board) => small.parts.floor.includes(board))).to.equal(true);
		expect([large, small].map(({ parts }) => tostring(parts.floor.includes(slab))).join()).to.equal("true, false");
	});

	it("takes a steep stair and a winding one for floor", () => {
		const kit = hall(undefined, 20);
		for (const step of $range(1, 5)) kit.box([1, 6, 2 * step - 1, 2 * step, 3 * step, 3 * step + 3], "floor");
		for (const step of $range(1, 14)) {
			const tread = kit.box([0.5, 5.5, step - 0.4, step, -1, 1], "floor");
			tread.CFrame = CFrame.Angles(0, math.rad(22.5 * step), 0)
				.add(v(30, 0, 10))
				.mul(tread.CFrame);
		}
		const { roleOf, rooms } = find(kit);
		expect([...kit.roles].filter(([part, role]) => roleOf(part) !== role).size()).to.equal(0);
		expect(rooms[0].netArea).to.be.near(39 * 19, 0.1);
	});
};
