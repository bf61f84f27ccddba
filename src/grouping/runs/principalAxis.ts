//!native
//!optimize 2
import { Field } from "../spans/spans";
import { Work } from "../work";

const read = buffer.readf64;

export type Triple = LuaTuple<[number, number, number]>;

/** The axis along which the spans' anchors (`Field.X`) or directions (`Field.DX`) spread most. */
export function principalAxis(
	{ data, order, pause }: Work,
	first: number,
	last: number,
	field: Field.X | Field.DX,
): Triple {
	const isCentered = field === Field.X ? 1 : 0;
	const origin = order[first] + field;
	const [originX, originY, originZ] = [
		isCentered * read(data, origin + Field.X),
		isCentered * read(data, origin + Field.Y),
		isCentered * read(data, origin + Field.Z),
	];
	let [sumX, sumY, sumZ, xx, xy, xz, yy, yz, zz] = [0, 0, 0, 0, 0, 0, 0, 0, 0];
	for (const position of $range(first, last)) {
		pause?.();
		const at = order[position] + field;
		const x = read(data, at + Field.X) - originX;
		const y = read(data, at + Field.Y) - originY;
		const z = read(data, at + Field.Z) - originZ;
		sumX += x;
		sumY += y;
		sumZ += z;
		xx += x * x;
		xy += x * y;
		xz += x * z;
		yy += y * y;
		yz += y * z;
		zz += z * z;
	}
	const share = isCentered / (last - first + 1);
	[xx, xy, xz] = [xx - share * sumX * sumX, xy - share * sumX * sumY, xz - share * sumX * sumZ];
	[yy, yz, zz] = [yy - share * sumY * sumY, yz - share * sumY * sumZ, zz - share * sumZ * sumZ];
	if (xx + yy + zz <= 0) return $tuple(1, 0, 0);

	// Squaring the scatter matrix again and again leaves only its main axis, in every column.
	for (const _ of $range(1, 10)) {
		const scale = 1 / (xx + yy + zz) ** 2;
		[xx, xy, xz, yy, yz, zz] = [
			(xx * xx + xy * xy + xz * xz) * scale,
			(xx * xy + xy * yy + xz * yz) * scale,
			(xx * xz + xy * yz + xz * zz) * scale,
			(xy * xy + yy * yy + yz * yz) * scale,
			(xy * xz + yy * yz + yz * zz) * scale,
			(xz * xz + yz * yz + zz * zz) * scale,
		];
	}
	if (xx >= yy && xx >= zz) return unit(xx, xy, xz);
	if (zz >= yy) return unit(xz, yz, zz);
	return unit(xy, yy, yz);
}

export function unit(x: number, y: number, z: number): Triple {
	const size = math.sqrt(x * x + y * y + z * z);
	if (size === 0) return $tuple(1, 0, 0);
	return $tuple(x / size, y / size, z / size);
}
