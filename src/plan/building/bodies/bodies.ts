//!native
//!optimize 2
// A body is a part as numbers, with the strip that it covers from above.
import { Strip } from "../../../geometry/strip";
import { Pause } from "../../../support/pacing";
import { sortBy } from "../../../support/sorting";
import { Shape } from "../../footprints/section";
import { Share, Size } from "../sizes";
import { Role } from "../types";

export interface Body extends Strip {
	readonly part: BasePart;
	/** Missing if it is an upright block, which fills its strip from bottom to top. */
	shape?: Shape;
	bottom: number;
	top: number;
	/** One of its axes is vertical. */
	readonly isUpright: boolean;
	/** It is an upright block. */
	isPlain: boolean;
	/** Grass, pebbles, handles and chair legs. */
	readonly isLitter: boolean;
	/** Settles ties. It starts with the part's size and tilt, which no turn changes, and the scene adds its place. */
	order: number;
	transparency: number;
	/** By the caller's `role`. */
	given?: Role;
	role: Role | undefined;
	/** Its bounds along the world's axes. The scene fills them in. */
	west: number;
	east: number;
	north: number;
	south: number;
	/** Of the last search that came upon it. */
	mark: number;
}

/** The sine of 3 degrees. */
const LEAN = 0.052;

function isLevelOrPlumb(rise: number): boolean {
	return rise < LEAN || rise > 1 - LEAN ** 2 / 2;
}

/** A small part that lies askew is debris, since bricks are laid level. */
function isLitter(least: number, middle: number, most: number, isUpright: boolean, height: number): boolean {
	if (least === 0 || (!isUpright && most < Size.Passage)) return true;
	const isFine = middle < Size.Litter;
	return isFine && (!isUpright || (most < Size.Standing && height > least + Size.Touch) || most < Size.Passage);
}

/** A bar, a rail or a pipe. Whatever its shape, it is as good as a block. */
export function isSlender(X: number, Y: number, Z: number): boolean {
	return math.max(math.min(X, Y), math.min(Y, Z), math.min(X, Z)) < Size.Board;
}

/** Whether a cylinder lies as those of a log wall do. It is then as good as a block too. */
export function isLog({ top, bottom }: Body, length: number): boolean {
	return top - bottom < math.min(Size.Waist, length - Size.Touch);
}

/** As a block. */
export function createBody(part: BasePart, frame: CFrame, X: number, Y: number, Z: number): Body {
	const [x, y, z, xx, yx, zx, xy, yy, zy, xz, yz, zz] = frame.GetComponents();
	// It runs along the axis that is longest from above. Of two that are alike the first is taken, despite rounding.
	const [runX, runY, runZ] = [
		X * math.sqrt(xx * xx + xz * xz),
		Y * math.sqrt(yx * yx + yz * yz),
		Z * math.sqrt(zx * zx + zz * zz),
	];
	let [run, dx, dz] = [runX, X * xx, X * xz];
	if (runZ > 1.001 * run) [run, dx, dz] = [runZ, Z * zx, Z * zz];
	if (runY > 1.001 * run) [run, dx, dz] = [runY, Y * yx, Y * yz];
	[dx, dz] = [dx / run, dz / run];
	const [riseX, riseY, riseZ] = [math.abs(xy), math.abs(yy), math.abs(zy)];
	const height = X * riseX + Y * riseY + Z * riseZ;
	const isUpright = isLevelOrPlumb(riseX) && isLevelOrPlumb(riseY) && isLevelOrPlumb(riseZ);
	const [least, most] = [math.min(X, Y, Z), math.max(X, Y, Z)];
	const middle = X + Y + Z - least - most;
	return {
		x,
		z,
		dx,
		dz,
		halfLength:
			(X * math.abs(xx * dx + xz * dz) + Y * math.abs(yx * dx + yz * dz) + Z * math.abs(zx * dx + zz * dz)) / 2,
		halfWidth:
			(X * math.abs(xx * dz - xz * dx) + Y * math.abs(yx * dz - yz * dx) + Z * math.abs(zx * dz - zz * dx)) / 2,
		part,
		bottom: y - height / 2,
		top: y + height / 2,
		isUpright,
		isPlain: isUpright && height - math.max(X * riseX, Y * riseY, Z * riseZ) < Size.Touch,
		isLitter: isLitter(least, middle, most, isUpright, height),
		order:
			-1e5 * (most + 0.414214 * middle + 0.0173205 * X + 0.0314159 * Y + 0.0223607 * Z) +
			1.1 * xy +
			2.3 * yy +
			4.7 * zy,
		transparency: 0,
		role: undefined,
		west: 0,
		east: 0,
		north: 0,
		south: 0,
		mark: 0,
	};
}

/** Lowest first. */
export function heightOrderOf({ bottom, order }: Body): number {
	return bottom + 1e-14 * order;
}

export function middleOf({ bottom, top }: Body): number {
	return (bottom + top) / 2;
}

/** A Set's own order differs from call to call. */
export function inOrder(bodies: ReadonlySet<Body>, pause: Pause): Body[] {
	return sortBy([...bodies], ({ order }) => order, pause);
}

export function isInvisible({ transparency, given }: Body): boolean {
	return transparency >= Share.Invisible && given === undefined;
}

export function isGlass({ transparency }: Body): boolean {
	return transparency >= Share.Glass && transparency < Share.Invisible;
}

/** No wider than a wall. */
export function isNarrow({ halfWidth }: Strip): boolean {
	return 2 * halfWidth <= Size.ThickestWall;
}

/** Wider than a wall, and narrower than a gallery: a lorry, a container or a machine. */
export function isBulky(strip: Strip): boolean {
	return !isNarrow(strip) && 2 * strip.halfWidth < Size.SmallestGallery;
}

/** It is too short for its width to run one way. */
export function isStubby({ halfLength, halfWidth }: Strip): boolean {
	return halfLength <= 1.47 * halfWidth;
}

/** The caller has said that it parts rooms, so it does, whatever its size. */
export function isGivenDivider({ given }: Body): boolean {
	return given === "wall" || given === "door" || given === "window";
}
