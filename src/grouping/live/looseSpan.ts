//!native
//!optimize 2
// A span on its own, outside any table of spans, which is how the live index keeps them.
import { judge, Verdict } from "../chains/joining";
import { areKeysEqual } from "../chains/splitKeys";
import { Settings } from "../options";
import { createSpans, Field, Spans, Stride } from "../spans/spans";

export interface LooseSpan<T = defined> {
	readonly item: T;
	readonly part: defined | undefined;
	readonly key: unknown;
	readonly overhang: number;
	readonly data: buffer;
}

export function fieldOf({ data }: LooseSpan<unknown>, field: Field): number {
	return buffer.readf64(data, field);
}

/** Takes apart the spans of one part or attachment. */
export function loosenSpans<T extends defined>(spans: Spans<T>): LooseSpan<T>[] {
	const [item, part, key] = [spans.items[0], spans.parts.get(0), spans.keys.get(0)];
	const loose = new Array<LooseSpan<T>>();
	for (const span of $range(0, spans.size - Stride.Part, Stride.Part)) {
		const data = buffer.create(Stride.Part);
		buffer.copy(data, 0, spans.data, span, Stride.Part);
		loose.push({ item, part, key, overhang: spans.overhang, data });
	}
	return loose;
}

/** Puts spans into one table, each with a place of its own in the order given. */
export function gatherSpans<T extends defined>(loose: readonly LooseSpan<T>[]): Spans<T> {
	const spans = createSpans(
		loose.map(({ item }) => item),
		Stride.Part,
	);
	loose.forEach(({ part, key, overhang, data }, place) => {
		buffer.copy(spans.data, spans.size, data);
		buffer.writef64(spans.data, spans.size + Field.Place, place);
		spans.parts.set(place, part!);
		spans.keys.set(place, key);
		spans.overhang = math.max(spans.overhang, overhang);
		spans.size += Stride.Part;
	});
	// A loose span does not record its tilt, and assuming one changes no result.
	spans.hasTilt = true;
	return spans;
}

export function isSameSpan(a: LooseSpan, b: LooseSpan): boolean {
	for (const field of $range(0, Stride.Part - 8, 8)) if (fieldOf(a, field) !== fieldOf(b, field)) return false;
	return a.part === b.part && areKeysEqual(a.key, b.key);
}

/** Returns a test for whether other spans join this one. */
export function joinTestFor(span: LooseSpan, settings: Settings): (other: LooseSpan) => boolean {
	const pair = buffer.create(2 * Stride.Part);
	buffer.copy(pair, 0, span.data);
	return (other) => {
		buffer.copy(pair, Stride.Part, other.data);
		return judge(pair, 0, Stride.Part, settings) === Verdict.Joined && areKeysEqual(span.key, other.key);
	};
}
