import { Dice } from "../../examples/dice";
import { groupSegments, Segment, WallGroup } from "../../src";
import { createRowSweeper } from "../../src/grouping/runs/flushRows";
import { oracleGroups, rodOfSegment } from "../support/oracle";
import { forSeeds, moveSegments, segment, segmentGroups, times, v } from "../support/scenes";
import { workOn } from "../support/work";

/** Pieces on the X axis. Most stand end to end; the others leave gaps near every limit, or overlap. */
function row(dice: Dice, maxGap: number, nudge = 0) {
	let x = 0;
	return times(dice.integer(2, 40), () => {
		const [start, length] = [x, dice.pick([8, 8, 40, dice.between(2, 12)])];
		const oddGaps = [20, dice.between(-0.3, 0.3), maxGap + dice.between(-0.3, 0.3), -dice.between(0, length)];
		x += length + (dice.chance(0.6) ? 0 : dice.pick(oddGaps));
		return segment(start, dice.between(-nudge, nudge), start + length, dice.between(-nudge, nudge));
	});
}

/** What the short cut makes of some segments: how many it puts in runs by itself, or nil if it declines. */
function countPlain(segments: Segment[]) {
	let count = 0;
	const sweep = createRowSweeper(workOn(segments), (first, last) => {
		count += last - first + 1;
	});
	return sweep(0, segments.size() - 1, () => {}) ? count : undefined;
}

export = () => {
	it("takes a turned row, in doubles or in float32, and leaves a crooked one", () => {
		const dice = new Dice(1);
		const straight = times(40, (index) => segment(index * 8, 0, index * 8 + 8, 0));
		const turned = dice.shuffled(moveSegments(dice, straight, 10));
		const rounded = turned.map(({ from, to }) => ({ from: v(from.X, from.Y, from.Z), to: v(to.X, to.Y, to.Z) }));
		expect(countPlain(turned)).to.equal(40);
		expect(countPlain(rounded)).to.equal(40);
		expect(countPlain([...straight, segment(400, 0, 408, 0), segment(404, 0, 412, 0)])).to.equal(40);
		expect(countPlain([...straight, segment(400, 0.01, 408, 0.01)])).to.equal(undefined);
		expect(countPlain([...straight, segment(400, -0.01, 408, 0.01)])).to.equal(undefined);
	});

	it(
		"finds the groups that comparing all pairs finds",
		forSeeds(150, (dice) => {
			const limits = { maxGap: dice.pick([0, 0, 3]) };
			const segments = dice.shuffled(moveSegments(dice, row(dice, limits.maxGap, dice.pick([0, 3e-5]))));
			expect(segmentGroups(segments, limits)).to.equal(oracleGroups(segments.map(rodOfSegment), limits));
		}),
	);

	it(
		"gives the numbers of the long way, to the last digit",
		forSeeds(150, (dice) => {
			const limits = { maxGap: dice.pick([0, 0, 3]) };
			// A stub is too short for the short cut, so its whole row goes the long way.
			const pieces = [...row(dice, limits.maxGap, dice.pick([0, 1e-5])), segment(-50, 0, -49.5, 0)];
			const withStub = moveSegments(dice, pieces, dice.pick([100, 1e9]));
			const segments = withStub.filter((_, index) => index < withStub.size() - 1);
			expect(countPlain(segments)).to.be.ok();
			expect(countPlain(withStub)).to.equal(undefined);

			const describeWall = ({ members, overlapping, from, to, length }: WallGroup<Segment>) =>
				`${members.map((member) => segments.indexOf(member)).join()} ${overlapping.size()} ${from} ${to} ${length}`;
			const long = groupSegments(withStub, limits).groups;
			groupSegments(segments, limits).groups.forEach((group, index) => {
				expect(describeWall(group)).to.equal(describeWall(long[index]));
			});
		}),
	);
};
