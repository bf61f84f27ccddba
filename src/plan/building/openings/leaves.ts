//!native
//!optimize 2
// Tells a door's leaf from the wall around it.
import {
	across,
	along,
	cosineBetween,
	distanceTo,
	lineAcross,
	pointAt,
	reachAlong,
	Strip,
	stripAlong,
} from "../../../geometry/strip";
import { Body, isGlass, isInvisible, isNarrow, isStubby, middleOf } from "../bodies/bodies";
import { SEAM } from "../bodies/clipping";
import { HEAP } from "../bodies/layers";
import { firstAbove, firstBelow, holds, search } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { hasTrait, looksAlike } from "../bodies/traits";
import { Share, Size } from "../sizes";

/** A garage door is as wide as this many. */
export const MOST_LEAVES = 4;

/** What a panel has on top of it. */
interface Overhead {
	/** The walls that it is set into. */
	readonly hosts: Body[];
	readonly lintels: Body[];
	/** It reaches a ceiling. */
	isCapped: boolean;
	hasTransom: boolean;
}

export function isThin(body: Body): boolean {
	return body.isUpright && 2 * body.halfWidth <= (isStubby(body) ? Size.ThickestPlainLeaf : Size.ThickestLeaf);
}

/** How many leaves side by side it takes to fill a width. Taller ones are wider. */
export function countLeaves({ halfLength, top, bottom }: Pick<Body, "halfLength" | "top" | "bottom">): number {
	return math.ceil((2 * halfLength) / math.max(Size.WidestLeaf, Share.WideLeaf * (top - bottom)));
}

/** It has the size of at most so many leaves. */
export function isPanel(body: Body, most: number): boolean {
	const height = body.top - body.bottom;
	if (height < Size.Standing || height > Size.TallestLeaf || !isThin(body) || body.shape?.form === "wedge")
		return false;
	return 2 * body.halfLength >= math.max(Size.NarrowestLeaf, Share.NarrowLeaf * height) && countLeaves(body) <= most;
}

/** A leaf that stands open has nothing on top of it. */
export function standsFree(scene: Scene, body: Body): boolean {
	if (body.given !== undefined && body.given !== "door") return false;
	const above = body.top + Size.Touch;
	return isPanel(body, 1) && firstAbove(scene, body.x, body.z, above, above + Size.Crack)[1] === undefined;
}

/** It moves or lets a character through where the wall does not, or its name says so. */
function isMarked(scene: Scene, body: Body, wall: Body): boolean {
	if (hasTrait(scene, body, "isNamedDoor")) return true;
	if (!hasTrait(scene, body, "collides") && hasTrait(scene, wall, "collides")) return true;
	return !hasTrait(scene, body, "isAnchored") && hasTrait(scene, wall, "isAnchored");
}

/** It may be deeper than it is wide, and then runs across its wall. */
function isPost({ halfLength }: Body): boolean {
	return 2 * halfLength < Size.NarrowestLeaf;
}

function isMuchThinner(body: Body, wall: Body): boolean {
	const isWall = wall.top - wall.bottom >= Size.Board && 2 * body.halfWidth <= Size.ThickestPlainLeaf;
	const halfWidth = isPost(wall) ? reachAlong(wall, body.dz, -body.dx) : wall.halfWidth;
	return isWall && !isGlass(wall) && !isGlass(body) && body.halfWidth <= Share.Leaf * halfWidth;
}

/** Whether a body under a lintel is a leaf or a piece of one, and so leaves the hole a hole. */
export function isFitting(scene: Scene, body: Body, lintel: Body): boolean {
	if (body.given !== undefined) return body.given === "door" || body.given === "window";
	if (!isThin(body) || body.top > lintel.bottom + Size.Crack) return false;
	if (body.top - body.bottom > Size.HighestArch || countLeaves(body) > MOST_LEAVES) return false;
	if (body.top - body.bottom < Size.Standing) {
		return body.halfWidth < lintel.halfWidth - Size.Touch / 2 && isMarked(scene, body, lintel);
	}
	// A stubby lintel, such as a tile of the ceiling, runs both ways.
	const cosine = math.abs(cosineBetween(body, lintel));
	if (cosine < 0.99 && !(cosine < 0.14 && isStubby(lintel))) {
		return (isPanel(body, 1) && holds(lintel, body.x, body.z)) || standsFree(scene, body);
	}
	// A length of wall may be thinner than the beam on it too, but a plank is too narrow to be judged alone.
	const isLeaf =
		isMuchThinner(body, lintel) &&
		(isPanel(body, MOST_LEAVES) ? isShutLeaf(scene, body) : body.top - body.bottom <= Size.TallestLeaf);
	return isLeaf || isMarked(scene, body, lintel);
}

/** Whether `body` is set into a larger one, as a leaf or a pane is into the box of a union. */
export function isSetInto(body: Body, host: Body): boolean {
	const isLarger = host.halfLength > body.halfLength + Size.Touch && host.top > body.top + Size.Touch;
	return (
		isLarger &&
		host.bottom < body.bottom + Size.Crack &&
		!isGlass(host) &&
		distanceTo(host, body.x, body.z) <= Size.Touch
	);
}

function lookOver(scene: Scene, body: Body): Overhead {
	const { x, z, dx, dz, halfWidth, top } = body;
	const over: Overhead = { hosts: [], lintels: [], isCapped: false, hasTransom: false };
	const reach = halfWidth + Size.Touch;
	function sortOut(other: Body): void {
		over.isCapped ||= !isNarrow(other) && other.bottom < top + Size.Touch && other.bottom > middleOf(body);
		if (isInvisible(other) || !isNarrow(other) || other.top < top + Size.Touch) return;
		over.hasTransom ||= isGlass(other) && other.bottom > top - Size.Crack;
		if (isSetInto(body, other)) over.hosts.push(other);
		else if (other.bottom < top - Size.Crack || isGlass(other) || !holds(other, x, z)) return;
		// A glazing bar is no lintel.
		else if (2 * reachAlong(other, dx, dz) >= Size.Board) over.lintels.push(other);
	}
	search(scene, stripAlong(body, -reach, reach, reach), top - Size.Touch, top + Size.Beam, sortOut, HEAP);
	return over;
}

/** What stands at the ends of a panel. */
function listAtEnds(scene: Scene, body: Body): Body[] {
	const [beside, reach] = [new Array<Body>(), body.halfLength + Size.Beam];
	function add(other: Body): void {
		const isAtEnd = math.abs(along(body, other.x, other.z)) >= body.halfLength - Size.Touch;
		if (isAtEnd && !isInvisible(other)) beside.push(other);
	}
	search(scene, stripAlong(body, -reach, reach, 0.97 * body.halfWidth), middleOf(body), middleOf(body), add, HEAP);
	return beside;
}

/** The same, but the two leaves of a glass door count as one. */
function lookBeside(scene: Scene, body: Body): Body[] {
	const beside = listAtEnds(scene, body);
	const isTwin = (other: Body): boolean =>
		isGlass(other) && math.abs(other.halfLength - body.halfLength) + math.abs(other.top - body.top) < Size.Joint;
	const twins = isGlass(body) ? beside.filter(isTwin) : [];
	return twins.size() === 1 ? [...beside, ...listAtEnds(scene, twins[0])] : beside;
}

/** On how many sides a character can stand at the foot of a leaf or a hole. A shop window has a low sill under it. */
export function countFloorsBeside(scene: Scene, panel: Strip & Pick<Body, "bottom">): number {
	const floors = [-1, 1].filter((side) => {
		const [x, z] = pointAt(lineAcross(panel), side * (panel.halfWidth + Size.Step));
		const [height] = firstBelow(scene, x, z, panel.bottom + Size.Level, panel.bottom - Size.Level);
		return math.abs(height - panel.bottom) <= Size.Level;
	});
	return floors.size();
}

function risesPast(wall: Body, panel: Body): boolean {
	return wall.top > panel.top + Size.Beam;
}

function isBetween(panel: Body, beside: readonly Body[], accepts: (body: Body) => boolean): boolean {
	return [-1, 1].every((side) => beside.some((body) => side * along(panel, body.x, body.z) > 0 && accepts(body)));
}

/**
 * The walls at its sides rise past a leaf. If they stop level with it, under a band of wall, they are of another kind:
 * thicker, or no glass.
 */
function isFramedBy(beside: readonly Body[], panel: Body): boolean {
	const isUnlike = (wall: Body): boolean =>
		isGlass(panel) ? !isGlass(wall) : !isPost(wall) && isMuchThinner(panel, wall);
	return isBetween(
		panel,
		beside,
		(wall) => risesPast(wall, panel) || (wall.top > panel.top - Size.Crack && isUnlike(wall)),
	);
}

/** Two legs and a head that stand out from a panel, and end with it. */
function isCased(panel: Body, lintels: readonly Body[], beside: readonly Body[]): boolean {
	const isTrim = (body: Body): boolean =>
		!risesPast(body, panel) && reachAlong(body, panel.dz, -panel.dx) > panel.halfWidth + Size.Touch / 2;
	const isLeg = (body: Body): boolean => isPost(body) && isTrim(body) && body.top > panel.top - Size.Crack;
	return lintels.some(isTrim) && lintels.some((wall) => risesPast(wall, panel)) && isBetween(panel, beside, isLeg);
}

/** Of a wall of several skins, across a panel in it. */
function halfWidthOf(skins: readonly Body[], panel: Body): number {
	let [right, left] = [0, 0];
	for (const skin of skins) {
		const [side, spread] = [across(panel, skin.x, skin.z), reachAlong(skin, panel.dz, -panel.dx)];
		[right, left] = [math.min(right, side - spread), math.max(left, side + spread)];
	}
	return (left - right) / 2;
}

/** Whether a panel that nothing marks is a leaf by its build: thinner than its wall, or framed by it. */
function isUnlikeWall(scene: Scene, body: Body, { lintels, hasTransom }: Overhead, beside: readonly Body[]): boolean {
	const [leaves, isFramed] = [countLeaves(body), isFramedBy(beside, body)];
	const isThicker = (wall: Body): boolean => isMuchThinner(body, wall);
	const walls = beside.filter(
		(wall) => !isGlass(wall) && (risesPast(wall, body) || isThicker(wall) || isGlass(body)),
	);
	// A large panel between mere posts is a bay of a timber frame.
	const isLarge = leaves > 1 || body.top - body.bottom > Size.Tall;
	if (isLarge && walls.every(isPost)) return false;

	// In a wall of glass, posts are all that there is of jambs.
	const isAmidGlass = beside.some(isGlass);
	const jambs = walls.filter(
		(wall) => (isAmidGlass && isPost(wall)) || wall.halfLength - reachAlong(wall, body.dx, body.dz) < Size.Touch,
	);
	// Under a transom there is no lintel to speak of, so the jambs tell how thick the wall is.
	const isUnderTransom = hasTransom && isFramed && (isAmidGlass || !jambs.every(isPost));
	const isThinner = !jambs.isEmpty() && (lintels.some(isThicker) || (isUnderTransom && jambs.every(isThicker)));
	const over = lintels.filter((lintel) => risesPast(lintel, body) && lintel.bottom < body.top + Size.Crack);
	// The wall under a high window may have that window's casing for a lintel.
	const isApron = hasTransom && jambs.some((jamb) => looksAlike(scene, jamb, body));
	if (leaves === 1)
		return isThinner || (isFramed && (isAmidGlass ? hasTransom || !over.isEmpty() : !over.isEmpty()) && !isApron);
	// More is as wide as a length of wall, so it must be unlike a wall that goes round it: a garage door in both ways.
	const goesRound = (lintel: Body): boolean =>
		!looksAlike(scene, lintel, body) && jambs.some((jamb) => looksAlike(scene, lintel, jamb));
	if (leaves > 2)
		return (isThinner || body.halfWidth <= Share.Leaf * halfWidthOf(over, body)) && over.some(goesRound);
	return isFramed && (isThinner || (!isGlass(body) && over.some(goesRound)));
}

/** It is marked, or hidden in a union, or under a lintel and unlike the wall. */
function isShut(scene: Scene, body: Body): boolean {
	const overhead = lookOver(scene, body);
	const [{ hosts, lintels, isCapped }, leaves] = [overhead, countLeaves(body)];
	const marks = (wall: Body): boolean => isMarked(scene, body, wall);
	// What reaches the ceiling, or is wide and lies on the face of a union, is its wallpaper.
	const isWithin = (host: Body): boolean => math.abs(across(host, body.x, body.z)) < host.halfWidth - SEAM / 3;
	const hides = (host: Body): boolean =>
		!isCapped && hasTrait(scene, host, "isBox") && (leaves === 1 || (!isGlass(body) && isWithin(host)));
	if (hosts.some((host) => marks(host) || hides(host))) return true;
	if (leaves > 1 && lintels.isEmpty()) return false;

	const beside = lookBeside(scene, body);
	const hasCasing = isCased(body, lintels, beside);
	if (leaves > 2 && !hasCasing && !isFramedBy(beside, body)) return false;
	if (lintels.some(marks)) return true;
	if (leaves === 1 && beside.some((wall) => !isGlass(wall) && wall.top > body.top - Size.Crack && marks(wall)))
		return true;
	if (isCapped || body.top - body.bottom < Size.LowestLeaf || 2 * body.halfWidth > Size.ThickestPlainLeaf)
		return false;
	if (isGlass(body) && (2 * body.halfLength > Size.WidestLeaf || countFloorsBeside(scene, body) === 0)) return false;
	return hasCasing || isUnlikeWall(scene, body, overhead, beside);
}

export function isShutLeaf(scene: Scene, body: Body): boolean {
	if (!isPanel(body, MOST_LEAVES)) return false;
	if (!scene.shutLeaves.has(body)) scene.shutLeaves.set(body, isShut(scene, body));
	return scene.shutLeaves.get(body)!;
}
