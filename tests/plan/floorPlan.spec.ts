import { Dice } from "../../examples/dice";
import { describePlan } from "../../conformance/planInvariants";
import { buildPart } from "../../conformance/roomCases";
import { floorPlan, FloorPlan, groupParts, groupSegments, Segment } from "../../src";
import { expectError } from "../support/expectations";
import { makePart, segment, times, v } from "../support/scenes";
import { areasOf, box, built, gridPlan, planOf, planOfGroups } from "./layouts";

const ROOM = box(0, 0, 20, 20);

function raised(walls: Segment[], y: number, height?: number): Segment[] {
	return walls.map(({ from, to, thickness }) => ({
		from: v(from.X, y, from.Z),
		to: v(to.X, y, to.Z),
		thickness,
		height,
	}));
}

function reasonsOf({ leftOut }: FloorPlan) {
	return leftOut
		.map(({ reason }) => reason)
		.sort()
		.join(", ");
}

export = () => {
	describe("storeys", () => {
		const upstairs = [...box(5, 5, 35, 25), built(15, 5, 15, 25)];

		it("cuts where there is most wall, and keeps storeys apart that overlap a little", () => {
			const walls = [...ROOM, ...raised(upstairs, 14.5, 10)];
			expect(areasOf(planOf(walls))).to.equal("200 400");
			expect(planOf(walls).elevation).to.be.near(14.5);
			expect(areasOf(planOf(walls, { elevation: 0 }))).to.equal("400");
			expect(planOf(walls, { elevation: 30 }).leftOut.size()).to.equal(9);
		});

		it("takes the upper storey on a seam, and the lower of two that are alike", () => {
			const walls = [...ROOM, ...raised(box(0, 0, 30, 10), 15, 10)];
			expect(areasOf(planOf(walls, { elevation: 10 }))).to.equal("300");
			expect(areasOf(planOf(walls))).to.equal("400");
		});

		it("stands segments without a height on their own level", () => {
			const walls = [...raised(ROOM, 0), ...raised(upstairs, 6)];
			expect(planOf(walls).elevation).to.be.near(6);
			const areas = [-1, 0, 3, 6, 9, 100].map((elevation) => areasOf(planOf(walls, { elevation })));
			expect(areas.join("|")).to.equal("|400|400|200 400|200 400|");
		});

		it("leaves out floors and roofs, but not low thick walls", () => {
			const floor = makePart(v(22, 1, 22), v(10, 0.5, 10));
			const tile = makePart(v(4, 1, 4), v(40, 0.5, 0));
			const roofs = [30, 60].map((pitch) => makePart(v(30, 1, 16), v(10, 2, pitch / 5), v(pitch, 0, 0)));
			const walls = raised(box(0, 0, 20, 20, 4), 1, 2).map(buildPart);
			const plan = planOfGroups(groupParts([floor, tile, ...roofs, ...walls]).groups, { elevation: 0.5 });
			expect(areasOf(plan)).to.equal("400");
			expect(reasonsOf(plan)).to.equal(times(4, () => "floor or roof").join(", "));
		});

		it("cuts a leaning or a climbing wall where it passes the elevation", () => {
			const leaning = makePart(v(20, 10, 1), v(0, 5, 0), v(10, 0, 0));
			const [wall] = planOfGroups(groupParts([leaning]).groups, { elevation: 8 }).walls;
			expect(wall.from.Z).to.be.near(3 * math.tan(math.rad(10)), 1e-3);
			const stairRail = { from: v(0, 0, 0), to: v(40, 20, 0), height: 4 };
			const [rail] = planOf([stairRail], { elevation: 5 }).walls;
			expect(`${math.round(rail.from.X)} to ${math.round(rail.to.X)}`).to.equal("6 to 14");
		});
	});

	describe("calling it", () => {
		it("takes a Grouping, no groups, or a group twice", () => {
			const grouping = groupSegments(ROOM);
			expect(areasOf(floorPlan(grouping))).to.equal("400");
			expect(planOfGroups([...grouping.groups, ...grouping.groups]).walls[0].groups.size()).to.equal(1);
			expect(floorPlan([]).roomAt(v(0, 0, 0))).to.equal(undefined);
		});

		it("answers roomAt with a dot or a colon, for a Vector3 or a table", () => {
			const plan = planOf(ROOM);
			const withColon = plan.roomAt as (plan: unknown, position: unknown) => unknown;
			expect(plan.roomAt({ X: 10, Z: 10 })).to.equal(plan.rooms[0]);
			expect(withColon(plan, v(10, 99, 10))).to.equal(plan.rooms[0]);
			expect(plan.roomAt(v(-3, 5, 10))).to.equal(undefined);
			expect(plan.roomAt(v(0 / 0, 5, 10))).to.equal(undefined);
			expectError(() => [plan.roomAt("hall" as never)], 'roomAt: position is "hall"');
		});

		it("blames the caller for a wrong argument", () => {
			const { groups } = groupSegments(ROOM);
			expectError(() => [floorPlan(undefined as never)], "floorPlan: groups is nil");
			expectError(() => [floorPlan([groups[0], 5] as never)], "groups[2] is 5, expected a WallGroup");
			expectError(() => [floorPlan([[new Instance("Attachment")]] as never)], "groups[1].from is nil");
			expectError(() => [floorPlan(groups, { elevation: 0 / 0 })], "options.elevation is NaN");
			expectError(() => [floorPlan(groups, { maxDoorWidth: -1 })], "options.maxDoorWidth is -1");
			expectError(() => [floorPlan(groups, { doorWidth: 4 } as never)], "doorWidth", "maxDoorWidth");
		});

		it("lists what cannot be a wall, and is not upset by a huge wall or huge options", () => {
			const odd = [{ from: v(5, 0, 5), to: v(5, 10, 5) }, segment(1e20, 0, 2e20, 0), built(-5e8, 8, 5e8, 8)];
			const plan = planOf([...ROOM, ...odd]);
			expect(`${areasOf(plan)}: ${reasonsOf(plan)}`).to.equal("160 240: NaN or infinite number, zero length");
			expect(areasOf(planOf([...ROOM, built(8, 0, 8, 3)], { maxDoorWidth: math.huge }))).to.equal("160 240");
			const ranks = times(300, (i) => built(0, 3 * i, 2048, 3 * i));
			expect(planOf(ranks, { tolerance: 1e300 }).rooms.size()).to.equal(0);
		});

		it("gives the same plan over many frames, twice at once, with rising progress", () => {
			const { edges } = gridPlan(new Dice(1), 4, 0.6);
			const { groups } = groupSegments([
				...edges.map(([x0, z0, x1, z1]) => built(x0, z0, x1, z1)),
				built(15, 12, 15, 21),
			]);
			const [fractions, results] = [new Array<number>(), new Array<string>()];
			const run = (onProgress?: (done: number) => void) =>
				results.push(describePlan(floorPlan(groups, { maxDoorWidth: 4, frameBudget: 1e-9, onProgress })));
			const threads = [task.spawn(run, (done) => fractions.push(done)), task.spawn(run)];
			expect(results.size()).to.equal(0);
			while (threads.some((thread) => coroutine.status(thread) !== "dead")) task.wait();

			const unpaced = describePlan(floorPlan(groups, { maxDoorWidth: 4 }));
			expect(results.join("|")).to.equal(`${unpaced}|${unpaced}`);
			expect(fractions.join()).to.equal([...fractions].sort().join());
			expect(`${fractions[0]} ${fractions[fractions.size() - 1]}`).to.equal("0 1");
		});
	});
};
