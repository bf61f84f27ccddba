//!native
//!optimize 2
// Ends each wall's centre line on its outermost joints.
import { along, reachAlong, sineBetween } from "../../geometry/strip";
import type { Stop } from "./joints";
import type { Wall } from "./walls";

/** Studs. A thin wall may stick out this far past another's face and still end there. */
const LEAST_OVERSHOOT = 0.5;
/** A wall that meets another at a sharper angle than this sine hides no more of it. */
const SHARPEST = 0.25;

/** A doorway, or a post that touches nothing else, neither ends a wall nor makes a junction. */
export function isBetweenWalls({ wall, partner }: Stop): boolean {
	const other = partner.wall;
	return other.kind === "wall" || (other.kind === "post" && other.stops.some((stop) => stop.partner.wall !== wall));
}

/** Half the thickness of the footprint at a wall's end. `sign` is 1 for the end ahead of its centre, -1 for the other. */
export function halfWidthAtEnd(wall: Wall, sign: number): number {
	const { dx, dz, halfLength, tolerance, solids } = wall;
	let halfWidth = solids.size() === 1 ? wall.halfWidth : 0;
	for (const { footprint } of solids) {
		const reach = sign * along(wall, footprint.x, footprint.z) + reachAlong(footprint, dx, dz);
		if (reach >= halfLength - tolerance) halfWidth = math.max(halfWidth, reachAlong(footprint, dz, -dx));
	}
	return halfWidth;
}

/** Whether the end sticks out past the other wall's face by less than its own thickness: an overshoot, not a stub. */
export function isAtEnd(stop: Stop, sign: number, halfWidth: number): boolean {
	const { wall, at, partner, isCrossing } = stop;
	const { halfLength, tolerance } = wall;
	// A short wall is not all overshoot.
	const overshoot = math.min(
		math.max(LEAST_OVERSHOOT + tolerance, 2 * halfWidth - tolerance),
		halfLength + tolerance,
	);
	const sine = partner.wall.kind === "post" ? 1 : math.abs(sineBetween(wall, partner.wall));
	const covered = isCrossing || sine === 1 ? partner.halfWidth / math.max(sine, SHARPEST) : 0;
	return halfLength - sign * at <= covered + overshoot;
}

/** The stop on which an end lies, unless it sticks out. The stops must be in order. */
export function findEndStop(wall: Wall, sign: number): Stop | undefined {
	const { stops, halfLength } = wall;
	const halfWidth = halfWidthAtEnd(wall, sign);
	let outermost: Stop | undefined;
	for (const step of $range(0, stops.size() - 1)) {
		const stop = stops[sign < 0 ? step : stops.size() - 1 - step];
		if (!isBetweenWalls(stop)) continue;
		outermost ??= stop;
		if (isAtEnd(stop, sign, halfWidth)) return outermost;
		if (halfLength - sign * stop.at > 2 * halfWidth + stop.partner.halfWidth / SHARPEST + 1) break;
	}
}
