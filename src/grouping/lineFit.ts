//!native
//!optimize 2
// Fits a line to a chain, and tells whether the chain is straight.
import { Field, isForward } from "./spans";
import { Work } from "./work";

/** A member may stray twice the tolerances from its group's line, less a little for rounding that line to float32. */
export const STRAY_LIMIT = 1.98;

/**
 * Sets `work.line` by least squares. With `asRods` each span counts along its whole length, which gives the line
 * that a builder would draw. Without, the anchors' offsets and the spans' angles count in units of their tolerances,
 * which finds a line for chains that are only just straight.
 */
function fitLine({ data, order, pause, line, settings }: Work, first: number, last: number, asRods: boolean): void {
	const origin = order[first] * Field.Count;
	const [originX, originY, originZ] = [data[origin + Field.X], data[origin + Field.Y], data[origin + Field.Z]];
	const [firstX, firstY, firstZ] = [data[origin + Field.DX], data[origin + Field.DY], data[origin + Field.DZ]];
	let [total, sumX, sumY, sumZ, meanX, meanY, meanZ] = [0, 0, 0, 0, 0, 0, 0];
	let [xx, xy, xz, yy, yz, zz] = [0, 0, 0, 0, 0, 0];
	for (const position of $range(first, last)) {
		pause?.();
		const at = order[position] * Field.Count;
		const [dx, dy, dz] = [data[at + Field.DX], data[at + Field.DY], data[at + Field.DZ]];
		const length = data[at + Field.Ahead] - data[at + Field.Back];
		const weight = asRods ? length : 1;
		const shift = asRods ? data[at + Field.Back] + length / 2 : 0;
		const leverSquared = asRods ? (length * length) / 12 : (data[at + Field.Tolerance] / settings.maxAngle) ** 2;
		const x = data[at + Field.X] - originX + shift * dx;
		const y = data[at + Field.Y] - originY + shift * dy;
		const z = data[at + Field.Z] - originZ + shift * dz;
		const signed = dx * firstX + dy * firstY + dz * firstZ < 0 ? -weight : weight;
		total += weight;
		sumX += weight * x;
		sumY += weight * y;
		sumZ += weight * z;
		meanX += signed * dx;
		meanY += signed * dy;
		meanZ += signed * dz;
		xx += weight * (x * x + leverSquared * dx * dx);
		xy += weight * (x * y + leverSquared * dx * dy);
		xz += weight * (x * z + leverSquared * dx * dz);
		yy += weight * (y * y + leverSquared * dy * dy);
		yz += weight * (y * z + leverSquared * dy * dz);
		zz += weight * (z * z + leverSquared * dz * dz);
	}

	// The scatter about the centroid turns the mean direction onto the best line; for a thin chain one step does it.
	const centroidAlong = (sumX * meanX + sumY * meanY + sumZ * meanZ) / total;
	const dx = xx * meanX + xy * meanY + xz * meanZ - sumX * centroidAlong;
	const dy = xy * meanX + yy * meanY + yz * meanZ - sumY * centroidAlong;
	const dz = xz * meanX + yz * meanY + zz * meanZ - sumZ * centroidAlong;
	const size = math.sqrt(dx * dx + dy * dy + dz * dz);
	const scale = isForward(dx / size, dy / size, dz / size) ? 1 / size : -1 / size;
	line.x = originX + sumX / total;
	line.y = originY + sumY / total;
	line.z = originZ + sumZ / total;
	line.dx = dx * scale;
	line.dy = dy * scale;
	line.dz = dz * scale;
}

function followsLine({ data, order, pause, line, settings }: Work, first: number, last: number): boolean {
	const { dx, dy, dz } = line;
	const minCosine = math.cos(math.min(STRAY_LIMIT * settings.maxAngle, math.pi));
	for (const position of $range(first, last)) {
		pause?.();
		const at = order[position] * Field.Count;
		const cosine = dx * data[at + Field.DX] + dy * data[at + Field.DY] + dz * data[at + Field.DZ];
		const [x, y, z] = [data[at + Field.X] - line.x, data[at + Field.Y] - line.y, data[at + Field.Z] - line.z];
		const offsetSquared = (y * dz - z * dy) ** 2 + (z * dx - x * dz) ** 2 + (x * dy - y * dx) ** 2;
		// Written so that a line of NaNs fails.
		const follows =
			math.abs(cosine) >= minCosine && offsetSquared <= (STRAY_LIMIT * data[at + Field.Tolerance]) ** 2;
		if (!follows) return false;
	}
	return true;
}

/** Returns whether a range of spans is straight. If so, `work.line` is its line. */
export function fitStraightLine(work: Work, first: number, last: number): boolean {
	if (first === last) {
		const { data, line } = work;
		const at = work.order[first] * Field.Count;
		line.x = data[at + Field.X];
		line.y = data[at + Field.Y];
		line.z = data[at + Field.Z];
		line.dx = data[at + Field.DX];
		line.dy = data[at + Field.DY];
		line.dz = data[at + Field.DZ];
		return true;
	}
	fitLine(work, first, last, true);
	if (followsLine(work, first, last)) return true;
	fitLine(work, first, last, false);
	return followsLine(work, first, last);
}

/** How far a range of spans reaches along `work.line`, from the line's point. */
export function extentAlongLine(
	{ data, order, pause, line }: Work,
	first: number,
	last: number,
): LuaTuple<[number, number]> {
	const { x, y, z, dx, dy, dz } = line;
	let [start, finish] = [math.huge, -math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const at = order[position] * Field.Count;
		const along = (data[at + Field.X] - x) * dx + (data[at + Field.Y] - y) * dy + (data[at + Field.Z] - z) * dz;
		const cosine = dx * data[at + Field.DX] + dy * data[at + Field.DY] + dz * data[at + Field.DZ];
		const back = along + data[at + Field.Back] * cosine;
		const ahead = along + data[at + Field.Ahead] * cosine;
		start = math.min(start, back, ahead);
		finish = math.max(finish, back, ahead);
	}
	return $tuple(start, finish);
}
