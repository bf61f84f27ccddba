import { Geometry } from "../../src/geometry/geometry";
import { expectError } from "../support/expectations";
import { forSeeds } from "../support/scenes";
import { locate, rollPlacement, rollRing } from "./lattice";
import { at, box, path, reversed } from "./points";

export = () => {
	describe("orientation", () => {
		it("takes left as seen from above", () => {
			const facing = CFrame.Angles(0, 1, 0);
			const sideOf = (q: Vector3) => Geometry.orientationIndex(Vector3.zero, facing.LookVector, q);
			expect(sideOf(facing.RightVector)).to.equal(Geometry.RIGHT);
			expect(sideOf(facing.RightVector.mul(-1))).to.equal(Geometry.LEFT);
			expect(sideOf(facing.LookVector.mul(-2))).to.equal(Geometry.STRAIGHT);
			expect(Geometry.computeOrientation(at(0, 0), at(1, 0), at(0, -1))).to.equal(Geometry.COUNTERCLOCKWISE);
			expect([Geometry.COUNTERCLOCKWISE, Geometry.CLOCKWISE, Geometry.COLLINEAR].join()).to.equal("1, -1, 0");
		});

		it("is right where plain doubles are wrong, at both ends of its range", () => {
			let plainMistakes = 0;
			for (const scale of [1, 2 ** -460, 2 ** 490]) {
				const [b, c] = [at(12 * scale, 12 * scale), at(24 * scale, 24 * scale)];
				for (const i of $range(0, 31)) {
					for (const j of $range(0, 31)) {
						const a = at((0.5 + i * 2 ** -53) * scale, (0.5 + j * 2 ** -53) * scale);
						const expected = math.sign(i - j);
						expect(Geometry.orientationIndex(a, b, c)).to.equal(expected);
						expect(Geometry.orientationIndex(b, c, a)).to.equal(expected);
						expect(Geometry.orientationIndex(b, a, c)).to.equal(-expected);
						if (math.sign((b.Z - a.Z) * (c.X - a.X) - (b.X - a.X) * (c.Z - a.Z)) !== expected)
							plainMistakes++;
					}
				}
			}
			expect(plainMistakes > 1000).to.equal(true);
		});

		it("finds a cross product of 1 between products of 30 digits", () => {
			// Cassini's identity on Fibonacci numbers.
			let [a, b, expected] = [1, 1, -1];
			while (a + b < 2 ** 53) {
				expect(Geometry.orientationIndex(at(0, 0), at(a, b), at(b, a + b))).to.equal(expected);
				expect(Geometry.perpDot(at(a, b), at(b, a + b))).to.equal(expected);
				[a, b, expected] = [b, a + b, -expected];
			}
		});

		it("gives pointSide a tolerance in studs, whatever the line's length", () => {
			for (const length of [0.001, 1e6]) {
				const sideOf = (z: number) => Geometry.pointSide(at(0, 0), at(length, 0), at(5, z), 0.1);
				expect([-0.11, -0.09, 0.09, 0.11].map(sideOf).join()).to.equal("1, 0, 0, -1");
			}
			expect(Geometry.pointSide(at(0, 0), at(1, 0), at(5, 0.0009))).to.equal(0);
			expect(Geometry.pointSide(at(0, 0), at(1, 0), at(5, 1e-30), 0)).to.equal(-1);
		});
	});

	describe("lines and rings", () => {
		it(
			"locates points as the winding number does",
			forSeeds(15, (dice) => {
				const [ring, place] = [rollRing(dice), rollPlacement(dice)];
				const placed = dice.chance(0.5) ? ring.map(place) : reversed(ring.map(place));
				for (const x of $range(0, 4, 0.5)) {
					for (const z of $range(0, 4, 0.5)) {
						const expected = locate({ dimension: 2, parts: [[ring]] }, x, z);
						expect(Geometry.locatePointInRing(place([x, z]), placed)).to.equal(expected);
						expect(Geometry.isPointInRing(place([x, z]), placed)).to.equal(expected !== 2);
						expect(Geometry.isOnLine(place([x, z]), placed)).to.equal(expected === 1);
					}
				}
			}),
		);

		it("does not close a polyline", () => {
			expect(Geometry.isOnLine(at(1, 1), path(0, 0, 2, 0, 2, 2))).to.equal(false);
		});

		it("gives the winding of repeated, thin and flat rings", () => {
			const repeated = path(0, 0, 0, 0, 4, 0, 4, -3, 4, -3, 0, 0, 0, 0);
			const thin = path(0.5 + 2 ** -53, 0.5, 12, 12, 24, 24, 0.5 + 2 ** -53, 0.5);
			for (const ring of [repeated, thin]) {
				expect(Geometry.isCCW(ring)).to.equal(true);
				expect(Geometry.isCCW(reversed(ring))).to.equal(false);
			}
			expect(Geometry.isCCW(path(0, 0, 1, 1, 2, 2, 0, 0))).to.equal(false);
		});

		it("gives the signed area anywhere", () => {
			expect(Geometry.signedArea(box(0, 0, 4, 3))).to.equal(12);
			expect(Geometry.signedArea(reversed(box(2e12, 6e12, 2e12 + 0.25, 6e12 + 0.5)))).to.equal(-0.125);
			expect(tostring(Geometry.signedArea(path(0.1, 0.2, 0.7, 1.4, 1e6, 2e6, 0.1, 0.2)))).to.equal("0");
			expect(Geometry.signedArea([])).to.equal(0);
		});
	});

	describe("distances", () => {
		it("measures in plan view", () => {
			expect(Geometry.distancePointLine(at(7, 4, 99), at(0, 0), at(4, 0))).to.equal(5);
			expect(Geometry.distancePointLine(at(3, 4), at(0, 0), at(0, 0))).to.equal(5);
			expect(Geometry.distancePointLine(at(7, 4), path(0, 0, 4, 0, 4, 9))).to.equal(3);
			expect(Geometry.distancePointLinePerpendicular(at(7, 4), at(0, 0), at(4, 0))).to.equal(4);
			expect(Geometry.distanceLineLine(at(0, 0), at(4, 4), at(0, 3), at(3, 0))).to.equal(0);
			expect(Geometry.length([at(0, 0), at(3, 4, 50), at(3, 6)])).to.equal(7);
			expect(Geometry.length([])).to.equal(0);
			expect(Geometry.perpDot(new Vector3(1, 5, 2), new Vector3(3, 7, 4))).to.equal(2);
		});

		it(
			"agrees with sampling along both segments",
			forSeeds(60, (dice) => {
				const [a, b, c, d] = table
					.create(4, 0)
					.map(() => at(2e6 + dice.integer(0, 5), 6e6 + dice.integer(0, 5)));
				let nearest = math.huge;
				for (const s of $range(0, 1, 1 / 64)) {
					for (const t of $range(0, 1, 1 / 64)) {
						const dx = a.X + s * (b.X - a.X) - c.X - t * (d.X - c.X);
						const dz = a.Z + s * (b.Z - a.Z) - c.Z - t * (d.Z - c.Z);
						nearest = math.min(nearest, math.sqrt(dx * dx + dz * dz));
					}
				}
				const excess = nearest - Geometry.distanceLineLine(a, b, c, d);
				expect(excess > -1e-9 && excess < 0.12).to.equal(true);
			}),
		);
	});

	it("names the argument that is wrong", () => {
		const [o, p] = [at(0, 0), at(1, 0)];
		expectError(() => Geometry.orientationIndex(o, p, at(0 / 0, 0)), "orientationIndex: q.X is NaN");
		expectError(() => Geometry.computeOrientation(new Vector2() as never, p, o), "p1 is Vector2");
		expectError(() => Geometry.perpDot(o, { X: 1, Y: 2 } as never), "v.Z is nil");
		expectError(() => Geometry.length([o, at(0, math.huge)]), "line[2].Z is inf");
		expectError(() => Geometry.pointSide(o, at(0, 0, 5), p), "p1 to p2 has zero length");
		expectError(() => Geometry.pointSide(o, p, p, -1), "tolerance is -1");
		expectError(() => Geometry.distancePointLinePerpendicular(p, o, o), "a to b has zero length");
		expectError(() => Geometry.distancePointLine(p, []), "line has 0 points");
		expectError(() => Geometry.distancePointLine(p, o as never), "b is nil");
		expectError(() => Geometry.isCCW([o, p, o]), "ring has 3 points, expected at least 4");
		expectError(() => Geometry.signedArea([o, p, at(1, 1)]), "ring is not closed");
		expectError(() => Geometry.isPointInRing(o, [o, p, at(1, 1)]), "isPointInRing: ring is not closed");
	});
};
