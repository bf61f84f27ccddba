--!strict
-- Starts the headless engine: lune run boot.luau PLACE MODULE [ARGUMENTS...]
-- The engine is compiled TypeScript inside PLACE. This file fakes just enough of Roblox to load it.
local fs = require("@lune/fs")
local luau = require("@lune/luau")
local process = require("@lune/process")
local roblox = require("@lune/roblox")

type Script = { Name: string, ClassName: string, instance: any, [string]: any }

local place: any = roblox.deserializePlace(fs.readFile(process.args[1]))
local scripts: { [string]: Script } = {}
local loaded: { [Script]: any } = {}

local function scriptFor(instance: any): Script
	local path: string = instance:GetFullName()
	scripts[path] = scripts[path]
		or setmetatable({ Name = instance.Name, ClassName = instance.ClassName, instance = instance }, {
			__index = function(_: Script, key: string): any
				if key == "WaitForChild" then
					return function(_: Script, name: string): Script
						return scriptFor(instance[name])
					end
				end
				return scriptFor(instance[key])
			end,
		}) :: any
	return scripts[path]
end

-- The roblox-ts runtime asks for RunService as it loads, and uses nothing of it here.
local emptyGame = {
	GetService = function(): {}
		return {}
	end,
}

local function bootRequire(target: Script | string): any
	if type(target) == "string" then
		return (require :: any)(target)
	end
	if loaded[target] == nil then
		local source: string = `local script, game, require = ...; {target.instance.Source}`
		loaded[target] =
			luau.load(source, { debugName = `={target.instance:GetFullName()}` })(target, emptyGame, bootRequire)
	end
	return loaded[target]
end

bootRequire(scriptFor(place.ReplicatedStorage.headless.engine)).start(place)
