//!native
//!optimize 2
// A processor waits for one cache miss at a time in a long loop, but for many at once in a short one. So these short
// loops touch what a long one is about to read. They do nothing else: even a sum costs the interpreter the gain.
/* eslint-disable @typescript-eslint/no-unused-vars */
import { Segment } from "../types";

/** Throws on a malformed segment, without saying why. */
export function prefetchSegments(segments: readonly Segment[], first: number, last: number): void {
	// An end can be asked for only once its segment has arrived, so the segments get a loop of their own.
	for (const place of $range(first, last)) {
		const { from, to } = segments[place];
	}
	// A Vector3 is stored in its segment, so there is no second table to wait for.
	if (!typeIs(segments[first].from, "table")) return;
	for (const place of $range(first, last)) {
		const { from, to } = segments[place];
		// One table lies in several lines of the cache.
		const [fromX, toX, fromY, toY, fromZ, toZ] = [from.X, to.X, from.Y, to.Y, from.Z, to.Z];
	}
}
