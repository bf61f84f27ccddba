import { Segment } from "../../src";
import { forSeeds, moveSegments, segment, times } from "../support/scenes";
import { areasOf, box, planOf } from "./layouts";

/** Rows side by side that cover 24 by 24 studs. */
function paving(width: number, height: number, bottom: number) {
	return times(24 / width, (row): Segment => {
		const z = (row + 0.5) * width - 2;
		return { ...segment(-2, z, 22, z, bottom + height / 2), thickness: width, height };
	});
}

function courses(count: number, thickness: number, height: number) {
	const walls = new Array<Segment>();
	for (const course of $range(0, count - 1)) {
		for (const { from, to } of box(0, 0, 20, 20)) {
			walls.push({ ...segment(from.X, from.Z, to.X, to.Z, (course + 0.5) * height), thickness, height });
		}
	}
	return walls;
}

export = () => {
	it(
		"cuts through the walls, not through a floor or ceiling of boards, thick tiles or cubes",
		forSeeds(20, (dice) => {
			const [width, height] = dice.pick([
				[1, 0.5],
				[2, 1],
				[4, 2],
				[4, 4],
			]);
			const scene = [...paving(width, height, -height), ...box(0, 0, 20, 20), ...paving(width, height, 10)];
			const plan = planOf(dice.shuffled(moveSegments(dice, scene)));
			expect(`${areasOf(plan)}, ${plan.walls.size()} walls`).to.equal("400, 4 walls");
		}),
	);

	it("cuts above boards that lie between the walls' feet", () => {
		expect(areasOf(planOf([...paving(4, 2, 0), ...box(0, 0, 20, 20)]))).to.equal("400");
	});

	it(
		"takes a pile of flat courses for a wall, also on a floor of the same slabs",
		forSeeds(10, (dice) => {
			const [thickness, height] = [dice.pick([2, 4]), dice.pick([0.4, 0.5])];
			const scene = [...courses(12, thickness, height), ...paving(thickness, height, -height)];
			expect(areasOf(planOf(dice.shuffled(moveSegments(dice, scene))))).to.equal("400");
		}),
	);

	it("takes two layers of flat slabs for a floor", () => {
		const { walls, leftOut } = planOf([...paving(4, 1, 0), ...paving(4, 1, 1)]);
		expect(walls.size()).to.equal(0);
		expect(leftOut.every(({ reason }) => reason === "floor or roof")).to.equal(true);
	});
};
