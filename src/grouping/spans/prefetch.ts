//!native
//!optimize 2
// A processor waits for one cache miss at a time in a long loop, but for many at once in a short one. So these short
// loops touch what a long one is about to read. The sum is returned only so that the compiler keeps the reads.
import { Segment } from "../types";

/** Throws on a malformed segment, without saying why. */
export function prefetchSegments(segments: readonly Segment[], first: number, last: number): number {
	let sum = 0;
	// An end can be asked for only once its segment has arrived, so the segments get a loop of their own.
	for (const place of $range(first, last)) if (segments[place].from !== undefined) sum++;
	// A Vector3 is stored in its segment, so there is no second table to wait for.
	if (!typeIs(segments[first].from, "table")) return sum;
	for (const place of $range(first, last)) {
		const { from, to } = segments[place];
		sum += from.X + to.X;
	}
	return sum;
}
