import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { pluginModel, testPlace } from "../tools/artifacts";
import { findLune } from "../tools/binaries";
import { fromRoot, runQuietly } from "../tools/shell";
import { command, read, write } from "./support";

for (const signals of ["immediate", "deferred"]) {
	test(`the built plugin groups, merges and labels a generated dungeon, with ${signals} signals`, () => {
		const program = [fromRoot("headless", "boot.luau"), testPlace(), "conformance/checkPlugin"];
		const output = runQuietly(findLune(), ["run", ...program, pluginModel(), signals]);
		assert.match(output, /^the plugin drew [1-9]\d+ walls, found \d+ rooms? at .*, and made 2 undo steps\n$/);
	});
}

test("install:plugin copies the model into a folder, and says when that is missing", () => {
	write("Plugins/WallGroupsPlugin.rbxm", "an older release");
	assert.equal(command("install:plugin", ["Plugins"]).status, 0);
	assert.ok(read("Plugins/WallGroupsPlugin.rbxm").equals(fs.readFileSync(pluginModel())));

	const { status, stderr } = command("install:plugin", ["Missing"]);
	assert.equal(status, 1);
	assert.match(stderr, /Missing: no such folder/);
});
