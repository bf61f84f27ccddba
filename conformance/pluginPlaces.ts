import type { Loader } from "../headless/engine/loader";
import { readRobloxFile } from "../headless/io/robloxFile";
import { Suite, suiteOfFiles } from "./check";
import { PLACES } from "./places";
import { checkPluginModel } from "./pluginModel";

/** Runs the plugin model at `modelPath` on each place. */
export function pluginPlaces(modelPath: string, loader: Loader): Suite {
	return suiteOfFiles(
		PLACES.path,
		(file) => checkPluginModel(modelPath, loader, readRobloxFile(file).GetChildren()),
		"plugin",
	);
}
