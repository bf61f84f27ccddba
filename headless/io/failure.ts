import { stdio } from "../lune";
import { clearProgress } from "./progress";

interface Failure {
	failure: string;
}

/** Stops the command over something that the user can put right. */
export function fail(message: string): never {
	throw { failure: message } satisfies Failure;
}

/** The first line of an error from Lune, without its prefixes. */
export function causeOf(problem: unknown): string {
	const [line] = tostring(problem).match("[^\r\n]*");
	return (line as string).gsub("^runtime error: ", "")[0];
}

/** Runs a command and returns its exit code. A `fail` becomes one line on standard error. */
export function reportFailure(command: () => number): number {
	const [succeeded, outcome] = xpcall(command, (problem) =>
		typeIs(problem, "table") ? problem : debug.traceback(tostring(problem), 2),
	);
	clearProgress();
	if (succeeded) return outcome;
	if (!typeIs(outcome, "table")) error(outcome, 0);
	stdio.ewrite(`${(outcome as Failure).failure.gsub("%c", " ")[0]}\n`);
	return 1;
}
