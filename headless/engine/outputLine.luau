--!strict
-- Joins values as print does. It is Luau because TypeScript's rest parameters lose trailing nils.
return function(write: (string) -> ()): (...any) -> ()
	return function(...: any)
		local words: { string } = {}
		for index = 1, select("#", ...) do
			words[index] = tostring((select(index, ...)))
		end
		write(table.concat(words, " "))
	end
end
