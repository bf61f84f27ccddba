//!native
//!optimize 2
// Shrinks the solids back to their footprints, which gives the free floor between the walls' faces.
import { Pause } from "../../support/pacing";
import { areaOf } from "./corners";
import type { Ring, Space } from "./spaces";

/** Sides that are nearer to in line than this sine have no crossing worth the name. */
const STRAIGHT = 0.02;

/** Fills in the ring's `netArea` and `perimeter`, and its edges' corners. Returns whether it runs counter-clockwise. */
export function measureFloor(ring: Ring, pause: Pause): boolean {
	const { edges } = ring;
	let before = edges[edges.size() - 1];
	// Measured from here, so that far from the origin no digits are lost.
	const [originX, originZ] = [before.side.x + before.to * before.side.dx, before.side.z + before.to * before.side.dz];
	let [grownArea, perimeter] = [0, 0];
	for (const edge of edges) {
		pause?.();
		const { side, from, to } = edge;
		const { dx, dz, margin } = side;
		const { dx: lastX, dz: lastZ, margin: lastMargin } = before.side;
		const [x, z] = [side.x + from * dx, side.z + from * dz];
		grownArea += (to - from) * (dx * (z - originZ) - dz * (x - originX));
		perimeter += to - from;

		// How far back along this side the two faces cross.
		const [sine, cosine] = [dx * lastZ - dz * lastX, dx * lastX + dz * lastZ];
		let back = (lastMargin - margin * cosine) / sine;
		// A crack that narrows so slowly may be sealed for all its length.
		if (cosine > 0 ? math.abs(sine) < STRAIGHT : !(math.abs(back) < to - from + 4 * margin)) back = 0;
		edge.x = x - back * dx - margin * dz;
		edge.z = z - back * dz + margin * dx;
		before = edge;
	}

	ring.netArea = areaOf(edges);
	ring.perimeter = perimeter;
	return grownArea > 0;
}

/** The width of a rectangle with the area and the perimeter of the space's own ring. */
export function widthOf({ rings }: Space): number {
	const { netArea, perimeter } = rings[0];
	const half = perimeter / 4;
	return half * half > netArea ? half - math.sqrt(half * half - netArea) : math.sqrt(netArea);
}
