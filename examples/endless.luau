--!strict
-- An endless maze: chunks appear ahead of a walker and go behind it, and a WallIndex keeps the walls grouped.
-- Run it with `npm run luau -- examples/endless.luau`, or paste it into a server Script.
local WallGroups: any = (require :: any)(game.ReplicatedStorage.WallGroups)

local CELL: number = 8
local CELLS_PER_SIDE: number = 12
local CHUNKS_IN_VIEW: number = 3
-- In a game, let it run for ever with math.huge.
local STEPS: number = 12

local function addWall(chunk: Model, x: number, z: number, degrees: number)
	local part = Instance.new("Part")
	part.Anchored = true
	part.Size = Vector3.new(CELL, 10, 1)
	part.CFrame = CFrame.new(x * CELL, 5, z * CELL) * CFrame.Angles(0, math.rad(degrees), 0)
	part.Parent = chunk
end

-- Each cell keeps either its north wall or its west wall. Seeded by its place, a chunk is the same whenever it is built.
local function buildChunk(place: number): Model
	local random = Random.new(place)
	local chunk = Instance.new("Model")
	for x = place * CELLS_PER_SIDE, (place + 1) * CELLS_PER_SIDE - 1 do
		for z = 0, CELLS_PER_SIDE do
			if z == 0 or z == CELLS_PER_SIDE or random:NextNumber() < 0.5 then
				addWall(chunk, x + 0.5, z, 0)
			else
				addWall(chunk, x, z + 0.5, 90)
			end
		end
	end
	return chunk
end

local world = Instance.new("Folder")
world.Parent = workspace

local index = WallGroups.WallIndex.new()
index:followParts(world)
index:onChanged(function(removed: { any }, added: { any })
	print(`{#removed} walls went and {#added} came; {#index:getGroups()} in view`)
end)

local chunks: { Model } = {}
for place = 1, STEPS do
	local chunk: Model = buildChunk(place)
	chunk.Parent = world
	table.insert(chunks, chunk)
	if #chunks > CHUNKS_IN_VIEW then
		(table.remove(chunks, 1) :: Model):Destroy()
	end
	task.wait(0.1)
end

print(`A fresh grouping also finds {#WallGroups.groupParts(world).groups}`)
index:Destroy()
