//!native
//!optimize 2
// Picks an elevation, and cuts the walls there.
import { Grain } from "../grouping/spans/spans";
import { Pause } from "../support/pacing";
import { sortByKey } from "../support/sorting";
import { Body } from "./bodies";
import { Piece } from "./draft";
import { addPiece, FINEST_TOLERANCE, orderOf, setTolerances } from "./pieces";
import { LeftOut } from "./types";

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

function slackOf({ y }: Body, tolerance: number): number {
	return math.max(math.clamp(tolerance, FINEST_TOLERANCE, MOST_SLACK), Grain.Float32 * math.abs(y));
}

/** The height that cuts the greatest length of wall; the lowest, if several do. */
export function chooseElevation(bodies: readonly Body[], tolerance: number, pause: Pause): number {
	const hasWalls = bodies.some((body) => !body.isPaving);
	const changes = new Map<number, number>();
	for (const body of bodies) {
		pause?.();
		const { y, length, height, dy } = body;
		const isLine = body.isMarker;
		const half = isLine ? halfRise(body) + slackOf(body, tolerance) / 2 : halfRise(body) * (1 - 2 * SEAM_SHARE);
		const share = body.isPaving && hasWalls ? PAVING_SHARE : 1;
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

/** The highest level of marks that starts at or below the elevation. */
function findMarkedLevel(bodies: readonly Body[], elevation: number, tolerance: number, pause: Pause): number {
	let level = -math.huge;
	for (const body of bodies) {
		pause?.();
		if (!body.isMarker) continue;
		const bottom = body.y - halfRise(body);
		if (bottom > level && bottom - slackOf(body, tolerance) <= elevation) level = bottom;
	}
	return level;
}

function reaches(body: Body, elevation: number, markedLevel: number, tolerance: number): boolean {
	const [half, slack] = [halfRise(body), slackOf(body, tolerance)];
	const [bottom, top] = [body.y - half, body.y + half];
	if (body.isMarker) {
		const isCovered = markedLevel > math.max(bottom + 2 * slack, top - slack);
		return !isCovered && elevation >= bottom - slack && elevation < top + MARKED_HEIGHT;
	}
	// A cut along the seam between two storeys takes the upper one.
	const height = elevation + math.min(slack / 4, half / 10);
	return height >= bottom && height < top;
}

/** The footprint of a body at an elevation that it reaches. A wall on a slope is cut along part of its length. */
function cutBody(body: Body, elevation: number, tolerance: number): Piece | undefined {
	const { up, length, thickness, isParts, group } = body;
	const rise = body.isMarker ? 0 : elevation - body.y;
	const climb = body.isMarker ? 0 : body.dy;
	let [start, finish] = [-length / 2, length / 2];
	if (climb !== 0 && math.abs(climb) * length > slackOf(body, tolerance)) {
		const [middle, half] = [rise / climb, math.abs((body.height * up.y) / climb) / 2];
		[start, finish] = [math.max(start, middle - half), math.min(finish, middle + half)];
	}
	if (finish <= start) return undefined;

	const at = (start + finish) / 2;
	const lift = (rise - at * climb) / up.y;
	const [dx, dz] = [body.dx - (up.x * climb) / up.y, body.dz - (up.z * climb) / up.y];
	const scale = math.sqrt(dx * dx + dz * dz);
	const count = isParts ? group.members.size() : 0;
	return {
		x: body.x + at * body.dx + lift * up.x,
		z: body.z + at * body.dz + lift * up.z,
		dx: dx / scale,
		dz: dz / scale,
		halfLength: ((finish - start) * scale) / 2,
		halfWidth: thickness / 2 + body.stray,
		thickness,
		tolerance: body.rounding,
		id: 0,
		groups: [group],
		isBlocks: math.abs(length - count * thickness) <= length / 50,
		isSquare: isParts && math.abs(length - thickness) <= length / 50,
		touching: table.create(3),
		joined: undefined!,
		line: undefined!,
	};
}

/** The footprints of the walls at an elevation. The other bodies are added to `leftOut`. */
export function cutStorey(
	bodies: readonly Body[],
	elevation: number,
	tolerance: number,
	leftOut: LeftOut[],
	pause: Pause,
): Piece[] {
	const markedLevel = findMarkedLevel(bodies, elevation, tolerance, pause);
	const [reaching, keys] = [new Array<Body>(), new Array<number>()];
	for (const body of bodies) {
		pause?.();
		if (reaches(body, elevation, markedLevel, tolerance)) {
			reaching.push(body);
			keys.push(orderOf(body));
		} else leftOut.push({ group: body.group, reason: "not at this elevation" });
	}
	// Pieces that are made in order also lie in order in memory, which makes every later stage quicker.
	sortByKey(reaching, keys, 0, reaching.size() - 1, pause);

	const pieces = new Array<Piece>();
	for (const body of reaching) {
		pause?.();
		const piece = cutBody(body, elevation, tolerance);
		if (piece !== undefined) addPiece(pieces, piece);
		else leftOut.push({ group: body.group, reason: "not at this elevation" });
	}
	setTolerances(pieces, tolerance, pause);
	return pieces;
}
