//!native
//!optimize 2
// Looks along a line for the first edge.
import { across, along, Axis, cosineBetween, reachAlong, sineBetween, stripAlong } from "../../geometry/strip";
import { boundsOf, searchTree, StripTree } from "../../geometry/stripTree";
import { Edge, indexBefore } from "./edges";
import { Solid } from "./solids";

/** Studs. A ray is followed this far at first, and twice as far each time that it finds nothing. */
const FIRST_STRIDE = 12;

/** Whether the edge's free side is toward the ray's start. */
export function isFacing(edge: Edge, ray: Axis): boolean {
	return sineBetween(ray, edge.side) > 0;
}

/** The first edge that a bar of half-width `halfBar` meets as it slides along a ray, and how far it has then gone. */
export function castRay(
	tree: StripTree<Solid>,
	ray: Axis,
	halfBar: number,
	limit: number,
): LuaTuple<[edge: Edge | undefined, distance: number]> {
	const bounds = boundsOf(tree);
	if (bounds === undefined) return $tuple(undefined, limit);
	const [middle, reach] = [along(ray, bounds.x, bounds.z), reachAlong(bounds, ray.dx, ray.dz)];
	let [first, distance]: [Edge | undefined, number] = [undefined, math.min(limit, middle + reach + 1)];

	function meet(solid: Solid): void {
		for (const side of solid.sides) {
			const [offset, sine] = [across(ray, side.x, side.z), sineBetween(ray, side)];
			// Where on the side it is within the bar's way.
			const [one, other] = [(-halfBar - offset) / sine, (halfBar - offset) / sine];
			const [low, high] = [math.min(one, other), math.max(one, other)];
			if (!(low <= side.length && high >= 0)) continue;
			const [ahead, cosine] = [along(ray, side.x, side.z), cosineBetween(ray, side)];
			for (const index of $range(indexBefore(side, low), side.edges.size() - 1)) {
				const edge = side.edges[index];
				if (edge.from > high) break;
				if (edge.to < low) continue;
				const nearest = ahead + cosine * (cosine > 0 ? math.max(low, edge.from) : math.min(high, edge.to));
				// Of two edges that end in one corner, the bar meets the one that it faces more squarely.
				const biased = nearest + 1e-6 * math.abs(cosine);
				if (nearest > 0 && biased < distance) [first, distance] = [edge, biased];
			}
		}
	}

	let [start, stride] = [math.max(0, middle - reach), FIRST_STRIDE];
	while (start < distance) {
		searchTree(tree, stripAlong(ray, start, math.min(start + stride, distance), halfBar + 1e-6), meet);
		[start, stride] = [start + stride, 2 * stride];
	}
	return $tuple(first, distance);
}
