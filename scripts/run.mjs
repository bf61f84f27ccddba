// The entry of every npm script. Plain JavaScript, because in a fresh clone it runs before anything is installed.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));

/**
 * @param {string} file
 * @returns {Record<string, any>}
 */
function readJson(file) {
	const absolute = path.join(root, file);
	return fs.existsSync(absolute) ? JSON.parse(fs.readFileSync(absolute, "utf8")) : {};
}

/** @returns {boolean} */
function isInstalled() {
	const pinned = Object.entries(readJson("package.json").devDependencies);
	const installed = readJson("node_modules/.package-lock.json").packages ?? {};
	return pinned.every(([name, version]) => installed[`node_modules/${name}`]?.version === version);
}

if (!isInstalled()) {
	console.error("Installing the toolchain...");
	// Its output goes to standard error, which leaves standard output to the command.
	const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error";
	const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
	if (status !== 0) process.exit(status ?? 1);
}

const require = createRequire(import.meta.url);
require("tsx/cjs");
const { CommandError } = require("./tools/shell.ts");
const { restoreFlags } = require("./tools/npmFlags.ts");
const [command, ...args] = process.argv.slice(2);
try {
	const { main, FLAGS = [] } = require(`./commands/${command}.ts`);
	process.exitCode = await main(restoreFlags(args, FLAGS));
} catch (error) {
	if (!(error instanceof CommandError)) throw error;
	console.error(/** @type {Error} */ (error).message.replace(/\p{Cc}/gu, " "));
	process.exitCode = 1;
}
