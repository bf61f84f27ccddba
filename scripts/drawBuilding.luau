--!strict
-- Runs the tile generator in docs/building.md, and draws the parts that it builds to docs/building.svg.
-- Run it from the repository's root: npm run luau -- scripts/drawBuilding.luau
local fs = require("@lune/fs")
local luau = require("@lune/luau")

-- An upright solid: a convex outline that runs clockwise from above, between two heights.
type Prism = { corners: { Vector3 }, bottom: number, top: number, hue: number }

local TO_VIEWER: Vector3 = Vector3.new(0.55, 1.15, 1).Unit
local RIGHT: Vector3 = Vector3.yAxis:Cross(TO_VIEWER).Unit
local DOWN: Vector3 = RIGHT:Cross(TO_VIEWER)
local PIXELS_PER_STUD: number = 10
local MARGIN: number = 12
-- The floors are drawn beside the walls, which would hide them.
local FLOOR_SHIFT: Vector3 = RIGHT * 46

local function buildHouse(): { BasePart }
	local source = assert(fs.readFile("docs/building.md"):match("## From tiles to rooms.-```lua\n(.-)```"))
	local globals =
		{ game = game, workspace = workspace, require = require, Instance = Instance, Vector3 = Vector3, Enum = Enum }
	luau.load(source, { environment = globals })()
	return workspace.Model:GetChildren()
end

local function toPrism(part: BasePart, index: number): Prism
	local isWedge = part:IsA("WedgePart") or (part :: Part).Shape == Enum.PartType.Wedge
	local signs = if isWedge
		then { Vector3.new(0, -1, -1), Vector3.new(0, -1, 1), Vector3.new(0, 1, 1) }
		else { Vector3.new(-1, 0, -1), Vector3.new(1, 0, -1), Vector3.new(1, 0, 1), Vector3.new(-1, 0, 1) }
	local shift = if part.Name == "Floor" then FLOOR_SHIFT else Vector3.zero
	local corners = {}
	for place, sign in signs do
		corners[place] = (part.CFrame * (sign * part.Size / 2) + shift) * Vector3.new(1, 0, 1)
	end
	if (corners[2] - corners[1]):Cross(corners[3] - corners[1]).Y > 0 then
		corners[1], corners[3] = corners[3], corners[1]
	end
	local y, height = part.Position.Y, if isWedge then part.Size.X else part.Size.Y
	return { corners = corners, bottom = y - height / 2, top = y + height / 2, hue = index * 137.5 % 360 }
end

-- The side that starts at a corner: where it ends, and which way it faces.
local function sideOf(prism: Prism, place: number): (Vector3, Vector3)
	local to = prism.corners[place % #prism.corners + 1]
	return to, Vector3.yAxis:Cross(to - prism.corners[place]).Unit
end

-- Whether `b` lies wholly beyond a face of `a`, on the viewer's side of it (way 1) or on the far side (way -1).
local function isBeyond(a: Prism, b: Prism, way: number): boolean
	for place, from in a.corners do
		local _, normal = sideOf(a, place)
		local least = math.huge
		for _, corner in b.corners do
			least = math.min(least, (corner - from):Dot(normal))
		end
		if least > -0.01 and way * normal:Dot(TO_VIEWER) > 0 then
			return true
		end
	end
	return if way > 0 then b.bottom > a.top - 0.01 else b.top < a.bottom + 0.01
end

local function isClearOf(a: Prism, b: Prism): boolean
	return isBeyond(a, b, 1) or isBeyond(b, a, -1)
end

-- Removes and returns a prism that hides as few of the others as can be, which is mostly none.
local function takeHindmost(prisms: { Prism }): Prism
	local best, fewest = 1, math.huge
	for index, prism in prisms do
		local hidden = 0
		for _, other in prisms do
			hidden += if other == prism or isClearOf(prism, other) then 0 else 1
		end
		if hidden < fewest then
			best, fewest = index, hidden
		end
	end
	return table.remove(prisms, best) :: Prism
end

local polygons: { string } = {}
local left, top, right, bottom = math.huge, math.huge, -math.huge, -math.huge

local function drawFace(points: { Vector3 }, hue: number, lightness: number)
	local places = {}
	for index, point in points do
		local x, y = PIXELS_PER_STUD * point:Dot(RIGHT), PIXELS_PER_STUD * point:Dot(DOWN)
		left, top, right, bottom = math.min(left, x), math.min(top, y), math.max(right, x), math.max(bottom, y)
		places[index] = string.format("%.1f,%.1f", x, y)
	end
	local fill = string.format("hsl(%d, 55%%, %d%%)", hue, lightness)
	table.insert(polygons, `<polygon points="{table.concat(places, " ")}" fill="{fill}"/>`)
end

local function drawPrism(prism: Prism)
	local low, high = Vector3.yAxis * prism.bottom, Vector3.yAxis * prism.top
	local lid = {}
	for place, from in prism.corners do
		local to, normal = sideOf(prism, place)
		if normal:Dot(TO_VIEWER) > 0 then
			drawFace({ from + low, to + low, to + high, from + high }, prism.hue, 62 + 12 * normal.Z)
		end
		lid[place] = from + high
	end
	drawFace(lid, prism.hue, 84)
end

local prisms: { Prism } = {}
for index, part in buildHouse() do
	prisms[index] = toPrism(part, index)
end
while #prisms > 0 do
	drawPrism(takeHindmost(prisms))
end

local x, y, width, height =
	left // 1 - MARGIN, top // 1 - MARGIN, (right - left) // 1 + 2 * MARGIN, (bottom - top) // 1 + 2 * MARGIN
local lines = {
	`<svg xmlns="http://www.w3.org/2000/svg" viewBox="{x} {y} {width} {height}" width="{width}" height="{height}">`,
	`<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="#fff"/>`,
	'<g stroke="#333" stroke-width="0.7" stroke-linejoin="round">',
	table.concat(polygons, "\n"),
	"</g></svg>\n",
}
fs.writeFile("docs/building.svg", table.concat(lines, "\n"))
