//!native
//!optimize 2
// Coarse squares of the ground, for what grows while it is being searched. No result depends on where they lie.
import { overlaps, reachAlong, Strip, stripAround } from "../../../geometry/strip";
import { Pause } from "../../../support/pacing";

export const CELL = 24;
/** Cells that are this many apart share a key. That costs a little time there, and nothing else. */
const ROW = 2 ** 26;

export function cellAt(x: number, z: number): number {
	return x.idiv(CELL) * ROW + z.idiv(CELL);
}

/** Visits the cells that come within `margin` of a strip, each with its key and its centre. */
export function forEachCell(strip: Strip, margin: number, visit: (key: number, x: number, z: number) => void): void {
	const [reachX, reachZ] = [reachAlong(strip, 1, 0) + margin, reachAlong(strip, 0, 1) + margin];
	const isLarge = math.min(reachX, reachZ) > CELL;
	for (const column of $range((strip.x - reachX).idiv(CELL), (strip.x + reachX).idiv(CELL))) {
		for (const row of $range((strip.z - reachZ).idiv(CELL), (strip.z + reachZ).idiv(CELL))) {
			const [x, z] = [(column + 0.5) * CELL, (row + 0.5) * CELL];
			if (!isLarge || overlaps(strip, stripAround(x, z, CELL / 2 + margin))) visit(column * ROW + row, x, z);
		}
	}
}

export function fileInCells<T extends defined>(
	cells: Map<number, T[]>,
	item: T,
	strip: Strip,
	margin: number,
	pause: Pause,
): void {
	forEachCell(strip, margin, (key) => {
		pause?.();
		const listed = cells.get(key);
		if (listed === undefined) cells.set(key, [item]);
		else listed.push(item);
	});
}
