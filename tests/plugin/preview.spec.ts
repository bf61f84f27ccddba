import { isUnchanged, takeSnapshot } from "../../headless/studio/history";
import { chooseColors } from "../../plugin/colors";
import { groupSegments } from "../../src";
import { expectNear } from "../support/expectations";
import { attach, forSeeds, makePart, segment, times, v, wall } from "../support/scenes";
import { canUseSignalMode, inSignalMode, SIGNAL_MODES } from "../support/signals";
import { expectText, modelOf, openStudio } from "./studio";

/** A room of 16 by 16 studs, in five parts. `gap` opens its north wall. */
function room(gap = 0) {
	const north = [wall(4), wall(12 + gap / 2, 0, 0, 8 - gap)];
	return [...north, wall(8, 16, 0, 16), wall(0, 8, 90, 16), wall(16, 8, 90, 16)];
}

function colorDistance(a: Color3, b: Color3) {
	return v(a.R - b.R, a.G - b.G, a.B - b.B).Magnitude;
}

export = () => {
	describe("Group", () => {
		for (const mode of SIGNAL_MODES.filter(canUseSignalMode)) {
			it(
				`shows the walls and changes nothing, until a second press, with ${mode} signals`,
				inSignalMode(mode, () => {
					const studio = openStudio(room());
					const before = takeSnapshot(studio.host.workspace);
					const button = studio.pluginObject.buttons.get("Group")!;
					studio.press("Group");
					expect(studio.drawn().size()).to.equal(4);
					expectText(studio.read("Counts"), "Workspace: 5 parts", "4 walls", "1 room", "0 skipped");
					expect(button.isActive && studio.host.widget.Enabled).to.equal(true);

					const box = studio.drawn().find(({ CFrame }) => math.abs(CFrame.Z) < 1)!;
					expectNear(box.CFrame.Position, v(8, 5, 0));
					expectNear(box.Size, v(16.2, 10.2, 1.2));
					expect(box.Adornee!.ClassName).to.equal("Terrain");
					expect(studio.host.coreGui.GetDescendants().some((item) => item.Archivable)).to.equal(false);

					studio.press("Group");
					expect(studio.host.coreGui.GetChildren().size()).to.equal(0);
					expect(button.isActive).to.equal(false);
					expect(isUnchanged(studio.host.workspace, before)).to.equal(true);
					expect(studio.history.log.size()).to.equal(0);
				}),
			);
		}

		it("works on the selection, and keeps to it on Refresh", () => {
			const parts = room();
			const house = modelOf("<b>House</b>", parts);
			const studio = openStudio([house, wall(100)]);
			studio.select([house, parts[0]]);
			studio.press("Group");
			expectText(studio.read("Counts"), "5 parts", "4 walls");
			studio.select([parts[1]]);
			parts[1].Position = v(12, 5, 3);
			studio.pressInPanel("Refresh");
			expect(studio.drawn().size()).to.equal(5);
			expect(studio.host.coreGui.GetChildren().size()).to.equal(1);
		});

		it("uses attachments where the walls have them, and lists what it skipped", () => {
			const parts = room();
			for (const part of parts) attach(part);
			const studio = openStudio([...parts, wall(100), new Instance("Attachment")]);
			studio.press("Group");
			expectText(studio.read("Counts"), "6 attachments", "4 walls", "1 skipped", "no part above it: 1");
		});

		it("is not misled by the odd attachment of a lamp, unless told to use them", () => {
			const parts = room();
			attach(parts[0]);
			const studio = openStudio(parts);
			studio.press("Group");
			expectText(studio.read("Counts"), "5 parts");
			studio.pressInPanel("Work on");
			expectText(studio.read("Counts"), "1 attachment");
		});

		it("says so when there is nothing to group", () => {
			const studio = openStudio([]);
			studio.press("Group");
			expect(studio.read("Counts")).to.equal("No parts in Workspace.");
		});

		it("draws floors faint", () => {
			const studio = openStudio([makePart(v(40, 1, 30), v(8, -0.5, 8)), ...room()]);
			studio.press("Group");
			expect(
				studio
					.drawn()
					.filter((box) => box.Transparency > 0.8)
					.size(),
			).to.equal(1);
		});

		it("draws near misses and room outlines on request", () => {
			const studio = openStudio(room(0.5));
			studio.press("Group");
			expectText(studio.read("Counts"), "0 rooms", "1 near miss");
			expect(studio.drawn("NearMisses").size()).to.equal(0);
			studio.pressInPanel("Near misses");
			expectNear(studio.drawn("NearMisses")[0].CFrame.Position, v(8.25, 5, 0));

			studio.enter("Door width", "1");
			expectText(studio.read("Counts"), "1 room");
			expect(studio.drawn("Rooms").size()).to.equal(0);
			studio.pressInPanel("Room outlines");
			expect(studio.drawn("Rooms").size()).to.equal(4);
			for (const edge of studio.drawn("Rooms")) {
				const tip = edge.CFrame.mul(v(8, 0, 0));
				expectNear(v(math.abs(tip.X - 8), 0, math.abs(tip.Z - 8)), v(8, 0, 8));
			}
		});

		it("shows progress on a large place, and leaves nothing if it is stopped half way", () => {
			const studio = openStudio(times(1500, (index) => wall(10 * (index % 40), 3 * index.idiv(40))));
			studio.click("Group");
			task.wait();
			const isUnderWay = studio.read("Progress").find("%d+%%")[0] !== undefined;
			expect(isUnderWay || studio.drawn().size() === 1500).to.equal(true);
			studio.press("Group");
			for (const _ of $range(1, 10)) task.wait();
			expect(studio.read("Progress")).to.equal("");
			expect(studio.host.coreGui.GetChildren().size()).to.equal(0);

			studio.press("Group");
			expect(studio.drawn().size()).to.equal(1500);
			studio.click("Group");
			studio.click("Group");
			studio.unload();
			studio.press("Group");
			expect(studio.host.coreGui.GetChildren().size()).to.equal(0);
		});
	});

	describe("colours", () => {
		it(
			"are all different, and far apart for walls that touch",
			forSeeds(5, (dice) => {
				// Walls on a lattice, so that those which touch are known from whole numbers.
				const spans = times(150, () => {
					const [x, z, length] = [dice.integer(-20, 20), dice.integer(-20, 20), dice.pick([1, 2, 3, 12])];
					return dice.chance(0.5)
						? segment(3 * x, 3 * z, 3 * (x + length), 3 * z)
						: segment(3 * x, 3 * z, 3 * x, 3 * (z + length));
				});
				const { groups } = groupSegments(spans);
				const colors = chooseColors(groups, {
					options: () => ({}),
					each: (_, items, visit) => items.forEach(visit),
				});
				expect(new Set(colors.map((color) => color.ToHex())).size()).to.equal(groups.size());
				groups.forEach((a, first) =>
					groups.forEach((b, second) => {
						const apart = a.from
							.Min(a.to)
							.Max(b.from.Min(b.to))
							.sub(a.from.Max(a.to).Min(b.from.Max(b.to)));
						if (first >= second || apart.X > 0.01 || apart.Z > 0.01) return;
						expect(colorDistance(colors[first], colors[second]) > 0.3).to.equal(true);
					}),
				);
			}),
		);
	});
};
