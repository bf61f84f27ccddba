//!native
//!optimize 2
// Ends each wall's centre line on its junctions, and says what leads on from each end.
import { Pause } from "../support/pacing";
import { Draft, Line, Piece, Tip } from "./draft";

/** Studs. A thin wall may stick out this far past another's face and still end there. */
const LEAST_OVERSHOOT = 0.5;
/** A wall that meets another at a sharper angle than this sine hides no more of it. */
const SHARPEST = 0.25;

/** What sticks out by less than its own thickness is an overshoot, not a stub. */
function overshootOf({ halfWidth, tolerance }: Piece): number {
	return math.max(LEAST_OVERSHOOT + tolerance, 2 * halfWidth - tolerance);
}

/** What leads on from an end. It is blocked by walls to both sides, by one ahead, or by a hub. */
type Outlook = "loose" | "corner" | "blocked";

/** Also returns how far from the wall's centre its centre line ends. */
function lookOut(line: Line, piece: Piece, sign: number, pause: Pause): LuaTuple<[Outlook, number]> {
	const { x, z, halfLength, hub } = line;
	const [dx, dz] = [sign * line.dx, sign * line.dz];
	// A short wall is not all overshoot.
	const overshoot = math.min(overshootOf(piece), halfLength + piece.tolerance);
	let [outermost, isLeft, isRight, isAhead] = [-math.huge, false, false, false];
	for (const joint of line.joints) {
		pause?.();
		const isFirst = joint.a.line === line;
		const out = sign * (isFirst ? joint.atA : joint.atB);
		const other = isFirst ? joint.b : joint.a;
		const { halfWidth } = other;
		if (out > outermost) outermost = out;
		// Most joints are too far from this end, at whatever angle.
		if (halfLength - out > halfWidth / SHARPEST + overshoot) continue;
		const sine = math.abs(other.dx * dz - other.dz * dx);
		const covered = joint.isCrossing ? halfWidth / math.max(sine, SHARPEST) : 0;
		if (halfLength - out > covered + overshoot) continue;

		const { tolerance, line: otherLine } = other;
		if (hub !== undefined && otherLine.hub === hub) isAhead = true;
		const clearance = piece.halfWidth + math.max(halfWidth + tolerance, overshootOf(other));
		const [centerX, centerZ, reach] = [otherLine.x - x, otherLine.z - z, otherLine.halfLength];
		for (const otherSign of $range(-1, 1, 2)) {
			const endX = centerX + otherSign * reach * otherLine.dx;
			const endZ = centerZ + otherSign * reach * otherLine.dz;
			const side = endX * dz - endZ * dx;
			if (side > clearance) isLeft = true;
			else if (side < -clearance) isRight = true;
			else if (endX * dx + endZ * dz - halfLength > covered * sine + 2 * tolerance) {
				// Unless it is the overshoot of a wall that comes in at a sharp angle.
				const pastJoint = reach - otherSign * (isFirst ? joint.atB : joint.atA);
				isAhead ||= !joint.isCrossing || pastJoint > clearance || reach < clearance;
			}
		}
	}
	if (isAhead || (isLeft && isRight)) return $tuple("blocked", outermost);
	if (isLeft || isRight) return $tuple("corner", outermost);
	return $tuple("loose", math.max(outermost, halfLength));
}

function addTip({ tips }: Draft, line: Line, piece: Piece, sign: number, state: Tip["state"]): void {
	const [dx, dz, halfLength] = [sign * line.dx, sign * line.dz, line.halfLength];
	const tip: Tip = { x: line.x + halfLength * dx, z: line.z + halfLength * dz, dx, dz, piece, sign, state };
	tips.push(tip);
	line.tips = line.tips.isEmpty() ? [tip] : [line.tips[0], tip];
}

/** Fills in `draft.tips`, and each wall's `start`, `finish` and `tips`. Corners only matter if they may have doors. */
export function settleTips(draft: Draft, hasDoors: boolean): void {
	const { pause } = draft;
	for (const line of draft.lines) {
		pause?.();
		for (const sign of $range(-1, 1, 2)) {
			const piece = sign < 0 ? line.firstPiece : line.lastPiece;
			const [outlook, distance] = lookOut(line, piece, sign, pause);
			if (sign < 0) line.start = -distance;
			else line.finish = distance;
			if (outlook === "loose" || (outlook === "corner" && hasDoors)) addTip(draft, line, piece, sign, outlook);
		}
	}
}
