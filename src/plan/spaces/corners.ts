//!native
//!optimize 2
// Keeps the real corners of a ring of points.
import { Point } from "../../geometry/strip";
import { Pause } from "../../support/pacing";

/** Points closer than this share of the tolerance are one. */
const SAME_POINT = 0.01;

/** The least height of the triangle: about 0 for points in line, for a repeated point, and for the tip of a spike. */
function bendOf(from: Point, { x, z }: Point, to: Point): number {
	const [ax, az, bx, bz] = [x - from.x, z - from.z, to.x - x, to.z - z];
	const longest = math.max(ax * ax + az * az, bx * bx + bz * bz, (ax + bx) ** 2 + (az + bz) ** 2);
	return longest > 0 ? math.abs(ax * bz - az * bx) / math.sqrt(longest) : 0;
}

function hasOnlyCorners(ring: readonly Point[], tolerance: number, pause: Pause): boolean {
	let [before, point] = [ring[ring.size() - 2], ring[ring.size() - 1]];
	for (const after of ring) {
		pause?.();
		if (bendOf(before, point, after) <= tolerance) return false;
		[before, point] = [point, after];
	}
	return true;
}

/** A stub without thickness is undone from its tip, however it branches. */
function dropFlat<T extends Point>(ring: readonly T[], finest: number, pause: Pause): T[] {
	const kept = new Array<T>();
	let [first, last] = [0, -1];
	for (const point of ring) {
		pause?.();
		while (last > 0 && bendOf(kept[last - 1], kept[last], point) <= finest) last--;
		last++;
		kept[last] = point;
	}
	while (last - first >= 2) {
		if (bendOf(kept[last - 1], kept[last], kept[first]) <= finest) last--;
		else if (bendOf(kept[last], kept[first], kept[first + 1]) <= finest) first++;
		else break;
	}
	return kept.move(first, last, 0, []);
}

function dropStraight<T extends Point>(ring: T[], tolerance: number, pause: Pause): T[] {
	const count = ring.size();
	// The sharpest point is surely a corner.
	let [first, sharpest] = [0, 0];
	for (const index of $range(0, count - 1)) {
		pause?.();
		const bend = bendOf(ring[(index - 1) % count], ring[index], ring[(index + 1) % count]);
		if (bend > sharpest * 1.001) [first, sharpest] = [index, bend];
	}

	const corners = [ring[first]];
	let kept = first;
	for (const index of $range(first + 1, first + count - 1)) {
		pause?.();
		const [from, point, to] = [ring[kept % count], ring[index % count], ring[(index + 1) % count]];
		// The middle of what was dropped shows a curve that is too gentle to show at any one point.
		const middle = ring[(kept + index + 1).idiv(2) % count];
		const turnsBack = (point.x - from.x) * (to.x - point.x) + (point.z - from.z) * (to.z - point.z) < 0;
		const isTip = turnsBack && math.abs(to.x - point.x) + math.abs(to.z - point.z) > 2 * tolerance;
		if (!isTip && math.max(bendOf(from, point, to), bendOf(from, middle, to)) <= tolerance) continue;
		corners.push(point);
		kept = index;
	}
	return corners.size() < 3 ? ring : corners;
}

/** Drops the points that lie within `tolerance` of a straight side. Fewer than three are left of a ring without area. */
export function keepCorners<T extends Point>(ring: T[], tolerance: number, pause: Pause): T[] {
	if (ring.size() < 3 || hasOnlyCorners(ring, tolerance, pause)) return ring;
	const bends = dropFlat(ring, SAME_POINT * tolerance, pause);
	return bends.size() <= 3 || hasOnlyCorners(bends, tolerance, pause) ? bends : dropStraight(bends, tolerance, pause);
}

/** Positive if the points from `first` on run counter-clockwise, as seen from above. */
export function areaOf(ring: readonly Point[], first = 0): number {
	if (ring.size() - first < 3) return 0;
	const { x, z } = ring[first];
	let [twice, lastX, lastZ] = [0, 0, 0];
	for (const index of $range(first + 1, ring.size() - 1)) {
		const [ownX, ownZ] = [ring[index].x - x, ring[index].z - z];
		twice += ownX * lastZ - lastX * ownZ;
		[lastX, lastZ] = [ownX, ownZ];
	}
	return twice / 2;
}
