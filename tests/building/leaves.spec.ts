// Doors that are no single, plain leaf, and what must not pass for one.
import { DOORWAY, expectPlan, find, hall, MIDDLE, TWO_ROOMS } from "./halls";
import { Kit, Patch } from "./kit";

const WOOD = { Material: Enum.Material.Wood };
const GLASS = { Transparency: 0.5 };

/** The hall, parted by a wall with one hole, and whatever `add` puts in that. */
function parted(hole: Patch, add: (kit: Kit) => unknown, half = 0.5, height = 12) {
	return hall((kit) => {
		kit.wall(MIDDLE, 0, height, [-half, half], [hole]);
		add(kit);
	}, height);
}

/** Two legs and a head around the inside of a patch. */
function addRim(kit: Kit, { from, to, bottom, top }: Patch, width: number, depths: number[], properties = WOOD) {
	return [
		{ from, to: from + width, bottom, top },
		{ from: to - width, to, bottom, top },
		{ from: from + width, to: to - width, bottom: top - width, top },
	].map((patch) => kit.plate(MIDDLE, patch, depths, undefined, properties));
}

/** Boards below, and a pane in a rim above. */
function addGlazedLeaf(kit: Kit, half: number) {
	return [
		kit.plate(MIDDLE, { ...DOORWAY, top: 4 }, [-half, half], undefined, WOOD),
		...addRim(kit, { ...DOORWAY, bottom: 4 }, 1, [-half, half]),
		kit.plate(MIDDLE, { from: 5, to: 8, bottom: 4, top: 7 }, [-0.05, 0.05], undefined, GLASS),
	];
}

function expectInnerDoor(kit: Kit, size: string) {
	expectPlan(kit, TWO_ROOMS);
	const { width, height } = find(kit).openings.find(({ rooms }) => rooms.size() === 2)!;
	assert(`${width} by ${height}` === size, `got ${width} by ${height}, expected ${size}`);
}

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

	it("takes two framed leaves of glass for a door, and one pane as wide for a window", () => {
		const hole = { ...DOORWAY, to: 12 };
		const glaze = (width: number) =>
			parted(hole, (kit) => {
				for (const from of $range(4, 11, width)) {
					addRim(kit, { ...hole, from, to: from + width, bottom: 0.8 }, 0.3, [-0.15, 0.15]);
					kit.plate(MIDDLE, { ...hole, from, to: from + width, top: 0.8 }, [-0.15, 0.15], undefined, WOOD);
					const pane = { from: from + 0.3, to: from + width - 0.3, bottom: 0.8, top: 7.7 };
					kit.plate(MIDDLE, pane, [-0.05, 0.05], undefined, GLASS);
				}
			});
		expectInnerDoor(glaze(4), "8 by 8");
		expectPlan(glaze(8), "2 rooms, 1 doors, 1 windows");
	});

	it("sizes two leaves of glass by their rims, between narrow piers, and keeps the window beside them", () => {
		const [hole, window] = [
			{ ...DOORWAY, to: 12 },
			{ from: 12.6, to: 19, bottom: 1.2, top: 9 },
		];
		const kit = hall((own) => {
			own.wall(MIDDLE, 0, 12, [-0.2, 0.2], [hole, window]);
			own.plate(MIDDLE, window, [-0.05, 0.05], undefined, GLASS);
			for (const from of [4, 8]) {
				addRim(own, { ...hole, from, to: from + 4, bottom: 0.9 }, 0.25, [-0.15, 0.15]);
				own.plate(MIDDLE, { ...hole, from, to: from + 4, top: 0.9 }, [-0.15, 0.15], undefined, WOOD);
				const pane = { from: from + 0.25, to: from + 3.75, bottom: 0.9, top: 7.75 };
				own.plate(MIDDLE, pane, [-0.05, 0.05], undefined, GLASS);
			}
		});
		const inner = find(kit).openings.filter(({ rooms }) => rooms.size() === 2);
		const sizes = inner.map(({ kind, width, height }) => `${kind} ${width} by ${height}`);
		expect(sizes.sort().join()).to.equal("door 8 by 8, window 6.4 by 7.8");
	});

	it("takes a row of framed panes for a window, but for the one that moves", () => {
		for (const isMoving of [false, true]) {
			const kit = parted({ from: 1.7, to: 18.9, bottom: 0, top: 9 }, (own) => {
				for (const from of [1.7, 6.1, 10.5, 14.9]) {
					const properties = { ...WOOD, Anchored: !isMoving || from !== 6.1 };
					const bay = { from, to: from + 4, bottom: 0.5, top: 9 };
					addRim(own, bay, 0.3, [-0.15, 0.15], properties);
					own.plate(MIDDLE, { ...bay, bottom: 0, top: 0.5 }, [-0.15, 0.15], undefined, properties);
					const pane = { from: from + 0.3, to: from + 3.7, bottom: 0.5, top: 8.7 };
					own.plate(MIDDLE, pane, [-0.05, 0.05], undefined, { ...properties, ...GLASS });
					if (from < 14)
						own.plate(MIDDLE, { from: from + 4, to: from + 4.4, bottom: 0, top: 9 }, [-0.5, 0.5]);
				}
			});
			expectPlan(kit, isMoving ? "2 rooms, 2 doors, 2 windows" : "2 rooms, 1 doors, 1 windows");
		}
	});

	it("takes no window and the panel under it for a door", () => {
		const kit = parted(DOORWAY, (own) => {
			own.plate(MIDDLE, { ...DOORWAY, top: 3.5 }, [-0.5, 0.5], undefined, WOOD);
			own.plate(MIDDLE, { ...DOORWAY, bottom: 3.5 }, [-0.05, 0.05], undefined, GLASS);
		});
		expectPlan(kit, "2 rooms, 1 doors, 1 windows");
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

	it("takes the wall under a high window for no door, though the casing is one union", () => {
		const kit = new Kit();
		const windows = [6.5, 18.5].map((bottom) => ({ from: 10, to: 13, bottom, top: bottom + 2 }));
		kit.hut([0, 20, 0, 23, 0, 20], windows);
		kit.box([0.5, 19.5, 11, 12, 0.5, 19.5]);
		for (const window of windows) {
			const [line, bottom, top] = [{ ...MIDDLE, isAlongX: true, at: 0 }, window.bottom - 0.3, window.top + 0.3];
			kit.plate(line, { from: 9.7, to: 13.3, bottom, top }, [-0.6, 0.6], undefined, {}, "UnionOperation");
			kit.plate(line, window, [-0.05, 0.05], undefined, GLASS);
		}
		expectPlan(kit, "1 rooms, 0 doors, 1 windows; 1 rooms, 0 doors, 1 windows");
	});

	it("finds a plain leaf under a transom", () => {
		const kit = parted({ ...DOORWAY, top: 10.4 }, (own) => {
			own.plate(MIDDLE, DOORWAY, [-0.2, 0.2]);
			own.plate(MIDDLE, { ...DOORWAY, bottom: 8, top: 8.4 }, [-0.5, 0.5]);
			own.plate(MIDDLE, { ...DOORWAY, bottom: 8.4, top: 10.4 }, [-0.05, 0.05], undefined, GLASS);
		});
		const doors = find(kit).openings.filter(({ kind, rooms }) => kind === "door" && rooms.size() === 2);
		expect(doors.map(({ width, height }) => `${width} by ${height}`).join()).to.equal("5 by 8");
	});

	it("finds a framed leaf between the deep posts of a wall of glass", () => {
		const kit = hall((own) => {
			addGlazedLeaf(own, 0.1);
			own.plate(MIDDLE, { ...DOORWAY, bottom: 8, top: 8.3 }, [-0.25, 0.25]);
			for (const from of [3.7, 9]) own.plate(MIDDLE, { from, to: from + 0.3, bottom: 0, top: 12 }, [-0.25, 0.25]);
			const panes = [
				{ from: 0.5, to: 3.7, bottom: 0, top: 12 },
				{ from: 4, to: 9, bottom: 8.3, top: 12 },
				{ from: 9.3, to: 19.5, bottom: 0, top: 12 },
			];
			for (const pane of panes) own.plate(MIDDLE, pane, [-0.05, 0.05], undefined, GLASS);
		});
		expect(
			find(kit)
				.openings.filter(({ kind }) => kind === "door")
				.size(),
		).to.equal(2);
	});

	it("takes a pane for a door only if it stands on the floor, and is no wider than a leaf", () => {
		const kindOf = (hole: Patch) => {
			const kit = parted(hole, (own) => own.plate(MIDDLE, hole, [-0.05, 0.05], undefined, GLASS), 0.5, 16);
			return find(kit).openings.find(({ rooms }) => rooms.size() === 2)?.kind;
		};
		expect(kindOf(DOORWAY)).to.equal("door");
		expect(kindOf({ ...DOORWAY, bottom: 1, top: 9 })).to.equal("window");
		expect(kindOf({ from: 4, to: 13, bottom: 0, top: 13 })).to.equal("window");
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

	it("takes no panel between posts for a door because of the glass over it", () => {
		const kit = hall((own) => {
			for (const from of [0, 6, 12, 18]) {
				own.plate(MIDDLE, { from, to: from + 1, bottom: 0, top: 12 }, [-0.5, 0.5]);
				const to = math.min(from + 6, 20);
				own.plate(MIDDLE, { from: from + 1, to, bottom: 0, top: 8.5 }, [-0.2, 0.2]);
				own.plate(MIDDLE, { from: from + 1, to, bottom: 8.5, top: 12 }, [-0.05, 0.05], undefined, GLASS);
			}
		});
		expectPlan(kit, "2 rooms, 1 doors, 1 windows");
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

	it("sees a window behind drawn curtains", () => {
		const hole = { from: 7, to: 12, bottom: 3.5, top: 8.5 };
		const addWindow = (kit: Kit) => {
			kit.plate(MIDDLE, hole, [-0.05, 0.05], undefined, GLASS);
			for (const from of [6, 9.5]) kit.plate(MIDDLE, { from, to: from + 3.5, bottom: 0.4, top: 9.5 }, [0.9, 1.2]);
		};
		expectPlan(parted(hole, addWindow, 0.5, 10), "2 rooms, 1 doors, 1 windows");
	});

	it("takes the wall under a high window with glazing bars for no door", () => {
		const hole = { from: 8, to: 11, bottom: 6.5, top: 9.5 };
		const kit = parted(hole, (own) => {
			own.plate(MIDDLE, hole, [-0.05, 0.05], undefined, GLASS);
			own.plate(MIDDLE, { ...hole, bottom: 7.3, top: 7.6 }, [-0.15, 0.15]);
		});
		expectPlan(kit, "2 rooms, 1 doors, 1 windows");
	});

	it("keeps a shallow lintel that lies on a door's frame", () => {
		const hole = { from: 4, to: 12, bottom: 0, top: 7.8 };
		const kit = parted(hole, (own) => addRim(own, hole, 0.15, [-0.5, 0.5]), 0.5, 9.8);
		expect(find(kit).rooms.size()).to.equal(2);
	});
};
