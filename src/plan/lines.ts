//!native
//!optimize 2
// Finds which footprints touch, and gathers those on one line into walls.
import { createSets, findRoot, unite } from "../support/disjointSets";
import { Pause } from "../support/pacing";
import { Draft, isTouching, Line, Piece, Tip } from "./draft";
import {
	across,
	along,
	cosineBetween,
	narrowestGap,
	nearestAlong,
	pointAt,
	separation,
	sineBetween,
	Strip,
} from "./strip";
import { forEachPair } from "./stripSearch";

/** The sine of 10 degrees. Very short pieces fit within the tolerance of a line at any angle. */
const MOST_TURN = 0.17;
const ORIGIN = Vector3.zero;

function findTouching({ tree, pause }: Draft): void {
	forEachPair(tree, pause, (a, b) => {
		if (!isTouching(a, b)) return;
		a.touching.push(b);
		b.touching.push(a);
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

/** How far the piece's centre line strays from the other's line. */
function strayFrom(line: Strip, piece: Piece): number {
	return math.abs(across(line, piece.x, piece.z)) + piece.halfLength * math.abs(sineBetween(line, piece));
}

function isOnOneLine(a: Piece, b: Piece): boolean {
	if (math.abs(sineBetween(a, b)) > MOST_TURN) return false;
	return math.min(strayFrom(a, b), strayFrom(b, a)) <= math.max(a.tolerance, b.tolerance);
}

function createTip(line: Line, piece: Piece, sign: number): Tip {
	const at = sign * line.halfLength;
	const [x, z] = pointAt(line, at);
	return { x, z, dx: sign * line.dx, dz: sign * line.dz, piece, sign, at, state: "loose" };
}

function groupsOf(pieces: Piece[], pause: Pause): Piece["groups"] {
	if (pieces.size() === 1) return pieces[0].groups;
	const groups: Piece["groups"] = [];
	for (const piece of pieces) {
		pause?.();
		for (const group of piece.groups) groups.push(group);
	}
	return groups;
}

/** The line through the pieces, each weighted by its length. */
function fitLine(pieces: Piece[], { pause }: Draft): Line {
	const [base] = pieces;
	let [x, z, dx, dz, total, halfWidth, tolerance] = [0, 0, 0, 0, 0, 0, 0];
	for (const piece of pieces) {
		pause?.();
		const weight = piece.halfLength;
		const signed = cosineBetween(base, piece) < 0 ? -weight : weight;
		[x, z] = [x + (piece.x - base.x) * weight, z + (piece.z - base.z) * weight];
		[dx, dz, total] = [dx + piece.dx * signed, dz + piece.dz * signed, total + weight];
		[halfWidth, tolerance] = [math.max(halfWidth, piece.halfWidth), math.max(tolerance, piece.tolerance)];
	}
	const size = math.sqrt(dx * dx + dz * dz);
	const line: Line = {
		x: base.x + x / total,
		z: base.z + z / total,
		dx: dx / size,
		dz: dz / size,
		halfLength: 0,
		halfWidth,
		tolerance,
		pieces,
		joints: table.create(4),
		tips: table.create(2),
		passages: table.create(4),
		wall: { groups: groupsOf(pieces, pause), from: ORIGIN, to: ORIGIN, length: 0, thickness: 0, stretches: [] },
	};

	let [first, last, start, finish] = [base, base, math.huge, -math.huge];
	for (const piece of pieces) {
		pause?.();
		const at = along(line, piece.x, piece.z);
		if (at - piece.halfLength < start) [first, start] = [piece, at - piece.halfLength];
		if (at + piece.halfLength > finish) [last, finish] = [piece, at + piece.halfLength];
		piece.line = line;
		line.wall.thickness = math.max(line.wall.thickness, piece.thickness);
	}
	[line.x, line.z] = pointAt(line, (start + finish) / 2);
	line.halfLength = (finish - start) / 2;
	line.tips.push(createTip(line, first, -1), createTip(line, last, 1));
	return line;
}

function isStraight(line: Line): boolean {
	return line.pieces.every((piece) => strayFrom(line, piece) <= 2 * line.tolerance);
}

/** Fills in `draft.lines`, and each piece's `touching` and `line`. */
export function findLines(draft: Draft): void {
	const { pieces, lines, pause } = draft;
	findTouching(draft);
	for (const piece of pieces) {
		pause?.();
		if (piece.isSquare) turnSquare(piece, draft);
	}

	const sets = createSets(pieces.size(), pause);
	for (const piece of pieces) {
		pause?.();
		for (const other of piece.touching) {
			pause?.();
			if (piece.id < other.id && isOnOneLine(piece, other)) unite(sets, piece.id, other.id);
		}
	}

	const chains = new Array<Piece[]>();
	const chainOf = table.create<Piece[]>(pieces.size());
	for (const piece of pieces) {
		pause?.();
		const root = findRoot(sets, piece.id);
		chainOf.push(root === piece.id ? [piece] : chainOf[root]);
		if (root === piece.id) chains.push(chainOf[root]);
		else chainOf[root].push(piece);
	}

	for (const chain of chains) {
		const line = fitLine(chain, draft);
		// A chain that drifts is a curve, and its pieces stay walls of their own.
		if (chain.size() === 1 || isStraight(line)) lines.push(line);
		else for (const piece of chain) lines.push(fitLine([piece], draft));
	}
}
