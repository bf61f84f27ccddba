//!native
//!optimize 2
import { Field, Span, Spans, Stride } from "../spans/spans";
import { Work } from "../work";

const read = buffer.readf64;

/** Anchors closer along the wall than this share of the tolerance are level, and their geometry orders them. */
const LEVEL_SHARE = 1e-6;

/** One number for a point. Different points all but never share one. */
export function mixCoordinates(x: number, y: number, z: number): number {
	return x + 0.7548776662 * y + 0.569840291 * z;
}

/** The same for the point or direction that starts at a byte. */
function mix(data: buffer, at: number): number {
	return mixCoordinates(read(data, at + Field.X), read(data, at + Field.Y), read(data, at + Field.Z));
}

/** A number that depends on a span's geometry alone. The factors only have to be unrelated. */
function fingerprint({ data, stride }: Spans, span: Span): number {
	const line = mix(data, span + Field.X) + 0.4301597 * mix(data, span + Field.DX);
	const extent = 0.1850374 * read(data, span + Field.Shift) + 0.1396806 * read(data, span + Field.Half);
	const section = 0.0316228 * read(data, span + Field.Thickness) + 0.0223607 * read(data, span + Field.Height);
	if (stride === Stride.Segment) return line + extent + section;
	return (
		line + extent + section + 0.0173205 * mix(data, span + Field.CenterX) + 0.0141421 * mix(data, span + Field.UpX)
	);
}

/** Puts spans in an order that their geometry decides, so that every later tie and rounding does too. */
export function sortByGeometry({ spans, order, keys, pause, sort }: Work, first: number, last: number): void {
	for (const position of $range(first, last)) {
		pause?.();
		keys[position] = fingerprint(spans, order[position]);
	}
	sort(first, last);
}

/** Sorts a run by its anchors, whose places along the line are in `work.keys`. */
export function sortAlongLine(work: Work, first: number, last: number): void {
	const { data, order, keys, pause } = work;
	work.sort(first, last);
	let levelFrom = first;
	for (const position of $range(first, last)) {
		pause?.();
		const tolerance = read(data, order[position] + Field.Tolerance);
		if (position < last && keys[position + 1] - keys[position] <= tolerance * LEVEL_SHARE) continue;
		if (position > levelFrom) sortByGeometry(work, levelFrom, position);
		levelFrom = position + 1;
	}
}
