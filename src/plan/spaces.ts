//!native
//!optimize 2
// Tells the faces that one can stand in from those that lie within walls, such as between two that touch.
import { Pause } from "../support/pacing";
import { Draft, Piece } from "./draft";
import { Faces, OUTSIDE } from "./faces";
import { armAtCrossing, armBeside, findExit, Network, rayFrom, Stroke } from "./network";
import { along, Axis, distanceTo, magnitude, pointAt, spot, Strip, stripAlong, sweep } from "./strip";
import { forEachNear } from "./stripSearch";
import { buildTree, StripTree } from "./stripTree";

/** The space of a face within walls. Any other space has the number of its first face. */
export const SOLID = -1;

/** Where along an edge it is looked away from: off the middle, at which a wall often stands. */
export const LOOKOUTS = [0.4871, 0.1273, 0.8819];
/** So many strokes are looked through, at most, for the room behind a wall of several layers. */
const MOST_LAYERS = 8;
const MOST_KNOWN = 8;
/** Studs. A shorter edge lies within a junction. */
const SHORTEST_SIDE = 1e-3;

export interface Spaces extends Faces {
	readonly network: Network;
	/** By face. */
	readonly spaceOf: number[];
}

export function edgeLength({ xs, zs, twins }: Network, arm: number): number {
	const [from, to] = [arm.idiv(4), twins[arm].idiv(4)];
	return math.sqrt((xs[to] - xs[from]) ** 2 + (zs[to] - zs[from]) ** 2);
}

/** Doorways count as wall, and so do the gaps that walls are drawn out across. */
function findFillers({ lines, pause }: Draft, doorways: readonly Strip[]): StripTree<Strip> {
	const fillers = table.clone(doorways) as Strip[];
	function fill({ line, isBlocks, halfWidth, tolerance }: Piece, from: number, to: number): void {
		if (to - from > tolerance && !isBlocks) fillers.push(stripAlong(line, from, to, halfWidth, tolerance));
	}
	for (const line of lines) {
		pause?.();
		const { start, finish, halfLength } = line;
		if (-start > halfLength) fill(line.firstPiece, start, -halfLength);
		if (finish > halfLength) fill(line.lastPiece, halfLength, finish);
	}
	return buildTree(fillers, pause);
}

/**
 * Whether a ray has a point before `limit` that is clear of every wall by half the tolerance.
 * `known` gathers the walls that a face's rays have met, as the next ray mostly meets the same.
 */
function findsClearing(
	solids: StripTree<Strip>[],
	known: Strip[],
	ray: Axis,
	limit: number,
	margin: number,
	pause: Pause,
): boolean {
	let [at, clearFrom] = [0, margin];
	function stepOver(solid: Strip): void {
		const [entry, exit] = sweep(ray, 0, solid, solid.tolerance / 2);
		if (entry <= at) clearFrom = math.max(clearFrom, exit + margin / 100);
	}
	function meet(solid: Strip): void {
		if (known.size() < MOST_KNOWN) known.push(solid);
		stepOver(solid);
	}
	while (clearFrom > at) {
		pause?.();
		at = clearFrom;
		if (at >= limit - margin) return false;
		for (const solid of known) stepOver(solid);
		if (clearFrom > at) continue;
		const [x, z] = pointAt(ray, at);
		const point = spot(x, z, 0);
		for (const tree of solids) forEachNear(tree, point, meet, pause);
	}
	return true;
}

/** Whether a face is larger than the walls around it could fill. Nearly every room is. */
function isSurelyOpen({ xs, zs, twins, strokeOf }: Network, arms: readonly number[], pause: Pause): boolean {
	const [x, z] = [xs[arms[0].idiv(4)], zs[arms[0].idiv(4)]];
	let spare = 0;
	for (const arm of arms) {
		pause?.();
		const [twin, mostCover] = [twins[arm], strokeOf[arm].mostCover];
		let length = 0;
		if (twin !== arm) {
			const [from, to] = [arm.idiv(4), twin.idiv(4)];
			const [ax, az, bx, bz] = [xs[from] - x, zs[from] - z, xs[to] - x, zs[to] - z];
			length = math.sqrt((bx - ax) ** 2 + (bz - az) ** 2);
			spare += (bx * az - ax * bz) / 2;
		}
		if (mostCover < math.huge || length > SHORTEST_SIDE) spare -= mostCover * (length + 3 * mostCover);
	}
	return spare > 0;
}

/** Whether a face lies within the first wall around it, as most faces within walls do. */
function isSurelySolid({ xs, zs, strokeOf }: Network, arms: readonly number[], pause: Pause): boolean {
	const wall = strokeOf[arms.find((arm) => strokeOf[arm].leastCover > 0) ?? arms[0]];
	return arms.every((arm) => {
		pause?.();
		return distanceTo(wall, xs[arm.idiv(4)], zs[arm.idiv(4)]) <= wall.leastCover;
	});
}

/** Whether a face is convex and too small to get away from the walls around it, as where a wall cuts off a corner. */
function isCramped({ xs, zs, twins, strokeOf }: Network, arms: readonly number[], pause: Pause): boolean {
	const [x, z] = [xs[arms[0].idiv(4)], zs[arms[0].idiv(4)]];
	let [twiceArea, perimeter, cover, lastX, lastZ] = [0, 0, math.huge, 0, 0];
	// Twice around, to see the turn from the last side to the first.
	for (const _ of $range(1, 2)) {
		for (const arm of arms) {
			pause?.();
			const [from, to] = [arm.idiv(4), twins[arm].idiv(4)];
			const [dx, dz] = [xs[to] - xs[from], zs[to] - zs[from]];
			const length = magnitude(dx, dz);
			if (length < SHORTEST_SIDE) continue;
			const [sine, cosine] = [(dx * lastZ - dz * lastX) / length, (dx * lastX + dz * lastZ) / length];
			if (sine < (cosine < 0 ? 1e-6 : -1e-6)) return false;
			twiceArea += dx * (zs[from] - z) - dz * (xs[from] - x);
			perimeter += length;
			[cover, lastX, lastZ] = [math.min(cover, strokeOf[arm].leastCover), dx / length, dz / length];
		}
	}
	// No circle in a convex shape has a radius above twice its area over its perimeter.
	return twiceArea <= cover * perimeter;
}

function hasClearing(network: Network, arms: readonly number[], solids: StripTree<Strip>[], pause: Pause): boolean {
	if (isSurelyOpen(network, arms, pause)) return true;
	if (isSurelySolid(network, arms, pause) || isCramped(network, arms, pause)) return false;
	const { xs, zs, twins, strokeOf } = network;
	const known = new Array<Strip>();
	for (const share of LOOKOUTS) {
		for (const arm of arms) {
			pause?.();
			const stroke = strokeOf[arm];
			const [from, to] = [arm.idiv(4), twins[arm].idiv(4)];
			const [start, finish] = [along(stroke, xs[from], zs[from]), along(stroke, xs[to], zs[to])];
			if (math.abs(finish - start) < stroke.wallTolerance / 4) continue;
			const ray = rayFrom(stroke, start + share * (finish - start), finish > start);
			const [, depth] = findExit(network, arms, ray, stroke, -1);
			if (depth < math.huge && findsClearing(solids, known, ray, depth, stroke.wallTolerance / 2, pause))
				return true;
		}
	}
	return false;
}

/** The space that has more than half of a solid face's boundary, if any has. */
function findSurrounding({ network, faceOf, armsOf, spaceOf }: Spaces, face: number, pause: Pause): number {
	const shares = new Map<number, number>();
	let [total, tolerance] = [0, 0];
	for (const arm of armsOf[face]) {
		pause?.();
		const beyond = faceOf[network.twins[arm]];
		if (beyond === face) continue;
		const length = edgeLength(network, arm);
		shares.set(spaceOf[beyond], (shares.get(spaceOf[beyond]) ?? 0) + length);
		[total, tolerance] = [total + length, math.max(tolerance, network.strokeOf[arm].wallTolerance)];
	}
	for (const [space, share] of shares) if (2 * share > total + math.min(tolerance, total / 10) + 1e-9) return space;
	return SOLID;
}

/** Gives a solid face to the space that mostly surrounds it, so that trim and doubled stubs leave no notch in an outline. */
function absorbSolids(spaces: Spaces, solidFaces: number[], pause: Pause): void {
	const { network, faceOf, armsOf, spaceOf } = spaces;
	// In rounds, so that a long face is looked at again once, and not for each of its neighbours.
	for (let waiting = solidFaces; !waiting.isEmpty();) {
		const [again, isListed] = [new Array<number>(), new Set<number>()];
		for (const index of $range(waiting.size() - 1, 0, -1)) {
			pause?.();
			const face = waiting[index];
			if (spaceOf[face] !== SOLID) continue;
			spaceOf[face] = findSurrounding(spaces, face, pause);
			if (spaceOf[face] === SOLID) continue;
			for (const arm of armsOf[face]) {
				pause?.();
				const beyond = faceOf[network.twins[arm]];
				if (spaceOf[beyond] !== SOLID || isListed.has(beyond)) continue;
				isListed.add(beyond);
				again.push(beyond);
			}
		}
		waiting = again;
	}
}

export function findSpaces(draft: Draft, doorways: readonly Strip[], network: Network, faces: Faces): Spaces {
	const { pause } = draft;
	const solids = [draft.tree, findFillers(draft, doorways)];
	const solidFaces = new Array<number>();
	const spaceOf = faces.armsOf.map((arms, face) => {
		pause?.();
		if (face === OUTSIDE || arms.isEmpty() || hasClearing(network, arms, solids, pause)) return face;
		solidFaces.push(face);
		return SOLID;
	});
	const spaces = { ...faces, network, spaceOf };
	absorbSolids(spaces, solidFaces, pause);
	return spaces;
}

/** The space on one side of a stroke, behind any walls that stand right against it. `onPass` is told of those. */
export function spaceBeside(
	{ network, faceOf, armsOf, spaceOf }: Spaces,
	stroke: Stroke,
	at: number,
	isLeft: boolean,
	onPass?: (other: Stroke) => void,
): number {
	let face = faceOf[armBeside(network, stroke, at, isLeft)];
	if (spaceOf[face] !== SOLID) return spaceOf[face];
	const ray = rayFrom(stroke, at, isLeft);
	let [passed, reach] = [-1, stroke.depth + 2 * stroke.wallTolerance];
	for (let layer = 0; spaceOf[face] === SOLID && layer < MOST_LAYERS; layer++) {
		const [other, distance] = findExit(network, armsOf[face], ray, stroke, passed);
		if (other === undefined || distance > reach + other.depth) break;
		onPass?.(other);
		[passed, reach] = [distance, math.max(reach, distance + other.depth + 2 * other.wallTolerance)];
		face = faceOf[armAtCrossing(network, ray, other, true)];
	}
	return spaceOf[face];
}
