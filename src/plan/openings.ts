//!native
//!optimize 2
// Finds the gaps that count as doors.
import { sortByKey } from "../support/sorting";
import { Draft, endAt, isPillar, isTouching, Line, Piece, reachTo, Tip } from "./draft";
import {
	across,
	along,
	Axis,
	cosineBetween,
	crossingAlong,
	nearestAlong,
	pointAt,
	sineBetween,
	spot,
	Strip,
	stripAlong,
	sweep,
} from "./strip";
import { findFirst, forEachNear } from "./stripSearch";
import { buildTree, StripTree } from "./stripTree";

/** The cosines of 170 and 135 degrees: how squarely two ends must face each other, at a corner and when both are loose. */
const IN_LINE = -0.985;
const ROUGHLY_FACING = -0.7;
/** Lines nearer to parallel than this sine run alongside each other. */
const ALONGSIDE = 0.17;

/** The clear space ahead of a wall's end. */
export interface Opening extends Strip {
	readonly tip: Tip;
	/** How far from the tip the clear space starts. */
	readonly start: number;
	/** What is across the opening: a wall, perhaps with an end that faces this one. Neither, if it is another door. */
	target?: Piece;
	facing?: Tip;
	/** The centre line that closes it, which runs on to the centre lines at its sides. Set once it is a door. */
	closure?: { fromX: number; fromZ: number; toX: number; toZ: number };
}

/** The end of `line` that faces `tip` from about `distance` away. */
function findFacing(tip: Tip, line: Line, distance: number, leeway: number): Tip | undefined {
	const { halfWidth, tolerance } = tip.piece;
	const sign = cosineBetween(tip, line) > 0 ? -1 : 1;
	const other = line.tips.find((candidate) => candidate.sign === sign);
	if (other === undefined || math.abs(along(tip, other.x, other.z) - distance) > leeway) return undefined;
	const isFree = tip.state === "loose" && other.state === "loose";
	const offset = isFree ? halfWidth + other.piece.halfWidth : math.max(halfWidth, other.piece.halfWidth);
	// Rows of blocks that only line up at their edges do not face each other.
	const isInLine = math.abs(across(tip, other.x, other.z)) <= math.max(tolerance, offset - tolerance);
	return isInLine && cosineBetween(tip, other) < (isFree ? ROUGHLY_FACING : IN_LINE) ? other : undefined;
}

/** The first wall ahead of a tip, for a bar of half-width `halfBar`, and how far it is. */
function lookAhead(
	{ tree }: Draft,
	tip: Tip,
	halfBar: number,
	start: number,
	limit: number,
): LuaTuple<[Piece | undefined, number]> {
	const { line, tolerance, halfWidth } = tip.piece;
	return findFirst(tree, tip, halfBar, start + limit, (other) => {
		if (other.line === line) return math.huge;
		const [entry, exit] = sweep(tip, halfBar, other, 0);
		if (exit <= start + tolerance) return math.huge;
		const offset = math.abs(across(tip, other.x, other.z));
		const isBeside = offset > math.max(tolerance, halfWidth + other.halfWidth - tolerance);
		if (halfBar > tolerance && isBeside && math.abs(sineBetween(tip, other)) < ALONGSIDE) return math.huge;
		// The bar's width is there to find the wall, and should not narrow the door.
		const [straightOn] = sweep(tip, 0, other, 0);
		return straightOn - entry < 4 * halfBar && straightOn > entry ? straightOn : entry;
	});
}

/** An opening without a target, if the tip is loose and may yet point at a door. */
function findOpening(draft: Draft, tip: Tip, maxWidth: number): Opening | undefined {
	const { halfWidth, tolerance, touching } = tip.piece;
	// The opening starts past a door post, or past the other wall of a corner.
	let start = 0;
	for (const other of touching) {
		draft.pause?.();
		let [entry, exit] = sweep(tip, 0, other, 0);
		// A wall that ends on this one's centre line may be missed by a hair.
		if (entry === math.huge) [entry, exit] = sweep(tip, tolerance, other, 0);
		if (entry <= tolerance) start = math.max(start, exit);
	}

	const limit = maxWidth + tolerance / 2;
	let [target, distance] = lookAhead(draft, tip, tolerance, start, limit);
	// A wall that stops at this one's face is missed by its centre line.
	if (target === undefined) [target, distance] = lookAhead(draft, tip, halfWidth + tolerance, start, limit);
	if (target !== undefined && distance - start <= tolerance) return undefined;

	let facing: Tip | undefined;
	if (target !== undefined) {
		const leeway = 3 * target.halfWidth + halfWidth + 2 * tolerance;
		const [x, z] = pointAt(tip, distance);
		facing = findFacing(tip, target.line, distance, leeway);
		forEachNear(draft.tree, spot(x, z, leeway), (other) => {
			if (facing !== undefined || isPillar(other.line) || other === target || !isTouching(other, target)) return;
			facing = findFacing(tip, other.line, distance, leeway);
		});
	}
	// From a corner, every narrow passage would be a door.
	if (facing === undefined && tip.state !== "loose") return undefined;
	return { ...stripAlong(tip, start, distance, halfWidth, tolerance), tip, start, target, facing };
}

/** Where on `axis` a door from `tip` lands: where their lines cross, if that is near `nearest`. */
function landingOn(axis: Axis, tip: Tip, nearest: number, leeway: number): number {
	const at = crossingAlong(axis, tip);
	return math.abs(sineBetween(axis, tip)) > ALONGSIDE && math.abs(at - nearest) <= leeway ? at : nearest;
}

/** The point on the far side's centre line that a door runs to. */
function landOnWall(opening: Opening, target: Piece): LuaTuple<[number, number]> {
	const { tip, facing } = opening;
	if (facing !== undefined) return endAt(facing);
	const [x, z] = pointAt(opening, opening.halfLength);
	const leeway = 6 * (opening.halfWidth + target.halfWidth + opening.tolerance);
	const at = landingOn(target.line, tip, nearestAlong(target.line, x, z), leeway);
	reachTo(target.line, at);
	return pointAt(target.line, at);
}

/** Shortens an opening to end on the first door across its way, and returns the point where it does. */
function landOnDoor(opening: Opening, doors: StripTree<Opening>): LuaTuple<[number, number] | [undefined, undefined]> {
	const { tip, start, halfWidth, tolerance } = opening;
	const finish = start + 2 * opening.halfLength - tolerance;
	const [door, distance] = findFirst(doors, tip, 0, finish, (other) => {
		if (other.closure === undefined || math.abs(sineBetween(tip, other)) <= ALONGSIDE) return math.huge;
		const [entry] = sweep(tip, 0, other, 0);
		const isAhead = crossingAlong(tip, other) >= -halfWidth - tolerance;
		return isAhead ? math.max(start, entry) : math.huge;
	});
	if (door === undefined) return $tuple(undefined, undefined);

	[opening.x, opening.z] = pointAt(tip, (start + distance) / 2);
	[opening.halfLength, opening.target, opening.facing] = [(distance - start) / 2, undefined, undefined];
	const { fromX, fromZ, toX, toZ } = door.closure!;
	const [before, after] = [across(tip, fromX, fromZ), across(tip, toX, toZ)];
	const share = before === after ? 0 : math.clamp(before / (before - after), 0, 1);
	return $tuple(fromX + share * (toX - fromX), fromZ + share * (toZ - fromZ));
}

/** Narrow openings are closed first, and a wider one ends where it meets one of them, so that doors never cross. */
export function findDoorways(draft: Draft, maxWidth: number): Opening[] {
	const { pause } = draft;
	const openings = new Array<Opening>();
	const widths = new Array<number>();
	const withTarget = new Array<Opening>();
	for (const tip of maxWidth > 0 ? draft.tips : []) {
		pause?.();
		const opening = isPillar(tip.piece.line) ? undefined : findOpening(draft, tip, maxWidth);
		if (opening === undefined) continue;
		openings.push(opening);
		widths.push(opening.halfLength);
		if (opening.target !== undefined) withTarget.push(opening);
	}
	sortByKey(openings, widths, 0, openings.size() - 1, pause);

	const tree = buildTree(withTarget, pause);
	const closed = new Set<Tip>();
	return openings.filter((opening) => {
		pause?.();
		const { tip } = opening;
		if (closed.has(tip)) return false;
		let [toX, toZ] = landOnDoor(opening, tree);
		if (toX !== undefined && tip.state !== "loose") return false;
		if (opening.target !== undefined) [toX, toZ] = landOnWall(opening, opening.target);
		if (toX === undefined || toZ === undefined) return false;

		const [fromX, fromZ] = endAt(tip);
		opening.closure = { fromX, fromZ, toX, toZ };
		if (opening.facing !== undefined) closed.add(opening.facing);
		return true;
	});
}
