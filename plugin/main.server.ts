import { startPlugin } from "./start";
import { createWidget } from "./widget";

const place = game.GetService("Workspace");

startPlugin({
	plugin,
	widget: createWidget(plugin),
	studio: settings().Studio,
	selection: game.GetService("Selection"),
	history: game.GetService("ChangeHistoryService"),
	coreGui: game.GetService("CoreGui"),
	workspace: place,
	terrain: place.Terrain,
});
