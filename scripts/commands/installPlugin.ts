// npm run install:plugin -- [FOLDER]: builds the plugin and puts it where Studio loads local plugins from.
import fs from "node:fs";
import path from "node:path";
import { pluginModel } from "../tools/artifacts";
import { findRojo } from "../tools/binaries";
import { CommandError, run, USER_FOLDER } from "../tools/shell";

const USAGE = "npm run install:plugin -- FOLDER";

function copyInto(folder: string, model: string): void {
	if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
		throw new CommandError(`${folder}: no such folder. Usage: ${USAGE}`);
	}
	try {
		fs.copyFileSync(model, path.join(folder, path.basename(model)));
	} catch (error) {
		throw new CommandError(`${folder}: cannot be written to (${(error as Error).message}).`);
	}
}

export function main([folder]: string[]): number {
	const model = pluginModel();
	const name = path.basename(model);
	if (folder !== undefined) {
		copyInto(path.resolve(USER_FOLDER, folder), model);
	} else if (run(findRojo(), ["build", "plugin.project.json", "--plugin", name]) !== 0) {
		// Rojo knows where Studio keeps its plugins, but only on Windows and macOS.
		throw new CommandError(`Studio's plugins folder was not found. Name it yourself: ${USAGE}`);
	}
	console.log(`Installed ${name}. Restart Studio if WallGroups is not on the Plugins tab.`);
	return 0;
}
