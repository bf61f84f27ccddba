import { runHeadless } from "../tools/headless";
import { KnownFlag, NO_NATIVE } from "../tools/npmFlags";

export const FLAGS: KnownFlag[] = [NO_NATIVE];

export function main(args: string[]): number {
	return runHeadless("headless/commands/test", args);
}
