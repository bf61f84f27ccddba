--!strict
-- A furnished house of two storeys, built from its walls' lines.
-- Run it with `npm run luau -- examples/house.luau build/House.rbxm`, or paste it into a server Script.
local WallGroups: any = (require :: any)(game.ReplicatedStorage.WallGroups)

type Rows = { { number } }
type Storey = {
	-- x, z, x, z
	partitions: Rows,
	-- x, z, width, and degrees from the X axis
	doors: Rows,
	doorways: Rows,
	windows: Rows,
	-- x, z, size along X, size along Z, height
	furniture: Rows,
	-- x, z, diameter, height
	roundFurniture: Rows,
}

local WALL_HEIGHT: number = 12
local STOREY_HEIGHT: number = 13
local DOOR_HEIGHT: number = 8
local SILL: number = 3

-- stylua: ignore start
local OUTLINE: Rows = { { 0, 0 }, { 0, 40 }, { 3, 40 }, { 8, 45 }, { 16, 45 }, { 21, 40 }, { 60, 40 }, { 60, 0 } }
local STAIRWELL: Rows = { { 33.5, 13 }, { 37.5, 13 }, { 37.5, 26 }, { 33.5, 26 } }

local STOREYS: { Storey } = {
	{
		partitions = { { 24, 0, 24, 40 }, { 38, 0, 38, 40 }, { 0, 18, 24, 18 }, { 38, 14, 60, 14 } },
		doors = { { 31, 40, 7, 0 }, { 24, 13, 4, 90 }, { 24, 35, 4, 90 }, { 38, 4, 4, 90 }, { 38, 35, 4, 90 } },
		doorways = { { 12, 18, 8, 0 } },
		windows = {
			{ 12, 0, 8, 0 }, { 31, 0, 5, 0 }, { 52, 0, 4, 0 }, { 0, 10, 5, 90 }, { 0, 29, 8, 90 }, { 60, 27, 8, 90 },
			{ 49, 40, 8, 0 }, { 12, 45, 5.5, 0 }, { 5.5, 42.5, 4, 45 }, { 18.5, 42.5, 4, -45 },
		},
		furniture = {
			{ 12, 2, 22.6, 2.8, 3 }, { 12, 2, 3.4, 1.8, 3.1 }, { 22, 5.2, 2.8, 3.2, 6 }, -- kitchen
			{ 4, 29, 3.6, 10, 1.6 }, { 2.7, 29, 1, 10, 3 }, { 9.5, 29, 3, 6, 1.4 }, { 22.6, 25, 1.8, 8, 6 }, -- living room
			{ 57.2, 7, 4.2, 9, 2 }, { 57.2, 7, 3, 7.8, 2.1 }, { 47, 12.4, 5, 2.2, 3 }, -- bathroom
			{ 55.5, 27, 3.4, 8, 2.8 }, { 49, 15.4, 16, 1.8, 6 }, -- study
		},
		roundFurniture = {
			{ 7, 11, 5, 2.8 }, { 3.4, 11, 1.8, 1.6 }, { 10.6, 11, 1.8, 1.6 }, { 7, 7.4, 1.8, 1.6 }, { 7, 14.6, 1.8, 1.6 },
			{ 12, 41.5, 3, 1.8 }, { 47, 12.4, 1.6, 3.1 }, { 48, 2, 2.2, 1.6 }, { 52, 27, 2.4, 1.6 }, { 57.5, 37.5, 2.4, 4 },
		},
	},
	{
		partitions = { { 24, 0, 24, 40 }, { 38, 0, 38, 40 }, { 0, 14, 24, 14 }, { 38, 20, 60, 20 } },
		doors = { { 24, 10, 4, 90 }, { 24, 19, 4, 90 }, { 38, 4, 4, 90 }, { 38, 35, 4, 90 } },
		doorways = {},
		windows = {
			{ 12, 0, 4, 0 }, { 31, 0, 5, 0 }, { 50, 0, 8, 0 }, { 31, 40, 6, 0 }, { 49, 40, 8, 0 }, { 60, 35, 4, 90 },
			{ 0, 19, 4, 90 }, { 12, 45, 5.5, 0 }, { 5.5, 42.5, 4, 45 }, { 18.5, 42.5, 4, -45 },
		},
		furniture = {
			{ 2.8, 7, 4.2, 9, 2 }, { 2.8, 7, 3, 7.8, 2.1 }, { 19, 1.8, 6, 2.2, 3 }, -- bathroom
			{ 5.6, 29, 10, 8, 1.8 }, { 2, 27, 1.8, 3, 2.2 }, { 2, 31, 1.8, 3, 2.2 }, { 22.3, 32, 2.4, 10, 6.5 }, -- bedrooms
			{ 55, 15.5, 8.8, 5, 1.8 }, { 58, 15.5, 1.8, 3, 2.2 }, { 50, 2, 7, 2.8, 2.8 }, { 39.7, 14, 2.4, 8, 6.5 },
			{ 55, 24.5, 8.8, 5, 1.8 }, { 58, 24.5, 1.8, 3, 2.2 }, { 39.7, 25, 2.4, 7, 6.5 },
			{ 33.3, 19.5, 0.4, 13, 3 }, { 35.3, 26.2, 4.4, 0.4, 3 }, -- the rail around the stairs
		},
		roundFurniture = { { 19, 1.8, 1.6, 3.1 }, { 9, 12, 2.2, 1.6 }, { 12, 41.5, 3, 1.8 }, { 50, 5, 2.2, 1.6 } },
	},
}
-- stylua: ignore end

local house: Model = Instance.new("Model")
house.Name = "House"

local function addPart(name: string, frame: CFrame, size: Vector3): Part
	local part = Instance.new("Part")
	part.Name, part.Anchored, part.Size, part.CFrame = name, true, size, frame
	part.Parent = house
	return part
end

local function ringAt(corners: Rows, y: number): { Vector3 }
	local ring: { Vector3 } = {}
	for _, corner in corners do
		table.insert(ring, Vector3.new(corner[1], y, corner[2]))
	end
	return ring
end

local function addSlab(top: number, holes: { { Vector3 } })
	local shape = { outline = ringAt(OUTLINE, top), holes = holes }
	WallGroups.buildParts(WallGroups.layOutFloor(shape, { top = top, thickness = STOREY_HEIGHT - WALL_HEIGHT }), house)
end

local function addWalls(storey: Storey, floor: number)
	local lines, corners = {}, ringAt(OUTLINE, floor)
	for index, corner in corners do
		table.insert(lines, { from = corner, to = corners[index % #corners + 1] })
	end
	for _, row in storey.partitions do
		table.insert(lines, { from = Vector3.new(row[1], floor, row[2]), to = Vector3.new(row[3], floor, row[4]) })
	end

	local openings = {}
	local function addOpenings(rows: Rows, bottom: number, filling: string?)
		for _, row in rows do
			local width, height = row[3], DOOR_HEIGHT - bottom
			local position = Vector3.new(row[1], floor + bottom + height / 2, row[2])
			table.insert(openings, { position = position, width = width, height = height })
			if filling then
				local frame = CFrame.Angles(0, -math.rad(row[4]), 0) + position
				addPart(filling, frame, Vector3.new(width, height, 0.3)).Transparency = if filling == "Pane"
					then 0.6
					else 0
			end
		end
	end
	addOpenings(storey.doors, 0, "Door")
	addOpenings(storey.doorways, 0)
	addOpenings(storey.windows, SILL, "Pane")

	local options = { height = WALL_HEIGHT, thickness = 1, openings = openings }
	WallGroups.buildParts(WallGroups.layOutWalls(WallGroups.groupSegments(lines).groups, options), house)
end

local function addFurniture(storey: Storey, floor: number)
	for _, row in storey.furniture do
		local x, z, width, depth, height = table.unpack(row)
		addPart("Furniture", CFrame.new(x, floor + height / 2, z), Vector3.new(width, height, depth))
	end
	for _, row in storey.roundFurniture do
		local x, z, diameter, height = table.unpack(row)
		local upright = CFrame.new(x, floor + height / 2, z) * CFrame.Angles(0, 0, math.pi / 2)
		addPart("Furniture", upright, Vector3.new(height, diameter, diameter)).Shape = Enum.PartType.Cylinder
	end
end

for index, storey in STOREYS do
	local floor: number = (index - 1) * STOREY_HEIGHT
	addSlab(floor, if index > 1 then { ringAt(STAIRWELL, floor) } else {})
	addWalls(storey, floor)
	addFurniture(storey, floor)
end
addSlab(#STOREYS * STOREY_HEIGHT, {})
for step = 1, STOREY_HEIGHT do
	addPart("Step", CFrame.new(35.5, step / 2, 26.5 - step), Vector3.new(4, step, 1))
end
house.Parent = workspace

for _, storey in WallGroups.findRooms(house).storeys do
	print(`Floor at {storey.floor}: {#storey.rooms} rooms, {#storey.openings} doors and windows`)
end

-- Under `npm run luau`, an argument names a file to save the house to.
local isHeadless, process = pcall(require :: any, "@lune/process")
if isHeadless and process.args[1] then
	local fs, roblox = (require :: any)("@lune/fs"), (require :: any)("@lune/roblox")
	fs.writeFile(process.args[1], roblox.serializeModel({ house }))
end
