//!native
//!optimize 2
import { Pause } from "../../../support/pacing";

/** The least X, Y and Z, then the greatest. Here these are the numbers of planes, so all is exact. */
export type Box = number[];

/** Added to an axis, gives the place of the greatest value. */
export const HIGH = 3;

/** How many parts it takes to build a box. */
export type CostOf = (box: Box) => number;

export interface Rules {
	readonly costOf: CostOf;
	/** Whether each point must stay in as many boxes as it was: two translucent parts are darker than one. */
	readonly keepsLayers: boolean;
	readonly pause: Pause;
}

export const AXIS_ORDERS = [
	[0, 1, 2],
	[0, 2, 1],
	[1, 0, 2],
	[1, 2, 0],
	[2, 0, 1],
	[2, 1, 0],
];

export function volumeOf(box: Box): number {
	return (box[3] - box[0]) * (box[4] - box[1]) * (box[5] - box[2]);
}

/** One number for both ends of the box on an axis. */
export function extentKey(box: Box, axis: number): number {
	return box[axis] * 2 ** 26 + box[HIGH + axis];
}

/** Whether `a` shares volume with `b`, once that has grown by `reach` on every side. */
export function overlaps(a: Box, b: Box, reach: number): boolean {
	return (
		a[0] < b[3] + reach &&
		a[3] > b[0] - reach &&
		a[1] < b[4] + reach &&
		a[4] > b[1] - reach &&
		a[2] < b[5] + reach &&
		a[5] > b[2] - reach
	);
}

/** Adds what is left of `box` outside `hole` to `rest`, as up to six boxes. */
export function subtract(box: Box, hole: Box, rest: Box[]): void {
	if (!overlaps(box, hole, 0)) {
		rest.push(box);
		return;
	}
	const core = table.clone(box);
	for (const axis of $range(0, 2)) {
		if (core[axis] < hole[axis]) {
			const slice = table.clone(core);
			slice[HIGH + axis] = core[axis] = hole[axis];
			rest.push(slice);
		}
		if (core[HIGH + axis] > hole[HIGH + axis]) {
			const slice = table.clone(core);
			slice[axis] = core[HIGH + axis] = hole[HIGH + axis];
			rest.push(slice);
		}
	}
}
