//!native
//!optimize 2
// Finds which footprints touch, and gathers those on one line into walls.
import { createSets, findRoot, unite } from "../support/disjointSets";
import { Pause } from "../support/pacing";
import { Draft, isOnOneLine, isTouching, Line, markTouching, Piece, strayFrom, Tip } from "./draft";
import { turnFiller } from "./fillers";
import { CROWD, gatherHub } from "./hubs";
import { across, along, Axis, cosineBetween, nearestAlong, pointAt, Strip, stripAlong } from "./strip";
import { forEachPair } from "./stripSearch";

const ORIGIN = Vector3.zero;
const NO_TIPS: readonly Tip[] = [];

function findTouching(draft: Draft): void {
	const { tree, pause } = draft;
	forEachPair(tree, pause, (piece, partners) => {
		if (partners.size() >= CROWD) gatherHub(draft, piece, partners);
		const { hub } = piece;
		for (const other of partners) {
			pause?.();
			if ((hub === undefined || other.hub !== hub) && isTouching(piece, other)) markTouching(piece, other);
		}
	});
}

/** Turns a square to run toward what it touches, as its own direction is an accident. */
function turnSquare(square: Piece, { pause }: Draft): void {
	let votes = 0;
	for (const other of square.touching) {
		pause?.();
		const [x, z] = pointAt(other, other.isSquare ? 0 : nearestAlong(other, square.x, square.z));
		const [ahead, aside] = [math.abs(along(square, x, z)), math.abs(across(square, x, z))];
		if (math.abs(ahead - aside) > square.tolerance) votes += math.sign(ahead - aside);
		else if (ahead <= square.tolerance) votes += math.abs(cosineBetween(square, other)) > 0.7 ? 1 : -1;
	}
	if (votes >= 0) return;
	[square.dx, square.dz] = [-square.dz, square.dx];
	[square.halfLength, square.halfWidth] = [square.halfWidth, square.halfLength];
}

function groupsOf(pieces: Piece[], pause: Pause): Piece["groups"] {
	const groups: Piece["groups"] = [];
	for (const piece of pieces) {
		pause?.();
		for (const group of piece.groups) groups.push(group);
	}
	return groups;
}

function createLine(
	{ x, z, dx, dz, halfLength, halfWidth, tolerance }: Strip,
	pieces: Piece[],
	firstPiece: Piece,
	lastPiece: Piece,
	groups: Piece["groups"],
	thickness: number,
): Line {
	const line: Line = {
		x,
		z,
		dx,
		dz,
		halfLength,
		halfWidth,
		tolerance,
		pieces,
		firstPiece,
		lastPiece,
		start: -halfLength,
		finish: halfLength,
		joints: table.create(3),
		tips: NO_TIPS,
		wall: { groups, from: ORIGIN, to: ORIGIN, length: 0, thickness, stretches: table.create(1) },
	};
	for (const piece of pieces) piece.line = line;
	return line;
}

function lineOf(piece: Piece): Line {
	return createLine(piece, [piece], piece, piece, piece.groups, piece.thickness);
}

/** The axis through the pieces, each weighted by its length. */
function fitAxis(pieces: Piece[], pause: Pause): Axis {
	const [base] = pieces;
	let [x, z, dx, dz, total] = [0, 0, 0, 0, 0];
	for (const piece of pieces) {
		pause?.();
		const weight = piece.halfLength;
		const signed = cosineBetween(base, piece) < 0 ? -weight : weight;
		[x, z] = [x + (piece.x - base.x) * weight, z + (piece.z - base.z) * weight];
		[dx, dz, total] = [dx + piece.dx * signed, dz + piece.dz * signed, total + weight];
	}
	const size = math.sqrt(dx * dx + dz * dz);
	return { x: base.x + x / total, z: base.z + z / total, dx: dx / size, dz: dz / size };
}

function fitLine(pieces: Piece[], pause: Pause): Line {
	const axis = fitAxis(pieces, pause);
	let [first, last, start, finish] = [pieces[0], pieces[0], math.huge, -math.huge];
	let [halfWidth, tolerance, thickness] = [0, 0, 0];
	for (const piece of pieces) {
		pause?.();
		const at = along(axis, piece.x, piece.z);
		if (at - piece.halfLength < start) [first, start] = [piece, at - piece.halfLength];
		if (at + piece.halfLength > finish) [last, finish] = [piece, at + piece.halfLength];
		[halfWidth, tolerance] = [math.max(halfWidth, piece.halfWidth), math.max(tolerance, piece.tolerance)];
		thickness = math.max(thickness, piece.thickness);
	}
	const strip = stripAlong(axis, start, finish, halfWidth, tolerance);
	return createLine(strip, pieces, first, last, groupsOf(pieces, pause), thickness);
}

function isStraight(line: Line): boolean {
	return line.pieces.every((piece) => strayFrom(line, piece) <= 2 * line.tolerance);
}

/** Turns the pieces that need it, and chains those that touch on one line. Each chain is known by its first piece. */
function findChains(draft: Draft): Map<Piece, Piece[]> {
	const { pieces, pause } = draft;
	const sets = createSets(pieces.size(), pause);
	for (const piece of pieces) {
		pause?.();
		if (piece.isSquare) turnSquare(piece, draft);
		else if (piece.touching.size() >= 2) turnFiller(piece, pause);
		// Only the pieces before it have been turned.
		const { id } = piece;
		for (const other of piece.touching) {
			pause?.();
			if (other.id < id && isOnOneLine(piece, other)) unite(sets, id, other.id);
		}
	}

	const chains = new Map<Piece, Piece[]>();
	for (const id of $range(0, pieces.size() - 1)) {
		pause?.();
		if (sets[id] === id) continue;
		const first = pieces[findRoot(sets, id)];
		if (!chains.has(first)) chains.set(first, [first]);
		chains.get(first)!.push(pieces[id]);
	}
	return chains;
}

/** Fills in `draft.lines`, and each piece's `touching` and `line`. */
export function findLines(draft: Draft): void {
	const { pieces, lines, pause } = draft;
	findTouching(draft);
	const chains = findChains(draft);
	for (const piece of pieces) {
		pause?.();
		if (piece.line !== undefined) continue;
		const chain = chains.get(piece);
		const line = chain === undefined ? lineOf(piece) : fitLine(chain, pause);
		if (chain === undefined || isStraight(line)) {
			lines.push(line);
			continue;
		}
		// A chain that drifts is a curve, and its pieces stay walls of their own.
		for (const link of chain) {
			pause?.();
			lines.push(lineOf(link));
		}
	}
}
