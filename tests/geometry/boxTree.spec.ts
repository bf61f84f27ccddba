import { createBoxTree, searchBoxTree } from "../../src/geometry/boxTree";
import { segmentToSegment } from "../../src/geometry/distance";
import { forSeeds } from "../support/scenes";

export = () => {
	it(
		"visits every segment within reach, once",
		forSeeds(30, (dice) => {
			const offset = dice.pick([0, 6e6, 2 ** 45]);
			const roll = () => {
				const [x, z, size] = [offset + dice.integer(0, 30), dice.integer(0, 30), dice.pick([0, 2, 20])];
				return [x, z, x + dice.integer(-size, size), z + dice.integer(-size, size)];
			};
			const segments = table.create(dice.integer(0, 80), 0).map(roll);
			const flat = new Array<number>();
			for (const segment of segments) for (const value of segment) flat.push(value);
			const tree = createBoxTree(flat, undefined);
			for (const _ of $range(1, 20)) {
				const [ax, az, bx, bz] = roll();
				const reach = dice.pick([0, 0, 1, 3.5]);
				const visits = table.create(segments.size(), 0);
				searchBoxTree(tree, ax, az, bx, bz, reach, (segment) => {
					visits[segment]++;
				});
				segments.forEach(([cx, cz, dx, dz], index) => {
					if (segmentToSegment(ax, az, bx, bz, cx, cz, dx, dz) <= reach) expect(visits[index]).to.equal(1);
				});
			}
		}),
	);

	it("tells long diagonal segments apart", () => {
		const segments = new Array<number>();
		for (const x of $range(1, 1000)) segments.push(x, 0, x + 1e5, 1e5);
		let visits = 0;
		searchBoxTree(createBoxTree(segments, undefined), 500.5, 0, 500.5 + 1e5, 1e5, 0, () => {
			visits++;
		});
		expect(visits < 20).to.equal(true);
	});
};
