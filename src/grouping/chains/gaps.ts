//!native
//!optimize 2
// Splits a set of intervals where no interval covers, in linear time.
import { Visit, Work } from "../work";

/** Finer buckets find narrower gaps, but take longer to sweep. */
const MOST_BUCKETS = 4096;

/**
 * Drops the intervals into buckets by their low ends, which run from `lowest` to `highest`, and cuts between buckets
 * that do not reach each other. Gaps within a bucket are missed, so each piece is worth another try.
 * The low ends are in `work.keys`; they and `highs` go by position, and are overwritten.
 * Returns false, having visited nothing, if it found no gap.
 */
export function splitAtGaps(
	work: Work,
	highs: number[],
	first: number,
	last: number,
	lowest: number,
	highest: number,
	visit: Visit,
): boolean {
	const { order, keys, pause } = work;
	// Once an interval is in its bucket, its high end gives way to its span.
	const spare = highs;
	const bucketCount = math.min(last - first + 1, MOST_BUCKETS);
	const scale = (bucketCount - 0.5) / (highest - lowest);
	const bucketLows = table.create(bucketCount, math.huge);
	const bucketHighs = table.create(bucketCount, -math.huge);
	const sizes = table.create(bucketCount, 0);
	for (const position of $range(first, last)) {
		pause?.();
		const [low, high] = [keys[position], highs[position]];
		const bucket = ((low - lowest) * scale).idiv(1);
		if (low < bucketLows[bucket]) bucketLows[bucket] = low;
		if (high > bucketHighs[bucket]) bucketHighs[bucket] = high;
		sizes[bucket] += 1;
		keys[position] = bucket;
		spare[position] = order[position];
	}

	// From here on, a bucket's size gives way to the next free position in it.
	const nextFree = sizes;
	const starts = new Array<number>();
	let reach = -math.huge;
	let start = first;
	for (const bucket of $range(0, bucketCount - 1)) {
		const size = sizes[bucket];
		if (size === 0) continue;
		if (bucketLows[bucket] > reach) starts.push(start);
		reach = math.max(reach, bucketHighs[bucket]);
		nextFree[bucket] = start;
		start += size;
	}
	if (starts.size() === 1) return false;

	for (const position of $range(first, last)) {
		pause?.();
		const bucket = keys[position];
		const free = nextFree[bucket];
		order[free] = spare[position];
		nextFree[bucket] = free + 1;
	}
	starts.push(last + 1);
	for (const piece of $range(1, starts.size() - 1)) visit(starts[piece - 1], starts[piece] - 1);
	return true;
}
