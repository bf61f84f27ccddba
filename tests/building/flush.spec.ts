// Blocks on a lattice are flush by construction, and must be so again after rounding.
import { across, along, reachAlong } from "../../src/geometry/strip";
import { Body, createBody } from "../../src/plan/building/bodies/bodies";
import { alignFaces } from "../../src/plan/building/bodies/flush";
import { forSeeds } from "../support/scenes";
import { Kit } from "./kit";

/** Where a body's six faces lie, in the axes of `base`. */
function facesOf(body: Body, base: Body) {
	const [at, side] = [along(base, body.x, body.z), across(base, body.x, body.z)];
	const [reach, spread] = [reachAlong(body, base.dx, base.dz), reachAlong(body, base.dz, -base.dx)];
	return [
		[at - reach, at + reach],
		[side - spread, side + spread],
		[body.bottom, body.top],
	];
}

export = () => {
	it(
		"puts flush faces back in one plane far from the origin, and moves none by more than rounding",
		forSeeds(8, (dice) => {
			const kit = new Kit();
			for (const _ of $range(1, 20)) {
				const [x, y, z] = [1, 2, 3].map(() => 0.3 * dice.integer(0, 6));
				const [width, height, depth] = [1, 2, 3].map(() => 0.3 * dice.integer(1, 6));
				kit.box([x, x + width, y, y + height, z, z + depth]);
			}
			const placing = CFrame.Angles(0, dice.between(0, 2 * math.pi), 0).add(new Vector3(1900, 170, -1700));
			const read = () =>
				kit.parts.map((part) =>
					createBody(part, placing.mul(part.CFrame), part.Size.X, part.Size.Y, part.Size.Z),
				);
			const [given, aligned] = [read(), read()];
			alignFaces([...aligned], undefined);

			const faces = aligned.map((body) => facesOf(body, aligned[0]));
			faces.forEach((own, index) => {
				const before = facesOf(given[index], aligned[0]);
				for (const axis of $range(0, 2)) {
					own[axis].forEach((face, side) => {
						expect(face).to.be.near(before[axis][side], 0.001);
						const flush = faces.mapFiltered((other) => other[axis].find((at) => math.abs(at - face) < 0.1));
						for (const at of flush) expect(at).to.be.near(face, 1e-9);
					});
				}
			});
		}),
	);
};
