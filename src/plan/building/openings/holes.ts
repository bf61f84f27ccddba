//!native
//!optimize 2
// A hole is the gap in a wall under a lintel: a doorway, an arch or a window, with or without something in it.
import { along, Axis, cosineBetween, pointAt, reachAlong, Strip, stripAlong } from "../../../geometry/strip";
import { sortBy } from "../../../support/sorting";
import { Body, isGlass, isNarrow } from "../bodies/bodies";
import { crossLine, firstAbove, firstBelow, lineAcross, Scene, traitsOf } from "../bodies/scene";
import { Size } from "../sizes";
import { isFitting, isSetInto } from "./leaves";

/** Its strip runs from jamb to jamb, and is as wide as the wall is thick. */
export interface Hole extends Strip {
	readonly bottom: number;
	readonly top: number;
	/** The leaves and panes that it is known to have. */
	readonly fittings: Body[];
}

/** A lintel is looked for at so many places over a gap at most. */
const LOOKS = 7;

/** The gaps in a line under a lintel, as pairs of places on it. An end that nothing closes is infinite. */
function findGaps(scene: Scene, line: Strip, y: number, reach: number, ignores: (body: Body) => boolean): number[][] {
	const filled = new Array<number[]>();
	const { halfLength } = line;
	const isWhole = crossLine(scene, line, y, -reach, reach, (body, from, to) => {
		if (ignores(body)) return false;
		filled.push([from, to]);
		return from <= Size.Crack - halfLength && to >= halfLength - Size.Crack;
	});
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

/** Whether there is more of it on both sides, as there is of a plank in a ceiling. */
function isInlaid(scene: Scene, line: Strip, { bottom }: Body): boolean {
	return [-1, 1].every((side) => {
		const [x, z] = pointAt(lineAcross(line), side * (line.halfWidth + Size.Litter));
		return firstAbove(scene, x, z, bottom + Size.Touch, bottom + Size.Touch)[1] !== undefined;
	});
}

function addHolesAlong(scene: Scene, lintel: Body, line: Strip, y: number, floor: number, holes: Hole[]): void {
	const fittings = new Array<Body>();
	function ignores(body: Body): boolean {
		if (fittings.includes(body)) return true;
		return isFitting(scene, body, lintel) && fittings.push(body) > 0;
	}
	let gaps = findGaps(scene, line, y, line.halfLength + Size.Crack, ignores);
	if (gaps.isEmpty() || isInlaid(scene, line, lintel)) return;
	// A lintel may be of many parts, each shorter than the gap.
	if (gaps.some(([from, to]) => to - from === math.huge)) {
		const limit = lintel.top + Size.Step;
		const isContinued = [-1, 1].some((sign) => {
			const [x, z] = pointAt(line, sign * (line.halfLength + Size.Crack));
			return firstAbove(scene, x, z, y, limit)[1] !== undefined;
		});
		if (isContinued) gaps = findGaps(scene, line, y, line.halfLength + Size.WidestArch, ignores);
	}
	for (const [from, to] of gaps) {
		if (to - from > math.max(Size.WidestArch, 2 * line.halfLength + Size.Step)) continue;
		const gap = stripAlong(line, from, to, line.halfWidth);
		const top = crownOf(scene, gap, y, math.max(floor + Size.HighestArch, lintel.top), ignores);
		if (top === math.huge) continue;
		const bottom = math.max(floor, firstBelow(scene, gap.x, gap.z, y, floor, ignores)[0]);
		const own = fittings.filter(({ x, z }) => math.abs(along(gap, x, z)) < gap.halfLength);
		holes.push({ ...gap, bottom, top, fittings: own });
	}
}

/** Adds the holes under a body that a level line at `y` passes through. A stubby body may span a hole either way. */
export function addHolesUnder(scene: Scene, lintel: Body, y: number, floor: number, holes: Hole[]): void {
	const { x, z, dx, dz, halfLength, halfWidth } = lintel;
	addHolesAlong(scene, lintel, lintel, y, floor, holes);
	if (halfLength > 1.5 * halfWidth) return;
	addHolesAlong(
		scene,
		lintel,
		{ x, z, dx: dz, dz: -dx, halfLength: halfWidth, halfWidth: halfLength },
		y,
		floor,
		holes,
	);
}

/** Whether a body lies in a hole, give or take its frame. */
export function liesIn(hole: Hole, body: Body, frame: number): boolean {
	const reach = math.abs(along(hole, body.x, body.z)) + reachAlong(body, hole.dx, hole.dz);
	return reach <= hole.halfLength + frame && body.bottom >= hole.bottom - frame && body.top <= hole.top + frame;
}

/** Whether no wall stands across the hole between two depths, as one does behind a niche, a cornice or a mirror. */
export function goesThrough(scene: Scene, hole: Hole, start: number, finish: number): boolean {
	function isWall(body: Body): boolean {
		if (
			liesIn(hole, body, Size.Crack) &&
			(body.role !== "wall" ||
				hole.fittings.includes(body) ||
				body.top - body.bottom < hole.top - hole.bottom - Size.Crack)
		)
			return false;
		if (isGlass(body) || body.given === "door" || body.given === "window") return false;
		return !hole.fittings.some((fitting) => isSetInto(fitting, body)) && traitsOf(scene, body).collides;
	}
	const line: Axis = lineAcross(hole);
	// Furniture may stand before the lower half.
	return [0.47, 0.89].some(
		(share) => !crossLine(scene, line, hole.bottom + share * (hole.top - hole.bottom), start, finish, isWall),
	);
}

export function isParallel(a: Axis, b: Axis): boolean {
	return math.abs(cosineBetween(a, b)) > 0.99;
}
