import { partitionOf } from "../../conformance/invariants";
import { groupAttachments, WallIndex } from "../../src";
import { attach, forSeeds, times, v, wall } from "../support/scenes";
import { canUseSignalMode, inSignalMode, SIGNAL_MODES } from "../support/signals";

/** Long enough for deferred signals to arrive and for a whole frame to follow them. */
function nextFrames() {
	task.wait();
	task.wait();
	task.wait();
}

function sizes(index: WallIndex) {
	nextFrames();
	return index
		.getGroups()
		.map((group) => group.members.size())
		.sort()
		.join();
}

export = () => {
	let folder: Folder;
	let index: WallIndex;
	const addWall = (x: number, parent: Instance = folder) => {
		const part = wall(x);
		part.Parent = parent;
		return part;
	};

	beforeEach(() => {
		folder = new Instance("Folder", game.Workspace);
		index = new WallIndex();
	});
	afterEach(() => {
		index.Destroy();
		folder.Destroy();
	});

	for (const mode of SIGNAL_MODES) {
		const test = (name: string, body: () => void) =>
			(canUseSignalMode(mode) ? it : itSKIP)(`${name} (${mode})`, inSignalMode(mode, body));

		test("follows parts as they come, move, grow, stream out and return", () => {
			addWall(0);
			index.followParts(folder);
			expect(index.getGroups().size()).to.equal(1);
			const chunk = new Instance("Model");
			const part = addWall(8, chunk);
			chunk.Parent = folder;
			expect(sizes(index)).to.equal("2");
			part.PivotTo(new CFrame(12, 5, 0));
			expect(sizes(index)).to.equal("1, 1");
			part.Size = v(16, 10, 1);
			expect(sizes(index)).to.equal("2");
			chunk.Parent = undefined;
			expect(sizes(index)).to.equal("1");
			chunk.Parent = folder;
			expect(sizes(index)).to.equal("2");
			folder.Destroy();
			expect(sizes(index)).to.equal("");
		});

		test("gathers a frame's changes into one notice", () => {
			let notices = 0;
			index.followParts(folder);
			index.onChanged(() => notices++);
			times(20, (i) => addWall(i * 8))[19].Destroy();
			expect(sizes(index)).to.equal("19");
			expect(notices).to.equal(1);
		});

		test("follows a tag, but not into storage", () => {
			const parts = [addWall(0), addWall(8), addWall(16, game.GetService("ReplicatedStorage"))];
			parts[0].AddTag("FollowerSpec");
			index.followTag("FollowerSpec");
			for (const tagged of [folder, ...parts]) tagged.AddTag("FollowerSpec");
			expect(sizes(index)).to.equal("2");
			parts[2].Parent = folder;
			expect(sizes(index)).to.equal("3");
			parts[1].RemoveTag("FollowerSpec");
			parts[0].Destroy();
			expect(sizes(index)).to.equal("1");
		});

		test("sees the attributes that splitBy reads", () => {
			index = new WallIndex({ splitBy: (part) => part.GetAttribute("Floor") });
			const [part] = [addWall(0), addWall(8)];
			index.followParts(folder);
			part.SetAttribute("Floor", 2);
			expect(sizes(index)).to.equal("1, 1");
		});

		test("keeps an item while any follower holds it, and stops when told to", () => {
			const inner = new Instance("Folder", folder);
			const part = addWall(0, inner);
			index.followParts(inner);
			const outer = index.followParts(folder);
			part.Parent = folder;
			expect(sizes(index)).to.equal("1");
			outer.Disconnect();
			addWall(8);
			expect(sizes(index)).to.equal("1");
			addWall(16, inner);
			index.Destroy();
			expect(sizes(index)).to.equal("");
		});

		test(
			"matches a fresh grouping of attachments after random changes",
			forSeeds(2, (dice) => {
				const parts = times(8, (i) => addWall(i * 8));
				const outer = parts.map((part) => attach(part));
				const attachments = [...outer, ...outer.map((attachment) => attach(attachment))];
				const following = index.followAttachments(folder);
				const changes = [
					() => (dice.pick(parts).Position = v(dice.integer(0, 9) * 8, 5, 0)),
					() => (dice.pick(parts).Size = v(dice.pick([4, 8, 24]), 10, 1)),
					() => (dice.pick(parts).Parent = dice.chance(0.6) ? folder : undefined),
					() => (dice.pick(outer).Parent = dice.pick<Instance>([...parts, folder])),
					() => (dice.pick(attachments).Position = v(0, dice.pick([0, 2]), 0)),
				];
				for (const _ of $range(1, 20)) {
					times(3, () => dice.pick(changes)).forEach((change) => change());
					nextFrames();
					const groups = index.getGroups() as never;
					expect(partitionOf(attachments, { groups })).to.equal(
						partitionOf(attachments, groupAttachments(folder)),
					);
				}
				folder.ClearAllChildren();
				expect(sizes(index)).to.equal("");
				following.Disconnect();
			}),
		);
	}
};
