//!native
//!optimize 2
// Ends each wall's centre line on its outermost joints.
import { along, reachAlong, sineBetween } from "../../geometry/strip";
import { NONE, Stops } from "./joints";
import { Wall } from "./wall";

/** Studs. A thin wall may stick out this far past another's face and still end there. */
const LEAST_OVERSHOOT = 0.5;
/** A wall that meets another at a sharper angle than this sine hides no more of it. */
const SHARPEST = 0.25;

/** A doorway, or a post that touches nothing else, neither ends a wall nor makes a junction. */
export function isBetweenWalls({ wall, partner, toward }: Stops, stop: number): boolean {
	if (toward[stop] !== "post") return toward[stop] === "wall";
	return wall[partner[stop]].stops.some((own) => wall[partner[own]] !== wall[stop]);
}

/** Half the thickness of the footprint at a wall's end. `sign` is 1 for the end ahead of its centre, -1 for the other. */
export function halfWidthAtEnd(wall: Wall, sign: number): number {
	const { dx, dz, halfLength, tolerance, solids } = wall;
	if (solids.size() === 1) return wall.halfWidth;
	let halfWidth = 0;
	for (const { footprint } of solids) {
		const reach = sign * along(wall, footprint.x, footprint.z) + reachAlong(footprint, dx, dz);
		if (reach >= halfLength - tolerance) halfWidth = math.max(halfWidth, reachAlong(footprint, dz, -dx));
	}
	return halfWidth;
}

/** Whether the end sticks out past the other wall's face by less than its own thickness: an overshoot, not a stub. */
export function isAtEnd(stops: Stops, stop: number, sign: number, halfWidth: number): boolean {
	const [wall, isToPost] = [stops.wall[stop], stops.toward[stop] === "post"];
	const { halfLength, tolerance } = wall;
	// A short wall is not all overshoot.
	const overshoot = math.min(
		math.max(LEAST_OVERSHOOT + tolerance, 2 * halfWidth - tolerance),
		halfLength + tolerance,
	);
	const beyond = halfLength - sign * stops.at[stop] - overshoot;
	if (beyond <= 0 || (!isToPost && stops.tie[stop] > 0)) return beyond <= 0;
	const sine = isToPost ? 1 : math.abs(sineBetween(wall, stops.wall[stops.partner[stop]]));
	return beyond <= stops.halfWidth[stops.partner[stop]] / math.max(sine, SHARPEST);
}

/** The stop on which an end lies, or `NONE` if it sticks out. The wall's stops must be in order. */
export function findEndStop(stops: Stops, wall: Wall, sign: number): number {
	const [halfWidth, own] = [halfWidthAtEnd(wall, sign), wall.stops];
	let outermost = NONE;
	for (const index of $range(sign < 0 ? 0 : own.size() - 1, sign < 0 ? own.size() - 1 : 0, -sign)) {
		const stop = own[index];
		if (!isBetweenWalls(stops, stop)) continue;
		if (outermost === NONE) outermost = stop;
		if (isAtEnd(stops, stop, sign, halfWidth)) return outermost;
		const furthest = 2 * halfWidth + stops.halfWidth[stops.partner[stop]] / SHARPEST + 1;
		if (wall.halfLength - sign * stops.at[stop] > furthest) break;
	}
	return NONE;
}
