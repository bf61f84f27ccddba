// Checks the npm commands from outside, which specs that must also run in Studio cannot do.
import fs from "node:fs";
import { libraryModel, testPlace } from "../tools/artifacts";
import { CommandError, fromRoot, run } from "../tools/shell";

export function main([name = ""]: string[]): number {
	libraryModel();
	testPlace();
	const files = fs.readdirSync(fromRoot("scripts", "checks")).filter((file) => file.endsWith(".test.ts"));
	const chosen = files.filter((file) => file.includes(name)).map((file) => fromRoot("scripts", "checks", file));
	if (chosen.length === 0)
		throw new CommandError(`No check has "${name}" in its name; choose from ${files.join(", ")}.`);
	const flags = ["--require", "tsx/cjs", "--test", "--test-concurrency=1", "--test-reporter=spec"];
	return run(process.execPath, [...flags, ...chosen]);
}
