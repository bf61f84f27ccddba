import path from "node:path";
import { libraryModel, pluginModel, testPlace } from "../tools/artifacts";
import { ROOT } from "../tools/shell";

export function main(): number {
	for (const build of [libraryModel, pluginModel, testPlace]) console.log(path.relative(ROOT, build()));
	return 0;
}
