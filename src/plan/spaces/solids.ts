//!native
//!optimize 2
// Grows each footprint by half the tolerance, so that footprints with at most that gap between them overlap.
import { Axis, magnitude, Pair, Point, Strip } from "../../geometry/strip";
import type { Boundary } from "./boundary";

/** What a part covers at the cut: its strip, or a convex shape within that. */
export interface Footprint extends Strip {
	/** Studs by which rounding may have moved it. */
	readonly rounding: number;
	/** Studs by which the parts that it stands for stick out of its long sides. */
	readonly stray: number;
	/** Chooses between faces that are flush and alike; see `growFootprint`. Its place in the list serves otherwise. */
	readonly nudge?: number;
	/** Clockwise from above. Missing if it fills its strip. */
	readonly corners?: readonly Point[];
}

/** A grown footprint. Its strip holds it. */
export interface Solid extends Strip {
	readonly footprint: Footprint;
	/** Whether it fills its strip. Its sides then start with the left one. */
	readonly isStrip: boolean;
	/** By how much it has grown, at least. */
	readonly margin: number;
	readonly boundary: Boundary;
	/** Its place in the tree. */
	index: number;
	/** They run clockwise from above, so the outside is on their left. */
	firstSide: number;
	lastSide: number;
	/** The solids that overlap its strip; in a crowd, only some. */
	readonly near: Solid[];
}

/** The cosine of 95 degrees. A sharper corner is cut off, or it would grow far past the margin. */
const SHARP = -0.087;
/** Studs. A side of this length gets half the bonus. */
const TYPICAL_SIDE = 8;

/** A longer side grows a hair more, so that a wall's face hides the ends that are flush with it. */
function bonusFor(length: number, tolerance: number): number {
	return (tolerance / 100) * (length / (length + TYPICAL_SIDE));
}

function addSide(solid: Solid, x: number, z: number, dx: number, dz: number, length: number, margin: number): void {
	const { sides } = solid.boundary;
	const side = ++solid.lastSide;
	[sides.x[side], sides.z[side], sides.dx[side], sides.dz[side]] = [x, z, dx, dz];
	[sides.length[side], sides.margin[side], sides.solid[side]] = [length, margin, solid.index];
}

function addRectangle(solid: Solid): void {
	const { x, z, dx, dz, halfLength, halfWidth, footprint } = solid;
	const [atFace, atEnd] = [halfWidth - footprint.halfWidth, halfLength - footprint.halfLength];
	const [aheadX, aheadZ, leftX, leftZ] = [halfLength * dx, halfLength * dz, halfWidth * dz, -halfWidth * dx];
	addSide(solid, x - aheadX + leftX, z - aheadZ + leftZ, dx, dz, 2 * halfLength, atFace);
	addSide(solid, x + aheadX + leftX, z + aheadZ + leftZ, -dz, dx, 2 * halfWidth, atEnd);
	addSide(solid, x + aheadX - leftX, z + aheadZ - leftZ, -dx, -dz, 2 * halfLength, atFace);
	addSide(solid, x - aheadX - leftX, z - aheadZ - leftZ, dz, -dx, 2 * halfWidth, atEnd);
}

function directionBetween(from: Point, to: Point): Pair {
	const length = magnitude(to.x - from.x, to.z - from.z);
	return $tuple((to.x - from.x) / length, (to.z - from.z) / length);
}

function addPolygon(solid: Solid, corners: readonly Point[], margin: number): void {
	// Each starts at a grown corner.
	const axes = new Array<Axis>();
	function turn({ x, z }: Point, fromX: number, fromZ: number, dx: number, dz: number): void {
		const reach = margin / (1 + fromX * dx + fromZ * dz);
		axes.push({ x: x + reach * (fromZ + dz), z: z - reach * (fromX + dx), dx, dz });
	}
	corners.forEach((corner, index) => {
		let [fromX, fromZ] = directionBetween(corners[(index - 1) % corners.size()], corner);
		const [dx, dz] = directionBetween(corner, corners[(index + 1) % corners.size()]);
		if (fromX * dx + fromZ * dz < SHARP) {
			const [acrossX, acrossZ] = directionBetween({ x: fromZ, z: -fromX }, { x: dz, z: -dx });
			turn(corner, fromX, fromZ, acrossX, acrossZ);
			[fromX, fromZ] = [acrossX, acrossZ];
		}
		turn(corner, fromX, fromZ, dx, dz);
	});
	axes.forEach(({ x, z, dx, dz }, index) => {
		const following = axes[(index + 1) % axes.size()];
		addSide(solid, x, z, dx, dz, magnitude(following.x - x, following.z - z), margin);
	});
}

/**
 * `nudge` is a number of its own for each footprint, about 0 to 1. It adds a little to the margin, so that no two
 * sides ever coincide and no corner lies exactly on a side. That is what spares the next steps every special case.
 */
export function growFootprint(footprint: Footprint, tolerance: number, nudge: number, boundary: Boundary): Solid {
	const { x, z, dx, dz, halfLength, halfWidth, rounding, stray, corners } = footprint;
	const finest = tolerance / 2000 + 2 ** -36 * (math.abs(x) + math.abs(z) + halfLength);
	// As in grouping, a gap of exactly the tolerance must not fail by rounding.
	const margin = math.max(tolerance, rounding) / 2 + math.min(rounding, tolerance / 100) + nudge * finest;
	return {
		x,
		z,
		dx,
		dz,
		halfLength: halfLength + (corners ? 2 * margin : margin + bonusFor(2 * halfWidth, tolerance)),
		halfWidth: halfWidth + (corners ? 2 * margin : margin + bonusFor(2 * halfLength, tolerance) + stray),
		footprint,
		isStrip: corners === undefined,
		margin,
		boundary,
		index: 0,
		firstSide: 0,
		lastSide: 0,
		near: table.create(math.min(2 + halfLength / 4, 16)),
	};
}

/** Gives a solid its place, and its sides the numbers from `firstSide` on. */
export function addSides(solid: Solid, index: number, firstSide: number): void {
	[solid.index, solid.firstSide, solid.lastSide] = [index, firstSide, firstSide - 1];
	const { corners } = solid.footprint;
	if (corners) addPolygon(solid, corners, solid.margin);
	else addRectangle(solid);
}
