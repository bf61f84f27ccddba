//!native
//!optimize 2
// Sorts in linear time where the keys are spread about evenly, and no slower than `sortByKey` where they are not.
import { filledArray, Pause } from "./pacing";
import { sortByKey } from "./sorting";

/** Buckets do not pay for fewer keys than this. */
const FEWEST_KEYS = 16;
const NONE = -1;

function sortInBuckets(
	values: number[],
	keys: number[],
	scratch: number[][],
	first: number,
	last: number,
	pause: Pause,
): void {
	// Each bucket is a linked list of indices into the old values and keys.
	const [oldValues, oldKeys, heads, links] = scratch;
	const count = last - first + 1;
	let [lowest, highest] = [math.huge, -math.huge];
	keys.move(first, last, 0, oldKeys);
	values.move(first, last, 0, oldValues);
	for (const index of $range(0, count - 1)) {
		pause?.();
		const key = oldKeys[index];
		if (key < lowest) lowest = key;
		if (key > highest) highest = key;
		heads[index] = NONE;
	}
	const scale = (count - 0.5) / (highest - lowest);
	if (scale === math.huge) return sortByKey(values, keys, first, last, pause);

	for (const index of $range(count - 1, 0, -1)) {
		pause?.();
		const bucket = ((oldKeys[index] - lowest) * scale).idiv(1);
		links[index] = heads[bucket];
		heads[bucket] = index;
	}

	let free = first;
	for (const bucket of $range(0, count - 1)) {
		let index = heads[bucket];
		const start = free;
		while (index !== NONE) {
			pause?.();
			keys[free] = oldKeys[index];
			values[free] = oldValues[index];
			free++;
			index = links[index];
		}
		if (free > start + 1) sortByKey(values, keys, start, free - 1, pause);
	}
}

/** Returns a function that does what `sortByKey` does to a range of these arrays. It keeps its scratch between calls. */
export function createEvenSorter(
	values: number[],
	keys: number[],
	pause: Pause,
): (first: number, last: number) => void {
	let [scratch, room] = [new Array<number[]>(), 0];
	return (first, last) => {
		const count = last - first + 1;
		if (count < FEWEST_KEYS) return sortByKey(values, keys, first, last, pause);
		if (count > room) [scratch, room] = [[0, 0, 0, 0].map((zero) => filledArray(count, zero, pause)), count];
		sortInBuckets(values, keys, scratch, first, last, pause);
	};
}
