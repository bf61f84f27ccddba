//!native
//!optimize 2
// A strip is a rectangle seen from above, at any angle: a wall, a doorway, or a bound around many of them.

export interface Point {
	x: number;
	z: number;
}

/** A point and a unit direction. */
export interface Axis extends Point {
	dx: number;
	dz: number;
}

/** Its axis starts at its centre. */
export interface Strip extends Axis {
	halfLength: number;
	halfWidth: number;
}

export type Pair = LuaTuple<[number, number]>;

/** Radians. A direction that no builder gives a wall. */
export const ODD_HEADING = 0.3347;

/** How far a point lies along the axis. */
export function along(axis: Axis, x: number, z: number): number {
	return (x - axis.x) * axis.dx + (z - axis.z) * axis.dz;
}

/** How far a point lies to the left of the axis, as seen from above. */
export function across(axis: Axis, x: number, z: number): number {
	return (x - axis.x) * axis.dz - (z - axis.z) * axis.dx;
}

export function pointAt(axis: Axis, at: number): Pair {
	return $tuple(axis.x + at * axis.dx, axis.z + at * axis.dz);
}

/** The line at right angles to an axis, to its left, from a place on it. */
export function lineAcross({ x, z, dx, dz }: Axis, at = 0): Axis {
	return { x: x + at * dx, z: z + at * dz, dx: dz, dz: -dx };
}

/** The line that runs beside an axis, `offset` to its left. */
export function lineBeside({ x, z, dx, dz }: Axis, offset: number): Axis {
	return { x: x + offset * dz, z: z - offset * dx, dx, dz };
}

/** Positive where `b` points to the left of `a`. */
export function sineBetween(a: Axis, b: Axis): number {
	return b.dx * a.dz - b.dz * a.dx;
}

export function cosineBetween(a: Axis, b: Axis): number {
	return a.dx * b.dx + a.dz * b.dz;
}

/** How far along `a` it crosses `b`. Infinite or NaN if they are parallel. */
export function crossingAlong(a: Axis, b: Axis): number {
	return across(b, a.x, a.z) / sineBetween(a, b);
}

export function magnitude(x: number, z: number): number {
	return math.sqrt(x * x + z * z);
}

/** Where on its centre line the strip comes nearest to a point. */
export function nearestAlong(strip: Strip, x: number, z: number): number {
	return math.clamp(along(strip, x, z), -strip.halfLength, strip.halfLength);
}

export function distanceTo(strip: Strip, x: number, z: number): number {
	const beyond = math.max(0, math.abs(along(strip, x, z)) - strip.halfLength);
	return magnitude(beyond, math.max(0, math.abs(across(strip, x, z)) - strip.halfWidth));
}

/** Half of the strip's extent in a unit direction. */
export function reachAlong(strip: Strip, dx: number, dz: number): number {
	const [cosine, sine] = [strip.dx * dx + strip.dz * dz, strip.dx * dz - strip.dz * dx];
	return strip.halfLength * math.abs(cosine) + strip.halfWidth * math.abs(sine);
}

/** The square that holds whatever lies within `radius` of a point. */
export function stripAround(x: number, z: number, radius: number): Strip {
	return { x, z, dx: 1, dz: 0, halfLength: radius, halfWidth: radius };
}

/** The part of an axis from `start` to `finish`. */
export function stripAlong(axis: Axis, start: number, finish: number, halfWidth: number): Strip {
	const [x, z] = pointAt(axis, (start + finish) / 2);
	return { x, z, dx: axis.dx, dz: axis.dz, halfLength: math.abs(finish - start) / 2, halfWidth };
}

/** The strip, larger by `margin` on every side. */
export function growStrip(strip: Strip, margin: number): Strip {
	const { x, z, dx, dz, halfLength, halfWidth } = strip;
	return { x, z, dx, dz, halfLength: halfLength + margin, halfWidth: halfWidth + margin };
}

/** The segment between two points, which may be one, grown by `margin` on every side. */
export function stripBetween(from: Point, to: Point, margin: number): Strip {
	const [x, z] = [to.x - from.x, to.z - from.z];
	const length = magnitude(x, z);
	if (length === 0) return stripAround(from.x, from.z, margin);
	const halfLength = length / 2 + margin;
	return { x: from.x + x / 2, z: from.z + z / 2, dx: x / length, dz: z / length, halfLength, halfWidth: margin };
}

export function overlaps(a: Strip, b: Strip): boolean {
	const { dx, dz, halfLength, halfWidth } = a;
	const [x, z] = [b.x - a.x, b.z - a.z];
	const [otherX, otherZ, otherLength, otherWidth] = [b.dx, b.dz, b.halfLength, b.halfWidth];
	const [cosine, sine] = [math.abs(dx * otherX + dz * otherZ), math.abs(otherX * dz - otherZ * dx)];
	return (
		math.abs(x * dz - z * dx) <= halfWidth + otherLength * sine + otherWidth * cosine &&
		math.abs(x * dx + z * dz) <= halfLength + otherLength * cosine + otherWidth * sine &&
		math.abs(x * otherZ - z * otherX) <= otherWidth + halfLength * sine + halfWidth * cosine &&
		math.abs(x * otherX + z * otherZ) <= otherLength + halfLength * cosine + halfWidth * sine
	);
}
