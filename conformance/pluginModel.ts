// Loads the built plugin as Studio would and presses its buttons, so that a wrong class, property or path fails here.
import type { Loader } from "../headless/engine/loader";
import { counted } from "../headless/io/text";
import { fileFormats, fs } from "../headless/lune";
import { isUnchanged, takeSnapshot } from "../headless/studio/history";
import { StandIn } from "../headless/studio/standIn";
import { strict } from "../headless/studio/strict";
import { groupAttachments, groupParts } from "../src";
import { expectEqual } from "./check";

/** Scripts cannot create this class, but a file can hold one. */
const WIDGET = `<roblox version="4"><Item class="DockWidgetPluginGui" referent="0"><Properties/></Item></roblox>`;

function loadPlugin(modelPath: string, loader: Loader): StandIn {
	const workspace = game.GetService("Workspace");
	const studio = new StandIn(workspace, fileFormats.deserializeModel(WIDGET)[0] as LayerCollector);
	const { host } = studio;
	const services = new Map<string, unknown>([
		["Workspace", workspace],
		["Selection", host.selection],
		["ChangeHistoryService", host.history],
		["CoreGui", host.coreGui],
	]);
	const globals = {
		plugin: host.plugin,
		game: strict("DataModel", { GetService: (name: string) => services.get(name) ?? error(`No service ${name}`) }),
		settings: () => strict("GlobalSettings", { Studio: host.studio }),
	};
	const [model] = fileFormats.deserializeModel(fs.readFile(modelPath));
	const scripts = model.GetDescendants().filter((item): item is Script => item.IsA("Script"));
	expectEqual("Scripts in the plugin", scripts.size(), 1);
	loader.runScript(scripts[0], globals);
	return studio;
}

/** The built plugin listens to its controls' own signals, which the headless engine can fire. */
function activate(studio: StandIn, name: string): void {
	(studio.find(name, "TextButton").Activated as unknown as { fire(): void }).fire();
}

function pressEverything(studio: StandIn): string {
	const { workspace, coreGui } = studio.host;
	const before = takeSnapshot(workspace);
	activate(studio, "Room outlines");
	activate(studio, "Near misses");
	studio.press("Group");
	expectEqual("the message after Group", studio.read("Message"), "");
	const [heading, , rooms] = studio.read("Counts").split("\n");
	const { groups } =
		heading.find("attachment")[0] !== undefined ? groupAttachments(workspace) : groupParts(workspace);
	expectEqual("walls drawn", studio.drawn().size(), groups.size());
	studio.press("Group");
	expectEqual("Instances left after a second press", coreGui.GetChildren().size(), 0);
	expectEqual("the place is unchanged by Group", isUnchanged(workspace, before), true);

	studio.press("Rooms");
	const counts = studio.read("Counts");
	const [roomCount = 0] = counts.match("\n(%d+) rooms?,");
	const shades = coreGui.GetDescendants().filter((item) => item.Parent!.Name === "Floors");
	const shaded = new Set(shades.map((shade) => shade.GetFullName())).size();
	expectEqual("the message after Rooms", studio.read("Message"), "");
	expectEqual("rooms shaded", shaded, tonumber(roomCount));
	for (const name of ["Storey up", "Next room"]) activate(studio, name);
	studio.settle();
	expectEqual("a room is selected", !studio.host.selection.Get().isEmpty(), shaded > 0);
	studio.select([]);
	studio.press("Rooms");
	expectEqual("Instances left after a second press of Rooms", coreGui.GetChildren().size(), 0);
	expectEqual("the place is unchanged by Rooms", isUnchanged(workspace, before), true);

	for (const button of ["Merge", "Merge", "Label"]) studio.press(button);
	for (const entry of studio.history.log) {
		expectEqual(`the end of "${entry}"`, entry.sub(-6), "Commit");
		studio.history.undo();
	}
	expectEqual("the place is unchanged after undoing", isUnchanged(workspace, before), true);
	const steps = counted(studio.history.log.size(), "undo step");
	return `the plugin drew ${counted(groups.size(), "wall")}, found ${rooms}, shaded ${counted(shaded, "room")}, and made ${steps}`;
}

/** Puts `contents` in Workspace for the while, and returns a remark on what the plugin made of them. */
export function checkPluginModel(modelPath: string, loader: Loader, contents: Instance[]): string {
	const level = new Instance("Folder");
	for (const child of contents) if (!child.IsA("Terrain")) child.Parent = level;
	level.Parent = game.GetService("Workspace");
	try {
		const studio = loadPlugin(modelPath, loader);
		const remark = pressEverything(studio);
		studio.unload();
		return remark;
	} finally {
		level.Parent = undefined;
	}
}
