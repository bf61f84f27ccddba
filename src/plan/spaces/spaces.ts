//!native
//!optimize 2
// What closes a room: a space is a hole in the union of the footprints, with gaps up to the tolerance sealed.
import { Axis, ODD_HEADING } from "../../geometry/strip";
import { buildTree, StripTree } from "../../geometry/stripTree";
import { Pause } from "../../support/pacing";
import { SCATTER, sortBy } from "../../support/sorting";
import { Boundary, createBoundary, spaceOf } from "./boundary";
import { findEdges, Refusal } from "./edges";
import { castRay, isFacing } from "./rays";
import { Ring, traceRings } from "./rings";
import { Footprint, growFootprint, Solid } from "./solids";

export interface Space {
	/** A closed space's own ring comes first. */
	readonly rings: Ring[];
}

export interface Spaces {
	readonly closed: Space[];
	readonly outside: Space;
	/** In the order of their footprints. */
	readonly solids: Solid[];
	readonly tree: StripTree<Solid>;
	readonly boundary: Boundary;
}

const MOST_ATTEMPTS = 5;
/** Rays that only need some direction take one that no wall has. */
const [ANY_X, ANY_Z] = [math.cos(ODD_HEADING), math.sin(ODD_HEADING)];

/** A ray from the point of a ring that lies furthest in the ray's direction, so that it does not meet that ring. */
function rayOutOf({ edges: own, boundary: { sides, edges } }: Ring, pause: Pause): Axis {
	const ray: Axis = { x: 0, z: 0, dx: ANY_X, dz: ANY_Z };
	let furthest = -math.huge;
	for (const edge of own) {
		pause?.();
		const [side, from] = [edges.side[edge], edges.from[edge]];
		const out = sides.margin[side] / 1000;
		const [x, z] = [
			sides.x[side] + from * sides.dx[side] + out * ANY_X,
			sides.z[side] + from * sides.dz[side] + out * ANY_Z,
		];
		if (x * ANY_X + z * ANY_Z > furthest) [ray.x, ray.z, furthest] = [x, z, x * ANY_X + z * ANY_Z];
	}
	return ray;
}

function sortIntoSpaces(boundary: Boundary, solids: Solid[], tree: StripTree<Solid>, pause: Pause): Spaces {
	const spaces: Spaces = { closed: [], outside: { rings: [] }, solids, tree, boundary };
	const islands = new Array<{ ring: Ring; ray: Axis }>();
	for (const ring of boundary.rings) {
		pause?.();
		if (ring.space !== undefined) spaces.closed.push(ring.space);
		else islands.push({ ring, ray: rayOutOf(ring, pause) });
	}
	// An island that a ray meets lies further on, so its space is known by then.
	for (const { ring, ray } of sortBy(islands, ({ ray: { x, z } }) => -(x * ANY_X + z * ANY_Z), pause)) {
		pause?.();
		// Without a closed space, every island is outside, and the ray need go nowhere.
		const [edge] = castRay(tree, ray, 0, spaces.closed.isEmpty() ? 0 : math.huge);
		ring.space = edge === undefined ? spaces.outside : (spaceOf(boundary, edge) ?? spaces.outside);
		ring.space.rings.push(ring);
	}
	return spaces;
}

/** The order of the footprints decides the order of the spaces, and their last digits. */
export function findSpaces(footprints: readonly Footprint[], tolerance: number, refuse: Refusal, pause: Pause): Spaces {
	for (const attempt of $range(1, MOST_ATTEMPTS)) {
		const boundary = createBoundary(footprints.size(), pause);
		const solids = footprints.map((footprint, index) => {
			pause?.();
			const nudge = (attempt === 1 ? footprint.nudge : undefined) ?? ((index + 1) * attempt * SCATTER) % 1;
			return growFootprint(footprint, tolerance, attempt ** 2 * nudge, boundary);
		});
		const tree = buildTree(table.clone(solids), pause);
		const count = findEdges(tree, boundary, refuse, pause);
		if (traceRings(boundary, count, pause)) return sortIntoSpaces(boundary, solids, tree, pause);
	}
	error("WallGroups: the outline of the walls does not close; please report this level");
}

/** The space around a point. Undefined within a solid. */
export function spaceAt({ tree, outside, boundary }: Spaces, x: number, z: number): Space | undefined {
	const ray: Axis = { x, z, dx: ANY_X, dz: ANY_Z };
	const [edge] = castRay(tree, ray, 0, math.huge);
	if (edge === undefined) return outside;
	return isFacing(boundary, edge, ray) ? spaceOf(boundary, edge) : undefined;
}

/** The width of a rectangle with the area and the perimeter of the space's own ring. */
export function widthOf({ rings }: Space): number {
	const { netArea, perimeter } = rings[0];
	const half = perimeter / 4;
	return half * half > netArea ? half - math.sqrt(half * half - netArea) : math.sqrt(netArea);
}
