//!native
//!optimize 2
// Picks an elevation, and says which bodies reach it.
import { Coarseness } from "../../grouping/spans/spans";
import { Pause } from "../../support/pacing";
import { sortByKey } from "../../support/sorting";
import { Body } from "./bodies";

/** Studs. A marked wall is taken to stand this high, unless another level of marks comes first. */
const MARKED_HEIGHT = 10;
/** Storeys often overlap a little, so this share of a wall's height at either end has no say in the elevation. */
const SEAM_SHARE = 0.1;
/** Paving counts a little against an elevation, so that the cut goes above it if it lies between the walls. */
const PAVING_SHARE = -1e-4;
/** Studs. A wide tolerance is for gaps in plan, and must not join levels. */
const MOST_SLACK = 0.25;

function halfRise({ dy, up, length, height }: Body): number {
	return (math.abs(dy) * length + math.abs(up.y) * height) / 2;
}

export function slackOf({ y }: Body, tolerance: number): number {
	return math.max(math.min(tolerance, MOST_SLACK), Coarseness.Float32 * math.abs(y));
}

/** The height that cuts the greatest length of wall; the lowest, if several do. */
export function chooseElevation(bodies: readonly Body[], paving: Set<Body>, tolerance: number, pause: Pause): number {
	const hasWalls = bodies.some((body) => !paving.has(body));
	const changes = new Map<number, number>();
	for (const body of bodies) {
		pause?.();
		const { y, length, height, dy } = body;
		const isLine = body.isMarker;
		const half = isLine ? halfRise(body) + slackOf(body, tolerance) / 2 : halfRise(body) * (1 - 2 * SEAM_SHARE);
		const share = hasWalls && paving.has(body) ? PAVING_SHARE : 1;
		const cutLength = share * (isLine ? length : math.min(length, height / math.abs(dy)));
		changes.set(y - half, (changes.get(y - half) ?? 0) + cutLength);
		changes.set(y + half, (changes.get(y + half) ?? 0) - cutLength);
	}

	const levels = new Array<number>();
	for (const [level] of changes) {
		pause?.();
		levels.push(level);
	}
	sortByKey(table.clone(levels), levels, 0, levels.size() - 1, pause);
	let [elevation, most, total] = [0, 0, 0];
	for (const index of $range(0, levels.size() - 2)) {
		pause?.();
		total += changes.get(levels[index])!;
		if (total > most * (1 + 1e-6)) [elevation, most] = [(levels[index] + levels[index + 1]) / 2, total];
	}
	return elevation;
}

/** A marker of the highest level that starts at or below the elevation. */
export function findMarkedLevel(
	bodies: readonly Body[],
	elevation: number,
	tolerance: number,
	pause: Pause,
): Body | undefined {
	let [level, highest]: [Body | undefined, number] = [undefined, -math.huge];
	for (const body of bodies) {
		pause?.();
		if (!body.isMarker) continue;
		const bottom = body.y - halfRise(body);
		const isHighest = bottom > highest || (bottom === highest && body.y > level!.y);
		if (isHighest && bottom - slackOf(body, tolerance) <= elevation) [level, highest] = [body, bottom];
	}
	return level;
}

/** A cut along the seam between two storeys takes the upper one, so it counts as this much higher. */
function liftOf(body: Body, tolerance: number): number {
	return math.min(slackOf(body, tolerance) / 4, halfRise(body) / 10);
}

/** The elevation, or a hair above it if that is just at the body's foot. */
export function heightOfCut(body: Body, elevation: number, tolerance: number): number {
	return math.max(elevation, body.y - halfRise(body) + liftOf(body, tolerance) / 10);
}

export function reaches(body: Body, elevation: number, level: Body | undefined, tolerance: number): boolean {
	const [half, slack] = [halfRise(body), slackOf(body, tolerance)];
	const [bottom, top] = [body.y - half, body.y + half];
	if (body.isMarker) {
		if (level === undefined) return false;
		// A line drawn on top of tiles is on their level.
		const isAbove = body.height === 0 || level.y > top + slack;
		const isCovered = isAbove && level.y - halfRise(level) > math.max(bottom + 2 * slack, top - slack);
		return !isCovered && elevation >= bottom - slack && elevation < top + MARKED_HEIGHT;
	}
	const height = elevation + liftOf(body, tolerance);
	return height >= bottom && height < top;
}
