//!native
//!optimize 2
// A span on its own, outside any table of spans, which is how the live index keeps them.
import { judge, Verdict } from "../joining";
import { Settings } from "../options";
import { createSpans, Field, Section, Spans } from "../spans";
import { areKeysEqual } from "../splitKeys";

export interface LooseSpan<T = defined> {
	readonly item: T;
	readonly part: defined;
	readonly key: unknown;
	readonly isAlternative: boolean;
	readonly overhang: number;
	/** The span's fields, then its cross-section. */
	readonly numbers: number[];
}

/** Takes apart the spans of one part or attachment. */
export function loosenSpans<T extends defined>(spans: Spans<T>): LooseSpan<T>[] {
	return spans.items.map((item, span) => {
		const numbers = table.create<number>(Field.Count + Section.Count);
		spans.data.move(span * Field.Count, (span + 1) * Field.Count - 1, 0, numbers);
		spans.sections.move(span * Section.Count, (span + 1) * Section.Count - 1, Field.Count, numbers);
		const { parts, keys, alternatives, overhang } = spans;
		return {
			item,
			part: parts[span],
			key: keys.get(span),
			isAlternative: alternatives.has(span),
			overhang,
			numbers,
		};
	});
}

/** Puts spans into one table, numbered in the order given. */
export function gatherSpans<T extends defined>(loose: readonly LooseSpan<T>[]): Spans<T> {
	const spans = createSpans<T>(loose.size());
	for (const { item, part, key, isAlternative, overhang, numbers } of loose) {
		const span = spans.count;
		numbers.move(0, Field.Count - 1, span * Field.Count, spans.data);
		numbers.move(Field.Count, Field.Count + Section.Count - 1, span * Section.Count, spans.sections);
		spans.items.push(item);
		spans.parts.push(part);
		spans.keys.set(span, key);
		if (isAlternative) spans.alternatives.add(span);
		spans.overhang = math.max(spans.overhang, overhang);
		spans.count++;
	}
	return spans;
}

export function isSameSpan(a: LooseSpan, b: LooseSpan): boolean {
	return a.part === b.part && areKeysEqual(a.key, b.key) && a.numbers.every((value, at) => value === b.numbers[at]);
}

/** Returns a test for whether other spans join this one. */
export function joinTestFor(span: LooseSpan, settings: Settings): (other: LooseSpan) => boolean {
	const pair = table.clone(span.numbers);
	return (other) => {
		other.numbers.move(0, Field.Count - 1, Field.Count, pair);
		return judge(pair, 0, 1, settings) === Verdict.Joined && areKeysEqual(span.key, other.key);
	};
}
