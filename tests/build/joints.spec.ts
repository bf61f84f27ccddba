import { Dice } from "../../examples/dice";
import { layOutWalls } from "../../src";
import {
	anyOf,
	crossingAt,
	endsOf,
	gridLines,
	isInBox,
	isInNotch,
	lengthened,
	line,
	Line,
	ringOf,
	toGroups,
} from "./levels";
import { anyPlacing, countWedges, expectSolid, HOME, rectangle, Spot, spotsAround, starRing } from "./solids";

/** Lays the lines out in any order and place, and samples the pieces around the lines' ends and `more`. */
function check(seed: number, lines: Line[], wanted: (spot: Spot) => boolean | undefined, more: number[][] = []) {
	const dice = new Dice(seed);
	const placing = anyPlacing(dice);
	const pieces = layOutWalls(toGroups(dice.shuffled(lines), placing));
	const centres = [...endsOf(lines), ...more];
	const top = lines.reduce((highest, wall) => math.max(highest, wall.top), 0);
	const spots = spotsAround(dice, centres, math.ceil(500 / centres.size()), 3, [-0.5, top + 0.5]);
	expectSolid(`seed ${seed}`, pieces, placing, spots, wanted);
	return pieces;
}

function inAny(lines: Line[]) {
	return (spot: Spot) => lines.some((wall) => isInBox(wall, spot));
}

function inRingOfWalls(corners: number[][], thickness: number) {
	const [isInWall, count] = [inAny(ringOf(corners, thickness)), corners.size()];
	return (spot: Spot) =>
		isInWall(spot) ||
		anyOf(
			corners.map(
				(corner, i) => () =>
					isInNotch(corner, corners[(i + 1) % count], corners[(i - 1) % count], thickness, spot),
			),
		);
}

function toward(degrees: number, length: number) {
	return [length * math.cos(math.rad(degrees)), length * math.sin(math.rad(degrees))];
}

export = () => {
	it("makes a rectangular room of 4 blocks, however its walls end", () => {
		const corners = rectangle(0, 0, 20, 12);
		for (const seed of $range(1, 30)) {
			const dice = new Dice(seed);
			const reach = () => dice.pick([0, 0.5, -0.5, 0.55, -0.53, 0.2]);
			const pieces = check(
				seed,
				ringOf(corners).map((wall) => lengthened(wall, reach(), reach())),
				inRingOfWalls(corners, 1),
			);
			expect(`${pieces.size()}, ${countWedges(pieces)}`).to.equal("4, 0");
		}
	});

	it("makes it of 4 blocks when they differ in thickness and height", () => {
		for (const seed of $range(1, 30)) {
			const dice = new Dice(seed);
			const lines = ringOf(rectangle(0, 0, 20, 12)).map(({ from, to }) =>
				line(from, to, dice.pick([0.2, 1, 3]), dice.pick([4, 10, 14])),
			);
			const whole = lines.map((wall, i) =>
				lengthened(wall, lines[(i - 1) % 4].thickness / 2, lines[(i + 1) % 4].thickness / 2),
			);
			expect(check(seed, lines, inAny(whole)).size()).to.equal(4);
		}
	});

	it("mitres any other corner and bevels a sharp one, with at most 3 pieces a wall", () => {
		for (const seed of $range(1, 60)) {
			const dice = new Dice(seed);
			const thickness = dice.pick([0.2, 1, 1.5]);
			const spike = [[0, 0], [60, 0], toward(dice.between(8, 35), 55)];
			const corners = seed % 3 === 0 ? spike : starRing(dice, dice.integer(4, 9), [25, 50], 0.6);
			const overlap = dice.pick([0, thickness / 2]);
			const lines = ringOf(corners, thickness).map((wall) => lengthened(wall, overlap, overlap));
			const pieces = check(seed, lines, inRingOfWalls(corners, thickness));
			for (const { wall } of pieces)
				assert(pieces.filter((piece) => piece.wall === wall).size() <= 3, `seed ${seed}`);
		}
	});

	it("goes round a curve of short walls", () => {
		for (const count of [12, 40, 90]) {
			const corners = starRing(new Dice(1), count, [12, 12], 1);
			expect(check(count, ringOf(corners), inRingOfWalls(corners, 1)).size() <= 3 * count).to.equal(true);
		}
	});

	it("leaves no notch in a slanted corner of unlike walls, and no spike", () => {
		for (const seed of $range(1, 60)) {
			const dice = new Dice(seed);
			const far = [
				toward(0, 30),
				toward(dice.pick([179.5, 20, dice.between(30, 180), dice.between(30, 180)]), 30),
			];
			const lines = far.map((to) => line([0, 0], to, dice.pick([0.5, 1, 2]), dice.pick([6, 10])));
			const [thinnest, lowest] = [
				math.min(lines[0].thickness, lines[1].thickness),
				math.min(lines[0].top, lines[1].top),
			];
			const pieces = check(
				seed,
				lines,
				(spot) => {
					const isLean = lines.some((wall) => isInBox({ ...wall, thickness: thinnest }, spot));
					if (isLean || lines.some((wall) => isInBox(wall, spot, -2))) return true;
					if (spot[1] < lowest && isInNotch([0, 0], far[0], far[1], thinnest, spot) && far[1][0] < 26)
						return true;
					return lines.some((wall) => isInBox(wall, spot, 4)) ? undefined : false;
				},
				[
					[0, 0],
					[0, 0],
					[0, 0],
				],
			);
			assert(pieces.size() <= 6, `seed ${seed}: ${pieces.size()} pieces`);
		}
	});

	it("ends a wall against another at any angle, and keeps that one whole", () => {
		for (const seed of $range(1, 40)) {
			const dice = new Dice(seed);
			const angle = dice.pick([90, dice.between(32, 148)]);
			const [bar, stem] = [
				line([-20, 0], [20, 0], dice.pick([0.4, 2])),
				line([0, 0], toward(angle, 20), dice.pick([0.4, 2]), dice.pick([7, 10])),
			];
			const toFace = bar.thickness / 2 / math.sin(math.rad(angle));
			const given = lengthened(stem, dice.pick([0, toFace, -toFace, -toFace - 0.05]), 0);
			const pieces = check(
				seed,
				[bar, given],
				(spot) => isInBox(bar, spot) || (spot[2] > 0 && isInBox(lengthened(stem, 9, 0), spot)),
			);
			expect(pieces.size()).to.equal(angle === 90 ? 2 : 3);
		}
	});

	it("joins any number of walls at one point", () => {
		for (const seed of $range(1, 60)) {
			const dice = new Dice(seed);
			const [count, spread] = [dice.integer(3, 7), dice.pick([90, 170, 360])];
			const angles = table.create(count, 0).map((_, index) => (spread * (index + dice.between(0, 0.7))) / count);
			const lines = angles.map((angle) => line([0, 0], toward(angle, 20)));
			const wanted = (spot: Spot) =>
				inAny(lines)(spot) ||
				anyOf(
					lines.map(
						({ to }, i) =>
							() =>
								(angles[(i + 1) % count] - angles[i]) % 360 > 180 &&
								isInNotch([0, 0], to, lines[(i + 1) % count].to, 1, spot),
					),
				);
			check(seed, lines, wanted);
		}
	});

	it("lays a grid of corners, Ts, crossings, overlaps and duplicates with blocks alone", () => {
		for (const seed of $range(1, 40)) {
			const lines = gridLines(new Dice(seed), 14);
			const reach = (wall: Line, point: number[]) => (crossingAt(lines, wall, point).isEmpty() ? 0 : 0.5);
			const whole = lines.map((wall) => lengthened(wall, reach(wall, wall.from), reach(wall, wall.to)));
			expect(countWedges(check(seed, lines, inAny(whole)))).to.equal(0);
		}
	});

	it("does so when they differ in thickness and height, and stand on several storeys", () => {
		for (const seed of $range(1, 40)) {
			const dice = new Dice(seed);
			const lines = gridLines(dice, 20).map(({ from, to }) => {
				const bottom = dice.pick([0, 0, 10, 9.5]);
				return line(from, to, dice.pick([0.5, 1, 2]), bottom + dice.pick([4, 10, 10, 20]), bottom);
			});
			const mayBe = (spot: Spot) => (lines.some((wall) => isInBox(wall, spot, 1)) ? undefined : false);
			expect(countWedges(check(seed, lines, (spot) => inAny(lines)(spot) || mayBe(spot)))).to.equal(0);
		}
	});

	it("keeps the pieces of any heap apart, and loses no wall", () => {
		for (const seed of $range(1, 40)) {
			const dice = new Dice(seed);
			const points = starRing(dice, 7, [0, 9]);
			const anyPoint = () =>
				dice.pick(points).map((value) => value + dice.pick([0, 0, 0.0005, 0.05, dice.between(-1, 1)]));
			const lines = table
				.create(12, 0)
				.map(() =>
					line(
						anyPoint(),
						dice.chance(0.7) ? anyPoint() : toward(dice.between(0, 360), 12),
						dice.pick([0.3, 1, 1, 1.6]),
						dice.pick([5, 10, 10]),
					),
				);
			const mayBe = (spot: Spot) => (lines.some((wall) => isInBox(wall, spot, 6.5)) ? undefined : false);
			check(
				seed,
				lines,
				(spot) => lines.some((wall) => isInBox(wall, spot, -3.5)) || mayBe(spot),
				starRing(dice, 20, [0, 8]),
			);
		}
	});

	it("closes a hairline between walls in line, and leaves a wider gap", () => {
		const [thick, far] = [line([-9, 0], [0, 0], 2), line([9.5, 0], [20, 0])];
		expect(
			check(1, [thick, line([0.06, 0], [9, 0]), far], inAny([thick, line([0, 0], [9, 0]), far])).size(),
		).to.equal(3);
	});

	it("keeps a stub that goes on past a corner", () => {
		const lines = [line([-2, 0], [10, 0]), line([0, -1.5], [0, 10])];
		expect(check(1, lines, inAny(lines)).size()).to.equal(3);
	});

	it("gives the same pieces in any order of the groups", () => {
		for (const seed of $range(1, 10)) {
			const dice = new Dice(seed);
			const groups = toGroups([...gridLines(dice, 12), ...ringOf(starRing(dice, 5, [8, 20], 0.5, 16, 16))], HOME);
			const [first, second] = [groups, dice.shuffled(groups)].map((order) =>
				layOutWalls(order)
					.map(({ frame, size }) =>
						"%.2f %.2f %.2f %.2f".format(frame.X + 99.123, frame.Z + 99.123, size.X, size.Z),
					)
					.sort()
					.join(),
			);
			expect(second).to.equal(first);
		}
	});
};
