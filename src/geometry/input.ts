//!native
//!optimize 2
// Checks the points, lines and rings that callers give, and turns them into plain doubles.
import { checkArray, checkValue, DISTANCE, rejectArgument, throwAtCaller } from "../support/arguments";
import { pointToPoint } from "./distance";

/** A place in plan view: a Vector3, or a table of doubles. A missing Y counts as 0. */
export type PlanPoint = Vector3 | { readonly X: number; readonly Y?: number; readonly Z: number };

/** Beyond this, products of coordinates overflow. */
const LARGEST_COORDINATE = 1e150;
/** Studs. Covers the rounding of a Vector3 within some thousand studs of the origin. */
const DEFAULT_TOLERANCE = 0.001;

function isCoordinate(value: unknown): value is number {
	return typeIs(value, "number") && math.abs(value) <= LARGEST_COORDINATE;
}

/** The name is put together only for an error, so that reading a good point allocates nothing. */
function nameOf(argument: string, index: number | undefined): string {
	return index === undefined ? argument : `${argument}[${index + 1}]`;
}

/** Returns X, Z and Y, in that order. `index` is the point's place in `argument`, if that is an array. */
export function readPlanPoint(
	caller: string,
	argument: string,
	point: unknown,
	index?: number,
): LuaTuple<[number, number, number]> {
	if (!typeIs(point, "table") && !typeIs(point, "Vector3")) {
		rejectArgument(caller, nameOf(argument, index), point, "a Vector3 or { X, Z }");
	}
	const { X, Y = 0, Z } = point as { X: unknown; Y: unknown; Z: unknown };
	if (isCoordinate(X) && isCoordinate(Y) && isCoordinate(Z)) return $tuple(X, Z, Y);
	const field = !isCoordinate(X) ? "X" : !isCoordinate(Z) ? "Z" : "Y";
	const value = (point as Record<string, unknown>)[field];
	rejectArgument(caller, `${nameOf(argument, index)}.${field}`, value, "a number from -1e150 to 1e150");
}

/** Returns x0, z0, x1, z1, ... */
export function readPoints(caller: string, argument: string, points: unknown, fewest = 0): number[] {
	const list = checkArray(caller, argument, points, "an array of points");
	const count = list.size();
	if (count < fewest) {
		throwAtCaller(caller, `${argument} has ${count} point${count === 1 ? "" : "s"}, expected at least ${fewest}`);
	}
	const coordinates = table.create<number>(2 * count);
	for (const index of $range(0, count - 1)) {
		const [x, z] = readPlanPoint(caller, argument, list[index], index);
		coordinates.push(x, z);
	}
	return coordinates;
}

export function readRing(caller: string, argument: string, points: unknown, fewest = 0): number[] {
	const ring = readPoints(caller, argument, points, fewest);
	if (ring[0] !== ring[ring.size() - 2] || ring[1] !== ring[ring.size() - 1]) {
		throwAtCaller(caller, `${argument} is not closed, expected its last point to repeat its first`);
	}
	return ring;
}

/** `ends` names the two arguments, as in "p1 to p2". */
export function checkDirection(caller: string, ends: string, ax: number, az: number, bx: number, bz: number): void {
	if (pointToPoint(ax, az, bx, bz) > 0) return;
	throwAtCaller(caller, `the segment from ${ends} has zero length in plan view, expected it to have a direction`);
}

export function readTolerance(caller: string, tolerance: number | undefined): number {
	if (tolerance === undefined) return DEFAULT_TOLERANCE;
	checkValue(caller, "tolerance", tolerance, DISTANCE);
	return tolerance;
}
