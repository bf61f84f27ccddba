// Calls as Luau users make them. Those that only warn are in scripts/checks/calls.test.ts, which can see the warnings.
import * as WallGroups from "../../src";
import { Geometry, IntersectionMatrix, WallIndex } from "../../src";
import { expectError } from "../support/expectations";
import { attach, v, wall } from "../support/scenes";
import { levelOf } from "./mergeScenes";

function sizesIn(index: WallIndex) {
	const sizes = index.getGroups().map(({ members }) => members.size());
	return sizes.sort().join(" ");
}

function nextFrames() {
	task.wait();
	task.wait();
}

export = () => {
	it("adds, updates and removes every item given, in arrays or not", () => {
		const [a, b, c, d] = [wall(0), wall(8), wall(16), wall(24)];
		const index = new WallIndex();
		index.add(a, [b, c], undefined as never, d);
		expect(sizesIn(index)).to.equal("4");
		for (const part of [c, d]) part.Position = part.Position.add(v(0, 0, 20));
		index.update(c, d);
		expect(sizesIn(index)).to.equal("2 2");
		index.remove([a], b, c);
		expect(sizesIn(index)).to.equal("1");
	});

	it("follows every container given, until the one subscription ends", () => {
		const [first, second] = [levelOf([wall(0)]), levelOf([wall(8)])];
		const index = new WallIndex();
		const following = index.followParts(first, second);
		wall(16).Parent = second;
		nextFrames();
		expect(sizesIn(index)).to.equal("3");
		following.Disconnect();
		wall(24).Parent = second;
		nextFrames();
		expect(sizesIn(index)).to.equal("3");
	});

	it("groups by the options given to any follow method", () => {
		const parts = [wall(0), wall(10)];
		const level = levelOf(parts);
		for (const part of parts) attach(part).AddTag("Gapped");
		level.Parent = game.Workspace;
		const indexes = [new WallIndex(), new WallIndex({ tolerance: 0.2 }), new WallIndex()];
		indexes[0].followParts(level, { maxGap: 4 });
		indexes[1].followAttachments(level, { maxGap: 4 });
		indexes[2].followTag("Gapped", undefined, { maxGap: 4 });
		const sizes = indexes.map((index) => sizesIn(index));
		for (const index of indexes) index.Destroy();
		level.Destroy();
		expect(sizes.join()).to.equal("2, 2, 2");
	});

	it("applies a follower's filter to its own items, and keeps up with it", () => {
		const [kept, hidden] = [wall(0), wall(8)];
		const banned = new Set<Instance>();
		const index = new WallIndex();
		hidden.SetAttribute("Hidden", true);
		index.add(wall(0, 50));
		index.followParts(levelOf([kept, hidden]), {
			filter: (item) => !banned.has(item) && item.GetAttribute("Hidden") === undefined,
		});
		expect(sizesIn(index)).to.equal("1 1");
		hidden.SetAttribute("Hidden", undefined);
		nextFrames();
		expect(sizesIn(index)).to.equal("1 2");
		banned.add(kept);
		index.update(kept);
		expect(index.groupOf(kept)).never.to.be.ok();
		index.Destroy();
	});

	it("answers relate with a boolean when given a pattern", () => {
		const [here, there] = [{ points: [v(0, 0, 0)] }, { points: [v(1, 0, 0)] }];
		expect(Geometry.relate(here, there, "T********")).to.equal(false);
		expect(Geometry.relate(here, there, "ff*ff****")).to.equal(true);
		expect(Geometry.relate(here, here, "T********")).to.equal(true);
	});

	it("adds every matrix given", () => {
		const matrix = new IntersectionMatrix();
		matrix.add(new IntersectionMatrix("1FFFFFFFF"), new IntersectionMatrix("0FFFFFFF2"));
		expect(matrix.toString()).to.equal("1FFFFFFF2");
	});

	it("names the colon as the mistake in every function", () => {
		let count = 0;
		for (const holder of [WallGroups, Geometry, IntersectionMatrix] as unknown as Map<string, unknown>[]) {
			for (const [name, member] of holder) {
				if (!typeIs(member, "function")) continue;
				expectError(() => member(holder, v(0, 0, 0), v(1, 0, 0)), `${name}: call it with a dot, not a colon`);
				count++;
			}
		}
		expect(count > 25).to.equal(true);
	});
};
