//!native
//!optimize 2
// A run is a straight chain of joined spans: one wall.
import { filledArray } from "../../support/pacing";
import { createChainFinder } from "../chains/chains";
import { forEachSplitKey } from "../chains/splitKeys";
import { Field } from "../spans/spans";
import { Visit, Work } from "../work";
import { cutChain, Pieces } from "./cutting";
import { createRowSweeper } from "./flushRows";
import { sortAlongLine, sortByGeometry } from "./geometricOrder";
import { fitStraightLine } from "./lineFit";
import { dropRepeats } from "./repeats";

const read = buffer.readf64;

/** Beyond this angle tolerance, the fitted line depends on which member comes first. */
const WIDE_ANGLE = math.rad(22);

/** The last digits of a line depend on the order of its spans, which so far may be the caller's. */
function fitAgainInOrder(work: Work, first: number, last: number): boolean {
	sortAlongLine(work, first, last);
	return fitStraightLine(work, first, last);
}

/** Visits each run among the first `count` spans of `work.order`, with `work.line` set to the run's line. */
export function forEachRun(work: Work, count: number, visit: Visit): void {
	const { line } = work;
	const isWide = work.settings.maxAngle > WIDE_ANGLE;
	const forEachChain = createChainFinder(work, isWide ? undefined : createRowSweeper(work, visit));

	function straighten(first: number, last: number, mayRepeat = false): void {
		if (isWide) sortByGeometry(work, first, last);
		const isStraight = fitStraightLine(work, first, last);
		if (isStraight && line.isInOrder) return visit(first, last);

		const lastKept = mayRepeat ? dropRepeats(work, first, last) : last;
		if (lastKept < last) straighten(first, lastKept);
		else if (isStraight && (isWide || fitAgainInOrder(work, first, last))) visit(first, last);
		else cutChain(work, first, last, pieces);
	}
	const pieces: Pieces = { run: visit, doubtful: (first, last) => forEachChain(first, last, straighten) };
	const { mayRepeat } = work.spans;
	forEachSplitKey(work, count, (start, stop) =>
		forEachChain(start, stop, (first, last) => straighten(first, last, mayRepeat)),
	);
}

/** A run's hold on the items that could also run another way. */
export interface Claim {
	readonly length: number;
	readonly members: number;
	/** How many members run along their first choice: a square block's own X axis. */
	readonly firstChoices: number;
	/** Settles what nothing else does, the same way for every run in one direction. */
	readonly heading: number;
}

/** The claim of the run that `forEachRun` is visiting. */
export function measureClaim(work: Work, first: number, last: number): Claim {
	const { data, order, line, pause } = work;
	let firstChoices = 0;
	for (const position of $range(first, last)) {
		pause?.();
		if (read(data, order[position] + Field.IsAlternative) === 0) firstChoices++;
	}
	const heading = math.abs(0.9 * line.dx + 0.1 * line.dy + 0.4 * line.dz);
	return { length: line.finish - line.start, members: last - first + 1, firstChoices, heading };
}

export function isStronger(a: Claim, b: Claim, tolerance: number): boolean {
	if (math.abs(a.length - b.length) > tolerance) return a.length > b.length;
	if (a.members !== b.members) return a.members > b.members;
	return a.firstChoices !== b.firstChoices ? a.firstChoices > b.firstChoices : a.heading > b.heading;
}

/**
 * Leaves one span of each item at the start of `work.order`, and returns how many that is. Runs are first found
 * with every item running all the ways it may; each item then keeps the span whose run has the strongest claim.
 */
export function chooseSpans(work: Work): number {
	const { spans, data, order, pause } = work;
	const { stride } = spans;
	if (!spans.hasAlternatives) return order.size();

	const claims = filledArray<Claim | false>(order.size(), false, pause) as Claim[];
	forEachRun(work, order.size(), (first, last) => {
		const claim = measureClaim(work, first, last);
		for (const position of $range(first, last)) {
			pause?.();
			claims[order[position] / stride] = claim;
		}
	});

	let count = 0;
	for (const span of $range(0, spans.size - stride, stride)) {
		pause?.();
		if (read(data, span + Field.IsAlternative) === 0) {
			order[count] = span;
			count++;
		} else if (
			isStronger(claims[span / stride], claims[order[count - 1] / stride], read(data, span + Field.Tolerance))
		) {
			order[count - 1] = span;
		}
	}
	return count;
}
