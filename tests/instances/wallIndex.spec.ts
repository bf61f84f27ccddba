import { Dice } from "../../examples/dice";
import { partitionOf } from "../../conformance/invariants";
import { groupAttachments, groupParts, WallGroup, WallIndex, WallIndexOptions } from "../../src";
import { expectError, expectNear } from "../support/expectations";
import { attach, forSeeds, makePart, times, v, wall } from "../support/scenes";

/** Each puts a part somewhere in a small world, so that edits keep meeting each other. */
const PLACERS: Record<string, (dice: Dice, part: Part) => void> = {
	walls: (dice, part) => {
		part.Size = v(dice.pick([3, 8, 8, 60]), 10, 1);
		part.Position = v(dice.integer(0, 8) * 4, 5, dice.integer(0, 3) * 4 + dice.pick([0, 0, 0.08]));
		part.Orientation = v(0, dice.pick([0, 0, 2, 90, 180]), 0);
	},
	"square blocks": (dice, part) => {
		part.Size = v(dice.pick([4, 4, 4, 12]), 10, 4);
		part.Position = v(dice.integer(0, 5) * 4, 5, dice.integer(0, 5) * 4);
		part.Orientation = v(0, dice.pick([0, 90]), 0);
	},
	"drifting chains": (dice, part) => {
		part.Size = v(dice.pick([2, 3]), 10, dice.pick([1, 2]));
		part.CFrame = CFrame.Angles(0, math.rad(dice.integer(0, 30) * 2), 0).mul(new CFrame(0, 5, 40));
	},
};

function checkHistory(dice: Dice, place: (dice: Dice, part: Part) => void) {
	const parts = times(45, () => wall(0));
	const usesAttachments = dice.chance(0.3);
	const items: (Part | Attachment)[] = usesAttachments
		? parts.map((p) => attach(p, v(dice.pick([0, 9]), 0, 0)))
		: parts;
	const options = dice.pick<WallIndexOptions<Instance>>([
		{},
		{},
		{ maxGap: dice.pick([5, math.huge]) },
		{ splitBy: (item) => items.indexOf(item as Part) % 2, filter: (item) => item !== items[0] },
	]);
	for (const part of parts) place(dice, part);

	const index = new WallIndex(options);
	const present = new Set<Part | Attachment>();
	const announced = new Set<WallGroup<Instance>>();
	let wrongNotices = 0;
	index.onChanged((removed, added) => {
		for (const group of removed) if (!announced.delete(group)) wrongNotices++;
		for (const group of added) announced.add(group);
	});

	for (const step of $range(1, 50)) {
		for (const _ of $range(1, step === 1 ? 40 : dice.pick([1, 1, 4]))) {
			const chosen = dice.integer(0, items.size() - 1);
			const edit = dice.pick(["add", "add", "add", "remove", "move"]);
			if (edit === "add") index.add(items[chosen]);
			if (edit === "add") present.add(items[chosen]);
			if (edit === "remove") index.remove(items[chosen]);
			if (edit === "remove") present.delete(items[chosen]);
			if (edit === "move") place(dice, parts[chosen]);
			if (edit === "move") index.update(parts[chosen]);
		}
		const groups = index.getGroups();
		const fresh = (usesAttachments ? groupAttachments : groupParts)([...present] as never, options);
		const freshGroups = fresh.groups as WallGroup<Part | Attachment>[];
		assert(partitionOf(items, { groups }) === partitionOf(items, { groups: freshGroups }), `step ${step} differs`);
		for (const { members, from, to } of freshGroups) {
			expectNear(index.groupOf(members[0])!.from, from);
			expectNear(index.groupOf(members[0])!.to, to);
		}
		const isAnnounced = announced.size() === groups.size() && groups.every((group) => announced.has(group));
		assert(isAnnounced && wrongNotices === 0, `the notices are wrong after step ${step}`);
	}
	index.Destroy();
}

export = () => {
	for (const [name, place] of pairs(PLACERS)) {
		it(
			`matches a fresh grouping after every edit, with ${name}`,
			forSeeds(8, (dice) => checkHistory(dice, place)),
		);
	}

	it("keeps the identity of groups that an edit leaves as they were", () => {
		const [near, far] = [wall(0), wall(0, 50)];
		const index = new WallIndex();
		index.add([near, far]);
		const [nearGroup, farGroup] = [index.groupOf(near), index.groupOf(far)];
		index.add([near, wall(0, 0, 90)]);
		index.update(near);
		index.remove(wall(8));
		expect(index.groupOf(near)).to.equal(nearGroup);
		index.add(wall(8));
		expect(index.groupOf(near)).never.to.equal(nearGroup);
		expect(index.groupOf(far)).to.equal(farGroup);
	});

	it("sends one notice for a chunk added piece by piece", () => {
		const index = new WallIndex();
		const log = new Array<string>();
		index.onChanged((removed, added) => log.push(`-${removed.size()} +${added.size()}`));
		for (const part of times(30, (i) => wall(i * 8))) index.add(part);
		task.wait();
		expect(log.join()).to.equal("-0 +1");
	});

	it("finds neighbours among many copies, when searching would cost more than regrouping", () => {
		const index = new WallIndex();
		for (const round of [1, 2]) {
			index.add(times(250, () => wall(0)));
			expect(index.getGroups()[0].members.size()).to.equal(250 * round);
		}
	});

	it("stays right when listeners throw, yield or edit", () => {
		const index = new WallIndex();
		const extra = wall(8);
		const log = new Array<number>();
		const thrower = index.onChanged(() => {
			thrower.Disconnect();
			error("this warning is expected");
		});
		index.onChanged(() => task.wait());
		index.onChanged(() => {
			index.add(extra);
			index.getGroups();
		});
		index.onChanged((_, added) => log.push(added[0].members.size()));
		index.add(wall(0));
		task.wait();
		expect(log.join()).to.equal("1, 2");
		expect(index.getGroups().size()).to.equal(1);
	});

	it("lists what it skips, until that is put right", () => {
		const [index, attachment] = [new WallIndex(), new Instance("Attachment")];
		index.add(attachment);
		expect(index.getSkipped()[0].reason).to.equal("no part above it");
		attachment.Parent = makePart(v(8, 1, 1), Vector3.zero);
		index.update(attachment);
		expect(index.getSkipped().size()).to.equal(0);
		expect(index.groupOf(attachment)).to.be.ok();
	});

	it("holds on to nothing of what was removed", () => {
		const index = new WallIndex();
		index.add(wall(0));
		const countTables = (value: unknown, seen = new Set<unknown>()) => {
			if (typeIs(value, "table") && !seen.has(value)) {
				seen.add(value);
				for (const [key, entry] of value as Map<defined, defined>)
					[key, entry].forEach((v) => countTables(v, seen));
			}
			return seen.size();
		};
		index.getGroups();
		const before = countTables(index);
		for (const cycle of $range(1, 50)) {
			const part = wall(8);
			index.add(part);
			if (cycle % 2 === 0) index.getGroups();
			index.remove(part);
		}
		index.getGroups();
		expect(countTables(index)).to.equal(before);
	});

	it("blames the caller, and changes nothing, for a wrong argument", () => {
		const index = new WallIndex();
		expectError(() => index.add([wall(0), 5 as never]), "WallIndex:add: items[2] is 5");
		expectError(() => index.add(new Instance("Model") as never), 'items is Model "Model"');
		expectError(() => (index as unknown as { add: (part: Part) => void }).add(wall(0)), "with a colon");
		expectError(() => new WallIndex({ tolerance: -1 }), "WallIndex.new: options.tolerance is -1");
		expect(index.getGroups().size()).to.equal(0);
		index.Destroy();
		index.Destroy();
		expectError(() => index.add(wall(0)), "has been destroyed");
	});
};
