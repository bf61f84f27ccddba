import { Dice } from "../../examples/dice";
import { layOutFloor } from "../../src";
import { expectError } from "../support/expectations";
import {
	anyPlacing,
	countWedges,
	expectSolid,
	HOME,
	isInRing,
	Placing,
	rectangle,
	spotsAround,
	starRing,
	toVector,
	volumeOf,
} from "./solids";

const SLAB = { top: 3, thickness: 2 };

/** Lays out the first ring less the others, from any corner and either way round, and samples the result. */
function fill(seed: number, rings: number[][][], placing?: Placing, radius = 12) {
	const dice = new Dice(seed);
	const at = placing ?? anyPlacing(dice);
	const holes = rings.map((ring) => {
		const [first, step] = [dice.integer(0, ring.size() - 1), dice.pick([1, -1])];
		return ring.map((_, index) => {
			const [x, z] = ring[(first + step * index) % ring.size()];
			return toVector(at, [x, 7, z]);
		});
	});
	const room = { outline: holes.shift()!, holes };
	const pieces = layOutFloor(room, SLAB);
	assert(pieces.every((piece) => piece.room === room));
	const corners = rings.reduce((all, ring) => [...all, ...ring]);
	const spots = spotsAround(dice, corners, math.ceil(400 / corners.size()), radius, [0.5, 3.5]);
	expectSolid(`seed ${seed}`, pieces, at, spots, ([x, y, z]) => {
		return y > 1 && y < 3 && rings.every((ring, index) => isInRing(ring, x, z) === (index === 0));
	});
	return pieces;
}

/** Columns of random depths, side by side. */
function skyline(dice: Dice, columns: number) {
	const [near, far] = [new Array<number[]>(), new Array<number[]>()];
	for (const column of $range(0, columns - 1)) {
		const [low, high] = [-4 * dice.integer(1, 4), 4 * dice.integer(1, 4)];
		near.push([4 * column, low], [4 * column + 4, low]);
		far.unshift([4 * column + 4, high], [4 * column, high]);
	}
	return [...near, ...far];
}

export = () => {
	it("makes a rectangle one block, at any angle, whatever points lie along its sides", () => {
		for (const seed of $range(1, 30)) {
			const ring = [
				[0, 0],
				[7, 0],
				[7, 0],
				[31, 0],
				[31, 5],
				[31, 12],
				[0, 12],
				[0, 0],
			];
			expect(fill(seed, [ring]).size()).to.equal(1);
		}
	});

	it("needs no wedge for a right-angled room, and at most a block for each column", () => {
		for (const seed of $range(1, 30)) {
			const pieces = fill(seed, [skyline(new Dice(seed), seed), rectangle(1, -2, 3, 1)]);
			expect(countWedges(pieces)).to.equal(0);
			expect(pieces.size() <= seed + 3).to.equal(true);
		}
	});

	it("takes at most two wedges for each triangle of a convex room", () => {
		for (const seed of $range(3, 40)) {
			const ring = starRing(new Dice(seed), 3 + (seed % 12), [20, 20], 0).map(([x, z]) => [
				x,
				z / (1 + (seed % 5)),
			]);
			expect(fill(seed, [ring]).size() <= 2 * (ring.size() - 2)).to.equal(true);
		}
	});

	it("fills concave rooms, with holes that overlap each other or the outline", () => {
		for (const seed of $range(1, 60)) {
			const dice = new Dice(seed);
			const holes = table.create(seed % 5, 0).map(() => {
				return starRing(dice, dice.integer(3, 6), [2, 9], 0.6, dice.between(-15, 15), dice.between(-15, 15));
			});
			fill(seed, [starRing(dice, dice.integer(5, 20), [10, 30]), ...holes]);
		}
	});

	it("fills rooms whose holes touch the outline and each other, at corners and along sides", () => {
		for (const seed of $range(1, 60)) {
			const dice = new Dice(seed);
			const holes = [1, 2, 3, 4].map(() => {
				const [x, z] = [4 * dice.integer(0, 3), 4 * dice.integer(0, 3)];
				const square = rectangle(x, z, x + 4, z + 4);
				if (seed % 2 === 0) square.remove(dice.integer(0, 3));
				return square;
			});
			const pieces = fill(seed, [rectangle(0, 0, 16, 16), ...holes], undefined, 5);
			if (seed % 2 === 1) expect(countWedges(pieces)).to.equal(0);
		}
	});

	it("cuts up what is larger than a part may be", () => {
		expect(fill(1, [rectangle(0, 0, 5000, 3000)], HOME, 3000).size()).to.equal(6);
		const pieces = fill(
			2,
			[
				[
					[0, 0],
					[5000, 100],
					[1000, 4500],
				],
			],
			HOME,
			3000,
		);
		expect(volumeOf(pieces) / (5000 * 4500 - 100 * 1000)).to.be.near(1, 1e-5);
	});

	it("leaves out slivers that no part could be", () => {
		expect(
			fill(
				1,
				[
					[
						[0, 0],
						[10, 0],
						[10, 5],
						[10.0004, 5],
						[10.0004, 10],
						[0, 10.0005],
					],
				],
				HOME,
			).size(),
		).to.equal(1);
		const line = [0, 5, 10].map((x) => new Vector3(x, 0, x));
		expect(layOutFloor({ outline: line }, SLAB).size()).to.equal(0);
		expect(layOutFloor({ outline: [line[0], line[0], line[0]] }, SLAB).size()).to.equal(0);
	});

	it("names what is wrong with its arguments", () => {
		const outline = rectangle(0, 0, 4, 4).map(([X, Z]) => ({ X, Z }));
		expectError(() => layOutFloor(undefined!, SLAB), "layOutFloor: room is nil");
		expectError(() => layOutFloor({ outline }, undefined!), "options is nil", "top and thickness");
		expectError(() => layOutFloor({ outline }, { top: 0 } as never), "options.thickness is nil");
		expectError(() => layOutFloor({ outline }, { top: 0 / 0, thickness: 1 }), "options.top is NaN");
		expectError(() => layOutFloor({ outline: [outline[0]] }, SLAB), "room.outline has too few points");
		expectError(
			() => layOutFloor({ outline, holes: [[...outline, { X: 1e9, Z: 0 }]] }, SLAB),
			"room.holes[1][5].X",
		);
	});
};
