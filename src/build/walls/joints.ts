//!native
//!optimize 2
// Says how a wall's end is shaped by what it meets. It need not avoid other walls: what they share is settled later.
import { Axis, magnitude, pointAt } from "../../geometry/strip";
import { Cut } from "./cells";
import { End, isSharp, Meeting, reachOfCorner } from "./meetings";
import { outranks, coversHeight, Wall } from "./walls";

/** Walls that meet at 30 degrees or less run along each other more than into each other. */
const SHALLOW_SINE = 0.499;

/** A wall drawn on for `reach` past its end, which may be negative, and then cut. */
export interface Tip {
	readonly reach: number;
	readonly cuts: readonly Cut[];
}

export interface Joint {
	/** The solid that this end needs: one tip for each corner that it makes, and at least one. */
	readonly tips: readonly Tip[];
	/** Where it would rather stop and leave the rest to others, as that takes the fewest pieces. */
	readonly seams: readonly Cut[];
}

function createCut(x: number, z: number, dx: number, dz: number): Cut {
	const length = magnitude(dx, dz);
	return { x, z, dx: dx / length, dz: dz / length };
}

/** The face of a wall through which `heading` leaves it, or with a `way` of -1 enters it, as a cut across `heading`. */
function faceOf({ x, z, dx, dz, halfWidth }: Wall, heading: Axis, way: number): Cut {
	const side = heading.dx * dz - heading.dz * dx > 0 ? 1 : -1;
	const offset = way * side * halfWidth;
	return { x: x + offset * dz, z: z - offset * dx, dx: side * dz, dz: -side * dx };
}

function isThicker(a: Wall, b: Wall): boolean {
	return math.abs(a.halfWidth - b.halfWidth) > math.max(a.slack, b.slack)
		? a.halfWidth > b.halfWidth
		: outranks(a, b);
}

/** The line through the outer corners that the two walls have where their centre lines cross. */
function bevelOf(own: End, { other, at }: Meeting): Cut {
	const [x, z] = pointAt(own, at);
	const [ownOut, otherOut] = [faceOf(own.wall, other, 1), faceOf(other.wall, own, 1)];
	const [ownX, ownZ] = [own.wall.halfWidth * ownOut.dx, own.wall.halfWidth * ownOut.dz];
	const [runX, runZ] = [other.wall.halfWidth * otherOut.dx - ownX, other.wall.halfWidth * otherOut.dz - ownZ];
	const way = math.sign(runZ * own.dx - runX * own.dz);
	return createCut(x + ownX, z + ownZ, way * runZ, -way * runX);
}

/** The line from the inner corner to the outer, which lies `reach` past the crossing of the centre lines. */
function mitreOf(own: End, { other, at }: Meeting, reach: number): Cut {
	const [x, z] = pointAt(own, at);
	const [{ halfWidth }, out] = [own.wall, faceOf(own.wall, other, 1)];
	return createCut(x, z, halfWidth * own.dx - reach * out.dx, halfWidth * own.dz - reach * out.dz);
}

function shapeCorner(own: End, meeting: Meeting): [tip: Tip, seam?: Cut] {
	const { other, at, cosine, sine } = meeting;
	const [wall, otherWall] = [own.wall, other.wall];
	const nearFace = faceOf(otherWall, own, -1);
	if (isSharp(cosine)) {
		// One wall takes the whole bevel, so that each needs just one wedge.
		if (isThicker(otherWall, wall)) return [{ reach: at, cuts: [] }, nearFace];
		return [{ reach: at + 2 * wall.halfWidth, cuts: [bevelOf(own, meeting)] }];
	}

	const reach = reachOfCorner(wall, otherWall, cosine, sine);
	const tip = { reach: at + reach, cuts: cosine < 0 ? [faceOf(otherWall, own, 1)] : [] };
	if (otherWall.halfWidth <= wall.halfWidth * cosine) return [tip];
	if (wall.halfWidth <= otherWall.halfWidth * cosine) {
		const [x, z] = pointAt(own, at);
		return [tip, createCut(x, z, -other.dx, -other.dz)];
	}
	const isSquare = 2 * math.abs(cosine) * math.max(wall.halfWidth, otherWall.halfWidth) < wall.slack;
	const isMitred = !isSquare && coversHeight(wall, otherWall) && coversHeight(otherWall, wall);
	return [tip, isMitred ? mitreOf(own, meeting, reach) : nearFace];
}

export function shapeJoint(own: End): Joint {
	const { wall } = own;
	const [tips, seams, trims] = [new Array<Tip>(), new Array<Cut>(), new Array<Cut>()];
	let reach = 0;
	for (const meeting of own.meetings) {
		const { kind, other, at, cosine, sine } = meeting;
		if (kind === "corner") {
			const [tip, seam] = shapeCorner(own, meeting);
			tips.push(tip);
			if (seam !== undefined) seams.push(seam);
		} else if (kind === "end") {
			if (isThicker(wall, other.wall)) continue;
			reach = math.max(reach, at + (wall.halfWidth * sine) / cosine);
			seams.push(createCut(other.x, other.z, -other.dx, -other.dz));
		} else {
			// Drawn on until both its faces get to the other wall, and trimmed where it would come out behind that.
			const lag = wall.halfWidth * math.abs(cosine) - other.wall.halfWidth;
			if (lag > 0 && sine < SHALLOW_SINE) continue;
			reach = math.max(reach, at + lag / sine);
			seams.push(faceOf(other.wall, own, -1));
			if (coversHeight(other.wall, wall)) trims.push(faceOf(other.wall, own, 1));
		}
	}
	if (tips.isEmpty()) return { tips: [{ reach, cuts: trims }], seams };
	return { tips: tips.map((tip) => ({ reach: tip.reach, cuts: [...tip.cuts, ...trims] })), seams };
}
