//!native
//!optimize 2
// A processor waits for one cache miss at a time in a long loop, but for many at once in a short one. So these short
// loops touch what a long one is about to read. They return a sum only so that the compiler keeps the reads.
import { Field } from "./spans";
import { Segment } from "../types";
import { Work } from "../work";

const read = buffer.readf64;

/** Throws on a malformed segment, without saying why. */
export function prefetchSegments(segments: readonly Segment[], first: number, last: number): number {
	let sum = 0;
	for (const place of $range(first, last)) if (segments[place].from !== undefined) sum++;
	// A Vector3 is stored in its segment, so it has come with that.
	if (!typeIs(segments[first].from, "table")) return sum;
	for (const place of $range(first, last)) {
		const { from, to } = segments[place];
		sum += from.X + from.Y + from.Z + to.X + to.Y + to.Z;
	}
	return sum;
}

/** Touches both ends of each span, and the place of its item. */
export function prefetchSpans({ data, order, pause, spans }: Work, first: number, last: number): number {
	const { items } = spans;
	let sum = 0;
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		if (items[read(data, span + Field.Place)] !== undefined) sum += read(data, span + Field.X);
	}
	return sum;
}
