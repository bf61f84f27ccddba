// One small building for each rule of docs/rooms.md on which spaces are rooms.
import { v } from "../support/scenes";
import { DOORWAY, expectPlan, find, hall, MIDDLE, ONE_ROOM, TWO_ROOMS } from "./halls";
import { Kit, Line, Patch } from "./kit";

export = () => {
	it("finds a shed whose floor is the baseplate, whatever it is made of, beside a house that has its own", () => {
		const sides: Line[] = [
			{ isAlongX: true, at: 0, from: 60, to: 76 },
			{ isAlongX: true, at: 16, from: 60, to: 76 },
			{ isAlongX: false, at: 60, from: 0, to: 16 },
			{ isAlongX: false, at: 76, from: 0, to: 16 },
		];
		for (const width of [16, 1, 0.5]) {
			for (const isRoofed of [true, false]) {
				const kit = hall((own) => own.box([-300, 300, -12, -2, -300, 300]));
				for (const side of sides) {
					for (const from of $range(side.from, side.to - width, width))
						kit.wall({ ...side, from, to: from + width }, -2, 12, [-0.25, 0.25]);
				}
				if (isRoofed) kit.box([59, 77, 12, 13, -1, 17]);
				expect(find(kit).roomAt(new Vector3(68, 1, 8))?.floor).to.equal(-2);
			}
		}
	});

	it("finds a garage on the baseplate that is open from wall to wall", () => {
		const kit = new Kit();
		kit.box([-300, 300, -10, 0, -300, 300]);
		kit.ring([0, 16, 0, 12, 0, 24], [{ from: 0.5, to: 15.5, bottom: 0, top: 9.5 }]);
		kit.box([-1, 17, 12, 13, -1, 25]);
		expectPlan(kit, ONE_ROOM);
	});

	describe("a room", () => {
		it("has its floor, ceiling, areas and parts", () => {
			const kit = hall();
			const desk = kit.box([10, 14, 0, 3, 10, 14]);
			const [room] = find(kit).rooms;
			expect(room.floor).to.be.near(0, 1e-3);
			expect(room.ceiling).to.be.near(12, 1e-3);
			expect(room.area).to.be.near(800, 0.1);
			expect(room.netArea).to.be.near(39 * 19, 0.1);
			expect([room.parts.wall, room.parts.floor].map((parts) => parts.size()).join()).to.equal("6, 2");
			expect(room.parts.prop[0]).to.equal(desk);
			expect(room.walls.size()).to.equal(4);
		});

		it("is found under a low ceiling, and between low walls alone", () => {
			for (const height of [6.5, 7.5, 8, 9]) expectPlan(hall(undefined, height), ONE_ROOM);
			const kit = new Kit();
			kit.ring([0, 20, 0, 6, 0, 20]);
			expect(find(kit).rooms[0].ceiling).to.equal(undefined);
		});

		it("may be a tiny closet behind a flush leaf", () => {
			const kit = hall((own) => own.ring([20, 27, 0, 12, 10, 14], [{ from: 21, to: 26, bottom: 0, top: 8.4 }]));
			kit.box([21, 26, 0, 8.4, 9.5, 10.5], "door", { CanCollide: false });
			expectPlan(kit, TWO_ROOMS);
		});

		it("may be a low shed with its door shut", () => {
			const kit = new Kit();
			kit.hut([0, 9, 0, 7, 0, 9], [{ from: 3, to: 6, bottom: 0, top: 6.5 }]);
			kit.box([3, 6, 0, 6.5, -0.2, 0.2]);
			expect(find(kit).rooms.size()).to.equal(1);
		});

		it("needs a floor, unless nothing has one", () => {
			const kit = new Kit();
			kit.ring([50, 70, 0, 12, 0, 20]);
			expect(find(kit).rooms.size()).to.equal(1);
			kit.hut([0, 20, 0, 12, 0, 20]);
			const { rooms, roomAt } = find(kit);
			expect(rooms.size()).to.equal(1);
			expect(roomAt(v(60, 3, 10))).to.equal(undefined);
		});

		it("is not a yard, the grounds within a high wall, a chimney or a porch", () => {
			const kit = hall((own) => own.box([-100, 100, -2, -1, -100, 100]));
			kit.ring([-20, 60, -1, 5, -20, 40]);
			kit.ring([-80, 80, -1, 20, -80, 80]);
			kit.ring([70, 74, -1, 20, 0, 4]);
			kit.box([-15, -1, 12, 13, 0, 20]);
			kit.ring([-14, -1, 10, 12, 0.5, 19.5]);
			for (const z of [0, 19]) kit.box([-14.5, -13.5, -1, 10, z, z + 1]);
			expectPlan(kit, ONE_ROOM);
		});

		it("may stand on a terrace of any height within the walls of a map, with its doorway open", () => {
			for (const [wall, rise] of [
				[40, 2],
				[40, 5],
				[40, 7.5],
				[40, 12],
				[14, 3],
				[14, 9],
			]) {
				const kit = new Kit();
				kit.box([-30, 60, -1, 0, -30, 50]);
				kit.ring([-29, 59, 0, wall, -29, 49]);
				kit.box([-6, 36, 0, rise, -6, 26]);
				kit.ring([0, 30, rise, rise + 12, 0, 20], [{ ...DOORWAY, bottom: rise, top: rise + 8 }]);
				kit.box([-0.5, 30.5, rise + 12, rise + 13, -0.5, 20.5]);
				expectPlan(kit, ONE_ROOM);
				expect(find(kit).rooms[0].floor).to.be.near(rise, 0.01);
			}
		});

		it("may be a small lodge above the ground of a map, and is no fenced yard there", () => {
			const kit = new Kit();
			kit.box([-30, 60, -2, -1, -30, 50]);
			kit.ring([-29, 59, -1, 40, -29, 49]);
			kit.hut([0, 10, 0, 10, 0, 8], [DOORWAY]);
			kit.hut([20, 40, 0, 14, 0, 20], [{ ...DOORWAY, from: 24, to: 29 }]);
			for (const z of [0, 20]) kit.box([40.5, 54, -1, 8, z - 0.2, z + 0.2]);
			kit.box([53.6, 54, -1, 8, 0, 20]);
			expectPlan(kit, TWO_ROOMS);
		});

		it("has outer walls toward the grounds around it", () => {
			const kit = hall((own) => own.box([-100, 100, -1, 0, -100, 100]));
			kit.ring([-80, 80, 0, 20, -80, 80]);
			const [{ walls, neighbours }] = find(kit).rooms;
			expect(`${walls.filter(({ isExterior }) => isExterior).size()} ${neighbours.size()}`).to.equal("4 0");
		});

		it("is no shower, but may be as small if its walls are whole", () => {
			for (const top of [8.5, 12]) {
				const kit = hall((own) => own.box([33.5, 33.7, 0, top, 13.5, 19.5]));
				kit.box([33.5, 39.5, 0, top, 13.3, 13.5]);
				expect(find(kit).rooms.size()).to.equal(top === 12 ? 2 : 1);
			}
		});

		it("is no sealed, empty gap between masses, unless there is nothing larger", () => {
			const addVault = (kit: Kit) => {
				kit.box([100, 130, -1, 0, 0, 26]);
				kit.box([100, 130, 12, 13, 0, 26]);
				for (const x of [100, 122]) kit.box([x, x + 8, 0, 12, 0, 26]);
				for (const z of [0, 18]) kit.box([108, 122, 0, 12, z, z + 8]);
			};
			const [beside, alone] = [hall(addVault), new Kit()];
			addVault(alone);
			for (const kit of [beside, alone]) expect(find(kit).rooms.size()).to.equal(1);
			beside.box([110, 113, 0, 2, 10, 12]);
			expect(find(beside).rooms.size()).to.equal(2);
		});

		it("is an attic if something stands in it, and else a roof space", () => {
			const kit = hall();
			for (const side of [-1, 1]) {
				const slope = kit.box([-0.5, 40.5, 0, 0.5, 0, 16]);
				slope.CFrame = CFrame.Angles(side * math.rad(50), 0, 0).add(v(20, 19, 10 + 5 * side));
			}
			for (const x of [-0.5, 39.5]) kit.box([x, x + 1, 13, 25, 0, 20]);
			expect(find(kit).rooms.size()).to.equal(1);
			kit.box([10, 17, 13, 15, 8, 12]);
			expect(find(kit).rooms.size()).to.equal(2);
		});

		it("is each floor of a narrow tower, around its stairwell", () => {
			const kit = new Kit();
			kit.ring([0, 13, 0, 36, 0, 13]);
			for (const y of [0, 12, 24, 36]) {
				kit.box([0, 13, y - 1, y, 0, 9]);
				kit.box([y % 36 === 0 ? 0 : 8, 13, y - 1, y, 9, 13]);
			}
			expect(find(kit).storeys.size()).to.equal(3);
		});

		it("may be small and lie under the gallery of a tall hall, as may a column", () => {
			const kit = hall((own) => own.box([28, 40, 11, 12, 0, 20]), 24);
			kit.box([31, 31.4, 0, 11, 11, 20]);
			kit.box([31, 40, 0, 11, 11, 11.4]);
			const column = kit.box([28, 29, 0, 11, 4, 5]);
			const { roomAt, roleOf } = find(kit);
			expect(roomAt(v(35, 3, 15))!.netArea).to.be.near(8.1 * 8.1, 0.1);
			expect(roleOf(column)).to.equal("wall");
		});

		it("may be small and have low partitions, if its door has a lintel", () => {
			const kit = hall((own) => own.box([32, 40, 0, 10.5, 12, 12.4]));
			kit.wall({ ...MIDDLE, at: 32, from: 12 }, 0, 10.5, [-0.2, 0.2], [{ ...DOORWAY, from: 14, to: 18 }]);
			expectPlan(kit, TWO_ROOMS);
		});

		it("may have bare windows between narrow piers", () => {
			const kit = new Kit();
			const windows = [1.5, 6.5].map((from) => ({ from, to: from + 4, bottom: 4, top: 9 }));
			for (const isAlongX of [true, false]) {
				for (const at of [0, 12])
					kit.wall({ isAlongX, at, from: -0.5, to: 12.5 }, 0, 12, [-0.25, 0.25], windows);
			}
			expect(find(kit).rooms.size()).to.equal(1);
		});

		it("is no yard for having no roof, if its walls are as high as those that have one", () => {
			const kit = new Kit();
			kit.hut([0, 20, 0, 9, 0, 20]);
			kit.ring([20, 40, 0, 9, 0, 20]);
			kit.box([20, 40, -1, 0, 0, 20]);
			expect(find(kit).rooms.size()).to.equal(2);
		});

		it("keeps the walls of a maze that stop short of its ceiling", () => {
			const kit = hall(undefined, 16);
			const wall = kit.box([10, 11, 0, 12, 0.5, 15]);
			expect(find(kit).roleOf(wall)).to.equal("wall");
		});

		it("takes in a bay under a header, with its window", () => {
			for (const depth of [2, 5]) {
				const kit = new Kit();
				kit.hut([0, 40, 0, 12, 0, 20], [{ from: 12, to: 26, bottom: 0, top: 10 }]);
				for (const y of [-1, 12]) kit.box([11, 27, y, y + 1, -depth - 1, -0.5]);
				for (const x of [11, 26]) kit.box([x, x + 1, 0, 12, -depth, -0.5]);
				kit.box([11, 27, 0, 12, -depth - 0.2, -depth], "window", { Transparency: 0.5 });
				expectPlan(kit, "1 rooms, 0 doors, 1 windows");
			}
		});

		it("takes in an alcove that has a door at its back, on any side", () => {
			for (const sign of [1, -1]) {
				const kit = new Kit();
				const wallAt = (z: number, hole: Patch) =>
					kit.wall({ isAlongX: true, at: sign * z, from: 0, to: 40 }, 0, 12, [-0.5, 0.5], [hole]);
				kit.hut([0, 40, 0, 12, -25, 25]);
				wallAt(0, { from: 12, to: 22, bottom: 0, top: 10 });
				wallAt(5, { ...DOORWAY, from: 15, to: 19 });
				const [near, far] = [2.5 * sign - 2, 2.5 * sign + 2];
				kit.box([0.5, 12, 0, 12, near, far]);
				kit.box([22, 39.5, 0, 12, near, far]);
				expectPlan(kit, "2 rooms, 1 doors, 0 windows");
			}
		});

		it("may lie between two low arches", () => {
			const kit = hall(undefined, 9);
			for (const at of [18, 26])
				kit.wall({ ...MIDDLE, at }, 0, 9, [-0.5, 0.5], [{ from: 3, to: 17, bottom: 0, top: 7 }]);
			expectPlan(kit, "3 rooms, 3 doors, 0 windows");
		});

		it("keeps a column that stands far out in the void beside its gallery", () => {
			const kit = new Kit();
			kit.ring([0, 300, 0, 12, 0, 300]);
			kit.box([0, 80, -1, 0, 0, 300]);
			kit.box([0, 300, 40, 41, 0, 300]);
			kit.box([185, 195, -20, 40, 145, 155]);
			expect(find(kit).rooms[0].netArea).to.be.near(299 * 299 - 100, 1);
		});

		it("takes in a dais and a small gallery", () => {
			expectPlan(
				hall((kit) => kit.box([28, 40, 0, 2, 0, 20])),
				ONE_ROOM,
			);
			expectPlan(
				hall((kit) => kit.box([35, 40, 11, 12, 0, 20]), 24),
				ONE_ROOM,
			);
		});
	});
};
