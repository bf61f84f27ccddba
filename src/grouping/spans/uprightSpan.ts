//!native
//!optimize 2
// A short cut for the usual wall part, which stands upright and is longer one way. It gives what boxSpans.ts would.
import { LARGEST_DISTANCE, ROUNDING_ALLOWANCE, Settings } from "../options";
import { addSpan, Field, Coarseness, makeRoomForSpan, SHORTEST_LENGTH, Spans, widenTolerance } from "./spans";

const write = buffer.writef64;

/** Returns false, having added nothing, for any other part. Without an `anchor`, the part's centre serves as one. */
export function addUprightSpan(
	spans: Spans,
	place: number,
	frame: CFrame,
	{ X: sizeX, Y: height, Z: sizeZ }: Vector3,
	anchor: Vector3 | undefined,
	{ axis, tolerance }: Settings,
): boolean {
	const isAlongX = sizeX > sizeZ;
	const [length, width] = [isAlongX ? sizeX : sizeZ, isAlongX ? sizeZ : sizeX];
	const isOblong = length - width > tolerance * ROUNDING_ALLOWANCE && width > SHORTEST_LENGTH && height > 0;
	if (axis !== "horizontal" || !isOblong) return false;

	const [centerX, centerY, centerZ, r00, r01, r02, r10, r11, r12, r20, r21, r22] = frame.GetComponents();
	if (r01 !== 0 || r21 !== 0 || r10 !== 0 || r12 !== 0) return false;
	let [x, y, z] = [centerX, centerY, centerZ];
	if (anchor !== undefined) [x, y, z] = [anchor.X, anchor.Y, anchor.Z];
	const magnitude = math.sqrt(x * x + y * y + z * z) + sizeX + height + sizeZ;
	// Written so that a NaN fails.
	const isSound =
		math.abs(r11 * (r00 * r22 - r02 * r20) - 1) < 0.01 &&
		magnitude + math.sqrt(centerX * centerX + centerY * centerY + centerZ * centerZ) < LARGEST_DISTANCE;
	if (!isSound) return false;

	if (spans.hasAlternatives) makeRoomForSpan(spans);
	const { data, size: span } = spans;
	write(data, span + Field.CenterX, centerX);
	write(data, span + Field.CenterY, centerY);
	write(data, span + Field.CenterZ, centerZ);
	write(data, span + Field.UpY, 1);

	const [alongX, alongZ] = [isAlongX ? r00 : r02, isAlongX ? r20 : r22];
	const size = math.sqrt(alongX * alongX + alongZ * alongZ);
	const [dx, dz] = [alongX / size, alongZ / size];
	const shift = (centerX - x) * dx + (centerZ - z) * dz;
	const widened = widenTolerance(tolerance, Coarseness.Float32, magnitude);
	addSpan(spans, place, x, y, z, dx, 0, dz, shift, length, widened, width, height);
	return true;
}
