//!native
//!optimize 2
// Finds the sets of points that lie on a common line.
//
// Points take turns as the pivot, outermost first, so a line is met at one of its ends. From the pivot, the line to
// each remaining point is tried, farthest first, unless the two already share a line.
import { Pause } from "../support/pacing";
import { sortBy } from "../support/sorting";
import { mixCoordinates } from "./runs/geometricOrder";

export interface Site<T> {
	readonly item: T;
	readonly x: number;
	readonly y: number;
	readonly z: number;
	readonly tolerance: number;
}

/** The remaining points as seen from the pivot, by their place in the list of sites. */
interface View {
	readonly distances: number[];
	readonly dx: number[];
	readonly dy: number[];
	readonly dz: number[];
	/** The points that are far enough from the pivot to give a direction, and those that are not. */
	readonly apart: number[];
	readonly coincident: number[];
}

/** One bit for each pair of sites: whether the two are on a line that has been found. */
class SharedLines {
	private readonly bits: buffer;
	private readonly rowBytes: number;

	constructor(count: number) {
		this.rowBytes = 4 * math.ceil(count / 32);
		this.bits = buffer.create(count * this.rowBytes);
	}

	has(a: number, b: number): boolean {
		return bit32.extract(buffer.readu32(this.bits, a * this.rowBytes + 4 * b.idiv(32)), b % 32) === 1;
	}

	add(members: number[], pause: Pause): void {
		const { bits, rowBytes } = this;
		const words = new Map<number, number>();
		for (const member of members) {
			const offset = 4 * member.idiv(32);
			words.set(offset, bit32.replace(words.get(offset) ?? 0, 1, member % 32));
		}
		for (const member of members) {
			pause?.();
			for (const [offset, word] of words) {
				const at = member * rowBytes + offset;
				buffer.writeu32(bits, at, bit32.bor(buffer.readu32(bits, at), word));
			}
		}
	}
}

function sortOutermostFirst<T>(sites: Site<T>[], pause: Pause): void {
	const count = sites.size();
	// Sorted by position first, so that rounding and ties do not depend on the input order.
	sortBy(sites, ({ x, y, z }) => mixCoordinates(x, y, z), pause);
	let [meanX, meanY, meanZ] = [0, 0, 0];
	for (const { x, y, z } of sites) {
		[meanX, meanY, meanZ] = [meanX + x / count, meanY + y / count, meanZ + z / count];
	}
	sortBy(sites, ({ x, y, z }) => -((x - meanX) ** 2 + (y - meanY) ** 2 + (z - meanZ) ** 2), pause);
}

function lookFrom<T>(sites: Site<T>[], pivot: number, view: View, pause: Pause): void {
	const { distances, dx, dy, dz, apart, coincident } = view;
	const origin = sites[pivot];
	apart.clear();
	coincident.clear();
	for (const index of $range(pivot + 1, sites.size() - 1)) {
		pause?.();
		const site = sites[index];
		const [x, y, z] = [site.x - origin.x, site.y - origin.y, site.z - origin.z];
		const distance = math.sqrt(x * x + y * y + z * z);
		if (distance <= site.tolerance) {
			coincident.push(index);
			continue;
		}
		apart.push(index);
		distances[index] = distance;
		dx[index] = x / distance;
		dy[index] = y / distance;
		dz[index] = z / distance;
	}
}

/** The component of the directions that tells them apart best. */
function widestComponent({ dx, dy, dz, apart }: View): LuaTuple<[number[], number, number]> {
	let [widest, widestLow, widestHigh, widestSpread] = [dx, 0, 0, -1];
	for (const component of [dx, dy, dz]) {
		let [low, high, sum, squares] = [1, -1, 0, 0];
		for (const index of apart) {
			const value = component[index];
			[low, high, sum, squares] = [
				math.min(low, value),
				math.max(high, value),
				sum + value,
				squares + value ** 2,
			];
		}
		const spread = math.abs(squares - (sum * sum) / apart.size());
		if (spread > widestSpread) [widest, widestLow, widestHigh, widestSpread] = [component, low, high, spread];
	}
	return $tuple(widest, widestLow, widestHigh);
}

/** Returns a function that lists the few points that may lie on the line from the pivot to a given point. */
function bucketByDirection<T>(sites: Site<T>[], view: View, pause: Pause): (target: number) => number[] {
	const { distances, apart } = view;
	const [component, low, high] = widestComponent(view);
	// A line passes close to a point if their directions differ by less than this. The factor is √2, for a right angle.
	const leeway = (index: number): number => (1.42 * sites[index].tolerance) / distances[index];
	let totalLeeway = 0;
	for (const index of apart) totalLeeway += leeway(index);
	const width = math.max(totalLeeway * 2, high - low) / apart.size();
	const bucketOf = (value: number): number => math.floor((math.clamp(value, low, high) - low) / width);

	const buckets = new Array<number[]>();
	for (const _ of $range(0, bucketOf(high))) buckets.push([]);
	for (const index of apart) {
		pause?.();
		const [value, margin] = [component[index], leeway(index)];
		for (const bucket of $range(bucketOf(value - margin), bucketOf(value + margin))) buckets[bucket].push(index);
	}
	return (target) => buckets[bucketOf(component[target])];
}

/** Visits each line with at least `minCount` sites, as those sites in order along it. Reorders `sites`. */
export function forEachLine<T>(
	sites: Site<T>[],
	minCount: number,
	pause: Pause,
	visit: (members: Site<T>[]) => void,
): void {
	sortOutermostFirst(sites, pause);
	const shared = new SharedLines(sites.size());
	const zeros = (): number[] => table.create(sites.size(), 0);
	const view: View = { distances: zeros(), dx: zeros(), dy: zeros(), dz: zeros(), apart: [], coincident: [] };
	const { distances, dx, dy, dz } = view;
	const members = new Array<number>();

	function gatherLine(pivot: number, target: number, candidates: number[]): void {
		const [x, y, z] = [dx[target], dy[target], dz[target]];
		members.clear();
		members.push(pivot);
		for (const index of view.coincident) members.push(index);
		for (const index of candidates) {
			const [ux, uy, uz] = [dx[index], dy[index], dz[index]];
			const sineSquared = (uy * z - uz * y) ** 2 + (uz * x - ux * z) ** 2 + (ux * y - uy * x) ** 2;
			const isNear = sineSquared * distances[index] ** 2 <= sites[index].tolerance ** 2;
			if (isNear && distances[index] <= distances[target]) members.push(index);
		}
		if (members.size() < minCount) return;

		shared.add(members, pause);
		const line = members.map((index) => sites[index]);
		visit(sortBy(line, (site) => site.x * x + site.y * y + site.z * z, pause));
	}

	for (const pivot of $range(0, sites.size() - minCount)) {
		lookFrom(sites, pivot, view, pause);
		const targets = view.apart.filter((index) => !shared.has(pivot, index));
		if (targets.isEmpty()) continue;
		sortBy(targets, (index) => -distances[index], pause);
		const candidatesFor = bucketByDirection(sites, view, pause);
		for (const target of targets) {
			pause?.();
			if (!shared.has(pivot, target)) gatherLine(pivot, target, candidatesFor(target));
		}
	}
}
