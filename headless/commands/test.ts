// npm test -- [NAME]: runs the specs, or only those whose path holds NAME.

import type { Engine } from "../engine";

export function main([name]: string[], { skipIdleTime }: Engine): number {
	skipIdleTime();
	const entry = game.GetService("ReplicatedStorage").WaitForChild("tests").WaitForChild("runSuite");
	const { runSuite } = require(entry as ModuleScript) as { runSuite: (name?: string) => boolean };
	return runSuite(name) ? 0 : 1;
}
