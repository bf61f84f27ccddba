// Plans whose rooms are known by construction.
import { Dice } from "../../examples/dice";
import { checkPlan } from "../../conformance/planInvariants";
import { floorPlan, FloorPlan, FloorPlanOptions, groupSegments, Segment, WallGroup } from "../../src";
import { segment, times } from "../support/scenes";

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
