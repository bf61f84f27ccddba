// Turns the bytes of an XML file into text that a strict parser takes, whatever wrote or edited them.
import { isUtf8 } from "node:buffer";

export interface Decoded {
	text: string;
	/** Set if the encoding had to be guessed. */
	remark?: string;
}

const FALLBACK = "windows-1252";
/** White space, declarations and comments before the root. */
const PREAMBLE = /^(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>)*/s;
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function decodeAs(encoding: string, bytes: Buffer): string {
	// As a stream, because some versions of Node otherwise take Windows-1252 for Latin-1.
	return new TextDecoder(encoding).decode(bytes, { stream: true });
}

function declaredCodePage(bytes: Buffer): string | undefined {
	const label = /<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(bytes.toString("latin1", 0, 200))?.[1];
	try {
		const { encoding } = new TextDecoder(label);
		return encoding.startsWith("utf") ? undefined : encoding;
	} catch {
		return undefined;
	}
}

/** The bytes count for more than the declaration, which editors leave as it was. */
function decode(bytes: Buffer): Decoded {
	const [first, second] = bytes;
	if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
		return { text: decodeAs("utf-16le", bytes) };
	if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
		return { text: decodeAs("utf-16be", bytes) };
	if (isUtf8(bytes)) return { text: bytes.toString() };
	const codePage = declaredCodePage(bytes);
	if (codePage !== undefined) return { text: decodeAs(codePage, bytes) };

	// One stray byte in a script must not garble the names that are sound.
	const text = bytes.toString("latin1").replace(/[\x80-\xff]+/g, (run) => {
		const runBytes = Buffer.from(run, "latin1");
		return isUtf8(runBytes) ? runBytes.toString() : decodeAs(FALLBACK, runBytes);
	});
	return { text, remark: `text that is not UTF-8 was read as ${FALLBACK}; if names look wrong, save it as UTF-8` };
}

function isAllowed(codePoint: number): boolean {
	return codePoint <= 0x10ffff && String.fromCodePoint(codePoint).search(FORBIDDEN) === -1;
}

/** The text from the root element on, without the characters that XML forbids, such as old Studio's `&#0;`. */
export function decodeXml(bytes: Buffer): Decoded {
	const { text, remark } = decode(bytes);
	const allowed = text
		.replace(FORBIDDEN, "")
		.replace(/&#(x[\da-f]+|\d+);/gi, (reference, digits) => (isAllowed(Number(`0${digits}`)) ? reference : ""));
	return { text: allowed.replace(PREAMBLE, ""), remark };
}
