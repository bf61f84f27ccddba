// Helpers that make a table as unforgiving as one of Studio's own objects.

/**
 * Wraps `members` so that an unknown member, a write to anything but `writable`, a value of the wrong type and a
 * method called with a dot are all errors. Its functions are called without the object in front.
 */
export function strict<T>(className: string, members: object, writable: string[] = []): T {
	const values = members as Map<string, unknown>;
	const object = {};
	const read = (name: string): unknown =>
		values.get(name) ?? error(`${name} is not a valid member of ${className}`, 3);
	return setmetatable(object, {
		__index: (_, name) => {
			const value = read(name as string);
			if (!typeIs(value, "function")) return value;
			return (receiver: unknown, a: unknown, b: unknown, c: unknown, d: unknown, e: unknown) => {
				if (receiver !== object) error(`Expected ':' not '.' calling member function ${name}`, 2);
				return value(a, b, c, d, e);
			};
		},
		__newindex: (_, name, value) => {
			if (!writable.includes(name as string)) error(`${name} of ${className} cannot be assigned to`, 2);
			expectType(`${className}.${name}`, value, typeOf(read(name as string)));
			values.set(name as string, value);
		},
	}) as T;
}

export function expectType(what: string, value: unknown, expected: string): void {
	if (typeOf(value) !== expected) error(`${what} is ${typeOf(value)}, expected ${expected}`, 3);
}

/** `given` holds the arguments by name, and `names` says which are required. */
export function expectStrings(method: string, names: string[], given: Record<string, unknown>): void {
	for (const name of names) expectType(`${name} of ${method}`, given[name], "string");
}

export function expectItemOf(what: string, value: unknown, enumType: unknown): void {
	if (!typeIs(value, "EnumItem") || value.EnumType !== enumType)
		error(`${what} is ${value}, expected ${enumType}`, 3);
}
