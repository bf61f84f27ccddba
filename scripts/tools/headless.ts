import { testPlace } from "./artifacts";
import { findLune } from "./binaries";
import { fromRoot, run, USER_FOLDER } from "./shell";

/** Runs the `main` of a module under the headless engine, in the user's folder, and returns its exit code. */
export function runHeadless(module: string, args: string[]): number {
	return run(findLune(), ["run", fromRoot("headless", "boot.luau"), testPlace(), module, ...args], USER_FOLDER);
}
