//!native
//!optimize 2
// Puts faces that were built flush back in one plane. Rounding parts them by a hair, and by another after each turn, so
// it would choose which of them a room sees.
import { ODD_HEADING } from "../../../geometry/strip";
import { Pause } from "../../../support/pacing";
import { sortBy } from "../../../support/sorting";
import { Body } from "./bodies";

/** Radians and studs. They are a few times what rounding does 2,000 studs from the origin. */
const [SAME_HEADING, SAME_PLANE] = [3.7e-6, 0.00163];

/** Numbers by their multiple of a step. */
type Known = Map<number, number>;

/** Blocks that are square to each other, and the planes of their faces along one direction and across it. */
interface Grid {
	readonly dx: number;
	readonly dz: number;
	readonly ends: Known;
	readonly sides: Known;
}

/** An earlier number that is within `step` of this one. Failing that it is known from now on. */
function snap(known: Known, value: number, step: number): number {
	const key = value.idiv(step);
	for (const place of $range(key - 1, key + 1)) {
		const near = known.get(place);
		if (near !== undefined && math.abs(near - value) < step) return near;
	}
	known.set(key, value);
	return value;
}

/** The number that the builder typed is likely to be the round one. */
function snapPlane(known: Known, studs: number): number {
	return snap(known, math.round(1e4 * studs) / 1e4, SAME_PLANE);
}

function alignBody(body: Body, { dx, dz, ends, sides }: Grid): void {
	const [cosine, sine] = [math.round(body.dx * dx + body.dz * dz), math.round(body.dz * dx - body.dx * dz)];
	const [reach, spread] = sine === 0 ? [body.halfLength, body.halfWidth] : [body.halfWidth, body.halfLength];
	const [at, side] = [body.x * dx + body.z * dz, body.z * dx - body.x * dz];
	const [back, front] = [snapPlane(ends, at - reach), snapPlane(ends, at + reach)];
	const [left, right] = [snapPlane(sides, side - spread), snapPlane(sides, side + spread)];
	if (back === front || left === right) return;
	body.x = ((back + front) * dx - (left + right) * dz) / 2;
	body.z = ((back + front) * dz + (left + right) * dx) / 2;
	[body.dx, body.dz] = [cosine * dx - sine * dz, cosine * dz + sine * dx];
	body.halfLength = (sine === 0 ? front - back : right - left) / 2;
	body.halfWidth = (sine === 0 ? right - left : front - back) / 2;
}

/** Of two bodies, the earlier by `order` stays where it is. Sorts the list. */
export function alignFaces(bodies: Body[], pause: Pause): void {
	const [heights, headings]: Known[] = [new Map(), new Map()];
	const grids = new Map<number, Grid>();
	for (const body of sortBy(bodies, ({ order }) => order, pause)) {
		pause?.();
		if (!body.isPlain) continue;
		const { dx, dz, bottom, top } = body;
		[body.bottom, body.top] = [snapPlane(heights, bottom), snapPlane(heights, top)];
		// Headings start again after a quarter turn, but not where most walls run.
		const heading = snap(headings, (math.atan2(dz, dx) - ODD_HEADING) % (math.pi / 2), SAME_HEADING);
		let grid = grids.get(heading);
		if (grid === undefined) grids.set(heading, (grid = { dx, dz, ends: new Map(), sides: new Map() }));
		alignBody(body, grid);
	}
}
