//!native
//!optimize 2
// Cuts a chain that drifts: first where its members' directions differ, then at its bends.
import { forEachEqualKey, sortByKey } from "../../support/sorting";
import { judge, Verdict } from "../chains/joining";
import { anchorToAnchor, Field, offsetFrom, Span } from "../spans/spans";
import { Visit, Work } from "../work";
import { sortByGeometry } from "./geometricOrder";
import { fitStraightLine, STRAY_LIMIT } from "./lineFit";
import { principalAxis, unit } from "./principalAxis";

const read = buffer.readf64;

/** Members turned by more than this share of the widest turn are cut off. Not a half, which regular shapes would hit. */
const TURN_SHARE = 0.47;
/** How much, in tolerances, a cut in the middle is preferred when the bends are alike. */
const BALANCE_WEIGHT = 0.05;
/** Deeper cuts stay in the middle half, so that a long zigzag is not peeled one bend at a time. */
const FREE_CUT_DEPTH = 12;

/** A piece keeps its parent's order while its chord is this many times the parent's bulge. */
const SLENDERNESS = 4;

/**
 * Parts the members that run near the main direction from those turned to either side of it, until each piece runs
 * one way. Returns false, having visited nothing, if the range does so already.
 */
function cutByDirection(work: Work, first: number, last: number, visit: Visit): boolean {
	const { data, order, keys, pause } = work;
	const [x, y, z] = principalAxis(work, first, last, Field.DX);
	let [worst, worstCosine] = [0, math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		keys[position] =
			x * read(data, span + Field.DX) + y * read(data, span + Field.DY) + z * read(data, span + Field.DZ);
		if (math.abs(keys[position]) < math.abs(worstCosine)) [worst, worstCosine] = [span, keys[position]];
	}
	const widestTurn = math.acos(math.min(1, math.abs(worstCosine)));
	if (widestTurn <= 0.99 * STRAY_LIMIT * work.settings.maxAngle) return false;

	const [sideX, sideY, sideZ] = unit(
		read(data, worst + Field.DX) - worstCosine * x,
		read(data, worst + Field.DY) - worstCosine * y,
		read(data, worst + Field.DZ) - worstCosine * z,
	);
	const limit = math.sin(widestTurn * TURN_SHARE);
	let isCut = false;
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		const turn =
			sideX * read(data, span + Field.DX) +
			sideY * read(data, span + Field.DY) +
			sideZ * read(data, span + Field.DZ);
		keys[position] = math.abs(turn) <= limit ? 0 : keys[position] < 0 === turn < 0 ? 1 : -1;
		isCut ||= keys[position] !== keys[first];
	}
	if (!isCut) return false;
	forEachEqualKey(order, keys, first, last, pause, (start, stop) => {
		if (!cutByDirection(work, start, stop, visit)) visit(start, stop);
	});
	return true;
}

/** How far each of two spans' anchors lies from the other's line, added up. */
function measureKink(data: buffer, a: Span, b: Span): number {
	const [x, y, z] = anchorToAnchor(data, a, b);
	return offsetFrom(data, a, x, y, z) + offsetFrom(data, b, x, y, z);
}

/** Stands for the kink between members that are level along the chain. Copies are, and must stay together. */
const NO_CUT = -math.huge;

/** Also leaves in each span's `Field.Scratch` its kink with the one before. */
function sortAlongChain(work: Work, first: number, last: number): void {
	const { data, order, keys, pause } = work;
	const [x, y, z] = principalAxis(work, first, last, Field.X);
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		keys[position] =
			x * read(data, span + Field.X) + y * read(data, span + Field.Y) + z * read(data, span + Field.Z);
	}
	sortByKey(order, keys, first, last, pause);
	for (const position of $range(first + 1, last)) {
		pause?.();
		const span = order[position];
		const kink = keys[position] === keys[position - 1] ? NO_CUT : measureKink(data, order[position - 1], span);
		buffer.writef64(data, span + Field.Scratch, kink);
	}
}

/**
 * In a range sorted along the chain, finds the position that comes just after the sharpest bend: the joint furthest
 * from the chord, favouring one whose two members disagree. So a straight stretch is not cut in its middle.
 * Also returns how far the range bulges from its chord.
 */
function findBend(work: Work, first: number, last: number, margin: number): LuaTuple<[number, number]> {
	const { data, order, pause } = work;
	const [chordX, chordY, chordZ] = anchorToAnchor(data, order[first], order[last]);
	const [dx, dy, dz] = unit(chordX, chordY, chordZ);
	const head = order[first];
	const [headX, headY, headZ] = [read(data, head + Field.X), read(data, head + Field.Y), read(data, head + Field.Z)];
	const balanceWeight = (4 * BALANCE_WEIGHT * read(data, head + Field.Tolerance)) / (last - first + 1) ** 2;
	let [bend, bestScore, previous, bulge] = [(first + last + 1).idiv(2), -1, 0, 0];
	for (const position of $range(first + 1, last)) {
		pause?.();
		const span = order[position];
		const [x, y, z] = [
			read(data, span + Field.X) - headX,
			read(data, span + Field.Y) - headY,
			read(data, span + Field.Z) - headZ,
		];
		const [crossX, crossY, crossZ] = [y * dz - z * dy, z * dx - x * dz, x * dy - y * dx];
		const offset = math.sqrt(crossX * crossX + crossY * crossY + crossZ * crossZ);
		const [before, after] = [position - first, last + 1 - position];
		if (before > margin && after > margin) {
			const score = (previous + offset) / 2 + read(data, span + Field.Scratch) + balanceWeight * before * after;
			if (score > bestScore) [bend, bestScore] = [position, score];
		}
		if (offset > bulge) bulge = offset;
		previous = offset;
	}
	return $tuple(bend, bulge);
}

function isLinkedInOrder({ data, order, pause, settings }: Work, first: number, last: number): boolean {
	for (const position of $range(first + 1, last)) {
		pause?.();
		if (judge(data, order[position - 1], order[position], settings) !== Verdict.Joined) return false;
	}
	return true;
}

/** Where the pieces of a cut chain go. */
export interface Pieces {
	/** For a piece that is known to be straight and connected, with `work.line` set. */
	readonly run: Visit;
	/** For any other, which has to be searched for chains again. */
	readonly doubtful: Visit;
}

/** For a range that is sorted along the chain. `bulge` is that of the range that it was cut from. */
function cutFurther(work: Work, first: number, last: number, depth: number, bulge: number, pieces: Pieces): void {
	if (fitStraightLine(work, first, last, true)) {
		return isLinkedInOrder(work, first, last) ? pieces.run(first, last) : pieces.doubtful(first, last);
	}
	const [x, y, z] = anchorToAnchor(work.data, work.order[first], work.order[last]);
	if (math.sqrt(x * x + y * y + z * z) <= SLENDERNESS * bulge) sortAlongChain(work, first, last);
	cutAtBend(work, first, last, depth, pieces);
}

function cutAtBend(work: Work, first: number, last: number, depth: number, pieces: Pieces): void {
	const [bend, bulge] = findBend(work, first, last, depth < FREE_CUT_DEPTH ? 0 : (last - first).idiv(4));
	cutFurther(work, first, bend - 1, depth + 1, bulge, pieces);
	cutFurther(work, bend, last, depth + 1, bulge, pieces);
}

/** Cuts a chain that is not straight into two or more pieces. */
export function cutChain(work: Work, first: number, last: number, pieces: Pieces): void {
	sortByGeometry(work, first, last);
	if (cutByDirection(work, first, last, pieces.doubtful)) return;
	sortAlongChain(work, first, last);
	cutAtBend(work, first, last, 0, pieces);
}
