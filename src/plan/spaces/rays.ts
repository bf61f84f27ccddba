//!native
//!optimize 2
// Looks along a line for the first edge.
import { along, Axis, reachAlong, stripAlong } from "../../geometry/strip";
import { searchTree, StripTree } from "../../geometry/stripTree";
import { Boundary, edgeBefore } from "./boundary";
import { Solid } from "./solids";

/** Studs. A ray is followed this far at first, and twice as far each time that it finds nothing. */
const FIRST_STRIDE = 12;

/** Whether the edge's free side is toward the ray's start. */
export function isFacing({ sides, edges }: Boundary, edge: number, ray: Axis): boolean {
	const side = edges.side[edge];
	return sides.dx[side] * ray.dz - sides.dz[side] * ray.dx > 0;
}

/**
 * The first edge that a bar of half-width `halfBar` meets as it slides along a ray, and how far it has then gone.
 * It gives up in a thicket of more than `mostPassed` solids.
 */
export function castRay(
	tree: StripTree<Solid>,
	ray: Axis,
	halfBar: number,
	limit: number,
	mostPassed = math.huge,
): LuaTuple<[edge: number | undefined, distance: number]> {
	const { items, bounds } = tree;
	if (items.isEmpty()) return $tuple(undefined, limit);
	const [middle, reach] = [along(ray, bounds.x, bounds.z), reachAlong(bounds, ray.dx, ray.dz)];
	const { boundary } = items[0];
	const [{ sides, edges }, { firstEdge }] = [boundary, boundary.sides];
	let [first, distance] = [-1, math.min(limit, middle + reach + 1)];

	function meet({ firstSide, lastSide }: Solid): boolean {
		for (const side of $range(firstSide, lastSide)) {
			if (firstEdge[side] === firstEdge[side + 1]) continue;
			const [x, z, dx, dz] = [sides.x[side] - ray.x, sides.z[side] - ray.z, sides.dx[side], sides.dz[side]];
			const [offset, sine] = [x * ray.dz - z * ray.dx, dx * ray.dz - dz * ray.dx];
			// Where on the side it is within the bar's way.
			const [one, other] = [(-halfBar - offset) / sine, (halfBar - offset) / sine];
			const [low, high] = [math.min(one, other), math.max(one, other)];
			if (!(low <= sides.length[side] && high >= 0)) continue;
			const [ahead, cosine] = [x * ray.dx + z * ray.dz, dx * ray.dx + dz * ray.dz];
			for (const edge of $range(edgeBefore(boundary, side, low), firstEdge[side + 1] - 1)) {
				const [from, to] = [edges.from[edge], edges.to[edge]];
				if (from > high) break;
				if (to < low) continue;
				const nearest = ahead + cosine * (cosine > 0 ? math.max(low, from) : math.min(high, to));
				// Of two edges that end in one corner, the bar meets the squarer, or else that of the shorter side.
				const biased = nearest + 1e-6 * (math.abs(cosine) - 0.01 / (1 + sides.length[side]));
				if (nearest > 0 && biased < distance) [first, distance] = [edge, biased];
			}
		}
		mostPassed--;
		return mostPassed < 0;
	}

	let [start, stride] = [math.max(0, middle - reach), FIRST_STRIDE];
	while (start < distance) {
		const seeker = stripAlong(ray, start, math.min(start + stride, distance), halfBar + 1e-6);
		if (searchTree(tree, seeker, meet)) return $tuple(undefined, limit);
		[start, stride] = [start + stride, 2 * stride];
	}
	return $tuple(first < 0 ? undefined : first, distance);
}
