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

test("npm test", async (context) => {
	const specs = {
		failing: `it("fails", function() warn("a clue") expect(1).to.equal(2) end)`,
		warning: `it("warns", function() warn(debug.traceback("expected")) end)`,
		// The loop ends when it has had its share of the processor, however busy the machine is.
		hogging: `it("hogs", function()
			local worked = 0
			while worked < 1.5 do
				local start = os.clock()
				for _ = 1, 1000 do end
				worked += math.min(os.clock() - start, 1e-4)
			end
		end)
		it("is quick", function() end)`,
		// Stopping the process stands for a machine that is busy with other work.
		starved: `it("is held up", function()
			require("@lune/process").exec("sh", { "-c", "kill -STOP $PPID; sleep 1.5; kill -CONT $PPID" })
		end)`,
	};
	const folder = fromRoot("tests", "deliberate");
	fs.mkdirSync(folder, { recursive: true });
	context.after(() => fs.rmSync(folder, { recursive: true }));
	for (const [name, body] of Object.entries(specs)) {
		fs.writeFileSync(path.join(folder, `${name}.spec.luau`), `return function() ${body} end`);
	}
	const run = (name: string) => command("test", [`deliberate.${name}`, "--timeout", "1"]);

	await context.test("exits non-zero when a spec fails, and shows the warnings", () => {
		const { status, stdout, stderr } = run("failing");
		assert.equal(status, 1);
		assert.match(stdout, /0 passed, 1 failed, 0 skipped\n$/);
		assert.match(stderr, /a clue/);
	});

	await context.test("prints only its closing line when all pass", () => {
		const { stdout, stderr } = run("warning");
		assert.equal(stdout + stderr, "1 passed, 0 failed, 0 skipped\n");
	});

	await context.test("fails the test that works too long without yielding", () => {
		const { status, stdout } = run("hogging");
		assert.equal(status, 1);
		assert.match(stdout, /^FAILED .* hogs\n.*Script timeout.*1 passed, 1 failed/s);
	});

	await context.test("does not count time that went to others", { skip: process.platform !== "linux" }, () => {
		assert.equal(run("starved").status, 0);
	});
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
