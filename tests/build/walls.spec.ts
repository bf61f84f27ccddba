import { Dice } from "../../examples/dice";
import { generateDungeon } from "../../examples/dungeon";
import {
	buildParts,
	floorPlan,
	groupAttachments,
	groupParts,
	groupSegments,
	layOutFloor,
	layOutWalls,
	Piece,
} from "../../src";
import { expectError, expectNear } from "../support/expectations";
import { CELL, endsOf, gridLines, isInBox, lengthened, line, Line, ringOf, toGroups } from "./levels";
import {
	anyPlacing,
	countWedges,
	expectSolid,
	HOME,
	Placing,
	rectangle,
	Spot,
	spotsAround,
	starRing,
	toVector,
	volumeOf,
} from "./solids";

/** Each hole is a line, like a wall. */
function cut(lines: Line[], holes: Line[], placing = HOME) {
	const openings = holes.map(({ from, to, bottom, top }) => ({
		position: toVector(placing, [(from[0] + to[0]) / 2, (bottom + top) / 2, (from[1] + to[1]) / 2]),
		width: math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2),
		height: top - bottom,
	}));
	return layOutWalls(toGroups(lines, placing), { openings });
}

function checkCut(seed: number, lines: Line[], holes: Line[], whole = lines, gaps = holes) {
	const dice = new Dice(seed);
	const placing = anyPlacing(dice);
	const pieces = cut(lines, holes, placing);
	const spots = spotsAround(dice, endsOf([...lines, ...holes]), 50, 2, [-1, 21]);
	const isIn = (boxes: Line[], spot: Spot) => boxes.some((box) => isInBox(box, spot));
	expectSolid(`seed ${seed}`, pieces, placing, spots, (spot) => isIn(whole, spot) && !isIn(gaps, spot));
	return pieces;
}

/** Tiles with an attachment on each top edge that has no tile beyond it. */
function tiles(cells: number[][], placing: Placing, jitter = 0) {
	const [level, dice] = [new Instance("Folder"), new Dice(1)];
	for (const [column, row] of cells) {
		const tile = new Instance("Part");
		tile.Size = new Vector3(CELL, 1, CELL);
		tile.CFrame = CFrame.Angles(0, -placing.turn, 0).add(
			toVector(placing, [CELL * (column + 0.5), -0.5, CELL * (row + 0.5)]),
		);
		for (const [x, z] of [
			[1, 0],
			[-1, 0],
			[0, 1],
			[0, -1],
		]) {
			if (cells.some(([otherColumn, otherRow]) => otherColumn === column + x && otherRow === row + z)) continue;
			const [attachment, reach] = [new Instance("Attachment"), CELL / 2 + dice.between(-jitter, jitter)];
			attachment.Position = new Vector3(x * reach, 0.5, z * reach);
			attachment.Parent = tile;
		}
		tile.Parent = level;
	}
	return groupAttachments(level);
}

function areasOf(rooms: { area: number }[]) {
	return rooms.map(({ area }) => area).sort((a, b) => a < b);
}

function planOfBuilt(pieces: Piece[], elevation: number) {
	return floorPlan(groupParts(buildParts(pieces, new Instance("Folder"))), { elevation });
}

export = () => {
	describe("openings", () => {
		it("cuts a wall with a door and a window into 6", () => {
			const holes = [line([3, 0], [7, 0], 1, 7), line([12, 0], [16, 0], 1, 8, 4)];
			for (const seed of $range(1, 5)) expect(checkCut(seed, [line([0, 0], [20, 0])], holes).size()).to.equal(6);
		});

		it("cuts those that overlap, or reach an end, the top or the foot, through stacked and doubled walls", () => {
			for (const seed of $range(1, 40)) {
				const dice = new Dice(seed);
				const others = [
					line([0, 0], [20, 0], 1, 20, 10),
					line([0, 1], [20, 1]),
					line([4, -0.3], [15, -0.3], 1, 8),
					line([20, 0], [26, 0], 2),
				];
				const holes = table.create(dice.integer(1, 5), 0).map(() => {
					const [start, bottom] = [dice.integer(-1, 18), dice.integer(-1, 7)];
					return line([start, 0], [start + dice.integer(2, 6), 0], 9, bottom + dice.integer(2, 6), bottom);
				});
				const lines = [line([0, 0], [20, 0]), ...others.filter(() => dice.chance(0.4))];
				expect(countWedges(checkCut(seed, lines, holes))).to.equal(0);
			}
		});

		it("stops one at the face of the wall across its corner", () => {
			const lines = ringOf(rectangle(0, 0, 8, 20));
			const whole = lines.map((wall) => lengthened(wall, 0.5, 0.5));
			for (const seed of $range(1, 5))
				checkCut(seed, lines, [line([0, 0], [8, 0], 1, 7)], whole, [line([0.5, 0], [7.5, 0], 1, 7)]);
		});

		it("cuts the nearest wall, and no other", () => {
			const lines = [line([0, 0], [20, 0]), line([0, 3], [20, 3])];
			checkCut(1, lines, [line([3, 1.2], [7, 1.2], 1, 7)], lines, [line([3, 0], [7, 0], 1, 7)]);
		});

		it("names one that is on no wall", () => {
			const [groups, door] = [toGroups(ringOf(rectangle(0, 0, 20, 20)), HOME), { width: 4, height: 7 }];
			const at = (x: number, y: number, z: number) => ({ ...door, position: new Vector3(x, y, z) });
			expectError(
				() => layOutWalls(groups, { openings: [at(9, 3, 0), at(9, 3, 8)] }),
				"options.openings[2] at 9, 3, 8 is on no wall",
			);
			expectError(() => layOutWalls(groups, { openings: [at(9, 30, 0)] }), "openings[1]", "no wall");
			expectError(() => layOutWalls([], { openings: [at(9, 3, 0)] }), "openings[1]", "no wall");
			expectError(
				() => layOutWalls(groups, { openings: [{ ...at(9, 3, 0), width: 0 }] }),
				"openings[1].width is 0",
			);
			expectError(() => layOutWalls(groups, { openings: [door as never] }), "openings[1].position is nil");
			expectError(() => layOutWalls(groups, { openings: at(9, 3, 0) as never }), "options.openings has the key");
		});
	});

	describe("sizes", () => {
		it("stands walls on the edges of floor tiles", () => {
			const whole = ringOf([
				[0, 0],
				[24, 0],
				[24, 8],
				[8, 8],
				[8, 24],
				[0, 24],
			]).map((wall) => lengthened(wall, 0.5, 0.5));
			for (const seed of $range(1, 12)) {
				const dice = new Dice(seed);
				const [placing, jitter] = [anyPlacing(dice), seed > 8 ? 0.02 : 0];
				const grouping = tiles(
					[
						[0, 0],
						[1, 0],
						[2, 0],
						[0, 1],
						[0, 2],
					],
					placing,
					jitter,
				);
				const pieces = layOutWalls(grouping, { height: 10, thickness: 1 });
				const spots = spotsAround(dice, endsOf(whole), 30, 2, [-1, 11]);
				expectSolid(
					`seed ${seed}`,
					pieces,
					placing,
					spots,
					(spot) => whole.some((wall) => isInBox(wall, spot)),
					0.003 + 3 * jitter,
				);
				if (jitter === 0) expect(pieces.size()).to.equal(6);
				expect(pieces.every(({ wall }) => grouping.groups.includes(wall))).to.equal(true);
			}
		});

		it("takes from the options only what a group lacks", () => {
			const layOut = (sizes: object) => {
				const segment = { from: new Vector3(0, 5, 0), to: new Vector3(8, 5, 0), ...sizes };
				const [{ frame, size }] = layOutWalls(groupSegments([segment]), { height: 12, thickness: 2 });
				return `${frame.Y}, ${size.Y}, ${size.Z}`;
			};
			expect(layOut({})).to.equal("11, 12, 2");
			expect(layOut({ height: 4 })).to.equal("5, 4, 2");
			expect(layOut({ thickness: 1 })).to.equal("11, 12, 1");
			expect(layOut({ height: 4, thickness: 1 })).to.equal("5, 4, 1");
		});

		it("cuts up what is larger than a part may be, and keeps the thinnest wall that one can be", () => {
			const lines = [line([0, 0], [5000, 0], 1, 3000)];
			const pieces = layOutWalls(toGroups(lines, HOME));
			const spots = spotsAround(
				new Dice(1),
				[
					[0, 0],
					[1667, 0],
					[5000, 0],
				],
				100,
				2,
				[-100, 3100],
			);
			expectSolid("long", pieces, HOME, spots, (spot) => isInBox(lines[0], spot));
			expect(pieces.size()).to.equal(6);
			expect(layOutWalls(toGroups(ringOf(rectangle(0, 0, 9, 9), 0.001), HOME)).size()).to.equal(4);
		});

		it("leaves a sloping wall as its box", () => {
			const { groups } = groupSegments([
				{ from: Vector3.zero, to: new Vector3(8, 6, 0), thickness: 1, height: 3 },
			]);
			const [piece] = layOutWalls(groups);
			expect(piece.frame).to.equal(groups[0].frame);
			expectNear(piece.size, new Vector3(10, 3, 1));
		});

		it("names what is wrong with its arguments", () => {
			const { groups } = groupSegments([{ from: Vector3.zero, to: Vector3.xAxis }]);
			expectError(() => layOutWalls(groups, { thickness: 1 }), "groups[1] has no height", "options.height");
			expectError(() => layOutWalls(groups, { height: 1 }), "groups[1] has no thickness");
			expectError(() => layOutWalls(groups, { height: -1 }), "options.height is -1");
			expectError(() => layOutWalls(groups, { hieght: 1 } as never), "options.hieght");
			expectError(() => layOutWalls([5 as never]), "groups[1] is 5");
			const segment = { from: Vector3.zero, to: Vector3.xAxis };
			expectError(() => layOutWalls([segment as never]), "groups[1] is a table", "as from groupSegments");
			expectError(() => layOutWalls(undefined!), "groups is nil");
			expect(layOutWalls([]).size()).to.equal(0);
		});
	});

	describe("a whole level", () => {
		it("has the rooms that it was built from, and their floors meet exactly", () => {
			for (const seed of $range(1, 40)) {
				const dice = new Dice(seed);
				const [placing, corners] = [anyPlacing(dice), starRing(dice, dice.integer(3, 8), [25, 50], 0.6)];
				const spokes = corners.filter(() => seed % 4 === 3).map((corner) => line([0, 0], corner));
				const lines =
					seed % 2 === 0
						? [...ringOf(rectangle(0, 0, 32, 32)), ...gridLines(dice, 8)]
						: [...ringOf(corners), ...spokes];
				const { rooms } = floorPlan(toGroups(lines, placing));
				const window = line(lines[0].from, lines[0].to, 1, 4, 2);
				const [before, after] = [
					areasOf(rooms),
					areasOf(planOfBuilt(cut(lines, [lengthened(window, -8, -8)], placing), 7).rooms),
				];
				const isSame =
					before.size() === after.size() &&
					before.every((area, index) => math.abs(after[index] - area) < 0.005 * area);
				assert(isSame, `seed ${seed}: built from ${before.join()}, found ${after.join()}`);

				const floors = rooms.reduce(
					(all, room) => [...all, ...layOutFloor(room, { top: 0, thickness: 1 })],
					new Array<Piece>(),
				);
				expect(volumeOf(floors) / before.reduce((sum, area) => sum + area)).to.be.near(1, 1e-4);
				if (seed % 2 === 1) continue;
				expect(countWedges(floors)).to.equal(0);
				const spots = spotsAround(dice, endsOf(lines), 8, 1, [-0.9, -0.1]);
				expectSolid(
					`seed ${seed}`,
					floors,
					placing,
					spots,
					([x, , z]) => math.min(x, z) > 0 && math.max(x, z) < 32,
				);
			}
		});

		it("rebuilds the example dungeon with its rooms and doors, in fewer parts", () => {
			for (const seed of $range(1, 3)) {
				const dungeon = generateDungeon(seed);
				const grouping = groupParts(dungeon);
				const parts = buildParts(layOutWalls(grouping), new Instance("Folder"));
				const [before, after] = [grouping, groupParts(parts)].map((groups) => {
					const { rooms, doors } = floorPlan(groups, { maxDoorWidth: 8 });
					return `${doors.size()} doors, ${areasOf(rooms)
						.map((area) => math.round(area + 0.25))
						.join()}`;
				});
				expect(after).to.equal(before);
				expect(parts.size() < dungeon.GetChildren().size()).to.equal(true);
			}
		});

		it("is the same when spread over frames", () => {
			const groups = toGroups(gridLines(new Dice(1), 40), HOME);
			const room = { outline: starRing(new Dice(1), 60, [10, 30]).map(([X, Z]) => ({ X, Z })) };
			const calls = [
				(options: object) => layOutWalls(groups, options),
				(options: object) => layOutFloor(room, { top: 0, thickness: 1, ...options }),
			];
			for (const call of calls) {
				let [paced, progress] = [undefined as Piece[] | undefined, 0];
				const onProgress = (fraction: number) => {
					assert(fraction >= progress);
					progress = fraction;
				};
				task.spawn(() => (paced = call({ frameBudget: 0.0005, onProgress })));
				expect(paced).to.equal(undefined);
				for (let frames = 0; paced === undefined && frames < 1000; frames++) task.wait();
				const write = (pieces: Piece[]) => pieces.map(({ frame, size }) => `${frame} ${size}`).join();
				expect(write(paced!)).to.equal(write(call({})));
				expect(progress).to.equal(1);
			}
		});
	});
};
