//!native
//!optimize 2
import { cross, segmentsCross } from "./orientation";

export function pointToPoint(ax: number, az: number, bx: number, bz: number): number {
	return math.sqrt((bx - ax) * (bx - ax) + (bz - az) * (bz - az));
}

/** How far q is to the left of the line a->b, which must have a length. Negative on the right, 0 only on the line. */
export function offsetFromLine(qx: number, qz: number, ax: number, az: number, bx: number, bz: number): number {
	return cross(ax, az, bx, bz, ax, az, qx, qz) / pointToPoint(ax, az, bx, bz);
}

/** Where q falls along the line a->b, which must have a length: exactly 0 at a and 1 at b. */
export function fractionAlong(qx: number, qz: number, ax: number, az: number, bx: number, bz: number): number {
	const dx = bx - ax;
	const dz = bz - az;
	const dot = (qx - ax) * dx + (qz - az) * dz;
	// Never -0, which prints with its sign.
	return dot === 0 ? 0 : dot / (dx * dx + dz * dz);
}

/** The distance from q to the segment a-b, which may be a single point. */
export function pointToSegment(qx: number, qz: number, ax: number, az: number, bx: number, bz: number): number {
	if ((qx - ax) * (bx - ax) + (qz - az) * (bz - az) <= 0) return pointToPoint(qx, qz, ax, az);
	if ((qx - bx) * (bx - ax) + (qz - bz) * (bz - az) >= 0) return pointToPoint(qx, qz, bx, bz);
	return math.abs(offsetFromLine(qx, qz, ax, az, bx, bz));
}

/** The distance between the segments a-b and c-d, either of which may be a single point. */
export function segmentToSegment(
	ax: number,
	az: number,
	bx: number,
	bz: number,
	cx: number,
	cz: number,
	dx: number,
	dz: number,
): number {
	if (segmentsCross(ax, az, bx, bz, cx, cz, dx, dz)) return 0;
	return math.min(
		pointToSegment(ax, az, cx, cz, dx, dz),
		pointToSegment(bx, bz, cx, cz, dx, dz),
		pointToSegment(cx, cz, ax, az, bx, bz),
		pointToSegment(dx, dz, ax, az, bx, bz),
	);
}
