//!native
//!optimize 2
// Covers shapes with flats: the rectangles and right triangles that blocks and wedges are, seen from above.
import { across, along, Axis, magnitude, Point } from "../../geometry/strip";

/** Its axis starts at a right angle. Either side may be negative, to run the other way from there. */
export interface Flat extends Axis {
	readonly shape: "block" | "wedge";
	readonly length: number;
	readonly width: number;
}

/** From `start` to `finish` along some axis, and between a low and a high side that are measured across it. */
export interface Trapezoid {
	start: number;
	finish: number;
	lowStart: number;
	lowFinish: number;
	highStart: number;
	highFinish: number;
}

/** The point that lies `at` along an axis and `side` across it. */
export function pointBeside({ x, z, dx, dz }: Axis, at: number, side: number): Point {
	return { x: x + at * dx + side * dz, z: z + at * dz - side * dx };
}

/** Studs. A thinner flat is left out; the rest are built at the least size that Roblox allows, or more. */
const THINNEST = 0.00099;

function addFlat(
	flats: Flat[],
	shape: Flat["shape"],
	axis: Axis,
	at: number,
	side: number,
	length: number,
	width: number,
): void {
	if (math.abs(length) < THINNEST || math.abs(width) < THINNEST) return;
	const { x, z } = pointBeside(axis, at, side);
	flats.push({ shape, x, z, dx: axis.dx, dz: axis.dz, length, width });
}

function distanceBetween(a: Point, b: Point): number {
	return magnitude(b.x - a.x, b.z - a.z);
}

/** Two wedges, back to back on the longest side. */
export function coverTriangle(flats: Flat[], a: Point, b: Point, apex: Point): void {
	const base = distanceBetween(a, b);
	if (base < distanceBetween(b, apex) || base < distanceBetween(apex, a)) return coverTriangle(flats, b, apex, a);
	if (base === 0) return;
	const axis = { x: a.x, z: a.z, dx: (b.x - a.x) / base, dz: (b.z - a.z) / base };
	const [foot, height] = [along(axis, apex.x, apex.z), across(axis, apex.x, apex.z)];
	addFlat(flats, "wedge", axis, foot, 0, -foot, height);
	addFlat(flats, "wedge", axis, foot, 0, base - foot, height);
}

/** A block, with a wedge for each side that slants by `slack` or more. */
export function coverTrapezoid(flats: Flat[], axis: Axis, trapezoid: Trapezoid, slack: number): void {
	const { start, finish } = trapezoid;
	let { lowStart, lowFinish, highStart, highFinish } = trapezoid;
	if (math.abs(lowStart - lowFinish) < slack) lowStart = lowFinish = (lowStart + lowFinish) / 2;
	if (math.abs(highStart - highFinish) < slack) highStart = highFinish = (highStart + highFinish) / 2;

	const [low, high, length] = [math.max(lowStart, lowFinish), math.min(highStart, highFinish), finish - start];
	if (low > high + slack) {
		// It leans too far for a block to fit.
		const [from, to] = [pointBeside(axis, start, lowStart), pointBeside(axis, finish, highFinish)];
		if (lowFinish < highFinish) coverTriangle(flats, from, to, pointBeside(axis, finish, lowFinish));
		if (lowStart < highStart) coverTriangle(flats, from, to, pointBeside(axis, start, highStart));
		return;
	}
	if (high - low > 0.99 * slack) addFlat(flats, "block", axis, start, low, length, high - low);
	if (lowStart < low) addFlat(flats, "wedge", axis, start, low, length, lowStart - low);
	if (lowFinish < low) addFlat(flats, "wedge", axis, finish, low, -length, lowFinish - low);
	if (highStart > high) addFlat(flats, "wedge", axis, start, high, length, highStart - high);
	if (highFinish > high) addFlat(flats, "wedge", axis, finish, high, -length, highFinish - high);
}
