//!native
//!optimize 2
// A ring is a flat array: x0, z0, x1, z1, ... Its last point joins its first, whether or not it repeats it.
import { addProduct, ExactSum, roundSum } from "./exactSum";
import { Location } from "./location";
import { isOnSegment, orientation } from "./orientation";

/** Positive if the ring runs clockwise as seen from above. Summed exactly, so the sign is right and flat is 0. */
export function signedRingArea(ring: readonly number[]): number {
	const sum: ExactSum = [];
	let previous = ring.size() - 2;
	for (const current of $range(0, ring.size() - 2, 2)) {
		addProduct(sum, ring[previous], ring[current + 1]);
		addProduct(sum, -ring[current], ring[previous + 1]);
		previous = current;
	}
	return roundSum(sum) / 2;
}

/** Exact, in either winding. Where a ring crosses itself, the even-odd rule decides. */
export function locateInRing(x: number, z: number, ring: readonly number[]): Location {
	let isInside = false;
	let ax = ring[ring.size() - 2];
	let az = ring[ring.size() - 1];
	for (const index of $range(0, ring.size() - 2, 2)) {
		const bx = ring[index];
		const bz = ring[index + 1];
		if (isOnSegment(x, z, ax, az, bx, bz)) return Location.BOUNDARY;
		// Counts the edges that a ray along X passes. A vertex level with the ray counts as before it in Z.
		const endsBeyond = bz > z;
		if (endsBeyond ? az <= z : az > z) {
			if (orientation(ax, az, bx, bz, x, z) === (endsBeyond ? -1 : 1)) isInside = !isInside;
		}
		ax = bx;
		az = bz;
	}
	return isInside ? Location.INTERIOR : Location.EXTERIOR;
}
