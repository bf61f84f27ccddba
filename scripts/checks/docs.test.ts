// Runs every Luau example in the manual. The TypeScript one is compiled and run by packaging.test.ts.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fromRoot } from "../tools/shell";
import { codeBlocks, expectedOutput, luau, manualPages } from "./support";

const PRELUDE = "local WallGroups = require(game.ReplicatedStorage.WallGroups); ";
const { scripts } = JSON.parse(fs.readFileSync(fromRoot("package.json"), "utf8"));

for (const page of manualPages()) {
	const text = fs.readFileSync(fromRoot(page), "utf8");

	for (const [index, code] of codeBlocks(page, "lua").entries()) {
		test(`${page}: example ${index + 1} prints what it says`, () => {
			const { stdout, stderr, status } = luau(PRELUDE + code);
			assert.equal(status, 0, stderr);
			assert.equal(stdout, expectedOutput(code));
		});
	}

	test(`${page}: its commands and links exist`, () => {
		for (const [, name] of text.matchAll(/npm run ([\w:]+)/g)) assert.ok(name in scripts, name);
		for (const [, link] of text.matchAll(/\]\((?!http)([^)#]+)/g)) {
			assert.ok(fs.existsSync(fromRoot(path.dirname(page), link)), link);
		}
	});
}

test("the API page names everything that the library exports", () => {
	const api = fs.readFileSync(fromRoot("docs", "api.md"), "utf8");
	const names = luau(`${PRELUDE} for name in WallGroups do print(name) end`).stdout.trim().split("\n");
	assert.ok(names.includes("groupParts"));
	for (const name of names) assert.ok(api.includes(`\`${name}`), name);
});

test("the endless example ends in step with a fresh grouping", () => {
	const { stdout, stderr } = luau(fs.readFileSync(fromRoot("examples", "endless.luau"), "utf8"));
	assert.match(stdout, /; (\d+) in view\nA fresh grouping also finds \1\n$/, stderr);
});
