// npm start -- [FILE] [FLAGS]: reads the command line, and leaves the work to cli/main.ts.
import type { Request } from "../../cli/request";
import { checkDrawingPath } from "../start/drawingPath";
import { helpText, parseFlags } from "../start/flags";
import { runHeadless } from "../tools/headless";
import { fromRoot, USER_FOLDER } from "../tools/shell";

export { START_FLAGS as FLAGS } from "../start/flags";

export function main(args: string[]): number {
	// Paths must mean here what they will mean to Lune.
	process.chdir(USER_FOLDER);
	const flags = parseFlags(args);
	if (flags.help) {
		console.log(helpText());
		return 0;
	}
	const svg = flags.svg ?? (flags.json ? undefined : fromRoot("build", "plan.svg"));
	const request: Request = {
		...flags,
		svg: svg && checkDrawingPath(svg, flags.file),
		showsProgress: process.stderr.isTTY === true,
	};
	return runHeadless("cli/main", [JSON.stringify(request), ...(flags.noNative ? ["--no-native"] : [])]);
}
