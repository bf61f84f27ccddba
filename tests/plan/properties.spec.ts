import { Dice } from "../../examples/dice";
import { describePlan } from "../../conformance/planInvariants";
import { buildPart } from "../../conformance/roomCases";
import { FloorPlan, groupAttachments, groupParts, groupSegments, Segment } from "../../src";
import { attach, block, forSeeds, makePart, moveSegments, segment, times, v } from "../support/scenes";
import { areasOf, built, CELL, expectRegions, floodFill, gridPlan, planOf, planOfGroups, ring } from "./layouts";

const SIZE = 7;

function byCell(regions: number[]) {
	return new Map(regions.map((region, cell) => [cell, region] as const));
}

function cellCenter(cell: number) {
	return v(((cell % SIZE) + 0.5) * CELL, 5, (cell.idiv(SIZE) + 0.5) * CELL);
}

function expectedAreas(regions: number[]) {
	const areas = new Map<number, number>();
	for (const region of regions) if (region > 0) areas.set(region, (areas.get(region) ?? 0) + CELL * CELL);
	return [...areas]
		.map(([, area]) => area)
		.sort()
		.join(" ");
}

/** Each end stops at the other wall's face, a hair short of it, on its centre line, or past it. Some walls are doubled. */
function roughen(dice: Dice, edges: number[][], thickness: number) {
	const half = thickness / 2;
	const walls = new Array<Segment>();
	for (const [x0, z0, x1, z1] of edges) {
		const [dx, dz] = [(x1 - x0) / CELL, (z1 - z0) / CELL];
		// A wall may stop short only where another crosses its way.
		const stop = (x: number, z: number) => {
			const isCrossed = edges.some(
				([a, b, c, d]) => (a === c) !== (x0 === x1) && ((a === x && b === z) || (c === x && d === z)),
			);
			return dice.pick(isCrossed ? [-half, -half - 0.03, 0, half, half + 0.3] : [0]);
		};
		for (const _ of $range(1, dice.pick([1, 1, 2]))) {
			const [back, ahead] = [stop(x0, z0), stop(x1, z1)];
			walls.push(built(x0 - back * dx, z0 - back * dz, x1 + ahead * dx, z1 + ahead * dz, thickness));
		}
	}
	return walls;
}

/** Turns and moves walls and the cells' centres alike. */
function place(dice: Dice, walls: Segment[], reach?: number) {
	const probes = times(SIZE * SIZE, (cell): Segment => ({ from: cellCenter(cell), to: cellCenter(cell) }));
	const moved = moveSegments(dice, [...probes, ...walls], reach);
	return {
		walls: dice.shuffled(moved.filter((_, i) => i >= probes.size())),
		centerOf: (cell: number) => moved[cell].from,
	};
}

function everything({ rooms, junctions, doors, looseEnds }: FloorPlan) {
	const positions = [...junctions, ...doors, ...looseEnds].map(({ position }) => position);
	for (const { outline } of rooms) for (const corner of outline) positions.push(corner);
	return positions.map(({ X, Z }) => "%.2f,%.2f".format(X + 0.001, Z + 0.001)).join(" ");
}

export = () => {
	it(
		"recovers a grid's rooms, and the same junctions, however its walls meet",
		forSeeds(40, (dice) => {
			const { edges, regions } = gridPlan(dice, SIZE, dice.pick([0.4, 0.6, 0.9]));
			const thickness = dice.pick([0.2, 1, 2]);
			const exact = planOf(edges.map(([x0, z0, x1, z1]) => built(x0, z0, x1, z1, thickness)));
			const { walls, centerOf } = place(dice, roughen(dice, edges, thickness), 2000);
			const plan = dice.chance(0.7) ? planOf(walls) : planOfGroups(groupParts(walls.map(buildPart)).groups);
			expect(areasOf(exact)).to.equal(expectedAreas(regions));
			expect(areasOf(plan)).to.equal(expectedAreas(regions));
			expect(describePlan(plan)).to.equal(describePlan(exact));
			expectRegions(plan, byCell(regions), centerOf);
		}),
	);

	it(
		"keeps the precision of segments in doubles, millions of studs out",
		forSeeds(8, (dice) => {
			const { edges, regions } = gridPlan(dice, SIZE, 0.6);
			const { walls, centerOf } = place(dice, roughen(dice, edges, 0.2), 6e6);
			const plan = planOfGroups(groupSegments(walls).groups, undefined, 1);
			expect(areasOf(plan)).to.equal(expectedAreas(regions));
			expectRegions(plan, byCell(regions), centerOf);
		}),
	);

	it(
		"finds every doorway, in the middle of a wall or at its end",
		forSeeds(30, (dice) => {
			const { edges, regions } = gridPlan(dice, SIZE, 1);
			const walls = new Array<Segment>();
			const used = new Set<string>();
			let doorCount = 0;
			for (const [x0, z0, x1, z1] of edges) {
				const part = (from: number, to: number) =>
					built(x0 + (x1 - x0) * from, z0 + (z1 - z0) * from, x0 + (x1 - x0) * to, z0 + (z1 - z0) * to);
				const isInner = math.min(x0, z0) > CELL && math.max(x0, z0) < (SIZE - 1) * CELL;
				const style = dice.pick(
					isInner && !used.has(`${x0} ${z0}`) ? ["whole", "middle", "end"] : ["whole", "middle"],
				);
				if (style === "whole") walls.push(part(0, 1));
				else if (style === "middle") walls.push(part(0, 0.4), part(0.65, 1));
				else walls.push(part(0.3, 1));
				if (style === "end") used.add(`${x0} ${z0}`);
				if (style !== "whole") doorCount++;
			}
			const { walls: placed, centerOf } = place(dice, walls);
			const plan = planOf(placed, { maxDoorWidth: 4 });
			expect(areasOf(plan)).to.equal(expectedAreas(regions));
			expect(plan.doors.size()).to.equal(doorCount);
			expectRegions(plan, byCell(regions), centerOf);
		}),
	);

	it(
		"gives a maze of square blocks the rooms that a flood fill gives",
		forSeeds(40, (dice) => {
			const size = 11;
			const density = dice.pick([0.3, 0.45, 0.6, 0.8]);
			const isBlock = times(size * size, (cell) => {
				const edge = math.min(
					cell % size,
					cell.idiv(size),
					size - 1 - (cell % size),
					size - 1 - cell.idiv(size),
				);
				return edge > 0 && dice.chance(edge === 1 ? 0.9 : density);
			});
			const regions = byCell(floodFill(size, (cell, other) => !isBlock[cell] && !isBlock[other]));
			const turn = CFrame.Angles(0, dice.pick([0, dice.between(0, 6)]), 0);
			const blocks = new Array<Part>();
			isBlock.forEach((isFilled, cell) => {
				if (!isFilled) return;
				regions.delete(cell);
				const part = block(cell % size, cell.idiv(size), dice.pick([0, 90]));
				part.CFrame = turn.mul(part.CFrame);
				blocks.push(part);
			});
			const plan = planOfGroups(groupParts(blocks).groups);
			expectRegions(plan, regions, (cell) => turn.mul(v(4 * (cell % size), 5, 4 * cell.idiv(size))));
		}),
	);

	it(
		"reads walls from attachments on the edges of floor tiles",
		forSeeds(5, (dice) => {
			const { edges, regions } = gridPlan(dice, SIZE, 0.6);
			const attachments = edges.map(([x0, z0, x1]) => {
				const tile = makePart(v(CELL, 1, CELL), v(x0 + CELL / 2, 0.5, z0 + CELL / 2));
				return attach(tile, x0 === x1 ? v(-CELL / 2, 0.5, 0) : v(0, 0.5, -CELL / 2));
			});
			for (const elevation of [false, 0.5, 1, 4] as const) {
				const plan = planOfGroups(groupAttachments(attachments).groups, { elevation: elevation || undefined });
				expect(areasOf(plan)).to.equal(expectedAreas(regions));
			}
		}),
	);

	it(
		"cuts a room into as many rooms as Euler's formula says, with lines at any angle",
		forSeeds(30, (dice) => {
			const chords = times(dice.integer(2, 9), () => [dice.between(1, 999), dice.between(1, 999)]);
			const walls = [
				...chords.map(([a, b]) => segment(a, 0, b, 1000)),
				segment(0, 0, 1000, 0),
				segment(0, 1000, 1000, 1000),
			];
			walls.push(segment(0, 0, 0, 1000), segment(1000, 0, 1000, 1000));
			let crossings = 0;
			for (const [a, b] of chords) for (const [c, d] of chords) if (a < c && b > d) crossings++;
			const plan = planOfGroups(groupSegments(moveSegments(dice, walls), { tolerance: 0 }).groups, {
				tolerance: 0,
			});
			expect(plan.rooms.size()).to.equal(1 + chords.size() + crossings);
			expect(plan.rooms.reduce((total, room) => total + room.area, 0)).to.be.near(1e6, 0.01);
		}),
	);

	it(
		"makes no extra room where spokes meet almost at a point",
		forSeeds(30, (dice) => {
			const count = dice.integer(3, 9);
			const rim = times(count, (i) => (2 * math.pi * (i + dice.between(0, 0.3))) / count).map((angle) => [
				40 * math.cos(angle),
				40 * math.sin(angle),
			]);
			const miss = dice.pick([0, 1e-7, 1e-3, 0.2]);
			const spokes = rim.map(([x, z]) =>
				built(x, z, dice.between(-miss, miss) - x / 100, dice.between(-miss, miss) - z / 100),
			);
			const plan = planOf(moveSegments(dice, [...ring(rim), ...spokes]));
			expect(plan.rooms.size()).to.equal(count);
			expect(plan.looseEnds.size()).to.equal(0);
		}),
	);

	it(
		"closes a round tower of short pieces",
		forSeeds(30, (dice) => {
			const [count, radius, thickness] = [
				dice.pick([8, 24, 60, 200]),
				dice.pick([10, 40]),
				dice.pick([0, 0.5, 2]),
			];
			const corners = times(count, (i) =>
				[math.cos, math.sin].map((wave) => radius * wave((2 * math.pi * i) / count)),
			);
			const plan = planOf(moveSegments(dice, ring(corners, thickness)));
			const area = (count / 2) * radius ** 2 * math.sin((2 * math.pi) / count);
			expect(plan.rooms.size()).to.equal(1);
			expect(plan.rooms[0].area).to.be.near(area, 0.04 * area);
			expect(plan.looseEnds.size()).to.equal(0);
		}),
	);

	it(
		"gives any heap of walls the same plan in any order",
		forSeeds(20, (dice) => {
			const at = () => dice.integer(0, 12) * 2.5 + dice.pick([0, 0, 0.07, 0.4]);
			const walls = times(30, () => {
				const [x, z] = [at(), at()];
				const [toX, toZ] = dice.pick([
					[at(), z],
					[x, at()],
					[at(), at()],
				]);
				return built(x, z, toX, toZ, dice.pick([0, 0.2, 1, 3]));
			});
			const { groups } = groupSegments(walls);
			const options = { maxDoorWidth: dice.pick([0, 4, math.huge]) };
			const [plan, shuffled] = [planOfGroups(groups, options), planOfGroups(dice.shuffled(groups), options)];
			expect(everything(shuffled)).to.equal(everything(plan));
		}),
	);
};
