//!native
//!optimize 2
// What stands around a panel, and whether that sets it off from its wall.
import { across, along, reachAlong, stripAlong } from "../../../geometry/strip";
import { Body, isGlass, isInvisible, isNarrow, middleOf } from "../bodies/bodies";
import { HEAP } from "../bodies/layers";
import { holds, search } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { looksAlike } from "../bodies/traits";
import { Share, Size } from "../sizes";
import { countLeaves, isMuchThinner, isPost, isSetInto } from "./panels";

/** What a panel has on top of it. */
interface Overhead {
	/** The walls that it is set into. */
	readonly hosts: Body[];
	readonly lintels: Body[];
	/** It reaches a ceiling. */
	isCapped: boolean;
	hasTransom: boolean;
}

export function lookOver(scene: Scene, body: Body): Overhead {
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
export function lookBeside(scene: Scene, body: Body): Body[] {
	const beside = listAtEnds(scene, body);
	const isTwin = (other: Body): boolean =>
		isGlass(other) && math.abs(other.halfLength - body.halfLength) + math.abs(other.top - body.top) < Size.Joint;
	const twins = isGlass(body) ? beside.filter(isTwin) : [];
	return twins.size() === 1 ? [...beside, ...listAtEnds(scene, twins[0])] : beside;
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
export function isFramedBy(beside: readonly Body[], panel: Body): boolean {
	const isUnlike = (wall: Body): boolean =>
		isGlass(panel) ? !isGlass(wall) : !isPost(wall) && isMuchThinner(panel, wall);
	const frames = (wall: Body): boolean =>
		risesPast(wall, panel) || (wall.top > panel.top - Size.Crack && isUnlike(wall));
	return isBetween(panel, beside, frames);
}

/** Two legs and a head that stand out from a panel, and end with it. */
export function isCased(panel: Body, lintels: readonly Body[], beside: readonly Body[]): boolean {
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
export function isUnlikeWall(
	scene: Scene,
	body: Body,
	{ lintels, hasTransom }: Overhead,
	beside: readonly Body[],
): boolean {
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
	const hasHead = !over.isEmpty() || (isAmidGlass && hasTransom);
	if (leaves === 1) return isThinner || (isFramed && hasHead && !isApron);
	// More is as wide as a length of wall, so it must be unlike a wall that goes round it: a garage door in both ways.
	const goesRound = (lintel: Body): boolean =>
		!looksAlike(scene, lintel, body) && jambs.some((jamb) => looksAlike(scene, lintel, jamb));
	if (leaves > 2)
		return (isThinner || body.halfWidth <= Share.Leaf * halfWidthOf(over, body)) && over.some(goesRound);
	return isFramed && (isThinner || (!isGlass(body) && over.some(goesRound)));
}
