// Parts heaped on a coarse grid coincide and tie all the time, so any tie that the input's order settles shows here.
import { Dice } from "../../examples/dice";
import { floorPlan, groupAttachments, GroupOptions, groupParts, WallGroup } from "../../src";
import { attach, forSeeds, makePart, times, v } from "../support/scenes";

const SIZES = [v(4, 10, 1), v(1, 10, 8), v(4, 10, 4), v(4, 4, 4), v(4, 1, 4)];
const OFFSETS = [Vector3.zero, v(2, 0, 0), v(0, 0.5, 2), v(0, -5, 0)];

function heap(dice: Dice) {
	const turn = CFrame.Angles(0, dice.pick([0, 0.6]), 0);
	return times(60, () => {
		const position = v(4 * dice.integer(0, 5), 0, 4 * dice.integer(0, 4));
		const orientation = v(dice.pick([0, 0, 0, 90, 17]), dice.pick([0, 90]), dice.pick([0, 0, 0, 0, 90]));
		const part = makePart(dice.pick(SIZES), position, orientation);
		part.CFrame = turn.mul(part.CFrame);
		return part;
	});
}

/** Far finer than a float32. Adding 0 turns -0 into 0. */
function rounded(value: number) {
	return math.round(value * 1e9) / 1e9 + 0;
}

function describeAll<T extends Instance>(items: T[], groups: WallGroup<T>[]) {
	const walls = groups.map(({ members, from, to, length, thickness, height, frame }) => {
		const numbers = members.map((member) => items.indexOf(member)).sort();
		const measures = [
			from.X,
			from.Y,
			from.Z,
			to.X,
			to.Y,
			to.Z,
			length,
			thickness,
			height,
			...frame.GetComponents(),
		];
		return `${numbers.join()}: ${measures.map(rounded).join()}`;
	});
	const { rooms, junctions, doors, looseEnds } = floorPlan(groups, { maxDoorWidth: 4 });
	const areas = rooms.map(({ area }) => rounded(area)).sort();
	return [...walls.sort(), areas.join(), `${junctions.size()} ${doors.size()} ${looseEnds.size()}`];
}

function checkOrders<T extends Instance>(dice: Dice, items: T[], group: (order: T[]) => WallGroup<T>[]) {
	const [expected, found] = [items, dice.shuffled(items)].map((order) => describeAll(items, group(order)));
	expected.forEach((line, index) => assert(found[index] === line, `${found[index]}\ninstead of\n${line}`));
}

export = () => {
	it(
		"gives exactly the same walls and plan for a heap in any order",
		forSeeds(40, (dice) => {
			const parts = heap(dice);
			const marks = times(70, () => attach(dice.pick(parts), dice.pick(OFFSETS)));
			const options: GroupOptions<Instance> = {
				axis: dice.pick(["horizontal", "longest", "edge", "X"] as const),
				angleTolerance: dice.pick([6, 6, 20, 90]),
				maxGap: dice.pick([0, 0, 4]),
			};
			checkOrders<BasePart>(dice, parts, (order) => groupParts(order, options).groups);
			checkOrders(dice, marks, (order) => groupAttachments(order, options).groups);
		}),
	);
};
