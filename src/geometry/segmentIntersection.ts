//!native
//!optimize 2
import { checkValue, oneOf } from "../support/arguments";
import { pointToPoint } from "./distance";
import { PlanPoint } from "./input";
import { cross } from "./orientation";
import { PlanSegment, pointAt, PrecisePoint, readSegment } from "./segment";

/** Whose height the point takes where two segments cross in plan view. */
export type HeightRule = "a" | "b" | "mean" | "min" | "max";

export interface SegmentIntersection {
	/** Where the two lines meet, which may be past the segments' ends. */
	readonly point: PrecisePoint;
	/** 0 at the segment's first point and 1 at its second. */
	readonly parameterA: number;
	readonly parameterB: number;
	/** Exact. The ends count. */
	readonly onA: boolean;
	readonly onB: boolean;
}

const HEIGHT_RULE = oneOf(["a", "b", "mean", "min", "max"]);
const HEIGHTS: Record<HeightRule, (onA: number, onB: number) => number> = {
	a: (onA) => onA,
	b: (_, onB) => onB,
	mean: (onA, onB) => (onA + onB) / 2,
	min: (onA, onB) => math.min(onA, onB),
	max: (onA, onB) => math.max(onA, onB),
};

function crossOf({ from, to }: PlanSegment, start: PrecisePoint, finish: PrecisePoint): number {
	return cross(from.X, from.Z, to.X, to.Z, start.X, start.Z, finish.X, finish.Z);
}

/** The parameter at which `segment` meets the line of `other`, and whether that is on the segment. */
function meetLine(segment: PlanSegment, other: PlanSegment): LuaTuple<[number, boolean]> {
	const fromSide = crossOf(other, other.from, segment.from);
	const toSide = crossOf(other, other.from, segment.to);
	if (fromSide === 0) return $tuple(0, true);
	// With the ends on opposite sides nothing cancels, and the parameter cannot leave 0 to 1.
	if (math.sign(fromSide) !== math.sign(toSide)) return $tuple(fromSide / (fromSide - toSide), true);
	return $tuple(fromSide / crossOf(other, segment.to, segment.from), false);
}

/** How far a point is from the segment's nearer end, which its rounding error grows with. */
function leverOf({ from, to }: PlanSegment, parameter: number): number {
	return math.min(math.abs(parameter), math.abs(1 - parameter)) * pointToPoint(from.X, from.Z, to.X, to.Z);
}

/**
 * Where the line through `a1` and `a2` meets the one through `b1` and `b2`, or nil if they are parallel.
 * The point's Y is that of segment "a" (the default) or "b" there, or their "mean", "min" or "max".
 *
 * @example
 * local hit = Geometry.segmentIntersection(wall.from, wall.to, other.from, other.to, "max")
 * if hit and hit.onA and hit.onB then print(hit.point.X, hit.point.Z) end
 *
 * @remarks Lines that are parallel but for rounding do meet, somewhere. `segmentOverlap` has a tolerance for that.
 */
export function segmentIntersection(
	a1: PlanPoint,
	a2: PlanPoint,
	b1: PlanPoint,
	b2: PlanPoint,
	height: HeightRule = "a",
): SegmentIntersection | undefined {
	const a = readSegment("segmentIntersection", "a", a1, a2);
	const b = readSegment("segmentIntersection", "b", b1, b2);
	checkValue("segmentIntersection", "height", height, HEIGHT_RULE);
	if (crossOf(a, b.from, b.to) === 0) return undefined;

	const [parameterA, onA] = meetLine(a, b);
	const [parameterB, onB] = meetLine(b, a);
	const [pointA, pointB] = [pointAt(a, parameterA), pointAt(b, parameterB)];
	const surer = leverOf(a, parameterA) <= leverOf(b, parameterB) ? pointA : pointB;
	// A segment along an axis gives the other coordinate without any rounding.
	const point = {
		X: (a.from.X === a.to.X ? pointA : b.from.X === b.to.X ? pointB : surer).X,
		Y: HEIGHTS[height](pointA.Y, pointB.Y),
		Z: (a.from.Z === a.to.Z ? pointA : b.from.Z === b.to.Z ? pointB : surer).Z,
	};
	return { point, parameterA, parameterB, onA, onB };
}
