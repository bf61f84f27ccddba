// Reads a place or a model. What a file is follows from its contents, whatever its name says.
import { FileFormats, fs, requireLune } from "../lune";
import { causeOf, fail } from "./failure";

const BINARY_MAGIC = "<roblox!";
const CLOSING_TAG = "</roblox>";
/** What Lune says of property types and format versions that came after it. */
const TOO_NEW_SIGNS = ["type mismatch", "acousticabsorption", "version", "unknown property type", "invalid type"];

const formats = requireLune<FileFormats<Instance>>("roblox");

function decodeUtf16(bytes: string, unitFormat: string): string {
	const characters = new Array<string>();
	let high = 0;
	for (const position of $range(3, bytes.size() - 1, 2)) {
		const [unit] = string.unpack(unitFormat, bytes, position) as LuaTuple<number[]>;
		if (unit >= 0xd800 && unit < 0xdc00) high = unit;
		else if (unit >= 0xdc00 && unit < 0xe000)
			characters.push(utf8.char(0x10000 + (high % 0x400) * 0x400 + (unit % 0x400)));
		else characters.push(utf8.char(unit));
	}
	return characters.join("");
}

/** Undoes what editors do to XML: a byte-order mark, UTF-16, and a declaration or comments before the root. */
function normalize(contents: string): string {
	if (contents.sub(1, BINARY_MAGIC.size()) === BINARY_MAGIC) return contents;
	const [first, second] = contents.byte(1, 2);
	let text = contents.gsub("^\u{FEFF}", "")[0];
	if (first === 0xff && second === 0xfe) text = decodeUtf16(contents, "<I2");
	if (first === 0xfe && second === 0xff) text = decodeUtf16(contents, ">I2");
	let before: string;
	do {
		before = text;
		for (const preamble of ["^%s+", "^<%?.-%?>", "^<!%-%-.-%-%->"]) [text] = text.gsub(preamble, "");
	} while (text !== before);
	return text;
}

/** Returns a place's Workspace, or a container with all of a model. No script in it is run. */
function parseRobloxFile(name: string, fileContents: string): Instance {
	const contents = normalize(fileContents);
	if (contents === "") fail(`${name}: the file is empty.`);
	const start = contents.sub(1, 7);
	if (start !== "<roblox".sub(1, start.size())) fail(`${name}: not a Roblox place or model.`);
	if (contents.find(CLOSING_TAG, 1, true)[0] === undefined) {
		fail(`${name}: the file is cut off before its end; save or download it again.`);
	}

	const [isRead, place] = pcall(formats.deserializePlace, contents);
	if (isRead) return place.FindFirstChildOfClass("Workspace") ?? place;

	const cause = causeOf(place);
	if (TOO_NEW_SIGNS.some((sign) => cause.lower().find(sign, 1, true)[0] !== undefined)) {
		fail(`${name}: the file is too new for this Lune; run \`aftman install\` to get a newer one (${cause}).`);
	}
	fail(`${name}: the file is damaged (${cause}).`);
}

export function readRobloxFile(path: string): Instance {
	const [isRead, contents] = pcall(fs.readFile, path);
	if (isRead) return parseRobloxFile(path, contents);
	const [isReachable, exists] = pcall(() => fs.isFile(path) || fs.isDir(path));
	if (isReachable && !exists) fail(`${path}: no such file.`);
	if (isReachable && fs.isDir(path)) fail(`${path}: this is a folder, expected a place or model file.`);
	fail(`${path}: cannot be read (${causeOf(contents)}).`);
}
