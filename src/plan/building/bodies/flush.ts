//!native
//!optimize 2
// Puts faces that were built flush back in one plane. Rounding parts them by a hair, and by another after each turn, so
// it would choose which of them a room sees.
import { Axis } from "../../../geometry/strip";
import { Pause } from "../../../support/pacing";
import { sortBy } from "../../../support/sorting";
import { Body } from "./bodies";

/** Radians and studs. They are a few times what rounding does 2,000 studs from the origin. */
const [SAME_HEADING, SAME_PLANE] = [3.7e-6, 0.00163];
/** Radians. Headings start again after a quarter turn, here rather than where most walls run. */
const FIRST_HEADING = 0.3347;

/** Numbers by their multiple of a step. */
type Known = Map<number, number>;

/** Blocks that are square to each other, and the planes of their faces along its axis and across it. */
interface Grid extends Axis {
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

function alignBody(body: Body, { x, z, dx, dz, ends, sides }: Grid): void {
	const [cosine, sine] = [math.round(body.dx * dx + body.dz * dz), math.round(body.dz * dx - body.dx * dz)];
	const [reach, spread] = sine === 0 ? [body.halfLength, body.halfWidth] : [body.halfWidth, body.halfLength];
	const [at, side] = [(body.x - x) * dx + (body.z - z) * dz, (body.z - z) * dx - (body.x - x) * dz];
	const [back, front] = [snap(ends, at - reach, SAME_PLANE), snap(ends, at + reach, SAME_PLANE)];
	const [left, right] = [snap(sides, side - spread, SAME_PLANE), snap(sides, side + spread, SAME_PLANE)];
	if (back === front || left === right) return;
	body.x = x + ((back + front) * dx - (left + right) * dz) / 2;
	body.z = z + ((back + front) * dz + (left + right) * dx) / 2;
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
		const { x, z, dx, dz, bottom, top } = body;
		[body.bottom, body.top] = [snap(heights, bottom, SAME_PLANE), snap(heights, top, SAME_PLANE)];
		const heading = snap(headings, (math.atan2(dz, dx) - FIRST_HEADING) % (math.pi / 2), SAME_HEADING);
		let grid = grids.get(heading);
		if (grid === undefined) grids.set(heading, (grid = { x, z, dx, dz, ends: new Map(), sides: new Map() }));
		alignBody(body, grid);
	}
}
