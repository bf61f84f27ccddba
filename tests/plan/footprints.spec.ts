// Each member closes what its own footprint closes, no more and no less.
import { floorPlan, FloorPlan, groupAttachments, groupParts, groupSegments, Segment } from "../../src";
import { buildPart } from "../../conformance/roomCases";
import { attach, makePart, segment, times, v } from "../support/scenes";
import {
	areasOf,
	box,
	built,
	expectPlans,
	kindsOf,
	netAreasOf,
	pillar,
	planOf,
	planOfGroups,
	plansOf,
	ring,
	roundPillar,
} from "./layouts";

const countRooms = ({ rooms }: FloorPlan) => `${rooms.size()}`;
const withLooseEnds = (plan: FloorPlan) => `${areasOf(plan)}; ${plan.looseEnds.size()} loose`;
const threeSides = () => [built(20, 0, 20, 20), built(20, 20, 0, 20), built(0, 20, 0, 0)];

function shaped(shape: Enum.PartType, size: Vector3, orientation = Vector3.zero) {
	const part = makePart(size, v(20, 5, 20), orientation);
	part.Shape = shape;
	return part;
}

export = () => {
	describe("the free floor", () => {
		it("is given in tidy numbers for tidy walls", () => {
			const walls = [
				built(0, 0, 8, 0),
				built(12, 0, 20, 0),
				built(20, 0, 20, 12),
				built(20, 12, 0, 12),
				built(0, 12, 0, 0),
			];
			for (const { groups } of [groupSegments(walls), groupParts(walls.map(buildPart))]) {
				const { rooms, doors } = planOfGroups(groups, { maxDoorWidth: 5 });
				expect(`${rooms[0].area} ${rooms[0].netArea} ${doors[0].width}`).to.equal("240 209 4");
				const corners = rooms[0].netOutline.map(({ X, Z }) => `${X},${Z}`);
				expect(corners.sort().join(" ")).to.equal("0.5,0.5 0.5,11.5 19.5,0.5 19.5,11.5");
			}
		});

		it("lacks the true section of whatever stands on it", () => {
			const { Wedge, CornerWedge, Cylinder, Ball, Block } = Enum.PartType;
			// Each is cut 2 studs above its centre.
			const sections: Array<[BasePart, number]> = [
				[shaped(Wedge, v(4, 10, 6)), 4 * 6 * 0.3],
				[shaped(Wedge, v(10, 4, 6), v(0, 0, 90)), (4 * 6) / 2],
				[shaped(CornerWedge, v(6, 10, 8)), 6 * 8 * 0.3 ** 2],
				[shaped(Cylinder, v(10, 6, 6), v(0, 0, 90)), math.pi * 9],
				[shaped(Cylinder, v(10, 5, 5)), 10 * 3],
				[shaped(Ball, v(8, 8, 8)), math.pi * (16 - 4)],
				[shaped(Block, v(6, 14, 2), v(20, 0, 0)), (6 * 2) / math.cos(math.rad(20))],
			];
			for (const [part, area] of sections) {
				for (const { rooms } of plansOf([...box(0, 0, 41, 41), part], { elevation: 7 })) {
					expect(1600 - rooms[0].netArea).to.be.near(area, 0.3);
					expect(rooms[0].netHoles.size()).to.equal(1);
				}
			}
		});
	});

	describe("what closes a room", () => {
		it("is not a column elsewhere in the wall", () => {
			const wall = () => [built(0, 0, 14, 0), pillar(17, 0, 6)];
			const closet = [built(0, 0, 0, 3), built(0, 3, 6, 3), built(6, 3, 6, 0)];
			expectPlans([...wall(), ...closet], netAreasOf, "10");
			expectPlans([...wall(), built(0, 0, 0, 9), built(0, 9, 6, 9), built(6, 9, 6, 2)], countRooms, "0");
		});

		it("is a ring of blocks, however deep they are", () => {
			for (const count of [12, 20, 36]) {
				const width = 20 * math.tan(math.pi / count);
				for (const depth of [1, 3, 6]) {
					const blocks = times(count, (i) => {
						const [angle, radius] = [(2 * math.pi * i) / count, 10 + depth / 2];
						return pillar(
							radius * math.sin(angle),
							radius * math.cos(angle),
							width,
							depth,
							math.deg(angle),
						);
					});
					for (const { rooms } of plansOf(blocks)) {
						expect(rooms.size()).to.equal(1);
						expect(rooms[0].netArea).to.be.near(5 * count * width, 0.1);
					}
				}
			}
		});

		it("is not the crossing of a sharp V's centre lines, and a slight fork opens nothing", () => {
			const vee = [built(20, 9.6, 55, 6), built(20, 10.4, 55, 14), built(15, -10, 15, 30)];
			expectPlans([...vee, built(15, -10, 55, -10), built(55, -10, 55, 6)], countRooms, "0");
			expectPlans(
				[...threeSides(), built(0, 0, 12, 0), built(8, 0.6, 20, 0), built(8, 0, 30, -1.5)],
				countRooms,
				"1",
			);
		});

		it("leaves no room between two kits that stand a little apart", () => {
			for (const gap of [0.05, 0.2, 0.9]) {
				for (const maxDoorWidth of [0, 5])
					expectPlans([...box(0, 0, 20, 20), ...box(21 + gap, 0, 41 + gap, 20)], areasOf, "400 400", {
						maxDoorWidth,
					});
			}
		});

		it("is a low part only below its top, even in a tall group", () => {
			const scene = () => [...threeSides(), built(0, 0, 12, 0), makePart(v(8, 4, 1), v(16, 2, 0))];
			expectPlans(scene(), areasOf, "400", { elevation: 3 });
			expectPlans(scene(), areasOf, "", { elevation: 6 });
		});

		it("is also an opening that the grouping has joined across", () => {
			const walls = [...threeSides(), built(0, 0, 8, 0), built(12, 0, 20, 0)];
			for (const { groups } of [
				groupSegments(walls, { maxGap: 4 }),
				groupParts(walls.map(buildPart), { maxGap: 4 }),
			]) {
				const plan = planOfGroups(groups, { maxDoorWidth: 5 });
				expect(`${netAreasOf(plan)}; ${plan.doors.size()} doors`).to.equal("361; 0 doors");
			}
		});

		it("may be segments without thickness, or groups made by hand", () => {
			const bare = box(0, 0, 20, 12).map(({ from, to }): Segment => ({ from, to }));
			expect(netAreasOf(planOf(bare))).to.equal("240");
			const byHand = box(0, 0, 20, 12).map((wall) => ({ ...wall, members: [] }) as never);
			expect(netAreasOf(planOfGroups(byHand))).to.equal("209");
		});

		it("is where the groups say, if their parts have been moved since", () => {
			const parts = box(0, 0, 20, 12).map(buildPart);
			const { groups } = groupParts(parts);
			parts[0].Position = v(100, 5, 100);
			parts[1].Destroy();
			expect(netAreasOf(planOfGroups(groups))).to.equal("209");
		});

		it("may be the edges of tiles together with lines on their tops, but not with lines a storey up", () => {
			const tile = makePart(v(20, 1, 20), v(10, 0, 10));
			const { groups } = groupAttachments([attach(tile, v(0, 0.5, -10)), attach(tile, v(0, 0.5, 10))], {
				axis: "edge",
			});
			const planWithLines = (y: number, elevation?: number) =>
				planOfGroups(
					[...groups, ...groupSegments([segment(0, 0, 0, 20, y), segment(20, 0, 20, 20, y)]).groups],
					{ elevation },
				);
			expect(areasOf(planWithLines(0.5))).to.equal("400");
			expect(areasOf(planWithLines(0.5, 3))).to.equal("400");
			expect(planWithLines(8, 9).walls.size()).to.equal(2);
		});
	});

	describe("the walls", () => {
		it("are exterior if they have a room on one side and the outside on the other", () => {
			const { walls } = planOf([
				...box(0, 0, 30, 20),
				built(10, 0, 10, 20),
				built(30, 5, 40, 5),
				built(0, 5, 5, 5),
			]);
			const lengths = walls.filter(({ isExterior }) => isExterior).map(({ length }) => length);
			expect(`${lengths.sort().join()} of ${walls.size()}`).to.equal("20, 20, 30, 30 of 7");
		});

		it("have no loose ends at corner columns, square or round, centred or not", () => {
			for (const post of [pillar, roundPillar]) {
				for (const out of [0, 0.5]) {
					const [near, far] = [-out, 20 + out];
					const columns = times(4, (i) => post(i % 2 === 0 ? near : far, i < 2 ? near : far, 3));
					const walls = [
						built(0.5, 0, 19.5, 0),
						built(20, 0.5, 20, 19.5),
						built(0.5, 20, 19.5, 20),
						built(0, 0.5, 0, 19.5),
					];
					expectPlans([...walls, ...columns], withLooseEnds, "400; 0 loose");
				}
			}
		});

		it("have no loose ends at mullions, set into the wall or over it", () => {
			const mullions = () => [
				pillar(10, 0, 1, 2),
				pillar(10, 0.5, 1, 2),
				pillar(10, 1, 1, 3),
				roundPillar(10, 0.5, 2),
			];
			for (const mullion of mullions())
				expectPlans(
					[...threeSides(), built(0, 0, 9.5, 0), mullion, built(10.5, 0, 20, 0)],
					withLooseEnds,
					"400; 0 loose",
				);
			expectPlans(
				[...threeSides(), built(0, 0, 20, 0, 0.2), pillar(10, 0, 0.3, 2)],
				withLooseEnds,
				"400; 0 loose",
			);
		});

		it("meet in a corner at a tip of 6 degrees", () => {
			for (const thickness of [0.2, 2]) {
				const tip = ring(
					[
						[0, 0],
						[100, 0],
						[100, 100 * math.tan(math.rad(6))],
					],
					thickness,
				);
				expectPlans(tip, kindsOf, "corner corner corner");
			}
		});

		it("are refused if 2,000 cross 2,000 others", () => {
			const lines = times(4000, (i) =>
				i < 2000 ? built(4 * i, 0, 4 * i, 8000) : built(0, 4 * i - 8000, 8000, 4 * i - 8000),
			);
			const { groups } = groupSegments(lines);
			expect(() => floorPlan(groups)).to.throw("cross so often");
		});
	});
};
