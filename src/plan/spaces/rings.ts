//!native
//!optimize 2
// Follows the edges around into rings, and measures the free floor between the walls' faces.
import { filledArray, Pause } from "../../support/pacing";
import { Boundary } from "./boundary";
import { areaOf } from "./corners";
import type { Space } from "./spaces";

/** A closed loop of edges. It runs counter-clockwise around a space, and clockwise around what stands in one. */
export interface Ring {
	readonly boundary: Boundary;
	edges: number[];
	/** Of the free floor; negative around what stands in a space. */
	netArea: number;
	perimeter: number;
	space: Space;
}

/** Sides that are nearer to in line than this sine have no crossing worth the name. */
const STRAIGHT = 0.02;

/** Undefined if rounding has broken a ring, which takes three sides that meet in one point despite the nudges. */
export function traceRings(boundary: Boundary, count: number, pause: Pause): Ring[] | undefined {
	const { x, z, dx, dz, firstEdge } = boundary.sides;
	const edges: Writable<Boundary["edges"]> = boundary.edges;
	[edges.x, edges.z] = [filledArray<number>(count, 0, pause), filledArray<number>(count, 0, pause)];
	edges.ring = filledArray<Ring | false>(count, false, pause);
	const { side: sideOf, from, to, onward: onwardOf, ring: ringOf } = edges;
	const [rings, path] = [new Array<Ring>(), new Array<number>()];
	for (const first of $range(0, count - 1)) {
		if (ringOf[first] !== false) continue;
		const ring: Ring = { boundary, edges: undefined!, netArea: 0, perimeter: 0, space: undefined! };
		let [edge, size] = [first, 0];
		while (ringOf[edge] === false) {
			pause?.();
			ringOf[edge] = ring;
			path[size] = edge;
			size++;
			const [side, onward] = [sideOf[edge], onwardOf[edge]];
			const [endX, endZ] = [x[side] - x[onward] + to[edge] * dx[side], z[side] - z[onward] + to[edge] * dz[side]];
			const at = endX * dx[onward] + endZ * dz[onward];
			// The edge that starts there, or within rounding of it.
			let high = firstEdge[onward + 1] - 1;
			edge = firstEdge[onward];
			if (edge > high) return undefined;
			while (edge < high) {
				const middle = (edge + high).idiv(2);
				if (from[middle] + from[middle + 1] < 2 * at) edge = middle + 1;
				else high = middle;
			}
		}
		if (edge !== first) return undefined;
		ring.edges = path.move(0, size - 1, 0, table.create(size));
		rings.push(ring);
	}
	return rings;
}

/** Fills in the ring's `netArea` and `perimeter`, and its edges' points. Returns whether it runs counter-clockwise. */
export function measureFloor(ring: Ring, pause: Pause): boolean {
	const { x: xs, z: zs, dx: dxs, dz: dzs, margin: margins } = ring.boundary.sides;
	const { x: cornerXs, z: cornerZs, side: sideOf, from: froms, to: tos } = ring.boundary.edges;
	const own = ring.edges;
	const final = own[own.size() - 1];
	const last = sideOf[final];
	let [lastX, lastZ, lastMargin, lastLength] = [dxs[last], dzs[last], margins[last], tos[final] - froms[final]];
	let [grownArea, perimeter, travelX, travelZ] = [0, 0, 0, 0];
	for (const edge of own) {
		pause?.();
		const [side, from] = [sideOf[edge], froms[edge]];
		const [dx, dz, margin, length] = [dxs[side], dzs[side], margins[side], tos[edge] - from];
		grownArea += length * (dx * travelZ - dz * travelX);
		[perimeter, travelX, travelZ] = [perimeter + length, travelX + length * dx, travelZ + length * dz];

		// How far back along this side the faces of the two footprints cross.
		const [sine, cosine] = [dx * lastZ - dz * lastX, dx * lastX + dz * lastZ];
		let [back, inward] = [(lastMargin - margin * cosine) / sine, margin];
		// A crack that narrows so slowly may be sealed for all its length. The corner then keeps the longer face true.
		if (cosine > 0 ? math.abs(sine) < STRAIGHT : !(math.abs(back) < length + 4 * margin))
			[back, inward] = lastLength > length ? [lastMargin * sine, lastMargin * cosine] : [0, margin];
		cornerXs[edge] = xs[side] + (from - back) * dx - inward * dz;
		cornerZs[edge] = zs[side] + (from - back) * dz + inward * dx;
		[lastX, lastZ, lastMargin, lastLength] = [dx, dz, margin, length];
	}
	ring.netArea = areaOf(ring.boundary.edges, own);
	ring.perimeter = perimeter;
	return grownArea > 0;
}
