//!native
//!optimize 2
// Ends each wall's centre line on its junctions, and says what leads on from each end.
import { Draft, Line, Piece, Tip } from "./draft";
import { across, along, pointAt, sineBetween } from "./strip";

/** Studs. A thin wall may stick out this far past another's face and still end there. */
const LEAST_OVERSHOOT = 0.5;
/** A wall that meets another at a sharper angle than this sine hides no more of it. */
const SHARPEST = 0.25;

/** What sticks out by less than its own thickness is an overshoot, not a stub. */
function overshootOf({ halfWidth, tolerance }: Piece): number {
	return math.max(LEAST_OVERSHOOT + tolerance, 2 * halfWidth - tolerance);
}

/** Returns where the centre line ends. */
function settleTip(tip: Tip, line: Line, { pause }: Draft): number {
	const { sign, piece } = tip;
	// A short wall is not all overshoot.
	const overshoot = math.min(overshootOf(piece), line.halfLength + piece.tolerance);
	let [outermost, isLeft, isRight, isAhead] = [-math.huge, false, false, false];
	for (const joint of line.joints) {
		pause?.();
		const isFirst = joint.a.line === line;
		const out = sign * (isFirst ? joint.atA : joint.atB);
		const other = isFirst ? joint.b : joint.a;
		outermost = math.max(outermost, out);
		// Most joints are too far from this end, at whatever angle.
		if (line.halfLength - out > other.halfWidth / SHARPEST + overshoot) continue;
		const sine = math.abs(sineBetween(line, other));
		const covered = joint.isCrossing ? other.halfWidth / math.max(sine, SHARPEST) : 0;
		if (line.halfLength - out > covered + overshoot) continue;

		const { tolerance } = other;
		const clearance = piece.halfWidth + math.max(other.halfWidth + tolerance, overshootOf(other));
		for (const otherTip of other.line.tips) {
			const side = across(tip, otherTip.x, otherTip.z);
			if (side > clearance) isLeft = true;
			else if (side < -clearance) isRight = true;
			else if (along(tip, otherTip.x, otherTip.z) > covered * sine + 2 * tolerance) {
				// Unless it is the overshoot of a wall that comes in at a sharp angle.
				const [x, z] = pointAt(other.line, isFirst ? joint.atB : joint.atA);
				isAhead ||=
					!joint.isCrossing || along(otherTip, x, z) < -clearance || other.line.halfLength < clearance;
			}
		}
	}
	tip.state = isAhead || (isLeft && isRight) ? "blocked" : isLeft || isRight ? "corner" : "loose";
	return sign * (tip.state !== "loose" ? outermost : math.max(outermost, line.halfLength));
}

export function settleTips(draft: Draft): void {
	for (const line of draft.lines) {
		draft.pause?.();
		for (const tip of line.tips) tip.at = settleTip(tip, line, draft);
	}
}
