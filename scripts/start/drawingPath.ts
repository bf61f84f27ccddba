// Decides whether `--svg` may write to a path.
import fs from "node:fs";
import path from "node:path";
import { CommandError } from "../tools/shell";

/** How the drawings of every release begin; see cli/drawing/page.ts. */
const OUR_OPENING =
	/^<svg [^>]* font-family="Helvetica, Arial, sans-serif">\s*<title>[^<]*<\/title>\s*<rect [^>]* fill="#(14181f|fffffe)"\/>/;

function isOurDrawing(file: string): boolean {
	const text = fs.readFileSync(file, "latin1").trimEnd();
	return OUR_OPENING.test(text) && text.indexOf("</svg>") === text.length - "</svg>".length;
}

function isSameFile(first: string, second: string): boolean {
	const [a, b] = [first, second].map((file) => fs.statSync(file, { bigint: true }));
	// Some network drives number every file 0.
	if (a.ino === 0n) return fs.realpathSync.native(first) === fs.realpathSync.native(second);
	return a.dev === b.dev && a.ino === b.ino;
}

function objectionTo(file: string, input: string | undefined): string | undefined {
	if (!fs.existsSync(file)) return undefined;
	if (input !== undefined && fs.existsSync(input) && isSameFile(file, input))
		return "would overwrite the file that is being read";
	const stats = fs.statSync(file);
	if (stats.isDirectory()) return "is a folder";
	// An empty file, a pipe or a device holds nothing to lose.
	if (!stats.isFile() || stats.size === 0) return undefined;
	// The name that counts is the one behind any links.
	if (/\.svg$/i.test(fs.realpathSync.native(file)) || isOurDrawing(file)) return undefined;
	return "would overwrite a file that is neither a .svg nor a plan drawn here";
}

/** Returns the path to draw to, or throws if something would be lost there. */
export function checkDrawingPath(typed: string, input: string | undefined): string {
	// `new/../old` names nothing now, but would name `old` once the folder was made.
	const file = fs.existsSync(path.dirname(typed)) ? typed : path.normalize(typed);
	let objection: string | undefined;
	try {
		objection = objectionTo(file, input);
	} catch (error) {
		objection = `would overwrite a file that cannot be read (${(error as Error).message})`;
	}
	if (objection !== undefined) throw new CommandError(`--svg ${typed} ${objection}; choose another name.`);
	return file;
}
