//!native
//!optimize 2
// Fits a line to a chain, and tells whether the chain is straight.
import { Field, isForward } from "./spans";
import { Work } from "./work";

/** A member may stray twice the tolerances from its group's line, less a little for rounding that line to float32. */
export const STRAY_LIMIT = 1.98;
/** Spans within this share of the tolerances of a line are so close to it that fitting would find no better one. */
const EXACT_LIMIT = 0.005;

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
		const length = 2 * data[at + Field.Half];
		const weight = asRods ? length : 1;
		const shift = asRods ? data[at + Field.Shift] : 0;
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

/** Sets `work.line` to the line from the back of the first span to the front of the last. */
function drawChord({ data, order, line }: Work, first: number, last: number): void {
	const [head, tail] = [order[first] * Field.Count, order[last] * Field.Count];
	const back = data[head + Field.Shift] - data[head + Field.Half];
	const ahead = data[tail + Field.Shift] + data[tail + Field.Half];
	const x = data[head + Field.X] + back * data[head + Field.DX];
	const y = data[head + Field.Y] + back * data[head + Field.DY];
	const z = data[head + Field.Z] + back * data[head + Field.DZ];
	const dx = data[tail + Field.X] + ahead * data[tail + Field.DX] - x;
	const dy = data[tail + Field.Y] + ahead * data[tail + Field.DY] - y;
	const dz = data[tail + Field.Z] + ahead * data[tail + Field.DZ] - z;
	const size = math.sqrt(dx * dx + dy * dy + dz * dz);
	const scale = isForward(dx / size, dy / size, dz / size) ? 1 / size : -1 / size;
	line.x = x;
	line.y = y;
	line.z = z;
	line.dx = dx * scale;
	line.dy = dy * scale;
	line.dz = dz * scale;
}

/**
 * Returns whether the spans stay within `limit` times the tolerances of `work.line`. If so, it has set the rest of
 * the line, and `work.keys` to where each anchor lies along it.
 */
function placeOnLine(work: Work, first: number, last: number, limit: number): boolean {
	const { data, order, keys, pause, line } = work;
	const { x: lineX, y: lineY, z: lineZ, dx, dy, dz } = line;
	const minCosine = math.cos(math.min(limit * work.settings.maxAngle, 3));
	let [start, finish, previous, isEndToEnd] = [math.huge, -math.huge, -math.huge, true];
	for (const position of $range(first, last)) {
		pause?.();
		const at = order[position] * Field.Count;
		const cosine = dx * data[at + Field.DX] + dy * data[at + Field.DY] + dz * data[at + Field.DZ];
		const alignment = math.abs(cosine);
		const [x, y, z] = [data[at + Field.X] - lineX, data[at + Field.Y] - lineY, data[at + Field.Z] - lineZ];
		const along = x * dx + y * dy + z * dz;
		const [offX, offY, offZ] = [x - along * dx, y - along * dy, z - along * dz];
		const tolerance = data[at + Field.Tolerance];
		const allowed = limit * tolerance;
		// Written so that a line of NaNs fails.
		if (!(alignment >= minCosine && offX * offX + offY * offY + offZ * offZ <= allowed * allowed)) return false;

		keys[position] = along;
		const [middle, half] = [along + data[at + Field.Shift] * cosine, data[at + Field.Half] * alignment];
		const [back, ahead] = [middle - half, middle + half];
		if (back + tolerance < finish || along - tolerance <= previous) isEndToEnd = false;
		if (back < start) start = back;
		if (ahead > finish) finish = ahead;
		previous = along;
	}
	line.start = start;
	line.finish = finish;
	line.isEndToEnd = isEndToEnd;
	return true;
}

/** A quick test of three anchors: no line passes close to all corners of a triangle that is too fat. */
function isPlainlyBent({ data, order }: Work, first: number, last: number): boolean {
	const [a, b, c] = [
		order[first] * Field.Count,
		order[(first + last).idiv(2)] * Field.Count,
		order[last] * Field.Count,
	];
	const [ux, uy, uz] = [data[a] - data[b], data[a + 1] - data[b + 1], data[a + 2] - data[b + 2]];
	const [vx, vy, vz] = [data[c] - data[b], data[c + 1] - data[b + 1], data[c + 2] - data[b + 2]];
	const doubleArea = math.sqrt((uy * vz - uz * vy) ** 2 + (uz * vx - ux * vz) ** 2 + (ux * vy - uy * vx) ** 2);
	const twoSides = math.sqrt(ux * ux + uy * uy + uz * uz) + math.sqrt(vx * vx + vy * vy + vz * vz);
	const tolerance = math.max(data[a + Field.Tolerance], data[b + Field.Tolerance], data[c + Field.Tolerance]);
	return doubleArea > 2 * STRAY_LIMIT * tolerance * twoSides;
}

function takeOwnLine({ data, order, line }: Work, position: number): void {
	const at = order[position] * Field.Count;
	line.x = data[at + Field.X];
	line.y = data[at + Field.Y];
	line.z = data[at + Field.Z];
	line.dx = data[at + Field.DX];
	line.dy = data[at + Field.DY];
	line.dz = data[at + Field.DZ];
	line.start = data[at + Field.Shift] - data[at + Field.Half];
	line.finish = data[at + Field.Shift] + data[at + Field.Half];
	line.isEndToEnd = true;
}

/** Returns whether a range of spans is straight. If so, `work.line` and `work.keys` are as `placeOnLine` says. */
export function fitStraightLine(work: Work, first: number, last: number): boolean {
	if (first === last) {
		takeOwnLine(work, first);
		return true;
	}
	drawChord(work, first, last);
	if (placeOnLine(work, first, last, EXACT_LIMIT)) return true;
	if (isPlainlyBent(work, first, last)) return false;
	fitLine(work, first, last, true);
	if (placeOnLine(work, first, last, STRAY_LIMIT)) return true;
	fitLine(work, first, last, false);
	return placeOnLine(work, first, last, STRAY_LIMIT);
}
