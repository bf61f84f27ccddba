//!native
//!optimize 2
import { sortByKey } from "../support/sorting";
import { Field } from "./spans";
import { Work } from "./work";

/** A number that depends on a span's geometry alone. The factors only have to be unrelated. */
function fingerprint(data: number[], span: number): number {
	const at = span * Field.Count;
	const anchor = data[at + Field.X] + 0.7548776662 * data[at + Field.Y] + 0.569840291 * data[at + Field.Z];
	const direction =
		0.4301597 * data[at + Field.DX] + 0.3247179 * data[at + Field.DY] + 0.2451223 * data[at + Field.DZ];
	return anchor + direction + 0.1850374 * data[at + Field.Shift] + 0.1396806 * data[at + Field.Half];
}

/** Puts spans in an order that their geometry decides, so that every later tie and rounding does too. */
export function sortByGeometry({ data, order, keys, pause }: Work, first: number, last: number): void {
	for (const position of $range(first, last)) {
		pause?.();
		keys[position] = fingerprint(data, order[position]);
	}
	sortByKey(order, keys, first, last, pause);
}
