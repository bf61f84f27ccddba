//!native
//!optimize 2
import { offsetFromLine, pointToPoint, pointToSegment } from "./distance";
import { PlanPoint, readTolerance } from "./input";
import { parameterOf, PlanSegment, pointAt, PrecisePoint, readSegment } from "./segment";

/** One of B's ends, projected onto A's line. */
export interface EndOnSegment {
	/** 0 at `a1` and 1 at `a2`. */
	readonly parameter: number;
	/** Studs from `a1` toward `a2`; negative behind `a1`. */
	readonly distance: number;
	readonly onA: boolean;
}

export interface SegmentOverlap {
	/** Collinear, or the offsets of the shorter one's ends differ by at most the tolerance. */
	readonly parallel: boolean;
	/** Both ends of the shorter one are within the tolerance of the longer one's line. */
	readonly collinear: boolean;
	/** Collinear, and they share more than the tolerance or one is inside the other. */
	readonly overlapping: boolean;
	/** Collinear and end to end: they meet, but do not overlap. */
	readonly touching: boolean;
	readonly aInsideB: boolean;
	readonly bInsideA: boolean;
	/** Each is inside the other, whichever way they run. */
	readonly equal: boolean;
	readonly b1: EndOnSegment;
	readonly b2: EndOnSegment;
	/** What they share, in A's direction and at A's height, if they overlap or touch. */
	readonly shared?: { readonly from: PrecisePoint; readonly to: PrecisePoint; readonly length: number };
}

function lengthOf({ from, to }: PlanSegment): number {
	return pointToPoint(from.X, from.Z, to.X, to.Z);
}

function compare(p: PrecisePoint, q: PrecisePoint): number {
	return p.X !== q.X ? p.X - q.X : p.Z - q.Z;
}

function forward(segment: PlanSegment): PlanSegment {
	return compare(segment.from, segment.to) < 0 ? segment : { from: segment.to, to: segment.from };
}

/** The segment to measure against, chosen and directed by geometry alone: argument order cannot even affect rounding. */
function chooseBaseline(a: PlanSegment, b: PlanSegment): LuaTuple<[baseline: PlanSegment, isA: boolean]> {
	const [forwardA, forwardB] = [forward(a), forward(b)];
	let lead = lengthOf(a) - lengthOf(b);
	if (lead === 0) lead = compare(forwardA.from, forwardB.from);
	if (lead === 0) lead = compare(forwardA.to, forwardB.to);
	return $tuple(lead >= 0 ? forwardA : forwardB, lead >= 0);
}

function offsetOf(point: PrecisePoint, { from, to }: PlanSegment): number {
	return offsetFromLine(point.X, point.Z, from.X, from.Z, to.X, to.Z);
}

/**
 * How the segment A, from `a1` to `a2`, lies along B, from `b1` to `b2`. Decided by the offsets of the shorter one's
 * ends from the longer one's line, against `tolerance` in studs (default 0.001).
 *
 * @example
 * local overlap = Geometry.segmentOverlap(wall.from, wall.to, door.from, door.to, 0.1)
 * if overlap.bInsideA then print(overlap.b1.distance, overlap.b2.distance) end
 *
 * @remarks A segment shorter than the tolerance is parallel to every longer one.
 */
export function segmentOverlap(
	a1: PlanPoint,
	a2: PlanPoint,
	b1: PlanPoint,
	b2: PlanPoint,
	tolerance?: number,
): SegmentOverlap {
	const a = readSegment("segmentOverlap", "a", a1, a2);
	const b = readSegment("segmentOverlap", "b", b1, b2);
	return measureOverlap(a, b, readTolerance("segmentOverlap", tolerance));
}

function measureOverlap(a: PlanSegment, b: PlanSegment, tolerance: number): SegmentOverlap {
	const [baseline, isALonger] = chooseBaseline(a, b);
	const shorter = isALonger ? b : a;
	const fromOffset = offsetOf(shorter.from, baseline);
	const toOffset = offsetOf(shorter.to, baseline);
	const collinear = math.max(math.abs(fromOffset), math.abs(toOffset)) <= tolerance;

	const baseLength = lengthOf(baseline);
	const along = (point: PrecisePoint): number => parameterOf(point, baseline) * baseLength;
	const covers = ({ from, to }: PlanSegment, point: PrecisePoint): boolean => {
		if (!collinear) return pointToSegment(point.X, point.Z, from.X, from.Z, to.X, to.Z) <= tolerance;
		const [first, second, position] = [along(from), along(to), along(point)];
		return math.min(first, second) - position <= tolerance && position - math.max(first, second) <= tolerance;
	};
	const describeEnd = (point: PrecisePoint): EndOnSegment => {
		const parameter = parameterOf(point, a);
		return { parameter, distance: parameter * lengthOf(a), onA: covers(a, point) };
	};
	const clampToBaseline = (point: PrecisePoint): PrecisePoint => {
		const position = along(point);
		const kept = position < 0 ? baseline.from : position > baseLength ? baseline.to : point;
		return { X: kept.X, Y: pointAt(a, math.clamp(parameterOf(kept, a), 0, 1)).Y, Z: kept.Z };
	};

	const [b1, b2] = [describeEnd(b.from), describeEnd(b.to)];
	const aInsideB = collinear && covers(b, a.from) && covers(b, a.to);
	const bInsideA = collinear && b1.onA && b2.onA;
	const [first, second] = [along(shorter.from), along(shorter.to)];
	// Negative for a gap.
	const sharedLength = math.min(math.max(first, second), baseLength) - math.max(math.min(first, second), 0);
	const overlapping = aInsideB || bInsideA || (collinear && sharedLength > tolerance);
	const touching = collinear && !overlapping && sharedLength >= -tolerance;

	let piece: SegmentOverlap["shared"];
	if (overlapping || touching) {
		let [from, to] = [clampToBaseline(shorter.from), clampToBaseline(shorter.to)];
		if (parameterOf(from, a) > parameterOf(to, a)) [from, to] = [to, from];
		piece = { from, to, length: lengthOf({ from, to }) };
	}
	const parallel = collinear || math.abs(fromOffset - toOffset) <= tolerance;
	const equal = aInsideB && bInsideA;
	return { parallel, collinear, overlapping, touching, aInsideB, bInsideA, equal, b1, b2, shared: piece };
}
