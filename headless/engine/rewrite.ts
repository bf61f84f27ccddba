// Lune's datatypes cannot be extended, and wrapping each would slow down the library. So a user's script is rewritten
// to call datatypeGaps.ts where it may need to: `a * b` becomes `__multiply(a, b)`, and `a.x` becomes `__older(a).x`.
import { OLDER_NAMES } from "./datatypeGaps";
import { Token, tokenize } from "./tokens";

/** The operators that bind as tightly as `*`, and the call that replaces each. */
const PRODUCTS = new Map<string, string | false>([
	["*", "__multiply"],
	["/", "__divide"],
	["//", "__floorDivide"],
	["%", false],
]);
const UNARY = new Set(["-", "#", "not"]);
const OPENING = new Set(["(", "[", "{"]);
const CLOSING = new Set([")", "]", "}"]);
const KEYWORDS = new Set(
	"and break do else elseif end for function if in local not or repeat return then until while".split(" "),
);

/** Knows just enough grammar to find where an operand starts and ends. Each `read` moves past what it has read. */
class Rewriter {
	private at = 0;

	constructor(private readonly tokens: Token[]) {}

	/** Reads up to a closing bracket or the end of the source. */
	readCode(): void {
		while (this.peek().kind !== "end" && !CLOSING.has(this.peek().text)) {
			const start = this.at;
			if (this.skip("function")) this.readSignature();
			// A minus after an operand subtracts, so it is no part of the next one.
			else if (this.readProduct()) this.skip("-");
			else if (this.at === start) this.at++;
		}
	}

	private peek(ahead = 0): Token {
		return this.tokens[math.clamp(this.at + ahead, 0, this.tokens.size() - 1)];
	}

	private skip(text: string): boolean {
		const isThere = this.peek().text === text;
		if (isThere) this.at++;
		return isThere;
	}

	/** Makes all that was read since `first` the arguments of a call. */
	private enclose(first: Token, call: string): void {
		first.text = ` ${call}(${first.text}`;
		this.peek(-1).text += ")";
	}

	private readSignature(): void {
		while (this.peek().kind !== "end" && this.peek().text !== "(") this.at++;
		this.readBrackets();
	}

	private readBrackets(): boolean {
		if (!OPENING.has(this.peek().text)) return false;
		this.at++;
		this.readCode();
		this.at++;
		return true;
	}

	private readString(): boolean {
		while (this.peek().kind === "template") {
			this.at++;
			this.readBrackets();
		}
		if (this.peek().kind !== "string") return false;
		this.at++;
		return true;
	}

	private readSuffixes(first: Token): void {
		for (;;) {
			const [{ text }, name] = [this.peek(), this.peek(1)];
			if ((text === "." || text === ":") && name.kind === "name") {
				// A colon without a call after it starts a type.
				const isMember = text === "." || this.peek(2).text === "(";
				if (isMember && OLDER_NAMES.has(name.text)) this.enclose(first, "__older");
				this.at += 2;
			} else if (!this.readBrackets() && !this.readString()) {
				return;
			}
		}
	}

	private readValue(): boolean {
		const first = this.peek();
		const { kind, text } = first;
		const isName = kind === "name" && !KEYWORDS.has(text);
		if (isName || kind === "number" || text === "...") this.at++;
		else if (!this.readBrackets() && !this.readString()) return false;
		if (isName || text === "(") this.readSuffixes(first);
		return true;
	}

	private readOperand(): boolean {
		while (UNARY.has(this.peek().text)) this.at++;
		if (!this.readValue() || (this.skip("::") && !this.readValue())) return false;
		return !this.skip("^") || this.readOperand();
	}

	private readProduct(): boolean {
		const first = this.peek();
		// After an operand that was not understood, a call would change the order of operations.
		const isWhole = !PRODUCTS.has(this.peek(-1).text);
		if (!this.readOperand()) return false;
		while (PRODUCTS.has(this.peek().text)) {
			const [operator, right] = [this.peek(), this.peek(1)];
			this.at++;
			if (!this.readOperand()) return false;
			const call = PRODUCTS.get(operator.text);
			if (!isWhole || !typeIs(call, "string") || right.kind === "number") continue;
			operator.text = ",";
			this.enclose(first, call);
		}
		return true;
	}
}

/** Every token stays on its line. */
export function rewrite(source: string): string {
	const tokens = tokenize(source);
	new Rewriter(tokens).readCode();
	return tokens.map(({ lead, text }) => lead + text).join("");
}
