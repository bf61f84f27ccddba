import { isUnchanged, takeSnapshot } from "../../headless/studio/history";
import { StandIn } from "../../headless/studio/standIn";
import { record } from "../../plugin/recording";
import { startPlugin } from "../../plugin/start";
import { explain } from "../../src";
import { attach, block, v, wall } from "../support/scenes";
import { expectText, modelOf, openStudio, prepareStudio } from "./studio";

/** A wall of three parts, and one of two. */
function twoWalls() {
	return [wall(0), wall(8), wall(16), wall(0, 20), wall(8, 20)];
}

/** The selection, as positions in `items` such as "1,2". */
function selected(studio: StandIn, items: Instance[]) {
	const positions = studio.host.selection.Get().map((item) => items.indexOf(item) + 1);
	return positions.sort().join(",");
}

export = () => {
	describe("Select wall", () => {
		it("grows each selected part to its wall, and keeps what else is selected", () => {
			const items = [...twoWalls(), new Instance("Folder")];
			const studio = openStudio(items);
			studio.select([items[1], items[5]]);
			studio.press("Select wall");
			expect(selected(studio, items)).to.equal("1,2,3,6");
			expect(studio.pluginObject.buttons.get("Select wall")!.isActive).to.equal(false);
		});

		it("can be bound to a key, and grows attachments to attachments", () => {
			const parts = twoWalls();
			const marks = parts.map((part) => attach(part));
			const studio = openStudio(parts);
			studio.select([marks[0], parts[4]]);
			studio.pluginObject.actions.get("WallGroupsSelectWall")!.Fire();
			studio.settle();
			expect(selected(studio, [...marks, ...parts])).to.equal("1,2,3,9,10");
		});

		it("follows a part's attachments, as the preview does", () => {
			const tiles = [block(0, 0), block(1, 0), block(2, 0), block(0, 1)];
			for (const index of [0, 3]) attach(tiles[index], v(-2, 0, 0));
			const studio = openStudio(tiles);
			studio.select([tiles[0]]);
			studio.press("Select wall");
			expect(selected(studio, tiles)).to.equal("1,4");
		});

		it("asks for a selection", () => {
			const studio = openStudio(twoWalls());
			studio.press("Select wall");
			expectText(studio.read("Message"), "Select a part");
		});
	});

	describe("Why not?", () => {
		it("shows explain's answer for two items, under the panel's settings", () => {
			const parts = [wall(0), wall(8, 0.2)];
			const studio = openStudio(parts);
			studio.select(parts);
			expectText(studio.read("Answer"), explain(parts[0], parts[1]).message);
			studio.enter("Tolerance", "0.3");
			expectText(studio.read("Answer"), "joined");
			studio.select([parts[0]]);
			studio.press("Why not?");
			expectText(studio.read("Answer"), "Select two");
			expect(studio.host.widget.Enabled).to.equal(true);
		});

		it("speaks of the attachments that the preview used, and of pieces in between", () => {
			const parts = twoWalls();
			parts.forEach((part, index) => attach(part, v(0, index === 4 ? 2 : 0, 0)));
			const studio = openStudio(parts);
			studio.press("Group");
			studio.select([parts[3], parts[4]]);
			expectText(studio.read("Answer"), "2 studs off the line");
			studio.select([parts[0], parts[2]]);
			expectText(studio.read("Answer"), "a gap of 8 studs", "one wall all the same");
		});
	});

	describe("Label", () => {
		it("writes one number for each wall, in one undo step", () => {
			const parts = twoWalls();
			const studio = openStudio(parts);
			const before = takeSnapshot(studio.host.workspace);
			studio.press("Label");
			const numbers = parts.map((part) => part.GetAttribute("WallGroup") as number).join("");
			expect(numbers === "11122" || numbers === "22211").to.equal(true);
			expect(parts[0].Name).to.equal("Part");
			expect(parts[0].Color).to.equal(parts[4].Color);
			expect(studio.history.log.join()).to.equal("Label walls: Commit");
			studio.history.undo();
			expect(isUnchanged(studio.host.workspace, before)).to.equal(true);
		});

		it("renames and colours on request, as the preview shows, and clears old numbers", () => {
			const parts = twoWalls();
			const marks = parts.map((part) => attach(part));
			parts[0].SetAttribute("WallGroup", 9);
			const studio = openStudio(parts);
			for (const name of ["Rename parts", "Colour parts", "Group", "Label"]) studio.pressInPanel(name);
			parts.forEach((part, index) => {
				expect(part.Name).to.equal(`Wall ${marks[index].GetAttribute("WallGroup")}`);
				expect(part.Color.ToHex()).to.equal(
					studio
						.drawn()
						.find(({ Name }) => Name === part.Name)!
						.Color3.ToHex(),
				);
			});
			expect(parts[0].GetAttribute("WallGroup")).to.equal(undefined);
			expect(studio.history.log.size()).to.equal(1);
		});
	});

	describe("Merge", () => {
		it("says what it would save, then applies it in one undo step that the preview follows", () => {
			const parts = twoWalls();
			attach(parts[1]);
			const studio = openStudio([...parts, wall(50)]);
			const before = takeSnapshot(studio.host.workspace);
			studio.press("Group");
			studio.press("Merge");
			expectText(studio.read("Message"), "would save 3 parts in Workspace", "nothing to merge with: 1");
			expect(isUnchanged(studio.host.workspace, before)).to.equal(true);

			studio.pressInPanel("Merge");
			expect(studio.host.workspace.GetChildren().size()).to.equal(3);
			expect(studio.history.log.join()).to.equal("Merge walls: Commit");
			studio.history.undo();
			studio.settle();
			expect(isUnchanged(studio.host.workspace, before)).to.equal(true);
			expectText(studio.read("Counts"), "6 parts");
		});

		it("merges along all three axes, and takes a selected attachment for its part", () => {
			const tiles = [block(0, 0), block(1, 0), block(0, 1), block(1, 1)];
			const studio = openStudio([...tiles, block(2, 0)]);
			studio.select(tiles.map((tile) => attach(tile)));
			for (const button of ["Merge", "Merge"]) studio.press(button);
			expectText(studio.read("Message"), "Merged 4 parts into 1");
		});

		it("hands the selection and the preview over to the new parts", () => {
			const parts = twoWalls();
			const studio = openStudio(parts);
			studio.select([parts[3], parts[4]]);
			for (const button of ["Group", "Merge", "Merge"]) studio.press(button);
			expect((studio.host.selection.Get()[0] as Part).Size.X).to.equal(16);
			expectText(studio.read("Counts"), "1 part", "1 wall");
		});

		it("asks again after the selection or a setting has changed", () => {
			const house = modelOf("House", twoWalls());
			const studio = openStudio([house]);
			studio.press("Merge");
			studio.select([house]);
			expect(studio.read("Message")).to.equal("");
			studio.press("Merge");
			studio.enter("Gap", "1");
			studio.press("Merge");
			expectText(studio.read("Message"), "would save 3 parts in House");
			expect(studio.history.log.size()).to.equal(0);
		});

		it("refuses a plan that an edit has overtaken", () => {
			const parts = twoWalls();
			const studio = openStudio(parts);
			studio.press("Merge");
			parts[4].Position = v(9, 5, 20);
			const before = takeSnapshot(studio.host.workspace);
			studio.press("Merge");
			expectText(studio.read("Message"), "Nothing was changed", "has moved", "press Merge again");
			expect(studio.history.log.join()).to.equal("Merge walls: Cancel");
			expect(isUnchanged(studio.host.workspace, before)).to.equal(true);
		});
	});

	describe("recordings", () => {
		it("are not started when there is nothing to do", () => {
			const studio = openStudio([]);
			for (const button of ["Label", "Merge", "Merge"]) studio.press(button);
			expectText(studio.read("Message"), "would save no parts");
			expect(studio.history.log.size()).to.equal(0);
		});

		it("change nothing if they cannot be started", () => {
			const studio = openStudio(twoWalls());
			const before = takeSnapshot(studio.host.workspace);
			studio.history.isPlaytesting = true;
			for (const buttons of [["Label"], ["Merge", "Merge"]]) {
				for (const button of buttons) studio.press(button);
				expectText(studio.read("Message"), "Nothing was changed");
			}
			expect(isUnchanged(studio.host.workspace, before)).to.equal(true);
		});

		it("are cancelled by an error half way", () => {
			const part = wall(0);
			const studio = openStudio([part]);
			const problem = record(studio.host.history, "Label", () => {
				part.Name = "Half done";
				error("out of luck");
			});
			expect(problem).to.equal("Nothing was changed: out of luck");
			expect(part.Name).to.equal("Part");
			expect(studio.history.log.join()).to.equal("Label walls: Cancel");
		});

		it("can be started after a reload that left one open", () => {
			const studio = prepareStudio(twoWalls());
			studio.host.history.TryBeginRecording("Leftover");
			startPlugin(studio.host);
			studio.press("Label");
			expect(studio.history.log.join(", ")).to.equal("Leftover: Cancel, Label walls: Commit");
		});
	});
};
