import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ROOT } from "../tools/shell";

/** A folder outside the checkout, with a space and an accent in its name. It goes when the process ends. */
export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "wall groups é "));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

export function write(name: string, contents: string | Buffer) {
	fs.mkdirSync(path.dirname(path.join(scratch, name)), { recursive: true });
	fs.writeFileSync(path.join(scratch, name), contents);
	return name;
}

export function read(name: string) {
	return fs.readFileSync(path.join(scratch, name));
}

/** Runs npm itself, so that anything it adds to the output is seen too. */
export function npm(args: string[], cwd = scratch, env = {}) {
	const options = { cwd, encoding: "utf8", env: { ...process.env, ...env }, maxBuffer: Infinity } as const;
	return spawnSync(process.execPath, [process.env.npm_execpath!, ...args], options);
}

/** Runs one of the project's commands as a user in the scratch folder would. */
export function command(name: string, args: string[] = [], env = {}) {
	return npm(["--prefix", ROOT, "run", name, "--", ...args], scratch, env);
}

/** Checks that a command failed with one line, on standard error, that names the cause. */
export function assertOneLineFailure({ stdout, stderr, status }: ReturnType<typeof npm>, cause: RegExp) {
	assert.notEqual(status, 0);
	assert.equal(stdout, "");
	assert.equal(stderr.trim().split("\n").length, 1, stderr);
	assert.match(stderr, cause);
}

export function luau(source: string, ...args: string[]) {
	return command("luau", [write("script.luau", source), ...args]);
}

export function manualPages() {
	const pages = fs.readdirSync(path.join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
	return ["README.md", ...pages.map((name) => `docs/${name}`)];
}

export function codeBlocks(page: string, language: string) {
	const blocks = fs.readFileSync(path.join(ROOT, page), "utf8").matchAll(/^```(\w*)\n(.*?)^```/gms);
	return [...blocks].filter(([, tag]) => tag === language).map(([, , code]) => code);
}

/** What an example says that it prints, in `-->` or `//>` comments. */
export function expectedOutput(code: string) {
	return [...code.matchAll(/(?:--|\/\/)> (.*)/g)].map(([, line]) => `${line}\n`).join("");
}
