--!strict
--!native
--!optimize 2
-- It is Luau because TypeScript's rest parameters would make a table on every call.
type Callback = (...any) -> ...any

return function(name: string, callback: Callback, arity: number, onColon: Callback?, onExtras: Callback): Callback
	local function intercepted(...: any): ...any
		local first = ...
		-- A function that is called with a colon gets the table that holds it as its first argument.
		if onColon and type(first) == "table" and rawget(first, name) == intercepted then
			onColon()
		elseif select("#", ...) > arity then
			onExtras(first, { select(arity + 1, ...) })
		end
		return callback(...)
	end
	return intercepted
end
