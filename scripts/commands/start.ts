import { runHeadless } from "../tools/headless";
import { fromRoot } from "../tools/shell";

export function main(args: string[]): number {
	return runHeadless("headless/commands/start", [fromRoot("build", "plan.svg"), ...args]);
}
