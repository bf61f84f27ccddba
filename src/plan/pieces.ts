//!native
//!optimize 2
// Makes a storey's footprints ready for the search: in a fixed order, each once, and with its tolerance.
import { Pause } from "../support/pacing";
import { Body } from "./bodies";
import { Piece } from "./draft";
import { separation } from "./strip";

/** Studs. Parts are not placed more finely. */
export const FINEST_TOLERANCE = 1e-3;
/** Studs. A tolerance up to this is never narrowed. */
const ALWAYS_ALLOWED = 1;
/** A wider one is narrowed until it brings a typical wall in touch with no more than so many others. */
const MOST_REACHED = 16;
const SAMPLES = 15;
/** Studs. Pieces that differ by less are copies. */
const SAME = 1e-9;

function isCopy(a: Piece, b: Piece): boolean {
	if (math.abs(a.x - b.x) >= SAME) return false;
	const offset = math.abs(a.x - b.x) + math.abs(a.z - b.z) + math.abs(a.dx - b.dx) + math.abs(a.dz - b.dz);
	return offset + math.abs(a.halfLength - b.halfLength) + math.abs(a.halfWidth - b.halfWidth) < SAME;
}

/** A key that orders bodies by geometry, roughly from west to east, so that no later tie depends on the input's order. */
export function orderOf({ x, y, z, dx, dy, dz, up, length, thickness, height, stray }: Body): number {
	// The weights only need to be unrelated, so that different footprints get different keys. The footprint of an
	// upright body is the same at any height.
	const tilt = (0.00141421 * dy + 0.00173205 * up.x + 0.00223607 * up.z) * (1 + 0.0264575 * y + 0.0331662 * height);
	const size = 0.00271828 * (length / 2) + 0.00314159 * (thickness / 2 + stray);
	return x + 0.0137035 * z + size + 0.00161803 * (dx + 2.3 * dz) + tilt;
}

/** Pieces must come in order, so that copies follow each other. */
export function addPiece(pieces: Piece[], piece: Piece): void {
	const previous = pieces[pieces.size() - 1] as Piece | undefined;
	if (previous === undefined || !isCopy(previous, piece)) {
		piece.id = pieces.push(piece) - 1;
		return;
	}
	// Which of the copies came first must not matter, even in the last digit.
	previous.groups.push(piece.groups[0]);
	previous.isBlocks ||= piece.isBlocks;
	previous.isSquare ||= piece.isSquare;
	previous.halfLength = math.max(previous.halfLength, piece.halfLength);
	previous.halfWidth = math.max(previous.halfWidth, piece.halfWidth);
	previous.tolerance = math.max(previous.tolerance, piece.tolerance);
}

/** The widest tolerance, up to `limit`, at which a piece reaches few enough others. */
function widestFor(piece: Piece, pieces: readonly Piece[], limit: number, pause: Pause): number {
	const nearest = table.create(MOST_REACHED + 1, limit);
	for (const other of pieces) {
		pause?.();
		const gap = separation(piece, other);
		if (gap <= 0 || gap >= nearest[MOST_REACHED]) continue;
		nearest[MOST_REACHED] = gap;
		nearest.sort();
	}
	return nearest[MOST_REACHED] < limit ? 0.9 * nearest[MOST_REACHED] : limit;
}

/** A tolerance as wide as the level would join each wall to all the others, at a cost without bound. */
function narrowTolerance(pieces: readonly Piece[], tolerance: number, pause: Pause): number {
	if (tolerance <= ALWAYS_ALLOWED || pieces.isEmpty()) return math.max(tolerance, FINEST_TOLERANCE);
	const limits = new Array<number>();
	for (const sample of $range(0.5, SAMPLES)) {
		limits.push(widestFor(pieces[math.floor((sample / SAMPLES) * pieces.size())], pieces, tolerance, pause));
	}
	return math.max(ALWAYS_ALLOWED, limits.sort()[SAMPLES.idiv(2)]);
}

/** Each piece comes with its own rounding for a tolerance. */
export function setTolerances(pieces: readonly Piece[], givenTolerance: number, pause: Pause): void {
	const tolerance = narrowTolerance(pieces, givenTolerance, pause);
	for (const piece of pieces) {
		pause?.();
		// As in grouping, a gap of exactly the tolerance must not fail by rounding.
		piece.tolerance = math.max(tolerance + math.min(2 * piece.tolerance + 1e-4, tolerance / 50), piece.tolerance);
	}
}
