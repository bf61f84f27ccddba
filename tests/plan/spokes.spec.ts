import { Dice } from "../../examples/dice";
import { buildPart } from "../../conformance/roomCases";
import { groupParts, groupSegments, Segment } from "../../src";
import { forSeeds, moveSegments, times } from "../support/scenes";
import { box, built, planOfGroups } from "./layouts";

const HALF = 600;

/** Points in order around the square of side `2 * HALF`, corners included. Unless `isEven`, only those face each other. */
function pointsAround(dice: Dice, perSide: number, isEven: boolean) {
	return times(4 * perSide, (i) => {
		const step =
			(i % perSide) + (isEven || i % perSide === 0 ? 0 : dice.between(0.1, 0.2) + (i < 2 * perSide ? 0 : 0.3));
		const at = HALF * ((2 * step) / perSide - 1);
		return [
			[at, -HALF],
			[HALF, at],
			[-at, HALF],
			[-HALF, -at],
		][i.idiv(perSide)];
	});
}

/** Each wall is a group of its own, since grouping would join spokes that lie close. */
function planOfSpokes(dice: Dice, walls: Segment[], asParts = false) {
	const groups = walls.map((wall) => (asParts ? groupParts([buildPart(wall)]) : groupSegments([wall])).groups[0]);
	return planOfGroups(dice.shuffled(groups), { maxDoorWidth: dice.pick([0, 4]) });
}

export = () => {
	it(
		"gives a wheel one junction in the middle, and a triangle between each two spokes",
		forSeeds(16, (dice) => {
			const points = pointsAround(dice, dice.pick([8, 15, 40]), dice.chance(0.5));
			const [thickness, asParts] = [dice.pick([0.2, 1]), dice.chance(0.3)];
			const spokes = points.map(([x, z]) => built(0, 0, x, z, thickness));
			const wedges = points.map(([x, z], i) => {
				const [nextX, nextZ] = points[(i + 1) % points.size()];
				const probe = built((x + nextX) / 3, (z + nextZ) / 3, 0, 0);
				return { area: (x * nextZ - z * nextX) / 2, probe };
			});
			const count = points.size();
			const moved = moveSegments(
				dice,
				[...wedges.map(({ probe }) => probe), ...spokes, ...box(-HALF, -HALF, HALF, HALF, thickness)],
				500,
			);
			const plan = planOfSpokes(dice, moved.move(count, moved.size() - 1, 0, []), asParts);

			expect(`${plan.rooms.size()} ${plan.looseEnds.size()}`).to.equal(`${count} 0`);
			expect(`${plan.junctions.size()} ${plan.stretches.size()}`).to.equal(`${count + 1} ${2 * count}`);
			expect(plan.junctions.filter(({ walls }) => walls.size() === plan.walls.size() - 4).size()).to.equal(1);
			wedges.forEach(({ area }, i) => {
				const room = plan.roomAt(moved[i].from)!;
				expect(room.area).to.be.near(area, asParts ? 10 : 0.01);
				expect(`${room.outline.size()} ${room.neighbours.size()}`).to.equal("3 2");
			});
		}),
	);

	it(
		"leaves a hole where a fan of rooms stands in a hall, whichever way it points",
		forSeeds(16, (dice) => {
			const spokes = times(41, (i) => built(0, 0, 400, 10 * i - 200));
			const hall = box(-HALF, -HALF, HALF, HALF);
			const plan = planOfSpokes(dice, moveSegments(dice, [...spokes, built(400, -200, 400, 200), ...hall]));
			const areas = plan.rooms.map(({ area }) => math.round(area)).sort();
			expect(areas.join()).to.equal([...times(40, () => 2000), 4 * HALF ** 2 - 80_000].join());
		}),
	);

	it(
		"joins two stars that share a wall, and has loose ends only at their rims",
		forSeeds(8, (dice) => {
			const star = (x: number) =>
				times(30, (i) => ((i + 0.5) * math.pi) / 15.25).map((angle) =>
					built(x, 0, x + 100 * math.cos(angle), 100 * math.sin(angle)),
				);
			const plan = planOfSpokes(dice, moveSegments(dice, [...star(0), ...star(300), built(0, 0, 300, 0)]));
			expect(plan.junctions.map(({ walls }) => walls.size()).join()).to.equal("31, 31");
			expect(`${plan.rooms.size()} ${plan.looseEnds.size()} ${plan.stretches.size()}`).to.equal("0 60 61");
		}),
	);
};
