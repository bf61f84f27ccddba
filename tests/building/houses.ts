// Seeded, furnished houses, whose rooms, doors and windows are known by construction.
import { StoreyLabels } from "../../conformance/buildingLabels";
import { Dice } from "../../examples/dice";
import { addGarden, addRoof, addStairs, fitDoor, fitWindow, furnish } from "./fittings";
import { Box, Kit, Line, Patch } from "./kit";

type Cell = [x0: number, x1: number, z0: number, z1: number];
type Style = "plain" | "skins" | "union" | "bricks";

/** A wall with what is to be cut out of it. */
interface Run extends Line {
	doors: Patch[];
	arches: Patch[];
	windows: Patch[];
}

interface Design {
	kit: Kit;
	dice: Dice;
	style: Style;
	/** Half the walls' thickness. */
	half: number;
}

const NARROWEST_ROOM = 13;
/** The stairs stand in a hall of this width, at the low end of X. */
const HALL = 16;

function runOf(isAlongX: boolean, at: number, from: number, to: number): Run {
	return { isAlongX, at, from, to, doors: [], arches: [], windows: [] };
}

/** Halves a cell again and again, and adds the walls that this takes. */
function divide(dice: Dice, cell: Cell, runs: Run[], cells: Cell[]) {
	const [x0, x1, z0, z1] = cell;
	const isAlongX = z1 - z0 > x1 - x0;
	const [low, high] = isAlongX ? [z0, z1] : [x0, x1];
	if (high - low < 2 * NARROWEST_ROOM || (high - low < 40 && dice.chance(0.3))) {
		cells.push(cell);
		return;
	}
	const at = dice.integer(low + NARROWEST_ROOM, high - NARROWEST_ROOM);
	runs.push(isAlongX ? runOf(true, at, x0, x1) : runOf(false, at, z0, z1));
	divide(dice, isAlongX ? [x0, x1, z0, at] : [x0, at, z0, z1], runs, cells);
	divide(dice, isAlongX ? [x0, x1, at, z1] : [at, x1, z0, z1], runs, cells);
}

/** The lengths of a wall between the walls that meet it, less what corner furniture takes. Longest first. */
function baysOf({ isAlongX, at, from, to }: Line, cells: Cell[]) {
	const places = [from, to];
	for (const [x0, x1, z0, z1] of cells) {
		const [sides, ends] = isAlongX
			? [
					[z0, z1],
					[x0, x1],
				]
			: [
					[x0, x1],
					[z0, z1],
				];
		if (sides.includes(at)) for (const place of ends) if (place > from && place < to) places.push(place);
	}
	places.sort();
	const bays = places.mapFiltered((place, index) => (index > 0 ? [places[index - 1] + 3.6, place - 3.6] : undefined));
	return bays.filter(([start, finish]) => finish - start >= 5.7).sort((a, b) => a[1] - a[0] > b[1] - b[0]);
}

function holeIn(dice: Dice, [start, finish]: number[], width: number, bottom: number, top: number): Patch {
	const from = dice.between(start, finish - math.min(width, finish - start));
	return { from, to: math.min(from + width, finish), bottom, top };
}

function addDoor({ dice, style }: Design, run: Run, bay: number[], floor: number, height: number) {
	const isArch = style !== "union" && dice.chance(0.2);
	const top = floor + (isArch ? dice.between(7, math.min(height - 1.2, 15)) : dice.between(7.6, 8.4));
	(isArch ? run.arches : run.doors).push(
		holeIn(dice, bay, isArch ? dice.between(5, 16) : dice.between(4, 5.6), floor, top),
	);
}

function buildRun({ kit, dice, style, half }: Design, run: Run, bottom: number, top: number) {
	const line = { ...run, from: run.from - half * dice.pick([0, 1]), to: run.to + half };
	const holes = [...run.doors, ...run.arches, ...run.windows];
	if (style === "union") kit.plate(line, { ...line, bottom, top }, [-half, half], "wall", {}, "UnionOperation");
	else if (style === "bricks") kit.bricks(line, bottom, top, [-half, half], holes);
	else
		for (const depths of style === "skins"
			? [
					[-half, 0],
					[0, half],
				]
			: [[-half, half]])
			kit.wall(line, bottom, top, depths, holes);
	for (const door of run.doors) fitDoor(kit, dice, run, door, half, style === "union");
	for (const window of run.windows) fitWindow(kit, dice, run, window, half, style === "union");
}

/** One to three slabs a few tenths apart, or planks, around a stairwell if there is one. */
function layFloor({ kit, dice }: Design, [x0, x1, y0, y1, z0, z1]: Box, well?: Box) {
	const cells: Cell[] = well
		? [
				[well[1], x1, z0, z1],
				[x0, well[1], z0, well[4]],
				[x0, well[1], well[5], z1],
			]
		: [[x0, x1, z0, z1]];
	const [count, plank] = [dice.integer(1, 3), dice.pick([math.huge, math.huge, math.huge, 2])];
	const layer = (y1 - y0) / count;
	for (const [left, right, near, far] of cells) {
		for (const index of $range(0, count - 1)) {
			const [bottom, isTop] = [y0 + index * layer, index === count - 1];
			for (let z = near; z < far; z += isTop ? plank : math.huge) {
				kit.box(
					[
						left,
						right,
						bottom,
						bottom + (isTop ? layer : 0.6 * layer),
						z,
						isTop ? math.min(z + plank, far) : far,
					],
					"floor",
				);
			}
		}
	}
}

/** A house at the origin, with its garden from -20 to about 160 in X and to 90 in Z. */
export function buildHouse(dice: Dice, kit = new Kit()) {
	const style = dice.pick<Style>(["plain", "plain", "plain", "skins", "skins", "union", "bricks"]);
	const half = style === "bricks" ? dice.pick([0.5, 1]) : dice.pick([0.05, 0.1, 0.1, 0.2, 0.2, 0.3, 0.3, 0.5, 1]);
	const design = { kit, dice, style, half };
	const [width, depth] = [
		dice.integer(32, style === "bricks" ? 45 : 90),
		dice.integer(28, style === "bricks" ? 32 : 60),
	];
	const [count, slab, hasGround] = [dice.integer(1, 3), dice.between(0.6, 1.5), dice.chance(0.7)];
	const shell = [
		runOf(true, 0, 0, width),
		runOf(true, depth, 0, width),
		runOf(false, 0, 0, depth),
		runOf(false, width, 0, depth),
	];
	const base = dice.pick([0.2, 1, 1, 3, 6]);
	const storeys = new Array<StoreyLabels>();
	let floor = base;
	layFloor(design, [-half, width + half, 0, base, -half, depth + half]);

	for (const storey of $range(1, count)) {
		const height = dice.pick([10, 10, 12, 12, 14, 16, 20, 26]) - (style === "bricks" ? 0 : dice.between(0, 0.5));
		const [runs, cells] = [[runOf(false, HALL, 0, depth)], [[0, HALL, 0, depth]] as Cell[]];
		divide(dice, [HALL, width, 0, depth], runs, cells);
		let [doors, windows] = [0, 0];
		for (const run of runs) {
			const [bay] = baysOf(run, cells);
			if (bay !== undefined) addDoor(design, run, bay, floor, height);
			doors += bay === undefined ? 0 : 1;
			buildRun(design, run, floor, floor + height);
		}
		// The stairs stand against the third.
		for (const run of [shell[0], shell[1], shell[3]]) {
			for (const bay of baysOf(run, cells)) {
				if (storey === 1 && run === shell[0] && run.doors.size() + run.arches.size() === 0) {
					addDoor(design, run, bay, floor, height);
					doors++;
				} else if (dice.chance(0.6)) {
					const sill = floor + dice.between(2, height > 15 ? 9 : 4);
					run.windows.push(holeIn(dice, bay, dice.between(3, 10), sill, sill + dice.between(3, 5)));
					windows++;
				}
			}
		}
		for (const [x0, x1, z0, z1] of cells) {
			if (x0 > 0) furnish(kit, dice, [x0 + half, x1 - half, floor, floor + height, z0 + half, z1 - half]);
		}
		const rooms = cells.map(([x0, x1, z0, z1]) => ({
			at: [x1 - 4, (z0 + z1) / 2] as [number, number],
			area: (x1 - x0) * (z1 - z0),
		}));
		storeys.push({
			floor,
			rooms,
			mostRooms: rooms.size(),
			doors,
			windows,
			outside: [
				[-6, 10],
				[width + 10, 10],
				[width + 45, 0],
			],
		});

		const well: Box | undefined =
			storey < count ? [half, half + 5, floor, floor + height + slab, 4, depth - 4] : undefined;
		if (well !== undefined) addStairs(kit, dice, well);
		layFloor(design, [0, width, floor + height, floor + height + slab, 0, depth], well);
		floor += height + slab;
	}
	for (const run of shell) buildRun(design, run, base, floor);
	addRoof(kit, dice, width, depth, floor);
	if (hasGround) {
		kit.box([-60, width + 70, -4, 0, -40, depth + 40], "floor");
		addGarden(kit, dice, width, depth, 0, base + 9.4);
	}
	return { kit, storeys, style };
}
