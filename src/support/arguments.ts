// Argument checks. Luau callers have no compiler, so each mistake must say what was wrong and where.

const LONGEST_QUOTE = 60;

export function describeValue(value: unknown): string {
	if (typeIs(value, "string"))
		return `"${value.size() > LONGEST_QUOTE ? `${value.sub(1, LONGEST_QUOTE)}...` : value}"`;
	if (typeIs(value, "Instance")) return `${value.ClassName} "${value.Name}"`;
	if (typeIs(value, "number")) return value !== value ? "NaN" : tostring(value);
	if (value === undefined || typeIs(value, "boolean")) return tostring(value);
	if (typeIs(value, "table") || typeIs(value, "function")) return `a ${typeOf(value)}`;
	return `${typeOf(value)} ${value}`;
}

/** The name of the wrapper in `intercept.luau`, which stands between a public function and its caller. */
const WRAPPER = "intercepted";

/**
 * The line that called the public function `caller`, such as "groupParts" or "WallIndex:add", as an error starts with it.
 * That function is found on the stack by name, as inlining makes a fixed level unreliable.
 */
export function findCallSite(caller = WRAPPER): string {
	const [name] = caller.match("[%w_]+$");
	let level = 1;
	while (debug.info(level, "f")[0] !== undefined && debug.info(level, "n")[0] !== name) level++;
	level += debug.info(level + 1, "n")[0] === WRAPPER ? 2 : 1;
	const [source, line] = debug.info(level, "sl");
	return line !== undefined && line > 0 ? `${source}:${line}: ` : "";
}

export function throwAtCaller(caller: string, message: string): never {
	error(`${findCallSite(caller)}${caller}: ${message}`, 0);
}

const warned = new Set<string>();

/** For an argument that cannot be used, but need not stop the call. A line that runs in a loop is warned of once. */
export function warnOfIgnored(
	caller: string,
	argument: string,
	value: unknown,
	reason: string,
	site = findCallSite(caller),
): void {
	const subject = `${site}${caller}: ${argument}`;
	if (!warned.has(subject)) warn(`${subject} (${describeValue(value)}) is ignored, as ${reason}`);
	warned.add(subject);
}

/** A list of arguments by their places from 1. Going through an array would stop at the first nil among them. */
export function byPlace(list: unknown[]): ReadonlyMap<number, unknown> {
	return list as unknown as ReadonlyMap<number, unknown>;
}

export function rejectArgument(caller: string, argument: string, value: unknown, expected: string): never {
	throwAtCaller(caller, `${argument} is ${describeValue(value)}, expected ${expected}`);
}

/**
 * Refuses a dictionary, whose items would silently be lost. It takes no time however long the list is, so it misses
 * a nil among the items: the caller must go through them by index, and check each.
 */
export function checkList(caller: string, argument: string, value: unknown, expected: string): readonly defined[] {
	if (!typeIs(value, "table")) rejectArgument(caller, argument, value, expected);
	const list = value as defined[];
	// Luau goes through 1 to #list first, so any other key follows those.
	const [key] = next(list, list.isEmpty() ? undefined : list.size()) as LuaTuple<[unknown, unknown]>;
	if (key === undefined) return list;
	const isIndex = typeIs(key, "number") && key >= 1 && key % 1 === 0;
	const problem = isIndex ? "has a nil in it" : `has the key ${describeValue(key)}`;
	throwAtCaller(caller, `${argument} ${problem}, expected ${expected}`);
}

/** Refuses a dictionary, and an array with holes. */
export function checkArray(caller: string, argument: string, value: unknown, expected: string): readonly defined[] {
	const list = checkList(caller, argument, value, expected);
	for (const index of $range(0, list.size() - 1)) {
		if (list[index] === undefined) throwAtCaller(caller, `${argument} has a nil in it, expected ${expected}`);
	}
	return list;
}

export interface ValueRule {
	expected: string;
	accepts: (value: unknown) => boolean;
}

export const FUNCTION: ValueRule = { expected: "a function", accepts: (value) => typeIs(value, "function") };

export const DISTANCE: ValueRule = {
	expected: "a finite number of studs, 0 or more",
	accepts: (value) => typeIs(value, "number") && value >= 0 && value < math.huge,
};

export function oneOf(choices: readonly string[]): ValueRule {
	return {
		expected: `one of ${choices.map(describeValue).join(", ")}`,
		accepts: (value) => choices.includes(value as string),
	};
}

export function checkValue(caller: string, argument: string, value: unknown, rule: ValueRule): void {
	if (!rule.accepts(value)) rejectArgument(caller, argument, value, rule.expected);
}

/** Returns a copy of the options, or an empty table for nil. A name without a rule is taken for a misspelling. */
export function checkOptions<T extends object>(
	caller: string,
	options: T | undefined,
	rules: { [K in keyof T]-?: ValueRule },
): Partial<T> {
	if (options === undefined) return {};
	if (!typeIs(options, "table")) rejectArgument(caller, "options", options, "a table or nil");
	const ruleOf = rules as unknown as Map<string, ValueRule>;
	for (const [name, value] of options as Map<string, unknown>) {
		const rule = ruleOf.get(name);
		if (rule === undefined) {
			const names = [...ruleOf].map(([known]) => known).sort();
			const problem = `options.${name} (${describeValue(value)}) is not an option`;
			throwAtCaller(caller, `${problem}, expected one of ${names.join(", ")}`);
		}
		checkValue(caller, `options.${name}`, value, rule);
	}
	return { ...options };
}
