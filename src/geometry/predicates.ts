//!native
//!optimize 2
import { offsetFromLine } from "./distance";
import { checkDirection, PlanPoint, readPlanPoint, readPoints, readRing, readTolerance } from "./input";
import { Location } from "./location";
import { isOnSegment, orientation } from "./orientation";
import { locateInRing, signedRingArea } from "./rings";

function readOrientation(caller: string, p1: PlanPoint, p2: PlanPoint, q: PlanPoint): number {
	const [ax, az] = readPlanPoint(caller, "p1", p1);
	const [bx, bz] = readPlanPoint(caller, "p2", p2);
	const [qx, qz] = readPlanPoint(caller, "q", q);
	return orientation(ax, az, bx, bz, qx, qz);
}

/**
 * 1 if `q` is left of the line from `p1` to `p2` as seen from above, -1 if it is right, 0 if it is on it.
 * Exact for coordinates that are 0, or from 1e-140 to 1e150 in size.
 *
 * @example
 * local turnsLeft = Geometry.orientationIndex(a, b, c) == Geometry.LEFT
 *
 * @remarks A computed point is seldom exactly on a line. `pointSide` allows for that.
 */
export function orientationIndex(p1: PlanPoint, p2: PlanPoint, q: PlanPoint): number {
	return readOrientation("orientationIndex", p1, p2, q);
}

/**
 * JTS's other name for `orientationIndex`.
 *
 * @example
 * local isClockwise = Geometry.computeOrientation(a, b, c) == Geometry.CLOCKWISE
 *
 * @remarks If `p1` and `p2` are one point, every `q` is collinear.
 */
export function computeOrientation(p1: PlanPoint, p2: PlanPoint, q: PlanPoint): number {
	return readOrientation("computeOrientation", p1, p2, q);
}

/**
 * Like `orientationIndex`, but 0 for a point within `tolerance` studs (default 0.001) of the line.
 *
 * @example
 * local side = Geometry.pointSide(wall.from, wall.to, position, wall.thickness / 2)
 *
 * @remarks The line runs on past `p1` and `p2`, which must differ.
 */
export function pointSide(p1: PlanPoint, p2: PlanPoint, q: PlanPoint, tolerance?: number): number {
	const [ax, az] = readPlanPoint("pointSide", "p1", p1);
	const [bx, bz] = readPlanPoint("pointSide", "p2", p2);
	const [qx, qz] = readPlanPoint("pointSide", "q", q);
	checkDirection("pointSide", "p1 to p2", ax, az, bx, bz);
	const offset = offsetFromLine(qx, qz, ax, az, bx, bz);
	return math.abs(offset) <= readTolerance("pointSide", tolerance) ? 0 : math.sign(offset);
}

/**
 * Whether `p` is exactly on the polyline, ends included.
 *
 * @example
 * local isOnPath = Geometry.isOnLine(position, { a, b, c })
 *
 * @remarks There is no tolerance. For one, compare `distancePointLine` with it.
 */
export function isOnLine(p: PlanPoint, line: readonly PlanPoint[]): boolean {
	const [x, z] = readPlanPoint("isOnLine", "p", p);
	const points = readPoints("isOnLine", "line", line);
	for (const at of $range(0, points.size() - 2, 2)) {
		const previous = math.max(0, at - 2);
		if (isOnSegment(x, z, points[previous], points[previous + 1], points[at], points[at + 1])) return true;
	}
	return false;
}

/**
 * `Location.INTERIOR`, `BOUNDARY` or `EXTERIOR`. Exact, in either winding.
 *
 * @example
 * local isInside = Geometry.locatePointInRing(position, { a, b, c, a }) == Location.INTERIOR
 *
 * @remarks The ring must end with its first point.
 */
export function locatePointInRing(p: PlanPoint, ring: readonly PlanPoint[]): Location {
	const [x, z] = readPlanPoint("locatePointInRing", "p", p);
	return locateInRing(x, z, readRing("locatePointInRing", "ring", ring));
}

/**
 * Whether `p` is inside the ring or on it.
 *
 * @example
 * local isInRoom = Geometry.isPointInRing(position, { a, b, c, d, a })
 *
 * @remarks A point on the wall between two rooms is in both.
 */
export function isPointInRing(p: PlanPoint, ring: readonly PlanPoint[]): boolean {
	const [x, z] = readPlanPoint("isPointInRing", "p", p);
	return locateInRing(x, z, readRing("isPointInRing", "ring", ring)) !== Location.EXTERIOR;
}

/**
 * Whether a ring of four or more points runs counter-clockwise as seen from above. Points may repeat.
 *
 * @example
 * local isCounterClockwise = Geometry.isCCW({ a, b, c, a })
 *
 * @remarks A flat ring gives false. In one that crosses itself, the larger area decides.
 */
export function isCCW(ring: readonly PlanPoint[]): boolean {
	return signedRingArea(readRing("isCCW", "ring", ring, 4)) < 0;
}
