import path from "node:path";
import { npmTarball, wallyPackage } from "../packaging/packages";
import { libraryModel, pluginModel, testPlace } from "../tools/artifacts";
import { ROOT } from "../tools/shell";

export function main(): number {
	for (const build of [libraryModel, pluginModel, testPlace, wallyPackage, npmTarball])
		console.log(path.relative(ROOT, build()));
	return 0;
}
