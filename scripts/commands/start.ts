import { runHeadless } from "../tools/headless";
import { fromRoot } from "../tools/shell";

/** Without a `--` before them, npm keeps flags for itself, and passes them on only as settings. */
function warnOfSwallowedFlags(): void {
	const flags = [
		"parts",
		"attachments",
		"json",
		"svg",
		"seed",
		"tolerance",
		"max-gap",
		"elevation",
		"max-door-width",
	];
	const swallowed = flags.find((flag) => `npm_config_${flag.replaceAll("-", "_")}` in process.env);
	if (swallowed !== undefined)
		console.error(`npm kept --${swallowed} for itself; write: npm start -- FILE --${swallowed}`);
}

export function main(args: string[]): number {
	warnOfSwallowedFlags();
	return runHeadless("headless/commands/start", [fromRoot("build", "plan.svg"), ...args]);
}
