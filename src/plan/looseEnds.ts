//!native
//!optimize 2
// Why a room did not close: the ends that lead nowhere, and the walls that they nearly reach.
import { Pause } from "../support/pacing";
import { Draft, isPillar, isTouching, Line, Piece, Tip } from "./draft";
import { findFilled } from "./fillers";
import { along, distanceTo, magnitude, narrowestGap, nearestWithin, separation, spot, Strip } from "./strip";
import { forEachNear } from "./stripSearch";
import { LooseEnd, NearMiss } from "./types";

/** Studs beyond the tolerance. A wider gap is one to walk through, and was probably meant. */
const WIDEST_MISS = 2;

interface Miss {
	readonly line: Line;
	readonly size: number;
	readonly x: number;
	readonly z: number;
}

/** The end face of a wall, which reaches as far as a miss can be wide. */
interface Face extends Strip {
	tip: Tip;
	nearest: Miss | undefined;
}

function noteMiss(other: Piece, face: Face): void {
	const { tip, nearest, tolerance: reach } = face;
	const { piece } = tip;
	if (other.line === piece.line || separation(face, other) > (nearest?.size ?? reach)) return;
	// The gaps in a row of posts are meant.
	if (isTouching(piece, other) || (piece.isSquare && other.isSquare)) return;
	const [size, cornerX, cornerZ] = narrowestGap(face, other);
	if (size > reach || size >= (nearest?.size ?? math.huge) || along(tip, cornerX, cornerZ) < -piece.tolerance) return;
	// Where the whole face is as near as its corner, the gap's middle is straight ahead.
	const [x, z] = nearestWithin(other, tip.x, tip.z);
	const isAhead = magnitude(x - tip.x, z - tip.z) <= size + piece.tolerance / 10;
	face.nearest = {
		line: other.line,
		size,
		x: isAhead ? (x + tip.x) / 2 : cornerX,
		z: isAhead ? (z + tip.z) / 2 : cornerZ,
	};
}

/** The nearest wall that is ahead of a tip or beside it, and does not touch it. `face` is room to work in. */
function findMiss({ tree, pause }: Draft, tip: Tip, face: Face): Miss | undefined {
	const { x, z, dx, dz, piece } = tip;
	[face.x, face.z, face.dx, face.dz] = [x, z, dx, dz];
	[face.halfWidth, face.tolerance] = [piece.halfWidth, WIDEST_MISS + piece.tolerance];
	[face.tip, face.nearest] = [tip, undefined];
	forEachNear(tree, face, noteMiss, pause);
	return face.nearest;
}

function isFiller(piece: Piece, pause: Pause): boolean {
	return piece.touching.size() >= 2 && findFilled(piece, piece.line.halfLength, pause) !== undefined;
}

/** A wall may step sideways at a filler, so neither the filler's ends nor those against it are loose. */
function isAtFiller({ piece, x, z }: Tip, pause: Pause): boolean {
	for (const other of piece.touching) {
		if (distanceTo(other, x, z) <= other.tolerance && isFiller(other, pause)) return true;
	}
	return isFiller(piece, pause);
}

/** It is where the wall ends, unless the centre line is drawn out further. */
function positionOf({ x, z, sign }: Tip, { wall, start, finish, halfLength }: Line, elevation: number): Vector3 {
	if ((sign < 0 ? -start : finish) !== halfLength) return new Vector3(x, elevation, z);
	return sign < 0 ? wall.from : wall.to;
}

/** Two ends that miss each other leave one gap. */
function isRepeat(miss: Miss, line: Line, missOf: Map<Tip, Miss>): boolean {
	const width = miss.size + 2 * line.halfWidth + line.tolerance;
	return miss.line.tips.some((other) => {
		const earlier = missOf.get(other);
		return earlier?.line === line && magnitude(earlier.x - miss.x, earlier.z - miss.z) <= width;
	});
}

/** The walls must be complete. */
export function findLooseEnds(draft: Draft): LuaTuple<[LooseEnd[], NearMiss[]]> {
	const { tips, elevation, pause } = draft;
	const looseEnds = new Array<LooseEnd>();
	const nearMisses = new Array<NearMiss>();
	const missOf = new Map<Tip, Miss>();
	const face: Face = { ...spot(0, 0, 0), tip: tips[0], nearest: undefined };
	for (const tip of tips) {
		pause?.();
		const { line } = tip.piece;
		if (tip.state !== "loose" || isPillar(line) || isAtFiller(tip, pause)) continue;
		looseEnds.push({ position: positionOf(tip, line, elevation), wall: line.wall });
		const miss = findMiss(draft, tip, face);
		if (miss === undefined || isRepeat(miss, line, missOf)) continue;
		missOf.set(tip, miss);
		const position = new Vector3(miss.x, elevation, miss.z);
		nearMisses.push({ position, size: miss.size, walls: [line.wall, miss.line.wall] });
	}
	return $tuple(looseEnds, nearMisses);
}
