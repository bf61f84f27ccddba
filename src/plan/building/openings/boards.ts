//!native
//!optimize 2
// Puts together a leaf that is made of boards, or of stiles and rails, so that it can be judged as one part.
import { across, along, growStrip, lineAcross, lineBeside, reachAlong, stripAlong } from "../../../geometry/strip";
import { sortBy } from "../../../support/sorting";
import { Body, inOrder, isGlass, isInvisible, isNarrow, middleOf } from "../bodies/bodies";
import { HEAP } from "../bodies/layers";
import { crossLine, search, topOfStack } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { hasTrait, looksAlike, shareTrait } from "../bodies/traits";
import { Site } from "../rooms/sites";
import { Size } from "../sizes";
import { Hole, holeOf } from "./holes";
import { countFloorsBeside, isShutLeaf } from "./leaves";
import { countLeaves, isThin, MOST_LEAVES } from "./panels";

interface Boards {
	/** The box around them, as a body of the first one's part. */
	readonly whole: Body;
	readonly boards: Body[];
}

/** They lie in one plane, and have one thickness and one look. A small pane links the rails around it. */
function isLike(scene: Scene, first: Body, other: Body): boolean {
	const [offset, spread] = [across(first, other.x, other.z), reachAlong(other, first.dz, -first.dx)];
	if (math.abs(offset) > Size.Joint || spread > first.halfWidth + Size.Touch / 2) return false;
	if (isGlass(other)) return other.top - other.bottom < Size.Waist;
	return spread > first.halfWidth - Size.Touch / 2 && looksAlike(scene, first, other);
}

function isSibling(scene: Scene, first: Body, other: Body): boolean {
	return shareTrait(scene, first, other, "parent");
}

/**
 * The parts that hang together with `first` and belong with it, if they have the size of a door. `seen` holds the parts
 * of the earlier calls. Whatever hangs together with those is more of a wall.
 */
function gatherBoards(scene: Scene, first: Body, isNamed: boolean, seen: Set<Body>): Boards | undefined {
	const [belongs, tallest] = isNamed ? [isSibling, Size.HighestArch] : [isLike, Size.TallestLeaf];
	const [boards, waiting] = [new Set([first]), [first]];
	function meet(other: Body): boolean {
		if (boards.has(other) || other.given !== undefined || isInvisible(other) || !belongs(scene, first, other))
			return false;
		boards.add(other);
		waiting.push(other);
		return seen.has(other);
	}
	let [back, front, bottom, top, isWall] = [0, 0, first.bottom, first.top, false];
	while (!waiting.isEmpty() && !isWall) {
		const board = waiting.pop()!;
		const [at, reach] = [along(first, board.x, board.z), reachAlong(board, first.dx, first.dz)];
		[back, front] = [math.min(back, at - reach), math.max(front, at + reach)];
		[bottom, top] = [math.min(bottom, board.bottom), math.max(top, board.top)];
		const aside = math.abs(across(first, board.x, board.z)) + reachAlong(board, first.dz, -first.dx);
		isWall =
			aside > Size.ThickestWall / 2 ||
			top - bottom > tallest ||
			front - back > MOST_LEAVES * Size.WidestLeaf ||
			search(scene, growStrip(board, Size.Joint), board.bottom - Size.Joint, board.top + Size.Joint, meet, HEAP);
	}
	for (const board of boards) seen.add(board);
	if (isWall || top - bottom < Size.Standing || (boards.size() === 1 && !isNamed)) return undefined;
	const whole: Body = { ...first, ...stripAlong(first, back, front, first.halfWidth), bottom, top };
	return { whole, boards: inOrder(boards, undefined) };
}

/**
 * Whether the boards come down to the floor all along, and rise over a character for half of that. Two leaves
 * meet in the middle, where a wide window has glass.
 */
function fillsDoorway({ whole, boards }: Boards): boolean {
	let [foot, head, hasMiddle] = [0, 0, countLeaves(whole) === 1];
	for (const board of boards) {
		const [at, reach] = [along(whole, board.x, board.z), reachAlong(board, whole.dx, whole.dz)];
		if (board.bottom < whole.bottom + Size.Beam) foot += 2 * reach;
		if (board.top > whole.bottom + Size.Standing) head += 2 * reach;
		hasMiddle ||=
			math.abs(at) < reach + Size.Joint &&
			board.top > whole.bottom + Size.Waist &&
			board.bottom < middleOf(whole);
	}
	return hasMiddle && head > 0.97 * whole.halfLength && foot > 2 * whole.halfLength - Size.NarrowestLeaf;
}

/** The panes, if the boards are the rims of one or two leaves of glass. That of a window does not come down so far. */
function findGlass(scene: Scene, whole: Body): Body[] {
	const [panes, { halfLength, halfWidth, top, bottom }] = [new Array<Body>(), whole];
	if (countLeaves(whole) > 2 || top - bottom < Size.LowestLeaf) return panes;
	const add = (body: Body): boolean => isGlass(body) && panes.push(body) > 0;
	crossLine(scene, lineAcross(whole, 0.47 * halfLength), bottom + Size.Step, -halfWidth, halfWidth, add);
	return panes;
}

/** Two legs and a head that leave the way free. On a union, that is all there is to see of an open doorway. */
function holeInCasing(scene: Scene, { whole, boards }: Boards): Hole | undefined {
	const { halfLength, halfWidth, top, bottom } = whole;
	let [back, front, head] = [-math.huge, math.huge, top];
	for (const board of boards) {
		const [at, reach] = [along(whole, board.x, board.z), reachAlong(board, whole.dx, whole.dz)];
		if (math.abs(at) < reach + Size.Mullion / 2) head = math.min(head, board.bottom);
		else if (board.bottom < bottom + Size.Waist && at < 0) back = math.max(back, at + reach);
		else if (board.bottom < bottom + Size.Waist) front = math.min(front, at - reach);
	}
	if (head < bottom + Size.Standing || front - back > 2 * halfLength) return undefined;
	let [near, far] = [math.huge, -math.huge];
	function addSkin(body: Body, from: number, to: number): void {
		if (body.role === "wall" && body.top > top && hasTrait(scene, body, "isBox"))
			[near, far] = [math.min(near, from), math.max(far, to)];
	}
	crossLine(scene, lineAcross(whole), middleOf(whole), -halfWidth - Size.Crack, halfWidth + Size.Crack, addSkin);
	if (!(near < far && far - near <= Size.ThickestWall)) return undefined;
	const strip = stripAlong(lineBeside(whole, (near + far) / 2), back, front, (far - near) / 2);
	return { ...strip, bottom, top: head, fittings: [], isCased: true };
}

/** The doorway that is shut or cased by a part on the floor, together with more of its kind. */
function findBoardedHole(scene: Scene, first: Body, isNamed: boolean, seen: Set<Body>): Hole | undefined {
	const found = gatherBoards(scene, first, isNamed, seen);
	if (found === undefined) return undefined;
	const { whole, boards } = found;
	if (!fillsDoorway(found)) return holeInCasing(scene, found);
	const panes = findGlass(scene, whole);
	const isLeaf = isNamed || isShutLeaf(scene, whole) || (!panes.isEmpty() && countFloorsBeside(scene, whole) === 2);
	return isLeaf ? { ...holeOf(whole), fittings: [...boards, ...panes] } : undefined;
}

export function findBoardedHoles(scene: Scene, sites: readonly Site[], linings: ReadonlyMap<Site, Set<Body>>): Hole[] {
	const starts = new Set<Body>();
	function add(body: Body): void {
		if (body.given === undefined && isThin(body) && !isGlass(body) && !isInvisible(body)) starts.add(body);
	}
	for (const site of sites) {
		const y = site.floor + Size.Beam;
		for (const body of linings.get(site)!) {
			scene.pause?.();
			if (body.bottom > y) continue;
			// A skirting board has nothing on it, and a wall reaches the ceiling.
			const goesUp = topOfStack(scene, body.x, body.z, body.top, y + Size.Waist) >= y + Size.Waist;
			if (goesUp && body.top < site.top - Size.Touch) add(body);
			if (body.top <= y + Size.Standing || !isNarrow(body)) continue;
			// A casing stands before its union, so it is no part of the lining. And only a rail shows how bars run.
			if (2 * body.halfLength < Size.Litter)
				search(scene, growStrip(body, Size.Joint), site.floor + Size.Touch, y + Size.Standing, add, HEAP);
			else if (hasTrait(scene, body, "isBox")) search(scene, growStrip(body, Size.Litter), y, y, add, HEAP);
		}
	}
	// The widest board tells best which way a leaf runs. Widths are rounded, so that `order` settles their ties.
	const rankOf = ({ halfLength, order }: Body): number => 1e-9 * order - math.round(31.7 * halfLength);
	const [seenByName, seenByLook] = [new Set<Body>(), new Set<Body>()];
	return sortBy([...starts], rankOf, scene.pause).mapFiltered((first) => {
		scene.pause?.();
		// A leaf that is just like its wall still shows by a model that is named for it, and holds nothing more.
		const isNamed = hasTrait(scene, first, "isInDoorModel");
		const seen = isNamed ? seenByName : seenByLook;
		return seen.has(first) ? undefined : findBoardedHole(scene, first, isNamed, seen);
	});
}
