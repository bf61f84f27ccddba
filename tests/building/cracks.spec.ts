// Buildings whose parts do not quite meet. Each has the plan of its tidy twin.
import { forSeeds } from "../support/scenes";
import { DOORWAY, expectPlan, hall, MIDDLE, ONE_ROOM, TWO_ROOMS } from "./halls";
import { Kit, Line } from "./kit";

/** The hall with a partition, of planks or of logs with a crack between each two. */
function coursed(course: number, crack: number, isOfLogs: boolean) {
	const kit = new Kit();
	for (const y of [-1, 12]) kit.box([-1, 41, y, y + 1, -1, 21]);
	function lay(line: Line, bottom: number) {
		const radius = (course - crack) / 2;
		const part = kit.plate(line, { ...line, bottom, top: bottom + 2 * radius }, [-radius, radius]);
		if (!isOfLogs) return;
		part.Shape = Enum.PartType.Cylinder;
		part.Size = new Vector3(line.to - line.from, 2 * radius, 2 * radius);
		if (!line.isAlongX) part.CFrame = part.CFrame.mul(CFrame.Angles(0, math.pi / 2, 0));
	}
	for (const y of $range(0, 12, course)) {
		lay({ isAlongX: true, at: 20, from: 0, to: 40 }, y);
		for (const at of [0, 40]) lay({ ...MIDDLE, at }, y);
		for (const line of [MIDDLE, { isAlongX: true, at: 0, from: 0, to: 40 }]) {
			const around = [
				{ ...line, to: DOORWAY.from },
				{ ...line, from: DOORWAY.to },
			];
			for (const piece of y < 7 ? around : [line]) lay(piece, y);
		}
	}
	return kit;
}

export = () => {
	it("keeps a plank that lies off the middle of the one below", () => {
		const kit = hall((own) => {
			for (const course of $range(0, 7)) {
				const [bottom, side] = [1.5 * course, course === 5 ? 0.25 : 0];
				own.plate(MIDDLE, { from: 0, to: 20, bottom, top: bottom + 1.5 }, [side - 0.18, side + 0.18]);
			}
		});
		expectPlan(kit, "2 rooms, 1 doors, 0 windows");
	});

	it("finds the rooms within planks or logs, wherever the cracks between them lie", () => {
		for (const course of $range(0.9, 1.9, 0.05))
			for (const isOfLogs of [false, true]) expectPlan(coursed(course, 0.2, isOfLogs), TWO_ROOMS);
	});

	it("finds a room on tiles with cracks between them", () => {
		const kit = new Kit();
		kit.box([-20, 60, -13, -12, -20, 40]);
		kit.hut([0, 40, -12, -0.2, 0, 20]);
		kit.parts.pop();
		kit.ring([0, 40, 0, 12, 0, 20], [DOORWAY]);
		for (const x of $range(-1, 40, 2.3))
			for (const z of $range(-1, 20, 2.3)) kit.box([x, x + 2.1, -0.2, 0, z, z + 2.1]);
		expectPlan(kit, `1 rooms, 0 doors, 0 windows; ${ONE_ROOM}`);
	});

	it("finds an arch in a wall whose two skins stand a hair apart", () => {
		const arch = { from: 3, to: 17, bottom: 0, top: 9.5 };
		expectPlan(
			hall((kit) => [1, -1].forEach((side) => kit.wall(MIDDLE, 0, 12, [0.02 * side, 0.42 * side], [arch]))),
			TWO_ROOMS,
		);
	});

	it(
		"finds a leaf whose boards are out of line",
		forSeeds(4, (dice) => {
			const kit = hall((own) => own.wall(MIDDLE, 0, 12, [-0.5, 0.5], [DOORWAY]));
			for (const bottom of $range(0, 7)) {
				const shift = dice.between(-0.05, 0.05);
				kit.plate(MIDDLE, { ...DOORWAY, bottom, top: bottom + 1 }, [shift - 0.15, shift + 0.15]);
			}
			expectPlan(kit, TWO_ROOMS);
		}),
	);

	it("finds a wall as thin as foil wherever it stands", () => {
		for (const at of [12, 24, 30])
			expectPlan(
				hall((kit) => kit.wall({ ...MIDDLE, at }, 0, 12, [-0.01, 0.01])),
				"2 rooms, 1 doors, 0 windows",
			);
	});
};
