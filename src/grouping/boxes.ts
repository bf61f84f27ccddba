//!native
//!optimize 2
// Which way a part runs, and the spans that follow from it.
import { LARGEST_DISTANCE, ROUNDING_ALLOWANCE, Settings } from "./options";
import { SHORTEST_LENGTH } from "./segments";
import { addSpan, Grain, Section, Spans, widenTolerance } from "./spans";
import { SkipReason } from "./types";

/** One of a part's own axes: a unit vector, and the part's size along it. */
export interface BoxAxis {
	readonly x: number;
	readonly y: number;
	readonly z: number;
	readonly size: number;
}

/** A part as numbers. */
export interface Box {
	readonly part: defined;
	readonly x: number;
	readonly y: number;
	readonly z: number;
	readonly axisX: BoxAxis;
	readonly axisY: BoxAxis;
	readonly axisZ: BoxAxis;
}

/** Axes whose slopes differ by less than this are equally vertical. */
const SLOPE_TIE = 1e-4;

export function boxAxis(x: number, y: number, z: number, size: number): BoxAxis {
	// A float32 rotation is not quite of unit length.
	const scale = 1 / math.sqrt(x * x + y * y + z * z);
	return { x: x * scale, y: y * scale, z: z * scale, size };
}

function isSteeper(a: BoxAxis, b: BoxAxis): boolean {
	return math.abs(a.y) > math.abs(b.y) + SLOPE_TIE;
}

/** The two axes that are left once the most vertical is set aside. */
function levelAxes({ axisX, axisY, axisZ }: Box): LuaTuple<[BoxAxis, BoxAxis]> {
	if (isSteeper(axisX, axisY) && isSteeper(axisX, axisZ)) return $tuple(axisY, axisZ);
	return $tuple(axisX, isSteeper(axisZ, axisY) ? axisY : axisZ);
}

/** How far the box's centre lies from the point, along an axis. */
function shiftAlong(box: Box, axis: BoxAxis, x: number, y: number, z: number): number {
	return (box.x - x) * axis.x + (box.y - y) * axis.y + (box.z - z) * axis.z;
}

/**
 * A span on the edge of a flat part, or on the top edge of any, marks a wall that is still to be built there. It has
 * no thickness of its own.
 */
function addAlong<T extends defined>(
	spans: Spans<T>,
	item: T,
	box: Box,
	axis: BoxAxis,
	isOnEdge: boolean,
	x: number,
	y: number,
	z: number,
	tolerance: number,
): void {
	if (axis.size < SHORTEST_LENGTH) return;
	let up = axis === box.axisY ? box.axisX : box.axisY;
	let side = axis === box.axisZ ? box.axisX : box.axisZ;
	if (isSteeper(side, up)) [up, side] = [side, up];

	const at = spans.count * Section.Count;
	const { sections } = spans;
	const isMark = isOnEdge && (up.size < math.min(axis.size, side.size) || y - box.y >= up.size / 2 - tolerance);
	const toEdge = isMark ? shiftAlong(box, side, x, y, z) : 0;
	const upSign = up.y < 0 ? -1 : 1;
	sections[at + Section.CenterX] = box.x - toEdge * side.x;
	sections[at + Section.CenterY] = box.y - toEdge * side.y;
	sections[at + Section.CenterZ] = box.z - toEdge * side.z;
	sections[at + Section.UpX] = up.x * upSign;
	sections[at + Section.UpY] = up.y * upSign;
	sections[at + Section.UpZ] = up.z * upSign;
	spans.parts[spans.count] = box.part;

	const shift = shiftAlong(box, axis, x, y, z);
	const thickness = isMark ? 0 : side.size;
	addSpan(spans, item, x, y, z, axis.x, axis.y, axis.z, shift, axis.size, tolerance, thickness, up.size);
}

/** The axes along which the wall may run, and whether the attachment marks an edge. */
function chooseAxes(
	box: Box,
	x: number,
	y: number,
	z: number,
	tolerance: number,
	settings: Settings,
): LuaTuple<[BoxAxis[], boolean]> {
	const { axis } = settings;
	if (axis === "X") return $tuple([box.axisX], false);
	if (axis === "Y") return $tuple([box.axisY], false);
	if (axis === "Z") return $tuple([box.axisZ], false);

	// Sizes are exact however far out the part lies, so they get the tolerance as it was given.
	const sizeTolerance = settings.tolerance * ROUNDING_ALLOWANCE;
	if (axis === "longest") {
		const longest = math.max(box.axisX.size, box.axisY.size, box.axisZ.size);
		const axes = [box.axisX, box.axisZ, box.axisY].filter(({ size }) => longest - size <= sizeTolerance);
		return $tuple(axes, false);
	}

	const [a, b] = levelAxes(box);
	if (axis === "horizontal" && math.abs(a.size - b.size) > sizeTolerance) {
		return $tuple([a.size > b.size ? a : b], false);
	}
	const [offsetA, offsetB] = [math.abs(shiftAlong(box, a, x, y, z)), math.abs(shiftAlong(box, b, x, y, z))];
	const isOffCenter = math.max(offsetA, offsetB) > tolerance;
	const [toEdgeAlongA, toEdgeAlongB] = [b.size / 2 - offsetB, a.size / 2 - offsetA];
	if (math.abs(toEdgeAlongA - toEdgeAlongB) <= tolerance) return $tuple([a, b], isOffCenter);
	return $tuple([toEdgeAlongA < toEdgeAlongB ? a : b], isOffCenter);
}

/** Adds the spans of an item that has its attachment at (x, y, z) on `box`, or returns why it has none. */
export function addBoxSpans<T extends defined>(
	spans: Spans<T>,
	item: T,
	box: Box,
	x: number,
	y: number,
	z: number,
	settings: Settings,
): SkipReason | undefined {
	const { axisX, axisY, axisZ } = box;
	const magnitude = math.sqrt(x * x + y * y + z * z) + axisX.size + axisY.size + axisZ.size;
	// One sum catches a NaN or an infinity anywhere: the centre and all the axes go into these shifts.
	const total =
		magnitude +
		math.abs(shiftAlong(box, axisX, x, y, z) + shiftAlong(box, axisY, x, y, z) + shiftAlong(box, axisZ, x, y, z));
	if (!(total < LARGEST_DISTANCE)) return "NaN or infinite number";
	if (axisX.size < 0 || axisY.size < 0 || axisZ.size < 0) return "negative size";

	const tolerance = widenTolerance(settings.tolerance, Grain.Float32, magnitude);
	const [axes, isOnEdge] = chooseAxes(box, x, y, z, tolerance, settings);
	const firstSpan = spans.count;
	for (const axis of axes) addAlong(spans, item, box, axis, isOnEdge, x, y, z, tolerance);
	if (spans.count === firstSpan) return "zero length";
	for (const span of $range(firstSpan + 1, spans.count - 1)) spans.alternatives.add(span);
}
