import { isUnchanged, takeSnapshot } from "../../headless/studio/history";
import { StandIn } from "../../headless/studio/standIn";
import { tileFloor } from "../../plugin/rooms/shading";
import { expectNear } from "../support/expectations";
import { forSeeds, times, v } from "../support/scenes";
import { expectText, modelOf, openStudio } from "./studio";

function box(name: string, low: Vector3, high: Vector3) {
	const part = new Instance("Part");
	part.Name = name;
	part.Anchored = true;
	part.Size = high.sub(low);
	part.CFrame = new CFrame(low.Lerp(high, 0.5));
	return part;
}

/** A floor of 40 by 20 studs at height `y`, with its four walls. The north one has a window. */
function shell(y: number) {
	const pane = box("Pane", v(8, y + 3, -0.1), v(14, y + 7, 0.1));
	pane.Transparency = 0.5;
	return [
		box("Slab", v(-0.5, y - 1, -0.5), v(40.5, y, 20.5)),
		box("North", v(0, y, -0.5), v(8, y + 12, 0.5)),
		box("North", v(14, y, -0.5), v(40, y + 12, 0.5)),
		box("North", v(8, y, -0.5), v(14, y + 3, 0.5)),
		box("North", v(8, y + 7, -0.5), v(14, y + 12, 0.5)),
		pane,
		box("South", v(0, y, 19.5), v(40, y + 12, 20.5)),
		box("West", v(-0.5, y, -0.5), v(0.5, y + 12, 20.5)),
		box("East", v(39.5, y, -0.5), v(40.5, y + 12, 20.5)),
	];
}

/** Downstairs, a doorway at x = 24 links a room with a table to a smaller one. Upstairs is one room. */
function house() {
	return modelOf("House", [
		...shell(0),
		box("Partition", v(23.5, 0, 0.5), v(24.5, 12, 8)),
		box("Partition", v(23.5, 0, 12), v(24.5, 12, 19.5)),
		box("Partition", v(23.5, 8, 8), v(24.5, 12, 12)),
		box("Table", v(8, 0, 8), v(12, 3, 12)),
		...shell(13),
		box("Roof", v(-0.5, 25, -0.5), v(40.5, 26, 20.5)),
	]);
}

function showRooms(model = house()) {
	const studio = openStudio([model]);
	studio.press("Rooms");
	return studio;
}

/** The height and the size of each shade on show. */
function shades(studio: StandIn) {
	return studio.host.coreGui
		.GetDescendants()
		.filter((item): item is BoxHandleAdornment => item.Parent!.Name === "Floors")
		.map(({ CFrame, Size }) => `${math.round(CFrame.Y) + 0}:${math.round(Size.X)}x${math.round(Size.Z)}`)
		.sort()
		.join(" ");
}

function selectedNames(studio: StandIn) {
	return new Set(studio.host.selection.Get().map(({ Name }) => Name));
}

const [DOWNSTAIRS, UPSTAIRS] = ["0:19x15 0:23x19", "13:39x19"];

export = () => {
	describe("Rooms", () => {
		it("shades each room on its own floor and changes nothing, until a second press", () => {
			const studio = openStudio([house()]);
			const before = takeSnapshot(studio.host.workspace);
			const button = studio.pluginObject.buttons.get("Rooms")!;
			studio.press("Rooms");
			expect(shades(studio)).to.equal(`${DOWNSTAIRS} ${UPSTAIRS}`);
			expect(studio.read("Counts")).to.equal("Workspace: 2 storeys\n3 rooms, 1 door, 2 windows");
			expect(button.isActive).to.equal(true);
			expect(studio.host.coreGui.GetDescendants().some((item) => item.Archivable)).to.equal(false);

			studio.press("Rooms");
			expect(studio.host.coreGui.GetChildren().size()).to.equal(0);
			expect(button.isActive).to.equal(false);
			expect(isUnchanged(studio.host.workspace, before)).to.equal(true);
		});

		it("fills each door and window with a box", () => {
			const studio = showRooms();
			studio.pressInPanel("Storey up");
			const [door, window] = ["door", "window"].map((kind) =>
				studio.drawn("Openings").find(({ Name }) => Name === kind)!,
			);
			expectNear(door.CFrame.Position, v(24, 4, 10));
			expectNear(door.CFrame.VectorToWorldSpace(door.Size).Abs(), v(0.4, 8, 4));
			expectNear(window.CFrame.Position, v(11, 5, 0));
			expectNear(window.CFrame.VectorToWorldSpace(window.Size).Abs(), v(6, 4, 0.4));
			expect(door.Color3).never.to.equal(window.Color3);
		});

		it("steps through the storeys either way, and then shows them all again", () => {
			const studio = showRooms();
			const after = (button: string) => {
				studio.pressInPanel(button);
				return shades(studio);
			};
			expect(after("Storey up")).to.equal(DOWNSTAIRS);
			expect(after("Storey up")).to.equal(UPSTAIRS);
			expectText(studio.read("Counts"), "storey 2 of 2, floor at 13.0", "1 room, 0 doors, 1 window");
			expect(after("Storey up")).to.equal(`${DOWNSTAIRS} ${UPSTAIRS}`);
			expect(after("Storey down")).to.equal(UPSTAIRS);
		});

		it("keeps to its storey on Refresh, for as long as there is one", () => {
			const model = house();
			const studio = showRooms(model);
			studio.pressInPanel("Storey down");
			studio.pressInPanel("Refresh");
			expect(shades(studio)).to.equal(UPSTAIRS);
			for (const part of model.GetChildren() as Part[]) if (part.Position.Y > 13) part.Parent = undefined;
			studio.pressInPanel("Refresh");
			expect(shades(studio)).to.equal(DOWNSTAIRS);
			expect(studio.host.coreGui.GetChildren().size()).to.equal(1);
		});

		it("takes turns with Group, on the same things", () => {
			const model = house();
			const studio = openStudio([model]);
			studio.select([model]);
			studio.press("Group");
			studio.select([]);
			studio.press("Rooms");
			expectText(studio.read("Counts"), "House: 2 storeys");
			expect(studio.drawn("Walls").size()).to.equal(0);
			expect(studio.pluginObject.buttons.get("Group")!.isActive).to.equal(false);
			studio.press("Group");
			expect(shades(studio)).to.equal("");
			expect(studio.drawn("Walls").size() > 0).to.equal(true);
		});

		it("seals cracks as findRooms does, and wider ones with Tolerance", () => {
			const cracked = (width: number) => {
				const others = shell(0).filter(({ Name }) => Name !== "South");
				const halves = [
					box("South", v(0, 0, 19.5), v(20, 12, 20.5)),
					box("South", v(20 + width, 0, 19.5), v(40, 12, 20.5)),
				];
				return showRooms(modelOf("Shed", [...others, ...halves]));
			};
			expectText(cracked(0.4).read("Counts"), "1 room");
			const studio = cracked(0.9);
			expectText(studio.read("Counts"), "No rooms");
			studio.enter("Tolerance", "1");
			expectText(studio.read("Counts"), "1 room");
		});

		it("says why a room may be open, and closes it with Door width", () => {
			const walls = shell(0).filter(({ Position }) => math.abs(Position.X - 11) > 0.1);
			const studio = showRooms(modelOf("Yard", walls));
			expectText(studio.read("Counts"), "No rooms in Workspace", "Door width");
			for (const button of ["Storey up", "Next room"]) studio.pressInPanel(button);
			expect(studio.read("Message")).to.equal("There is no room to select.");
			studio.enter("Door width", "6.5");
			expectText(studio.read("Counts"), "1 room, 1 door");
		});
	});

	describe("selecting a room", () => {
		it("grows the selection from a piece of furniture to its room alone", () => {
			const model = house();
			const studio = showRooms(model);
			studio.select([model.FindFirstChild("Table")!]);
			studio.pressInPanel("Select room");
			const names = selectedNames(studio);
			for (const name of ["Table", "Slab", "West", "Partition", "Pane"]) expect(names.has(name)).to.equal(true);
			expect(names.has("East") || names.has("Roof")).to.equal(false);
			expectText(studio.read("Message"), "1 room, 1 door, 1 window, 480 square studs");
		});

		it("goes round the rooms on show with Next room", () => {
			const studio = showRooms();
			studio.pressInPanel("Storey up");
			const haveTable = times(3, () => {
				studio.pressInPanel("Next room");
				return selectedNames(studio).has("Table");
			});
			expect(haveTable.join(" ")).to.equal("true false true");
		});

		it("says what is missing", () => {
			const studio = openStudio([house()]);
			studio.pressInPanel("Select room");
			expect(studio.read("Message")).to.equal("Press Rooms first.");
			studio.press("Rooms");
			studio.pressInPanel("Select room");
			expectText(studio.read("Message"), "Select a part");
		});
	});

	describe("a room's shade", () => {
		it(
			"covers a turned floor with a notch, a slanting side and a hole once, and nothing else",
			forSeeds(10, (dice) => {
				const frame = CFrame.Angles(0, dice.integer(0, 628) / 100, 0).add(v(dice.integer(-500, 500), 7, 30));
				const outline = [
					v(0, 0, 0),
					v(0, 0, 30),
					v(10, 0, 30),
					v(10, 0, 20),
					v(30, 0, 20),
					v(40, 0, 10),
					v(40, 0, 0),
				];
				const hole = [v(15, 0, 5), v(20, 0, 5), v(20, 0, 10), v(15, 0, 10)];
				const tiles = tileFloor([outline, hole].map((ring) => ring.map((corner) => frame.mul(corner))));
				expect(tiles.reduce((area, { length, depth }) => area + length * depth, 0)).to.be.near(825, 0.5);
				for (const _ of $range(1, 40)) {
					const [x, z] = [dice.integer(-2, 42) + 0.3, dice.integer(-2, 32) + 0.3];
					const isInHole = x > 15 && x < 20 && z > 5 && z < 10;
					const isInside = x > 0 && z > 0 && x < 40 && z < (x < 10 ? 30 : 20) && x + z < 50 && !isInHole;
					const covering = tiles.filter((tile) => {
						const { X, Y, Z } = tile.frame.PointToObjectSpace(frame.mul(v(x, 0, z))).Abs();
						return X < tile.length / 2 && Y < 0.01 && Z < tile.depth / 2;
					});
					expect(covering.size()).to.equal(isInside ? 1 : 0);
				}
			}),
		);
	});
};
