//!native
//!optimize 2
// A strip tree for each of a few heights, so that a search of one storey does not go through all the others.
import { Strip } from "../../geometry/strip";
import { buildTree, searchTree, StripTree, Visit } from "../../geometry/stripTree";
import { Pause } from "../../support/pacing";
import { selectByKey } from "../../support/sorting";

/** An upright box. */
export interface Standing extends Strip {
	readonly bottom: number;
	readonly top: number;
}

export interface HeightTree<T extends Standing> {
	readonly height: number;
	/** The items that get to `height`, and how low and high they go. */
	readonly strips: StripTree<T>;
	readonly bottom: number;
	readonly top: number;
	readonly below?: HeightTree<T>;
	readonly above?: HeightTree<T>;
}

export function buildHeightTree<T extends Standing>(items: readonly T[], pause: Pause): HeightTree<T> | undefined {
	if (items.isEmpty()) return undefined;
	const middles = items.map((item) => {
		pause?.();
		return (item.bottom + item.top) / 2;
	});
	const half = items.size().idiv(2);
	selectByKey(table.clone(middles), middles, 0, items.size() - 1, half, pause);
	const height = middles[half];

	const [below, here, above] = [new Array<T>(), new Array<T>(), new Array<T>()];
	let [bottom, top] = [height, height];
	for (const item of items) {
		pause?.();
		const list = item.top < height ? below : item.bottom > height ? above : here;
		list.push(item);
		if (list === here) [bottom, top] = [math.min(bottom, item.bottom), math.max(top, item.top)];
	}
	const strips = buildTree(here, pause);
	return { height, strips, bottom, top, below: buildHeightTree(below, pause), above: buildHeightTree(above, pause) };
}

export function sharedHeight(a: { bottom: number; top: number }, b: { bottom: number; top: number }): number {
	return math.min(a.top, b.top) - math.max(a.bottom, b.bottom);
}

/** Visits each item that overlaps `seeker`, and returns whether `visit` ended the search. */
export function searchHeightTree<T extends Standing>(
	tree: HeightTree<T> | undefined,
	seeker: Standing,
	visit: Visit<T>,
): boolean {
	if (tree === undefined) return false;
	return (
		(sharedHeight(tree, seeker) > 0 &&
			searchTree(tree.strips, seeker, (item) => sharedHeight(item, seeker) > 0 && visit(item))) ||
		(seeker.bottom < tree.height && searchHeightTree(tree.below, seeker, visit)) ||
		(seeker.top > tree.height && searchHeightTree(tree.above, seeker, visit))
	);
}
