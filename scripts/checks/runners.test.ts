import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fromRoot } from "../tools/shell";
import { command, luau, scratch, write } from "./support";

test("the model is one ModuleScript that works anywhere, with no specs inside", () => {
	const { stdout, stderr } = luau(`
		local model = game.ReplicatedStorage.WallGroups
		for _, item in model:GetDescendants() do
			assert(not item.Name:find("%.spec$") and not item.Name:lower():find("testez"), item.Name)
		end
		model.Name = "Renamed"
		model.Parent = Instance.new("Folder", workspace)
		local wall = { from = Vector3.zero, to = Vector3.xAxis }
		print(model.ClassName, #require(model).groupSegments({ wall }).groups)`);
	assert.equal(stdout, "ModuleScript 1\n", stderr);
});

test("a script's error exits non-zero at the right line, even from another thread", () => {
	const direct = luau(`--!native\n\nrequire(game.ReplicatedStorage.WallGroups).groupParts(5)`, "--no-native");
	assert.equal(direct.status, 1);
	assert.match(direct.stderr, /^script.luau:3: groupParts: source is 5/);
	assert.equal(luau(`task.delay(0.01, error, "late")`).status, 1);
});

test("a script gets its arguments and its neighbours", () => {
	write("helper.luau", "return typeof(workspace)");
	assert.equal(luau(`print(require("./helper"), require("@lune/process").args[1])`, "x").stdout, "Instance x\n");
});

test("a failing spec makes npm test exit non-zero", () => {
	const spec = fromRoot("tests", "deliberateFailure.spec.luau");
	fs.writeFileSync(spec, `return function() it("fails", function() expect(1).to.equal(2) end) end`);
	try {
		const { status, stdout } = command("test", ["deliberateFailure"]);
		assert.equal(status, 1);
		assert.match(stdout, /0 passed, 1 failed, 0 skipped\n$/);
	} finally {
		fs.rmSync(spec);
	}
});

test("test:studio says when there is no Studio", () => {
	const { status, stderr } = command("test:studio", [], { ROBLOX_STUDIO: path.join(scratch, "missing") });
	assert.equal(status, 1);
	assert.match(stderr, /Studio was not found/);
});

test("test:studio goes by the closing line of a mock Studio", { skip: process.platform === "win32" }, () => {
	const mock = path.join(scratch, write("studio", `#!/bin/sh\n[ "$7" = --outputFile ] && echo "$CLOSING" > "$8"`));
	fs.chmodSync(mock, 0o755);
	const statusFor = (line: string) => command("test:studio", [], { ROBLOX_STUDIO: mock, CLOSING: line }).status;
	assert.equal(statusFor("9 passed, 0 failed, 0 skipped"), 0);
	assert.equal(statusFor("8 passed, 1 failed, 0 skipped"), 1);
	assert.equal(statusFor("crashed"), 1);
});
