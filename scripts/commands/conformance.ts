import { pluginModel } from "../tools/artifacts";
import { runHeadless } from "../tools/headless";

export function main(args: string[]): number {
	return runHeadless("conformance/main", [pluginModel(), ...args]);
}
