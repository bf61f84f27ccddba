// The command line on a file of buildings whose rooms are known by construction.
import assert from "node:assert/strict";
import fs from "node:fs";
import { before, test } from "node:test";
import { SaxesParser } from "saxes";
import { fromRoot } from "../tools/shell";
import { command, luau, read } from "./support";

const MAKE_FILES = `
local roblox, fs = require("@lune/roblox"), require("@lune/fs")

-- 40 by 20 studs. Downstairs, a door at x = 24 links a room with a table to a smaller one. Each storey has a window.
local function house(model, frame)
	local function box(name, x0, y0, z0, x1, y1, z1)
		local part = Instance.new("Part")
		part.Name, part.Anchored, part.Size = name, true, Vector3.new(x1 - x0, y1 - y0, z1 - z0)
		part.CFrame = frame * CFrame.new((x0 + x1) / 2, (y0 + y1) / 2, (z0 + z1) / 2)
		part.Parent = model
		return part
	end
	for _, y in { 0, 13 } do
		box("Slab", -0.5, y - 1, -0.5, 40.5, y, 20.5)
		box("Wall", 0, y, -0.5, 8, y + 12, 0.5)
		box("Wall", 14, y, -0.5, 40, y + 12, 0.5)
		box("Wall", 8, y, -0.5, 14, y + 3, 0.5)
		box("Wall", 8, y + 7, -0.5, 14, y + 12, 0.5)
		box("Pane", 8, y + 3, -0.1, 14, y + 7, 0.1).Transparency = 0.5
		box("Wall", 0, y, 19.5, 40, y + 12, 20.5)
		box("Wall", -0.5, y, -0.5, 0.5, y + 12, 20.5)
		box("Wall", 39.5, y, -0.5, 40.5, y + 12, 20.5)
	end
	box("Roof", -0.5, 25, -0.5, 40.5, 26, 20.5)
	box("Wall", 23.5, 0, 0.5, 24.5, 12, 8)
	box("Wall", 23.5, 0, 12, 24.5, 12, 19.5)
	box("Wall", 23.5, 8, 8, 24.5, 12, 12)
	box("Door", 23.85, 0, 8, 24.15, 8, 12)
	box("Table", 8, 0, 8, 12, 3, 12)
	return model
end

local function save(name, ...)
	local model = Instance.new("Model")
	for _, frame in { ... } do
		house(model, frame)
	end
	fs.writeFile(name, roblox.serializeModel({ model }))
end
save("house.rbxm", CFrame.new())
save("turned.rbxm", CFrame.new(300, 0, -70) * CFrame.Angles(0, 0.5, 0))
save("far apart.rbxm", CFrame.new(), CFrame.new(3000, 0, 2000))
`;

function run(...args: string[]) {
	const { stdout, stderr, status } = command("start", [...args, "--svg", "plan.svg"]);
	assert.equal(status, 0, stderr);
	const svg = read("plan.svg").toString();
	// The parser throws on anything that is not well-formed.
	new SaxesParser().write(svg).close();
	return { stdout, svg };
}

function count(svg: string, ...classes: string[]) {
	return classes.map((name) => svg.split(`class="${name}"`).length - 1);
}

/** The box of each room on the page, in pixels. Asserts that the room is a rectangle, square to the page. */
function roomBoxes(svg: string) {
	return [...svg.matchAll(/class="room" d="M([^"]*)Z"/g)].map(([, path]) => {
		const corners = path.split(" ").map((corner) => corner.split(",").map(Number));
		const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
			const values = corners.map((corner) => corner[axis]);
			const ends = [Math.min(...values), Math.max(...values)];
			for (const value of values)
				assert.ok(
					ends.some((end) => Math.abs(end - value) < 0.3),
					path,
				);
			return ends;
		});
		return { left, right, top, bottom };
	});
}

before(() => assert.equal(luau(MAKE_FILES).stderr, ""));

test("sums up and draws each storey of a file of parts", () => {
	const { stdout, svg } = run("house.rbxm");
	assert.match(stdout, /Rooms +3 rooms on 2 storeys, 1,600 square studs; 1 door, 2 windows\n/);
	assert.match(stdout, /Storey 2 +Floor at 13: 1 room, 0 doors, 1 window\n/);
	assert.deepEqual(count(svg, "storey", "room", "door", "swing", "window", "furniture"), [2, 3, 1, 1, 2, 1]);
	assert.deepEqual(svg.match(/\d+(?= studs²)/g), ["480", "320", "800"]);

	const [, pixels, studs] = svg.match(/class="scale" d="[^"]*h-(\d+)[^]*?>(\d+) studs/)!.map(Number);
	const { left, right } = roomBoxes(svg)[2];
	assert.ok(Math.abs(((right - left) * studs) / pixels - 40) < 0.5, "the scale bar measures the house");
});

test("gives the storeys as JSON, beside the fields of one cut", () => {
	const { storeys, groups, rooms, walls, elevation } = JSON.parse(run("house.rbxm", "--json").stdout);
	const names = new Map(groups.flatMap((group) => group.members).map(({ id, path }) => [id, path]));
	const areas = storeys.map((storey) => storey.rooms.map(({ area, netArea }) => [area, netArea]));
	assert.equal(JSON.stringify(areas), "[[[480,437],[320,285]],[[800,741]]]");
	const [{ rooms: downstairs, openings }, { floor }] = storeys;
	assert.deepEqual([floor, downstairs[0].ceiling, downstairs[0].neighbours], [13, 12, [1]]);
	assert.deepEqual(
		downstairs[0].parts.prop.map((id) => names.get(id)),
		["Model.Table"],
	);

	const door = openings[downstairs[1].openings[0]];
	assert.deepEqual([door.kind, door.position, door.width, door.height], ["door", [24, 4, 10], 4, 8]);
	assert.deepEqual([door.rooms.sort(), door.parts.map((id) => names.get(id))], [[0, 1], ["Model.Door"]]);
	assert.equal(storeys[0].walls.filter((wall) => !wall.isExterior).length, 1);

	assert.ok(rooms.length > 0 && walls.some((wall) => wall.isExterior));
	for (const { outline, netOutline, netArea, area } of rooms) {
		assert.ok([...outline, ...netOutline].every(([, y]) => Math.abs(y - elevation) < 1e-4) && netArea < area);
	}
});

test("shows one cut if it is given an elevation", () => {
	const { stdout, svg } = run("house.rbxm", "--elevation", "23");
	assert.match(stdout, /Storey +4 walls at an elevation of 23 studs\n +Rooms +1 room, 800 square studs/);
	assert.deepEqual(count(svg, "storey", "room"), [0, 1]);
});

test("leaves out what the filter does, and takes an endless door width", () => {
	const { stdout, svg } = run("house.rbxm", "--filter", "wall", "--max-door-width", "inf");
	assert.match(stdout, /3 rooms on 2 storeys/);
	assert.deepEqual(count(svg, "furniture", "swing"), [0, 0]);
});

test("sets a turned house square, and leaves out the land between two", () => {
	assert.equal(roomBoxes(run("turned.rbxm").svg).length, 3);
	const boxes = roomBoxes(run("far apart.rbxm").svg);
	assert.equal(boxes.length, 6);
	for (const a of boxes) {
		assert.ok(a.bottom - a.top > 150 && a.left > 0 && a.right < 1200);
		const overlaps = (b) => Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom) < -1;
		assert.equal(boxes.filter(overlaps).length, 1);
	}
});

test("draws over a plan of its own, whatever that is called", () => {
	const draw = () => command("start", ["house.rbxm", "--svg", "plan.out"]).status;
	assert.deepEqual([draw(), draw()], [0, 0]);
});

test("the manual's plan is of the example house, with all that it is built with", () => {
	assert.equal(command("luau", [fromRoot("examples", "house.luau"), "example.rbxm"]).stderr, "");
	for (const svg of [run("example.rbxm").svg, fs.readFileSync(fromRoot("docs", "house.svg"), "utf8")]) {
		assert.deepEqual(count(svg, "storey", "room", "label", "door", "window"), [2, 10, 10, 10, 20]);
	}
});
