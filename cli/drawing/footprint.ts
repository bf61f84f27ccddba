// What a part covers, seen from above.
import { readShape } from "../../src/instances/shapes";
import { sectionAt } from "../../src/plan/footprints/section";
import { Spot } from "./view";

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

/** A part's true section at a height. Empty if it does not get there. */
export function sectionOf(part: BasePart, height: number): Spot[] {
	const section = sectionAt(readShape(part), height);
	if (section === undefined) return [];
	const { x, z, dx, dz, halfLength, halfWidth, corners } = section;
	if (corners !== undefined) return [...corners];
	const corner = (along: number, across: number): Spot => ({
		x: x + along * dx - across * dz,
		z: z + along * dz + across * dx,
	});
	return [
		corner(-halfLength, -halfWidth),
		corner(halfLength, -halfWidth),
		corner(halfLength, halfWidth),
		corner(-halfLength, halfWidth),
	];
}

/** A round part is widest through its middle. Any other counts as its box. */
export function shadowOf(part: BasePart): Footprint {
	const footprint = footprintOf(part.CFrame, part.Size);
	const isRound = part.IsA("Part") && (part.Shape.Name === "Ball" || part.Shape.Name === "Cylinder");
	return isRound ? { ...footprint, outline: sectionOf(part, part.CFrame.Y) } : footprint;
}
