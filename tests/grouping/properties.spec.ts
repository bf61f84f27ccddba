import { Dice } from "../../examples/dice";
import { asSets } from "../../conformance/invariants";
import { explain, groupSegments, Segment } from "../../src";
import { createChainFinder } from "../../src/grouping/chains/chains";
import { Stride } from "../../src/grouping/spans/spans";
import { chainsOf, Limits, oracleGroups, rodOfSegment, rodsJoin } from "../support/oracle";
import { forSeeds, moveSegments, segmentGroups, times } from "../support/scenes";
import { workOn } from "../support/work";

/** Pieces of all lengths on a few lines. `mess` scales how far they stray: at 1, about as far as the tolerances. */
function scatter(dice: Dice, count: number, mess: number): Segment[] {
	const lines = times(dice.integer(1, 8), () => ({
		heading: dice.pick([0, math.pi / 2, 0.05, dice.between(0, math.pi)]),
		slope: dice.pick([0, 0, 0, 0.4, math.pi / 2]),
		origin: [dice.between(-20, 20), dice.pick([0, 0, 10]), dice.pick([0, 0.15, dice.between(-20, 20)])],
	}));
	const unit = (heading: number, slope: number) => [
		math.cos(heading) * math.cos(slope),
		math.sin(slope),
		math.sin(heading) * math.cos(slope),
	];
	return times(count, () => {
		const { heading, slope, origin } = dice.pick(lines);
		const stray = (limit: number) => mess * dice.between(-limit, limit);
		const along = dice.between(-60, 60);
		const [x, y, z] = unit(heading, slope).map((part, axis) => origin[axis] + part * along + stray(0.08));
		const half = dice.pick([0.5, 4, 4, dice.between(0.1, 6), dice.between(0.1, 30)]);
		const [dx, dy, dz] = unit(heading + stray(0.08), slope + stray(0.01)).map((part) => part * half);
		const ends = dice.shuffled([
			{ X: x - dx, Y: y - dy, Z: z - dz },
			{ X: x + dx, Y: y + dy, Z: z + dz },
		]);
		return { from: ends[0], to: ends[1] };
	});
}

/** Spokes of one or two fans. Some are missing, so a fan may fall into several chains. */
function fans(dice: Dice): Segment[] {
	const [step, hub, length] = [dice.pick([0.01, 0.05, 0.1]), dice.pick([0, 0, 1]), dice.pick([1, 4, 20])];
	const [start, apart, jumps] = [dice.between(0, 7), dice.pick([0, 0, 0.3]), dice.pick([0, 0.02, 0.2])];
	let angle = start;
	return times(dice.integer(13, 90), () => {
		angle += dice.chance(jumps) ? 0.3 : step;
		const x = dice.pick([0, apart]);
		const at = (radius: number) => ({ X: x + radius * math.cos(angle), Y: 0, Z: radius * math.sin(angle) });
		return { from: at(hub), to: at(hub + length) };
	});
}

/** Pieces at all angles in a small square, some of them sloping. */
function heap(dice: Dice): Segment[] {
	const [side, rise] = [dice.pick([1, 4, 12]), dice.pick([0, 0, 0.3])];
	const point = () => ({ X: dice.between(0, side), Y: dice.between(0, rise), Z: dice.between(0, side) });
	return times(160, () => ({ from: point(), to: point() }));
}

/** Many pieces about a few points, so close that the search has to slice them. Some are copies, and some are steep. */
function crowd(dice: Dice): Segment[] {
	const [side, jitter] = [dice.pick([0.1, 0.3, 3]), dice.pick([0, 0.01, 0.1])];
	const [turn, slope] = [dice.pick([0.2, math.pi]), dice.pick([0, 0.2, 1.5])];
	const between = (limit: number) => dice.between(-limit, limit);
	const kinds = times(dice.pick([3, 8, 300]), () => [side, side, side, turn, slope].map(between));
	return times(300, () => {
		const [x, y, z, heading, pitch] = dice.pick(kinds).map((value) => value + between(jitter));
		const half = dice.pick([2, 2, dice.between(0.1, 6)]);
		const level = half * math.cos(pitch);
		const [dx, dy, dz] = [level * math.cos(heading), half * math.sin(pitch), level * math.sin(heading)];
		return { from: { X: x - dx, Y: y - dy, Z: z - dz }, to: { X: x + dx, Y: y + dy, Z: z + dz } };
	});
}

function randomLimits(dice: Dice): Limits {
	return {
		tolerance: dice.pick([0.1, 0.1, 0.03, 1, 30]),
		angleTolerance: dice.pick([6, 6, 1, 20, 60]),
		maxGap: dice.pick([0, 0, 3, math.huge]),
	};
}

/** The library's chains, before any is cut. */
function uncutChains(segments: Segment[], limits: Limits) {
	const work = workOn(segments, limits);
	const chains = new Array<number[]>();
	createChainFinder(work)(0, segments.size() - 1, (first, last) => {
		chains.push(times(last - first + 1, (index) => work.order[first + index] / Stride.Segment + 1));
	});
	return asSets(chains);
}

export = () => {
	it(
		"finds exactly the chains that comparing all pairs finds",
		forSeeds(150, (dice) => {
			const [segments, limits] = [scatter(dice, 70, dice.pick([0, 0.05, 0.5, 1, 3])), randomLimits(dice)];

			expect(uncutChains(segments, limits)).to.equal(oracleGroups(segments.map(rodOfSegment), limits));
		}),
	);

	it(
		"finds those chains in fans and heaps too",
		forSeeds(60, (dice) => {
			const segments = dice.shuffled(dice.chance(0.8) ? fans(dice) : heap(dice));
			const limits = dice.chance(0.7) ? {} : randomLimits(dice);
			expect(uncutChains(segments, limits)).to.equal(oracleGroups(segments.map(rodOfSegment), limits));
		}),
	);

	it(
		"finds those chains in crowds too",
		forSeeds(24, (dice) => {
			const [segments, limits] = [crowd(dice), dice.chance(0.6) ? {} : randomLimits(dice)];
			expect(uncutChains(segments, limits)).to.equal(oracleGroups(segments.map(rodOfSegment), limits));
		}),
	);

	it(
		"finds the chains in a piece of a chain, as it must after a cut",
		forSeeds(30, (dice) => {
			const [segments, limits] = [heap(dice), { angleTolerance: dice.pick([6, 20, 60]) }];
			const work = workOn(segments, limits);
			const forEachChain = createChainFinder(work);
			const spansIn = (first: number, last: number) =>
				times(last - first + 1, (index) => work.order[first + index]);
			forEachChain(0, segments.size() - 1, (first, last) => {
				const middle = (first + last).idiv(2);
				const [piece, chains] = [spansIn(first, middle), new Array<number[]>()];
				forEachChain(first, middle, (start, stop) => {
					chains.push(spansIn(start, stop).map((span) => piece.indexOf(span) + 1));
				});
				const rods = piece.map((span) => rodOfSegment(segments[span / Stride.Segment]));
				expect(asSets(chains)).to.equal(oracleGroups(rods, limits));
			});
		}),
	);

	it(
		"cuts no chain that is straight",
		forSeeds(30, (dice) => {
			const lines = times(6, (row) => row * 3);
			const segments = times(80, (): Segment => {
				const [x, z, half] = [dice.between(0, 150), dice.pick(lines), dice.between(0.5, 9)];
				const nudge = () => dice.between(-0.02, 0.02);
				return {
					from: { X: x - half, Y: nudge(), Z: z + nudge() },
					to: { X: x + half, Y: nudge(), Z: z + nudge() },
				};
			});
			const moved = moveSegments(dice, segments);
			expect(segmentGroups(moved)).to.equal(oracleGroups(moved.map(rodOfSegment)));
		}),
	);

	it(
		"gives straight, connected groups in any mess",
		forSeeds(60, (dice) => {
			const [segments, limits] = [scatter(dice, 90, dice.pick([0.5, 1, 2])), randomLimits(dice)];
			segmentGroups(segments, limits);
			for (const { members } of groupSegments(segments, limits).groups) {
				expect(chainsOf(members.map(rodOfSegment), limits).size()).to.equal(1);
			}
		}),
	);

	it(
		"gives the same groups, with members in the same order, for any input order",
		forSeeds(60, (dice) => {
			const [segments, limits] = [scatter(dice, 90, dice.pick([0, 1, 2])), randomLimits(dice)];
			const listed = (order: Segment[]) =>
				groupSegments(order, limits)
					.groups.map(({ members }) => members.map((member) => segments.indexOf(member)).join())
					.sort()
					.join(" | ");
			expect(listed(dice.shuffled(segments))).to.equal(listed(segments));
		}),
	);

	it(
		"gives the same result when segments are listed again",
		forSeeds(60, (dice) => {
			const segments = scatter(dice, 60, dice.pick([0, 1, 2]));
			const limits = dice.chance(0.2) ? { tolerance: 0, angleTolerance: 0 } : randomLimits(dice);
			const repeated = new Array<Segment>();
			for (const segment of segments) {
				repeated.push(segment);
				while (dice.chance(0.3)) repeated.push(dice.pick(repeated));
			}
			const numbered = (list: readonly Segment[]) => list.map((member) => segments.indexOf(member)).join();
			const listed = (order: Segment[]) =>
				groupSegments(order, limits)
					.groups.map(({ members, overlapping }) => `${numbered(members)} (${numbered(overlapping)})`)
					.join(" | ");
			expect(listed(repeated)).to.equal(listed(segments));
		}),
	);

	it(
		"gives the same groups after any rigid motion that keeps up up",
		forSeeds(100, (dice) => {
			const segments = scatter(dice, 90, dice.pick([0, 0.5, 1, 2]));
			const limits = { maxGap: dice.pick([0, 3]) };
			expect(segmentGroups(moveSegments(dice, segments), limits)).to.equal(segmentGroups(segments, limits));
		}),
	);

	it(
		"explains each pair as the oracle and the grouping judge it",
		forSeeds(20, (dice) => {
			const segments = scatter(dice, 14, 1);
			const limits = { maxGap: dice.pick([0, 30]) };
			for (const a of segments) {
				for (const b of segments) {
					const { joined } = explain(a, b, limits);
					expect(joined).to.equal(rodsJoin(rodOfSegment(a), rodOfSegment(b), limits));
					expect(joined).to.equal(groupSegments([a, b], limits).groups.size() === 1);
				}
			}
		}),
	);
};
