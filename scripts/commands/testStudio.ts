// Runs the specs through Studio's own command-line runner.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { testPlace } from "../tools/artifacts";
import { CommandError, fromRoot, run } from "../tools/shell";

const ENTRY = "require(game.ReplicatedStorage.tests.runSuite).runSuite()\n";

function usualLocations(): string[] {
	if (process.platform === "darwin") {
		const bundle = "Applications/RobloxStudio.app/Contents/MacOS/RobloxStudio";
		return [path.join("/", bundle), path.join(os.homedir(), bundle)];
	}
	const { LOCALAPPDATA, ProgramFiles } = process.env;
	return [LOCALAPPDATA, ProgramFiles, process.env["ProgramFiles(x86)"]]
		.flatMap((base) => (base ? [path.join(base, "Roblox", "Versions")] : []))
		.filter(fs.existsSync)
		.flatMap((versions) =>
			fs.readdirSync(versions).map((name) => path.join(versions, name, "RobloxStudioBeta.exe")),
		);
}

function findStudio(): string {
	const chosen = process.env.ROBLOX_STUDIO;
	const found = (chosen ? [chosen] : usualLocations()).filter(fs.existsSync);
	if (found.length === 0) {
		throw new CommandError(
			`Roblox Studio was not found${chosen ? ` at ${chosen}` : ""}. It runs on Windows and macOS; ` +
				"set ROBLOX_STUDIO to its executable, or use `npm test` to run the same specs under Lune.",
		);
	}
	return found.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs)[0];
}

export function main(): number {
	const studio = findStudio();
	const place = testPlace();
	const [script, log] = [fromRoot("build", "studio-tests.lua"), fromRoot("build", "studio-tests.log")];
	fs.writeFileSync(script, ENTRY);
	fs.rmSync(log, { force: true });
	const files = ["--localPlaceFile", place, "--runScriptFile", script, "--outputFile", log];
	run(studio, ["--task", "RunScript", ...files, "--quitAfterExecution"]);

	// Studio's exit codes are undocumented, so the suite's closing line decides.
	const output = fs.existsSync(log) ? fs.readFileSync(log, "utf8") : "";
	process.stdout.write(output);
	const closing = /(\d+) passed, (\d+) failed, \d+ skipped/.exec(output);
	if (closing === null) throw new CommandError("Studio closed before the suite finished. Is it signed in?");
	return Number(closing[1]) > 0 && Number(closing[2]) === 0 ? 0 : 1;
}
