// Runs the built plugin on a generated dungeon. `npm run test:commands` starts this with the model's path.
import { generateDungeon } from "../examples/dungeon";
import type { Engine } from "../headless/engine";
import { checkPluginModel } from "./pluginModel";

export function main([modelPath, signals]: string[], { loader, setSignalsDeferred }: Engine): number {
	setSignalsDeferred(signals === "deferred");
	print(checkPluginModel(modelPath, loader, [generateDungeon(1)]));
	return 0;
}
