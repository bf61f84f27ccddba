--!strict
-- lune run probe.luau QUESTIONS: each question is a list of small files. Prints, for each, the place of the first file
-- that this Lune reads soundly, counted from 0, or -1.
local fs = require("@lune/fs")
local process = require("@lune/process")
local roblox = require("@lune/roblox")

local function read(file: string): ()
	local instances: { any } = roblox.deserializeModel(file)
	-- From XML, Lune takes a value of the wrong type without a word, but it will not write one.
	roblox.serializeModel(instances)
	for _, instance in instances do
		-- An Instance's name can ask that something of it be read back, since loading alone proves too little.
		local wanted: string? = string.match(instance.Name, "^ReadBack (.+)")
		if wanted == "attributes" then
			assert(next(instance:GetAttributes()) ~= nil)
		elseif wanted ~= nil then
			assert(instance[wanted] ~= nil)
		end
	end
end

local questions: string = fs.readFile(process.args[1])
local position = 1
while position <= #questions do
	local count: number, file: string
	local answer = -1
	count, position = string.unpack("<I4", questions, position)
	for index = 0, count - 1 do
		file, position = string.unpack("<s4", questions, position)
		if answer == -1 and pcall(read, file) then
			answer = index
		end
	end
	print(answer)
end
