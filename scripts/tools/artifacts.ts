// Each function returns the path of one built file, and builds it first unless it is fresh.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { findRojo } from "./binaries";
import { fromRoot, ROOT, runQuietly } from "./shell";

const COMPILER = fromRoot("node_modules", "roblox-ts", "out", "CLI", "cli.js");
const STAMPS = fromRoot("node_modules", ".cache", "stamps");

export function listFiles(file: string): string[] {
	if (!fs.statSync(file).isDirectory()) return [file];
	return fs.readdirSync(file).flatMap((name) => listFiles(path.join(file, name)));
}

/** The folders that roblox-ts compiles. */
export function sourceFolders(): string[] {
	return JSON.parse(fs.readFileSync(fromRoot("tsconfig.json"), "utf8")).include;
}

function fingerprint(paths: string[]): string {
	const hash = createHash("sha1");
	for (const file of paths.filter(fs.existsSync).flatMap(listFiles)) hash.update(file).update(fs.readFileSync(file));
	return hash.digest("hex");
}

/** Runs `build` unless its inputs and outputs are just as it last left them. */
function buildIfStale(inputs: string[], outputs: string[], build: () => void): void {
	const stamp = path.join(STAMPS, path.basename(outputs[0]));
	const state = (): string => fingerprint([...inputs, ...outputs].map((file) => path.resolve(ROOT, file)));
	if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === state()) return;
	build();
	fs.mkdirSync(STAMPS, { recursive: true });
	fs.writeFileSync(stamp, state());
}

/** One compilation serves every artifact: as a model, each import is a path relative to the importing script. */
function compile(): void {
	const inputs = [...sourceFolders(), "tsconfig.json", "test.project.json", "package-lock.json"];
	buildIfStale(inputs, ["out", "include"], () => {
		console.error("Compiling...");
		runQuietly(process.execPath, [COMPILER, "--type", "model", "--rojo", "test.project.json"]);
	});
}

/** The library as users get it: its Luau with the runtime, the declarations and the Luau types. */
export function libraryFolder(): string {
	compile();
	const folder = fromRoot("build", "lib");
	buildIfStale(["src", "out/src", "include", "scripts/packaging"], [folder], () => {
		// A process of its own, so that commands that need no library do not wait for TypeScript to load.
		runQuietly(process.execPath, [
			"--require",
			"tsx/cjs",
			fromRoot("scripts", "packaging", "layOutLibrary.ts"),
			folder,
		]);
	});
	return folder;
}

function buildProject(project: string, name: string, inputs: string[] = ["out", "include"]): string {
	compile();
	const output = fromRoot("build", name);
	buildIfStale([project, ...inputs], [output], () => {
		fs.mkdirSync(path.dirname(output), { recursive: true });
		runQuietly(findRojo(), ["build", project, "--output", output]);
	});
	return output;
}

export function libraryModel(): string {
	return buildProject("default.project.json", "WallGroups.rbxm", [libraryFolder()]);
}

/** A Folder with the library and the plugin side by side, as they are in the test place. */
export function pluginModel(): string {
	return buildProject("plugin.project.json", "WallGroupsPlugin.rbxm");
}

/** Runs the specs on Play. It also carries the programs that run headless. */
export function testPlace(): string {
	return buildProject("test.project.json", "WallGroupsTests.rbxl");
}
