// An argument that a call cannot use must be warned of, and must not stop it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { luau } from "./support";

const SET_UP = `
	local WallGroups = require(game.ReplicatedStorage.WallGroups)
	local Geometry, Matrix, WallIndex = WallGroups.Geometry, WallGroups.IntersectionMatrix, WallGroups.WallIndex
	local a, b, c = Vector3.zero, Vector3.xAxis, Vector3.zAxis
	local part, folder, shape = Instance.new("Part"), Instance.new("Folder"), { points = { a } }
	local index = WallIndex.new()`.replaceAll("\n", " ");

/** Each call, with the start of its warning if it must give one. */
const CALLS: [string, string?][] = [
	["index:add(part, 5)", "WallIndex:add: argument 2 (5)"],
	["index:add(part, nil, { maxGap = 4 })", "WallIndex:add: argument 3 (a table)"],
	["index:update(part, true)", "WallIndex:update: argument 2 (true)"],
	["index:groupOf(part, part)", 'WallIndex:groupOf: argument 2 (Part "Part")'],
	["index:getGroups({ maxGap = 4 })", "WallIndex:getGroups: argument 1 (a table)"],
	["index:onChanged(function() end, print)", "WallIndex:onChanged: argument 2 (a function)"],
	["index:followParts(folder, { maxGap = 4 })", "WallIndex:followParts: options.maxGap (4)"],
	["index:followParts(folder, { maxGap = 0, filter = print })"],
	["WallIndex.new({ maxGap = 1 }):followParts(folder, { maxGap = 4 })", "WallIndex:followParts: options.maxGap (4)"],
	["WallIndex.new():followParts(folder, { maxGap = 4 })"],
	["WallIndex.new():followParts(folder, { maxGap = -1 })", "WallIndex:followParts: options.maxGap (-1)"],
	["index:followAttachments(folder, { gap = 4 })", "WallIndex:followAttachments: options.gap (4)"],
	["index:followTag('Wall', folder, 4)", "WallIndex:followTag: argument 3 (4)"],
	["WallIndex.new(nil, folder)", 'WallIndex.new: argument 2 (Folder "Folder")'],
	["WallGroups.groupParts(folder, nil, { maxGap = 4 })", "groupParts: argument 3 (a table)"],
	["WallGroups.groupParts(folder, nil, nil)"],
	["WallGroups.applyMerge(WallGroups.planMerge({}), {})", "applyMerge: argument 2 (a table)"],
	["for _ = 1, 3 do Geometry.isOnLine(a, { b, c }, 0.1) end", "isOnLine: argument 3 (0.1)"],
	["Geometry.orientationIndex(a, b, c, 0.1)", "orientationIndex: argument 4 (0.1)"],
	["Geometry.relate(shape, shape, 'T*'):isWithin()", 'relate: pattern ("T*")'],
	["local lines = { { a, b } } Geometry.length(lines[1], 0, lines) -- as roblox-ts compiles lines.map"],
	["Matrix.new():matches('T********', 'F********')", 'IntersectionMatrix:matches: argument 2 ("F********")'],
	["Matrix.new():add(Matrix.new(), 1)", "IntersectionMatrix:add: argument 2 (1)"],
	["Matrix.isTrue(1, 2)", "IntersectionMatrix.isTrue: argument 2 (2)"],
];

test("an argument that is ignored gets one warning, at the caller's line", () => {
	const { stderr, status } = luau([SET_UP, ...CALLS.map(([call]) => call), "task.wait(0.2)"].join("\n"));
	assert.equal(status, 0, stderr);
	const warnings = [...stderr.matchAll(/script\.luau.*?:(\d+: .*) is ignored, as /g)].map(([, warning]) => warning);
	const expected = CALLS.flatMap(([, warning], index) => (warning === undefined ? [] : `${index + 2}: ${warning}`));
	assert.deepEqual(warnings.sort(), expected.sort(), stderr);
});
