//!native
//!optimize 2
// Slices a set of targets along the family, by height or by angle, and gives each slice the seekers that reach it.
import { anchorToAnchor, Field, offsetFrom, Span } from "../spans/spans";
import { Work } from "../work";
import { Direction, Family } from "./family";
import type { Seek } from "./seeking";

const read = buffer.readf64;

const MOST_SLICES = 32;
/** A scale's fit is the targets' spread on it, over a seeker's range. Below this, slicing would part nothing. */
const LEAST_FIT = 0.005;

/** What holds for every pair in a range of spans, with a little to spare against rounding. */
export interface Limits {
	readonly tolerance: number;
	readonly maxAngle: number;
	/** The farthest that any span's middle lies from its anchor. */
	readonly longestShift: number;
	/** How far apart the ends of two spans that join can be, with the overhang. */
	readonly gap: number;
}

export function measureLimits({ data, order, pause, settings, spans }: Work, first: number, last: number): Limits {
	let [tolerance, longestShift] = [0, 0];
	for (const position of $range(first, last)) {
		pause?.();
		tolerance = math.max(tolerance, read(data, order[position] + Field.Tolerance));
		longestShift = math.max(longestShift, math.abs(read(data, order[position] + Field.Shift)));
	}
	const maxAngle = 1.01 * settings.maxAngle + 1e-7;
	return { tolerance: 1.01 * tolerance, maxAngle, longestShift, gap: settings.maxGap + spans.overhang };
}

/** How far from a span's middle the anchor of a shorter one that joins it can lie. */
export function reachOf({ longestShift, gap }: Limits, half: number): number {
	return 2 * half + math.min(half, longestShift) + gap;
}

function dot(data: buffer, at: number, { x, y, z }: Direction): number {
	return x * read(data, at + Field.X) + y * read(data, at + Field.Y) + z * read(data, at + Field.Z);
}

function angleFrom(data: buffer, pivot: Span): (span: Span) => number {
	const axis = { x: read(data, pivot + Field.DX), y: read(data, pivot + Field.DY), z: read(data, pivot + Field.DZ) };
	return (span) => math.acos(math.min(1, math.abs(dot(data, span + Field.DX, axis))));
}

/** Leaves out the seekers that plainly miss all the targets, as they may if those are all but copies. */
export function keepWithinReach({ data, pause }: Work, limits: Limits, seekers: Span[], targets: Span[]): Span[] {
	const [pivot, angleOf] = [targets[0], angleFrom(data, targets[0])];
	let [radius, turn] = [0, 0];
	for (const target of targets) {
		pause?.();
		const [x, y, z] = anchorToAnchor(data, pivot, target);
		[radius, turn] = [math.max(radius, math.sqrt(x * x + y * y + z * z)), math.max(turn, angleOf(target))];
	}
	return seekers.filter((seeker) => {
		pause?.();
		const [x, y, z] = anchorToAnchor(data, pivot, seeker);
		return (
			offsetFrom(data, seeker, x, y, z) <= radius + limits.tolerance && angleOf(seeker) <= turn + limits.maxAngle
		);
	});
}

/** A way to slice. */
interface Scale {
	readonly valueOf: (target: Span) => number;
	/** The middle and the radius of the values that a seeker's targets can have. */
	readonly rangeOf: (seeker: Span) => LuaTuple<[number, number]>;
}

function listScales({ data }: Work, limits: Limits, { along, up }: Family, pivot: Span): Scale[] {
	const byAnchor = (axis: Direction): Scale => ({
		valueOf: (target) => dot(data, target + Field.X, axis),
		rangeOf: (seeker) => {
			const cosine = dot(data, seeker + Field.DX, axis);
			const radius = math.abs(cosine) * reachOf(limits, read(data, seeker + Field.Half)) + limits.tolerance;
			return $tuple(dot(data, seeker + Field.X, axis) + cosine * read(data, seeker + Field.Shift), radius);
		},
	});
	const angleOf = angleFrom(data, pivot);
	const byAngle: Scale = { valueOf: angleOf, rangeOf: (seeker) => $tuple(angleOf(seeker), limits.maxAngle) };
	return [byAnchor(along), byAnchor(up), byAngle];
}

/** Returns false, having visited nothing, if the targets are too much alike to be sliced. */
export function forEachSlice(
	work: Work,
	limits: Limits,
	family: Family,
	seekers: Span[],
	targets: Span[],
	visit: Seek,
): boolean {
	const { data, pause } = work;
	const scales = listScales(work, limits, family, targets[0]);
	// Take the scale on which the most ranges like the first seeker's fit side by side.
	let [best, bestFit, lowest, spread] = [scales[0], 0, 0, 0];
	for (const scale of scales) {
		let [low, high] = [math.huge, -math.huge];
		for (const target of targets) {
			pause?.();
			const value = scale.valueOf(target);
			[low, high] = [math.min(low, value), math.max(high, value)];
		}
		let [, radius] = scale.rangeOf(seekers[0]);
		// A shorter slice also narrows the window of a seeker that leans across the family.
		if (scale === scales[0])
			radius = math.min(radius, limits.tolerance / math.abs(dot(data, seekers[0] + Field.DX, family.side)));
		const fit = (high - low) / (2 * radius);
		if (fit > bestFit) [best, bestFit, lowest, spread] = [scale, fit, low, high - low];
	}
	if (bestFit < LEAST_FIT) return false;

	const count = math.clamp(math.floor(bestFit / 2), 2, MOST_SLICES);
	const slices = table.create(count, 0).map(() => ({ seekers: new Array<Span>(), targets: new Array<Span>() }));
	const sliceAt = (value: number): number =>
		math.clamp(math.floor((count * (value - lowest)) / spread), 0, count - 1);
	for (const target of targets) {
		pause?.();
		slices[sliceAt(best.valueOf(target))].targets.push(target);
	}
	for (const seeker of seekers) {
		pause?.();
		const [middle, radius] = best.rangeOf(seeker);
		if (middle + radius < lowest || middle - radius > lowest + spread) continue;
		for (const index of $range(sliceAt(middle - radius), sliceAt(middle + radius)))
			slices[index].seekers.push(seeker);
	}
	for (const slice of slices) visit(family, slice.seekers, slice.targets);
	return true;
}
