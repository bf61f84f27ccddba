// npm test -- [NAME] [--timeout SECONDS]: runs the specs, or only those whose path holds NAME.
import type { Engine } from "../engine";
import outputLine from "../engine/outputLine";
import { stdio } from "../lune";

/** How long the specs may work without yielding. */
const TIMEOUT_SECONDS = 10;

function takeTimeout(args: string[]): number | undefined {
	const flag = args.indexOf("--timeout");
	if (flag < 0) return TIMEOUT_SECONDS;
	args.remove(flag);
	const seconds = tonumber(args.remove(flag) ?? "");
	return seconds !== undefined && seconds >= 1 ? seconds : undefined;
}

export function main(args: string[], engine: Engine): number {
	const timeout = takeTimeout(args);
	if (timeout === undefined) {
		stdio.ewrite("--timeout takes a number of seconds, 1 or more.\n");
		return 1;
	}
	engine.skipIdleTime();
	engine.setSignalsDeferred(engine.placeDefersSignals);
	const { timeouts } = engine.startWatchdog(timeout);

	// Specs provoke warnings on purpose, so those are shown only if something fails.
	const warnings = new Array<string>();
	engine.loader.globals.set(
		"warn",
		outputLine((line) => warnings.push(line)),
	);

	const entry = game.GetService("ReplicatedStorage").WaitForChild("tests").WaitForChild("runSuite");
	const { runSuite } = require(entry as ModuleScript) as { runSuite: (name?: string) => boolean };
	if (runSuite(args[0]) && timeouts.isEmpty()) return 0;
	for (const line of [...warnings, ...timeouts]) stdio.ewrite(`${line}\n`);
	return 1;
}
