// Splits Luau source into tokens, losing nothing.

export interface Token {
	/** The spaces and comments in front of it. */
	readonly lead: string;
	text: string;
	/** "template" is a piece of an interpolated string that an expression in braces follows. */
	readonly kind: "name" | "number" | "string" | "template" | "symbol" | "end";
}

const SYMBOL_PATTERNS = ["^%.%.[.=]?", "^//=?", "^::", "^%->", "^[-+*/%%^=~<>]=", "^."];

/** Each of these takes the position where something starts, and gives the position after it. */
function afterPattern(source: string, at: number, pattern: string): number | undefined {
	const [, last] = source.find(pattern, at);
	return last === undefined ? undefined : last + 1;
}

function afterLongBrackets(source: string, at: number): number | undefined {
	const [level] = source.match("^%[(=*)%[", at);
	return level === undefined ? undefined : (afterPattern(source, at, `%]${level}%]`) ?? source.size() + 1);
}

function afterSpace(source: string, start: number): number {
	let at = afterPattern(source, start, "^%s*")!;
	while (source.sub(at, at + 1) === "--") {
		at = afterLongBrackets(source, at + 2) ?? afterPattern(source, at, "^[^\n]*")!;
		at = afterPattern(source, at, "^%s*")!;
	}
	return at;
}

function afterNumber(source: string, at: number): number | undefined {
	return afterPattern(source, at, "^%.?%d[%d_.]*[eE][-+]%d+") ?? afterPattern(source, at, "^%.?%d[%w_.]*");
}

/** The position of the first of `stops` that no backslash escapes. */
function findUnescaped(source: string, start: number, stops: string): number {
	let at = start;
	for (;;) {
		const [found] = source.find(`[\\${stops}]`, at);
		if (found === undefined) return source.size() + 1;
		if (source.sub(found, found) !== "\\") return found;
		at = afterPattern(source, found, "^\\u{") ?? found + 2;
	}
}

function readToken(source: string, at: number, resumesTemplate: boolean): [Token["kind"], number] {
	const first = source.sub(at, at);
	if (resumesTemplate || first === "`") {
		const stop = findUnescaped(source, resumesTemplate ? at : at + 1, "`{");
		return source.sub(stop, stop) === "{" ? ["template", stop] : ["string", stop + 1];
	}
	if (first === '"' || first === "'") return ["string", findUnescaped(source, at + 1, first) + 1];
	let after = afterPattern(source, at, "^[%a_][%w_]*");
	if (after !== undefined) return ["name", after];
	after = afterNumber(source, at);
	if (after !== undefined) return ["number", after];
	after = afterLongBrackets(source, at);
	if (after !== undefined) return ["string", after];
	for (const pattern of SYMBOL_PATTERNS) after ??= afterPattern(source, at, pattern);
	return after === undefined ? ["end", at] : ["symbol", after];
}

export function tokenize(source: string): Token[] {
	const tokens = new Array<Token>();
	/** For each brace that is open, whether it interrupts a string. */
	const braces = new Array<boolean>();
	let [at, resumesTemplate] = [1, false];
	let previous: Token | undefined;
	while (previous?.kind !== "end") {
		const start: number = resumesTemplate ? at : afterSpace(source, at);
		const [kind, after] = readToken(source, start, resumesTemplate);
		const text: string = source.sub(start, after - 1);
		if (text === "{") braces.push(previous?.kind === "template");
		resumesTemplate = kind === "symbol" && text === "}" && braces.pop() === true;
		previous = { lead: source.sub(at, start - 1), text, kind };
		tokens.push(previous);
		at = after;
	}
	return tokens;
}
