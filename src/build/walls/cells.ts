//!native
//!optimize 2
// A cell is an upright, convex solid. Taking one from another leaves more of them.
import { along, Axis, Point, Strip } from "../../geometry/strip";
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { pointBeside } from "../pieces/flats";
import { sharedHeight } from "./heightTree";

/** A line at right angles to an axis, through its start. What lies ahead of it is cut off. */
export type Cut = Axis;

type Corners = readonly Point[];

export interface Cell {
	readonly corners: Corners;
	readonly bottom: number;
	readonly top: number;
}

/** A cell that knows its sides. Working them out from corners that lie close together would magnify rounding. */
export interface CutCell extends Cell {
	readonly cuts: readonly Cut[];
}

/** The parts behind a cut and ahead of it. Neither is made if it would be thinner than `slack`. */
function split(corners: Corners, cut: Cut, slack: number): LuaTuple<[behind?: Corners, ahead?: Corners]> {
	let [least, most] = [math.huge, -math.huge];
	for (const { x, z } of corners) {
		const distance = along(cut, x, z);
		[least, most] = [math.min(least, distance), math.max(most, distance)];
	}
	if (least > -slack) return $tuple(undefined, corners);
	if (most < slack) return $tuple(corners, undefined);

	const [behind, ahead] = [new Array<Point>(), new Array<Point>()];
	let from = corners[corners.size() - 1];
	let before = along(cut, from.x, from.z);
	for (const to of corners) {
		const after = along(cut, to.x, to.z);
		if (before < 0 !== after < 0) {
			const share = before / (before - after);
			const crossing = { x: from.x + share * (to.x - from.x), z: from.z + share * (to.z - from.z) };
			behind.push(crossing);
			ahead.push(crossing);
		}
		(after < 0 ? behind : ahead).push(to);
		[from, before] = [to, after];
	}
	return $tuple(behind, ahead);
}

/** What is behind all the cuts. What each cuts off is added to `offcuts`. */
function clip(corners: Corners, cuts: readonly Cut[], slack: number, offcuts?: Corners[]): Corners | undefined {
	for (const cut of cuts) {
		const [behind, ahead] = split(corners, cut, slack);
		if (behind === undefined) return undefined;
		if (ahead !== undefined) offcuts?.push(ahead);
		corners = behind;
	}
	return corners;
}

/** The two cuts that keep what lies from `start` to `finish` along an axis. */
function cutsBetween({ x, z, dx, dz }: Axis, start: number, finish: number): Cut[] {
	return [
		{ x: x + start * dx, z: z + start * dz, dx: -dx, dz: -dz },
		{ x: x + finish * dx, z: z + finish * dz, dx, dz },
	];
}

function sidesOf(strip: Strip): Cut[] {
	const { x, z, dx, dz, halfLength, halfWidth } = strip;
	return [
		...cutsBetween(strip, -halfLength, halfLength),
		...cutsBetween({ x, z, dx: dz, dz: -dx }, -halfWidth, halfWidth),
	];
}

/** What the cuts leave of a strip, if anything. */
export function cutStrip(
	strip: Strip,
	cuts: readonly Cut[],
	slack: number,
): Omit<CutCell, "bottom" | "top"> | undefined {
	const { halfLength, halfWidth } = strip;
	const rectangle = [
		pointBeside(strip, -halfLength, -halfWidth),
		pointBeside(strip, halfLength, -halfWidth),
		pointBeside(strip, halfLength, halfWidth),
		pointBeside(strip, -halfLength, halfWidth),
	];
	const corners = halfLength > 0 ? clip(rectangle, cuts, slack) : undefined;
	if (corners === undefined) return undefined;
	const isSide = (cut: Cut): boolean => corners.some(({ x, z }) => along(cut, x, z) > -slack);
	return { corners, cuts: [...sidesOf(strip), ...cuts.filter(isSide)] };
}

function rangeAlong(axis: Axis, corners: Corners): LuaTuple<[number, number]> {
	let [start, finish] = [math.huge, -math.huge];
	for (const { x, z } of corners) {
		const at = along(axis, x, z);
		[start, finish] = [math.min(start, at), math.max(finish, at)];
	}
	return $tuple(start, finish);
}

/** Adds to `rest` what is left of `cell` outside `taken`. */
function subtractOne(rest: Cell[], cell: Cell, taken: Cell, cuts: readonly Cut[], slack: number): void {
	const offcuts = new Array<Corners>();
	const shared = sharedHeight(cell, taken) >= slack ? clip(cell.corners, cuts, slack, offcuts) : undefined;
	if (shared === undefined) {
		rest.push(cell);
		return;
	}
	const { bottom, top } = cell;
	for (const corners of offcuts) rest.push({ corners, bottom, top });
	if (taken.bottom - bottom >= slack) rest.push({ corners: shared, bottom, top: taken.bottom });
	if (top - taken.top >= slack) rest.push({ corners: shared, bottom: taken.top, top });
}

/** What is left of some cells, which lie within a strip, once others are taken from them. */
export function subtract(
	cells: readonly Cell[],
	others: readonly CutCell[],
	strip: Strip,
	slack: number,
	pause: Pause,
): Cell[] {
	const sides = sidesOf(strip);
	const bites = others.mapFiltered((taken) => {
		pause?.();
		const within = clip(taken.corners, sides, slack);
		if (within === undefined) return undefined;
		const [start, finish] = rangeAlong(strip, within);
		return { taken, start, finish };
	});

	// Going along the strip, and cutting across it first, keeps few cells in hand however long it is.
	const passed = new Array<Cell>();
	for (const { taken, start, finish } of sortBy(bites, (bite) => bite.start, pause)) {
		const cuts = [...cutsBetween(strip, start, finish), ...taken.cuts];
		const rest = new Array<Cell>();
		for (const cell of cells) {
			pause?.();
			const [, cellFinish] = rangeAlong(strip, cell.corners);
			if (cellFinish < start + slack) passed.push(cell);
			else subtractOne(rest, cell, taken, cuts, slack);
		}
		cells = rest;
	}
	for (const cell of cells) passed.push(cell);
	return passed;
}
