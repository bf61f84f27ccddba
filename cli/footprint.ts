// What a part covers, seen from above.

export interface Spot {
	x: number;
	z: number;
}

export function spotOf({ X, Z }: Vector3): Spot {
	return { x: X, z: Z };
}

export interface Footprint {
	outline: Spot[];
	top: number;
	bottom: number;
}

/** A box's shadow is traced by its three edge vectors in order of heading, and then by their opposites. */
export function footprintOf(frame: CFrame, size: Vector3): Footprint {
	const edges = [frame.XVector.mul(size.X), frame.YVector.mul(size.Y), frame.ZVector.mul(size.Z)];
	const halfHeight = edges.reduce((total, edge) => total + math.abs(edge.Y), 0) / 2;
	const steps = edges
		.map(({ X, Z }) => (Z < 0 || (Z === 0 && X < 0) ? { x: -X, z: -Z } : { x: X, z: math.abs(Z) }))
		.filter(({ x, z }) => math.abs(x) + math.abs(z) > 1e-3)
		.sort((a, b) => math.atan2(a.z, a.x) < math.atan2(b.z, b.x));

	let { X: x, Z: z } = frame.Position;
	for (const step of steps) [x, z] = [x - step.x / 2, z - step.z / 2];
	const outline = new Array<Spot>();
	for (const sign of [1, -1]) {
		for (const step of steps) {
			outline.push({ x, z });
			[x, z] = [x + sign * step.x, z + sign * step.z];
		}
	}
	return { outline, top: frame.Position.Y + halfHeight, bottom: frame.Position.Y - halfHeight };
}
