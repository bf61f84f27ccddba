// Which glass is a door, and which a window.
import { DOORWAY, expectPlan, find, hall, MIDDLE } from "./halls";
import { Kit, Patch } from "./kit";
import { addGlazedLeaf, addRim, expectInnerDoor, GLASS, parted, WOOD } from "./partitions";

/** A pane in a rim, on a plate that rises to `kick`. */
function addGlassLeaf(kit: Kit, leaf: Patch, kick: number, rim: number, properties = WOOD) {
	addRim(kit, { ...leaf, bottom: kick }, rim, [-0.15, 0.15], properties);
	kit.plate(MIDDLE, { ...leaf, top: kick }, [-0.15, 0.15], undefined, properties);
	const pane = { from: leaf.from + rim, to: leaf.to - rim, bottom: kick, top: leaf.top - rim };
	return kit.plate(MIDDLE, pane, [-0.05, 0.05], undefined, GLASS);
}

export = () => {
	it("takes two framed leaves of glass for a door, and one pane as wide for a window", () => {
		const hole = { ...DOORWAY, to: 12 };
		const glaze = (width: number) =>
			parted(hole, (kit) => {
				for (const from of $range(4, 11, width))
					addGlassLeaf(kit, { ...hole, from, to: from + width }, 0.8, 0.3);
			});
		expectInnerDoor(glaze(4), "8 by 8");
		expectPlan(glaze(8), "2 rooms, 1 doors, 1 windows");
	});

	it("takes two bare panes on the floor for a door, and three for a window", () => {
		const glaze = (to: number) =>
			parted({ ...DOORWAY, to }, (kit) => {
				for (const from of $range(4, to - 1, 4))
					kit.plate(MIDDLE, { ...DOORWAY, from, to: from + 4 }, [-0.1, 0.1], undefined, GLASS);
			});
		expectInnerDoor(glaze(12), "8 by 8");
		expectPlan(glaze(16), "2 rooms, 1 doors, 1 windows");
	});

	it("finds a leaf of glass in a wall of glass", () => {
		const kit = hall((own) => {
			const panes = [DOORWAY, { ...DOORWAY, bottom: 8, top: 12 }];
			for (const [from, to] of [
				[0.5, 4],
				[9, 19.5],
			])
				panes.push({ from, to, bottom: 0, top: 12 });
			for (const pane of panes) own.plate(MIDDLE, pane, [-0.1, 0.1], undefined, GLASS);
		});
		const doors = find(kit).openings.filter(({ kind, rooms }) => kind === "door" && rooms.size() === 2);
		expect(doors.map(({ width, height }) => `${width} by ${height}`).join()).to.equal("5 by 8");
	});

	it("sizes two leaves of glass by their rims, between narrow piers, and keeps the window beside them", () => {
		const [hole, window] = [
			{ ...DOORWAY, to: 12 },
			{ from: 12.6, to: 19, bottom: 1.2, top: 9 },
		];
		const kit = hall((own) => {
			own.wall(MIDDLE, 0, 12, [-0.2, 0.2], [hole, window]);
			own.plate(MIDDLE, window, [-0.05, 0.05], undefined, GLASS);
			for (const from of [4, 8]) addGlassLeaf(own, { ...hole, from, to: from + 4 }, 0.9, 0.25);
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
					const pane = addGlassLeaf(own, { from, to: from + 4, bottom: 0, top: 9 }, 0.5, 0.3, properties);
					[pane.Anchored, pane.Material] = [properties.Anchored, properties.Material];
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
};
