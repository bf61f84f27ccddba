//!native
//!optimize 2
// Reads a room's outline and holes as rings of true corners.
import { readPlanPoint } from "../../geometry/input";
import { magnitude, Point } from "../../geometry/strip";
import { checkArray, rejectArgument, throwAtCaller } from "../../support/arguments";
import { Pause } from "../../support/pacing";
import { COORDINATE, slackAt } from "../limits";
import { FloorShape } from "../types";

/** The last corner is joined to the first. */
export type Ring = readonly Point[];

export interface Rings {
	readonly outline: Ring;
	readonly holes: readonly Ring[];
	readonly slack: number;
}

function readCorners(caller: string, argument: string, points: unknown, pause: Pause): Point[] {
	const list = checkArray(caller, argument, points, "an array of points");
	if (list.size() < 3) throwAtCaller(caller, `${argument} has too few points (${list.size()}), expected at least 3`);
	return list.map((point, index) => {
		pause?.();
		const [x, z] = readPlanPoint(caller, argument, point, index);
		const farthest = math.abs(x) > math.abs(z) ? x : z;
		if (!COORDINATE.accepts(farthest)) {
			rejectArgument(
				caller,
				`${argument}[${index + 1}].${farthest === x ? "X" : "Z"}`,
				farthest,
				COORDINATE.expected,
			);
		}
		return { x, z };
	});
}

/** The index of the point that lies farthest from the first, which is sure to be a corner. */
function findCorner(ring: Ring, pause: Pause): number {
	let [best, farthest] = [0, 0];
	ring.forEach(({ x, z }, index) => {
		pause?.();
		const distance = magnitude(x - ring[0].x, z - ring[0].z);
		if (distance > farthest) [best, farthest] = [index, distance];
	});
	return best;
}

/** Drops the points that lie within `slack` of a straight side. */
function keepCorners(ring: Ring, slack: number, pause: Pause): Point[] {
	const [first, count] = [findCorner(ring, pause), ring.size()];
	const corners = [ring[first]];
	let index = first + 1;
	while (index <= first + count) {
		const from = corners[corners.size() - 1];
		// The side may turn from its first heading by any angle that leaves it near all its points so far.
		let [heading, least, most, reached] = [0, -math.huge, math.huge, 0];
		for (; index <= first + count; index++) {
			pause?.();
			const { x, z } = ring[index % count];
			const [distance, angle] = [magnitude(x - from.x, z - from.z), math.atan2(z - from.z, x - from.x)];
			if (distance < reached - slack) break;
			if (distance < slack) continue;
			if (reached === 0) heading = angle;
			const turn = ((angle - heading + math.pi) % (2 * math.pi)) - math.pi;
			if (turn < least || turn > most) break;
			[least, most] = [math.max(least, turn - slack / distance), math.min(most, turn + slack / distance)];
			reached = math.max(reached, distance);
		}
		if (index <= first + count) corners.push(ring[(index - 1) % count]);
	}
	return corners;
}

export function readRings(caller: string, room: FloorShape, pause: Pause): Rings {
	if (!typeIs(room, "table")) rejectArgument(caller, "room", room, "a Room, or a table with an outline");
	const outline = readCorners(caller, "room.outline", room.outline, pause);
	const holes = checkArray(caller, "room.holes", room.holes ?? [], "an array of arrays of points").map(
		(hole, index) => readCorners(caller, `room.holes[${index + 1}]`, hole, pause),
	);
	const slack = slackAt(outline.reduce((extent, { x, z }) => math.max(extent, math.abs(x), math.abs(z)), 0));
	return {
		outline: keepCorners(outline, slack, pause),
		holes: holes.map((hole) => keepCorners(hole, slack, pause)),
		slack,
	};
}

/** Twice the area of a triangle. Its sign says which way round the corners run. */
export function turnOf(a: Point, b: Point, c: Point): number {
	return (b.x - a.x) * (c.z - a.z) - (b.z - a.z) * (c.x - a.x);
}

export function forEachSide(ring: Ring, pause: Pause, visit: (from: Point, to: Point) => void): void {
	let from = ring[ring.size() - 1];
	for (const to of ring) {
		pause?.();
		visit(from, to);
		from = to;
	}
}

export function isConvex(ring: Ring, pause: Pause): boolean {
	const count = ring.size();
	if (count < 3) return false;
	const way = turnOf(ring[0], ring[1], ring[2]);
	return ring.every((corner, index) => {
		pause?.();
		const [second, third] = [ring[(index + 1) % count], ring[(index + 2) % count]];
		// A star also turns one way at every corner, but has sides that face away from the first.
		return way * turnOf(corner, second, third) > 0 && way * turnOf(ring[0], corner, second) >= 0;
	});
}
