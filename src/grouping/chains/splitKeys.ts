import { forEachEqualKey } from "../../support/sorting";
import { keyOf, Span } from "../spans/spans";
import { Visit, Work } from "../work";

/** Like ==, except that NaN equals NaN. */
export function areKeysEqual(a: unknown, b: unknown): boolean {
	return a === b || (a !== a && b !== b);
}

/** Equal values get equal labels. A Color3 or a CFrame cannot be a table key itself, as equal ones are distinct. */
function labelOf(key: unknown): unknown {
	const isOwnLabel = key !== undefined && key === key && (type(key) !== "userdata" || typeIs(key, "Instance"));
	return isOwnLabel ? key : tostring(key).gsub("%-", "")[0];
}

/** Visits each set of spans that have the same `splitBy` key, among the first `count` of `work.order`. */
export function forEachSplitKey({ spans, order, keys, pause }: Work, count: number, visit: Visit): void {
	if (count === 0) return;
	if (spans.keys.isEmpty()) return visit(0, count - 1);

	// Each set is known by the first span that had its key.
	const foundersByLabel = new Map<unknown, Span[]>();
	for (const position of $range(0, count - 1)) {
		pause?.();
		const span = order[position];
		const key = keyOf(spans, span);
		const label = labelOf(key);
		const founders = foundersByLabel.get(label) ?? [];
		foundersByLabel.set(label, founders);
		const founder = founders.find((other) => areKeysEqual(keyOf(spans, other), key));
		if (founder === undefined) founders.push(span);
		keys[position] = founder ?? span;
	}
	forEachEqualKey(order, keys, 0, count - 1, pause, visit);
}
