import { describePlan } from "../../conformance/planInvariants";
import { buildPart } from "../../conformance/roomCases";
import { groupAttachments, groupParts, groupSegments } from "../../src";
import { expectNear } from "../support/expectations";
import { attach, block, forSeeds, makePart, moveSegments, times, v } from "../support/scenes";
import { areasOf, box, built, kindsOf, planOf, planOfGroups, ring } from "./layouts";

const ROOM = box(0, 0, 20, 20);
const OPEN_TO_THE_NORTH = [built(0, 0, 0, 20), built(0, 20, 20, 20), built(20, 20, 20, 0)];

export = () => {
	describe("junctions", () => {
		it("names each by its arms, where the centre lines cross", () => {
			const plan = planOf([...ROOM, built(8, 0.5, 8, 19.5), built(0.5, 10, 7.5, 10), built(8.5, 10, 19.5, 10)]);
			expect(kindsOf(plan)).to.equal("T T T T corner corner corner corner cross");
			const cross = plan.junctions.find(({ kind }) => kind === "cross")!;
			expectNear(cross.position, v(8, 5, 10));
			expect(cross.walls.size()).to.equal(3);
			expect(kindsOf(planOf([built(0, 0, 10, 0), built(0, 0, -5, 8), built(0, 0, -5, -8)]))).to.equal("other");
		});

		it("joins four walls that touch only at their corners, and leaves no room between them", () => {
			const arms = [
				built(10, 0, 10, 9.5),
				built(10, 10.5, 10, 20),
				built(0, 10, 9.5, 10),
				built(10.5, 10, 20, 10),
			];
			const plan = planOf([...ROOM, ...arms]);
			expect(areasOf(plan)).to.equal("100 100 100 100");
			expect(kindsOf(plan)).to.equal("T T T T corner corner corner corner cross");
		});

		it("meets a thick wall at its face, and a sharp corner where the walls first touch", () => {
			expect(areasOf(planOf([...box(0, 0, 30, 30, 8), built(10, 4, 10, 26, 0.2)]))).to.equal("300 600");
			const wedge = planOf([built(0, 0, 54, 0), built(0, 10, 54, 1), built(0, 0, 0, 10)]);
			expect(`${areasOf(wedge)}: ${kindsOf(wedge)}`).to.equal("300: corner corner corner");
		});

		it("counts groups on one line as one wall, whatever their heights and thicknesses", () => {
			const low = { from: v(8, 3, 0), to: v(20, 3, 0), thickness: 3, height: 6 };
			const plan = planOf([...OPEN_TO_THE_NORTH, built(0, 0, 12, 0), low]);
			expect(`${areasOf(plan)}: ${kindsOf(plan)}`).to.equal("400: corner corner corner corner");
			expect(
				plan.walls
					.map(({ groups }) => groups.size())
					.sort()
					.join(),
			).to.equal("1, 1, 1, 2");
		});

		it("takes a wall's centre line from its parts, with attachments on both faces", () => {
			const attachments = new Array<Attachment>();
			for (const part of ROOM.map(buildPart))
				for (const z of [-0.5, 0.5]) attachments.push(attach(part, v(0, 0, z)));
			const plan = planOfGroups(groupAttachments(attachments).groups);
			expect(`${areasOf(plan)}, ${plan.walls.size()} walls`).to.equal("400, 4 walls");
		});

		it("runs walls through square corner posts", () => {
			const posts = ROOM.map(({ from }) => makePart(v(3, 10, 3), v(from.X, 5, from.Z)));
			const walls = [
				built(1.5, 0, 18.5, 0),
				built(1.5, 20, 18.5, 20),
				built(0, 1.5, 0, 18.5),
				built(20, 1.5, 20, 18.5),
			];
			const plan = planOfGroups(groupParts([...posts, ...walls.map(buildPart)]).groups);
			expect(`${areasOf(plan)}: ${kindsOf(plan)}`).to.equal("400: corner corner corner corner");
		});
	});

	describe("rooms", () => {
		it("gives a long corridor each room along it for a neighbour, once", () => {
			const dividers = times(49, (i) => built(10 * (i + 1), 0, 10 * (i + 1), 10));
			const stubs = times(50, (i) => built(10 * i + 5, 10, 10 * i + 5, 7));
			const plan = planOf([...box(0, 0, 500, 20), built(0, 10, 500, 10), ...dividers, ...stubs]);
			expect(plan.roomAt(v(250, 5, 15))!.neighbours.size()).to.equal(50);
		});

		it("knows the room on either side of each stretch, with left as seen from above", () => {
			const plan = planOf([...ROOM, built(8, 0, 8, 20), built(12, 5, 16, 5)]);
			expect(plan.stretches.size()).to.equal(8);
			for (const { from, to, left, right } of plan.stretches) {
				const toLeft = Vector3.yAxis.Cross(to.sub(from).Unit);
				expect(plan.roomAt(from.Lerp(to, 0.5).add(toLeft))).to.equal(left);
				expect(plan.roomAt(from.Lerp(to, 0.5).sub(toLeft))).to.equal(right);
			}
			expect(plan.rooms.map((room) => `${room.walls.size()} ${room.neighbours.size()}`).join()).to.equal(
				"4 1, 4 1",
			);
		});

		it("keeps stubs, doubled stubs and trim out of an outline", () => {
			const extras = [built(5, 0, 5, 6), built(12, 0, 12, 6), built(13, 0, 13, 6), built(3, 19.4, 9, 19.4, 0.2)];
			const plan = planOf([...ROOM, ...extras]);
			expect(`${areasOf(plan)}, ${plan.rooms[0].outline.size()} corners`).to.equal("400, 4 corners");
		});

		it("nests holes, and keeps one that touches the outline at a point", () => {
			const nested = planOf([
				...box(0, 0, 60, 60),
				...box(10, 10, 50, 50),
				...box(20, 20, 30, 30),
				...box(35, 35, 45, 45),
			]);
			expect(areasOf(nested)).to.equal("100 100 1400 2000");
			expect(nested.roomAt(v(32, 0, 32))!.holes.size()).to.equal(2);
			const touching = planOf([
				...ROOM,
				...ring([
					[10, 0],
					[15, 5],
					[10, 10],
					[5, 5],
				]),
			]);
			expect(describePlan(touching).match("^[^;]*")[0]).to.equal("rooms 4 4+4");
		});

		it("finds no room between walls that stand back to back, and sees through them", () => {
			const plan = planOf([...ROOM, ...box(21, 0, 41, 20)]);
			expect(areasOf(plan)).to.equal("400 400");
			expect(plan.rooms[0].neighbours[0]).to.equal(plan.rooms[1]);
			expect(
				areasOf(planOf([...ROOM, ...box(21.5, 4, 41.5, 16), built(20, 4, 22, 4), built(20, 16, 22, 16)])),
			).to.equal("18 240 400");
		});

		it("closes a room across a wall that steps sideways", () => {
			expect(areasOf(planOf([...OPEN_TO_THE_NORTH, built(0, 0, 10, 0), built(10, 0.8, 20, 0.8)]))).to.equal(
				"392",
			);
		});
	});

	describe("doors", () => {
		it("reports the clear width and the two rooms", () => {
			const plan = planOf([...ROOM, built(8, 0, 8, 7), built(8, 11, 8, 20)], { maxDoorWidth: 4 });
			const [door] = plan.doors;
			expect(describePlan(plan).match("%d doors.*")[0]).to.equal("1 doors, 0 loose, 0 near");
			expectNear(door.position, v(8, 5, 9));
			expect(door.width).to.be.near(4);
			expect(
				door.rooms
					.map((room) => math.round(room.area))
					.sort()
					.join(),
			).to.equal("160, 240");
			expect(areasOf(planOf([...ROOM, built(8, 0, 8, 7), built(8, 11, 8, 20)], { maxDoorWidth: 3.9 }))).to.equal(
				"400",
			);
		});

		it("closes a gap at a corner, also where the other wall stops at this one's face", () => {
			for (const start of [-0.5, 0, 0.5]) {
				const walls = [built(0, 0, 0, 20), built(0, 20, 20, 20), built(20, 20, 20, start), built(0, 0, 16, 0)];
				const plan = planOf(walls, { maxDoorWidth: 4 });
				expect(`${areasOf(plan)}; ${plan.doors.size()} ${plan.looseEnds.size()}`).to.equal("400; 1 0");
				expect(plan.doors[0].width).to.be.near(3.5, 1e-3);
				expect(plan.doors[0].rooms.size()).to.equal(1);
			}
		});

		it("finds the mouth of a corridor, but no door across it or in its bend", () => {
			const north = [built(0, 0, 8, 0), built(12, 0, 20, 0)];
			const corridor = [
				built(8, 0, 8, -14),
				built(8, -14, 30, -14),
				built(30, -14, 30, -10),
				built(30, -10, 12, -10),
				built(12, -10, 12, 0),
			];
			const plan = planOf([...OPEN_TO_THE_NORTH, ...north, ...corridor], { maxDoorWidth: 5 });
			expect(`${areasOf(plan)}; ${plan.doors.size()}`).to.equal("128 400; 1");
		});

		it(
			"finds the four mouths of a crossing of corridors, however it is turned",
			forSeeds(20, (dice) => {
				const corners = [
					...box(0, 0, 10, 10),
					...box(14, 0, 24, 10),
					...box(0, 14, 10, 24),
					...box(14, 14, 24, 24),
				];
				const plan = planOf(moveSegments(dice, [...box(0, 0, 24, 24), ...corners]), { maxDoorWidth: 5 });
				expect(`${areasOf(plan)}; ${plan.doors.size()}`).to.equal("16 40 40 40 40 100 100 100 100; 4");
			}),
		);

		it("reports one door through two walls that stand back to back", () => {
			const split = (x: number) => [built(x, 0, x, 8), built(x, 12, x, 20)];
			const plan = planOf([...box(0, 0, 41, 20), ...split(20), ...split(21)], { maxDoorWidth: 5 });
			expect(`${areasOf(plan)}; ${plan.doors.map(({ rooms }) => rooms.size()).join()}`).to.equal("400 400; 2");
		});

		it("lets a door end on another where walls stop short of a T or a cross", () => {
			const west = [built(0, 10, 8, 10), built(12, 10, 20, 10)];
			expect(areasOf(planOf([...ROOM, ...west, built(10, 0, 10, 9.5)], { maxDoorWidth: 5 }))).to.equal(
				"100 100 200",
			);
			const plan = planOf([...ROOM, ...west, built(10, 0, 10, 7.6), built(10, 12.4, 10, 20)], {
				maxDoorWidth: 5,
			});
			expect(`${areasOf(plan)}; ${plan.doors.size()}`).to.equal("100 100 100 100; 3");
		});

		it("finds a door between two single blocks", () => {
			const cells = times(45, (i) => [i % 9, i.idiv(9)]);
			const filled = cells.filter(([x, z]) => x % 8 === 0 || z % 4 === 0 || (x === 4 && z !== 2));
			const plan = planOfGroups(groupParts(filled.map(([x, z]) => block(x, z))).groups, { maxDoorWidth: 4 });
			expect(`${areasOf(plan)}; ${plan.doors.map(({ width }) => math.round(width)).join()}`).to.equal(
				"256 256; 4",
			);
		});

		it("sees a doorway only below its lintel", () => {
			const lintel = { from: v(8, 8.5, 0), to: v(12, 8.5, 0), thickness: 1, height: 3 };
			const { groups } = groupSegments([...OPEN_TO_THE_NORTH, built(0, 0, 8, 0), built(12, 0, 20, 0), lintel]);
			const [high, low] = [
				planOfGroups(groups, { maxDoorWidth: 5 }),
				planOfGroups(groups, { maxDoorWidth: 5, elevation: 2 }),
			];
			expect(`${areasOf(high)} ${high.doors.size()}; ${areasOf(low)} ${low.doors.size()}`).to.equal(
				"400 0; 400 1",
			);
		});
	});

	describe("open rooms", () => {
		it("gives the loose ends, and each near miss once with its position and size", () => {
			const plan = planOf([...OPEN_TO_THE_NORTH, built(0, 0, 10, 0), built(10.4, 0, 20, 0)]);
			expect(describePlan(plan).match("%d loose.*")[0]).to.equal("2 loose, 1 near");
			expectNear(plan.nearMisses[0].position, v(10.2, 5, 0));
			expect(plan.nearMisses[0].size).to.be.near(0.4, 1e-4);

			const short = planOf([...ROOM, built(10, 0, 10, 18.5)]);
			expectNear(short.looseEnds[0].position, v(10, 5, 18.5));
			expectNear(short.nearMisses[0].position, v(10, 5, 19));
			expect(areasOf(planOf([...ROOM, built(10, 0, 10, 18.5)], { tolerance: 1 }))).to.equal("200 200");
		});
	});
};
