//!native
//!optimize 2
// A group's ends are rounded to float32 and lie on a fitted line. Its segments still know where they really end.
import { offsetFromLine } from "../geometry/distance";
import { Grain } from "../grouping/spans/spans";
import { Point3, Segment, WallGroup } from "../grouping/types";
import { Pause } from "../support/pacing";

export interface Ends {
	fromX: number;
	fromY: number;
	fromZ: number;
	toX: number;
	toY: number;
	toZ: number;
	/** Studs by which rounding may have moved them. */
	rounding: number;
	/** Studs by which the segments stick out sideways, as the ends of a slight curve do. */
	stray: number;
}

export function createEnds(): Ends {
	return { fromX: 0, fromY: 0, fromZ: 0, toX: 0, toY: 0, toZ: 0, rounding: 0, stray: 0 };
}

/** Studs. A segment further off its group's line than this has been moved since. */
const MOST_STRAY = 1;

/** Segments are the caller's own tables, so one may have become anything: NaN stands for that. */
function coordinatesOf(point: Point3 | undefined): LuaTuple<[number, number, number]> {
	if (typeIs(point, "table") || typeIs(point, "Vector3")) {
		const { X, Y, Z } = point as Point3;
		if (typeIs(X, "number") && typeIs(Y, "number") && typeIs(Z, "number")) return $tuple(X, Y, Z);
	}
	return $tuple(0 / 0, 0 / 0, 0 / 0);
}

function isWithin(x: number, y: number, z: number, distance: number): boolean {
	return x * x + y * y + z * z <= distance * distance;
}

/** Takes the furthest ends of segments in doubles, if the group's ends are just those, rounded. */
function undoRounding(ends: Ends, group: WallGroup<Segment>, pause: Pause): boolean {
	const { fromX, fromY, fromZ, toX, toY, toZ, rounding } = ends;
	let [dx, dy, dz] = [toX - fromX, toY - fromY, toZ - fromZ];
	if (isWithin(dx, dy, dz, 4 * rounding)) [dx, dy, dz] = coordinatesOf(group.direction);

	let [least, leastX, leastY, leastZ] = [math.huge, math.huge, 0, 0];
	let [most, mostX, mostY, mostZ] = [-math.huge, math.huge, 0, 0];
	for (const member of group.members) {
		pause?.();
		if (!typeIs(member, "table") || !typeIs(member.from, "table")) return false;
		for (const side of $range(1, 2)) {
			const [x, y, z] = coordinatesOf(side === 1 ? member.from : member.to);
			const at = (x - fromX) * dx + (y - fromY) * dy + (z - fromZ) * dz;
			if (at < least) [least, leastX, leastY, leastZ] = [at, x, y, z];
			if (at > most) [most, mostX, mostY, mostZ] = [at, x, y, z];
		}
	}
	if (!isWithin(leastX - fromX, leastY - fromY, leastZ - fromZ, rounding)) return false;
	if (!isWithin(mostX - toX, mostY - toY, mostZ - toZ, rounding)) return false;
	[ends.fromX, ends.fromY, ends.fromZ, ends.toX, ends.toY, ends.toZ] = [leastX, leastY, leastZ, mostX, mostY, mostZ];
	ends.rounding = rounding * (Grain.Double / Grain.Float32);
	return true;
}

function noteStray(ends: Ends, point: Point3): void {
	const [x, , z] = coordinatesOf(point);
	const stray = math.abs(offsetFromLine(x, z, ends.fromX, ends.fromZ, ends.toX, ends.toZ));
	if (stray > math.max(ends.stray, ends.rounding) && stray <= MOST_STRAY) ends.stray = stray;
}

export function refineEnds(ends: Ends, group: WallGroup<Segment>, pause: Pause): void {
	const { members } = group;
	if (!typeIs(members, "table") || undoRounding(ends, group, pause) || members.size() < 2) return;
	const [first, last] = [members[0], members[members.size() - 1]];
	if (!typeIs(first, "table") || !typeIs(last, "table")) return;
	for (const point of [first.from, first.to, last.from, last.to]) noteStray(ends, point);
}
