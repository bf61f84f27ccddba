// Doors that are no single, plain leaf, and what must not pass for one.
import { DOORWAY, expectPlan, find, hall, MIDDLE, TWO_ROOMS } from "./halls";
import { Kit, Patch } from "./kit";
import { addGlazedLeaf, addRim, expectInnerDoor, GLASS, parted, WOOD } from "./partitions";

export = () => {
	it("takes a leaf of boards with a pane for one door, thinner than its wall or flush with it", () => {
		for (const half of [0.15, 0.5]) {
			let leaf = new Array<Part>();
			const kit = parted(DOORWAY, (own) => (leaf = addGlazedLeaf(own, half)));
			expectInnerDoor(kit, "5 by 8");
			const { roleOf } = find(kit);
			expect(leaf.every((part) => roleOf(part) === "door")).to.equal(true);
		}
	});

	it("parts the rooms at a leaf of boards that is ajar", () => {
		for (const degrees of [15, 25, 40]) {
			const hinge = new CFrame(20, 0, 4);
			const turn = hinge.mul(CFrame.Angles(0, math.rad(degrees), 0)).mul(hinge.Inverse());
			const kit = parted(DOORWAY, (own) => {
				for (const part of addGlazedLeaf(own, 0.15)) part.CFrame = turn.mul(part.CFrame);
			});
			expectPlan(kit, TWO_ROOMS);
		}
	});

	it("finds a door half as large again as the usual one", () => {
		const hole = { from: 4, to: 12, bottom: 0, top: 13 };
		expectInnerDoor(
			parted(hole, (kit) => kit.plate(MIDDLE, hole, [-0.15, 0.15]), 0.1, 18),
			"8 by 13",
		);
	});

	it("finds two flush leaves by their look, and a garage door by its name", () => {
		const [double, garage] = [
			{ ...DOORWAY, to: 12 },
			{ from: 2, to: 18, bottom: 0, top: 9 },
		];
		const fill = (hole: Patch, properties: object) =>
			parted(hole, (kit) => {
				for (const top of $range(1, hole.top))
					kit.plate(MIDDLE, { ...hole, bottom: top - 1, top }, [-0.5, 0.5], undefined, properties);
			});
		expectInnerDoor(fill(double, WOOD), "8 by 8");
		expectInnerDoor(fill(garage, { ...WOOD, Name: "GarageDoor" }), "16 by 9");
		for (const wall of [fill(double, {}), fill(garage, WOOD)]) expectPlan(wall, "2 rooms, 1 doors, 0 windows");
	});

	it("finds a gate of bars, and a doorway with beams of light across it", () => {
		function addBars(kit: Kit) {
			for (const from of $range(4, 8.8, 0.95)) {
				const bar = kit.plate(MIDDLE, { ...DOORWAY, from, to: from + 0.25 }, [-0.125, 0.125], undefined, WOOD);
				bar.Size = bar.Size.add(new Vector3(0.01, 0, 0));
			}
			for (const bottom of [0.1, 3.8, 7.6])
				kit.plate(MIDDLE, { ...DOORWAY, bottom, top: bottom + 0.3 }, [-0.15, 0.15], undefined, WOOD);
		}
		function addBeams(kit: Kit) {
			for (const bottom of $range(0.5, 7, 1.5))
				kit.plate(MIDDLE, { ...DOORWAY, bottom, top: bottom + 0.3 }, [-0.15, 0.15], undefined, {
					CanCollide: false,
				});
		}
		for (const add of [addBars, addBeams]) expectInnerDoor(parted(DOORWAY, add, 0.2), "5 by 8");
	});

	it("finds a garage door between the skins of its wall, or hung on its face", () => {
		const hole = { from: 3, to: 17, bottom: 0, top: 7 };
		function addSections(kit: Kit, height: number, depths: number[]) {
			for (const step of $range(0, 3)) {
				const [bottom, top] = [(step * height) / 4, ((step + 1) * height) / 4 - 0.05];
				kit.plate(MIDDLE, { ...hole, bottom, top: step === 3 ? height : top }, depths, undefined, WOOD);
			}
		}
		const between = hall((kit) => {
			for (const face of [-0.35, 0.35]) kit.wall(MIDDLE, 0, 12, [0, face], [hole]);
			addSections(kit, 7, [-0.15, 0.15]);
		});
		for (const kit of [between, parted(hole, (own) => addSections(own, 7.5, [0.5, 0.8]))])
			expectInnerDoor(kit, "14 by 7");
	});

	it("finds a plain leaf, or a garage door, by its casing alone", () => {
		for (const hole of [DOORWAY, { from: 3, to: 17, bottom: 0, top: 8 }]) {
			const kit = hall((own) => {
				own.wall(MIDDLE, 0, 8, [-0.15, 0.15], [hole]);
				own.wall(MIDDLE, 8, 12, [-0.15, 0.15]);
				addRim(own, { ...hole, from: hole.from - 0.3, to: hole.to + 0.3, top: 8.3 }, 0.5, [-0.3, 0.3]);
				own.plate(MIDDLE, { from: hole.from + 0.2, to: hole.to - 0.2, bottom: 0, top: 7.8 }, [-0.15, 0.15]);
			});
			expectPlan(kit, TWO_ROOMS);
		}
	});

	it("finds a garage door, and two leaves of glass, under a band of wall", () => {
		const banded = (hole: Patch, width: number, properties: object) =>
			hall((own) => {
				own.wall(MIDDLE, 0, 8, [-0.4, 0.4], [hole]);
				own.wall(MIDDLE, 8, 12, [-0.4, 0.4]);
				for (const from of $range(hole.from, hole.to - width, width))
					own.plate(MIDDLE, { ...hole, from, to: from + width }, [-0.15, 0.15], undefined, properties);
			});
		expectInnerDoor(banded({ ...DOORWAY, to: 18 }, 14, WOOD), "14 by 8");
		expectInnerDoor(banded({ ...DOORWAY, to: 10 }, 3, GLASS), "6 by 8");
	});

	it("takes no wallpaper on a union for a leaf", () => {
		for (const paper of [
			{ from: 2, to: 9, bottom: 0, top: 12 },
			{ from: 1, to: 19, bottom: 0, top: 11 },
		]) {
			const kit = hall((own) => {
				own.plate(
					MIDDLE,
					{ from: 0, to: 20, bottom: 0, top: 13 },
					[-0.2, 0.2],
					undefined,
					{},
					"UnionOperation",
				);
				own.plate(MIDDLE, paper, [0.2, 0.3], undefined, {}, "UnionOperation");
			});
			expectPlan(kit, "2 rooms, 1 doors, 0 windows");
		}
	});

	it("finds a leaf as thick as a thick wall if it does not collide", () => {
		const addLeaf = (kit: Kit) => kit.plate(MIDDLE, DOORWAY, [-1, 1], undefined, { CanCollide: false });
		expectInnerDoor(parted(DOORWAY, addLeaf, 1), "5 by 8");
	});

	it("finds a doorway and a leaf in a wall of narrow planks", () => {
		for (const isShut of [false, true]) {
			const kit = hall((own) => {
				for (const from of $range(0, 19))
					own.plate(
						MIDDLE,
						{ from, to: from + 0.9, bottom: from >= 4 && from < 9 ? 7 : 0, top: 12 },
						[-0.25, 0.25],
					);
				if (isShut) own.plate(MIDDLE, { ...DOORWAY, top: 7 }, [-0.1, 0.1]);
			});
			expectPlan(kit, TWO_ROOMS);
		}
	});

	it("takes no panel of a timber frame for a door", () => {
		const kit = hall(
			(own) => own.plate(MIDDLE, { from: 0, to: 20, bottom: 11, top: 13 }, [-0.5, 0.5], undefined, WOOD),
			13,
		);
		for (const from of [0.5, 9.5, 18.5]) {
			kit.plate(MIDDLE, { from, to: from + 1, bottom: 0, top: 13 }, [-0.5, 0.5], undefined, WOOD);
			if (from < 18) kit.plate(MIDDLE, { from: from + 1, to: from + 9, bottom: 0, top: 11 }, [-0.2, 0.2]);
		}
		expectPlan(kit, "2 rooms, 1 doors, 0 windows");
	});

	it("takes no length of wall under the tiles of a ceiling for a door", () => {
		const kit = new Kit();
		kit.box([-1, 41, -1, 0, -1, 21]);
		const windows = [15, 26].map((from) => ({ from, to: from + 4, bottom: 3, top: 7 }));
		kit.ring([0, 40, 0, 11, 0, 20], [DOORWAY, ...windows]);
		for (const x of $range(-1, 41, 3))
			for (const z of $range(-1.4, 21, 3.2)) kit.box([x, x + 3, 11, 12, z, z + 3.2]);
		expectPlan(kit, "1 rooms, 1 doors, 2 windows");
	});

	it("sees an open doorway in a union by its casing, but none in a plain wall", () => {
		for (const className of ["UnionOperation", "Part"]) {
			const kit = hall((own) => {
				own.plate(MIDDLE, { from: 0, to: 20, bottom: 0, top: 12 }, [-0.3, 0.3], undefined, {}, className);
				for (const side of [-1, 1])
					addRim(own, { from: 3.5, to: 9.5, bottom: 0, top: 8.5 }, 0.5, [0.3 * side, 0.45 * side]);
			});
			if (className === "Part") expectPlan(kit, "2 rooms, 1 doors, 0 windows");
			else expectInnerDoor(kit, "5 by 8");
		}
	});

	it("sees a leaf and a pane through both skins of a wall of unions", () => {
		const kit = hall((own) => {
			for (const face of [-0.5, 0.5])
				own.plate(
					MIDDLE,
					{ from: 0, to: 20, bottom: 0, top: 12 },
					[face, 0.3],
					undefined,
					{},
					"UnionOperation",
				);
			own.plate(MIDDLE, DOORWAY, [-0.1, 0.1]);
			own.plate(MIDDLE, { from: 12, to: 17, bottom: 3, top: 8 }, [-0.05, 0.05], undefined, GLASS);
		});
		expectPlan(kit, "2 rooms, 2 doors, 1 windows");
	});

	it("keeps a shallow lintel that lies on a door's frame", () => {
		const hole = { from: 4, to: 12, bottom: 0, top: 7.8 };
		const kit = parted(hole, (own) => addRim(own, hole, 0.15, [-0.5, 0.5]), 0.5, 9.8);
		expect(find(kit).rooms.size()).to.equal(2);
	});
};
