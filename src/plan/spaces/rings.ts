//!native
//!optimize 2
// Follows the edges around into rings, and measures the free floor between the walls' faces.
import { filledArray, Pause } from "../../support/pacing";
import { Boundary, edgeBefore } from "./boundary";
import { areaOf } from "./corners";
import type { Space } from "./spaces";

/** A closed loop of edges. It runs counter-clockwise around a space, and clockwise around what stands in one. */
export interface Ring {
	readonly boundary: Boundary;
	readonly edges: number[];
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
	const rings = new Array<Ring>();
	for (const first of $range(0, count - 1)) {
		if (ringOf[first] !== false) continue;
		const ring: Ring = { boundary, edges: table.create(4), netArea: 0, perimeter: 0, space: undefined! };
		let edge = first;
		while (ringOf[edge] === false) {
			pause?.();
			ringOf[edge] = ring;
			ring.edges.push(edge);
			const [side, onward] = [sideOf[edge], onwardOf[edge]];
			const [endX, endZ] = [x[side] - x[onward] + to[edge] * dx[side], z[side] - z[onward] + to[edge] * dz[side]];
			const at = endX * dx[onward] + endZ * dz[onward];
			edge = edgeBefore(boundary, onward, at);
			if (edge === firstEdge[onward + 1]) return undefined;
			// Rounding may put the next edge's start a hair to either side.
			if (edge + 1 < firstEdge[onward + 1] && from[edge + 1] - at < at - from[edge]) edge++;
		}
		if (edge !== first) return undefined;
		rings.push(ring);
	}
	return rings;
}

/** Fills in the ring's `netArea` and `perimeter`, and its edges' points. Returns whether it runs counter-clockwise. */
export function measureFloor(ring: Ring, pause: Pause): boolean {
	const { sides, edges } = ring.boundary;
	const { dx: dxs, dz: dzs, margin: margins } = sides;
	const own = ring.edges;
	const final = own[own.size() - 1];
	const last = edges.side[final];
	let [lastX, lastZ, lastMargin, lastLength] = [
		dxs[last],
		dzs[last],
		margins[last],
		edges.to[final] - edges.from[final],
	];
	let [grownArea, perimeter, travelX, travelZ] = [0, 0, 0, 0];
	for (const edge of own) {
		pause?.();
		const [side, from] = [edges.side[edge], edges.from[edge]];
		const [dx, dz, margin, length] = [dxs[side], dzs[side], margins[side], edges.to[edge] - from];
		grownArea += length * (dx * travelZ - dz * travelX);
		[perimeter, travelX, travelZ] = [perimeter + length, travelX + length * dx, travelZ + length * dz];

		// How far back along this side the faces of the two footprints cross.
		const [sine, cosine] = [dx * lastZ - dz * lastX, dx * lastX + dz * lastZ];
		let [back, inward] = [(lastMargin - margin * cosine) / sine, margin];
		// A crack that narrows so slowly may be sealed for all its length. The corner then keeps the longer face true.
		if (cosine > 0 ? math.abs(sine) < STRAIGHT : !(math.abs(back) < length + 4 * margin))
			[back, inward] = lastLength > length ? [lastMargin * sine, lastMargin * cosine] : [0, margin];
		edges.x[edge] = sides.x[side] + (from - back) * dx - inward * dz;
		edges.z[edge] = sides.z[side] + (from - back) * dz + inward * dx;
		[lastX, lastZ, lastMargin, lastLength] = [dx, dz, margin, length];
	}
	ring.netArea = areaOf(edges, own);
	ring.perimeter = perimeter;
	return grownArea > 0;
}
