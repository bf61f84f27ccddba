//!native
//!optimize 2
// Connects the centre lines of walls whose footprints touch.
import { Pause } from "../support/pacing";
import { sortByKey } from "../support/sorting";
import { Draft, Joint, Piece } from "./draft";
import { STEEP } from "./network";
import { across, along, cosineBetween, distanceTo, magnitude, narrowestGap, pointAt } from "./strip";

/**
 * A centre line is drawn out to cross another by at most this many times their distance apart: an angle of about 5
 * degrees. Both are drawn out half as far at most, since that leaves the walls behind.
 */
const LONGEST_REACH = 12;

/** A touch at two corners or side by side, which needs a joint only if no third wall connects the two there. */
interface Graze extends Omit<Joint, "id"> {
	/** Where they touch. */
	readonly x: number;
	readonly z: number;
}

/** Where on its wall the piece comes nearest to a place on that wall. */
function clampTo({ x, z, halfLength, line }: Piece, at: number): number {
	const middle = (x - line.x) * line.dx + (z - line.z) * line.dz;
	return math.clamp(at, middle - halfLength, middle + halfLength);
}

function addJoint({ joints }: Draft, a: Piece, b: Piece, atA: number, atB: number, isCrossing: boolean): Joint {
	const joint: Joint = { id: joints.size(), a, b, atA, atB, isCrossing };
	joints.push(joint);
	a.line.joints.push(joint);
	b.line.joints.push(joint);
	return joint;
}

function markJoined(a: Piece, b: Piece): void {
	a.joined.push(b);
	b.joined.push(a);
}

function grazeAtCorner(a: Piece, b: Piece, atA: number, atB: number, isCrossing: boolean): Graze {
	const [, x, z] = narrowestGap(a, b);
	return { a, b, atA, atB, isCrossing, x, z };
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
	return grazeAtCorner(a, b, atA, atB, false);
}

/** Ties walls that run side by side at both ends of their overlap. Returns whether they do. */
function tieAlongside(grazes: Graze[], a: Piece, b: Piece, tolerance: number): boolean {
	const [middle, half] = [along(a.line, b.x, b.z), b.halfLength * math.abs(cosineBetween(a, b))];
	const [start, finish] = [clampTo(a, middle - half), clampTo(a, middle + half)];
	if (finish - start <= tolerance) return false;
	const countBefore = grazes.size();
	for (const atA of [start, finish]) {
		const [ax, az] = pointAt(a.line, atA);
		if (math.abs(across(b.line, ax, az)) > a.halfWidth + b.halfWidth + 3 * tolerance) continue;
		const atB = clampTo(b, along(b.line, ax, az));
		const [bx, bz] = pointAt(b.line, atB);
		const share = (a.halfWidth + tolerance / 2) / (a.halfWidth + b.halfWidth + tolerance);
		grazes.push({ a, b, atA, atB, isCrossing: false, x: ax + share * (bx - ax), z: az + share * (bz - az) });
	}
	return grazes.size() > countBefore;
}

/** Joins two touching pieces where one runs into the other. Anything else is put on one of the lists. */
function connect(draft: Draft, alongside: Graze[], atCorners: Graze[], a: Piece, b: Piece): void {
	const [lineA, lineB, hub] = [a.line, b.line, a.hub];
	if (hub !== undefined && b.hub === hub && lineA.hub === hub && lineB.hub === hub) {
		addJoint(draft, a, b, along(lineA, hub.x, hub.z), along(lineB, hub.x, hub.z), true);
		return;
	}

	const tolerance = math.max(a.tolerance, b.tolerance);
	const sine = lineB.dx * lineA.dz - lineB.dz * lineA.dx;
	const isSteep = math.abs(sine) > STEEP;
	if (!isSteep && tieAlongside(alongside, a, b, tolerance)) return;

	const [x, z] = [lineA.x - lineB.x, lineA.z - lineB.z];
	const atA = (x * lineB.dz - z * lineB.dx) / sine;
	const atB = (x + atA * lineA.dx) * lineB.dx + (z + atA * lineA.dz) * lineB.dz;
	const [beyondA, beyondB] = [math.abs(atA - clampTo(a, atA)), math.abs(atB - clampTo(b, atB))];
	const apart = isSteep ? a.halfWidth + b.halfWidth + tolerance : 0;
	const longest = math.clamp(2 * math.min(a.halfLength, b.halfLength), 2 * apart, LONGEST_REACH * apart);
	const shared = math.min(beyondA, beyondB);
	// Parallel lines give NaN here, which fails.
	const isCrossing = beyondA <= longest && beyondB <= longest && shared <= (LONGEST_REACH / 2) * apart;
	if (isCrossing && shared <= tolerance) {
		const joint = addJoint(draft, a, b, atA, atB, true);
		if (!isSteep) draft.oddJoints.push(joint);
	} else if (isCrossing) atCorners.push(grazeAtCorner(a, b, atA, atB, true));
	else if (!isSteep || !tieAlongside(alongside, a, b, tolerance)) atCorners.push(shortestTie(a, b));
}

/** Whether a third wall covers the place where the two touch, and connects them already. */
function isFilled({ a, b, x, z }: Graze, pause: Pause): boolean {
	pause?.();
	const [fewer, more] = a.joined.size() < b.joined.size() ? [a, b] : [b, a];
	return fewer.joined.some((third) => {
		pause?.();
		if (third === more || distanceTo(third, x, z) > third.tolerance) return false;
		return third.joined.size() < more.joined.size() ? third.joined.includes(more) : more.joined.includes(third);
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
function spareEmptyCells(grazes: Graze[], pause: Pause): Graze[] {
	const counts = new Map<number, number>();
	const endOf = (piece: Piece, at: number): number => 2 * piece.id + (at > 0 ? 1 : 0);
	for (const graze of grazes) {
		pause?.();
		const { a, b, atA, atB, isCrossing } = graze;
		if (!isCrossing || isFilled(graze, pause)) continue;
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

/** Makes the shortest joints first, which leaves the most of the longer ones needless. */
function joinGrazes(draft: Draft, grazes: Graze[]): void {
	const { pause } = draft;
	const lengths = grazes.map((graze) => {
		pause?.();
		return lengthOf(graze);
	});
	sortByKey(grazes, lengths, 0, grazes.size() - 1, pause);
	for (const graze of grazes) {
		const { a, b, atA, atB, isCrossing } = graze;
		if (!isFilled(graze, pause)) draft.oddJoints.push(addJoint(draft, a, b, atA, atB, isCrossing));
		markJoined(a, b);
	}
}

function listJoined({ pieces, joints, pause }: Draft): void {
	for (const piece of pieces) {
		pause?.();
		piece.joined = [];
		for (const other of piece.touching) if (other.line === piece.line) piece.joined.push(other);
	}
	for (const { a, b } of joints) {
		pause?.();
		markJoined(a, b);
	}
}

/** Fills in `draft.joints` and `draft.oddJoints`, and each wall's `joints`. */
export function findJoints(draft: Draft): void {
	const { pause } = draft;
	const [alongside, atCorners] = [new Array<Graze>(), new Array<Graze>()];
	for (const a of draft.pieces) {
		pause?.();
		for (const b of a.touching) {
			pause?.();
			if (a.id < b.id && a.line !== b.line) connect(draft, alongside, atCorners, a, b);
		}
	}
	if (alongside.isEmpty() && atCorners.isEmpty()) return;
	listJoined(draft);
	joinGrazes(draft, alongside);
	joinGrazes(draft, spareEmptyCells(atCorners, pause));
}
