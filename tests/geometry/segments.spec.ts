import { Geometry } from "../../src/geometry/geometry";
import { PlanPoint } from "../../src/geometry/input";
import { expectError } from "../support/expectations";
import { forSeeds } from "../support/scenes";
import { at } from "./points";

const FLAGS = ["parallel", "collinear", "overlapping", "touching", "aInsideB", "bInsideA", "equal"] as const;

/** The flags that are set, after checking that swapping and reversing the segments leaves them alone. */
function verdict(a1: PlanPoint, a2: PlanPoint, b1: PlanPoint, b2: PlanPoint, tolerance?: number) {
	const verdicts = new Set<string>();
	for (const [p, q, r, s] of [
		[a1, a2, b1, b2],
		[a2, a1, b1, b2],
		[a1, a2, b2, b1],
		[a2, a1, b2, b1],
	]) {
		const swapped = Geometry.segmentOverlap(r, s, p, q, tolerance);
		const swappedBack = { ...swapped, aInsideB: swapped.bInsideA, bInsideA: swapped.aInsideB };
		for (const overlap of [Geometry.segmentOverlap(p, q, r, s, tolerance), swappedBack]) {
			verdicts.add(FLAGS.filter((flag) => overlap[flag]).join(" "));
		}
	}
	assert(verdicts.size() === 1, `the order matters: ${[...verdicts].join(" / ")}`);
	return [...verdicts][0];
}

export = () => {
	describe("segmentOverlap", () => {
		it("gives each verdict along both axes and diagonals, near the origin and far from it", () => {
			for (const shift of [0, 2e6]) {
				for (const [dx, dz] of [
					[1, 0],
					[0, 1],
					[0.6, 0.8],
					[-(0.5 ** 0.5), 0.5 ** 0.5],
				]) {
					const on = (along: number, off = 0) =>
						at(shift + along * dx - off * dz, 3 * shift + along * dz + off * dx);
					const against = (b1: PlanPoint, b2: PlanPoint) => verdict(on(0), on(1e6), b1, b2);
					const inside = "parallel collinear overlapping bInsideA";
					expect(against(on(0), on(4))).to.equal(inside);
					expect(against(on(5e5), on(5e5 + 0.01))).to.equal(inside);
					expect(against(on(-5), on(1e6))).to.equal("parallel collinear overlapping aInsideB");
					expect(against(on(0), on(1e6))).to.equal("parallel collinear overlapping aInsideB bInsideA equal");
					expect(against(on(-0.005), on(0.005))).to.equal("parallel collinear overlapping");
					expect(against(on(1e6), on(1e6 + 0.01))).to.equal("parallel collinear touching");
					expect(against(on(-4), on(-0.01))).to.equal("parallel collinear");
					expect(against(on(7, 0.01), on(7.01, 0.01))).to.equal("parallel");
					expect(against(on(7), on(7, 0.01))).to.equal("");
				}
			}
		});

		it(
			"keeps its verdict when the segments are swapped or reversed, even on the edge of the tolerance",
			forSeeds(300, (dice) => {
				const [a1, a2, b1, b2] = [0, 1, 0, 1].map((half) =>
					at(0.1 * (2 * dice.integer(0, 3) + half), 0.1 * dice.integer(0, 1)),
				);
				const flags = verdict(a1, a2, b1, b2, dice.pick([0, 0.1, 0.2])).split(" ");
				if (flags.includes("overlapping")) expect(flags.includes("touching")).to.equal(false);
			}),
		);

		it("gives B's ends and the shared piece along A", () => {
			const { b1, b2, shared: piece } = Geometry.segmentOverlap(at(10, 0, 0), at(2, 0, 4), at(-20, 0), at(8, 0));
			expect([b1.parameter, b1.distance, b2.parameter, b2.distance].join()).to.equal("3.75, 30, 0.25, 2");
			expect(`${b1.onA} ${b2.onA}`).to.equal("false true");
			expect([piece!.from.X, piece!.from.Y, piece!.to.X, piece!.to.Y, piece!.length].join()).to.equal(
				"8, 1, 2, 4, 6",
			);
			expect(Geometry.segmentOverlap(at(0, 0), at(4, 0), at(4, 0), at(9, 0)).shared!.length).to.equal(0);
			const tee = Geometry.segmentOverlap(at(0, 0), at(4, 0), at(1, 0), at(1, 9));
			expect(`${tee.b1.onA} ${tee.b2.onA} ${tee.shared}`).to.equal("true false nil");
		});
	});

	describe("segmentIntersection", () => {
		it(
			"finds a crossing that is known by construction",
			forSeeds(200, (dice) => {
				const [x, z] = [2e6 + dice.integer(0, 99), 6e6 + dice.integer(0, 99)];
				const [a, b] = [dice.integer(-3, 1), dice.integer(-3, 1)];
				const [ux, uz, vx, vz] = [
					dice.integer(1, 1e6),
					dice.integer(-1e6, 0),
					dice.integer(0, 9) / 1024,
					1 / 128,
				];
				const [a1, a2] = [a, a + 2].map((along) => at(x + along * ux, z + along * uz));
				const [b1, b2] = [b, b + 2].map((along) => at(x + along * vx, z + along * vz));
				const hit = Geometry.segmentIntersection(a1, a2, b1, b2)!;
				expect(math.abs(hit.point.X - x) + math.abs(hit.point.Z - z)).to.be.near(0, 1e-8);
				expect(hit.parameterA).to.be.near(-a / 2, 1e-12);
				expect(hit.parameterB).to.be.near(-b / 2, 1e-12);
				expect(hit.onA).to.equal(a >= -2 && a <= 0);
				expect(hit.onB).to.equal(b >= -2 && b <= 0);
			}),
		);

		it("gives nothing for parallel lines", () => {
			expect(Geometry.segmentIntersection(at(0, 0), at(3, 1), at(0, 1), at(6, 3))).to.equal(undefined);
			expect(Geometry.segmentIntersection(at(0, 0), at(3, 1), at(0, 0), at(6, 2))).to.equal(undefined);
		});

		it("takes the height that the caller chooses", () => {
			const heights = (["a", "b", "mean", "min", "max"] as const).map(
				(rule) =>
					Geometry.segmentIntersection(at(0, 0, 0), at(4, 0, 8), at(1, -1, 9), at(1, 1, 11), rule)!.point.Y,
			);
			expect(heights.join()).to.equal("2, 10, 6, 2, 10");
		});
	});

	it("names the argument that is wrong", () => {
		const [o, p] = [at(0, 0), at(1, 0)];
		expectError(() => Geometry.segmentOverlap(o, p, p, p), "segmentOverlap: the segment from b1 to b2");
		expectError(() => Geometry.segmentOverlap(o, p, o, p, 0 / 0), "tolerance is NaN");
		expectError(() => Geometry.segmentIntersection(o, at(1, 1, 0 / 0), o, p), "a2.Y is NaN");
		expectError(() => Geometry.segmentIntersection(o, p, o, p, "top" as never), 'height is "top"');
	});
};
