// What looks like a lintel, a floor, a sill or a wall, and is none.
import { DOORWAY, expectPlan, find, MIDDLE, ONE_ROOM } from "./halls";
import { Kit } from "./kit";

/** 80 by 60, with a doorway from 4 to 9, and whatever `add` puts in it. */
function expectHall(height: number, add: (kit: Kit) => unknown, expected = ONE_ROOM) {
	const kit = new Kit();
	kit.hut([0, 80, 0, height, 0, 60], [DOORWAY]);
	add(kit);
	expectPlan(kit, expected);
}

export = () => {
	it("takes no beam high over two racks for their lintel", () => {
		expectHall(20, (kit) => {
			kit.box([0.5, 40, 0, 14, 48, 52]);
			kit.box([39, 40, 18, 20, 0, 60]);
		});
	});

	it("takes no beam near an outer wall for a lintel because of a window in that wall", () => {
		const kit = new Kit();
		kit.hut([0, 40, 0, 12, 0, 20], [{ from: 16, to: 24, bottom: 3, top: 9 }]);
		kit.box([0, 40, 10.5, 12, 3, 4]);
		expectPlan(kit, "1 rooms, 0 doors, 1 windows");
	});

	it("takes no joist for a lintel because it lies in line with a wall, as one alone would be", () => {
		const build = (places: number[]) => (kit: Kit) => {
			kit.box([0, 60, 0, 14, 29.5, 30.5]);
			for (const z of places) kit.box([60, 80, 12.8, 14, z - 0.4, z + 0.4]);
		};
		expectHall(14, build([23, 30, 37]));
		expectHall(14, build([30]), "2 rooms, 2 doors, 0 windows");
	});

	it("takes no eaves for the lintel of a gap that they do not cover", () => {
		const kit = new Kit();
		kit.box([-20, 60, -2, -1, -20, 40]);
		kit.hut([0, 40, 0, 12, 0, 20], [DOORWAY]);
		// Three walls around a nook in the garden, and a cap on the end of one.
		kit.box([40.5, 53, -1, 12, 13, 14]);
		kit.box([52, 53, -1, 12, 9, 14]);
		kit.box([46, 53, -1, 12, 9, 10]);
		kit.box([45, 50, 12, 12.5, 5, 10.2]);
		expectPlan(kit, ONE_ROOM);
	});

	it("takes no wall over a hatch for a beam because a cupboard hangs before it", () => {
		const kit = new Kit();
		kit.hut([0, 40, 0, 13, 0, 20], [DOORWAY]);
		kit.wall(MIDDLE, 0, 13, [-0.4, 0.4], [{ from: 4, to: 13, bottom: 3.5, top: 7 }]);
		kit.plate(MIDDLE, { from: 7.7, to: 15.7, bottom: 5.8, top: 8.8 }, [0.6, 2.2]);
		expect(find(kit).rooms.size()).to.equal(2);
	});

	it("takes no deep girder or duct for a lintel", () => {
		expectHall(24, (kit) => kit.box([39.5, 40.5, 21, 24, 0, 60]));
		const kit = new Kit();
		kit.hut([0, 40, 0, 14, 0, 20], [DOORWAY]);
		kit.box([19, 22, 11.5, 14, 0, 20]);
		expectPlan(kit, ONE_ROOM);
	});

	it("takes no duct across a narrow room for a lintel", () => {
		const kit = new Kit();
		kit.hut([0, 40, 0, 14, 0, 10], [DOORWAY]);
		kit.box([19, 22, 11.5, 14, 0, 10]);
		expectPlan(kit, ONE_ROOM);
	});

	it("takes no tile at the edge of a ceiling for a lintel", () => {
		const kit = new Kit();
		kit.box([-1, 21, -1, 0, -1, 21]);
		kit.ring(
			[0, 20, 0, 12, 0, 20],
			[3, 13].map((from) => ({ from, to: from + 4, bottom: 3, top: 9 })),
		);
		kit.wall({ ...MIDDLE, at: 10 }, 0, 12, [-0.5, 0.5]);
		for (const x of $range(-0.5, 20, 4))
			for (const z of $range(-0.5, 20, 4)) kit.box([x, x + 4, 12, 12.4, z, z + 4]);
		expect(
			find(kit)
				.rooms.map(({ netArea }) => math.round(netArea))
				.join(),
		).to.equal("171, 171");
	});

	it("takes no triangle of the floor above for a lintel", () => {
		const kit = new Kit();
		kit.box([-1, 41, -1, 0, -1, 21]);
		kit.ring([0, 40, 0, 12, 0, 20], [DOORWAY]);
		kit.box([-1, 41, 12, 13, -1, 21]);
		for (const from of [0, 15]) kit.wall({ ...MIDDLE, from, to: from + 5 }, 0, 12, [-0.5, 0.5]);
		for (const turn of [0, math.pi]) {
			const wedge = kit.box([0, 0.6, 0, 4, 0, 12], undefined, {}, "WedgePart");
			wedge.CFrame = CFrame.Angles(0, turn, math.pi / 2).add(new Vector3(20.4, 11.7, 10));
		}
		expectPlan(kit, ONE_ROOM);
	});

	it("takes no beam for a lintel because a stout column stands under it", () => {
		const kit = new Kit();
		kit.hut([0, 40, 0, 14, 0, 40], [DOORWAY]);
		kit.box([19.6, 20.4, 12.5, 14, 0, 40]);
		kit.box([18.5, 21.5, 0, 14, 18.5, 21.5]);
		expectPlan(kit, ONE_ROOM);
	});

	it("takes no long lintel for a plank in a ceiling because walls meet at its middle", () => {
		const quarter = (kit: Kit) => {
			kit.box([39.5, 40.5, 9, 12, 0, 60]);
			for (const z of [0, 20, 40]) kit.box([39.5, 40.5, 0, 9, z === 0 ? 0 : z + 2, z === 40 ? 60 : z + 18]);
			for (const x of [0, 40.5]) kit.box([x, x + 39.5, 0, 12, 29.5, 30.5]);
		};
		expectHall(12, quarter, "4 rooms, 3 doors, 0 windows");
	});

	it("takes no rows of shelves for a floor, at any spacing", () => {
		for (const spacing of [8, 10, 20]) {
			expectHall(18, (kit) => {
				for (const x of $range(spacing / 2 + 5, 75, spacing)) {
					for (const height of [3, 6.5, 9]) kit.box([x - 2, x + 2, height, height + 0.2, 12, 50]);
				}
			});
		}
	});

	it("finds a gallery along one wall", () => {
		expectHall(26, (kit) => kit.box([0, 80, 12, 13, 45.5, 60]), `${ONE_ROOM}; 1 rooms, 0 doors, 0 windows`);
	});

	it("finds the room on a floor that is not quite level", () => {
		expectHall(12, (kit) => {
			const floor = kit.parts.find((part) => part.CFrame.Y < 0)!;
			floor.CFrame = floor.CFrame.mul(CFrame.Angles(0.004, 0, 0.003));
		});
	});

	it("sees through fog and through an invisible box around it all", () => {
		expectHall(12, (kit) => kit.box([1, 79, 0, 11, 1, 59], undefined, { Transparency: 0.8, CanCollide: false }));
		expectHall(12, (kit) => kit.box([-2, 82, 0, 15, -2, 62], undefined, { Transparency: 1 }));
	});

	it("takes no gap over a false ceiling for a room", () => {
		expectHall(17, (kit) => kit.box([0, 80, 10, 10.2, 0, 60]));
	});

	it("takes no batten across the planks of a leaf for a sill", () => {
		expectHall(12, (kit) => {
			for (const x of $range(4, 8)) kit.box([x, x + 1, 0, 8, -0.1, 0.1]);
			for (const y of [1.5, 6]) kit.box([4, 9, y, y + 0.5, -0.25, 0.25]);
		});
	});

	it("takes no large wardrobe or stall for a room", () => {
		expectHall(16, (kit) => {
			kit.hut([10, 18, 0, 12, 54, 59]);
			kit.box([72, 72.3, 1, 12, 51, 59.5]);
			kit.box([72, 79.5, 1, 12, 50.7, 51]);
		});
	});

	it("takes no cupboard for a wall because of the furniture behind a thin wall", () => {
		const kit = new Kit();
		kit.hut([0, 40, 0, 12, 0, 20]);
		kit.box([19.9, 20.1, 0, 12, 0, 20]);
		const cupboards = [17, 20.1].map((x) => kit.box([x, x + 2.9, 0, 9, 5, 12]));
		const { roleOf } = find(kit);
		expect(cupboards.map((part) => roleOf(part)!).join()).to.equal("prop, prop");
	});

	it("takes no car for a room", () => {
		expectHall(12, (kit) => {
			kit.box([100, 107, -1, 0, 0, 11]);
			kit.box([100, 107, 5.5, 5.8, 0, 11]);
			kit.ring([100.5, 106.5, 0, 5.5, 0.5, 10.5]);
			kit.box([102, 104, 0, 1.5, 4, 6]);
		});
	});

	it("takes no lorry for a wall, nor its roof for a storey", () => {
		const kit = new Kit();
		kit.hut([0, 44, 0, 24, 0, 44], [DOORWAY]);
		for (const x of [8, 26]) {
			kit.box([x, x + 9, 1, 11, 8, 36], "prop", {}, "MeshPart");
			kit.box([x + 0.3, x + 8.7, 6.6, 10.2, 22, 33], "prop", { Transparency: 0.4 }, "MeshPart");
		}
		expectPlan(kit, ONE_ROOM);
		expect(find(kit).rooms[0].netArea).to.be.near(43 * 43, 0.1);
	});

	it("takes no yard within a fence of wire for a room, however high", () => {
		const kit = new Kit();
		kit.hut([0, 20, 0, 12, 0, 20], [DOORWAY]);
		kit.box([20.5, 51, -1, 0, -1, 21]);
		for (const z of [0, 20]) kit.box([20.5, 50, 0, 13, z - 0.05, z + 0.05], undefined, { Transparency: 0.8 });
		kit.box([49.95, 50.05, 0, 13, 0, 20], undefined, { Transparency: 0.8 });
		expectPlan(kit, ONE_ROOM);
	});

	it("takes no landing for a storey", () => {
		const kit = new Kit();
		kit.hut([0, 14, 0, 26, 0, 24], [DOORWAY]);
		kit.box([0, 14, 10, 11, 16, 24]);
		expectPlan(kit, ONE_ROOM);
	});

	it("takes no yard within a high fence for a room", () => {
		expectHall(12, (kit) => {
			kit.box([-50, 130, -2, -0.2, -50, 130]);
			for (const x of [0, 79.8]) kit.box([x, x + 0.2, 0, 8.5, 60.5, 110]);
			kit.box([0, 80, 0, 8.5, 110, 110.2]);
		});
	});

	it("takes no small porch on two posts for a room", () => {
		expectHall(12, (kit) => {
			kit.box([20, 38, -1, 0, -7.5, -0.5]);
			kit.box([20, 38, 10, 10.4, -7.5, -0.5]);
			kit.box([20, 38, 9.2, 10, -7.5, -6.8]);
			for (const x of [20, 37.3]) {
				kit.box([x, x + 0.7, 0, 9.2, -7.5, -6.8]);
				kit.box([x, x + 0.7, 9.2, 10, -7.5, -0.5]);
			}
		});
	});

	it("takes no low porch for a room because of its railing or its posts", () => {
		expectHall(12, (kit) => {
			kit.box([10, 60, -1, 0, -12, -0.5]);
			kit.box([10, 60, 9.5, 10.5, -12, -0.5]);
			kit.ring([10.5, 59.5, 8, 9.5, -11.5, 0]);
			for (const x of [10, 34.5, 59]) kit.box([x, x + 1, 0, 8, -12, -11]);
			kit.box([10, 60, 0, 3.3, -11.7, -11.3]);
		});
	});
};
