//!native
//!optimize 2
// Ends each wall's centre line on its outermost joints.
import { along, reachAlong, sineBetween } from "../../geometry/strip";
import { Stops } from "./joints";
import { Wall } from "./wall";

/** Studs. A thin wall may stick out this far past another's face and still end there. */
const LEAST_OVERSHOOT = 0.5;
/** A wall that meets another at a sharper angle than this sine hides no more of it. */
const SHARPEST = 0.25;

/** A doorway, or a post that touches nothing else, neither ends a wall nor makes a junction. */
export function isBetweenWalls({ wall, partner }: Stops, stop: number): boolean {
	const { kind, stops } = wall[partner[stop]];
	return kind === "wall" || (kind === "post" && stops.some((own) => wall[partner[own]] !== wall[stop]));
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
	const [wall, other] = [stops.wall[stop], stops.wall[stops.partner[stop]]];
	const { halfLength, tolerance } = wall;
	// A short wall is not all overshoot.
	const overshoot = math.min(
		math.max(LEAST_OVERSHOOT + tolerance, 2 * halfWidth - tolerance),
		halfLength + tolerance,
	);
	const beyond = halfLength - sign * stops.at[stop] - overshoot;
	if (beyond <= 0 || (other.kind !== "post" && stops.tie[stop] > 0)) return beyond <= 0;
	const sine = other.kind === "post" ? 1 : math.abs(sineBetween(wall, other));
	return beyond <= stops.halfWidth[stops.partner[stop]] / math.max(sine, SHARPEST);
}

/** The stop on which an end lies, unless it sticks out. The wall's stops must be in order. */
export function findEndStop(stops: Stops, wall: Wall, sign: number): number | undefined {
	const [halfWidth, count] = [halfWidthAtEnd(wall, sign), wall.stops.size()];
	let outermost: number | undefined;
	for (const step of $range(0, count - 1)) {
		const stop = wall.stops[sign < 0 ? step : count - 1 - step];
		if (!isBetweenWalls(stops, stop)) continue;
		outermost ??= stop;
		if (isAtEnd(stops, stop, sign, halfWidth)) return outermost;
		if (
			wall.halfLength - sign * stops.at[stop] >
			2 * halfWidth + stops.halfWidth[stops.partner[stop]] / SHARPEST + 1
		)
			break;
	}
}
