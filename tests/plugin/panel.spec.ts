import { parseDistance } from "../../plugin/preferences";
import { startPlugin } from "../../plugin/start";
import { wall } from "../support/scenes";
import { expectText, openStudio, prepareStudio } from "./studio";

const KEY = "WallGroupsSettings";

export = () => {
	describe("typed values", () => {
		it("are understood in the ways that people write them", () => {
			const cases = {
				"0,5": 0.5,
				" 2 ": 2,
				".25": 0.25,
				"3.": 3,
				"+1": 1,
				"4 Studs": 4,
				"1e-05": 0.00001,
				"0": 0,
			};
			for (const [text, value] of pairs(cases)) expect(parseDistance(text)).to.equal(value);
			for (const text of ["", " ", "abc", "-1", "nan", "inf", "1e999", "0x10", "1,2,3", "1 2", "e", "9999"]) {
				expect(parseDistance(text)).to.equal(undefined);
			}
		});

		it("regroup at once, while nonsense gets a message and keeps the old value", () => {
			const studio = openStudio([wall(0), wall(8.4)]);
			studio.press("Group");
			expect(studio.drawn().size()).to.equal(2);
			studio.enter("Gap", " 0,5 ");
			expect(studio.drawn().size()).to.equal(1);
			studio.enter("Gap", "wide");
			expectText(studio.read("Gap complaint"), "Gap must be a number", "stays 0.5");
			expect(studio.find("Gap", "TextBox").Text).to.equal("0.5");
			expect(studio.drawn().size()).to.equal(1);
			studio.enter("Gap", "0");
			expect(studio.read("Gap complaint")).to.equal("");
			expect(studio.drawn().size()).to.equal(2);
		});
	});

	describe("settings", () => {
		it("are stored with a version, and come back after a restart", () => {
			const stored = new Map<string, unknown>();
			const first = openStudio([], stored);
			expect(stored.isEmpty()).to.equal(true);
			first.enter("Tolerance", "0,25");
			first.pressInPanel("Axis");
			first.unload();
			expect((stored.get(KEY) as { version: number }).version).to.equal(1);
			const second = openStudio([], stored);
			expect(second.find("Tolerance", "TextBox").Text).to.equal("0.25");
			expect(second.find("Axis", "TextButton").Text).to.equal("longest");
		});

		it("are read as version 1 wrote them", () => {
			const distances = { tolerance: 0.2, maxGap: 3, maxDoorWidth: 6 };
			const toggles = { showRooms: true, showNearMisses: true, renameParts: true, colorParts: true };
			const studio = openStudio(
				[],
				new Map([[KEY, { version: 1, axis: "Z", items: "parts", ...distances, ...toggles }]]),
			);
			const boxes = ["Tolerance", "Gap", "Door width"].map((name) => studio.find(name, "TextBox").Text);
			expect(boxes.join(" ")).to.equal("0.2 3 6");
			const buttons = ["Axis", "Work on", "Room outlines", "Near misses", "Rename parts", "Colour parts"];
			expect(buttons.map((name) => studio.find(name, "TextButton").Text).join(" ")).to.equal(
				"Z parts on on on on",
			);
		});

		it("fall back on the defaults, field by field, where they are corrupt", () => {
			const broken = { version: "x", tolerance: -1, maxGap: 2, axis: "up", items: {}, showRooms: "yes" };
			for (const value of ["{oops", 7, true, [1, 2], { tolerance: 0 / 0 }, broken]) {
				const studio = openStudio([wall(0)], new Map([[KEY, value]]));
				expect(studio.find("Tolerance", "TextBox").Text).to.equal("0.1");
				expect(studio.find("Gap", "TextBox").Text).to.equal(value === broken ? "2" : "0");
				studio.press("Group");
				expect(studio.drawn().size()).to.equal(1);
			}
		});

		it("hold for this window when Studio can neither read nor write them", () => {
			const fail = () => error("locked");
			const studio = prepareStudio(
				[wall(0), wall(9)],
				setmetatable(new Map<string, unknown>(), { __index: fail, __newindex: fail }),
			);
			startPlugin(studio.host);
			studio.enter("Gap", "2");
			studio.press("Group");
			expect(studio.drawn().size()).to.equal(1);
		});
	});

	describe("the panel", () => {
		it("opens and closes with its button, which follows the panel's own close button", () => {
			const studio = openStudio([]);
			const button = studio.pluginObject.buttons.get("Panel")!;
			studio.press("Panel");
			expect(studio.host.widget.Enabled && button.isActive).to.equal(true);
			studio.host.widget.Enabled = false;
			studio.settle();
			expect(button.isActive).to.equal(false);
		});

		it("takes every colour that shows from the theme, and follows a change of it", () => {
			const studio = openStudio([]);
			studio.switchTheme();
			for (const item of studio.host.widget.GetDescendants()) {
				if (item.IsA("GuiObject") && item.BackgroundTransparency < 1)
					expect(item.BackgroundColor3.B).to.equal(1);
				if (item.IsA("TextLabel") || item.IsA("TextButton") || item.IsA("TextBox")) {
					expect(item.TextColor3.B).to.equal(1);
					expect(item.RichText).to.equal(false);
				}
			}
		});
	});
};
