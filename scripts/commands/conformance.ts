import { pluginModel } from "../tools/artifacts";
import { runHeadless } from "../tools/headless";
import { KnownFlag, NO_NATIVE } from "../tools/npmFlags";

export const FLAGS: KnownFlag[] = [NO_NATIVE];

export function main(args: string[]): number {
	return runHeadless("conformance/main", [pluginModel(), ...args]);
}
