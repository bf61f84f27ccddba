import { generateDungeon } from "../../examples/dungeon";
import { explain, findGroup, getAttachmentGroups, groupAttachments, Grouping, groupParts } from "../../src";
import { expectError, expectNear } from "../support/expectations";
import { oracleGroups, Rod, triple } from "../support/oracle";
import { attach, attachmentGroups, block, forSeeds, makePart, partGroups, times, v, wall } from "../support/scenes";

/** For upright parts that are long on X. */
function rodOf(attachment: Attachment): Rod {
	const { CFrame: frame, Size: size } = attachment.Parent as BasePart;
	const tip = (sign: number) =>
		triple(frame.mul(v((sign * size.X) / 2, attachment.Position.Y, attachment.Position.Z)));
	return { anchor: triple(attachment.WorldPosition), ends: [tip(-1), tip(1)] };
}

export = () => {
	describe("direction", () => {
		it("sets aside the most vertical axis, whichever it is", () => {
			const lying = makePart(v(30, 1, 8), v(8, 5, 0), v(0, 90, 90));
			const onEnd = makePart(v(8, 1, 30), v(16, 5, 0), v(90, 0, 0));
			expect(partGroups([wall(0), lying, onEnd])).to.equal("1,2,3");
		});

		it("sets aside local Y on a tie", () => {
			const [group] = groupParts([makePart(v(8, 20, 1), Vector3.zero, v(0, 0, 45))]).groups;
			expect(group.length).to.be.near(8, 1e-3);
		});

		it("follows the axis option", () => {
			const around = [v(0, 0, 0), v(2, 0, 0), v(0, 6, 0), v(0, 0, 4)].map((at) => makePart(v(2, 6, 4), at));
			expect(partGroups(around)).to.equal("1,4 2 3");
			expect(partGroups(around, { axis: "X" })).to.equal("1,2 3 4");
			expect(partGroups(around, { axis: "Y" })).to.equal("1,3 2 4");
			expect(partGroups(around, { axis: "Z" })).to.equal("1,4 2 3");
			expect(partGroups(around, { axis: "longest" })).to.equal("1,3 2 4");
		});

		it("runs along the edge of a floor tile", () => {
			const tiles = (depth: number) =>
				[0, 6].map((x) => attach(makePart(v(6, 1, depth), v(x, 0, 0)), v(0, 0, depth / 2)));
			expect(attachmentGroups(tiles(6))).to.equal("1,2");
			expect(attachmentGroups(tiles(12))).to.equal("1 2");
			expect(attachmentGroups(tiles(12), { axis: "edge" })).to.equal("1,2");
			const [group] = groupAttachments(tiles(6)).groups;
			expectNear(group.frame.Position, v(3, 0, 3));
			expect(group.thickness).to.be.near(0, 1e-3);
		});
	});

	describe("square blocks", () => {
		it("gives a crossing to the longer run and breaks the other there", () => {
			const cross = [...times(5, (i) => block(2, i - 2, 90 * i)), block(0, 0), block(1, 0), block(3, 0)];
			expect(partGroups(cross)).to.equal("1,2,3,4,5 6,7 8");
		});

		it("continues a wall with a block, and keeps a turned copy with its block", () => {
			expect(partGroups([wall(0, 6, 90), block(0, 0)])).to.equal("1,2");
			expect(partGroups([block(0, 0), block(0, 0, 90)])).to.equal("1,2");
		});

		it("keeps the thickness of tall blocks that have an attachment on a face", () => {
			const [group] = groupAttachments(times(3, (i) => attach(block(i, 0), v(0, 0, 2)))).groups;
			expectNear(v(group.length, group.height, group.thickness), v(12, 10, 4));
			expectNear(group.frame.Position, v(4, 5, 0));
			expect(groupAttachments([attach(block(0, 0), v(0, 5, 2))]).groups[0].thickness).to.equal(0);
		});

		it("makes rows of a solid square", () => {
			expect(partGroups(times(9, (i) => block(i % 3, i.idiv(3))))).to.equal("1,2,3 4,5,6 7,8,9");
		});

		it(
			"does not depend on order or on a rigid motion",
			forSeeds(15, (dice) => {
				const blocks = times(64, (i) => block(i % 8, i.idiv(8))).filter(() => dice.chance(0.6));
				const before = partGroups(blocks);
				const motion = CFrame.Angles(0, dice.between(0, 7), 0).add(v(dice.between(-900, 900), 40, 300));
				for (const part of blocks) part.CFrame = motion.mul(part.CFrame);
				expect(partGroups(blocks, {}, dice.shuffled(blocks))).to.equal(before);
			}),
		);
	});

	it(
		"agrees with the oracle on attachments anywhere on their parts, or beyond them",
		forSeeds(25, (dice) => {
			const attachments = times(40, () => {
				const part = wall(dice.integer(0, 80), dice.integer(0, 2), dice.pick([0, 180]), dice.integer(2, 14));
				return attach(part, v(dice.pick([0, 1, -1, 30]), 0, dice.pick([0, 0.5, -0.5])));
			});
			expect(attachmentGroups(attachments)).to.equal(oracleGroups(attachments.map(rodOf)));

			const listed = (walls: Attachment[][]) =>
				walls.map((members) => members.map((member) => attachments.indexOf(member)).join()).join(" ");
			const whole = groupAttachments(attachments).groups.map(({ members }) => members);
			expect(listed(getAttachmentGroups(attachments))).to.equal(listed(whole));
		}),
	);

	it(
		"gives the same result when parts or attachments are listed again",
		forSeeds(40, (dice) => {
			const makeItem = dice.pick([
				() => block(dice.integer(0, 5), dice.integer(0, 5)),
				() => wall(dice.integer(0, 12) * 4, dice.integer(0, 3) * 4),
			]);
			const parts = times(20, makeItem).filter(
				(part, index, all) => all.findIndex((other) => other.CFrame === part.CFrame) === index,
			);
			function check<T extends Instance>(items: T[], group: (items: T[]) => Grouping<T>) {
				const repeated = new Array<T>();
				for (const item of items) {
					repeated.push(item);
					while (dice.chance(0.4)) repeated.push(dice.pick(repeated));
				}
				const numbered = (list: readonly T[]) => list.map((member) => items.indexOf(member)).join();
				const listed = ({ groups, skipped }: Grouping<T>) =>
					`${skipped.size()}: ${groups.map(({ members, overlapping }) => `${numbered(members)} (${numbered(overlapping)})`).join(" ")}`;
				expect(listed(group(repeated))).to.equal(listed(group(items)));
			}
			check(parts, groupParts);
			check([...parts.map((part) => attach(part)), new Instance("Attachment")], groupAttachments);
		}),
	);

	it("agrees with the oracle on the example dungeon", () => {
		const attachments = generateDungeon(3)
			.GetDescendants()
			.filter((item): item is Attachment => item.IsA("Attachment"));
		expect(attachmentGroups(attachments)).to.equal(oracleGroups(attachments.map(rodOf)));
	});

	it("takes bones, nested attachments, meshes, unions and trusses", () => {
		const attachments = (["MeshPart", "UnionOperation", "WedgePart", "TrussPart"] as const).map((className, i) => {
			const part = new Instance(className);
			part.Size = v(2, 2, 8);
			part.Position = v(0, 5, i * 8);
			return attach(part);
		});
		const nested = attach(attach(wall(0, 32, 90), v(0, 3, 1)), v(0, -3, -1));
		const bone = new Instance("Bone", new Instance("Bone", wall(0, 40, 90)));
		expect(attachmentGroups([...attachments, nested, bone])).to.equal("1,2,3,4,5,6");
	});

	it("skips what it cannot use", () => {
		const onTerrain = attach(game.Workspace.Terrain);
		const items = [new Instance("Attachment"), onTerrain, attach(wall(0), v(0 / 0, 0, 0)), attach(wall(0))];
		const { groups, skipped } = groupAttachments(items);
		onTerrain.Destroy();
		expect(skipped.map(({ reason }) => reason).join()).to.equal(
			"no part above it, terrain, NaN or infinite number",
		);
		expect(groups.size()).to.equal(1);
		expect(groupParts([game.Workspace.Terrain]).skipped[0].reason).to.equal("terrain");
	});

	it("searches an Instance, filters, and finds one attachment's wall", () => {
		const folder = new Instance("Folder");
		const attachments = [16, 0, 8, 40].map((x) => attach(wall(x)));
		for (const attachment of attachments) attachment.Parent!.Parent = folder;
		expect(groupParts(folder).groups.size()).to.equal(2);
		expect(groupParts(attachments[0].Parent!).groups.size()).to.equal(1);
		expect(getAttachmentGroups(attachments)[0][2]).to.equal(attachments[0]);
		expect(getAttachmentGroups(folder, { filter: (item) => item !== attachments[2] }).size()).to.equal(3);
		expect(findGroup(attachments[2], folder)!.length).to.be.near(24, 1e-3);
		expect(findGroup(attach(wall(24)), folder)).to.equal(undefined);
	});

	it("splits by any key that can be compared", () => {
		const row = times(4, (i) => wall(i * 8));
		const keys: [() => unknown, () => unknown][] = [
			[() => undefined, () => false],
			[() => 0 / 0, () => "nan"],
			[() => v(0, 1, 2), () => v(0, -1, 2)],
			[() => new Color3(1, 0, 0), () => new Color3(0, 1, 0)],
			[() => Enum.Material.Brick, () => Enum.Material.Wood],
			[() => row[0], () => row[1]],
		];
		for (const [west, east] of keys) {
			expect(partGroups(row, { splitBy: (part) => (part.Position.X < 12 ? west() : east()) })).to.equal(
				"1,2 3,4",
			);
		}
	});

	it("gives the box of the parts, wherever on them the attachments are", () => {
		const parts = [wall(0), wall(8), wall(14)];
		const attachments = [...parts.map((part) => attach(part, v(1, -5, 0.5))), attach(parts[0], v(-2, -5, 0.5))];
		const [group] = groupAttachments(attachments).groups;
		expectNear(group.from, v(-4, 0, 0.5));
		expectNear(group.frame.Position, v(7, 5, 0));
		expectNear(v(group.length, group.height, group.thickness), v(22, 10, 1));
		expect(group.overlapping.map((member) => attachments.indexOf(member)).join()).to.equal("1, 2");
	});

	it("lists the parts that overlap, or none", () => {
		const parts: BasePart[] = [wall(0), wall(8), wall(12), wall(0, 20), wall(8, 20)];
		const [overlapped, endToEnd] = groupParts(parts).groups;
		expect(overlapped.overlapping.map((part) => parts.indexOf(part)).join()).to.equal("1, 2");
		expect(overlapped.length).to.be.near(20, 1e-3);
		expect(endToEnd.overlapping.size()).to.equal(0);
	});

	it("explains which rule keeps two items apart, and by how much", () => {
		const first = wall(0);
		expect(explain(first, wall(8, 0.2)).message).to.equal("0.2 studs off the line, tolerance 0.1");
		expect(explain(first, makePart(v(8, 12, 1), v(8, 6, 0))).message).to.equal(
			"1 stud off the line, tolerance 0.1; they are 1 apart in height",
		);
		expect(explain(first, wall(8, 0, 30)).message).to.equal("30 degrees apart, angleTolerance 6");
		expect(explain(first, wall(12)).message).to.equal("a gap of 4 studs, maxGap 0 plus tolerance 0.1");
		expect(explain(first, wall(8), { splitBy: (part) => part }).rule).to.equal("splitBy");
		expect(explain(first, wall(8), { filter: (part) => part === first }).rule).to.equal("filter");
		expect(explain(attach(first), new Instance("Attachment")).rule).to.equal("skipped");
		expect(explain(block(0, 0), block(0, 2)).gap).to.be.near(4, 1e-3);
		expect(explain(first, wall(6)).joined).to.equal(true);
		expect(explain(first, first).joined).to.equal(true);
	});

	it("blames the caller for a wrong argument", () => {
		const part = wall(0);
		expectError(() => getAttachmentGroups([part] as never), 'getAttachmentGroups: attachments[1] is Part "Part"');
		expectError(() => groupAttachments("Workspace" as never), 'groupAttachments: source is "Workspace"');
		expectError(() => groupParts([attach(part)] as never), "groupParts: source[1]", "expected a BasePart");
		expectError(() => findGroup(part as never, part), "findGroup: attachment is Part");
		expectError(() => findGroup(attach(part), part, { angleTolerance: 91 }), "findGroup: options.angleTolerance");
		expectError(() => groupParts({ groupParts } as never, part as never), "with a dot, not a colon");
		expectError(() => explain(part, undefined as never), "explain: b is nil");
		expectError(() => explain({} as never, {} as never), "explain: a.from is nil");
	});
};
