//!native
//!optimize 2
// What the stages of a floor plan hand to each other.
import { WallGroup } from "../grouping/types";
import { Pause } from "../support/pacing";
import { across, Axis, narrowestGap, pointAt, separation, sineBetween, Strip } from "./strip";
import { StripTree } from "./stripTree";
import { PlanWall } from "./types";

/** The footprint of a group, or of several exact copies. */
export interface Piece extends Strip {
	id: number;
	readonly groups: WallGroup<unknown>[];
	thickness: number;
	/** A run of square parts. */
	isBlocks: boolean;
	/** One square part, which may run either way. */
	isSquare: boolean;
	/** Of the other spokes of its hub, only a few are listed. */
	readonly touching: Piece[];
	/** Those of `touching` to which its centre line is connected. Only listed in a plan that has grazes. */
	joined: Piece[];
	line: Line;
}

/** One wall: the pieces that touch and lie on one line. Places on it are distances from its centre. */
export interface Line extends Strip {
	readonly pieces: Piece[];
	/** The pieces at the end behind the centre, and at the end ahead. */
	readonly firstPiece: Piece;
	readonly lastPiece: Piece;
	/** Where the centre line ends, once it is drawn out or cut back to its junctions. */
	start: number;
	finish: number;
	readonly joints: Joint[];
	/** Those of `Draft.tips` that are its own. */
	tips: readonly Tip[];
	/** Filled in as the stages go. */
	readonly wall: Writable<PlanWall>;
}

/** A spot where very many walls meet. */
export interface Hub extends Strip {
	readonly spokes: Piece[];
}

/** Where two walls' centre lines are connected. The two places are one point, unless the lines do not cross there. */
export interface Joint {
	readonly id: number;
	readonly a: Piece;
	readonly b: Piece;
	readonly atA: number;
	readonly atB: number;
	readonly isCrossing: boolean;
}

/** An end of a wall's footprint that is loose, or may have a door. Its axis points away from the wall. */
export interface Tip extends Axis {
	readonly piece: Piece;
	/** 1 for the end ahead of the wall's centre, -1 for the end behind. */
	readonly sign: number;
	/** What leads on from it: nothing, a wall to one side, or a door. */
	state: "loose" | "corner" | "door";
}

export interface Draft {
	readonly elevation: number;
	readonly pause: Pause;
	readonly pieces: Piece[];
	readonly tree: StripTree<Piece>;
	readonly lines: Line[];
	readonly joints: Joint[];
	/** The few of `joints` where neither wall runs into the other at a clear angle. */
	readonly oddJoints: Joint[];
	readonly tips: Tip[];
	readonly hubs: Hub[];
}

/** Studs. Points this close share one Vector3, as those are costly to make. */
export const SAME_POSITION = 1e-6;

/** The sine of 10 degrees. Very short pieces fit within the tolerance of a line at any angle. */
const MOST_TURN = 0.17;

export function positionAt({ elevation }: Draft, { x, z, dx, dz }: Axis, at: number): Vector3 {
	return new Vector3(x + at * dx, elevation, z + at * dz);
}

/** Draws a wall's centre line out as far as `at`, if it does not get there yet. */
export function reachTo(line: Line, at: number): void {
	line.start = math.min(line.start, at);
	line.finish = math.max(line.finish, at);
}

/** Where the centre line ends at a tip. */
export function endAt({ piece: { line }, sign }: Tip): LuaTuple<[x: number, z: number]> {
	return pointAt(line, sign < 0 ? line.start : line.finish);
}

export function isTouching(a: Piece, b: Piece): boolean {
	const [apart, tolerance] = [separation(a, b), math.max(a.tolerance, b.tolerance)];
	// Only a gap between two corners is wider than the separation.
	return apart <= tolerance / 100 || (apart <= tolerance && narrowestGap(a, b)[0] <= tolerance);
}

export function markTouching(a: Piece, b: Piece): void {
	a.touching.push(b);
	b.touching.push(a);
}

/** How far the piece's centre line strays from the other's line. */
export function strayFrom(line: Strip, piece: Piece): number {
	return math.abs(across(line, piece.x, piece.z)) + piece.halfLength * math.abs(sineBetween(line, piece));
}

export function isOnOneLine(a: Piece, b: Piece): boolean {
	if (math.abs(b.dx * a.dz - b.dz * a.dx) > MOST_TURN) return false;
	return math.min(strayFrom(a, b), strayFrom(b, a)) <= math.max(a.tolerance, b.tolerance);
}

/** A lone pillar has no ends to speak of. */
export function isPillar({ pieces }: Line): boolean {
	return pieces.size() === 1 && pieces[0].isSquare && pieces[0].touching.isEmpty();
}
