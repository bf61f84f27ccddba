import fs from "node:fs";
import path from "node:path";
import { libraryFolder } from "../tools/artifacts";
import { fromRoot, runQuietly } from "../tools/shell";

const WALLY_SCOPE = "wall-groups";
const WALLY_NAME = "wall-groups";

function wallyManifest(): string {
	const { version, description, license } = JSON.parse(fs.readFileSync(fromRoot("package.json"), "utf8"));
	const registry = "https://github.com/UpliftGames/wally-index";
	const fields = { name: `${WALLY_SCOPE}/${WALLY_NAME}`, version, description, license, registry, realm: "shared" };
	const lines = Object.entries(fields).map(([key, value]) => `${key} = ${JSON.stringify(value)}`);
	return `[package]\n${lines.join("\n")}\n\n[dependencies]\n`;
}

/** A folder in which `wally publish` can be run. */
export function wallyPackage(): string {
	const folder = fromRoot("build", "wally");
	fs.rmSync(folder, { recursive: true, force: true });
	fs.cpSync(libraryFolder(), path.join(folder, "src"), {
		recursive: true,
		filter: (file) => !file.endsWith(".d.ts"),
	});
	for (const file of ["LICENSE", "README.md"]) fs.copyFileSync(fromRoot(file), path.join(folder, file));
	fs.writeFileSync(path.join(folder, "wally.toml"), wallyManifest());
	const project = { name: WALLY_NAME, tree: { $path: "src" } };
	fs.writeFileSync(path.join(folder, "default.project.json"), `${JSON.stringify(project, undefined, "\t")}\n`);
	return folder;
}

export function npmTarball(): string {
	libraryFolder();
	const args = [process.env.npm_execpath!, "pack", "--ignore-scripts", "--json", "--pack-destination", "build"];
	const [{ filename }] = JSON.parse(runQuietly(process.execPath, args));
	return fromRoot("build", filename);
}
