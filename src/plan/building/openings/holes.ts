//!native
//!optimize 2
// A hole is the gap in a wall under a lintel: a doorway, an arch or a window, with or without something in it.
import {
	across,
	along,
	Axis,
	cosineBetween,
	growStrip,
	lineAcross,
	pointAt,
	reachAlong,
	Strip,
	stripAlong,
} from "../../../geometry/strip";
import { sortBy } from "../../../support/sorting";
import { Body, isGlass, isInvisible, isNarrow, isStubby } from "../bodies/bodies";
import { clipStrip } from "../bodies/clipping";
import { HEAP } from "../bodies/layers";
import { crossLine, firstAbove, firstBelow, holds, isBlocked, search } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { hasTrait } from "../bodies/traits";
import { Size } from "../sizes";
import { isFitting, isShutLeaf, standsFree } from "./leaves";
import { isSetInto, isThin } from "./panels";

/** Its strip runs from jamb to jamb, and is as wide as the wall is thick. */
export interface Hole extends Strip {
	readonly bottom: number;
	readonly top: number;
	/** The leaves and panes that it is known to have. */
	readonly fittings: Body[];
	/** It is known by its casing. */
	readonly isCased?: boolean;
}

/** The hole that a leaf or a pane fills. */
export function holeOf(body: Body): Hole {
	const { x, z, dx, dz, halfLength, halfWidth, bottom, top } = body;
	return { x, z, dx, dz, halfLength, halfWidth, bottom, top, fittings: [body] };
}

/** A lintel is looked for at so many places over a gap at most. */
const LOOKS = 5;

/** The gaps in a line under a lintel, as pairs of places on it. An end that nothing closes is infinite. */
function findGaps(scene: Scene, line: Strip, y: number, reach: number, ignores: (body: Body) => boolean): number[][] {
	const filled = new Array<number[]>();
	const { halfLength } = line;
	function fill(body: Body, from: number, to: number): boolean {
		if (ignores(body)) return false;
		filled.push([from, to]);
		return from <= Size.Crack - halfLength && to >= halfLength - Size.Crack;
	}
	// A thin lintel or a plank that was placed by eye may lie beside the line of what is under it.
	const slack = line.halfWidth < Size.Litter ? math.max(Size.Litter / 2 - line.halfWidth, 0.59 * line.halfWidth) : 0;
	const isWhole = crossLine(scene, line, y, -reach, reach, fill, slack);
	const gaps = new Array<number[]>();
	if (isWhole) return gaps;
	filled.push([math.huge, math.huge]);
	let start = -math.huge;
	for (const [from, to] of sortBy(filled, ([from]) => from, undefined)) {
		if (math.min(from, halfLength) - math.max(start, -halfLength) > Size.Crack) gaps.push([start, from]);
		start = math.max(start, to);
	}
	return gaps;
}

/** The highest underside of the wall that hangs over a gap. Infinite unless it hangs over all of it. */
function crownOf(scene: Scene, gap: Strip, y: number, limit: number, ignores: (body: Body) => boolean): number {
	const count = math.min(LOOKS, 1 + 2 * math.floor(gap.halfLength / Size.Passage));
	let crown = -math.huge;
	for (const look of $range(0, count - 1)) {
		const [x, z] = pointAt(gap, gap.halfLength * ((2 * look + 1) / count - 1));
		const [height, above] = firstAbove(scene, x, z, y, limit, ignores);
		if (above === undefined || !isNarrow(above)) return math.huge;
		crown = math.max(crown, height);
	}
	return crown;
}

/**
 * Whether there is more of it on both sides, further out than a casing, as there is of a plank in a ceiling. One side is
 * enough for a tile. A crossing wall is at one place.
 */
function isInlaid(scene: Scene, line: Strip, body: Body): boolean {
	const { bottom, top, halfWidth } = body;
	const goesOn = (side: number): boolean =>
		[Size.Litter, Size.Mullion].every((distance) => {
			const [x, z] = pointAt(lineAcross(line, 0.41 * side * line.halfLength), side * (line.halfWidth + distance));
			return firstAbove(scene, x, z, bottom + Size.Touch, bottom + Size.Touch)[1] !== undefined;
		});
	return isStubby(body) && top - bottom < 0.97 * halfWidth ? goesOn(-1) || goesOn(1) : goesOn(-1) && goesOn(1);
}

/** Whether a wall goes on from a line at a turn of 3 to 45 degrees. */
export function isBend(line: Strip, other: Strip): boolean {
	const cosine = math.abs(cosineBetween(line, other));
	return isNarrow(other) && cosine > 0.7 && cosine < 0.9986;
}

function addHolesAlong(scene: Scene, lintel: Body, line: Strip, y: number, floor: number, holes: Hole[]): void {
	const fittings = new Array<Body>();
	function ignores(body: Body): boolean {
		if (fittings.includes(body)) return true;
		return isFitting(scene, body, lintel) && fittings.push(body) > 0;
	}
	if (isInlaid(scene, line, lintel)) return;
	let gaps = findGaps(scene, line, y, line.halfLength + Size.Crack, ignores);
	// A lintel may be of many parts, each shorter than the gap.
	if (gaps.some(([from, to]) => to - from === math.huge)) {
		const beyond = [-1, 1].mapFiltered((sign) => {
			const [x, z] = pointAt(line, sign * (line.halfLength + Size.Crack));
			return firstAbove(scene, x, z, y, lintel.top + Size.Step)[1];
		});
		// In a round wall no line reaches both jambs, so each part spans what is under it.
		const isCurved = beyond.size() === 2 && beyond.every((other) => isBend(line, other));
		if (isCurved && lintel.top - lintel.bottom >= Size.DeepestBeam) gaps = [[-line.halfLength, line.halfLength]];
		else if (!beyond.isEmpty()) gaps = findGaps(scene, line, y, line.halfLength + Size.WidestArch, ignores);
	}
	for (const [from, to] of gaps) {
		if (to - from > math.max(Size.WidestArch, 2 * line.halfLength + Size.Step)) continue;
		const gap = stripAlong(line, from, to, line.halfWidth);
		const top = crownOf(scene, gap, y, math.max(floor + Size.HighestArch, lintel.top), ignores);
		// What hangs lower is the lintel, and finds the hole itself.
		if (top === math.huge || top < lintel.bottom - Size.Crack) continue;
		const isNoSill = (body: Body): boolean => ignores(body) || (!isNarrow(body) && body.top > floor + Size.Step);
		// Off the middle, where two parts often meet.
		const [x, z] = pointAt(gap, Size.Touch);
		const [sill, under] = firstBelow(scene, x, z, y, floor, isNoSill);
		const own = fittings.filter(
			(body) =>
				math.abs(along(gap, body.x, body.z)) < gap.halfLength + Size.Touch &&
				body.top > math.max(floor, sill) + Size.Touch &&
				body.bottom < top - Size.Touch,
		);
		// A batten across the planks of a leaf is no sill.
		const foot = own.reduce((lowest, { bottom }) => math.min(lowest, bottom), sill);
		const bottom = math.max(floor, under !== undefined && foot < under.bottom ? foot : sill);
		holes.push({ ...gap, bottom, top, fittings: own });
	}
}

/** How far down a hole under a lintel can reach. It goes along, from one thing that it finds there to the next. */
function findSupport(scene: Scene, lintel: Body): number {
	const { dx, dz, halfLength, bottom } = lintel;
	const ignores = (body: Body): boolean => isInvisible(body) || isFitting(scene, body, lintel);
	const last = math.max(0, halfLength - Size.Litter);
	let [at, lowest] = [-last, math.huge];
	while (at <= last) {
		const [x, z] = [lintel.x + at * dx, lintel.z + at * dz];
		const [height, below] = firstBelow(scene, x, z, bottom - Size.Touch, bottom - Size.HighestArch, ignores);
		if (!below?.isPlain) return -math.huge;
		lowest = math.min(lowest, height);
		at = math.max(at, clipStrip(below, lintel)[1]) + Size.Crack;
	}
	return lowest;
}

/** Whether a hole under a body may reach down to `y`. It rules out nearly all that lies on walls, shelves or a floor above. */
export function maySpan(scene: Scene, body: Body, y: number): boolean {
	// A flat wedge is a triangle of the floor above.
	const isTriangle = body.shape?.form === "wedge" && body.top - body.bottom < 1.97 * body.halfWidth;
	if (2 * body.halfLength < Size.Board || isTriangle) return false;
	let support = scene.supports.get(body);
	if (support === undefined) scene.supports.set(body, (support = findSupport(scene, body)));
	return support <= y;
}

/** It is long and shallow, and two more like it run beside it over nothing. Lintels come in no such rows. */
function isJoist(scene: Scene, body: Body): boolean {
	const { halfWidth, bottom, given } = body;
	const isLong = ({ halfLength }: Body): boolean => 2 * halfLength > Size.WidestDoor;
	if (given !== undefined || !isLong(body) || body.top - bottom > Size.DeepestBeam) return false;
	const row = [0];
	function add(other: Body): boolean {
		const isAlike = math.abs(other.bottom - bottom) + math.abs(other.halfWidth - halfWidth) < Size.Joint;
		if (!isAlike || !isLong(other) || !isParallel(body, other)) return false;
		const [offset, reach] = [across(body, other.x, other.z), other.halfLength - Size.Step];
		if (row.some((known) => math.abs(known - offset) < Size.Passage)) return false;
		return !isBlocked(scene, other, bottom - Size.Litter, -reach, reach) && row.push(offset) === 3;
	}
	const y = bottom + Size.Joint;
	return search(scene, stripAlong(body, -Size.Passage, Size.Passage, 2 * Size.WidestDoor), y, y, add, HEAP);
}

/** Adds the holes under a body that a level line at `y` passes through. A stubby body may span a hole either way. */
export function addHolesUnder(scene: Scene, lintel: Body, y: number, floor: number, holes: Hole[]): void {
	const { x, z, dx, dz, halfLength, halfWidth } = lintel;
	if (!maySpan(scene, lintel, y) || isJoist(scene, lintel)) return;
	addHolesAlong(scene, lintel, lintel, y, floor, holes);
	if (!isStubby(lintel)) return;
	const turned = { x, z, dx: dz, dz: -dx, halfLength: halfWidth, halfWidth: halfLength };
	addHolesAlong(scene, lintel, turned, y, floor, holes);
}

/** How far along a hole a body reaches, from its middle. */
function reachFrom(hole: Hole, body: Body): number {
	return math.abs(along(hole, body.x, body.z)) + reachAlong(body, hole.dx, hole.dz);
}

/** Whether a body lies in a hole, give or take its frame. */
export function liesIn(hole: Hole, body: Body, frame: number): boolean {
	return (
		reachFrom(hole, body) <= hole.halfLength + frame &&
		body.bottom >= hole.bottom - frame &&
		body.top <= hole.top + frame
	);
}

/** Whether a body that stands in the way through a hole is wall, and not something that belongs in the hole. */
function shuts(scene: Scene, hole: Hole, body: Body): boolean {
	if (isGlass(body) || body.given === "door" || body.given === "window" || hole.fittings.includes(body)) return false;
	if (liesIn(hole, body, Size.Crack)) {
		// A brick is as low as a glazing bar, but has more wall on it.
		const [x, z] = pointAt(body, 0.41 * body.halfLength);
		const isBar =
			2 * reachAlong(body, hole.dx, hole.dz) <= Size.Mullion ||
			(body.top - body.bottom <= Size.Mullion &&
				firstAbove(scene, x, z, body.top + Size.Touch, body.top + Size.Touch, isGlass)[1] === undefined);
		if (isBar || (!hole.fittings.isEmpty() && isThin(body)) || isShutLeaf(scene, body)) return false;
	}
	if (hole.fittings.some(isGlass) && isCover(hole, body)) return false;
	return !mayHide(scene, hole, body) && hasTrait(scene, body, "collides");
}

/** A sliding leaf or a curtain hangs before a hole, and is about as large. A brick is not. */
export function isCover(hole: Hole, body: Body): boolean {
	const isAsTall = body.top < hole.top + Size.Step && 2 * (body.top - body.bottom) > hole.top - hole.bottom;
	return isAsTall && isThin(body) && reachFrom(hole, body) < hole.halfLength + Size.Step;
}

/** Whether the hole may go on through a body unseen. If it goes through one union, it does through the other skin too. */
function mayHide(scene: Scene, hole: Hole, body: Body): boolean {
	const isHost = (host: Body): boolean => hole.fittings.some((fitting) => isSetInto(fitting, host));
	if (isHost(body)) return true;
	if (!hasTrait(scene, body, "isBox") || !isNarrow(body)) return false;
	const y = (hole.bottom + hole.top) / 2;
	return hole.isCased || crossLine(scene, lineAcross(hole), y, -Size.Touch, Size.Touch, isHost);
}

/** Whether no wall stands across the hole between two depths, as one does behind a niche or a mirror. */
export function goesThrough(scene: Scene, hole: Hole, start: number, finish: number): boolean {
	const isWall = (body: Body): boolean => body.role === "wall" && shuts(scene, hole, body);
	const isShut = (at: number, share: number): boolean =>
		crossLine(scene, lineAcross(hole, at), hole.bottom + share * (hole.top - hole.bottom), start, finish, isWall);
	if (isShut(0, 0.17) || isShut(0, 0.83)) return false;
	// The gap under a cornice may have a window before its middle, but has wall before its ends.
	const nearEnd = hole.halfLength - Size.Beam;
	return 2 * hole.halfLength < Size.WidestDoor || !isShut(-nearEnd, 0.17) || !isShut(nearEnd, 0.17);
}

/** Whether glass that is no leaf stands across the foot of a hole. */
export function isGlazed(scene: Scene, hole: Hole): boolean {
	const depth = hole.halfWidth + Size.ThickestLeaf;
	const isPane = (body: Body): boolean => isGlass(body) && isParallel(body, hole) && !isShutLeaf(scene, body);
	return (
		hole.fittings.isEmpty() && crossLine(scene, lineAcross(hole), hole.bottom + Size.Waist, -depth, depth, isPane)
	);
}

/** The leaves that stand open at a hole's jambs. */
export function findOpenLeaves(scene: Scene, hole: Hole): Body[] {
	const { halfLength, bottom, top } = hole;
	const leaves = new Array<Body>();
	const isShut = hole.fittings.some((body) => isParallel(body, hole) && body.halfLength > halfLength - Size.Crack);
	if (isShut) return leaves;
	const around = growStrip(hole, Size.Beam);
	search(scene, around, (bottom + top) / 2, (bottom + top) / 2, (body) => {
		const fits = math.abs(body.top - top) < Size.Beam && body.halfLength < halfLength + Size.Crack;
		if (fits && !holds(hole, body.x, body.z) && standsFree(scene, body)) leaves.push(body);
	});
	return leaves;
}

export function isParallel(a: Axis, b: Axis): boolean {
	return math.abs(cosineBetween(a, b)) > 0.99;
}
