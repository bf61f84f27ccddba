import { libraryModel } from "../tools/artifacts";
import { runHeadless } from "../tools/headless";
import { KnownFlag, NO_NATIVE } from "../tools/npmFlags";

export const FLAGS: KnownFlag[] = [NO_NATIVE, { spelling: "--deferred" }];

export function main(args: string[]): number {
	return runHeadless("headless/commands/luau", [libraryModel(), ...args]);
}
