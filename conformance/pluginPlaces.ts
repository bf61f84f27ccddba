import { readRobloxFile } from "../headless/io/robloxFile";
import type { Loader } from "../headless/engine/loader";
import { Suite } from "./check";
import { PLACES } from "./places";
import { checkPluginModel } from "./pluginModel";

/** Runs the plugin model at `modelPath` on each place. */
export function pluginPlaces(modelPath: string, loader: Loader): Suite {
	return {
		path: PLACES.path,
		load: (folder) =>
			PLACES.load(folder).map(({ name }) => ({
				name,
				run: () => checkPluginModel(modelPath, loader, readRobloxFile(`${folder}/${name}`).GetChildren()),
			})),
	};
}
