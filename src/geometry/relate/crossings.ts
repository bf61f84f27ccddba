//!native
//!optimize 2
// Two shapes can cross once for every pair of edges. But all crossings between pieces of the same two kinds say the
// same about the matrix, so one of each is enough.
import { Piece, piecesCross } from "./graph";
import { Labels } from "./labels";
import { buildLinkTree, LinkTree, searchLinks } from "./linkTree";

export interface Crossing {
	readonly ofA: Piece;
	readonly ofB: Piece;
}

/** Pieces are of one kind if the same lies beside them, either way round, and the other shape has both or neither. */
function sortIntoKinds(pieces: readonly Piece[], own: Labels, other: Labels): Map<number, Piece[]> {
	const kinds = new Map<number, Piece[]>();
	for (const piece of pieces) {
		if (!own.ownPieces.has(piece)) continue;
		const kind = 2 * (own.left[piece.index] + own.right[piece.index]) + (other.ownPieces.has(piece) ? 1 : 0);
		if (!kinds.has(kind)) kinds.set(kind, []);
		kinds.get(kind)!.push(piece);
	}
	return kinds;
}

function findCrossing(
	piecesOfA: readonly Piece[],
	piecesOfB: readonly Piece[],
	treeOfB: LinkTree,
): Crossing | undefined {
	let crossing: Crossing | undefined;
	for (const ofA of piecesOfA) {
		searchLinks(treeOfB, ofA.from, ofA.to, (found) => {
			if (piecesCross(ofA, piecesOfB[found])) crossing = { ofA, ofB: piecesOfB[found] };
			return crossing !== undefined;
		});
		if (crossing !== undefined) break;
	}
	return crossing;
}

/** One crossing for each pair of kinds that has any. */
export function sampleCrossings(pieces: readonly Piece[], a: Labels, b: Labels): Crossing[] {
	const crossings = new Array<Crossing>();
	if (a.ownPieces.isEmpty()) return crossings;
	const kindsOfA = sortIntoKinds(pieces, a, b);
	for (const [, piecesOfB] of sortIntoKinds(pieces, b, a)) {
		const treeOfB = buildLinkTree(piecesOfB);
		for (const [, piecesOfA] of kindsOfA) {
			const crossing = findCrossing(piecesOfA, piecesOfB, treeOfB);
			if (crossing !== undefined) crossings.push(crossing);
		}
	}
	return crossings;
}
