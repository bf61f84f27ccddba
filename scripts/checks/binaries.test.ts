import assert from "node:assert/strict";
import childProcess from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { beforeEach, describe, test } from "node:test";
import { findLune, findRojo } from "../tools/binaries";
import { fromRoot } from "../tools/shell";
import { assertOneLineFailure, command, scratch, write } from "./support";

const REAL_LUNE = findLune();
const { PATH } = process.env;

function program(name: string, body: string) {
	const file = path.join(scratch, write(name, `#!/bin/sh\n${body}\n`));
	fs.chmodSync(file, 0o755);
	return file;
}

function setPath(...programs: string[]) {
	process.env.PATH = programs.map((file) => path.dirname(file)).join(path.delimiter);
}

describe("the look-up", { skip: process.platform === "win32" }, () => {
	beforeEach(() => {
		Object.assign(process.env, { PATH, LUNE: "", ROJO: "", ROKIT_ROOT: scratch, AFTMAN_ROOT: scratch });
	});

	for (const [name, find, version, old, pin] of [
		["lune", findLune, "lune 0.10.5", "lune 0.8.9", "lune-org/lune/0.10.5"],
		["rojo", findRojo, "Rojo 7.6.1", "Rojo 7.2.0", "rojo-rbx/rojo/7.6.1"],
	] as const) {
		test(`passes over wrappers, broken shims and old versions of ${name}`, () => {
			const wrapper = program(`node_modules/.bin/${name}`, `echo ${version}`);
			const globalLink = path.join(scratch, name);
			fs.symlinkSync(wrapper, globalLink);
			const useless = [
				wrapper,
				globalLink,
				program(`shim/${name}`, "exit 1"),
				program(`old/${name}`, `echo ${old}`),
			];
			const own = program(`own/${name}`, `echo ${version}`);
			setPath(...useless, own);
			assert.equal(find(), own);
			process.env[name.toUpperCase()] = name;
			assert.equal(find(), own);

			process.env[name.toUpperCase()] = "";
			setPath(...useless);
			assert.ok(find().startsWith(fromRoot("node_modules")) && !find().includes(".bin"));
			for (const manager of ["AFTMAN", "ROKIT"]) {
				const stored = program(`${manager}/tool-storage/${pin}/${name}`, `echo ${version}`);
				process.env[`${manager}_ROOT`] = path.join(scratch, manager);
				assert.equal(find(), stored);
			}
		});
	}

	test("uses the Lune on the PATH under npm, but no shim that works only in the checkout", () => {
		const shim = program("project shim/lune", "test -f aftman.toml && echo lune 0.10.5");
		const own = program("logging/lune", `echo "$1" >> calls; exec "${REAL_LUNE}" "$@"`);
		const folders = [path.dirname(shim), path.dirname(own), PATH].join(path.delimiter);
		assertOneLineFailure(command("start", ["nothing.rbxl"], { PATH: folders }), /no such file/);
		assert.match(fs.readFileSync(path.join(scratch, "calls"), "utf8"), /^run$/m);
	});

	test("on a mock Windows, takes only a .exe, and names the runtime if a DLL is missing", (context) => {
		const platform = Object.getOwnPropertyDescriptor(process, "platform")!;
		context.after(() => Object.defineProperty(process, "platform", platform));
		Object.defineProperty(process, "platform", { value: "win32" });
		const own = program("windows/lune.exe", "echo lune 0.10.5");
		setPath(program("npm/lune", "echo lune 0.10.1"), own);
		assert.equal(findLune(), own);

		let status = 3221225781;
		context.mock.method(childProcess, "spawnSync", () => ({ status, stdout: "" }));
		for (const find of [findLune, findRojo]) assert.throws(find, /Visual C\+\+ runtime.*vc_redist/);
		status = 1;
		assert.throws(findLune, /No Lune 0.10 runs/);
	});
});
