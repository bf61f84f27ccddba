import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import os from "node:os";
import { before, test } from "node:test";
import { parseFlags, START_FLAGS } from "../start/flags";
import { ROOT } from "../tools/shell";
import { assertOneLineFailure, command, luau, npm, read, scratch, write } from "./support";

const NAMES = ["Стена", "ΤΟΊΧΟΣ", "Straße", "İç Duvar", "CAFE\u0301", "Wall (1%)"];

// Six parts in a row. The third is of brick and the second is red; gaps of 0.4 and 5,000 come before the last two.
const MAKE_ROW = `
local model = Instance.new("Model")
for index, name in { ${NAMES.map((name) => `"${name}"`).join(", ")} } do
	local part = Instance.new("Part", model)
	part.Name = name
	part.Size = Vector3.new(8, 10, 1)
	part.Position = Vector3.new(8 * index + (if index == 6 then 5000 elseif index == 5 then 0.4 else 0), 5, 0)
	if index == 3 then part.Material = Enum.Material.Brick end
	if index == 2 then part.Color = Color3.new(1, 0, 0) end
end
require("@lune/fs").writeFile("row.rbxm", require("@lune/roblox").serializeModel({ model }))
`;

function groupsIn({ stdout, stderr, status }: ReturnType<typeof npm>): string[][] {
	assert.equal(status, 0, stderr);
	return JSON.parse(stdout).groups.map(({ members }) => members.map(({ path }) => path.slice("Model.".length)));
}

const groups = (...args: string[]) => groupsIn(command("start", ["row.rbxm", "--json", ...args]));
const sizes = (found: string[][]) => found.map((group) => group.length).sort();
const withoutDashes = (...args: string[]) => npm(["--prefix", ROOT, "run", ...args]);

before(() => assert.equal(luau(MAKE_ROW).status, 0));

test("reads flags and numbers as people type them", () => {
	for (const name of ["--max-gap", "--maxGap", "--MAX_GAP", "-maxgap", "—max-gap"]) {
		for (const value of ["0.5", "0,5", ",5", "0,500", "5e-1", " 0.5 studs", "０．５"]) {
			assert.deepEqual(parseFlags([name, value]), { maxGap: 0.5 });
			assert.deepEqual(parseFlags(["--", `${name}=${value}`]), { maxGap: 0.5 });
		}
	}
	assert.deepEqual(parseFlags(["--elevation", "−3,5", "--angle-tolerance", "6°", "--axis", "x", "--svg=~/a=b.svg"]), {
		elevation: -3.5,
		angleTolerance: 6,
		axis: "X",
		svg: `${os.homedir()}/a=b.svg`,
	});
	for (const value of ["", " ", "nan", "-inf", "1,2,3", "1.000,5", "studs"]) {
		assert.throws(() => parseFlags(["--max-gap", value]), /expected a number/);
	}
	assert.throws(() => parseFlags(["--max-gap", "1,000"]), /1000 or 1\.000/);
	assert.throws(() => parseFlags(["--tolerance", "inf"]), /finite/);
});

test("joins across the gaps that it is told to", () => {
	assert.deepEqual(sizes(groups("--max-gap", "0,5")), [1, 5]);
	assert.deepEqual(sizes(groups("--max-gap", "inf", "--max-door-width", "Infinity", "--no-native")), [6]);
});

test("splits by a property in any case", () => {
	assert.deepEqual(sizes(groups("--split-by", "material")), [1, 1, 1, 1, 2]);
	assert.deepEqual(
		groups("--split-by", "COLOUR")
			.filter((group) => group.length > 1)
			.flat()
			.sort(),
		[NAMES[2], NAMES[3]].sort(),
	);
	assertOneLineFailure(command("start", ["row.rbxm", "--split-by", "taste"]), /--split-by is "taste"/);
});

test("filters by name in any case and alphabet", () => {
	["стена", "τοίχος", "STRASSE", "iç d", "café", "wALL (1%"].forEach((text, index) => {
		assert.deepEqual(groups("--filter", text), [[NAMES[index]]]);
	});
});

test("takes back the flags that npm kept, or names the cure", () => {
	const restored = withoutDashes("start", "row.rbxm", "--json", "--maxGap=0,5");
	assert.deepEqual(sizes(groupsIn(restored)), [1, 5]);
	assert.match(restored.stderr, /PowerShell.*npm\.cmd start --/);

	// npm reads --svg as -s -v -g, and never starts the command.
	const valued = START_FLAGS.filter((flag) => flag.takesValue && flag.spelling !== "--svg").map(
		(flag) => flag.spelling,
	);
	const refused = withoutDashes("start", ...valued.flatMap((flag) => [flag, "1"]));
	assertOneLineFailure(refused, new RegExp(`${valued.join(", ")}.*npm\\.cmd start --`));

	const script = write(
		"signals.luau",
		`local fired = false
		workspace.ChildAdded:Connect(function() fired = true end)
		Instance.new("Part").Parent = workspace
		print(fired)`,
	);
	const deferred = withoutDashes("luau", script, "--deferred", "--no-native");
	assert.equal(deferred.stdout, "false\n");
	assert.match(deferred.stderr, /--no-native, --deferred.*npm\.cmd run luau --/);
});

test("shows progress on a terminal only, and wipes it", { skip: process.platform !== "linux" }, () => {
	const piped = command("start", ["--json"]);
	assert.equal(piped.stderr, "");

	// util-linux's `script` lends the command a terminal.
	const line = 'npm --prefix "$CHECKOUT" start -- --json > out.json';
	const env = { ...process.env, CHECKOUT: ROOT, npm_config_progress: "false" };
	const { stdout } = spawnSync("script", ["-qec", line, "/dev/null"], { cwd: scratch, env, encoding: "utf8" });
	assert.match(stdout, /Reading.*\rGrouping 0%.*\rGrouping 100%.*\rFinding rooms \d+%.*\r +\r$/s);
	assert.equal(read("out.json").toString(), piped.stdout);
});

test("counts an attachment in a folder as being on the part above", () => {
	const made = luau(`
local model = Instance.new("Model")
local part = Instance.new("Part", model)
Instance.new("Attachment", Instance.new("Folder", part))
require("@lune/fs").writeFile("nested.rbxm", require("@lune/roblox").serializeModel({ model }))
`);
	assert.equal(made.status, 0, made.stderr);
	assert.match(command("start", ["nested.rbxm"]).stdout, /attachments on 1 of 1 part/);
});
