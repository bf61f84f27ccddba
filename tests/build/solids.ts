// Looks at pieces as the solids that Roblox would make of them, knowing nothing of how they were laid out.
import { Dice } from "../../examples/dice";
import { Piece } from "../../src";

export type Spot = [x: number, y: number, z: number];

/** Where a level is put: turned about the origin, then moved. */
export interface Placing {
	turn: number;
	x: number;
	z: number;
}

export const HOME: Placing = { turn: 0, x: 0, z: 0 };

export function anyPlacing(dice: Dice): Placing {
	const far = dice.pick([0, 100, 3000]);
	return { turn: dice.pick([0, dice.between(0, 7), dice.between(0, 7)]), x: dice.between(-far, far), z: far / 3 };
}

export function place({ turn, x: toX, z: toZ }: Placing, [x, y, z]: Spot): Spot {
	return [toX + x * math.cos(turn) - z * math.sin(turn), y, toZ + x * math.sin(turn) + z * math.cos(turn)];
}

export function toVector(placing: Placing, spot: Spot) {
	const [x, y, z] = place(placing, spot);
	return new Vector3(x, y, z);
}

/** How deep a point lies in a piece; negative outside. */
function depthIn({ shape, frame, size }: Piece) {
	const [x, y, z, xx, yx, zx, xy, yy, zy, xz, yz, zz] = frame.GetComponents();
	const [halfX, halfY, halfZ] = [size.X / 2, size.Y / 2, size.Z / 2];
	const slope = math.sqrt(halfY ** 2 + halfZ ** 2);
	assert(math.min(size.X, size.Y, size.Z) >= 0.001 && math.max(size.X, size.Y, size.Z) <= 2048, `size ${size}`);
	assert(
		frame.RightVector.Cross(frame.UpVector).add(frame.LookVector).Magnitude < 1e-5,
		"a skewed or mirrored frame",
	);
	return (px: number, py: number, pz: number) => {
		const [dx, dy, dz] = [px - x, py - y, pz - z];
		const [a, b, c] = [dx * xx + dy * xy + dz * xz, dx * yx + dy * yy + dz * yz, dx * zx + dy * zy + dz * zz];
		const inBox = math.min(halfX - math.abs(a), halfY - math.abs(b), halfZ - math.abs(c));
		return shape === "block" ? inBox : math.min(inBox, (c * halfY - b * halfZ) / slope);
	};
}

/**
 * Checks each spot: it is in no two pieces, it is in one if `wanted` is true, and in none if that is false.
 * `wanted` gives undefined where either will do. Pieces may be off by `margin`.
 */
export function expectSolid(
	label: string,
	pieces: readonly Piece[],
	placing: Placing,
	spots: Spot[],
	wanted: (spot: Spot) => boolean | undefined,
	margin = 0.003,
) {
	const depths = pieces.map(depthIn);
	let inside = 0;
	for (const spot of spots) {
		const [x, y, z] = place(placing, spot);
		let [surely, nearly] = [0, 0];
		for (const depthAt of depths) {
			const depth = depthAt(x, y, z);
			if (depth > margin) surely++;
			if (depth > -margin) nearly++;
		}
		const isWanted = wanted(spot);
		if (isWanted) inside++;
		if (surely > 1 || (isWanted === true && nearly === 0) || (isWanted === false && surely > 0)) {
			error(`${label}: ${spot.join(", ")} is in ${surely} pieces, wanted: ${isWanted}`);
		}
	}
	assert(inside > 0, `${label}: no spot was in the solid`);
}

/** `each` spots around each of `centres`, at distances from a hair to `radius`. */
export function spotsAround(dice: Dice, centres: number[][], each: number, radius: number, [low, high]: number[]) {
	const spots = new Array<Spot>();
	for (const [x, z] of centres) {
		for (const _ of $range(1, each)) {
			const [angle, distance] = [dice.between(0, 2 * math.pi), radius * dice.between(0.1, 1) ** 2];
			spots.push([x + distance * math.cos(angle), dice.between(low, high), z + distance * math.sin(angle)]);
		}
	}
	return spots;
}

export function isInRing(ring: number[][], x: number, z: number) {
	let isInside = false;
	ring.forEach(([ax, az], index) => {
		const [bx, bz] = ring[(index + 1) % ring.size()];
		if (az > z !== bz > z && x < ax + ((z - az) * (bx - ax)) / (bz - az)) isInside = !isInside;
	});
	return isInside;
}

/** A ring of corners that all see (x, z), at angles that are `evenness` from random to regular. */
export function starRing(dice: Dice, count: number, [near, far]: number[], evenness = 0.3, x = 0, z = 0) {
	return table.create(count, 0).map((_, index) => {
		const [angle, radius] = [
			(2 * math.pi * (index + dice.between(0, 1 - evenness))) / count,
			dice.between(near, far),
		];
		return [x + radius * math.cos(angle), z + radius * math.sin(angle)];
	});
}

export function rectangle(x0: number, z0: number, x1: number, z1: number) {
	return [
		[x0, z0],
		[x1, z0],
		[x1, z1],
		[x0, z1],
	];
}

export function volumeOf(pieces: readonly Piece[]) {
	return pieces.reduce((sum, { shape, size }) => sum + (size.X * size.Y * size.Z) / (shape === "wedge" ? 2 : 1), 0);
}

export function countWedges(pieces: readonly Piece[]) {
	return pieces.filter(({ shape }) => shape === "wedge").size();
}
