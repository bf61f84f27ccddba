//!native
//!optimize 2
// Finds the chains of joined spans without comparing all pairs.
//
// Spans are parted wherever no join can cross: by direction, then sideways, then by height, then along the wall.
// What stays together is nearly always one chain, which one join for each span confirms. Whatever it does not
// confirm goes to the general search in spanTree.ts. So the parting only decides the speed, never the result.
import { sortByKey } from "../support/sorting";
import { Intervals, splitAtGaps } from "./gaps";
import { judge, Verdict } from "./joining";
import { Field } from "./spans";
import { searchChains } from "./spanTree";
import { Visit, Work } from "./work";

/** Each of two spans brings half of their tolerance, and a little more against rounding. */
const TOLERANCE_SHARE = 0.55;

interface Search extends Intervals {
	readonly work: Work;
	readonly visit: Visit;
}

interface Axis {
	readonly x: number;
	readonly y: number;
	readonly z: number;
}

/** The mean direction of spans that run alike, and two axes across it. */
interface Family {
	readonly along: Axis;
	readonly across: readonly Axis[];
}

function familyAlong(sumX: number, sumY: number, sumZ: number): Family {
	const size = math.sqrt(sumX * sumX + sumY * sumY + sumZ * sumZ);
	const [x, y, z] = [sumX / size, sumY / size, sumZ / size];
	const level = math.sqrt(x * x + z * z);
	const side = level > 1e-6 ? { x: -z / level, y: 0, z: x / level } : { x: 0, y: 0, z: 1 };
	const up = { x: -side.z * y, y: side.z * x - side.x * z, z: side.x * y };
	return { along: { x, y, z }, across: [side, up] };
}

function partByDirection(search: Search, first: number, last: number): void {
	if (first === last) return search.visit(first, last);
	const { work, highs } = search;
	const { data, order, keys, pause } = work;
	const { maxAngle } = work.settings;
	const reference = order[first] * Field.Count;
	const [x, y, z] = [data[reference + Field.DX], data[reference + Field.DY], data[reference + Field.DZ]];

	let [sumX, sumY, sumZ, widest] = [0, 0, 0, 0];
	for (const position of $range(first, last)) {
		pause?.();
		const at = order[position] * Field.Count;
		const [dx, dy, dz] = [data[at + Field.DX], data[at + Field.DY], data[at + Field.DZ]];
		const cosine = x * dx + y * dy + z * dz;
		const sine = math.sqrt(math.max(0, 1 - cosine * cosine));
		keys[position] = sine;
		highs[position] = sine + maxAngle * 1.1;
		widest = math.max(widest, sine);
		const sign = cosine < 0 ? -1 : 1;
		sumX += dx * sign;
		sumY += dy * sign;
		sumZ += dz * sign;
	}

	const again: Visit = (start, stop) => partByDirection(search, start, stop);
	if (widest > maxAngle && splitAtGaps(work, search, first, last, 0, widest, again)) return;
	partAcross(search, familyAlong(sumX, sumY, sumZ), 0, first, last);
}

function partAcross(search: Search, family: Family, axisIndex: number, first: number, last: number): void {
	if (first === last) return search.visit(first, last);
	if (axisIndex === family.across.size()) return sweepAlong(search, family.along, first, last);
	const { work, highs } = search;
	const { data, order, keys, pause } = work;
	const { x, y, z } = family.across[axisIndex];
	const extraLever = 2 * work.spans.overhang + work.settings.maxGap;

	let [lowest, highest, lowestHigh] = [math.huge, -math.huge, math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const at = order[position] * Field.Count;
		const center = x * data[at + Field.X] + y * data[at + Field.Y] + z * data[at + Field.Z];
		// A span that leans across the axis can meet shorter ones as far off as its line strays within their reach.
		const lean = math.abs(x * data[at + Field.DX] + y * data[at + Field.DY] + z * data[at + Field.DZ]);
		const lever = 2 * (data[at + Field.Ahead] - data[at + Field.Back]) + extraLever;
		const margin = data[at + Field.Tolerance] * TOLERANCE_SHARE + lean * lever;
		keys[position] = center - margin;
		highs[position] = center + margin;
		lowest = math.min(lowest, center - margin);
		highest = math.max(highest, center - margin);
		lowestHigh = math.min(lowestHigh, center + margin);
	}

	if (highest > lowestHigh) {
		const again: Visit = (start, stop) => partAcross(search, family, axisIndex, start, stop);
		if (splitAtGaps(work, search, first, last, lowest, highest, again)) return;
	}
	partAcross(search, family, axisIndex + 1, first, last);
}

/** The stretch of the axis outside which a span joins nothing. */
function stretchAlong(work: Work, { x, y, z }: Axis, span: number): LuaTuple<[number, number]> {
	const { data } = work;
	const at = span * Field.Count;
	const back = data[at + Field.Back];
	const ahead = data[at + Field.Ahead];
	const cosine = x * data[at + Field.DX] + y * data[at + Field.DY] + z * data[at + Field.DZ];
	const center = x * data[at + Field.X] + y * data[at + Field.Y] + z * data[at + Field.Z];
	const middle = center + (cosine * (back + ahead)) / 2;
	const lean = math.sqrt(math.abs(1 - cosine * cosine));
	const margin = (work.settings.maxGap + data[at + Field.Tolerance]) * TOLERANCE_SHARE;
	const half = (ahead - back) / 2 + margin + lean * (ahead - back + 2 * work.spans.overhang);
	return $tuple(middle - half, middle + half);
}

function sweepAlong({ work, visit }: Search, along: Axis, first: number, last: number): void {
	const { data, order, keys, pause, settings } = work;
	for (const position of $range(first, last)) {
		pause?.();
		const [low] = stretchAlong(work, along, order[position]);
		keys[position] = low;
	}
	sortByKey(order, keys, first, last, pause);

	let start = first;
	let isOneChain = true;
	let reach = -math.huge;
	let farthest = order[first];
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		if (isOneChain && position > start) isOneChain = judge(data, farthest, span, settings) === Verdict.Joined;
		const [, high] = stretchAlong(work, along, span);
		if (high > reach) {
			reach = high;
			farthest = span;
		}
		if (position < last && keys[position + 1] <= reach) continue;

		if (isOneChain) visit(start, position);
		else searchChains(work, start, position, visit);
		start = position + 1;
		isOneChain = true;
	}
}

export type ChainFinder = (first: number, last: number, visit: Visit) => void;

/** Returns a function that visits each chain in a range. `visit` may call it again on the chain it was given. */
export function createChainFinder(work: Work): ChainFinder {
	const highs = table.create(work.spans.count, 0);
	const spare = table.create(work.spans.count, 0);
	return (first, last, visit) => partByDirection({ work, visit, highs, spare }, first, last);
}
