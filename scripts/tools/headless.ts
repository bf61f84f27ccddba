import { testPlace } from "./artifacts";
import { findLune } from "./binaries";
import { fromRoot, run, USER_FOLDER } from "./shell";

/** Runs the `main` of a module under the headless engine, in the user's folder, and returns its exit code. */
export function runHeadless(module: string, args: string[]): number {
	const lune = findLune();
	// What `readRobloxFile` runs, and the Lune for which that rewrites a file.
	const reader = ["--require", require.resolve("tsx/cjs"), fromRoot("scripts", "files", "makeReadable.ts")];
	process.env.WALL_GROUPS_READER = JSON.stringify({ program: process.execPath, args: reader });
	process.env.WALL_GROUPS_LUNE = lune;
	return run(lune, ["run", fromRoot("headless", "boot.luau"), testPlace(), module, ...args], USER_FOLDER);
}
