//!native
//!optimize 2
// Makes pieces of the sizes that Roblox allows.
import { GREATEST_SIZE, LEAST_SIZE } from "../limits";
import { Piece } from "../types";
import { Flat, pointBeside } from "./flats";

export type TakePiece = (shape: Piece["shape"], frame: CFrame, size: Vector3) => void;

/** Hands over a solid as one piece, or as several if it is too large. */
export function cutToSize(
	take: TakePiece,
	shape: Piece["shape"],
	frame: CFrame,
	x: number,
	y: number,
	z: number,
): void {
	if (math.max(x, y, z) <= GREATEST_SIZE) {
		take(shape, frame, new Vector3(math.max(x, LEAST_SIZE), math.max(y, LEAST_SIZE), math.max(z, LEAST_SIZE)));
	} else if (shape === "wedge" && math.max(y, z) > GREATEST_SIZE) {
		// A wedge is a block in its right angle, and two wedges of half its size.
		cutToSize(take, "block", frame.mul(new CFrame(0, -y / 4, z / 4)), x, y / 2, z / 2);
		cutToSize(take, "wedge", frame.mul(new CFrame(0, y / 4, z / 4)), x, y / 2, z / 2);
		cutToSize(take, "wedge", frame.mul(new CFrame(0, -y / 4, -z / 4)), x, y / 2, z / 2);
	} else {
		const sizes = [x, y, z];
		const longest = sizes.indexOf(math.max(x, y, z));
		const count = math.ceil(sizes[longest] / GREATEST_SIZE);
		sizes[longest] /= count;
		const offset = [0, 0, 0];
		for (const index of $range(1, count)) {
			offset[longest] = (index - (count + 1) / 2) * sizes[longest];
			const moved = frame.mul(new CFrame(offset[0], offset[1], offset[2]));
			cutToSize(take, shape, moved, sizes[0], sizes[1], sizes[2]);
		}
	}
}

/** Gives a flat its height. A block stands upright, with its X along the flat's axis. */
export function raiseFlat(take: TakePiece, flat: Flat, bottom: number, top: number): void {
	const { shape, dx, dz, length, width } = flat;
	const { x, z } = pointBeside(flat, length / 2, width / 2);
	const y = (bottom + top) / 2;
	if (shape === "block") {
		const frame = new CFrame(x, y, z, dx, 0, -dz, 0, 1, 0, dz, 0, dx);
		return cutToSize(take, shape, frame, math.abs(length), top - bottom, math.abs(width));
	}
	// A wedge lies on its side. From its right angle, one leg runs along +Y and the other along -Z.
	const [ahead, aside] = [math.sign(length), math.sign(width)];
	const frame = new CFrame(x, y, z, 0, aside * dz, -ahead * dx, ahead * aside, 0, 0, 0, -aside * dx, -ahead * dz);
	cutToSize(take, shape, frame, top - bottom, math.abs(width), math.abs(length));
}
