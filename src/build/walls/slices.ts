//!native
//!optimize 2
// Puts a wall's cells together again, in few parts: slices them across the wall, and joins the slices that match.
import { across, along, Point } from "../../geometry/strip";
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { Trapezoid } from "../pieces/flats";
import { findLevels } from "../pieces/levels";
import { Cell } from "./cells";
import { Wall } from "./walls";

export interface Slice extends Trapezoid {
	bottom: number;
	top: number;
}

/** A cell whose x runs along the wall and z across it, with its corners and heights on levels. */
interface Aligned extends Cell {
	readonly start: number;
	readonly finish: number;
}

function alignCells(cells: readonly Cell[], wall: Wall, pause: Pause): [cells: Aligned[], stops: readonly number[]] {
	const [places, heights] = [new Array<number>(), new Array<number>()];
	for (const { corners, bottom, top } of cells) {
		pause?.();
		for (const { x, z } of corners) places.push(along(wall, x, z));
		heights.push(bottom, top);
	}
	const [stops, { levelOf }] = [findLevels(places, wall.slack, pause), findLevels(heights, wall.slack, pause)];
	const aligned = cells.map((cell): Aligned => {
		pause?.();
		let [start, finish] = [math.huge, -math.huge];
		const corners = cell.corners.map(({ x, z }) => {
			const at = stops.levelOf.get(along(wall, x, z))!;
			[start, finish] = [math.min(start, at), math.max(finish, at)];
			return { x: at, z: across(wall, x, z) };
		});
		return { corners, bottom: levelOf.get(cell.bottom)!, top: levelOf.get(cell.top)!, start, finish };
	});
	return [sortBy(aligned, (cell) => cell.start, pause), stops.rising];
}

function sideAt(from: Point, to: Point, at: number): number {
	return from.z + ((to.z - from.z) * (at - from.x)) / (to.x - from.x);
}

/** The cell has no corner between `start` and `finish`. */
function sliceCell({ corners, bottom, top }: Cell, start: number, finish: number): Slice {
	let [lowStart, lowFinish, highStart, highFinish] = [math.huge, math.huge, -math.huge, -math.huge];
	let from = corners[corners.size() - 1];
	for (const to of corners) {
		if (math.min(from.x, to.x) <= start && math.max(from.x, to.x) >= finish) {
			const [before, after] = [sideAt(from, to, start), sideAt(from, to, finish)];
			[lowStart, highStart] = [math.min(lowStart, before), math.max(highStart, before)];
			[lowFinish, highFinish] = [math.min(lowFinish, after), math.max(highFinish, after)];
		}
		from = to;
	}
	return { start, finish, lowStart, lowFinish, highStart, highFinish, bottom, top };
}

/** Whether a side from `a0` to `a1` and one from `b0` to `b1`, over one length, lie within `slack` of each other. */
function isSameSide(a0: number, a1: number, b0: number, b1: number, length: number, slack: number): boolean {
	const limit = slack * math.sqrt(1 + ((a1 - a0) / length) ** 2);
	return math.abs(a0 - b0) < limit && math.abs(a1 - b1) < limit;
}

function joinAcross(a: Slice, b: Slice, slack: number): boolean {
	if (!isSameSide(a.highStart, a.highFinish, b.lowStart, b.lowFinish, a.finish - a.start, slack)) return false;
	[a.highStart, a.highFinish] = [b.highStart, b.highFinish];
	return true;
}

function joinUp(a: Slice, b: Slice, slack: number): boolean {
	const length = a.finish - a.start;
	if (!isSameSide(a.lowStart, a.lowFinish, b.lowStart, b.lowFinish, length, slack)) return false;
	if (!isSameSide(a.highStart, a.highFinish, b.highStart, b.highFinish, length, slack)) return false;
	a.top = b.top;
	return true;
}

function joinAlong(a: Slice, b: Slice, slack: number): boolean {
	if (a.bottom !== b.bottom || a.top !== b.top) return false;
	const length = b.finish - a.start;
	const share = (a.finish - a.start) / length;
	const isStraight = (first: number, before: number, after: number, last: number): boolean => {
		const [between, limit] = [
			first + share * (last - first),
			slack * math.sqrt(1 + ((last - first) / length) ** 2),
		];
		return math.abs(before - between) < limit && math.abs(after - between) < limit;
	};
	if (!isStraight(a.lowStart, a.lowFinish, b.lowStart, b.lowFinish)) return false;
	if (!isStraight(a.highStart, a.highFinish, b.highStart, b.highFinish)) return false;
	[a.finish, a.lowFinish, a.highFinish] = [b.finish, b.lowFinish, b.highFinish];
	return true;
}

/** Goes from each level to the next, and grows the slices of the step before by those that match them. */
function joinSteps(
	levels: readonly number[],
	slicesBetween: (from: number, to: number) => Slice[],
	join: (a: Slice, b: Slice, slack: number) => boolean,
	slack: number,
	pause: Pause,
): Slice[] {
	const joined = new Array<Slice>();
	let growing = new Array<Slice>();
	for (const index of $range(1, levels.size() - 1)) {
		growing = slicesBetween(levels[index - 1], levels[index]).map((slice) => {
			pause?.();
			const match = growing.findIndex((former) => join(former, slice, slack));
			if (match >= 0) return growing.unorderedRemove(match)!;
			joined.push(slice);
			return slice;
		});
	}
	return joined;
}

/** Joins the slices of one stretch across the wall, and then upward. */
function joinStretch(slices: Slice[], slack: number, pause: Pause): Slice[] {
	if (slices.size() < 2) return slices;
	const heights = new Array<number>();
	for (const { bottom, top } of slices) heights.push(bottom, top);
	sortBy(slices, (slice) => slice.lowStart + slice.lowFinish + slice.highStart + slice.highFinish, pause);
	const slicesBetween = (bottom: number, top: number): Slice[] => {
		const row = new Array<Slice>();
		for (const slice of slices) {
			pause?.();
			if (slice.bottom > bottom || slice.top < top) continue;
			if (row.isEmpty() || !joinAcross(row[row.size() - 1], slice, slack)) row.push({ ...slice, bottom, top });
		}
		return row;
	};
	// The heights are on levels already, so this only sorts them and drops repeats.
	return joinSteps(findLevels(heights, slack / 2 ** 20, pause).rising, slicesBetween, joinUp, slack, pause);
}

/** The cells share no volume. The slices are measured from the wall's centre. */
export function sliceWall(cells: readonly Cell[], wall: Wall, pause: Pause): Slice[] {
	const [aligned, stops] = alignCells(cells, wall, pause);
	let [current, reached] = [new Array<Aligned>(), 0];
	const slicesBetween = (start: number, finish: number): Slice[] => {
		for (; aligned[reached]?.start === start; reached++) current.push(aligned[reached]);
		current = current.filter((cell) => cell.finish > start && cell.top > cell.bottom);
		const slices = current.map((cell) => sliceCell(cell, start, finish));
		return joinStretch(slices, wall.slack, pause);
	};
	return joinSteps(stops, slicesBetween, joinAlong, wall.slack, pause);
}
