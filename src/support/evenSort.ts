//!native
//!optimize 2
// Sorts in linear time where the keys are spread about evenly, and no slower than `sortByKey` where they are not.
import { Pause } from "./pacing";
import { sortByKey } from "./sorting";

/** Buckets do not pay for fewer keys than this. More would need scratch arrays that take too long to make. */
const [FEWEST_KEYS, MOST_KEYS] = [16, 16_384];
const NONE = -1;

/** Returns a function that does what `sortByKey` does to a range of these arrays. It keeps its scratch between calls. */
export function createEvenSorter(
	values: number[],
	keys: number[],
	pause: Pause,
): (first: number, last: number) => void {
	const [oldValues, oldKeys] = [new Array<number>(), new Array<number>()];
	// Each bucket is a linked list of indices into those two.
	const [heads, links] = [new Array<number>(), new Array<number>()];

	return (first, last) => {
		const count = last - first + 1;
		if (count < FEWEST_KEYS || count > MOST_KEYS) return sortByKey(values, keys, first, last, pause);

		let [lowest, highest] = [keys[first], keys[first]];
		for (const index of $range(0, count - 1)) {
			const key = keys[first + index];
			if (key < lowest) lowest = key;
			else if (key > highest) highest = key;
			heads[index] = NONE;
		}
		const scale = (count - 0.5) / (highest - lowest);
		if (scale === math.huge) return sortByKey(values, keys, first, last, pause);

		keys.move(first, last, 0, oldKeys);
		values.move(first, last, 0, oldValues);
		for (const index of $range(0, count - 1)) {
			pause?.();
			const bucket = ((oldKeys[index] - lowest) * scale).idiv(1);
			links[index] = heads[bucket];
			heads[bucket] = index;
		}

		let free = first;
		for (const bucket of $range(0, count - 1)) {
			let index = heads[bucket];
			if (index === NONE) continue;
			const start = free;
			do {
				pause?.();
				keys[free] = oldKeys[index];
				values[free] = oldValues[index];
				free++;
				index = links[index];
			} while (index !== NONE);
			if (free > start + 1) sortByKey(values, keys, start, free - 1, pause);
		}
	};
}
