// Without a `--` before them, npm keeps flags for itself and passes them on only as `npm_config_` variables.
// PowerShell drops a bare `--`, so this also befalls those who type a command just as the manual gives it.
import { CommandError } from "./shell";

export interface KnownFlag {
	spelling: string;
	takesValue?: boolean;
}

/** The headless engine reads this one, whichever program it runs. A command lists the flags it takes in `FLAGS`. */
export const NO_NATIVE: KnownFlag = { spelling: "--no-native" };

/** The same for `--max-gap`, `--maxGap` and `MAX_GAP`. */
export function flagKey(name: string): string {
	return name.toLowerCase().replace(/[-–—_]/g, "");
}

function npmSettings(): Map<string, string> {
	const settings = new Map<string, string>();
	for (const [variable, value = ""] of Object.entries(process.env)) {
		const name = /^npm_config_(.+)/i.exec(variable)?.[1];
		if (name === undefined) continue;
		// npm turns --no-native into an empty `native`.
		if (value === "" || value === "false") settings.set(flagKey(`no-${name}`), "true");
		else settings.set(flagKey(name), value);
	}
	return settings;
}

/** Returns the arguments with the flags that npm kept. Throws if npm has parted a flag from its value. */
export function restoreFlags(args: string[], known: KnownFlag[]): string[] {
	// Typing `--` twice is a common cure, and where none is dropped the second arrives.
	const given = args[0] === "--" ? args.slice(1) : args;
	const settings = npmSettings();
	const kept = known
		.map((flag) => ({ ...flag, value: settings.get(flagKey(flag.spelling)) }))
		.filter(({ spelling, value }) => value !== undefined && !given.some((arg) => arg.split("=")[0] === spelling));
	if (kept.length === 0) return given;

	const names = kept.map(({ spelling }) => spelling).join(", ");
	const script = `run ${process.env.npm_lifecycle_event ?? "COMMAND"}`.replace(/^run (start|test)$/, "$1");
	const cure = `Put -- before the flags. PowerShell drops a bare --, so there type: npm.cmd ${script} -- ...`;
	if (kept.some(({ takesValue, value }) => takesValue && value === "true")) {
		throw new CommandError(`npm kept ${names} for itself. ${cure}`);
	}
	console.error(`Took ${names} back from npm, which may have kept other flags. ${cure}`);
	return [
		...given,
		...kept.map(({ spelling, takesValue, value }) => (takesValue ? `${spelling}=${value}` : spelling)),
	];
}
