//!native
//!optimize 2
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";

/** Numbers that differ only by rounding are one level. */
export interface Levels {
	readonly rising: readonly number[];
	readonly levelOf: ReadonlyMap<number, number>;
}

/** Sorts `values` as it goes. None is farther than `slack` from its level. */
export function findLevels(values: number[], slack: number, pause: Pause): Levels {
	sortBy(values, (value) => value, pause);
	const [rising, levelOf] = [new Array<number>(), new Map<number, number>()];
	let first = 0;
	for (const last of $range(0, values.size() - 1)) {
		pause?.();
		const following = values[last + 1] ?? math.huge;
		if (following - values[last] < slack && following - values[first] < 2 * slack) continue;
		const level = (values[first] + values[last]) / 2;
		for (const index of $range(first, last)) levelOf.set(values[index], level);
		rising.push(level);
		first = last + 1;
	}
	return { rising, levelOf };
}
