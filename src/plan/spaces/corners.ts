//!native
//!optimize 2
// Keeps the real corners of a ring of points.
import { Pause } from "../../support/pacing";

/** A point is known by its number in these lists, and a ring is a list of such numbers. */
export interface Points {
	readonly x: number[];
	readonly z: number[];
}

/** Points closer than this share of the tolerance are one. */
const SAME_POINT = 0.01;

/** The least height of the triangle: about 0 for points in line, for a repeated point, and for the tip of a spike. */
function bendOf(x: number[], z: number[], from: number, point: number, to: number): number {
	const [ax, az, bx, bz] = [x[point] - x[from], z[point] - z[from], x[to] - x[point], z[to] - z[point]];
	const longest = math.max(ax * ax + az * az, bx * bx + bz * bz, (ax + bx) ** 2 + (az + bz) ** 2);
	return longest > 0 ? math.abs(ax * bz - az * bx) / math.sqrt(longest) : 0;
}

/** A quick test that errs toward false. */
function hasOnlyCorners({ x, z }: Points, ring: readonly number[], tolerance: number, pause: Pause): boolean {
	const [before, last] = [ring[ring.size() - 2], ring[ring.size() - 1]];
	let [atX, atZ, inX, inZ] = [x[last], z[last], x[last] - x[before], z[last] - z[before]];
	for (const point of ring) {
		pause?.();
		const [outX, outZ] = [x[point] - atX, z[point] - atZ];
		if ((inX * outZ - inZ * outX) ** 2 <= 2 * tolerance ** 2 * (inX * inX + inZ * inZ + outX * outX + outZ * outZ))
			return false;
		[atX, atZ, inX, inZ] = [atX + outX, atZ + outZ, outX, outZ];
	}
	return true;
}

/** A stub without thickness is undone from its tip, however it branches. */
function dropFlat({ x, z }: Points, ring: readonly number[], finest: number, pause: Pause): number[] {
	const kept = new Array<number>();
	let [first, last] = [0, -1];
	for (const point of ring) {
		pause?.();
		while (last > 0 && bendOf(x, z, kept[last - 1], kept[last], point) <= finest) last--;
		last++;
		kept[last] = point;
	}
	while (last - first >= 2) {
		if (bendOf(x, z, kept[last - 1], kept[last], kept[first]) <= finest) last--;
		else if (bendOf(x, z, kept[last], kept[first], kept[first + 1]) <= finest) first++;
		else break;
	}
	return kept.move(first, last, 0, []);
}

function dropStraight({ x, z }: Points, ring: number[], tolerance: number, pause: Pause): number[] {
	const count = ring.size();
	// The sharpest point is surely a corner.
	let [first, sharpest] = [0, 0];
	for (const index of $range(0, count - 1)) {
		pause?.();
		const bend = bendOf(x, z, ring[(index - 1) % count], ring[index], ring[(index + 1) % count]);
		if (bend > sharpest * 1.001) [first, sharpest] = [index, bend];
	}

	const corners = [ring[first]];
	let kept = first;
	for (const index of $range(first + 1, first + count - 1)) {
		pause?.();
		const [from, point, to] = [ring[kept % count], ring[index % count], ring[(index + 1) % count]];
		// The middle of what was dropped shows a curve that is too gentle to show at any one point.
		const middle = ring[(kept + index + 1).idiv(2) % count];
		const turnsBack = (x[point] - x[from]) * (x[to] - x[point]) + (z[point] - z[from]) * (z[to] - z[point]) < 0;
		const isTip = turnsBack && math.abs(x[to] - x[point]) + math.abs(z[to] - z[point]) > 2 * tolerance;
		if (!isTip && math.max(bendOf(x, z, from, point, to), bendOf(x, z, from, middle, to)) <= tolerance) continue;
		corners.push(point);
		kept = index;
	}
	return corners.size() < 3 ? ring : corners;
}

/** Drops the points that lie within `tolerance` of a straight side. Fewer than three are left of a ring without area. */
export function keepCorners(points: Points, ring: number[], tolerance: number, pause: Pause): number[] {
	if (ring.size() < 3 || hasOnlyCorners(points, ring, tolerance, pause)) return ring;
	const bends = dropFlat(points, ring, SAME_POINT * tolerance, pause);
	return bends.size() <= 3 || hasOnlyCorners(points, bends, tolerance, pause)
		? bends
		: dropStraight(points, bends, tolerance, pause);
}

/** Where a short side runs backward, the sides before and after it cross. That crossing is added as the real corner. */
export function untangle({ x, z }: Points, ring: number[], pause: Pause): void {
	let count = ring.size();
	for (const index of $range(count - 1, 0, -1)) {
		pause?.();
		if (count < 4) return;
		const [b, c] = [ring[index], ring[(index + 1) % count]];
		const [a, d] = [ring[(index - 1) % count], ring[(index + 2) % count]];
		const [fromX, fromZ, toX, toZ] = [x[b], z[b], x[c], z[c]];
		const [inX, inZ, outX, outZ] = [fromX - x[a], fromZ - z[a], x[d] - toX, z[d] - toZ];
		const [gapX, gapZ, cross] = [toX - fromX, toZ - fromZ, inX * outZ - inZ * outX];
		const [back, ahead] = [(gapZ * outX - gapX * outZ) / cross, (gapX * inZ - gapZ * inX) / cross];
		if (!(back + ahead < 1 && math.min(back, ahead) > 0)) continue;
		z.push(fromZ - back * inZ);
		ring[index] = x.push(fromX - back * inX) - 1;
		ring.remove((index + 1) % count);
		count--;
	}
}

/** Positive if the ring runs counter-clockwise, as seen from above. */
export function areaOf({ x, z }: Points, ring: readonly number[], pause?: Pause): number {
	// Measured from the first point, so that far from the origin no digits are lost.
	const [originX, originZ] = [x[ring[0] ?? 0], z[ring[0] ?? 0]];
	let [twice, lastX, lastZ] = [0, 0, 0];
	for (const point of ring) {
		pause?.();
		const [ownX, ownZ] = [x[point] - originX, z[point] - originZ];
		twice += ownX * lastZ - lastX * ownZ;
		[lastX, lastZ] = [ownX, ownZ];
	}
	return twice / 2;
}
