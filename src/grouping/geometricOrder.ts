//!native
//!optimize 2
import { sortByKey } from "../support/sorting";
import { Field, Span } from "./spans";
import { Work } from "./work";

const read = buffer.readf64;

/** A number that depends on a span's geometry alone. The factors only have to be unrelated. */
function fingerprint(data: buffer, span: Span): number {
	const anchor =
		read(data, span + Field.X) +
		0.7548776662 * read(data, span + Field.Y) +
		0.569840291 * read(data, span + Field.Z);
	const direction =
		0.4301597 * read(data, span + Field.DX) +
		0.3247179 * read(data, span + Field.DY) +
		0.2451223 * read(data, span + Field.DZ);
	return anchor + direction + 0.1850374 * read(data, span + Field.Shift) + 0.1396806 * read(data, span + Field.Half);
}

/** Puts spans in an order that their geometry decides, so that every later tie and rounding does too. */
export function sortByGeometry({ data, order, keys, pause }: Work, first: number, last: number): void {
	for (const position of $range(first, last)) {
		pause?.();
		keys[position] = fingerprint(data, order[position]);
	}
	sortByKey(order, keys, first, last, pause);
}
