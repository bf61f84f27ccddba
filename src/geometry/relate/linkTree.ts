//!native
//!optimize 2
// A strip tree over links. What follows a search is exact, so rounding must not hide a link from it.
import { Point, Strip, stripBetween } from "../strip";
import { buildTree, searchTree, StripTree, Visit } from "../stripTree";
import { Link } from "./graph";

/** Strips are widened by this share of their coordinates, far more than making them can lose to rounding. */
const ROUNDING_SHARE = 2 ** -44;

export type LinkTree = StripTree<Strip & { readonly index: number }>;

function stripOf(from: Point, to: Point): Strip {
	const size = math.max(math.abs(from.x), math.abs(from.z), math.abs(to.x), math.abs(to.z));
	return stripBetween(from, to, ROUNDING_SHARE * size);
}

export function buildLinkTree(links: readonly Link[]): LinkTree {
	const strips = links.map(({ from, to }, index) => ({ ...stripOf(from, to), index }));
	return buildTree(strips, undefined);
}

/** Visits the index of each link that meets the segment between two points, and of a few that only come near. */
export function searchLinks(tree: LinkTree, from: Point, to: Point, visit: Visit<number>): void {
	searchTree(tree, stripOf(from, to), ({ index }) => visit(index));
}
