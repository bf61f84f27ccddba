import { describePlan } from "../../conformance/planInvariants";
import { buildPart } from "../../conformance/roomCases";
import { FloorPlan, groupParts, Segment } from "../../src";
import { forSeeds, moveSegments } from "../support/scenes";
import { areasOf, built, expectPlans, kindsOf, planOf, planOfGroups, roundPillar } from "./layouts";

function planOfParts(walls: Segment[]) {
	return planOfGroups(groupParts(walls.map(buildPart)).groups);
}

export = () => {
	it(
		"runs a wall through a filler or a pilaster that is shorter than it is thick",
		forSeeds(20, (dice) => {
			const [length, near, far] = dice.pick([
				[1, -1, 1],
				[0.3, -1, 1],
				[3, -2, 2],
				[2, -1, 2],
			]);
			const others = [built(0, 0, 0, 20, 2), built(0, 20, 20, 20, 2), built(20, 20, 20, 0, 2)];
			const filler = built(8 + length / 2, near, 8 + length / 2, far, length);
			const walls = [...others, built(0, 0, 8, 0, 2), filler, built(8 + length, 0, 20, 0, 2)];
			const plan = planOfParts(moveSegments(dice, walls));
			expect(`${areasOf(plan)}, ${plan.walls.size()} walls`).to.equal("400, 4 walls");
			expect(describePlan(plan)).to.equal(
				"rooms 4; junctions corner corner corner corner; 4 stretches, 0 doors, 0 loose, 0 near",
			);
		}),
	);

	it("finds no gap where a wall steps sideways at a filler", () => {
		const plan = planOfParts([built(-8, 0, 0, 0, 2), built(0.5, -1, 0.5, 1.5), built(1, 0.5, 9, 0.5, 2)]);
		const ends = plan.looseEnds.map(({ position }) => math.round(position.X)).sort();
		expect(`${ends.join()}; ${plan.nearMisses.size()}`).to.equal("-8, 9; 0");
	});

	it("has one loose end where a wall ends in a return no longer than it is thick", () => {
		const { looseEnds } = planOfParts([built(0, -12, 0, 0, 2), built(0, 0, 2.2, 0, 2)]);
		expect(looseEnds.filter(({ position }) => position.Z > -6).size()).to.equal(1);
	});

	it("keeps the direction of a short wall between a stout column and a door", () => {
		const others = [built(8, 0, 20, 0), built(20, 0, 20, 20), built(20, 20, -10, 10), built(-10, 10, 0, 0)];
		for (const degrees of [0, 20, 45]) {
			const column = roundPillar(0, 0, 3);
			column.CFrame = CFrame.Angles(0, math.rad(degrees), 0).mul(column.CFrame);
			const describe = (plan: FloorPlan) => `${areasOf(plan)}, ${kindsOf(plan)}, ${plan.looseEnds.size()} loose`;
			const scene = [column, built(0, 0, 4, 0), ...others];
			expectPlans(scene, describe, "400, corner corner corner corner, 0 loose", { maxDoorWidth: 5 });
		}
	});

	it("takes no short wall for a post because the tolerance is wide", () => {
		const plan = planOf([built(0, 0, 20, 0), built(10, 0, 10, 6), built(0, 0, 0, 6)], { tolerance: 3.3 });
		expect(`${kindsOf(plan)}, ${plan.walls.size()} walls`).to.equal("T corner, 3 walls");
	});

	it("keeps the cross where a short piece is a part of a wall that runs through", () => {
		const through = [built(0, -10, 0, -1, 0.5), built(0, -1, 0, 1), built(0, 1, 0, 10, 0.5)];
		const groups = [...through, built(-10, 0, -0.5, 0, 2), built(0.5, 0, 10, 0, 2)].map(
			(wall) => groupParts([buildPart(wall)]).groups[0],
		);
		const plan = planOfGroups(groups);
		expect(`${kindsOf(plan)}, ${plan.walls.size()} walls`).to.equal("cross, 3 walls");
	});
};
