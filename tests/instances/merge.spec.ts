import { checkMerge } from "../../conformance/mergeInvariants";
import { groupAttachments, groupParts, groupSegments } from "../../src";
import { applyMerge, planMerge } from "../../src/instances/merge";
import { expectError, expectNear } from "../support/expectations";
import { attach, block, forSeeds, makePart, segment, times, v, wall } from "../support/scenes";
import { levelOf, make, outcome, outcomeIn3d, row } from "./mergeScenes";

type Change = [reason: string, change: (part: Part, level: Model) => unknown];

const CHANGES: Change[] = [
	["different appearance", (part) => (part.Color = new Color3(1, 0, 0))],
	["different appearance", (part) => (part.Material = Enum.Material.Brick)],
	["different appearance", (part) => (part.CastShadow = false)],
	["different surfaces", (part) => (part.FrontSurface = Enum.SurfaceType.Weld)],
	["different physics", (part) => (part.CanCollide = false)],
	["different physics", (part) => (part.CollisionGroup = "Ghosts")],
	["different physics", (part) => (part.CustomPhysicalProperties = new PhysicalProperties(1, 2, 0))],
	["different physics", (part) => (part.AssemblyLinearVelocity = v(5, 0, 0))],
	["different tags", (part) => part.AddTag("Secret")],
	["different attributes", (part) => part.SetAttribute("Health", 5)],
	["different parent", (part, level) => (part.Parent = make("Folder", level))],
	["different cross-section", (part) => (part.Size = v(8, 10, 1.01))],
	["out of line", (part) => (part.Position = part.Position.add(v(0, 0, 0.01)))],
	["out of line", (part) => (part.Orientation = v(0.2, 0, 0))],
	["a gap", (part) => (part.Position = part.Position.add(v(0.01, 0, 0)))],
	["not anchored", (part) => (part.Anchored = false)],
	["not a block Part", (part) => (part.Shape = Enum.PartType.Wedge)],
	["hinge, motor or spin", (part) => (part.TopSurface = Enum.SurfaceType.Hinge)],
	["has other children", (part) => make("Decal", part)],
	["held by a joint", (part, level) => make("Weld", level, { Part1: part })],
	["held by a joint", (part, level) => make("WeldConstraint", make("Folder", level), { Part0: part })],
	["held by a constraint", (part, level) => make("RopeConstraint", level, { Attachment1: attach(part) })],
	["a PrimaryPart", (part, level) => (level.PrimaryPart = part)],
	["referred to", (part, level) => make("ObjectValue", level, { Value: part })],
	["referred to", (part, level) => make("SurfaceGui", level, { Adornee: part })],
	["referred to", (part, level) => make("SelectionBox", level, { Adornee: part })],
];

export = () => {
	describe("planMerge", () => {
		it("replaces touching, overlapping and duplicated parts with one", () => {
			const level = levelOf([wall(0), wall(8), wall(8), wall(12), wall(3, 0, 0, 2)]);
			const { parts } = applyMerge(planMerge(groupParts(level).groups));
			expect(level.GetChildren().size()).to.equal(1);
			expectNear(parts[0].Size, v(20, 10, 1));
			expectNear(parts[0].Position, v(6, 5, 0));
		});

		it("leaves a part alone for each difference and obstacle, and says which", () => {
			for (const [reason, change] of CHANGES) {
				const { parts, level } = row(3);
				change(parts[2], level);
				expect(outcome(level)).to.equal(`1: ${reason}`);
				expect(outcomeIn3d(level)).to.equal(`1: ${reason}`);
			}
		});

		it("sees references from anywhere in the same tree", () => {
			const { parts, level } = row(3);
			level.Parent = make("Folder", new Instance("Folder"));
			make("ObjectValue", level.Parent.Parent!, { Value: parts[0] });
			expect(outcome(level)).to.equal("1: referred to");
		});

		it("is not put off by the editor's own boxes in CoreGui", () => {
			const { parts, level } = row(3);
			level.Parent = game.Workspace;
			// In a playtest, scripts may not put anything there.
			const [, box] = pcall(() =>
				make("SelectionBox", game.GetService("CoreGui" as never), { Adornee: parts[0] }),
			);
			const { partsSaved } = planMerge(groupParts(level));
			level.Destroy();
			if (typeIs(box, "Instance")) box.Destroy();
			expect(partsSaved).to.equal(2);
		});

		it("keeps gaps and steps that a loose grouping passed over", () => {
			const level = levelOf([wall(0), wall(8), wall(18), wall(26), wall(34, 0.3), wall(42, 0.3)]);
			expect(groupParts(level, { maxGap: 4, tolerance: 1 }).groups.size()).to.equal(1);
			expect(outcome(level, { maxGap: 4, tolerance: 1 })).to.equal("3: ");
		});

		it("does not straighten a slow curve", () => {
			const parts = times(60, (index) => wall(8 * index, 0.00002 * index * index));
			expect(outcome(levelOf(parts)).sub(1, 3)).never.to.equal("59:");
		});

		it("merges turned parts only where the turn does not show", () => {
			const turned = (prepare: (part: Part) => unknown) => {
				const parts = [wall(0), wall(8, 0, 180), makePart(v(1, 10, 8), v(16, 5, 0), v(0, 90, 0))];
				parts.forEach((part) => prepare(part));
				return outcome(levelOf(parts));
			};
			expect(turned(() => {})).to.equal("2: ");
			expect(turned((part) => (part.Material = Enum.Material.WoodPlanks))).to.equal("1: different grain");
			expect(turned((part) => (part.FrontSurface = Enum.SurfaceType.Weld))).to.equal("0: different surfaces");
		});

		it("joins translucent parts end to end, but keeps their layers", () => {
			const parts = [wall(0), wall(8), wall(10)];
			for (const part of parts) part.Transparency = 0.5;
			expect(outcome(levelOf(parts))).to.equal("1: translucent overlap");
		});

		it("splits at 2,048 studs, and only if that saves parts", () => {
			const long = (count: number, length: number) =>
				levelOf(times(count, (i) => wall(i * length, 0, 0, length)));
			expect(outcome(long(4, 512))).to.equal("3: ");
			expect(outcome(long(5, 1000))).to.equal("2: ");
			expect(outcome(long(3, 1500))).to.equal("0: too long");
		});

		it("merges a part once when it is in several groups", () => {
			const { parts, level } = row(5);
			for (const index of [0, 1, 2]) attach(parts[index], v(0, 0, 0.5));
			for (const index of [2, 3, 4]) attach(parts[index], v(0, 0, -0.5));
			const plan = planMerge(groupAttachments(level));
			expect(plan.partsSaved).to.equal(4);
			checkMerge(level, plan);
		});

		it("gives a corner block to the longer of two walls", () => {
			const parts = [block(0, 0), block(1, 0), block(2, 0), block(0, 1)];
			for (const index of [0, 3]) attach(parts[index], v(-2, 0, 0));
			for (const index of [0, 1, 2]) attach(parts[index], v(0, 0, -2));
			const level = levelOf(parts);
			const plan = planMerge(groupAttachments(level));
			expect(plan.partsSaved).to.equal(2);
			expect(plan.leftAlone[0].item).to.equal(parts[3]);
			checkMerge(level, plan);
		});

		it("merges a block once when a turned part links the walls along both of its axes", () => {
			const parts = [block(0, 0), block(0, 0), block(1, 0)];
			parts[2].CFrame = parts[2].CFrame.mul(CFrame.Angles(0, math.rad(40), 0));
			const level = levelOf(parts);
			const [group] = groupParts([parts[0]]).groups;
			const directions = [0, 60].map((degrees) => CFrame.Angles(0, math.rad(degrees), 0).RightVector);
			const plan = planMerge(directions.map((direction) => ({ ...group, members: parts, direction })));
			expect(plan.partsSaved).to.equal(1);
			checkMerge(level, plan);
		});

		it(
			"leaves one part for each unbroken stretch of each colour, wherever the wall is",
			forSeeds(40, (dice) => {
				const turn = CFrame.Angles(dice.pick([0, 0.3]), dice.between(0, 7), 0);
				const place = turn.add(v(dice.between(-1, 1), 0, dice.between(-1, 1)).mul(dice.pick([10, 20000])));
				const cells = [new Set<number>(), new Set<number>()];
				const parts = times(25, () => {
					const [start, length, colour] = [dice.integer(0, 60), dice.integer(2, 6), dice.integer(0, 1)];
					const part = wall(0, 0, 0, length);
					const flip = CFrame.Angles(0, dice.pick([0, math.pi]), 0);
					part.CFrame = place.mul(flip.add(v(start + length / 2, 0, 0)));
					part.Color = new Color3(colour, 0, 0);
					attach(part, v(0, 1, 0.5));
					for (const cell of $range(start, start + length - 1)) cells[colour].add(cell);
					return part;
				});
				let stretches = 0;
				for (const filled of cells) for (const cell of filled) if (!filled.has(cell - 1)) stretches++;

				const level = levelOf(parts);
				const plan = planMerge(groupParts(level, { maxGap: dice.pick([0, 10]) }));
				expect(25 - plan.partsSaved).to.equal(stretches);
				expect(plan.merges.size() + plan.leftAlone.size()).to.equal(stretches);
				checkMerge(level, plan);
			}),
		);

		it("gives the same plan on a frame budget, and outlives parts destroyed meanwhile", () => {
			const { parts, level } = row(12);
			const grouping = groupParts(level);
			const seen = new Array<number>();
			const plan = planMerge(grouping, { frameBudget: 1e-9, onProgress: (share) => seen.push(share) });
			expect(plan.merges[0].replacements[0].frame).to.equal(planMerge(grouping).merges[0].replacements[0].frame);
			expect(seen.size() > 10 && seen.every((share, i) => i === 0 || share >= seen[i - 1])).to.equal(true);
			expect(seen[seen.size() - 1]).to.equal(1);

			task.defer(() => parts[11].Destroy());
			const [{ item, reason }] = planMerge(grouping, { frameBudget: 1e-9 }).leftAlone;
			expect(item).to.equal(parts[11]);
			expect(reason).to.equal("no parent");
		});

		it("rejects what is neither parts nor groups of Instances", () => {
			expectError(() => planMerge(5 as never), "planMerge", "source is 5", "an Instance");
			expectError(() => planMerge([wall(0), attach(wall(8))] as never), "source[2] is Attachment", "a BasePart");
			expectError(() => planMerge({ floor: wall(0) } as never), "source has the key");
			expectError(() => planMerge([], { ignoreTags: "Wall" } as never), "options.ignoreTags", "names");
			expectError(
				() => planMerge([], { ignoreAttributes: { GridX: true } } as never),
				"options.ignoreAttributes",
			);
			expectError(() => planMerge([[wall(0)]] as never), "groups[1]", "a WallGroup");
			expectError(() => planMerge(groupSegments([segment(0, 0, 1, 0)]) as never), "groups[1].members[1]");
			expectError(() => planMerge([], { budget: 1 } as never), "options.budget");
		});
	});

	describe("applyMerge", () => {
		it("carries the look, tags, attributes, nested attachments and bones over", () => {
			const { parts, level } = row(2);
			for (const part of parts) {
				part.Archivable = false;
				part.AddTag("Wall");
				part.SetAttribute("Health", 5);
				make("Bone", make("Bone", attach(part, v(1, 2, 0)), { Orientation: v(0, 30, 0) }), {
					Position: v(1, 0, 0),
				});
			}
			parts[1].Orientation = v(0, 180, 0);
			expect(outcome(level)).to.equal("1: ");
			const [merged] = applyMerge(planMerge(groupParts(level))).parts;
			expect(merged.HasTag("Wall") && !merged.Archivable && merged.GetAttribute("Health")).to.equal(5);
		});

		it("refuses a stale plan before it changes anything", () => {
			const others: Change[] = [
				["", (part) => part.Destroy()],
				["", (part) => attach(part)],
				["", (part) => part.ClearAllChildren()],
			];
			for (const [, change] of [...CHANGES, ...others]) {
				const parts = [wall(0), wall(8), wall(0, 20), wall(8, 20)];
				const level = levelOf(parts);
				attach(parts[3]);
				const plan = planMerge(groupParts(parts));
				change(parts[3], level);
				const count = level.GetDescendants().size();
				expectError(() => applyMerge(plan), "applyMerge", "stale");
				expect(level.GetDescendants().size()).to.equal(count);
			}
			expectError(() => applyMerge({} as never), "a plan from planMerge");
		});

		it("applies a plan once, and again after a revert with a dot or a colon", () => {
			const { parts, level } = row(3);
			const plan = planMerge(groupParts(level));
			const first = applyMerge(plan);
			expectError(() => applyMerge(plan), "merged already");
			(first as { revert(): void }).revert();
			const second = applyMerge(plan);
			first.revert();
			expect(level.GetChildren().size()).to.equal(1);
			const late = attach(second.parts[0], v(7, 0, 0));
			second.revert();
			expect(level.GetChildren().size()).to.equal(3);
			expect(late.Parent).to.equal(parts[2]);
			expectNear(late.WorldPosition, v(15, 5, 0));
		});

		it("refuses to revert once an old or a new part is gone", () => {
			const { parts, level } = row(3);
			const merge = applyMerge(planMerge(groupParts(level)));
			parts[2].Destroy();
			expectError(() => merge.revert(), "revert", "destroyed");
			expect(level.GetChildren().size()).to.equal(1);
			merge.parts[0].Parent = undefined;
			expectError(() => merge.revert(), "revert", "removed");
		});
	});
};
