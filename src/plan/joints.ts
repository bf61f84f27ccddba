//!native
//!optimize 2
// Connects the centre lines of walls whose footprints touch.
import { sortByKey } from "../support/sorting";
import { Draft, Joint, Piece } from "./draft";
import { STEEP } from "./network";
import { across, along, crossingAlong, distanceTo, magnitude, narrowestGap, pointAt, sineBetween } from "./strip";

/** Centre lines are drawn out to cross by at most this many times their distance apart: an angle of about 5 degrees. */
const LONGEST_REACH = 12;

/** A touch at two corners, which needs a joint only if no third wall fills that corner. */
interface Graze {
	readonly a: Piece;
	readonly b: Piece;
	readonly atA: number;
	readonly atB: number;
	readonly isCrossing: boolean;
}

/** Where on its wall the piece comes nearest to a place on that wall. */
function clampTo(piece: Piece, at: number): number {
	const middle = along(piece.line, piece.x, piece.z);
	return math.clamp(at, middle - piece.halfLength, middle + piece.halfLength);
}

function addJoint({ joints }: Draft, a: Piece, b: Piece, atA: number, atB: number, isCrossing: boolean): void {
	const joint: Joint = { id: joints.size(), a, b, atA, atB, isCrossing };
	joints.push(joint);
	a.line.joints.push(joint);
	b.line.joints.push(joint);
	a.joined.push(b);
	b.joined.push(a);
}

/** The shortest way between the pieces' centre lines, which starts at an end of one of them. */
function shortestTie(a: Piece, b: Piece): Graze {
	let [best, atA, atB] = [math.huge, 0, 0];
	for (const index of $range(0, 3)) {
		const [own, other] = index < 2 ? [a, b] : [b, a];
		const from = clampTo(own, index % 2 === 0 ? -math.huge : math.huge);
		const [x, z] = pointAt(own.line, from);
		const at = along(other.line, x, z);
		const to = clampTo(other, at);
		const distance = magnitude(at - to, across(other.line, x, z));
		if (distance < best) [best, atA, atB] = index < 2 ? [distance, from, to] : [distance, to, from];
	}
	return { a, b, atA, atB, isCrossing: false };
}

/** Ties walls that run side by side at both ends of their overlap. Returns whether they do. */
function tieAlongside(draft: Draft, a: Piece, b: Piece, tolerance: number, apart: number): boolean {
	const [middle, half] = [along(a.line, b.x, b.z), b.halfLength * math.abs(a.dx * b.dx + a.dz * b.dz)];
	const [start, finish] = [clampTo(a, middle - half), clampTo(a, middle + half)];
	if (finish - start <= tolerance) return false;
	let isTied = false;
	for (const at of [start, finish]) {
		const [x, z] = pointAt(a.line, at);
		if (math.abs(across(b.line, x, z)) > apart + 2 * tolerance) continue;
		addJoint(draft, a, b, at, clampTo(b, along(b.line, x, z)), false);
		isTied = true;
	}
	return isTied;
}

/** Joins two touching pieces, or returns the joint to be made later if they only graze. */
function connect(draft: Draft, a: Piece, b: Piece): Graze | undefined {
	const tolerance = math.max(a.tolerance, b.tolerance);
	const apart = a.halfWidth + b.halfWidth + tolerance;
	const isSteep = math.abs(sineBetween(a.line, b.line)) > STEEP;
	if (!isSteep && tieAlongside(draft, a, b, tolerance, apart)) return undefined;

	const atA = crossingAlong(a.line, b.line);
	const [x, z] = pointAt(a.line, atA);
	const atB = along(b.line, x, z);
	const [beyondA, beyondB] = [math.abs(atA - clampTo(a, atA)), math.abs(atB - clampTo(b, atB))];
	const longest = isSteep ? math.clamp(2 * math.min(a.halfLength, b.halfLength), 2 * apart, LONGEST_REACH * apart) : 0;
	if (beyondA <= longest && beyondB <= longest) {
		if (math.min(beyondA, beyondB) > tolerance) return { a, b, atA, atB, isCrossing: true };
		addJoint(draft, a, b, atA, atB, true);
		return undefined;
	}
	return isSteep && tieAlongside(draft, a, b, tolerance, apart) ? undefined : shortestTie(a, b);
}

function isJoined(a: Piece, b: Piece): boolean {
	return a.joined.size() < b.joined.size() ? a.joined.includes(b) : b.joined.includes(a);
}

/** Whether a third wall covers the place where the two touch, and connects them already. */
function isFilled({ a, b }: Graze, { pause }: Draft): boolean {
	const [, x, z] = narrowestGap(a, b);
	const [fewer, more] = a.joined.size() < b.joined.size() ? [a, b] : [b, a];
	return fewer.joined.some((third) => {
		pause?.();
		return distanceTo(third, x, z) <= third.tolerance && isJoined(third, more);
	});
}

function lengthOf({ a, b, atA, atB }: Graze): number {
	const [ax, az] = pointAt(a.line, atA);
	const [bx, bz] = pointAt(b.line, atB);
	return math.abs(atA - clampTo(a, atA)) + math.abs(atB - clampTo(b, atB)) + magnitude(ax - bx, az - bz);
}

/**
 * The centre lines of blocks that touch at a corner cross in the middle of an empty cell. That is the room's corner
 * if it is the only such touch; several would wall the cell up, so they take the short way.
 */
function spareEmptyCells(grazes: Graze[], { pause }: Draft): Graze[] {
	const counts = new Map<number, number>();
	const endOf = (piece: Piece, at: number): number => 2 * piece.id + (at > 0 ? 1 : 0);
	for (const { a, b, atA, atB, isCrossing } of grazes) {
		pause?.();
		if (!isCrossing) continue;
		for (const key of [endOf(a, atA), endOf(b, atB)]) counts.set(key, (counts.get(key) ?? 0) + 1);
	}
	return grazes.map((graze) => {
		pause?.();
		const { a, b, atA, atB } = graze;
		if (!graze.isCrossing || !a.isBlocks || !b.isBlocks) return graze;
		const isAlone = counts.get(endOf(a, atA)) === 1 && counts.get(endOf(b, atB)) === 1;
		return isAlone && !a.isSquare && !b.isSquare ? graze : shortestTie(a, b);
	});
}

/** Fills in `draft.joints`, and each wall's `joints`. */
export function findJoints(draft: Draft): void {
	const { pause } = draft;
	const grazes = new Array<Graze>();
	for (const a of draft.pieces) {
		pause?.();
		for (const b of a.touching) {
			pause?.();
			if (a.line === b.line) a.joined.push(b);
			else if (a.id < b.id) {
				const graze = connect(draft, a, b);
				if (graze !== undefined) grazes.push(graze);
			}
		}
	}

	const needed = spareEmptyCells(
		grazes.filter((graze) => !isFilled(graze, draft)),
		draft,
	);
	const lengths = needed.map((graze) => {
		pause?.();
		return lengthOf(graze);
	});
	sortByKey(needed, lengths, 0, needed.size() - 1, pause);
	for (const graze of needed) {
		pause?.();
		if (!isFilled(graze, draft)) addJoint(draft, graze.a, graze.b, graze.atA, graze.atB, graze.isCrossing);
	}
}
