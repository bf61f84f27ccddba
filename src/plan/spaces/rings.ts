//!native
//!optimize 2
// Follows the edges around into rings, and measures the free floor between the walls' faces.
import { filledArray, Pause } from "../../support/pacing";
import { Boundary } from "./boundary";
import { areaOf } from "./corners";
import type { Space } from "./spaces";

/** A closed loop of edges. It runs counter-clockwise around a space, and clockwise around what stands in one. */
export interface Ring {
	readonly id: number;
	readonly boundary: Boundary;
	readonly edges: number[];
	/** Of the free floor; negative around what stands in a space. */
	readonly netArea: number;
	readonly perimeter: number;
	space: Space;
}

/** Sides that are nearer to in line than this sine have no crossing worth the name. */
const STRAIGHT = 0.02;
const UNTRACED = -1;

/**
 * Fills in the boundary's rings, and its edges' points. A ring around a space gets a `space` of its own. Returns false
 * if rounding has broken a ring, which takes three sides that meet in one point despite the nudges.
 */
export function traceRings(boundary: Boundary, count: number, pause: Pause): boolean {
	const { x: xs, z: zs, dx: dxs, dz: dzs, margin: margins, firstEdge } = boundary.sides;
	const edges: Writable<Boundary["edges"]> = boundary.edges;
	[edges.x, edges.z] = [filledArray<number>(count, 0, pause), filledArray<number>(count, 0, pause)];
	edges.ring = filledArray<number>(count, UNTRACED, pause);
	const { x: cornerXs, z: cornerZs, side: sideOf, from: froms, to: tos, onward: onwardOf, ring: ringOf } = edges;
	const [{ rings }, path] = [boundary, new Array<number>()];
	for (const first of $range(0, count - 1)) {
		if (ringOf[first] !== UNTRACED) continue;
		const [id, start] = [rings.size(), sideOf[first]];
		const [originX, originZ] = [xs[start] + tos[first] * dxs[start], zs[start] + tos[first] * dzs[start]];
		let [lastX, lastZ, lastMargin, lastLength] = [
			dxs[start],
			dzs[start],
			margins[start],
			tos[first] - froms[first],
		];
		let [edge, size, endX, endZ, grownArea, perimeter] = [first, 0, originX, originZ, 0, 0];
		while (ringOf[edge] === UNTRACED) {
			pause?.();
			ringOf[edge] = id;
			path[size] = edge;
			size++;
			const side = onwardOf[edge];
			const [x, z, dx, dz, margin] = [xs[side], zs[side], dxs[side], dzs[side], margins[side]];
			const at = (endX - x) * dx + (endZ - z) * dz;
			// The edge that starts there, or within rounding of it.
			let high = firstEdge[side + 1] - 1;
			edge = firstEdge[side];
			if (edge > high) return false;
			while (edge < high) {
				const middle = (edge + high).idiv(2);
				if (froms[middle] + froms[middle + 1] < 2 * at) edge = middle + 1;
				else high = middle;
			}
			const [from, to] = [froms[edge], tos[edge]];
			const length = to - from;
			grownArea += length * (dx * (endZ - originZ) - dz * (endX - originX));
			perimeter += length;

			// How far back along this side the faces of the two footprints cross.
			const [sine, cosine] = [dx * lastZ - dz * lastX, dx * lastX + dz * lastZ];
			let [back, inward] = [(lastMargin - margin * cosine) / sine, margin];
			// A crack that narrows so slowly may be sealed for all its length. The corner then keeps the longer face true.
			if (cosine > 0 ? math.abs(sine) < STRAIGHT : !(math.abs(back) < length + 4 * margin)) {
				back = lastLength > length ? lastMargin * sine : 0;
				inward = lastLength > length ? lastMargin * cosine : margin;
			}
			cornerXs[edge] = x + (from - back) * dx - inward * dz;
			cornerZs[edge] = z + (from - back) * dz + inward * dx;
			[lastX, lastZ, lastMargin, lastLength, endX, endZ] = [dx, dz, margin, length, x + to * dx, z + to * dz];
		}
		if (edge !== first) return false;
		const own = path.move(0, size - 1, 0, table.create(size));
		const netArea = areaOf(edges, own, pause);
		const ring: Ring = { id, boundary, edges: own, netArea, perimeter, space: undefined! };
		if (grownArea > 0) ring.space = { rings: [ring] };
		rings.push(ring);
	}
	return true;
}
