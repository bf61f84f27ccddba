//!native
//!optimize 2
// Left and counter-clockwise are as seen from above: facing +X, -Z is on the left.
import { addProduct, ExactSum, roundSum, sumError } from "./exactSum";

/** A cross product in doubles is off by less than this share of its two terms: four roundings, with room to spare. */
const ROUNDING_SHARE = 5 * 2 ** -53;
/** A cross product that keeps this share of its two terms has at least 13 good digits. */
const WELL_CONDITIONED_SHARE = 2 ** -7;

/** Adds (a - b) * (c - d). */
function addProductOfDifferences(sum: ExactSum, a: number, b: number, c: number, d: number): void {
	const firstError = sumError(a, -b);
	const secondError = sumError(c, -d);
	addProduct(sum, firstError, secondError);
	addProduct(sum, firstError, c - d);
	addProduct(sum, a - b, secondError);
	addProduct(sum, a - b, c - d);
}

/** The cross product of a->b and c->d: positive if c->d points to the left. The sign is exact, the value nearly so. */
export function cross(
	ax: number,
	az: number,
	bx: number,
	bz: number,
	cx: number,
	cz: number,
	dx: number,
	dz: number,
): number {
	const plus = (bz - az) * (dx - cx);
	const minus = (bx - ax) * (dz - cz);
	if (math.abs(plus - minus) >= WELL_CONDITIONED_SHARE * (math.abs(plus) + math.abs(minus))) {
		// Never -0, which prints with its sign.
		return plus === minus ? 0 : plus - minus;
	}
	const sum: ExactSum = [];
	addProductOfDifferences(sum, bz, az, dx, cx);
	addProductOfDifferences(sum, ax, bx, dz, cz);
	return roundSum(sum);
}

/** 1 if q is left of the line a->b, -1 if right, 0 if on it. Exact over the range that `exactSum.ts` states. */
export function orientation(ax: number, az: number, bx: number, bz: number, qx: number, qz: number): number {
	const plus = (bz - az) * (qx - ax);
	const minus = (bx - ax) * (qz - az);
	if (math.abs(plus - minus) >= ROUNDING_SHARE * (math.abs(plus) + math.abs(minus))) return math.sign(plus - minus);
	if (qx === bx && qz === bz) return 0;
	return math.sign(cross(ax, az, bx, bz, ax, az, qx, qz));
}

/** Whether q is exactly on the segment a-b, ends included. */
export function isOnSegment(qx: number, qz: number, ax: number, az: number, bx: number, bz: number): boolean {
	if (qx < math.min(ax, bx) || qx > math.max(ax, bx) || qz < math.min(az, bz) || qz > math.max(az, bz)) return false;
	return orientation(ax, az, bx, bz, qx, qz) === 0;
}

/** Whether the segments a-b and c-d cross at one point that is an end of neither. Exact. */
export function segmentsCross(
	ax: number,
	az: number,
	bx: number,
	bz: number,
	cx: number,
	cz: number,
	dx: number,
	dz: number,
): boolean {
	return (
		orientation(ax, az, bx, bz, cx, cz) * orientation(ax, az, bx, bz, dx, dz) < 0 &&
		orientation(cx, cz, dx, dz, ax, az) * orientation(cx, cz, dx, dz, bx, bz) < 0
	);
}
