// Runs every Luau example in the manual. The TypeScript one is compiled and run by packaging.test.ts.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fromRoot } from "../tools/shell";
import { codeBlocks, expectedOutput, luau, manualPages } from "./support";

const PRELUDE = "local WallGroups = require(game.ReplicatedStorage.WallGroups); ";
// An example may start from the house that the manual's pictures show. What building it prints is left out.
const HOUSE = `do local function print() end\n${fs.readFileSync(fromRoot("examples", "house.luau"), "utf8")}\nend\n`;
const { scripts } = JSON.parse(fs.readFileSync(fromRoot("package.json"), "utf8"));

/** The names that GitHub gives a page's headings. */
function anchorsOf(file: string): string[] {
	const headings = [...fs.readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm)];
	return headings.map(([, title]) =>
		title
			.toLowerCase()
			.replace(/[^\w -]/g, "")
			.replaceAll(" ", "-"),
	);
}

for (const page of manualPages()) {
	const text = fs.readFileSync(fromRoot(page), "utf8");

	for (const [index, code] of codeBlocks(page, "lua").entries()) {
		test(`${page}: example ${index + 1} prints what it says`, () => {
			const { stdout, stderr, status } = luau(PRELUDE + (code.includes("workspace.House") ? HOUSE : "") + code);
			assert.equal(status, 0, stderr);
			assert.equal(stdout, expectedOutput(code));
		});
	}

	test(`${page}: its commands and links exist`, () => {
		for (const [, name] of text.matchAll(/npm run ([\w:]+)/g)) assert.ok(name in scripts, name);
		for (const [link, file, anchor] of text.matchAll(/(?:\]\(|src=")(?!http)([^)"#]*)#?([^)"]*)/g)) {
			const target = file === "" ? fromRoot(page) : fromRoot(path.dirname(page), file);
			assert.ok(fs.existsSync(target), link);
			if (anchor !== "") assert.ok(anchorsOf(target).includes(anchor), link);
		}
	});
}

test("the API page names everything that the library exports", () => {
	const api = fs.readFileSync(fromRoot("docs", "api.md"), "utf8");
	const names = luau(`${PRELUDE} for name in WallGroups do print(name) end`).stdout.trim().split("\n");
	const typeLists = fs.readFileSync(fromRoot("src", "index.ts"), "utf8").matchAll(/export type \{(.*?)\}/gs);
	const types = [...typeLists].flatMap(([, list]) => list.match(/\w+/g) ?? []);
	assert.ok(names.includes("groupParts") && types.includes("WallGroup"));
	for (const name of [...names, ...types]) assert.ok(new RegExp(`\`${name}\\b`).test(api), name);
});

test("the endless example ends in step with a fresh grouping", () => {
	const { stdout, stderr } = luau(fs.readFileSync(fromRoot("examples", "endless.luau"), "utf8"));
	assert.match(stdout, /; (\d+) in view\nA fresh grouping also finds \1\n$/, stderr);
});
