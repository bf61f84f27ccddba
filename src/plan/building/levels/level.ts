// What the stages of one level hand to each other.
import { lineAcross, Pair, pointAt } from "../../../geometry/strip";
import { Pause } from "../../../support/pacing";
import { Boundary, edgeAxis, solidOf } from "../../spaces/boundary";
import { Footprint } from "../../spaces/solids";
import { Space } from "../../spaces/spaces";
import { Body } from "../bodies/bodies";
import { Hole } from "../openings/holes";

/** A height at which rooms are looked for. Their floors lie at most `Size.Level` above it. */
export interface Level {
	readonly floor: number;
	/** The height at which the walls are cut. */
	readonly cut: number;
	/** There is no floor, and `floor` is where walls stand. */
	readonly isOnFeet: boolean;
}

/** A hole that parts the spaces on its two sides. */
export interface Passage extends Hole {
	/** It is an open side rather than a doorway: empty, with the sky beside it, and wide or between posts. */
	readonly isGaping: boolean;
}

/** A footprint at the cut, of a body or of a passage. */
export interface Piece extends Footprint {
	readonly body?: Body;
	readonly passage?: Passage;
}

export function pieceBehind(boundary: Boundary, edge: number): Piece {
	return solidOf(boundary, edge).footprint;
}

/** Whether a piece behind the outline of a space passes a test. */
export function hasPiece({ rings }: Space, test: (piece: Piece) => boolean, pause: Pause): boolean {
	const [{ boundary, edges }] = rings;
	return edges.some((edge) => {
		pause?.();
		return test(pieceBehind(boundary, edge));
	});
}

/** The point at a distance beyond the piece behind an edge. */
export function pointBeyond(boundary: Boundary, edge: number, distance: number): Pair {
	return pointAt(lineAcross(edgeAxis(boundary, edge)), -2 * pieceBehind(boundary, edge).halfWidth - distance);
}

export interface Settings {
	/** The public function, for errors. */
	readonly caller: string;
	readonly tolerance: number;
	readonly maxDoorWidth: number;
}
