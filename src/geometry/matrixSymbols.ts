// The nine-symbol form of a matrix or a pattern, such as "T*F**FFF*".
import { rejectArgument } from "../support/arguments";
import { Dimension } from "./dimension";

/** In the order of their values, which start at `Dimension.DONTCARE`. */
const SYMBOLS = ["*", "T", "F", "0", "1", "2"];

export function writeSymbols(cells: readonly Dimension[]): string {
	return cells.map((cell) => SYMBOLS[cell - Dimension.DONTCARE]).join("");
}

export function areSymbols(text: unknown, count = 9): text is string {
	return typeIs(text, "string") && text.size() === count && text.match("[^TFtf*012]")[0] === undefined;
}

export function readSymbols(caller: string, argument: string, text: unknown, count: 1 | 9 = 9): Dimension[] {
	if (!areSymbols(text, count)) {
		const expected = count === 1 ? "a string of one symbol" : "a string of nine symbols";
		rejectArgument(caller, argument, text, `${expected} out of T, F, *, 0, 1 and 2`);
	}
	const cells = new Array<Dimension>();
	for (const symbol of text.upper()) cells.push((SYMBOLS.indexOf(symbol) + Dimension.DONTCARE) as Dimension);
	return cells;
}

export function isNonEmpty(value: Dimension): boolean {
	return value >= Dimension.P || value === Dimension.TRUE;
}

export function fitsPattern(cells: readonly Dimension[], pattern: readonly Dimension[]): boolean {
	return pattern.every((wanted, index) => {
		if (wanted === Dimension.TRUE) return isNonEmpty(cells[index]);
		return wanted === Dimension.DONTCARE || wanted === cells[index];
	});
}
