//!native
//!optimize 2
// Reads the rings as one walks along them: straight faces, and the wall ends at which they turn back.
import {
	across,
	along,
	Axis,
	cosineBetween,
	crossingAlong,
	magnitude,
	Point,
	pointAt,
	reachAlong,
	sineBetween,
	stripAlong,
	stripBetween,
} from "../../geometry/strip";
import { numbersBelow, Pause } from "../../support/pacing";
import { Edge, edgesOf } from "../spaces/boundary";
import { keepCorners } from "../spaces/corners";
import { castRay } from "../spaces/rays";
import { Ring } from "../spaces/rings";
import { Spaces } from "../spaces/spaces";

/** A straight side of a ring, with free space on its left. */
export interface Face extends Axis {
	length: number;
	edges: Edge[];
	/** The longest of its edges. */
	main: Edge;
	before: Face;
	following: Face;
	/** Radians by which the ring turns right at its end, as it does around a corner that sticks out. */
	turn: number;
	jamb?: Jamb;
}

/** A wall's end or a post, which may have jambs on several sides. */
export interface WallEnd {
	/** It stands free. */
	readonly isPillar: boolean;
	readonly doorways: Axis[];
}

/** A side of a wall's end, from which a doorway may start. Its axis points away from the wall. */
export interface Jamb extends Axis {
	readonly faces: Face[];
	readonly halfWidth: number;
	readonly wallEnd: WallEnd;
	/** A round pillar has one jamb, which looks every way. */
	readonly isRound: boolean;
	isTaken: boolean;
}

/** Studs. A face up to the first may always be a wall's end. Up to the second, it may be that of a thick wall or a frame. */
const [ANY_END, THICKEST_END] = [2, 8];
/** Studs. A casing sticks out of a wall's end by no more. */
const CASING = 1;
/** A wall's end has no more faces, however it is trimmed. */
const MOST_FACES = 32;
/** The cosine of 10 degrees. */
export const PARALLEL = 0.985;
/** The share of the tolerance by which edges may stray from their face. A thin wall's end is one tolerance wide. */
export const ROUGHNESS = 1 / 3;
/** The ring turns at least this far around a wall's end. */
const TURNING_BACK = math.rad(135);

/** How far the footprint behind a face goes. */
export function depthOf({ main, dx, dz }: Face): number {
	return 2 * reachAlong(main.side.solid.footprint, dz, -dx);
}

function startOf({ side, from }: Edge): Point {
	return { x: side.x + from * side.dx, z: side.z + from * side.dz };
}

function link(face: Face, following: Face): void {
	[face.following, following.before] = [following, face];
	face.turn = math.atan2(-sineBetween(face, following), cosineBetween(face, following));
}

/** Walls that stop on each other's centre lines leave a notch in their corner, which is one corner all the same. */
function fillNotch(before: Face, filled: Set<Face>, tolerance: number): void {
	const [into, out] = [before.following, before.following.following];
	const after = out.following;
	const turn = before.turn + into.turn + out.turn;
	if (before.turn <= 0 || into.turn >= 0 || out.turn <= 0 || math.abs(turn - math.pi / 2) > math.pi / 4) return;
	function isWithin({ length }: Face, wall: Face): boolean {
		const depth = depthOf(wall);
		return (
			wall.length > depth + 2 * tolerance &&
			length <= math.min(depth, math.max(ANY_END, depth / 2)) + 2 * tolerance
		);
	}
	if (!isWithin(into, before) || !isWithin(out, after)) return;
	const [ahead, back] = [crossingAlong(before, after), crossingAlong(after, before)];
	before.length = ahead;
	[after.x, after.z, after.length] = [after.x + back * after.dx, after.z + back * after.dz, after.length - back];
	for (const edge of into.edges) after.edges.push(edge);
	for (const edge of out.edges) before.edges.push(edge);
	link(before, after);
	filled.add(into).add(out);
}

function longestOf(edges: readonly Edge[]): Edge {
	return edges.reduce((best, edge) => (edge.to - edge.from > best.to - best.from ? edge : best));
}

/** Whether there is enough solid behind an edge for the end of a wall this thick. Its footprint may be a mere lining. */
function isDeep({ side, from, to }: Edge, thickness: number, { tree }: Spaces, tolerance: number): boolean {
	if (thickness <= 2 * reachAlong(side.solid.footprint, side.dz, -side.dx)) return true;
	const [x, z] = pointAt(side, (from + to) / 2);
	const inward = stripAlong({ x, z, dx: -side.dz, dz: side.dx }, tolerance / 2, tolerance / 2, 0);
	return thickness <= THICKEST_END && castRay(tree, inward, 0, thickness / 2)[0] === undefined;
}

function sticksOut(face: Face): boolean {
	return face.before.turn > 0 && face.turn > 0;
}

/** Casings and stops that stick out of a wall's end are one face with it, so that they make one door. */
function fillRecesses(first: Face, filled: Set<Face>, spaces: Spaces, tolerance: number): void {
	if (first.length > THICKEST_END || !sticksOut(first)) return;
	let [last, face] = [first, first.following];
	for (const _ of $range(1, MOST_FACES)) {
		const at = along(first, face.x, face.z);
		if (at < tolerance || at > THICKEST_END || math.abs(across(first, face.x, face.z)) > CASING + tolerance) break;
		if (sticksOut(face) && cosineBetween(first, face) > PARALLEL) last = face;
		face = face.following;
	}
	if (last === first) return;
	const [run, edges] = [new Array<Face>(), table.clone(first.edges)];
	for (face = first.following; face !== last.following; face = face.following) run.push(face);
	for (const own of run) for (const edge of own.edges) edges.push(edge);
	const main = longestOf(edges.filter(({ side }) => cosineBetween(first, side) > 0));
	const { dx, dz, halfLength } = stripBetween(first, last.following, 0);
	if (!isDeep(main, 2 * (halfLength - tolerance), spaces, tolerance)) return;
	[first.dx, first.dz, first.length, first.edges, first.main] = [dx, dz, 2 * halfLength, edges, main];
	for (const own of run) filled.add(own);
	link(first.before, first);
	link(first, last.following);
}

export function findFaces(ring: Ring, spaces: Spaces, tolerance: number, pause: Pause): Face[] {
	const edges = edgesOf(ring, pause);
	const starts = { x: edges.map((edge) => startOf(edge).x), z: edges.map((edge) => startOf(edge).z) };
	const corners = keepCorners(starts, numbersBelow(edges.size(), pause), ROUGHNESS * tolerance, pause);
	const faces = corners.map((index, place): Face => {
		const following = corners[(place + 1) % corners.size()];
		const [{ x, z }, to] = [startOf(edges[index]), startOf(edges[following])];
		const own = new Array<Edge>();
		for (const step of $range(0, (following - index - 1) % edges.size())) {
			pause?.();
			own.push(edges[(index + step) % edges.size()]);
		}
		const length = magnitude(to.x - x, to.z - z);
		const [dx, dz] = [(to.x - x) / length, (to.z - z) / length];
		const [main, unlinked] = [longestOf(own), undefined!];
		return { x, z, dx, dz, length, edges: own, main, before: unlinked, following: unlinked, turn: 0 };
	});
	if (faces.size() < 3) return [];
	faces.forEach((face, index) => link(face, faces[(index + 1) % faces.size()]));
	const filled = new Set<Face>();
	for (const face of faces) if (!filled.has(face)) fillNotch(face, filled, tolerance);
	for (const face of faces) if (!filled.has(face)) fillRecesses(face, filled, spaces, tolerance);
	return faces.filter((face) => !filled.has(face));
}

/** One jamb for faces in a row: it is as wide as they are, and starts at the foremost point of any. */
function createJamb(faces: Face[], wallEnd: WallEnd, isRound: boolean): Jamb {
	const [from, to] = [faces[0], faces[isRound ? faces.size().idiv(2) : faces.size() - 1].following];
	const width = magnitude(to.x - from.x, to.z - from.z);
	const [x, z, dx, dz] = [(from.x + to.x) / 2, (from.z + to.z) / 2, (to.z - from.z) / width, (from.x - to.x) / width];
	const jamb: Jamb = { x, z, dx, dz, faces, halfWidth: width / 2, wallEnd, isRound, isTaken: false };
	let ahead = 0;
	for (const face of faces) {
		face.jamb = jamb;
		for (const { x, z } of isRound ? [] : face.edges.map(startOf)) ahead = math.max(ahead, along(jamb, x, z));
	}
	[jamb.x, jamb.z] = [x + ahead * dx, z + ahead * dz];
	return jamb;
}

/** `faces` are short, and have corners that stick out at both ends. */
function addJambs(jambs: Jamb[], faces: Face[], isPillar: boolean): void {
	let wallEnd: WallEnd = { isPillar, doorways: [] };
	const countBefore = jambs.size();
	let [total, sinceJamb] = [faces[0].before.turn, 0];
	for (const face of faces) {
		total += face.turn;
		if (face.before.turn + face.turn < TURNING_BACK + 1e-3) {
			sinceJamb += face.length;
			continue;
		}
		// The outside of a curved wall is all such faces, from one of its ends to the other.
		if (sinceJamb > ANY_END) wallEnd = { isPillar, doorways: [] };
		jambs.push(createJamb([face], wallEnd, false));
		sinceJamb = 0;
	}
	// A rounded or a pointed end turns back only as a whole.
	if (jambs.size() === countBefore && total >= TURNING_BACK) jambs.push(createJamb(faces, wallEnd, isPillar));
}

function isEnd(face: Face, spaces: Spaces, tolerance: number): boolean {
	const thickness = face.length - 2 * tolerance;
	return sticksOut(face) && (thickness <= ANY_END || isDeep(face.main, thickness, spaces, tolerance));
}

/** Adds the jambs of one ring, and fills in its faces' `jamb`. */
export function findJambs(faces: Face[], jambs: Jamb[], spaces: Spaces, tolerance: number, pause: Pause): void {
	const first = faces.findIndex((face) => !isEnd(face, spaces, tolerance));
	if (first < 0) return faces.isEmpty() ? undefined : addJambs(jambs, faces, true);

	let row = new Array<Face>();
	for (const index of $range(first + 1, first + faces.size())) {
		pause?.();
		const face = faces[index % faces.size()];
		if (isEnd(face, spaces, tolerance)) row.push(face);
		else if (!row.isEmpty()) {
			addJambs(jambs, row, false);
			row = [];
		}
	}
}
