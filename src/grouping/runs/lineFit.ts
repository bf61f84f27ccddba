//!native
//!optimize 2
// Fits a line to a chain, and tells whether the chain is straight.
import { Field, isForward } from "../spans/spans";
import { Work } from "../work";

const read = buffer.readf64;

/** A member may stray twice the tolerances from its group's line, less a little for rounding that line to float32. */
export const STRAY_LIMIT = 1.98;
/** Spans within this share of the tolerances of a line are so close to it that fitting would find no better one. */
export const EXACT_LIMIT = 0.005;
/** So few spans are mostly straight, and take no longer to fit than to test first. */
const FEW_SPANS = 8;

/**
 * Sets `work.line` by least squares. With `asRods` each span counts along its whole length, which gives the line
 * that a builder would draw. Without, the anchors' offsets and the spans' angles count in units of their tolerances,
 * which finds a line for chains that are only just straight.
 */
function fitLine({ data, order, pause, line, settings }: Work, first: number, last: number, asRods: boolean): void {
	const origin = order[first];
	const [originX, originY, originZ] = [
		read(data, origin + Field.X),
		read(data, origin + Field.Y),
		read(data, origin + Field.Z),
	];
	const [firstX, firstY, firstZ] = [
		read(data, origin + Field.DX),
		read(data, origin + Field.DY),
		read(data, origin + Field.DZ),
	];
	let [total, sumX, sumY, sumZ, meanX, meanY, meanZ] = [0, 0, 0, 0, 0, 0, 0];
	let [xx, xy, xz, yy, yz, zz] = [0, 0, 0, 0, 0, 0];
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		const [dx, dy, dz] = [read(data, span + Field.DX), read(data, span + Field.DY), read(data, span + Field.DZ)];
		let x = read(data, span + Field.X) - originX;
		let y = read(data, span + Field.Y) - originY;
		let z = read(data, span + Field.Z) - originZ;
		// How much the span's position counts, and how much its direction.
		let [weight, leverage] = [1, 0];
		if (asRods) {
			const shift = read(data, span + Field.Shift);
			x += shift * dx;
			y += shift * dy;
			z += shift * dz;
			weight = 2 * read(data, span + Field.Half);
			leverage = weight ** 3 / 12;
		} else leverage = (read(data, span + Field.Tolerance) / settings.maxAngle) ** 2;

		const signed = dx * firstX + dy * firstY + dz * firstZ < 0 ? -weight : weight;
		const [weightX, weightY, weightZ] = [weight * x, weight * y, weight * z];
		const [leverX, leverY, leverZ] = [leverage * dx, leverage * dy, leverage * dz];
		total += weight;
		sumX += weightX;
		sumY += weightY;
		sumZ += weightZ;
		meanX += signed * dx;
		meanY += signed * dy;
		meanZ += signed * dz;
		xx += weightX * x + leverX * dx;
		xy += weightX * y + leverX * dy;
		xz += weightX * z + leverX * dz;
		yy += weightY * y + leverY * dy;
		yz += weightY * z + leverY * dz;
		zz += weightZ * z + leverZ * dz;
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

/**
 * Sets `work.line` to the line from the back of the first span to the front of the last, as it is for spans that stand
 * end to end. Returns false if it had to be turned round to point forward.
 */
export function takeChord({ data, order, line }: Work, first: number, last: number): boolean {
	const [head, tail] = [order[first], order[last]];
	const back = read(data, head + Field.Shift) - read(data, head + Field.Half);
	const ahead = read(data, tail + Field.Shift) + read(data, tail + Field.Half);
	const x = read(data, head + Field.X) + back * read(data, head + Field.DX);
	const y = read(data, head + Field.Y) + back * read(data, head + Field.DY);
	const z = read(data, head + Field.Z) + back * read(data, head + Field.DZ);
	const dx = read(data, tail + Field.X) + ahead * read(data, tail + Field.DX) - x;
	const dy = read(data, tail + Field.Y) + ahead * read(data, tail + Field.DY) - y;
	const dz = read(data, tail + Field.Z) + ahead * read(data, tail + Field.DZ) - z;
	const size = math.sqrt(dx * dx + dy * dy + dz * dz);
	const scale = isForward(dx / size, dy / size, dz / size) ? 1 / size : -1 / size;
	line.x = x;
	line.y = y;
	line.z = z;
	line.dx = dx * scale;
	line.dy = dy * scale;
	line.dz = dz * scale;
	line.start = 0;
	line.finish = size;
	line.isInOrder = true;
	line.isEndToEnd = true;
	return scale > 0;
}

/**
 * Returns whether the spans stay within `limit` times the tolerances of `work.line`. If so, it has set the rest of
 * the line, and `work.keys` to where each anchor lies along it.
 */
function placeOnLine(work: Work, first: number, last: number, limit: number): boolean {
	const { data, order, keys, pause, line } = work;
	const { x: lineX, y: lineY, z: lineZ, dx, dy, dz } = line;
	const minCosine = math.cos(math.min(limit * work.settings.maxAngle, 3));
	let [start, finish, previous, isInOrder, hasOverlap] = [math.huge, -math.huge, -math.huge, true, false];
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		const cosine =
			dx * read(data, span + Field.DX) + dy * read(data, span + Field.DY) + dz * read(data, span + Field.DZ);
		const alignment = math.abs(cosine);
		const [x, y, z] = [
			read(data, span + Field.X) - lineX,
			read(data, span + Field.Y) - lineY,
			read(data, span + Field.Z) - lineZ,
		];
		const along = x * dx + y * dy + z * dz;
		const [offX, offY, offZ] = [x - along * dx, y - along * dy, z - along * dz];
		const tolerance = read(data, span + Field.Tolerance);
		const allowed = limit * tolerance;
		// Written so that a line of NaNs fails.
		if (!(alignment >= minCosine && offX * offX + offY * offY + offZ * offZ <= allowed * allowed)) return false;

		keys[position] = along;
		const [middle, half] = [
			along + read(data, span + Field.Shift) * cosine,
			read(data, span + Field.Half) * alignment,
		];
		const [back, ahead] = [middle - half, middle + half];
		if (along - tolerance <= previous) isInOrder = false;
		if (back + tolerance < finish) hasOverlap = true;
		if (back < start) start = back;
		if (ahead > finish) finish = ahead;
		previous = along;
	}
	line.start = start;
	line.finish = finish;
	line.isInOrder = isInOrder;
	line.isEndToEnd = isInOrder && !hasOverlap;
	return true;
}

/** Returns whether the spans lie on their chord all but exactly. If so, all is set as `placeOnLine` says. */
function fitChord(work: Work, first: number, last: number): boolean {
	const { data, order, line } = work;
	// Most untidy chains fail already in that their two end spans are not parallel.
	const [head, tail] = [order[first], order[last]];
	const cosine =
		read(data, head + Field.DX) * read(data, tail + Field.DX) +
		read(data, head + Field.DY) * read(data, tail + Field.DY) +
		read(data, head + Field.DZ) * read(data, tail + Field.DZ);
	if (1 - cosine * cosine > (2 * EXACT_LIMIT * work.settings.maxAngle) ** 2 + 1e-14) return false;
	takeChord(work, first, last);
	const length = line.finish;
	if (!placeOnLine(work, first, last, EXACT_LIMIT)) return false;
	// Measuring the chord's own ends again only adds rounding.
	const rounding = EXACT_LIMIT * read(data, head + Field.Tolerance);
	if (line.isEndToEnd && line.finish - line.start < length + rounding) [line.start, line.finish] = [0, length];
	return true;
}

/** A quick test of the two end spans and every `step`th between, which spares most bent chains the fitting of a line. */
function isPlainlyBent({ data, order, pause, settings }: Work, first: number, last: number, step: number): boolean {
	const [head, tail] = [order[first], order[last]];
	const [x, y, z] = [read(data, head + Field.X), read(data, head + Field.Y), read(data, head + Field.Z)];
	const [vx, vy, vz] = [
		read(data, tail + Field.X) - x,
		read(data, tail + Field.Y) - y,
		read(data, tail + Field.Z) - z,
	];
	const width = 2 * STRAY_LIMIT * math.max(read(data, head + Field.Tolerance), read(data, tail + Field.Tolerance));

	// A line that runs nearly as the first span does cannot reach an anchor that lies well beside it.
	const distance = math.sqrt(vx * vx + vy * vy + vz * vz);
	const along =
		vx * read(data, head + Field.DX) + vy * read(data, head + Field.DY) + vz * read(data, head + Field.DZ);
	const turn = math.acos(math.min(1, math.abs(along) / distance)) - STRAY_LIMIT * settings.maxAngle;
	if (turn > 0 && distance * math.sin(turn) > width) return true;

	// No line passes close to all corners of a triangle that is too high over its longest side.
	for (const position of $range(first + step, last - 1, step)) {
		pause?.();
		const span = order[position];
		const [ux, uy, uz] = [
			read(data, span + Field.X) - x,
			read(data, span + Field.Y) - y,
			read(data, span + Field.Z) - z,
		];
		const doubleArea = math.sqrt((uy * vz - uz * vy) ** 2 + (uz * vx - ux * vz) ** 2 + (ux * vy - uy * vx) ** 2);
		if (doubleArea <= width * distance) continue;
		const side = math.sqrt(math.max(ux * ux + uy * uy + uz * uz, (vx - ux) ** 2 + (vy - uy) ** 2 + (vz - uz) ** 2));
		const ownWidth = 2 * STRAY_LIMIT * read(data, span + Field.Tolerance);
		if (doubleArea > math.max(width, ownWidth) * math.max(distance, side)) return true;
	}
	return false;
}

export function takeOwnLine({ data, order, line }: Work, position: number): void {
	const span = order[position];
	line.x = read(data, span + Field.X);
	line.y = read(data, span + Field.Y);
	line.z = read(data, span + Field.Z);
	line.dx = read(data, span + Field.DX);
	line.dy = read(data, span + Field.DY);
	line.dz = read(data, span + Field.DZ);
	const [shift, half] = [read(data, span + Field.Shift), read(data, span + Field.Half)];
	line.start = shift - half;
	line.finish = shift + half;
	line.isInOrder = true;
	line.isEndToEnd = true;
}

/**
 * Returns whether a range of spans is straight. If so, `work.line` and `work.keys` are as `placeOnLine` says.
 * `isLikelyBent` decides only the speed.
 */
export function fitStraightLine(work: Work, first: number, last: number, isLikelyBent = false): boolean {
	if (first === last) {
		takeOwnLine(work, first);
		return true;
	}
	if (fitChord(work, first, last)) return true;
	if (last - first >= (isLikelyBent ? 2 : FEW_SPANS)) {
		if (isPlainlyBent(work, first, last, isLikelyBent ? 1 : (last - first).idiv(4))) return false;
	}
	fitLine(work, first, last, true);
	if (placeOnLine(work, first, last, STRAY_LIMIT)) return true;
	fitLine(work, first, last, false);
	return placeOnLine(work, first, last, STRAY_LIMIT);
}
