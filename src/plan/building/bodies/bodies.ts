//!native
//!optimize 2
// A body is a part as numbers, with the strip that it covers from above.
import { Strip } from "../../../geometry/strip";
import { Pause } from "../../../support/pacing";
import { sortBy } from "../../../support/sorting";
import { Shape, Vector } from "../../footprints/section";
import { Share, Size } from "../sizes";
import { Role } from "../types";

/** What only a few parts are asked, as each property takes time to read. */
export interface Traits {
	readonly collides: boolean;
	readonly isAnchored: boolean;
	readonly isNamedDoor: boolean;
	/** A union or a mesh, whose box may hide a hole. */
	readonly isBox: boolean;
}

/** What lies under all of a body, leaves apart. */
export interface Support {
	/** No hole under the body reaches lower than this. */
	readonly height: number;
	/** It is a floor that goes on to both sides. */
	readonly isFloor: boolean;
}

export interface Body extends Strip {
	readonly part: BasePart;
	readonly shape: Shape;
	readonly bottom: number;
	readonly top: number;
	/** One of its axes is vertical. */
	readonly isUpright: boolean;
	/** It is an upright block, so it fills its strip from bottom to top. */
	readonly isPlain: boolean;
	/** Grass, pebbles, handles and chair legs. */
	readonly isLitter: boolean;
	/** Settles ties. The scene gives it. */
	order: number;
	/** The least X and Z that it reaches, once it is in a grid. */
	west: number;
	north: number;
	transparency: number;
	/** By the caller's `role`. */
	given?: Role;
	role?: Role;
	/** These three are worked out when they are first needed. */
	traits?: Traits;
	support?: Support;
	startsFlight?: boolean;
	/** It lies at the foot of a flight of stairs. */
	isStep?: true;
	/** The last search that came upon it. */
	visit?: object;
}

/** The sine of 3 degrees. */
const LEAN = 0.052;

/** From above. These two are spelled out here, because Luau inlines no function from another module. */
function runOf({ x, z }: Vector): number {
	return math.sqrt(x * x + z * z);
}

function sizeOf({ x, y, z }: Vector): number {
	return 2 * math.sqrt(x * x + y * y + z * z);
}

function isLevelOrPlumb(axis: Vector): boolean {
	const [run, rise] = [runOf(axis), math.abs(axis.y)];
	return math.min(run, rise) <= LEAN * math.max(run, rise);
}

function reachOf({ xAxis, yAxis, zAxis }: Shape, dx: number, dz: number): number {
	return (
		math.abs(xAxis.x * dx + xAxis.z * dz) +
		math.abs(yAxis.x * dx + yAxis.z * dz) +
		math.abs(zAxis.x * dx + zAxis.z * dz)
	);
}

/** Of two that are alike the first is taken, whichever way rounding has them. */
function longerFromAbove(a: Vector, b: Vector): Vector {
	return runOf(b) > 1.001 * runOf(a) ? b : a;
}

/** A small part that lies askew is debris, since bricks are laid level. */
function isLitter({ xAxis, yAxis, zAxis }: Shape, isUpright: boolean, height: number): boolean {
	const [a, b, c] = [sizeOf(xAxis), sizeOf(yAxis), sizeOf(zAxis)];
	const [least, most] = [math.min(a, b, c), math.max(a, b, c)];
	if (least === 0 || (!isUpright && most < Size.Passage)) return true;
	const isSlender = a + b + c - least - most < Size.Litter;
	return isSlender && (!isUpright || (most < Size.Standing && height > least + Size.Touch) || most < Size.Passage);
}

export function createBody(part: BasePart, shape: Shape): Body {
	const { x, y, z, xAxis, yAxis, zAxis, form } = shape;
	const longest = longerFromAbove(longerFromAbove(xAxis, zAxis), yAxis);
	const run = runOf(longest);
	const [dx, dz] = [longest.x / run, longest.z / run];
	const rise = math.abs(xAxis.y) + math.abs(yAxis.y) + math.abs(zAxis.y);
	const steepest = math.max(math.abs(xAxis.y), math.abs(yAxis.y), math.abs(zAxis.y));
	const isUpright = isLevelOrPlumb(xAxis) && isLevelOrPlumb(yAxis) && isLevelOrPlumb(zAxis);
	return {
		x,
		z,
		dx,
		dz,
		halfLength: reachOf(shape, dx, dz),
		halfWidth: reachOf(shape, dz, -dx),
		part,
		shape,
		bottom: y - rise,
		top: y + rise,
		isUpright,
		isPlain: isUpright && form === "block" && rise - steepest < Size.Touch / 2,
		isLitter: isLitter(shape, isUpright, 2 * rise),
		order: 0,
		west: 0,
		north: 0,
		transparency: 0,
	};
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

/** The caller has said that it parts rooms, so it does, whatever its size. */
export function isGivenDivider({ given }: Body): boolean {
	return given === "wall" || given === "door" || given === "window";
}
