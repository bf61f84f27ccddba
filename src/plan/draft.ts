// What the stages of a floor plan hand to each other.
import { WallGroup } from "../grouping/types";
import { Pause } from "../support/pacing";
import { Axis, narrowestGap, pointAt, separation, Strip } from "./strip";
import { StripTree } from "./stripTree";
import { PlanWall } from "./types";

/** The footprint of a group, or of several exact copies. */
export interface Piece extends Strip {
	id: number;
	readonly groups: WallGroup<unknown>[];
	readonly thickness: number;
	/** A run of square parts. */
	readonly isBlocks: boolean;
	/** One square part, which may run either way. */
	readonly isSquare: boolean;
	readonly touching: Piece[];
	/** Those of `touching` to which its centre line is connected. Only listed in a plan that has grazes. */
	joined: Piece[];
	line: Line;
}

/** One wall: the pieces that touch and lie on one line. Places on it are distances from its centre. */
export interface Line extends Strip {
	readonly pieces: Piece[];
	readonly joints: Joint[];
	/** The end behind the centre, then the end ahead. */
	readonly tips: Tip[];
	/** In order along it. */
	readonly passages: Passage[];
	/** Filled in as the stages go. */
	readonly wall: Writable<PlanWall>;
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

/** A wall's way through joints that lie on one spot, from its first joint there to its last. */
export interface Passage {
	readonly line: Line;
	readonly first: number;
	last: number;
	/** The junction there: its position, if that is the point at `first`. False where nothing branches or bends. */
	junction: Vector3 | boolean;
}

/** An end of a wall's footprint. Its axis points away from the wall. */
export interface Tip extends Axis {
	readonly piece: Piece;
	/** 1 for the end ahead of the wall's centre, -1 for the end behind. */
	readonly sign: number;
	/** Where the centre line ends, once it is drawn out or cut back to its junction. */
	at: number;
	/** What leads on from it: nothing, a wall to one side, walls to both sides or ahead, or a door. */
	state: "loose" | "corner" | "blocked" | "door";
}

export interface Draft {
	readonly elevation: number;
	readonly pause: Pause;
	readonly pieces: Piece[];
	readonly tree: StripTree<Piece>;
	readonly lines: Line[];
	readonly joints: Joint[];
}

/** Studs. Points this close share one Vector3, as those are costly to make. */
export const SAME_POSITION = 1e-6;

export function positionAt({ elevation }: Draft, axis: Axis, at: number): Vector3 {
	const [x, z] = pointAt(axis, at);
	return new Vector3(x, elevation, z);
}

/** Draws a wall's centre line out as far as `at`, if it does not get there yet. */
export function reachTo({ tips }: Line, at: number): void {
	tips[0].at = math.min(tips[0].at, at);
	tips[1].at = math.max(tips[1].at, at);
}

export function isTouching(a: Piece, b: Piece): boolean {
	const [apart, tolerance] = [separation(a, b), math.max(a.tolerance, b.tolerance)];
	// Only a gap between two corners is wider than the separation.
	return apart <= tolerance / 100 || (apart <= tolerance && narrowestGap(a, b)[0] <= tolerance);
}

/** A lone pillar has no ends to speak of. */
export function isPillar({ pieces }: Line): boolean {
	return pieces.size() === 1 && pieces[0].isSquare && pieces[0].touching.isEmpty();
}
