//!native
//!optimize 2
// Where a line enters a part of any shape, and where it leaves it.
import { Axis, Pair, Strip } from "../../../geometry/strip";
import { lengthOf, Shape, Vector } from "../../footprints/section";

/** Studs by which each part is grown, so that a line along the seam between two parts meets them, if placed by eye too. */
export const SEAM = 0.0313;

/** Keeps the part of a line where `start + t * rate` is at most `limit`. */
function keepBelow(start: number, rate: number, limit: number, from: number, to: number): Pair {
	if (rate > 0) return $tuple(from, math.min(to, (limit - start) / rate));
	if (rate < 0) return $tuple(math.max(from, (limit - start) / rate), to);
	return $tuple(from, start > limit ? -math.huge : to);
}

function keepWithin(start: number, rate: number, half: number, from: number, to: number): Pair {
	[from, to] = keepBelow(start, rate, half + SEAM, from, to);
	return keepBelow(-start, -rate, half + SEAM, from, to);
}

/** Keeps the part of a line where `a t² + 2 b t + c` is at most 0. */
function keepInRound(a: number, b: number, c: number, from: number, to: number): Pair {
	if (a < 1e-9) return $tuple(from, c > 0 ? -math.huge : to);
	const square = b * b - a * c;
	if (square < 0) return $tuple(from, -math.huge);
	return $tuple(math.max(from, (-b - math.sqrt(square)) / a), math.min(to, (-b + math.sqrt(square)) / a));
}

function project(axis: Vector, half: number, x: number, y: number, z: number): number {
	return (axis.x * x + axis.y * y + axis.z * z) / half;
}

/** As `clipLine`, for a level line and a body that fills its strip. */
export function clipStrip({ x, z, dx, dz, halfLength, halfWidth }: Strip, line: Axis): Pair {
	const [toX, toZ] = [line.x - x, line.z - z];
	// A line that is all but parallel to a side meets it very far away.
	const [cosine, sine] = [line.dx * dx + line.dz * dz + 1e-20, line.dx * dz - line.dz * dx + 1e-20];
	const [middle, reach] = [-(toX * dx + toZ * dz) / cosine, (halfLength + SEAM) / math.abs(cosine)];
	const [centre, spread] = [(toZ * dx - toX * dz) / sine, (halfWidth + SEAM) / math.abs(sine)];
	return $tuple(math.max(middle - reach, centre - spread), math.min(middle + reach, centre + spread));
}

/** The line goes through a point in a unit direction. It misses the shape if the first number is the greater. */
export function clipLine(shape: Shape, x: number, y: number, z: number, dx: number, dy: number, dz: number): Pair {
	const { form, xAxis, yAxis, zAxis } = shape;
	const [halfX, halfY, halfZ] = [lengthOf(xAxis), lengthOf(yAxis), lengthOf(zAxis)];
	[x, y, z] = [x - shape.x, y - shape.y, z - shape.z];
	// The point and the direction, in the shape's own axes.
	const [a, b, c] = [project(xAxis, halfX, x, y, z), project(yAxis, halfY, x, y, z), project(zAxis, halfZ, x, y, z)];
	const da = project(xAxis, halfX, dx, dy, dz);
	const db = project(yAxis, halfY, dx, dy, dz);
	const dc = project(zAxis, halfZ, dx, dy, dz);

	let [from, to] = keepWithin(a, da, halfX, -math.huge, math.huge);
	[from, to] = keepWithin(b, db, halfY, from, to);
	[from, to] = keepWithin(c, dc, halfZ, from, to);
	if (form === "block" || from > to) return $tuple(from, to);
	if (form === "wedge") return keepBelow(b / halfY - c / halfZ, db / halfY - dc / halfZ, 0, from, to);
	if (form === "corner wedge") {
		[from, to] = keepBelow(b / halfY - a / halfX, db / halfY - da / halfX, 0, from, to);
		return keepBelow(b / halfY + c / halfZ, db / halfY + dc / halfZ, 0, from, to);
	}
	if (form === "ball") {
		return keepInRound(
			1,
			a * da + b * db + c * dc,
			a * a + b * b + c * c - math.min(halfX, halfY, halfZ) ** 2,
			from,
			to,
		);
	}
	return keepInRound(db * db + dc * dc, b * db + c * dc, b * b + c * c - math.min(halfY, halfZ) ** 2, from, to);
}
