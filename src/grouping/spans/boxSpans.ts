//!native
//!optimize 2
// Which way a part runs, and the spans that follow from it.
import { LARGEST_DISTANCE, ROUNDING_ALLOWANCE, Settings } from "../options";
import { SkipReason } from "../types";
import { Axis, Box } from "./box";
import { addSpan, Field, Coarseness, makeRoomForSpan, SHORTEST_LENGTH, Spans, widenTolerance } from "./spans";

const write = buffer.writef64;

/** Axes whose slopes differ by less than this are equally vertical. */
const SLOPE_TIE = 1e-4;

function isSteeper(a: Axis, b: Axis): boolean {
	return a.slope > b.slope + SLOPE_TIE;
}

/** The two axes that are left once the most vertical is set aside. */
function levelAxes({ xAxis, yAxis, zAxis }: Box): LuaTuple<[Axis, Axis]> {
	if (isSteeper(xAxis, yAxis) && isSteeper(xAxis, zAxis)) return $tuple(yAxis, zAxis);
	return $tuple(xAxis, isSteeper(zAxis, yAxis) ? yAxis : zAxis);
}

/** How far the box's centre lies from the point, along an axis. */
function shiftAlong(box: Box, axis: Axis, x: number, y: number, z: number): number {
	return (box.x - x) * axis.x + (box.y - y) * axis.y + (box.z - z) * axis.z;
}

/**
 * A span on the edge of a flat part, or on the top edge of any, marks a wall that is still to be built there. It has
 * no thickness of its own.
 */
function addAlong(
	spans: Spans,
	place: number,
	box: Box,
	axis: Axis,
	isOnEdge: boolean,
	x: number,
	y: number,
	z: number,
	tolerance: number,
): void {
	let up = axis === box.yAxis ? box.xAxis : box.yAxis;
	let side = axis === box.zAxis ? box.xAxis : box.zAxis;
	if (isSteeper(side, up)) [up, side] = [side, up];
	const [length, height, width] = [axis.size, up.size, side.size];

	const { data, size: span } = spans;
	let [centerX, centerY, centerZ] = [box.x, box.y, box.z];
	const isMark = isOnEdge && (height < math.min(length, width) || y - centerY >= height / 2 - tolerance);
	if (isMark) {
		const toEdge = shiftAlong(box, side, x, y, z);
		centerX -= toEdge * side.x;
		centerY -= toEdge * side.y;
		centerZ -= toEdge * side.z;
	}
	write(data, span + Field.CenterX, centerX);
	write(data, span + Field.CenterY, centerY);
	write(data, span + Field.CenterZ, centerZ);
	write(data, span + Field.UpY, up.slope);
	if (up.x !== 0 || up.z !== 0) {
		write(data, span + Field.UpX, up.y < 0 ? -up.x : up.x);
		write(data, span + Field.UpZ, up.y < 0 ? -up.z : up.z);
		spans.hasTilt = true;
	}

	const shift = shiftAlong(box, axis, x, y, z);
	addSpan(spans, place, x, y, z, axis.x, axis.y, axis.z, shift, length, tolerance, isMark ? 0 : width, height);
}

function longestAxes({ xAxis, yAxis, zAxis }: Box, tolerance: number): Axis[] {
	const longest = math.max(xAxis.size, yAxis.size, zAxis.size);
	return [xAxis, zAxis, yAxis].filter((axis) => longest - axis.size <= tolerance);
}

/** The axes along which the wall may run, and whether the attachment marks an edge. */
function chooseAxes(
	box: Box,
	x: number,
	y: number,
	z: number,
	tolerance: number,
	settings: Settings,
): LuaTuple<[readonly Axis[], boolean]> {
	const { axis } = settings;
	if (axis === "X") return $tuple(box.xAxis.alone, false);
	if (axis === "Y") return $tuple(box.yAxis.alone, false);
	if (axis === "Z") return $tuple(box.zAxis.alone, false);

	// Sizes are exact however far out the part lies, so they get the tolerance as it was given.
	const sizeTolerance = settings.tolerance * ROUNDING_ALLOWANCE;
	if (axis === "longest") return $tuple(longestAxes(box, sizeTolerance), false);

	const [a, b] = levelAxes(box);
	if (axis === "horizontal" && math.abs(a.size - b.size) > sizeTolerance)
		return $tuple(a.size > b.size ? a.alone : b.alone, false);
	const [offsetA, offsetB] = [math.abs(shiftAlong(box, a, x, y, z)), math.abs(shiftAlong(box, b, x, y, z))];
	const isOffCenter = math.max(offsetA, offsetB) > tolerance;
	const [toEdgeAlongA, toEdgeAlongB] = [b.size / 2 - offsetB, a.size / 2 - offsetA];
	if (math.abs(toEdgeAlongA - toEdgeAlongB) <= tolerance) return $tuple([a, b], isOffCenter);
	return $tuple(toEdgeAlongA < toEdgeAlongB ? a.alone : b.alone, isOffCenter);
}

/** Adds the spans of an item that has its attachment at (x, y, z) on `box`, or returns why it has none. */
export function addBoxSpans(
	spans: Spans,
	place: number,
	box: Box,
	x: number,
	y: number,
	z: number,
	settings: Settings,
): SkipReason | undefined {
	const magnitude = math.sqrt(x * x + y * y + z * z) + box.xAxis.size + box.yAxis.size + box.zAxis.size;
	if (!(magnitude < LARGEST_DISTANCE)) return "NaN or infinite number";

	const tolerance = widenTolerance(settings.tolerance, Coarseness.Float32, magnitude);
	const [axes, isOnEdge] = chooseAxes(box, x, y, z, tolerance, settings);
	const firstSpan = spans.size;
	for (const axis of axes) {
		if (axis.size < SHORTEST_LENGTH) continue;
		const span = spans.size;
		if (span > firstSpan) spans.hasAlternatives = true;
		if (spans.hasAlternatives) makeRoomForSpan(spans);
		addAlong(spans, place, box, axis, isOnEdge, x, y, z, tolerance);
		if (span > firstSpan) write(spans.data, span + Field.IsAlternative, 1);
	}
	if (spans.size === firstSpan) return "zero length";
}
