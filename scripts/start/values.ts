// Reads the values of flags as people type them.
import fs from "node:fs";
import os from "node:os";
import type { NameFilter } from "../../cli/request";
import { CommandError } from "../tools/shell";

export interface ValueKind {
	label: string;
	expected: string;
	/** Returns undefined for text that is not what was expected. */
	parse: (text: string) => unknown;
}

/** Stands for infinity, which JSON lacks. */
export const ENDLESS = 1e300;
/** No later character has an upper or a lower case. */
const LAST_CASED_CHARACTER = 0x1ffff;

function readNumber(typed: string): number {
	const text = typed
		.normalize("NFKC")
		.toLowerCase()
		.replace(/[−–]/, "-")
		.replace(/(studs?|deg(rees?)?|°)\s*$/, "")
		.trim();
	if (/^\+?(inf|infinity|infinite|∞|math\.huge)$/.test(text)) return Infinity;
	if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
		throw new CommandError(
			`"${typed}" can be read two ways; write ${text.replace(",", "")} or ${text.replace(",", ".")}.`,
		);
	}
	return text === "" ? NaN : Number(text.replace(",", "."));
}

export function numberFrom(label: string, expected: string, min: number, max: number): ValueKind {
	const parse = (text: string): number | undefined => {
		const value = readNumber(text);
		return value >= min && value <= max ? Math.min(value, ENDLESS) : undefined;
	};
	return { label, expected, parse };
}

export function oneOf(label: string, choices: string[]): ValueKind {
	return {
		label,
		expected: `one of ${choices.join(", ")}`,
		parse: (text) => choices.find((choice) => choice.toLowerCase() === text.trim().toLowerCase()),
	};
}

export function textAs(label: string, convert: (text: string) => unknown = String): ValueKind {
	return { label, expected: `a ${label.toLowerCase()}`, parse: (text) => (text === "" ? undefined : convert(text)) };
}

/** Shells leave a `~` alone after `=`, in quotes and on Windows. */
export function expandHome(file: string): string {
	return /^~[/\\]/.test(file) && !fs.existsSync("~") ? os.homedir() + file.slice(1) : file;
}

/** Going by way of the upper case also unites ß with ss, and ς with σ. Turkish İ would keep its dot as a mark. */
function foldLetter(letter: string): string {
	return letter === "İ" ? "i" : letter.toLowerCase().toUpperCase().toLowerCase();
}

/** Luau knows the case of ASCII letters only, so it is sent the folds that bear on this text. */
export function nameFilter(text: string): NameFilter {
	// An accent may be part of its letter or follow it, in the text and in the name alike.
	const forms = [text, text.normalize("NFC"), text.normalize("NFD")];
	const texts = [...new Set(forms.map((form) => [...form].map(foldLetter).join("")))];
	const wanted = new Set(texts.join(""));
	const folds: Record<string, string> = {};
	for (let code = 0; code <= LAST_CASED_CHARACTER; code++) {
		const letter = String.fromCodePoint(code);
		const folded = foldLetter(letter);
		if (folded !== letter && [...folded].some((part) => wanted.has(part))) folds[letter] = folded;
	}
	return { texts, folds };
}
