// Plans whose rooms are known by construction.
import { Dice } from "../../examples/dice";
import { checkPlan } from "../../conformance/planInvariants";
import { buildPart } from "../../conformance/roomCases";
import { floorPlan, FloorPlan, FloorPlanOptions, groupParts, groupSegments, Segment, WallGroup } from "../../src";
import { makePart, segment, times, v } from "../support/scenes";

/** A wall that stands from 0 to 10. */
export function built(x0: number, z0: number, x1: number, z1: number, thickness = 1): Segment {
	return { ...segment(x0, z0, x1, z1, 5), thickness, height: 10 };
}

export function ring(points: number[][], thickness = 1) {
	return points.map(([x, z], i) => {
		const [nextX, nextZ] = points[(i + 1) % points.size()];
		return built(x, z, nextX, nextZ, thickness);
	});
}

export function box(x0: number, z0: number, x1: number, z1: number, thickness = 1) {
	const [xs, zs] = [
		[x0, x1, x1, x0],
		[z0, z0, z1, z1],
	];
	return ring(
		times(4, (i) => [xs[i], zs[i]]),
		thickness,
	);
}

export function planOfGroups(groups: WallGroup<unknown>[], options?: FloorPlanOptions, rounding = 0.1) {
	const plan = floorPlan(groups, options);
	checkPlan(groups, plan, math.max(rounding, options?.tolerance ?? 0));
	return plan;
}

export function planOf(segments: Segment[], options?: FloorPlanOptions) {
	return planOfGroups(groupSegments(segments).groups, options);
}

/** A block that stands from 0 to 10. */
export function pillar(x: number, z: number, sizeX: number, sizeZ = sizeX, degrees = 0) {
	return makePart(v(sizeX, 10, sizeZ), v(x, 5, z), v(0, degrees, 0));
}

/** The cells of a square wall, `layers` thick, around `inner` by `inner` free ones. */
export function cellsAround(inner: number, layers: number) {
	const count = inner + 2 * layers;
	return times(count * count, (cell) => [cell % count, cell.idiv(count)]).filter(
		([i, j]) => math.min(i, j, count - 1 - i, count - 1 - j) < layers,
	);
}

export function roundPillar(x: number, z: number, diameter: number) {
	const part = makePart(v(10, diameter, diameter), v(x, 5, z), v(0, 0, 90));
	part.Shape = Enum.PartType.Cylinder;
	return part;
}

/** Builds the walls as parts, and plans them with the other parts, turned and shuffled a few times. */
export function plansOf(scene: Array<Segment | BasePart>, options?: FloorPlanOptions) {
	const parts = scene.map((item) => (typeIs(item, "Instance") ? (item as BasePart) : buildPart(item)));
	return times(3, (turn) => {
		for (const part of parts) part.CFrame = CFrame.Angles(0, 1.1 * turn, 0).mul(part.CFrame);
		return planOfGroups(groupParts(new Dice(turn).shuffled(parts)).groups, options);
	});
}

/** Throws unless each of those plans is described as expected. */
export function expectPlans(
	scene: Array<Segment | BasePart>,
	describe: (plan: FloorPlan) => string,
	expected: string,
	options?: FloorPlanOptions,
) {
	for (const found of plansOf(scene, options).map(describe)) assert(found === expected, `${found}, not ${expected}`);
}

/** In rising order, to a tenth. */
export function listOf(numbers: number[]) {
	return numbers
		.map((value) => math.round(10 * value) / 10)
		.sort()
		.join(" ");
}

export function netAreasOf({ rooms }: FloorPlan) {
	return listOf(rooms.map(({ netArea }) => netArea));
}

/** The areas in rising order, to the nearest square stud. */
export function areasOf({ rooms }: FloorPlan) {
	return rooms
		.map((room) => math.round(room.area))
		.sort()
		.join(" ");
}

export function kindsOf({ junctions }: FloorPlan) {
	return junctions
		.map(({ kind }) => kind)
		.sort()
		.join(" ");
}

/** Numbers the regions of a grid from 0, where `isOpen` says whether one can step between two cells side by side. */
export function floodFill(size: number, isOpen: (cell: number, other: number) => boolean) {
	const regions = table.create(size * size, -1);
	let count = 0;
	function fill(cell: number) {
		regions[cell] = count;
		const column = cell % size;
		for (const other of [column > 0 ? cell - 1 : -1, column < size - 1 ? cell + 1 : -1, cell - size, cell + size]) {
			if (regions[other] === -1 && isOpen(math.min(cell, other), math.max(cell, other))) fill(other);
		}
	}
	for (const cell of $range(0, size * size - 1)) {
		if (regions[cell] !== -1) continue;
		fill(cell);
		count++;
	}
	return regions;
}

/** Throws unless the cells of each region, and no others, are in one room. Region 0 is the outside. */
export function expectRegions(
	plan: FloorPlan,
	regions: Map<number, number>,
	centerOf: (cell: number) => Segment["from"],
) {
	const roomOf = new Map<number, unknown>();
	for (const [cell, region] of regions) {
		const room = plan.roomAt(centerOf(cell));
		assert((room === undefined) === (region === 0), `cell ${cell} is on the wrong side of the outer walls`);
		assert(room === (roomOf.get(region) ?? room), `cell ${cell} is cut off from its region`);
		roomOf.set(region, room);
	}
	const distinct = new Set([...roomOf].map(([, room]) => room as defined));
	assert(distinct.size() === roomOf.size(), "two regions share a room");
	assert(plan.rooms.size() === roomOf.size(), `${plan.rooms.size()} rooms, expected ${roomOf.size()}`);
}

export const CELL = 12;

/** Walls on some edges of a grid, as [x0, z0, x1, z1], and each cell's region. The rim of cells is outside. */
export function gridPlan(dice: Dice, size: number, density: number) {
	const edges = new Array<number[]>();
	const walled = new Set<string>();
	for (const column of $range(1, size - 1)) {
		for (const row of $range(1, size - 2)) {
			const chance = column === 1 || column === size - 1 ? math.max(0.97, density) : density;
			if (dice.chance(chance)) {
				edges.push([column, row, column, row + 1].map((line) => line * CELL));
				walled.add(`${row * size + column - 1} ${row * size + column}`);
			}
			if (dice.chance(chance)) {
				edges.push([row, column, row + 1, column].map((line) => line * CELL));
				walled.add(`${(column - 1) * size + row} ${column * size + row}`);
			}
		}
	}
	return { edges, regions: floodFill(size, (cell, other) => !walled.has(`${cell} ${other}`)) };
}
