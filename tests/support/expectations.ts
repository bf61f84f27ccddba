// TestEZ gives `expect` to spec files only, so these throw by themselves.

export function expectNear(actual: Vector3, expected: Vector3, within = 1e-3) {
	assert(actual.sub(expected).Magnitude <= within, `got ${actual}, expected ${expected}`);
}

/** Expects an error that holds every fragment, and that blames a line of the calling spec. */
export function expectError(call: () => unknown, ...fragments: string[]) {
	const [succeeded, problem] = pcall(call);
	assert(!succeeded, "expected an error");
	const message = tostring(problem);
	assert(message.match("^[^:]*%.spec:%d+: ")[0], `the error does not blame the caller: ${message}`);
	for (const fragment of fragments) assert(message.find(fragment, 1, true)[0], `no "${fragment}" in: ${message}`);
}
