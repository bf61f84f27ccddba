import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { checkDrawingPath } from "../start/drawingPath";
import { assertOneLineFailure, command, read, scratch, write } from "./support";

const ICON = '<svg xmlns="http://www.w3.org/2000/svg"><title>Icon</title></svg>';
const DRAWN_BY_0_1_0 = `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="1236" viewBox="0 0 1200 1236" font-family="Helvetica, Arial, sans-serif">
<title>Café.rbxl</title>
<rect width="1200" height="1236" fill="#14181f"/>
</svg>
`;

process.chdir(scratch);

test("replaces .svg files, empty files and plans of any release", () => {
	const files = {
		"icon.svg": ICON,
		"LOUD.SVG": "?",
		empty: "",
		"old.xml": DRAWN_BY_0_1_0,
		crlf: DRAWN_BY_0_1_0.replaceAll("\n", "\r\n"),
	};
	for (const [name, contents] of Object.entries(files))
		assert.equal(checkDrawingPath(write(name, contents), undefined), name);
	for (const seed of ["1", "2"]) assert.equal(command("start", ["--svg", "plan.out", "--seed", seed]).status, 0);
	assert.match(read("plan.out").toString(), /seed 2/);
});

test("keeps every other file, even one that holds a drawing", () => {
	const pages = [ICON, `<html>${ICON}</html>`, `<html>${DRAWN_BY_0_1_0}`, `${DRAWN_BY_0_1_0}<p>Mine</p>${ICON}`];
	for (const page of pages) assert.throws(() => checkDrawingPath(write("page.html", page), undefined), /overwrite/);
	assert.throws(() => checkDrawingPath(".", undefined), /folder/);
	assertOneLineFailure(command("start", ["--svg", "not yet/../page.html"]), /overwrite/);
	assert.equal(read("page.html").toString(), pages.at(-1));
});

test("keeps the input however it is spelled, and files behind links", { skip: process.platform === "win32" }, () => {
	const input = write("deep/level.svg", '<roblox version="4"></roblox>');
	fs.mkdirSync("deep/deeper");
	fs.symlinkSync(input, "soft.svg");
	fs.symlinkSync("deep/deeper", "shortcut");
	fs.linkSync(input, "hard.svg");
	const spellings = [input, `./${input}`, path.resolve(input), "soft.svg", "hard.svg", "shortcut/../level.svg"];
	if (fs.existsSync(input.toUpperCase())) spellings.push(input.toUpperCase());
	for (const read of spellings) {
		for (const drawn of [...spellings, `new/../${input}`])
			assert.throws(() => checkDrawingPath(drawn, read), /being read/);
	}
	assertOneLineFailure(command("start", [input, "--svg", "hard.svg"]), /being read/);

	fs.symlinkSync(write("notes.txt", "keep me"), "notes.svg");
	assert.throws(() => checkDrawingPath("notes.svg", undefined), /overwrite/);
});
