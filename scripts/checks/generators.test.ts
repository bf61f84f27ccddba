// `npm run luau` on scripts in the styles that people write.
import assert from "node:assert/strict";
import { test } from "node:test";
import { luau, write } from "./support";

function assertPrints(source: string, expected: string) {
	const { stdout, stderr, status } = luau(source);
	assert.equal(status, 0, stderr);
	assert.equal(stdout, `${expected}\n`);
}

test("a generator in the old style builds a yard", () => {
	const source = `
		local template = Instance.new("Part", game.ServerStorage)
		template.Name, template.formFactor, template.TopSurface, template.Material = "Wall", "Custom", 0, "Concrete"
		template.BrickColor = BrickColor.Random()
		template.Transparency = "0.5"
		local yard = Instance.new("Model", Workspace)
		function fence(a, b)
			local wall = Game.ServerStorage:findFirstChild("Wall"):clone()
			wall.Size = Vector3.new(1, 10, (b - a).magnitude)
			wall.CFrame = CFrame.new(a:lerp(b, .5), b)
			wall.Touched:connect(error)
			wall.Parent = yard
			return wall.CFrame.p + wall.Size.z/2*wall.CFrame.lookVector
		end
		game.Players.PlayerAdded:connect(error)
		spawn(function()
			local at = Vector3.new()
			for side = 1, 4 do
				for _ = 1, 3 do at = fence(at, at + 10 * CFrame.Angles(0, side * math.pi / 2, 0).lookVector) end
				wait()
			end
			template:clone():remove()
			yard:MakeJoints()
			local params = RaycastParams.new()
			params.FilterType, params.FilterDescendantsInstances = Enum.RaycastFilterType.Whitelist, { yard }
			assert(Workspace:Raycast(Vector3.new(-5, 0, 9), -20 * Vector3.zAxis, params).Instance.Parent == yard)
			local groups = require(game.ReplicatedStorage.WallGroups).groupParts(yard).groups
			print(#yard:children(), #groups, math.round(groups[1].length), yard.Wall.Material, yard.Wall.Transparency)
		end)`;
	assertPrints(source, "12 4 30 Enum.Material.Concrete 0.5");
});

test("a typed generator chains prefabs from a module", () => {
	write("grid.luau", "return function(cell: number): Vector3 return cell * Vector3.new(16, 0, 0) end");
	const source = `--!strict
		type Cell = { x: number, p: Vector3? }
		local place = require("./grid")
		local prefab = Instance.new("Model")
		local wall = Instance.new("Part", prefab)
		wall.Size, wall.Color = Vector3.new(16, 10, 1), Color3.fromRGB(300, 0, 0)
		prefab.PrimaryPart = wall
		prefab.Parent = game:WaitForChild("Lighting")
		local level = Instance.new("Model", workspace)
		for x = 0, 3 do
			local cell: Cell, room = { x = x }, prefab:Clone()
			if x % 2 == 0 then room:SetPrimaryPartCFrame(CFrame.new(place(cell.x))) else room:MoveTo(place(cell.x)) end
			room.Parent = level
		end
		game.Debris:AddItem(prefab, 0)
		task.wait(0.05)
		local box, size = level:GetBoundingBox()
		print(box.Position, size, prefab.Parent, game.HttpService:JSONDecode("[7]")[1])
		print(BrickColor.new(1, 0, 0), math.round(100 * Random.new(1):NextUnitVector().Magnitude))`;
	assertPrints(source, "24, 0, 0 64, 10, 1 nil 7\nReally red 100");
});

test("a number may stand on the left of a vector, wherever the product is", () => {
	const source = `
		local v, t = Vector3.new(1, 2, 4), { n = 2 }
		local function same(...) return ... end
		print(2*v, 4 / v, 5 // v, -t.n * -v, 2 ^ 2 * v, 7 % 4 * v, #"ab" * same(v), 2 * Vector2.new(1, 2))
		print(\`{t.n * v} and {(t["n"] :: number) * --[[ * ]] v :: Vector3}\`, (function() return(2)*v end)())`;
	const first = "2, 4, 8 4, 2, 1 5, 2, 1 2, 4, 8 4, 8, 16 3, 6, 12 2, 4, 8 2, 4";
	assertPrints(source, `${first}\n2, 4, 8 and 2, 4, 8 2, 4, 8`);
});

test("rewriting changes the value of no other expression", () => {
	let seed = 1;
	const pick = <T>(choices: T[]) => choices[(seed = (seed * 48271) % 2147483647) % choices.length];
	const leaves = ["a", "t.x", "t:lerp(a)", "3", "1e-1", ".5", "0xA", "(#'a*b')", "(#[=[t.x]]]=])", "(#`{a*a}/\\{`)"];
	const operand = (depth: number): string =>
		pick([
			() => pick(leaves),
			() => pick(leaves),
			() => `- ${pick(leaves)}`,
			() => `${pick(leaves)} :: number`,
			() => `(${expression(depth - 1)})`,
			() => `({ x = ${expression(depth - 1)} }).x`,
			() => `if a > 1 then ${expression(depth - 1)} else a`,
		])();
	const operators = ["*", " * -- a*b\n", "/", "//", "%", "^", "+", " - "];
	const expression = (depth: number): string =>
		depth === 0
			? pick(leaves)
			: operand(depth) + pick(operators) + operand(depth) + pick(operators) + operand(depth);
	const body = `local a, t = 7, { x = 5 }
		function t:lerp(n) return self.x - n end
		return { ${Array.from({ length: 300 }, () => expression(2)).join(",\n")} }, (... or t).x`;
	// Lune's own loader does not rewrite. The vector's `x` shows that the other copy was rewritten.
	write("expressions.luau", `return function(...) ${body} end`);
	const source = `
		local asWritten = require("@lune/luau").load(require("@lune/fs").readFile("expressions.luau"))()()
		local rewritten, x = require("./expressions")(Vector3.one)
		for index, value in asWritten do assert(tostring(value) == tostring(rewritten[index]), tostring(index)) end
		print(#rewritten, x)`;
	assertPrints(source, "300 1");
});

test("mistakes are reported at the script's own line", () => {
	const source = `local part, none = Instance.new("Part"), nil
		print(pcall(function() return 2 * none end))
		print(pcall(function() part.Material = "Cheese" end))
		print(pcall(function() part.Position.x = 1 end))`;
	const lines = [
		"false script.luau:2: attempt to perform arithmetic (mul) on number and nil",
		'false script.luau:3: Invalid value "Cheese" for enum Material',
		"false script.luau:4: x cannot be assigned to",
	];
	assertPrints(source, lines.join("\n"));
	assert.match(luau("local a = 1\nlocal b = a * a a * a").stderr, /script.luau:2:/);
});

test("5,000 nested Folders can be moved, cloned and destroyed", () => {
	const source = `
		local top = Instance.new("Folder")
		local deepest = top
		for _ = 1, 50 do
			local first = Instance.new("Folder")
			local last = first
			for _ = 2, 100 do last = Instance.new("Folder", last) end
			first.Parent, deepest = deepest, last
		end
		top.Parent = workspace
		local count = #top:Clone():GetDescendants()
		top:Destroy()
		print(count, deepest.Parent)`;
	assertPrints(source, "5000 nil");
});
