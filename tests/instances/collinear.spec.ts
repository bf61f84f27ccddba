import { asSets, partitionOf } from "../../conformance/invariants";
import { groupCollinear, Point3 } from "../../src";
import { expectError, expectNear } from "../support/expectations";
import { distanceToLine, triple } from "../support/oracle";
import { attach, forSeeds, times, v, wall } from "../support/scenes";

const point = (X: number, Y: number, Z: number) => ({ X, Y, Z });

/** Tries the line through every two points. On a small lattice, each is either right on it or far off. */
function bruteForce(points: Point3[], minCount: number) {
	const lines = new Map<string, number[]>();
	const triples = points.map(triple);
	for (const a of triples) {
		for (const b of triples.filter((other) => other.join() !== a.join())) {
			const line = triples.mapFiltered((other, i) => (distanceToLine(other, a, b) < 1e-3 ? i + 1 : undefined));
			if (line.size() >= minCount) lines.set(line.join(), line);
		}
	}
	return asSets([...lines].map(([, line]) => line));
}

export = () => {
	it(
		"finds what brute force finds, turned, nudged and shuffled",
		forSeeds(20, (dice) => {
			const layers = dice.pick([0, 2]);
			const lattice = times(30, () => point(dice.integer(0, 4), dice.integer(0, layers), dice.integer(0, 4)));
			const frame = CFrame.Angles(dice.between(0, 7), dice.between(0, 7), 0).add(v(500, 20, -90));
			const nudge = () => dice.between(-0.02, 0.02);
			const points = lattice.map((at) => frame.mul(v(at.X * 8, at.Y * 8, at.Z * 8)));
			const nudged = points.map(({ X, Y, Z }) => point(X + nudge(), Y + nudge(), Z + nudge()));
			const minCount = dice.integer(2, 5);
			const found = groupCollinear(dice.shuffled(nudged), { minCount });
			expect(partitionOf(nudged, found)).to.equal(bruteForce(lattice, minCount));
		}),
	);

	it("orders a line, and measures its tolerance in studs", () => {
		const points = [v(1000, 0, 0), v(0, 0, 0), v(500, 0.2, 0)];
		expect(groupCollinear(points).groups.size()).to.equal(0);
		const [line] = groupCollinear(points, { tolerance: 0.25 }).groups;
		expectNear(line.members[1], points[2]);
		expectNear(line.to, points[0]);
		expect(line.length).to.be.near(1000, 1e-3);
	});

	it("makes no line of coincident points", () => {
		expect(groupCollinear(times(50, (i) => v(i * 0.001, 0, 0))).groups.size()).to.equal(0);
	});

	it("finds one long line once", () => {
		const { groups } = groupCollinear(times(1000, (i) => point(i, 2 * i, 3 * i)));
		expect(groups.size()).to.equal(1);
		expect(groups[0].members.size()).to.equal(1000);
	});

	it("takes attachments whichever way their parts run, and skips NaN", () => {
		const attachments = [attach(wall(0, 0, 90)), attach(wall(50, 0, 30)), attach(wall(9))];
		const { groups, skipped } = groupCollinear([...attachments, attachments[0], attach(wall(0), v(0 / 0, 0, 0))]);
		expect(partitionOf(attachments, { groups })).to.equal("1,2,3");
		expect(skipped.size()).to.equal(1);
	});

	it("refuses too many points and wrong arguments", () => {
		expectError(() => groupCollinear(table.create(3001, Vector3.zero)), "3001 items, expected at most 3000");
		expectError(() => groupCollinear([wall(0)] as never), "groupCollinear: items[1] is Part");
		expectError(() => groupCollinear([], { minCount: 1 }), "options.minCount is 1");
	});
};
