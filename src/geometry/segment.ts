//!native
//!optimize 2
import { fractionAlong } from "./distance";
import { checkDirection, PlanPoint, readPlanPoint } from "./input";

/** A point in doubles, which a Vector3 would round. */
export interface PrecisePoint {
	readonly X: number;
	readonly Y: number;
	readonly Z: number;
}

/** A segment with a length in plan view. */
export interface PlanSegment {
	readonly from: PrecisePoint;
	readonly to: PrecisePoint;
}

/** Reads the arguments `a1` and `a2`, or `b1` and `b2`. */
export function readSegment(caller: string, name: "a" | "b", from: PlanPoint, to: PlanPoint): PlanSegment {
	const [fromX, fromZ, fromY] = readPlanPoint(caller, name === "a" ? "a1" : "b1", from);
	const [toX, toZ, toY] = readPlanPoint(caller, name === "a" ? "a2" : "b2", to);
	checkDirection(caller, name === "a" ? "a1 to a2" : "b1 to b2", fromX, fromZ, toX, toZ);
	return { from: { X: fromX, Y: fromY, Z: fromZ }, to: { X: toX, Y: toY, Z: toZ } };
}

/** Where the point falls along the segment's line: 0 at `from` and 1 at `to`. */
export function parameterOf(point: PrecisePoint, { from, to }: PlanSegment): number {
	return fractionAlong(point.X, point.Z, from.X, from.Z, to.X, to.Z);
}

/** Measured from the nearer end, so that parameters 0 and 1 give the ends exactly. */
export function pointAt({ from, to }: PlanSegment, parameter: number): PrecisePoint {
	const start = parameter <= 0.5 ? from : to;
	const share = parameter <= 0.5 ? parameter : parameter - 1;
	return {
		X: start.X + share * (to.X - from.X),
		Y: start.Y + share * (to.Y - from.Y),
		Z: start.Z + share * (to.Z - from.Z),
	};
}
