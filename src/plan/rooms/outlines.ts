//!native
//!optimize 2
// Describes a space by its walls' centre lines.
import { Point } from "../../geometry/strip";
import { Pause } from "../../support/pacing";
import { areaOf } from "../spaces/corners";
import { Space } from "../spaces/spaces";
import { Route, Stop } from "../walls/joints";
import { Spot } from "../walls/junctions";
import { Wall, Walls } from "../walls/walls";

export type Corner = Point & { readonly spot?: Spot };

/** Says for each wall whether it has one space here and another there. */
export function findDividing({ wallAt }: Walls, pause: Pause): Set<Wall> {
	const dividing = new Set<Wall>();
	for (const wall of new Set(wallAt)) {
		pause?.();
		let seen: Space | undefined;
		const isDividing = wall.solids.some(({ sides }) =>
			sides.some(({ edges }) => edges.some(({ ring: { space } }) => (seen ??= space) !== space)),
		);
		if (isDividing) dividing.add(wall);
	}
	return dividing;
}

/** A doorway has no points of its own, so that it runs straight from one wall's centre line to the next. */
function addPoints(points: Stop[], stop: Stop): void {
	const { wall, partner, isCrossing } = stop;
	const isFromDoorway = wall.kind === "doorway";
	if (!isFromDoorway || partner.wall.kind === "doorway") points.push(stop);
	if (partner.wall.kind !== "doorway" && (isFromDoorway || !isCrossing)) points.push(partner);
}

/**
 * Whether the route from `first` on, which ends on the wall that it left, goes round mere trim: stubs, a pilaster, a
 * cupboard. Such a detour is clockwise, has no other space behind it, and is no larger than its walls could fill.
 */
function isTrim(route: Route, first: number, dividing: Set<Wall>): boolean {
	if (route.size() - first <= 2) return true;
	const points = new Array<Stop>();
	let filled = 0;
	for (const index of $range(first, route.size() - 1)) {
		const stop = route[index];
		if (index > first && dividing.has(stop.wall)) return false;
		if (index > first)
			filled += 2 * stop.halfWidth * (math.abs(stop.at - route[index - 1].partner.at) + stop.halfWidth);
		addPoints(points, stop);
	}
	const area = areaOf(points);
	return area <= route[first].wall.tolerance && -area <= filled + route[first].wall.tolerance;
}

function dropTrim(route: Route, dividing: Set<Wall>, pause: Pause): Route {
	// The longest leg is no part of a detour.
	let [start, longest] = [0, 0];
	route.forEach(({ at, wall }, index) => {
		const length = math.abs(at - route[(index - 1) % route.size()].partner.at) * (dividing.has(wall) ? 1e6 : 1);
		if (length > longest) [start, longest] = [index, length];
	});
	const kept: Route = [];
	const placeOf = new Map<Wall, number>();
	for (const step of $range(0, route.size())) {
		pause?.();
		const stop = route[(start + step) % route.size()];
		const [place, isBack] = [placeOf.get(stop.wall), step === route.size()];
		if (
			place !== undefined &&
			kept[place]?.wall === stop.wall &&
			!(isBack && place === 0) &&
			isTrim(kept, place, dividing)
		) {
			for (const _ of $range(place, kept.size() - 1)) kept.pop();
		}
		if (!isBack) placeOf.set(stop.wall, kept.push(stop) - 1);
	}
	return kept;
}

/** Cuts off each loop at a spot that the points come back to, such as a room that stands on a stalk. */
function splitLoops(points: readonly Stop[], loops: Stop[][], pause: Pause): void {
	const path = new Array<Stop>();
	const placeOf = new Map<Spot, number>();
	for (const point of points) {
		pause?.();
		const place = placeOf.get(point.spot);
		if (place !== undefined && path[place]?.spot === point.spot && place < path.size() - 1) {
			const loop = path.move(place, path.size() - 1, 0, []);
			loop.push(point);
			loops.push(loop);
			for (const _ of $range(place + 1, path.size() - 1)) path.pop();
		}
		placeOf.set(point.spot, path.push(point) - 1);
	}
	loops.push(path);
}

/** Whether it leaves no wall and no spot twice, as most routes do. Only short ones are worth the look. */
function isPlain(route: Route): boolean {
	if (route.size() > 12) return false;
	for (const one of $range(1, route.size() - 1)) {
		const { wall, spot } = route[one];
		for (const other of $range(0, one - 1))
			if (route[other].wall === wall || route[other].spot === spot) return false;
	}
	return true;
}

/** Adds the loops that a ring makes along centre lines: counter-clockwise around its space, clockwise around holes. */
export function addLoops(route: Route, isIsland: boolean, dividing: Set<Wall>, loops: Stop[][], pause: Pause): void {
	if (route.isEmpty()) return;
	const points = table.create<Stop>(route.size());
	const isSimple = isPlain(route);
	const kept = isSimple ? route : dropTrim(route, dividing, pause);
	if (isIsland && isTrim(kept, 0, dividing)) return;
	for (const stop of kept) addPoints(points, stop);
	if (isSimple) loops.push(points);
	else splitLoops(points, loops, pause);
}
