//!native
//!optimize 2
// Luau rehashes a table, and the garbage collector walks it, in one step. For a large one that overruns a frame budget.
import { PacingOptions } from "./pacing";

const SMALLEST_PAGE = 8192;
/** Each look-up tries every page. */
const MOST_PAGES = 16;

export interface PagedMap<K, V> {
	readonly get: (key: K) => V | undefined;
	/** For a key that is not in it yet. Returns the value. */
	readonly add: (key: K, value: V) => V;
}

/** A Map for up to `count` keys, which is kept in several tables if there is a frame budget. */
export function createPagedMap<K, V>(count: number, { frameBudget }: PacingOptions): PagedMap<K, V> {
	const pageSize = frameBudget === undefined ? math.huge : math.max(SMALLEST_PAGE, count / MOST_PAGES);
	const fullPages = new Array<Map<K, V>>();
	let [page, size] = [new Map<K, V>(), 0];
	return {
		get: (key) => {
			const value = page.get(key);
			if (value !== undefined) return value;
			for (const fullPage of fullPages) if (fullPage.has(key)) return fullPage.get(key);
		},
		add: (key, value) => {
			if (size >= pageSize) {
				fullPages.push(page);
				[page, size] = [new Map<K, V>(), 0];
			}
			page.set(key, value);
			size++;
			return value;
		},
	};
}
