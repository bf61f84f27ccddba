//!native
//!optimize 2
// Finds the gaps that may be doorways:
//
//   ====   ====      ====   |      ====         ==+   +==
//                           |            |        |   |
//   between ends     end to face   askew         between corners
import {
	across,
	Axis,
	cosineBetween,
	crossingAlong,
	magnitude,
	pointAt,
	sineBetween,
	Strip,
	stripAlong,
	stripAround,
	stripBetween,
} from "../../geometry/strip";
import { buildTree, searchTree } from "../../geometry/stripTree";
import { Pause } from "../../support/pacing";
import { castRay, isFacing } from "../spaces/rays";
import { Spaces } from "../spaces/spaces";
import { depthOf, Face, findFaces, findJambs, Jamb, PARALLEL, ROUGHNESS } from "./faces";

/** Its strip fills it, and runs from `near` to `far`. */
export interface Gap extends Strip {
	/** "open" has nothing ahead, but may yet end on another doorway. */
	readonly kind: "in line" | "to a face" | "askew" | "open";
	readonly near: Face;
	readonly far: Face | undefined;
}

interface Search {
	readonly spaces: Spaces;
	readonly faceOf: Map<number, Face>;
	readonly maxWidth: number;
	readonly tolerance: number;
}

/** The cosine of 85 degrees. */
const AHEAD = 0.087;
/** The sine of 45 degrees. */
const SQUARELY = 0.7;
/** An end is tried against so many others at most, which keeps a heap cheap. */
const MOST_PARTNERS = 24;

/** The gap ahead of a point on a face. Rays run between solids, so the gap is wider by their margins. */
function lookAhead(search: Search, near: Face, ray: Axis, halfWidth: number, halfBar: number): Gap | undefined {
	const { spaces, faceOf, maxWidth, tolerance } = search;
	const { margin } = near.main.side;
	// A jamb lies ahead of all its edges, but a face's edges stick out of it.
	const clear = margin / 100 + (near.jamb === undefined ? ROUGHNESS * tolerance : 0);
	const [edge, distance] = castRay(spaces.tree, stripAlong(ray, clear, clear, 0), halfBar, maxWidth);
	if (edge === undefined || !faceOf.has(edge) || !isFacing(spaces.boundary, edge, ray)) return undefined;
	const [far, { sides, edges }] = [faceOf.get(edge)!, spaces.boundary];
	// A notch in the face does not widen the gap.
	const isSquarely = halfBar === 0 && sineBetween(ray, far) > SQUARELY;
	const finish =
		math.min(clear + distance, isSquarely ? crossingAlong(ray, far) : math.huge) + sides.margin[edges.side[edge]];
	if (finish + margin > maxWidth + tolerance / 2) return undefined;

	// An end faces another, or a corner at which a wall goes on in its line.
	const isFacingEnd = far.jamb !== undefined && (far.jamb.isRound || cosineBetween(ray, far.jamb) < -SQUARELY);
	const isBeside =
		isFacingEnd &&
		math.abs(across(ray, far.jamb!.x, far.jamb!.z)) > halfWidth + far.jamb!.halfWidth - 2 * tolerance;
	const goesOn = [1, -1].some((sign) => {
		const [onward, corner] = sign > 0 ? [far.following, far.following] : [far.before, far];
		const offset = math.abs(sign * across(ray, corner.x, corner.z) - halfWidth);
		const isAlong = corner.before.turn > 0 && sign * cosineBetween(ray, onward) > PARALLEL;
		return isAlong && onward.jamb === undefined && offset <= halfWidth + 2 * tolerance;
	});
	const kind = (isFacingEnd && (!isBeside || halfBar === 0)) || goesOn ? "in line" : "to a face";
	return { ...stripAlong(ray, -margin, finish, halfWidth), kind, near, far };
}

/** The mouth of a corridor: the wall of `face` stops at a corner, and goes on from another. */
function gapBetweenCorners(search: Search, face: Face): Gap | undefined {
	const near = face.following;
	const sine = -sineBetween(face, near);
	if (sine < SQUARELY || face.jamb !== undefined || near.jamb !== undefined) return undefined;
	const halfWidth = math.min(depthOf(face), near.length) / 2;
	const [x, z] = pointAt(near, math.min((halfWidth + face.main.side.margin) / sine, 0.99 * near.length));
	const gap = lookAhead(search, near, { x, z, dx: face.dx, dz: face.dz }, halfWidth, 0);
	return gap?.kind === "in line" && gap.far!.jamb === undefined ? gap : undefined;
}

/** The corners of a jamb: on the solids, and on the footprints. */
function cornersOf({ faces }: Jamb): Face[] {
	return [...faces, faces[faces.size() - 1].following];
}

/** The shortest way between two ends that have each other ahead, if it is clear. */
function gapAskew({ spaces, maxWidth, tolerance }: Search, a: Jamb, b: Jamb): Gap | undefined {
	let [from, to, width]: [Face, Face, number] = [undefined!, undefined!, maxWidth + tolerance / 2];
	for (const one of cornersOf(a)) {
		for (const other of cornersOf(b)) {
			const apart = magnitude(one.edges[0].x - other.edges[0].x, one.edges[0].z - other.edges[0].z);
			if (apart < width) [from, to, width] = [one, other, apart];
		}
	}
	if (from === undefined) return undefined;
	const strip = stripBetween(from.edges[0], to.edges[0], 0);
	if (!(a.isRound || cosineBetween(a, strip) > AHEAD) || !(b.isRound || cosineBetween(b, strip) < -AHEAD))
		return undefined;

	const sight = stripBetween(from, to, 0);
	const start = stripAlong(sight, tolerance / 10 - sight.halfLength, tolerance / 10 - sight.halfLength, 0);
	if (castRay(spaces.tree, start, 0, 2 * sight.halfLength - tolerance)[0] !== undefined) return undefined;
	return { ...strip, kind: "askew", near: a.faces[0], far: b.faces[0] };
}

/** Goes by the wall's centre line, unless only its whole thickness meets something, or meets another end. */
function gapAhead(search: Search, jamb: Jamb): Gap {
	const [near] = jamb.faces;
	const halfWidth = math.max(0, jamb.halfWidth - near.following.main.side.margin);
	const wide = lookAhead(search, near, jamb, halfWidth, jamb.halfWidth);
	const gap = wide === undefined || wide.kind === "in line" ? wide : lookAhead(search, near, jamb, halfWidth, 0);
	// Ends that splay, as in a round tower, are nearest at their corners.
	const other = gap?.kind === "in line" ? gap.far!.jamb : undefined;
	const isSplayed = other !== undefined && !other.isRound && cosineBetween(jamb, other) > -PARALLEL;
	const shortest = isSplayed && gapAskew(search, jamb, other);
	if (shortest) return { ...shortest, kind: "in line" };
	const open = stripAlong(jamb, -near.main.side.margin, search.maxWidth - near.main.side.margin, halfWidth);
	return gap ?? wide ?? { ...open, kind: "open", near, far: undefined };
}

function addGapsAskew(search: Search, free: Jamb[], gaps: Gap[], pause: Pause): void {
	const around = free.map((jamb) => ({ ...stripAround(jamb.x, jamb.z, 2 * jamb.halfWidth), jamb, isDone: false }));
	const tree = buildTree(around, pause);
	around.forEach((own, index) => {
		own.isDone = true;
		let count = 0;
		function pair({ jamb, isDone }: typeof own): boolean {
			pause?.();
			const gap = !isDone && jamb.wallEnd !== own.jamb.wallEnd && gapAskew(search, own.jamb, jamb);
			if (gap) gaps.push(gap);
			count++;
			return count > MOST_PARTNERS;
		}
		searchTree(tree, stripAround(own.x, own.z, own.halfWidth + search.maxWidth), pair, index);
	});
}

export function findGaps(spaces: Spaces, maxDoorWidth: number, tolerance: number, pause: Pause): Gap[] {
	const [faces, jambs, faceOf] = [new Array<Face>(), new Array<Jamb>(), new Map<number, Face>()];
	for (const { rings } of [spaces.outside, ...spaces.closed]) {
		for (const ring of rings) {
			const own = findFaces(ring, spaces, tolerance, pause);
			findJambs(own, jambs, spaces, tolerance, pause);
			for (const face of own) {
				pause?.();
				faces.push(face);
				for (const edge of face.edges) faceOf.set(edge.id, face);
			}
		}
	}

	const { halfLength, halfWidth } = spaces.tree.bounds;
	const maxWidth = math.min(maxDoorWidth, 2 * (halfLength + halfWidth));
	const search: Search = { spaces, faceOf, maxWidth, tolerance };
	const gaps = new Array<Gap>();
	const free = jambs.filter((jamb) => {
		pause?.();
		return jamb.isRound || gaps[gaps.push(gapAhead(search, jamb)) - 1].kind !== "in line";
	});
	addGapsAskew(search, free, gaps, pause);
	for (const face of faces) {
		pause?.();
		const gap = gapBetweenCorners(search, face);
		if (gap !== undefined) gaps.push(gap);
	}
	return gaps;
}
