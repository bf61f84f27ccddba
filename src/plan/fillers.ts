//!native
//!optimize 2
// A filler or pilaster that is shorter along its wall than it is thick looks like a short wall across it.
import { Pause } from "../support/pacing";
import { isOnOneLine, Piece } from "./draft";
import { across, along, sineBetween } from "./strip";

/** Walls whose angle has a greater sine than this stand square to each other. */
const SQUARE_SINE = 0.99;

/**
 * A filler is known by a piece that ends on each of its sides, and by hardly sticking out beyond those.
 * Returns one of them if it is a filler. `halfLength` is that of the whole wall that it seems to be.
 */
export function findFilled(piece: Piece, halfLength: number, pause: Pause): Piece | undefined {
	let [left, right]: [Piece?, Piece?] = [undefined, undefined];
	for (const other of piece.touching) {
		pause?.();
		if (halfLength > other.halfWidth + 2 * piece.halfWidth) continue;
		if (math.abs(sineBetween(piece, other)) <= SQUARE_SINE) continue;
		if (math.abs(along(piece, other.x, other.z)) >= piece.halfLength) continue;
		const side = across(piece, other.x, other.z);
		if (side > piece.halfWidth) left = other;
		else if (side < -piece.halfWidth) right = other;
	}
	return right && left;
}

/**
 * Turns a filler to run with its wall, if that goes straight on and nothing else meets it there. One that stands out
 * further on one side is cut to match the other.
 */
export function turnFiller(piece: Piece, pause: Pause): void {
	if (piece.isBlocks) return;
	const left = findFilled(piece, piece.halfLength, pause);
	if (left === undefined || !piece.touching.every((other) => isOnOneLine(left, other))) return;
	const offset = across(left, piece.x, piece.z);
	[piece.x, piece.z] = [piece.x - offset * left.dz, piece.z + offset * left.dx];
	[piece.dx, piece.dz] = [left.dx, left.dz];
	[piece.halfLength, piece.halfWidth] = [piece.halfWidth, math.max(0, piece.halfLength - math.abs(offset))];
	piece.thickness = 2 * piece.halfWidth;
}
