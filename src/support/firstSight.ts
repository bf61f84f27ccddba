//!native
//!optimize 2
import { filledArray, Pause } from "./pacing";

const SLOTS_PER_ITEM = 3;

/**
 * Returns a test for whether an item is met for the first time. `hintOf` gives any number that stays the same for an item.
 *
 * A large Set overruns a frame budget each time it grows. So items with different hints mostly get a slot in an
 * array, and only the rest go into a Set.
 */
export function createFirstSightTest<T extends defined>(
	count: number,
	hintOf: (item: T) => number,
	pause: Pause,
): (item: T) => boolean {
	const size = count * SLOTS_PER_ITEM + 1;
	const slots = filledArray<defined>(size, false, pause);
	const crowded = new Set<defined>();
	return (item) => {
		const slot = hintOf(item).idiv(1) % size;
		// A hint that is NaN or huge has no slot, and finds nil here.
		const holder = slots[slot];
		if (holder === false) {
			slots[slot] = item;
			return true;
		}
		if (holder === item || crowded.has(item)) return false;
		crowded.add(item);
		return true;
	};
}
