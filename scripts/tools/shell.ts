import { spawnSync } from "node:child_process";
import path from "node:path";

export const ROOT: string = path.resolve(__dirname, "../..");

/** The folder in which the user typed the command; npm itself moves to the project root. */
export const USER_FOLDER: string = process.env.INIT_CWD ?? process.cwd();

/** A failure that one line explains. It is shown without a stack trace. */
export class CommandError extends Error {}

export function fromRoot(...parts: string[]): string {
	return path.join(ROOT, ...parts);
}

/** Runs a program on this terminal and returns its exit code. */
export function run(program: string, args: string[], cwd: string = ROOT): number {
	const result = spawnSync(program, args, { cwd, stdio: "inherit" });
	if (result.error) throw new CommandError(`Could not start ${program}: ${result.error.message}`);
	return result.status ?? 1;
}

/** Runs a build step and returns its output, which is shown only if the step fails. */
export function runQuietly(program: string, args: string[], cwd: string = ROOT): string {
	const result = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: Infinity });
	if (result.status === 0) return result.stdout;
	process.stderr.write(`${result.stdout ?? ""}${result.stderr ?? ""}`);
	throw new CommandError(
		`Failed: ${[program, ...args].join(" ")}${result.error ? ` (${result.error.message})` : ""}`,
	);
}

/** Runs a script of an installed package, given by its path under node_modules. */
export function runPackage(script: string, args: string[]): number {
	return run(process.execPath, [fromRoot("node_modules", script), ...args]);
}
