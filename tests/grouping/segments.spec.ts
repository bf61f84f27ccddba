import { groupSegments, Segment } from "../../src";
import { expectError, expectNear } from "../support/expectations";
import { segment, segmentGroups, times, v } from "../support/scenes";

export = () => {
	it("describes the wall", () => {
		const pieces = [
			{ from: v(20, 5, 0), to: v(14, 5, 0), thickness: 2, height: 8 },
			{ from: v(0, 5, 0), to: v(8, 5, 0), thickness: 1, height: 10 },
			{ from: v(8, 5, 0), to: v(16, 5, 0) },
		];
		const [group] = groupSegments(pieces).groups;
		expect(group.members.map((member) => pieces.indexOf(member)).join()).to.equal("1, 2, 0");
		expect(group.overlapping.map((member) => pieces.indexOf(member)).join()).to.equal("2, 0");
		expectNear(group.from, v(0, 5, 0));
		expectNear(group.to, v(20, 5, 0));
		expectNear(v(group.length, group.height, group.thickness), v(20, 10, 2));
		expectNear(group.frame.mul(v(10, 5, 1)), v(20, 10, 1));
	});

	it("gives a vertical wall a frame", () => {
		const [{ frame }] = groupSegments([{ from: v(0, 0, 0), to: v(0, 8, 0) }]).groups;
		expectNear(frame.XVector, Vector3.yAxis);
		expect(frame.YVector.Magnitude).to.be.near(1, 1e-5);
	});

	it("gives no groups for no items, and counts an item listed twice once", () => {
		const piece = segment(0, 0, 8, 0);
		expect(groupSegments([]).groups.size()).to.equal(0);
		expect(segmentGroups([piece], {}, [piece, piece])).to.equal("1");
	});

	it("skips what it cannot use and groups the rest", () => {
		const bad = [
			segment(0 / 0, 0, 8, 0),
			segment(0, 0, math.huge, 0),
			segment(-1e300, 0, 1e300, 0),
			segment(4, 0, 4, 0),
			{ ...segment(0, 0, 8, 0), thickness: -1 },
		];
		const { groups, skipped, groupOf } = groupSegments([...bad, segment(0, 0, 8, 0), segment(8, 0, 9, 0)]);
		expect(skipped.map(({ reason }) => reason.sub(1, 4)).join()).to.equal("NaN , NaN , NaN , zero, nega");
		expect(groups[0].members.size()).to.equal(2);
		expect(groupOf(bad[0])).to.equal(undefined);
	});

	it("keeps the precision of doubles far out, and widens the tolerance for Vector3s", () => {
		const far = times(6, (i) => {
			const [x, z] = [2e6 + (i % 3) * 6.4, 6e6 + (i % 3) * 4.8 + i.idiv(3) * 0.3];
			return segment(x, z, x + 6.4, z + 4.8);
		});
		expect(segmentGroups(far)).to.equal("1,2,3 4,5,6");
		const rounded = far.map(({ from, to }) => ({ from: v(from.X, 0, from.Z), to: v(to.X, 0, to.Z) }));
		expect(segmentGroups(rounded)).to.equal("1,2,3,4,5,6");
	});

	it("does not let one far item widen the tolerance of the others", () => {
		const near = [0, 0.3].map((z) => ({ from: v(0, 0, z), to: v(8, 0, z) }));
		expect(segmentGroups([...near, { from: v(1e9, 0, 0), to: v(2e9, 0, 0) }])).to.equal("1 2 3");
	});

	it("copes with huge lengths, tolerances and gaps", () => {
		const row = times(4, (i) => segment(i * 1e6, 0, i * 1e6 + 8, 0));
		expect(segmentGroups([...row, segment(0, 0, 1e9, 0)])).to.equal("1,2,3,4,5");
		expect(segmentGroups([...row, segment(0, 5, 8, 5)], { maxGap: math.huge })).to.equal("1,2,3,4 5");
		expect(segmentGroups([...row, segment(0, 5, 8, 5)], { tolerance: 1e300 })).to.equal("1,2,3,4,5");
	});

	it("joins exact geometry with no tolerance at all", () => {
		const row = times(4, (i) => segment(i * 0.1, i * 0.7, (i + 1) * 0.1, (i + 1) * 0.7));
		expect(segmentGroups(row, { tolerance: 0, angleTolerance: 0 })).to.equal("1,2,3,4");
	});

	it("groups the list as it was given, if the caller's functions change it", () => {
		for (const option of ["filter", "splitBy"]) {
			const segments = times(3, (index) => segment(index * 8, 0, index * 8 + 8, 0));
			const clearList = () => {
				segments.clear();
				return true;
			};
			const { groups } = groupSegments(segments, { [option]: clearList });
			expect(groups[0].members.size()).to.equal(3);
		}
	});

	it("answers groupOf with a dot or a colon", () => {
		const piece = segment(0, 0, 8, 0);
		const grouping = groupSegments([piece]);
		expect((grouping.groupOf as Callback)(grouping, piece)).to.equal(grouping.groups[0]);
	});

	it("blames the caller for a wrong argument", () => {
		const good = segment(0, 0, 8, 0);
		const call = (segments: unknown, options?: unknown) => () =>
			groupSegments(segments as Segment[], options as never);
		expectError(call(undefined), "groupSegments: segments is nil, expected an array");
		expectError(call(good), "segments has the key");
		expectError(call([good, 5]), "segments[2] is 5");
		const listWith = (...keys: defined[]) => call(new Map(keys.map((key) => [key, good])));
		expectError(listWith(1, 2, "spare"), 'segments has the key "spare"');
		expectError(listWith(0, 3, 2, 1), "segments has the key 0");
		expectError(listWith(1, 2, 3, 40), "segments has a nil in it");
		expectError(listWith(1, 2, 4), "segments", "nil");
		expect(listWith(5, 4, 3, 2, 1)().groups.size()).to.equal(1);
		expectError(call([good, { from: good.from }]), "segments[2].to is nil");
		expectError(call([...times(99, () => good), { from: good.from, to: "b" }]), 'segments[100].to is "b"');
		expectError(call([{ from: { X: 1, Z: 1 }, to: good.to }]), "segments[1].from.Y is nil");
		expectError(call([{ from: new Vector2(), to: good.to }]), "segments[1].from is Vector2");
		expectError(call([{ ...good, height: "4" }]), 'segments[1].height is "4"');
		expectError(call([good], 0.5), "options is 0.5");
		expectError(call([good], { tolerence: 1 }), "options.tolerence", "tolerance");
		expectError(call([good], { tolerance: -1 }), "options.tolerance is -1");
		expectError(call([good], { maxGap: 0 / 0 }), "options.maxGap is NaN");
		expectError(call([good], { axis: "x" }), 'options.axis is "x"', '"longest"');
		expectError(call(table.create(2_000_001, good)), "2000001 items, expected at most 2000000");
	});
};
