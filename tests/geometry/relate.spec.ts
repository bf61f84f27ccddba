import { Geometry } from "../../src/geometry/geometry";
import { IntersectionMatrix } from "../../src/geometry/intersectionMatrix";
import { Shape } from "../../src/geometry/relate/shape";
import { expectError } from "../support/expectations";
import { forSeeds } from "../support/scenes";
import { matrixBySampling, rollPlacement, rollShape, toShape } from "./lattice";
import { at, box, path, reversed } from "./points";

function expectMatrix(a: Shape, b: Shape, expected: string) {
	const [matrix, swapped] = [tostring(Geometry.relate(a, b)), tostring(Geometry.relate(b, a).transpose())];
	assert(matrix === expected && swapped === expected, `got ${matrix} and ${swapped}, expected ${expected}`);
}

function series<T extends defined>(count: number, make: (index: number) => T) {
	return table.create(count, 0).map((_, index) => make(index));
}

export = () => {
	const room = { polygons: [[box(0, 0, 10, 10)]] };

	it(
		"agrees with sampling on lattice shapes, wherever they are put",
		forSeeds(15, (dice) => {
			const shapes = series(6, () => rollShape(dice));
			shapes.forEach((a, index) => {
				for (const other of $range(index, shapes.size() - 1)) {
					const place = rollPlacement(dice);
					expectMatrix(toShape(a, place), toShape(shapes[other], place), matrixBySampling(a, shapes[other]));
				}
			});
		}),
	);

	it("returns an IntersectionMatrix, and takes Vector3s at any height", () => {
		const wall = { lines: [[new Vector3(2, 7, 2), new Vector3(8, -3, 2)]] };
		expect(new IntersectionMatrix(Geometry.relate(wall, room)).isWithin()).to.equal(true);
	});

	it("is not misled by a crossing point that no double can hold", () => {
		// All three lines pass through (1/3, 1/3).
		const slanted = path(0, 1, 1, -1);
		expectMatrix({ lines: [path(0, 0, 1, 1), slanted] }, { lines: [path(-1, 1, 1, 0)] }, "0F1FF0102");
		expectMatrix({ lines: [slanted] }, { lines: [path(0, 0, 1, 1), slanted] }, "1FFF0F102");
		expectMatrix({ points: [at(1 / 3, 1 / 3)] }, { lines: [slanted] }, "FF0FFF102");
	});

	it("tells a hair inside from a hair outside, far from the origin", () => {
		const [x, z, hair] = [2e6, 6e6, 2 ** -30];
		const triangle = { polygons: [[path(x, z, x + 1e6, z + 1e6, x, z + 1e6, x, z)]] };
		const wall = (reach: number) => ({ lines: [path(x + 7, z, x + 7, z + 7 + reach)] });
		expectMatrix(wall(-hair), triangle, "FF1FF0212");
		expectMatrix(wall(0), triangle, "FF1F00212");
		expectMatrix(wall(hair), triangle, "1010F0212");
	});

	it("takes empty shapes and empty parts", () => {
		for (const empty of [{ points: [] }, { lines: [[]] }, { polygons: [[], [[]]] }]) {
			expectMatrix(empty, empty, "FFFFFFFF2");
			expectMatrix(empty, room, "FFFFFF212");
			expectMatrix(empty, { lines: [path(0, 0, 1, 1)] }, "FFFFFF102");
		}
	});

	it("takes polygons that share an edge for one area", () => {
		const halves = { polygons: [[box(0, 0, 4, 10)], [reversed(box(4, 0, 10, 10))]] };
		expectMatrix(halves, room, "2FFF1FFF2");
		expectMatrix({ lines: [path(1, 1, 9, 2)] }, halves, "1FF0FF212");
	});

	it("takes a flat ring for all boundary", () => {
		expectMatrix({ polygons: [[path(1, 1, 2, 2, 3, 3, 1, 1)]] }, room, "FFF1FF212");
		expectMatrix({ polygons: [[box(1, 1, 1, 1)]] }, room, "FFF0FF212");
	});

	it("relates combs, retraced lines and rows of many parts", () => {
		const zigzag = (shift: number) => series(400, (i) => at(i + (i % 2) * 1e5, (i % 2) * 1e5 + shift));
		const comb = { polygons: [[[...zigzag(0), at(3e5, -9), at(0, -9), at(0, 0)]]] };
		expectMatrix({ lines: [zigzag(0)] }, comb, "F1FF0F212");
		expectMatrix({ lines: [zigzag(-0.25)] }, { lines: [zigzag(0)] }, "0F1FF0102");
		const retraced = (shift: number) => ({ lines: [series(400, (i) => at((i + shift) * (-1) ** i, 0))] });
		expectMatrix(retraced(0), retraced(0.5), "10F0FF102");
		const row = (gap: number) => ({
			polygons: series(80, (i) => [box(gap, 4 * i + gap, 3 - gap, 4 * i + 3 - gap)]),
		});
		expectMatrix(row(1), row(0), "2FF1FF212");
	});

	it(
		"finds every point that lies on a tangled line",
		forSeeds(1, (dice) => {
			const line = series(400, () => at(2 * dice.integer(0, 5000), 2 * dice.integer(0, 5000)));
			const points = series(399, (i) => at((line[i].X + line[i + 1].X) / 2, (line[i].Z + line[i + 1].Z) / 2));
			expectMatrix({ points }, { lines: [line] }, "0FFFFF102");
			const halved = series(799, (i) => (i % 2 === 0 ? line : points)[i.idiv(2)]);
			expectMatrix({ lines: [halved] }, { lines: [line] }, "1FFF0FFF2");
		}),
	);

	it("names the part of a shape that is wrong", () => {
		const relate = (a: unknown, b: unknown) => () => Geometry.relate(a as Shape, b as Shape);
		expectError(relate(undefined, room), "relate: a is nil");
		expectError(relate(room, { polygon: [] }), "b is a table, expected a shape");
		expectError(relate({ points: [], lines: [] }, room), "a has both points and lines");
		expectError(relate(room, { lines: [[at(0, 0)]] }), "b.lines[1] has 1 point,");
		expectError(relate({ lines: [path(0, 0, 0 / 0, 1)] }, room), "a.lines[1][2].X is NaN");
		expectError(relate({ points: [new Vector2(1, 2)] }, room), "a.points[1] is Vector2");
		expectError(relate(room, { polygons: [[path(0, 0, 1, 0, 1, 1, 0, 1)]] }), "b.polygons[1][1] is not closed");
		expectError(relate(room, { polygons: [box(0, 0, 1, 1)] }), "b.polygons[1][1]", "an array of points");
		expectError(
			relate({ polygons: [[box(0, 0, 2, 2)], [box(1, 1, 3, 3)]] }, room),
			"a.polygons has edges that cross",
		);
		expectError(relate(room, { polygons: [[box(0, 0, 1, 1), box(2, 2, 3, 3)]] }), "b.polygons is inside out");
	});
};
