import path from "node:path";
import { libraryModel, testPlace } from "../tools/artifacts";
import { ROOT } from "../tools/shell";

export function main(): number {
	for (const build of [libraryModel, testPlace]) console.log(path.relative(ROOT, build()));
	return 0;
}
