//!native
//!optimize 2
// A part as doubles.
import { LARGEST_DISTANCE } from "../options";
import { SkipReason } from "../types";

/** One of a part's own axes: a unit vector, and the part's size along it. */
export interface Axis {
	x: number;
	y: number;
	z: number;
	size: number;
	/** From 0 for a level axis to 1 for a vertical one. */
	slope: number;
	/** A list of just this axis. Most parts run one way only, and then need no list of their own. */
	readonly alone: readonly Axis[];
}

/** One box serves for part after part, so that reading a part makes no garbage. */
export interface Box {
	// The centre.
	x: number;
	y: number;
	z: number;
	readonly xAxis: Axis;
	readonly yAxis: Axis;
	readonly zAxis: Axis;
}

function createAxis(): Axis {
	const axis = { x: 0, y: 0, z: 0, size: 0, slope: 0, alone: new Array<Axis>() };
	axis.alone.push(axis);
	return axis;
}

export function createBox(): Box {
	return { x: 0, y: 0, z: 0, xAxis: createAxis(), yAxis: createAxis(), zAxis: createAxis() };
}

/** Returns NaN if the axis has no direction, and otherwise 1. */
function setAxis(axis: Axis, x: number, y: number, z: number, size: number): number {
	// A float32 rotation is not quite of unit length.
	const length = math.sqrt(x * x + y * y + z * z);
	axis.x = x / length;
	axis.y = y / length;
	axis.z = z / length;
	axis.size = size;
	axis.slope = math.abs(y / length);
	return length / length;
}

/** Makes `box` that of a part, or returns why the part has none. */
export function setBox(box: Box, frame: CFrame, { X, Y, Z }: Vector3): SkipReason | undefined {
	const [x, y, z, r00, r01, r02, r10, r11, r12, r20, r21, r22] = frame.GetComponents();
	box.x = x;
	box.y = y;
	box.z = z;
	const axes =
		setAxis(box.xAxis, r00, r10, r20, X) +
		setAxis(box.yAxis, r01, r11, r21, Y) +
		setAxis(box.zAxis, r02, r12, r22, Z);
	// One sum catches a NaN or an infinity in any of them.
	if (!(math.sqrt(x * x + y * y + z * z) + axes + X + Y + Z < LARGEST_DISTANCE)) return "NaN or infinite number";
	if (X < 0 || Y < 0 || Z < 0) return "negative size";
}
