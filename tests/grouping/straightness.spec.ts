import { Dice } from "../../examples/dice";
import { asSets } from "../../conformance/invariants";
import { groupSegments, Segment } from "../../src";
import { polyline, segment, segmentGroups, times } from "../support/scenes";

/** Walks in steps of `length`, turning by each of `turns` (degrees) first. */
function walk(length: number, turns: number[]) {
	let [x, z, heading] = [0, 0, 0.3];
	const points = turns.map((turn) => {
		heading += math.rad(turn);
		[x, z] = [x + length * math.cos(heading), z + length * math.sin(heading)];
		return [x, z];
	});
	return polyline([[0, 0], ...points]);
}

function expectCutInto(segments: Segment[], fewest: number, most: number) {
	const groups = segmentGroups(segments);
	for (const seed of [1, 2, 3]) {
		assert(segmentGroups(segments, {}, new Dice(seed).shuffled(segments)) === groups, "the input order matters");
	}
	const count = groups.split(" ").size();
	assert(count >= fewest && count <= most, `${count} groups, expected ${fewest} to ${most}`);
}

export = () => {
	it("cuts a round tower into arcs without shredding it", () => {
		// With a radius of 57 studs, no chord longer than 14 stays within 0.2 studs of the wall.
		expectCutInto(walk(1, table.create(360, 1)), 25, 70);
	});

	it("cuts a disc into sectors", () => {
		const spoke = (i: number) => [20 * math.cos(math.rad(i)), 20 * math.sin(math.rad(i))];
		const disc = times(180, spoke).map(([x, z]) => segment(-x, -z, x, z));
		expectCutInto(disc, 8, 20);
	});

	it("cuts a stack of walls that creeps sideways", () => {
		const stack = times(100, (i) => segment(0, i * 0.05, 8, i * 0.05));
		expectCutInto(stack, 12, 30);
	});

	it("cuts a slight bend at the bend", () => {
		for (const corner of [10, 37, 50]) {
			const bent = walk(
				8,
				times(80, (i) => (i === corner ? 1 : 0)),
			);
			const sides = [times(corner, (i) => i + 1), times(80 - corner, (i) => corner + i + 1)];
			expect(segmentGroups(bent)).to.equal(asSets(sides));
		}
	});

	it("keeps the straight sides of a race track whole", () => {
		const half = [...table.create(100, 0), ...table.create(90, 2)];
		const track = walk(2, [...half, ...half]);
		const { groupOf } = groupSegments(track);
		expect(groupOf(track[3])).to.equal(groupOf(track[96]));
		expect(groupOf(track[193])).to.equal(groupOf(track[286]));
		expectCutInto(track, 20, 90);
	});

	it("leaves a long wall whole although each piece is nudged", () => {
		const dice = new Dice(1);
		const pieces = times(3000, (i) => {
			const z = dice.between(-0.045, 0.045);
			return segment(i * 8, z, i * 8 + 8, z);
		});
		expectCutInto(pieces, 1, 1);
	});

	it("keeps copies together when it cuts", () => {
		const ring = walk(1, table.create(360, 1));
		const copies = ring.map(({ from, to }) => ({ from: to, to: from }));
		const { groupOf } = groupSegments([...ring, ...copies]);
		ring.forEach((piece, index) => expect(groupOf(piece)).to.equal(groupOf(copies[index])));
	});
};
