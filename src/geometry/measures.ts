//!native
//!optimize 2
import { offsetFromLine, pointToPoint, pointToSegment, segmentToSegment } from "./distance";
import { checkDirection, PlanPoint, readPlanPoint, readPoints, readRing } from "./input";
import { cross } from "./orientation";
import { signedRingArea } from "./rings";

/**
 * The cross product of two directions in plan view, the Y of `u:Cross(v)`. Positive if `v` points left of `u`.
 *
 * @example
 * local sine = Geometry.perpDot(wall.direction, other.direction)
 *
 * @remarks It grows with both lengths, so do not compare it with a tolerance in studs. Use `pointSide`.
 */
export function perpDot(u: PlanPoint, v: PlanPoint): number {
	const [ux, uz] = readPlanPoint("perpDot", "u", u);
	const [vx, vz] = readPlanPoint("perpDot", "v", v);
	return cross(0, 0, ux, uz, 0, 0, vx, vz);
}

/** Anything but an array is taken for a point, so that a forgotten `b` is reported as such. */
function isPoint(value: unknown): boolean {
	return !typeIs(value, "table") || "X" in value;
}

/**
 * The distance from `p` to the segment from `a` to `b`, or to a polyline.
 *
 * @example
 * local toWall = Geometry.distancePointLine(position, wall.from, wall.to)
 * local toPath = Geometry.distancePointLine(position, { a, b, c })
 *
 * @remarks Past an end, this is the distance to that end. `distancePointLinePerpendicular` extends the line.
 */
export function distancePointLine(p: PlanPoint, a: PlanPoint, b: PlanPoint): number;
export function distancePointLine(p: PlanPoint, line: readonly PlanPoint[]): number;
export function distancePointLine(p: PlanPoint, aOrLine: PlanPoint | readonly PlanPoint[], b?: PlanPoint): number {
	const [x, z] = readPlanPoint("distancePointLine", "p", p);
	if (b !== undefined || isPoint(aOrLine)) {
		const [ax, az] = readPlanPoint("distancePointLine", "a", aOrLine);
		const [bx, bz] = readPlanPoint("distancePointLine", "b", b);
		return pointToSegment(x, z, ax, az, bx, bz);
	}
	const line = readPoints("distancePointLine", "line", aOrLine, 1);
	let nearest = pointToPoint(x, z, line[0], line[1]);
	for (const at of $range(0, line.size() - 4, 2)) {
		nearest = math.min(nearest, pointToSegment(x, z, line[at], line[at + 1], line[at + 2], line[at + 3]));
	}
	return nearest;
}

/**
 * The distance from `p` to the endless line through `a` and `b`.
 *
 * @example
 * local offset = Geometry.distancePointLinePerpendicular(position, wall.from, wall.to)
 *
 * @remarks Never negative; `pointSide` gives the side. `a` and `b` must differ.
 */
export function distancePointLinePerpendicular(p: PlanPoint, a: PlanPoint, b: PlanPoint): number {
	const caller = "distancePointLinePerpendicular";
	const [x, z] = readPlanPoint(caller, "p", p);
	const [ax, az] = readPlanPoint(caller, "a", a);
	const [bx, bz] = readPlanPoint(caller, "b", b);
	checkDirection(caller, "a to b", ax, az, bx, bz);
	return math.abs(offsetFromLine(x, z, ax, az, bx, bz));
}

/**
 * The distance between the segment from `a` to `b` and the one from `c` to `d`.
 *
 * @example
 * local gap = Geometry.distanceLineLine(wall.from, wall.to, other.from, other.to)
 *
 * @remarks Y is ignored, so walls that cross on different floors are 0 apart.
 */
export function distanceLineLine(a: PlanPoint, b: PlanPoint, c: PlanPoint, d: PlanPoint): number {
	const [ax, az] = readPlanPoint("distanceLineLine", "a", a);
	const [bx, bz] = readPlanPoint("distanceLineLine", "b", b);
	const [cx, cz] = readPlanPoint("distanceLineLine", "c", c);
	const [dx, dz] = readPlanPoint("distanceLineLine", "d", d);
	return segmentToSegment(ax, az, bx, bz, cx, cz, dx, dz);
}

/**
 * The length of a polyline, or 0 if it has under two points.
 *
 * @example
 * local perimeter = Geometry.length({ a, b, c, a })
 *
 * @remarks Y is ignored, so a ramp counts for its run only.
 */
export function length(line: readonly PlanPoint[]): number {
	const points = readPoints("length", "line", line);
	let total = 0;
	for (const at of $range(0, points.size() - 4, 2)) {
		total += pointToPoint(points[at], points[at + 1], points[at + 2], points[at + 3]);
	}
	return total;
}

/**
 * A ring's area, as accurate far from the origin as near it. 0 if the ring is flat.
 *
 * @example
 * local area = math.abs(Geometry.signedArea({ a, b, c, d, a }))
 *
 * @remarks As in JTS, it is positive for a clockwise ring.
 */
export function signedArea(ring: readonly PlanPoint[]): number {
	return signedRingArea(readRing("signedArea", "ring", ring));
}
