//!native
//!optimize 2
// One hole is found many times: under each skin of its wall, under its frame, and by each of its panes.
import {
	across,
	along,
	cosineBetween,
	growStrip,
	lineBeside,
	magnitude,
	reachAlong,
	stripAlong,
} from "../../../geometry/strip";
import { buildTree, searchTree } from "../../../geometry/stripTree";
import { createSets, findRoot, unite } from "../../../support/disjointSets";
import { Pause } from "../../../support/pacing";
import { Body, inOrder } from "../bodies/bodies";
import { Size } from "../sizes";
import { Hole } from "./holes";

/** The holes in sets. Those that come within `gap` of each other are in one, if they are `alike`. */
export function groupHoles<T extends Hole>(
	holes: readonly T[],
	gap: number,
	alike: (a: T, b: T) => boolean,
	pause: Pause,
): T[][] {
	const placeOf = new Map<T, number>();
	holes.forEach((hole, place) => placeOf.set(hole, place));
	const [tree, sets] = [buildTree([...holes], pause), createSets(holes.size(), pause)];
	holes.forEach((hole, place) => {
		const { bottom, top } = hole;
		searchTree(tree, growStrip(hole, gap), (other) => {
			pause?.();
			const isNear = other.bottom <= top + gap && other.top >= bottom - gap;
			if (isNear && alike(hole, other)) unite(sets, place, placeOf.get(other)!);
		});
	});
	const groups = new Array<T[]>();
	const groupOf = new Map<number, T[]>();
	holes.forEach((hole, place) => {
		pause?.();
		const root = findRoot(sets, place);
		if (root === place) groupOf.set(root, groups[groups.push([]) - 1]);
		groupOf.get(root)!.push(hole);
	});
	return groups;
}

export function fittingsOf(holes: readonly Hole[]): Body[] {
	const fittings = new Set<Body>();
	for (const hole of holes) for (const fitting of hole.fittings) fittings.add(fitting);
	return inOrder(fittings, undefined);
}

/** The hole that holds them all. */
export function mergeHoles(holes: readonly Hole[]): Hole {
	if (holes.size() === 1) return holes[0];
	const longest = holes.reduce((a, b) => (b.halfLength > a.halfLength + Size.Touch ? b : a));
	// Those of a round wall point different ways.
	let [dx, dz] = [0, 0];
	for (const hole of holes) {
		const weight = hole.halfLength * cosineBetween(longest, hole);
		[dx, dz] = [dx + weight * hole.dx, dz + weight * hole.dz];
	}
	[dx, dz] = [dx / magnitude(dx, dz), dz / magnitude(dx, dz)];
	const axis = { x: longest.x, z: longest.z, dx, dz };
	let [back, front, right, left, low, high] = [math.huge, -math.huge, math.huge, -math.huge, math.huge, -math.huge];
	for (const hole of holes) {
		const [at, side] = [along(axis, hole.x, hole.z), across(axis, hole.x, hole.z)];
		const [reach, spread] = [reachAlong(hole, dx, dz), reachAlong(hole, dz, -dx)];
		[back, front] = [math.min(back, at - reach), math.max(front, at + reach)];
		[right, left] = [math.min(right, side - spread), math.max(left, side + spread)];
		[low, high] = [math.min(low, hole.bottom), math.max(high, hole.top)];
	}
	const strip = stripAlong(lineBeside(axis, (right + left) / 2), back, front, (left - right) / 2);
	return { ...strip, bottom: low, top: high, fittings: fittingsOf(holes) };
}

/** Of finds of one hole. What hangs beside a wall does not see its sill, so the height is what they have in common. */
export function narrowHoles(holes: readonly Hole[]): Hole {
	if (holes.size() === 1) return holes[0];
	const bottom = holes.reduce((highest, hole) => math.max(highest, hole.bottom), -math.huge);
	const top = holes.reduce((lowest, hole) => math.min(lowest, hole.top), math.huge);
	return { ...mergeHoles(holes), bottom, top };
}
