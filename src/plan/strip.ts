//!native
//!optimize 2
// A strip is a rectangle in plan view, at any angle: a wall's footprint, a doorway, or a bound around many of them.

/** A point and a unit direction. */
export interface Axis {
	x: number;
	z: number;
	dx: number;
	dz: number;
}

/** Its axis starts at its centre. */
export interface Strip extends Axis {
	halfLength: number;
	halfWidth: number;
	/** How far beyond its sides a search still finds it. */
	tolerance: number;
	/** A spot that it shares with very many others. The search for pairs does not pair those with each other. */
	hub?: Strip;
}

export type Pair = LuaTuple<[number, number]>;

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

export function nearestWithin(strip: Strip, x: number, z: number): Pair {
	const at = nearestAlong(strip, x, z);
	const side = math.clamp(across(strip, x, z), -strip.halfWidth, strip.halfWidth);
	return $tuple(strip.x + at * strip.dx + side * strip.dz, strip.z + at * strip.dz - side * strip.dx);
}

export function distanceTo(strip: Strip, x: number, z: number): number {
	const beyond = math.max(0, math.abs(along(strip, x, z)) - strip.halfLength);
	return magnitude(beyond, math.max(0, math.abs(across(strip, x, z)) - strip.halfWidth));
}

/** A strip that finds whatever lies within `radius` of a point. */
export function spot(x: number, z: number, radius: number): Strip {
	return { x, z, dx: 1, dz: 0, halfLength: 0, halfWidth: 0, tolerance: radius };
}

/** The part of an axis from `start` to `finish`. */
export function stripAlong(axis: Axis, start: number, finish: number, halfWidth: number, tolerance: number): Strip {
	const [x, z] = pointAt(axis, (start + finish) / 2);
	return { x, z, dx: axis.dx, dz: axis.dz, halfLength: math.abs(finish - start) / 2, halfWidth, tolerance };
}

/** The widest gap along any of their four axes: never more than their distance, and negative where they overlap. */
export function separation(a: Strip, b: Strip): number {
	const [x, z] = [b.x - a.x, b.z - a.z];
	const cosine = math.abs(a.dx * b.dx + a.dz * b.dz);
	const sine = math.abs(b.dx * a.dz - b.dz * a.dx);
	return math.max(
		math.abs(x * a.dx + z * a.dz) - a.halfLength - b.halfLength * cosine - b.halfWidth * sine,
		math.abs(x * a.dz - z * a.dx) - a.halfWidth - b.halfLength * sine - b.halfWidth * cosine,
		math.abs(x * b.dx + z * b.dz) - b.halfLength - a.halfLength * cosine - a.halfWidth * sine,
		math.abs(x * b.dz - z * b.dx) - b.halfWidth - a.halfLength * sine - a.halfWidth * cosine,
	);
}

/** The corner of `a` that is nearest to `b`: its distance, x and z. */
function nearestCorner(a: Strip, b: Strip): LuaTuple<[number, number, number]> {
	let [best, bestX, bestZ] = [math.huge, 0, 0];
	for (const corner of $range(0, 3)) {
		const at = corner < 2 ? a.halfLength : -a.halfLength;
		const side = corner % 2 === 0 ? a.halfWidth : -a.halfWidth;
		const [x, z] = [a.x + at * a.dx + side * a.dz, a.z + at * a.dz - side * a.dx];
		const distance = distanceTo(b, x, z);
		if (distance < best) [best, bestX, bestZ] = [distance, x, z];
	}
	return $tuple(best, bestX, bestZ);
}

/** The distance between two strips that do not cross, and the x and z of the middle of that gap. */
export function narrowestGap(a: Strip, b: Strip): LuaTuple<[number, number, number]> {
	const [fromA, ax, az] = nearestCorner(a, b);
	const [fromB, bx, bz] = nearestCorner(b, a);
	const [x, z] = fromA <= fromB ? [ax, az] : [bx, bz];
	const [otherX, otherZ] = nearestWithin(fromA <= fromB ? b : a, x, z);
	return $tuple(math.min(fromA, fromB), (x + otherX) / 2, (z + otherZ) / 2);
}

/**
 * Slides a bar of half-width `halfBar` along `ray`, and returns the distances at which it enters and leaves the
 * strip grown by `margin`. Both are infinite if it misses.
 */
export function sweep(ray: Axis, halfBar: number, strip: Strip, margin: number): Pair {
	const [halfLength, halfWidth] = [strip.halfLength + margin, strip.halfWidth + margin];
	const [cosine, sine] = [cosineBetween(strip, ray), sineBetween(strip, ray)];
	const [ahead, aside] = [math.abs(cosine), math.abs(sine)];
	if (math.abs(across(ray, strip.x, strip.z)) > halfBar + halfLength * aside + halfWidth * ahead) {
		return $tuple(math.huge, math.huge);
	}
	const [middle, depth] = [along(ray, strip.x, strip.z), halfLength * ahead + halfWidth * aside];
	let [entry, exit] = [middle - depth, middle + depth];
	if (ahead > 1e-9) {
		const [center, reach] = [-along(strip, ray.x, ray.z) / cosine, (halfLength + halfBar * aside) / ahead];
		[entry, exit] = [math.max(entry, center - reach), math.min(exit, center + reach)];
	}
	if (aside > 1e-9) {
		const [center, reach] = [-across(strip, ray.x, ray.z) / sine, (halfWidth + halfBar * ahead) / aside];
		[entry, exit] = [math.max(entry, center - reach), math.min(exit, center + reach)];
	}
	return $tuple(entry, exit);
}
