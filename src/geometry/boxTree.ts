//!native
//!optimize 2
// Finds the segments near a segment or a point. Each box is turned to follow the longest segment in it:
// boxes along the world axes would all overlap around long diagonal segments, and rule nothing out.
import { Pause } from "../support/pacing";
import { sortByKey } from "../support/sorting";

const LEAF_SIZE = 10;
/** Boxes are widened by this share of the coordinates' size, far more than turning them can lose to rounding. */
const ROUNDING_SHARE = 2 ** -44;

/** What lies within `half` of `centre`, measured on the unit vector (x, z). */
interface Band {
	readonly x: number;
	readonly z: number;
	readonly centre: number;
	readonly half: number;
}

interface Box {
	/** The range of the tree's `order` that is in this box. */
	readonly first: number;
	readonly last: number;
	/** The unit vector that "along" is measured on. */
	readonly alongX: number;
	readonly alongZ: number;
	readonly centreAlong: number;
	readonly centreAcross: number;
	readonly halfAlong: number;
	readonly halfAcross: number;
	/** Where segments fan out, a box is far wider than they are at the narrow end. These two bands trim it. */
	readonly leftBand: Band;
	readonly rightBand: Band;
	readonly lower: Box | undefined;
	readonly upper: Box | undefined;
}

export interface BoxTree {
	readonly root: Box | undefined;
	/** The segments' numbers, arranged so that each box holds a range of them. */
	readonly order: readonly number[];
	readonly largestCoordinate: number;
}

/** `segments` holds ax, az, bx, bz for each segment, and these are numbered from 0. A segment may be one point. */
export function createBoxTree(segments: readonly number[], pause: Pause): BoxTree {
	const count = segments.size() / 4;
	const order = table.create<number>(count);
	const keys = table.create<number>(count, 0);
	let largestCoordinate = 0;
	for (const segment of $range(0, count - 1)) {
		pause?.();
		order[segment] = segment;
		for (const at of $range(4 * segment, 4 * segment + 3)) {
			largestCoordinate = math.max(largestCoordinate, math.abs(segments[at]));
		}
	}

	function longestDirection(first: number, last: number): LuaTuple<[number, number]> {
		let [x, z, longest] = [1, 0, 0];
		for (const position of $range(first, last)) {
			pause?.();
			const at = 4 * order[position];
			const dx = segments[at + 2] - segments[at];
			const dz = segments[at + 3] - segments[at + 1];
			const length = math.sqrt(dx * dx + dz * dz);
			if (length > longest) [x, z, longest] = [dx / length, dz / length, length];
		}
		return $tuple(x, z);
	}

	/** Measures on the axis (x, z): the centre, half the extent, and the gain from halving. Leaves sort keys behind. */
	function project(first: number, last: number, x: number, z: number): LuaTuple<[number, number, number]> {
		let [low, high, covered] = [math.huge, -math.huge, 0];
		for (const position of $range(first, last)) {
			pause?.();
			const at = 4 * order[position];
			const from = segments[at] * x + segments[at + 1] * z;
			const to = segments[at + 2] * x + segments[at + 3] * z;
			low = math.min(low, from, to);
			high = math.max(high, from, to);
			covered += math.abs(to - from);
			keys[position] = from + to;
		}
		// The halves overlap by about a segment, so there is no gain unless the box is longer than two.
		return $tuple((low + high) / 2, (high - low) / 2, high - low - (2 * covered) / (last - first + 1));
	}

	/** The band that follows the segment turned farthest to one side, 1 or -1, of the direction (alongX, alongZ). */
	function createBand(first: number, last: number, alongX: number, alongZ: number, side: number): Band {
		let steepest = 0;
		for (const position of $range(first, last)) {
			pause?.();
			const at = 4 * order[position];
			const dx = segments[at + 2] - segments[at];
			const dz = segments[at + 3] - segments[at + 1];
			const run = dx * alongX + dz * alongZ;
			if (run !== 0) steepest = math.max(steepest, (side * (dx * alongZ - dz * alongX)) / run);
		}
		const angle = math.atan2(alongX, -alongZ) - side * math.atan(steepest);
		const [x, z] = [math.cos(angle), math.sin(angle)];
		const [centre, half] = project(first, last, x, z);
		return { x, z, centre, half };
	}

	function createBox(first: number, last: number): Box {
		const [alongX, alongZ] = longestDirection(first, last);
		const leftBand = createBand(first, last, alongX, alongZ, 1);
		const rightBand = createBand(first, last, alongX, alongZ, -1);
		const [centreAcross, halfAcross, gainAcross] = project(first, last, -alongZ, alongX);
		const [centreAlong, halfAlong, gainAlong] = project(first, last, alongX, alongZ);
		let lower: Box | undefined;
		let upper: Box | undefined;
		if (last - first >= LEAF_SIZE) {
			if (gainAcross > gainAlong) project(first, last, -alongZ, alongX);
			sortByKey(order, keys, first, last, pause);
			const middle = (first + last).idiv(2);
			lower = createBox(first, middle);
			upper = createBox(middle + 1, last);
		}
		return {
			first,
			last,
			alongX,
			alongZ,
			centreAlong,
			centreAcross,
			halfAlong,
			halfAcross,
			leftBand,
			rightBand,
			lower,
			upper,
		};
	}

	return { root: count > 0 ? createBox(0, count - 1) : undefined, order, largestCoordinate };
}

function reachesBand(band: Band, ax: number, az: number, bx: number, bz: number, reach: number): boolean {
	const from = ax * band.x + az * band.z - band.centre;
	const to = bx * band.x + bz * band.z - band.centre;
	return math.min(from, to) <= band.half + reach && math.max(from, to) >= -band.half - reach;
}

function mayReach(box: Box, ax: number, az: number, bx: number, bz: number, reach: number): boolean {
	const { alongX, alongZ } = box;
	const halfX = (bx - ax) / 2;
	const halfZ = (bz - az) / 2;
	const along = (ax + halfX) * alongX + (az + halfZ) * alongZ - box.centreAlong;
	const across = (az + halfZ) * alongX - (ax + halfX) * alongZ - box.centreAcross;
	const stepAlong = halfX * alongX + halfZ * alongZ;
	const stepAcross = halfZ * alongX - halfX * alongZ;
	const halfAlong = box.halfAlong + reach;
	const halfAcross = box.halfAcross + reach;
	// A segment that misses a box is apart from it on one of the box's axes, or on its own normal.
	return (
		math.abs(along) <= halfAlong + math.abs(stepAlong) &&
		math.abs(across) <= halfAcross + math.abs(stepAcross) &&
		math.abs(along * stepAcross - across * stepAlong) <=
			halfAlong * math.abs(stepAcross) + halfAcross * math.abs(stepAlong) &&
		reachesBand(box.leftBand, ax, az, bx, bz, reach) &&
		reachesBand(box.rightBand, ax, az, bx, bz, reach)
	);
}

/** Takes a segment's number, and returns true to end the search. */
export type Visit = (segment: number) => boolean | void;

function searchBox(
	box: Box,
	order: readonly number[],
	ax: number,
	az: number,
	bx: number,
	bz: number,
	reach: number,
	visit: Visit,
): boolean {
	if (!mayReach(box, ax, az, bx, bz, reach)) return false;
	const { lower, upper } = box;
	if (lower !== undefined && upper !== undefined) {
		return (
			searchBox(lower, order, ax, az, bx, bz, reach, visit) ||
			searchBox(upper, order, ax, az, bx, bz, reach, visit)
		);
	}
	for (const position of $range(box.first, box.last)) {
		if (visit(order[position]) === true) return true;
	}
	return false;
}

/** Visits, once each, every segment within `reach` of the segment a-b, and a few that are farther away. */
export function searchBoxTree(
	tree: BoxTree,
	ax: number,
	az: number,
	bx: number,
	bz: number,
	reach: number,
	visit: Visit,
): void {
	if (tree.root === undefined) return;
	const size = math.max(tree.largestCoordinate, math.abs(ax), math.abs(az), math.abs(bx), math.abs(bz), reach);
	searchBox(tree.root, tree.order, ax, az, bx, bz, reach + ROUNDING_SHARE * size, visit);
}
