//!native
//!optimize 2
// What closes a room: a space is a hole in the union of the footprints, with gaps up to the tolerance sealed.
import { Axis } from "../../geometry/strip";
import { buildTree, StripTree } from "../../geometry/stripTree";
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { createEdgeFinder, Edge, edgeAfter } from "./edges";
import { measureFloor } from "./netFloor";
import { castRay, isFacing } from "./rays";
import { Footprint, growFootprint, Solid } from "./solids";

/** A closed loop of edges. It runs counter-clockwise around a space, and clockwise around what stands in one. */
export interface Ring {
	readonly edges: Edge[];
	/** Of the free floor; negative around what stands in a space. */
	netArea: number;
	perimeter: number;
	space: Space;
}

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
}

/** Says that the footprints make more corners than `limit`, and does not return. */
export type Refusal = (limit: number) => never;

/** Long walls that all cross each other make corners by the square of their number. No real level comes near this. */
const [MOST_CORNERS, MOST_CORNERS_EACH] = [1_000_000, 100];
const SAMPLES = 64;
const MOST_ATTEMPTS = 5;
/** The golden ratio's fraction: its multiples are spread evenly, and never repeat. */
const NUDGE_STEP = 0.6180339887498949;
/** Rays that only need some direction take one that no wall has. */
const [ANY_X, ANY_Z] = [math.cos(0.3347), math.sin(0.3347)];

/** Takes a sample first, so that a refusal comes at once. */
function findAllEdges(tree: StripTree<Solid>, refuse: Refusal, pause: Pause): void {
	const { items } = tree;
	const findEdges = createEdgeFinder(tree, pause);
	const [limit, stride] = [MOST_CORNERS + MOST_CORNERS_EACH * items.size(), math.ceil(items.size() / SAMPLES)];
	let count = 0;
	for (const first of $range(0, stride - 1)) {
		for (const index of $range(first, items.size() - 1, stride)) count += findEdges(items[index]);
		// One long wall in the sample may have any number of corners, but only as many as there are walls.
		if (((count - 8 * items.size()) * stride) / (first + 1) > limit) refuse(limit);
	}
}

/** Returns false if the ring does not close. */
function traceRing(first: Edge, ring: Ring, pause: Pause): boolean {
	let edge: Edge | undefined = first;
	while (edge !== undefined && edge.ring === undefined) {
		pause?.();
		edge.ring = ring;
		ring.edges.push(edge);
		edge = edgeAfter(edge);
	}
	return edge === first;
}

/** Undefined if rounding has broken a ring, which takes three sides that meet in one point despite the nudges. */
function traceRings(solids: readonly Solid[], pause: Pause): Ring[] | undefined {
	const rings = new Array<Ring>();
	for (const solid of solids) {
		pause?.();
		for (const side of solid.sides) {
			for (const edge of side.edges) {
				if (edge.ring !== undefined) continue;
				const ring: Ring = { edges: table.create(4), netArea: 0, perimeter: 0, space: undefined! };
				if (!traceRing(edge, ring, pause)) return undefined;
				rings.push(ring);
			}
		}
	}
	return rings;
}

/** A ray from the point of a ring that lies furthest in the ray's direction, so that it does not meet that ring. */
function rayOutOf({ edges }: Ring, pause: Pause): Axis {
	const ray: Axis = { x: 0, z: 0, dx: ANY_X, dz: ANY_Z };
	let furthest = -math.huge;
	for (const { side, from } of edges) {
		pause?.();
		const out = side.margin / 1000;
		const [x, z] = [side.x + from * side.dx + out * ANY_X, side.z + from * side.dz + out * ANY_Z];
		if (x * ANY_X + z * ANY_Z > furthest) [ray.x, ray.z, furthest] = [x, z, x * ANY_X + z * ANY_Z];
	}
	return ray;
}

function sortIntoSpaces(rings: Ring[], solids: Solid[], tree: StripTree<Solid>, pause: Pause): Spaces {
	const spaces: Spaces = { closed: [], outside: { rings: [] }, solids, tree };
	const islands = new Array<{ ring: Ring; ray: Axis }>();
	for (const ring of rings) {
		if (measureFloor(ring, pause)) {
			ring.space = { rings: [ring] };
			spaces.closed.push(ring.space);
		} else islands.push({ ring, ray: rayOutOf(ring, pause) });
	}
	// An island that a ray meets lies further on, so its space is known by then.
	for (const { ring, ray } of sortBy(islands, ({ ray: { x, z } }) => -(x * ANY_X + z * ANY_Z), pause)) {
		pause?.();
		ring.space = castRay(tree, ray, 0, math.huge)[0]?.ring.space ?? spaces.outside;
		ring.space.rings.push(ring);
	}
	return spaces;
}

/** The order of the footprints decides the order of the spaces, and their last digits. */
export function findSpaces(footprints: readonly Footprint[], tolerance: number, refuse: Refusal, pause: Pause): Spaces {
	for (const attempt of $range(1, MOST_ATTEMPTS)) {
		const solids = footprints.map((footprint, index) => {
			pause?.();
			return growFootprint(footprint, tolerance, attempt ** 2 * (((index + 1) * attempt * NUDGE_STEP) % 1));
		});
		const tree = buildTree(table.clone(solids), pause);
		for (const index of $range(0, solids.size() - 1)) {
			pause?.();
			tree.items[index].index = index;
		}
		findAllEdges(tree, refuse, pause);
		const rings = traceRings(solids, pause);
		if (rings !== undefined) return sortIntoSpaces(rings, solids, tree, pause);
	}
	error("WallGroups: the outline of the walls does not close; please report this level");
}

/** The space around a point. Undefined within a solid. */
export function spaceAt({ tree, outside }: Spaces, x: number, z: number): Space | undefined {
	const ray: Axis = { x, z, dx: ANY_X, dz: ANY_Z };
	const [edge] = castRay(tree, ray, 0, math.huge);
	if (edge === undefined) return outside;
	return isFacing(edge, ray) ? edge.ring.space : undefined;
}
