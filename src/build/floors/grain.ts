//!native
//!optimize 2
// A floor's grain is the direction that most of its sides run along or across. Blocks fit it best.
import { Axis, magnitude } from "../../geometry/strip";
import { Pause } from "../../support/pacing";
import { forEachSide, Rings } from "./rings";

/** Sides are counted together if their directions are within about a quarter of a degree. */
const BINS = 360;

interface Side {
	readonly x: number;
	readonly z: number;
	readonly length: number;
	readonly bin: number;
}

export function findGrain({ outline, holes, slack }: Rings, pause: Pause): Axis {
	const [sides, totals] = [new Array<Side>(), new Map<number, number>()];
	for (const ring of [outline, ...holes]) {
		forEachSide(ring, pause, (from, to) => {
			const [x, z] = [to.x - from.x, to.z - from.z];
			const side = {
				x,
				z,
				length: magnitude(x, z),
				bin: math.round((2 * BINS * math.atan2(z, x)) / math.pi) % BINS,
			};
			sides.push(side);
			totals.set(side.bin, (totals.get(side.bin) ?? 0) + side.length);
		});
	}
	const leader = sides.reduce((best, side) => {
		pause?.();
		return (side.bin === best.bin ? side.length > best.length : totals.get(side.bin)! > totals.get(best.bin)!)
			? side
			: best;
	});

	// One short side gives the direction roughly. The sum of all that agree with it gives it well.
	let [sumX, sumZ] = [0, 0];
	for (const side of sides) {
		pause?.();
		let { x, z } = side;
		if (math.abs(x * leader.x + z * leader.z) < math.abs(x * leader.z - z * leader.x)) [x, z] = [-z, x];
		if (math.abs(x * leader.z - z * leader.x) > slack * (leader.length + side.length)) continue;
		const way = math.sign(x * leader.x + z * leader.z);
		[sumX, sumZ] = [sumX + way * x, sumZ + way * z];
	}
	const length = magnitude(sumX, sumZ);
	const [dx, dz] = length > 0 ? [sumX / length, sumZ / length] : [1, 0];
	return { x: outline[0].x, z: outline[0].z, dx, dz };
}
