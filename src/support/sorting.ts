//!native
//!optimize 2
// `table.sort` cannot yield, cannot sort part of an array, and pays for a call on each comparison.
import { Pause } from "./pacing";

const INSERTION_SORT_LIMIT = 12;
/** The golden ratio's fraction. Its multiples are spread evenly, and follow no pattern that real input has. */
export const SCATTER = 0.6180339887498949;

function insertionSort<T>(values: T[], keys: number[], first: number, last: number): void {
	for (const position of $range(first + 1, last)) {
		const key = keys[position];
		if (key >= keys[position - 1]) continue;
		const value = values[position];
		let hole = position;
		do {
			keys[hole] = keys[hole - 1];
			values[hole] = values[hole - 1];
			hole--;
		} while (hole > first && keys[hole - 1] > key);
		keys[hole] = key;
		values[hole] = value;
	}
}

/** Stops at the first descent, so it costs next to nothing on a range that is not sorted. */
function isSorted(keys: number[], first: number, last: number, pause: Pause): boolean {
	for (const position of $range(first + 1, last)) {
		if (keys[position] < keys[position - 1]) return false;
		pause?.();
	}
	return true;
}

/** Moves the lesser keys of a range before the greater. Returns where the lesser end, and where the greater start. */
function partition<T>(
	values: T[],
	keys: number[],
	first: number,
	last: number,
	pause: Pause,
): LuaTuple<[number, number]> {
	// Where the range lies in the array must not matter, or it would decide the order of equal keys.
	const a = keys[first + math.floor((last - first) * (((last - first) * SCATTER) % 1))];
	const b = keys[(first + last).idiv(2)];
	const c = keys[last];
	const pivot = math.max(math.min(a, b), math.min(math.max(a, b), c));
	let left = first;
	let right = last;
	while (left <= right) {
		pause?.();
		while (keys[left] < pivot) left++;
		while (keys[right] > pivot) right--;
		if (left > right) break;
		const key = keys[left];
		const value = values[left];
		keys[left] = keys[right];
		values[left] = values[right];
		keys[right] = key;
		values[right] = value;
		left++;
		right--;
	}
	return $tuple(right, left);
}

/** Sorts positions `first` to `last` of `keys` upward, and moves `values` along with them. No key may be NaN. */
export function sortByKey<T>(values: T[], keys: number[], first: number, last: number, pause: Pause): void {
	while (last - first >= INSERTION_SORT_LIMIT) {
		if (isSorted(keys, first, last, pause)) return;
		const [right, left] = partition(values, keys, first, last, pause);
		// Recursing into the smaller side only keeps the stack shallow.
		if (right - first < last - left) {
			sortByKey(values, keys, first, right, pause);
			first = left;
		} else {
			sortByKey(values, keys, left, last, pause);
			last = right;
		}
	}
	insertionSort(values, keys, first, last);
}

/** Does as much of `sortByKey` as it takes to leave no greater key before the position `at`, and no lesser one after. */
export function selectByKey<T>(
	values: T[],
	keys: number[],
	first: number,
	last: number,
	at: number,
	pause: Pause,
): void {
	while (first < last) {
		const [right, left] = partition(values, keys, first, last, pause);
		if (at <= right) last = right;
		else if (at >= left) first = left;
		else return;
	}
}

/** Sorts a whole list in place, by a key that is worked out once for each item. */
export function sortBy<T extends defined>(items: T[], keyOf: (item: T) => number, pause: Pause): T[] {
	const keys = table.create<number>(items.size());
	for (const item of items) {
		pause?.();
		keys.push(keyOf(item));
	}
	sortByKey(items, keys, 0, items.size() - 1, pause);
	return items;
}

/** Sorts as `sortByKey` does, then visits each range of equal keys. `visit` may overwrite its own range. */
export function forEachEqualKey<T>(
	values: T[],
	keys: number[],
	first: number,
	last: number,
	pause: Pause,
	visit: (first: number, last: number) => void,
): void {
	sortByKey(values, keys, first, last, pause);
	let start = first;
	for (const position of $range(first, last)) {
		pause?.();
		if (position < last && keys[position + 1] === keys[position]) continue;
		visit(start, position);
		start = position + 1;
	}
}

/** How many of the first `count` numbers of a sorted list are less than `value`. */
export function countBelow(sorted: readonly number[], value: number, count: number): number {
	let [low, high] = [0, count];
	while (low < high) {
		const middle = (low + high).idiv(2);
		if (sorted[middle] < value) low = middle + 1;
		else high = middle;
	}
	return low;
}
