//!native
//!optimize 2
// The area within an outline and outside its holes. Asking it for a point is far quicker than casting a ray in a plan.
import { Pause } from "../../../support/pacing";
import { Space } from "../../spaces/spaces";

/** Its sides are filed in even bands of Z, each side as the X and Z of its start and of its end. */
export interface Region {
	readonly north: number;
	readonly bandsPerStud: number;
	readonly bands: number[][];
}

/** Each ring lists the X and Z of its corners. */
function createRegion(rings: readonly number[][], pause: Pause): Region {
	let [north, south, corners] = [math.huge, -math.huge, 0];
	for (const ring of rings) {
		pause?.();
		corners += ring.size() / 2;
		for (const index of $range(1, ring.size() - 1, 2)) {
			[north, south] = [math.min(north, ring[index]), math.max(south, ring[index])];
		}
	}
	const count = math.max(1, math.floor(math.sqrt(corners)) - 1);
	const [bands, bandsPerStud] = [table.create(count, 0).map(() => new Array<number>()), count / (south - north + 1)];
	for (const ring of rings) {
		let [fromX, fromZ] = [ring[ring.size() - 2], ring[ring.size() - 1]];
		for (const index of $range(0, ring.size() - 1, 2)) {
			pause?.();
			const [x, z] = [ring[index], ring[index + 1]];
			const [one, other] = [math.floor((fromZ - north) * bandsPerStud), math.floor((z - north) * bandsPerStud)];
			for (const band of $range(math.min(one, other), math.max(one, other))) bands[band].push(fromX, fromZ, x, z);
			[fromX, fromZ] = [x, z];
		}
	}
	return { north, bandsPerStud, bands };
}

export function regionOfOutline(outline: Vector3[], holes: Vector3[][], pause: Pause): Region {
	const rings = [outline, ...holes].map((corners) => {
		const ring = table.create<number>(2 * corners.size());
		for (const { X, Z } of corners) {
			pause?.();
			ring.push(X, Z);
		}
		return ring;
	});
	return createRegion(rings, pause);
}

/** It keeps clear of the walls by half the tolerance, as the space does. */
export function regionOfSpace(space: Space, pause: Pause): Region {
	const rings = space.rings.map(({ edges: own, boundary: { sides, edges } }) => {
		const ring = table.create<number>(2 * own.size());
		for (const edge of own) {
			pause?.();
			const [side, from] = [edges.side[edge], edges.from[edge]];
			ring.push(sides.x[side] + from * sides.dx[side], sides.z[side] + from * sides.dz[side]);
		}
		return ring;
	});
	return createRegion(rings, pause);
}

/** A line from a point within crosses the sides an odd number of times. */
export function isInRegion({ north, bandsPerStud, bands }: Region, x: number, z: number): boolean {
	const sides: number[] | undefined = bands[math.floor((z - north) * bandsPerStud)];
	if (sides === undefined) return false;
	let isWithin = false;
	for (const index of $range(0, sides.size() - 1, 4)) {
		const [fromZ, toZ] = [sides[index + 1], sides[index + 3]];
		if (fromZ > z === toZ > z) continue;
		const fromX = sides[index];
		if (x < fromX + ((z - fromZ) * (sides[index + 2] - fromX)) / (toZ - fromZ)) isWithin = !isWithin;
	}
	return isWithin;
}
