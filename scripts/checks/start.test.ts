import assert from "node:assert/strict";
import { before, test } from "node:test";
import { assertOneLineFailure, command, luau, read, write } from "./support";

const MAKE_FILES = `
local roblox, fs = require("@lune/roblox"), require("@lune/fs")
local model = Instance.new("Model")
for index = 1, 3 do
	local part = Instance.new("Part", model)
	part.Name = [[</title><script>"é" & co]]
	part.Size = Vector3.new(8, 10, 1)
	part.Position = Vector3.new(8 * index, 5, if index == 3 then 0.3 else 0)
end
Instance.new("Script", model).Source = "error('this must never run')"
fs.writeFile("model.rbxm", roblox.serializeModel({ model }))
fs.writeFile("model.rbxmx", roblox.serializeModel({ model }, true))
local cracked = model:Clone()
cracked:GetChildren()[3].Position = Vector3.new(24.5, 5, 0)
fs.writeFile("cracked.rbxm", roblox.serializeModel({ cracked }))
model.Parent = workspace
Instance.new("Part", game.ReplicatedStorage)
fs.writeFile("place.rbxl", roblox.serializePlace(game))
`;

function groupSizes(...args: string[]) {
	const { stdout, stderr, status } = command("start", [...args, "--json"]);
	assert.equal(status, 0, stderr);
	return JSON.parse(stdout)
		.groups.map((group) => group.members.length)
		.sort();
}

function assertRefused(args: string[], cause: RegExp) {
	assertOneLineFailure(command("start", args), cause);
}

before(() => assert.equal(luau(MAKE_FILES).stderr, ""));

test("draws the same dungeon for the same seed", () => {
	assert.match(command("start", ["--svg", "a.svg"]).stdout, /Using +attachments/);
	command("start", ["--svg", "new folder/b.svg"]);
	command("start", ["--svg", "c.svg", "--seed", "1"]);
	assert.deepEqual(read("a.svg"), read("new folder/b.svg"));
	assert.notDeepEqual(read("a.svg"), read("c.svg"));
});

test("finds the dungeon's rooms and doors, and says what a merge would save", () => {
	const { rooms, doors, junctions, looseEnds, groups, partsSaved } = JSON.parse(command("start", ["--json"]).stdout);
	// The generator makes 22 rooms, each with a door to an earlier one.
	assert.deepEqual([rooms.length, doors.length, looseEnds.length], [22, 21, 0]);
	doors.forEach((door, index) => {
		assert.equal(door.rooms.filter((room) => rooms[room].doors.includes(index)).length, 2);
	});
	assert.equal(partsSaved, groups.flatMap((group) => group.members).length - groups.length);

	const { stdout } = command("start", ["--svg", "a.svg"]);
	assert.match(stdout, new RegExp(`22 rooms[^]*${junctions.length} junctions[^]*save ${partsSaved} parts`));
	const drawing = read("a.svg").toString();
	assert.deepEqual([drawing.match(/class="room"/g).length, drawing.match(/class="door"/g).length], [22, 21]);
});

test("takes the storey and the door width from flags, and marks near misses", () => {
	const plan = (...args: string[]) => JSON.parse(command("start", [...args, "--json"]).stdout);
	const below = plan("--elevation", "-3");
	assert.deepEqual([below.elevation, below.rooms, below.leftOut.length], [-3, [], below.groups.length]);
	assert.deepEqual(plan("--max-door-width", "0").doors, []);
	const misses = plan("cracked.rbxm", "--svg", "a.svg").nearMisses;
	assert.deepEqual(misses, [{ position: [20.25, 5, 0], size: 0.5, walls: [0, 1] }]);
	assert.match(read("a.svg").toString(), /Near miss, 0.5 studs/);
	assert.match(
		command("start", ["cracked.rbxm", "--svg", "a.svg"]).stdout,
		/0 rooms[^]*1 near miss\n +Try +--tolerance/,
	);
	assertRefused(["--elevation", "high"], /--elevation is "high"/);
});

test("reads models and a place's Workspace, however they were saved", () => {
	const xml = read("model.rbxmx").toString();
	const files = [
		"model.rbxm",
		"place.rbxl",
		write("ünï cödé/MODEL.RBXM", read("model.rbxm")),
		write("xml.rbxl", xml),
		write("windows.rbxmx", `\ufeff<?xml version="1.0"?>\n${xml}`.replaceAll("\n", "\r\n")),
		write("utf16.rbxmx", Buffer.from(`\ufeff${xml}`, "utf16le")),
	];
	for (const file of files) assert.deepEqual(groupSizes(file), [1, 2], file);
});

test("passes options on, and says which items it picked", () => {
	assert.deepEqual(groupSizes("model.rbxm", "--tolerance=0.5"), [3]);
	assert.deepEqual(groupSizes("model.rbxm", "--attachments"), []);
	assert.match(command("start", ["model.rbxm", "--svg", "a.svg"]).stdout, /Using +parts \(attachments on 0 of 3/);
});

test("keeps names as text", () => {
	const { stdout } = command("start", ["model.rbxm", "--json", "--svg", "a.svg"]);
	assert.equal(JSON.parse(stdout).groups[0].members[0].path, 'Model.</title><script>"é" & co');
	assert.match(read("a.svg").toString(), /&lt;\/title&gt;&lt;script&gt;&quot;é&quot; &amp; co/);
});

test("names the cause of a bad file in one line", () => {
	const binary = read("model.rbxm");
	assertRefused(["nothing.rbxl"], /no such file/);
	assertRefused([write("empty.rbxl", "")], /empty/);
	assertRefused([write("cut.rbxm", binary.subarray(0, 200))], /cut off/);
	assertRefused([write("cut.rbxmx", read("model.rbxmx").subarray(0, 200))], /cut off/);
	assertRefused([write("page.rbxl", "<html></html>")], /not a Roblox/);
	assertRefused([write("new.rbxmx", '<roblox version="5"></roblox>')], /too new.*aftman install/);
	assertRefused([write("holed.rbxm", Buffer.from(binary).fill(0xff, 48, 90))], /damaged/);
});

test("refuses wrong flags, and never writes over the file", () => {
	assertRefused(["--tolerence", "1"], /Unknown flag --tolerence/);
	assertRefused(["--tolerance", "-1"], /--tolerance is "-1"/);
	assertRefused(["--svg"], /needs a value/);
	assertRefused(["--parts", "--attachments"], /not both/);
	assertRefused(["model.rbxm", "--svg", "./model.rbxm"], /overwrite/);
	assertRefused(["model.rbxm", "--svg", write("notes.txt", "keep me")], /overwrite/);
	assert.match(command("start", ["--help"]).stdout, /--max-gap STUDS/);
});
