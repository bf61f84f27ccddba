//!native
//!optimize 2
// Reads each group as the box that is to be built.
import { across, along, cosineBetween, magnitude, reachAlong, Strip } from "../../geometry/strip";
import { WallGroup } from "../../grouping/types";
import { DISTANCE, rejectArgument, throwAtCaller } from "../../support/arguments";
import { Pause } from "../../support/pacing";
import { COORDINATE, LEAST_SIZE, slackAt } from "../limits";
import { WallLayoutOptions } from "../types";
import { HeightTree, searchHeightTree, Standing } from "./heightTree";

/** Studs by which a wall's ends or edges may differ in height, for it to be set upright. */
const MOST_TILT = 0.25;
/** Studs. Sizes are rounded to this for ranking, so that noise does not decide. */
const RANK_STEP = 0.01;

export interface Wall extends Standing {
	/** Its group's place in the input. */
	readonly place: number;
	readonly slack: number;
}

/** A wall as a part would be, in any orientation. */
export interface Box {
	readonly frame: CFrame;
	readonly length: number;
	readonly height: number;
	readonly thickness: number;
}

export function readBox(caller: string, group: WallGroup<unknown>, place: number, options: WallLayoutOptions): Box {
	const name = `groups[${place + 1}]`;
	// A segment has both ends too, and is the likeliest mistake.
	const hasEnds = typeIs(group, "table") && typeIs(group.from, "Vector3") && typeIs(group.to, "Vector3");
	if (!hasEnds || group.frame === undefined) {
		rejectArgument(caller, name, group, "a WallGroup, as from groupSegments or groupParts");
	}
	const { frame, from, to, length, members } = group;
	if (!typeIs(frame, "CFrame")) rejectArgument(caller, `${name}.frame`, frame, "a CFrame");
	for (const field of ["length", "height", "thickness"] as const) {
		for (const rule of [DISTANCE, COORDINATE]) {
			if (!rule.accepts(group[field])) rejectArgument(caller, `${name}.${field}`, group[field], rule.expected);
		}
	}
	const distance = frame.Position.Magnitude;
	if (!COORDINATE.accepts(distance))
		rejectArgument(caller, `${name}.frame.Position.Magnitude`, distance, COORDINATE.expected);

	const hasThickness = group.thickness > LEAST_SIZE / 2;
	// On the edge of floor tiles, a group's height is only that of the tiles.
	const isOnTiles = !hasThickness && typeIs(members, "table") && typeIs(members[0], "Instance");
	const hasHeight = group.height > LEAST_SIZE / 2 && !isOnTiles;
	const height = hasHeight ? group.height : options.height;
	const thickness = hasThickness ? group.thickness : options.thickness;
	if (height === undefined || thickness === undefined) {
		const missing = height === undefined ? "height" : "thickness";
		throwAtCaller(caller, `${name} has no ${missing}, expected options.${missing} to give it one`);
	}
	if (hasHeight) return { frame, length, height, thickness };
	const center = from.Lerp(to, 0.5).add(frame.UpVector.mul(height / 2));
	return { frame: frame.Rotation.add(center), length, height, thickness };
}

/** Undefined for a box that slopes or leans. */
export function standUpright({ frame, length, height, thickness }: Box, place: number): Wall | undefined {
	const [x, y, z, dx, , , rise, upright, lean, dz] = frame.GetComponents();
	const tilt = math.max(math.abs(rise) * math.max(length, height), math.abs(lean) * math.max(height, thickness));
	if (!(tilt <= MOST_TILT && math.abs(upright) > 0.99)) return undefined;
	const run = magnitude(dx, dz);
	const extent = math.max(math.abs(x), math.abs(y), math.abs(z)) + length / 2;
	return {
		x,
		z,
		dx: dx / run,
		dz: dz / run,
		halfLength: math.max(length, LEAST_SIZE) / 2,
		halfWidth: thickness / 2,
		bottom: y - height / 2,
		top: y + height / 2,
		place,
		slack: math.min(slackAt(extent), math.min(length, height, thickness) / 4),
	};
}

function compare(a: number, b: number): number | undefined {
	const difference = math.round(a / RANK_STEP) - math.round(b / RANK_STEP);
	return difference === 0 ? undefined : difference;
}

/** Of two walls that want one space, the taller gets it, then the thicker, then the longer. */
export function outranks(a: Wall, b: Wall): boolean {
	const lead =
		compare(a.top - a.bottom, b.top - b.bottom) ??
		compare(a.halfWidth, b.halfWidth) ??
		compare(a.halfLength, b.halfLength) ??
		compare(a.dx, b.dx) ??
		compare(a.dz, b.dz) ??
		compare(b.bottom, a.bottom) ??
		compare(b.x, a.x) ??
		compare(b.z, a.z) ??
		b.place - a.place;
	return lead > 0;
}

/** Whether `a` starts as low as `b`, and ends as high. */
export function coversHeight(a: Wall, b: Wall): boolean {
	return a.bottom <= b.bottom + b.slack && a.top >= b.top - b.slack;
}

function holds(outer: Wall, inner: Wall): boolean {
	const { x, z, slack } = inner;
	return (
		coversHeight(outer, inner) &&
		math.abs(along(outer, x, z)) + reachAlong(inner, outer.dx, outer.dz) <= outer.halfLength + slack &&
		math.abs(across(outer, x, z)) + reachAlong(inner, outer.dz, -outer.dx) <= outer.halfWidth + slack
	);
}

/** A wall that lies within another would get nothing, and should have no say in the joints. */
export function dropInnerWalls(walls: readonly Wall[], tree: HeightTree<Wall> | undefined, pause: Pause): Wall[] {
	const inner = new Set<Wall>();
	for (const wall of walls) {
		if (inner.has(wall)) continue;
		searchHeightTree(tree, wall, (other) => {
			pause?.();
			if (other !== wall && holds(wall, other) && outranks(wall, other)) inner.add(other);
		});
	}
	return walls.filter((wall) => !inner.has(wall));
}

/** Within about 25 degrees, so that one wall carries on from the other, or lies along it. */
export function runsWith(a: Strip, b: Strip): boolean {
	return math.abs(cosineBetween(a, b)) > 0.9;
}

export function grown(standing: Standing, margin: number): Standing {
	const { x, z, dx, dz, halfLength, halfWidth, bottom, top } = standing;
	return { x, z, dx, dz, halfLength: halfLength + margin, halfWidth: halfWidth + margin, bottom, top };
}
