-- TestEZ applies this to every spec. Studio ends a script that runs for long without yielding.
return function()
	afterEach(function()
		task.wait()
	end)
end
