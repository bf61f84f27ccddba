// The program that headless/io/robloxFile.ts runs. It takes a place or model on standard input, writes a copy that Lune
// reads, and prints that file's `Verdict` as JSON. The copy is no output: Lune's `exec` hangs once a pipe is full.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { repairBinary } from "./binaryRepair";
import { Readable, Refusal } from "./outcome";
import { repairXml } from "./xmlRepair";
import { decodeXml } from "./xmlText";

const MOST_NAMED = 8;

/** What a file is follows from its contents, whatever its name says. */
function makeReadable(contents: Buffer): Readable {
	if (contents.toString("latin1", 0, 8) === "<roblox!") return repairBinary(contents);
	const { text, remark } = decodeXml(contents);
	if (text === "" && !contents.includes(0)) throw new Refusal("the file is empty");
	if (text === "" || !"<roblox".startsWith(text.slice(0, 7))) throw new Refusal("not a Roblox place or model");
	return { ...repairXml(text), remark };
}

function noticeOf({ leftOut, newEnums, remark }: Readable): string | undefined {
	const titles = [...new Set([...leftOut, ...newEnums.map(({ className, name }) => `${className}.${name}`)])];
	if (titles.length === 0) return remark;
	// Parts come first, since only they bear on the result.
	const isOfPart = (title: string): number => Number(/^\w*Part\./.test(title));
	titles.sort((a, b) => isOfPart(b) - isOfPart(a));
	const more = titles.length > MOST_NAMED ? ` and ${titles.length - MOST_NAMED} more` : "";
	const list = `left out what this Lune cannot read: ${titles.slice(0, MOST_NAMED).join(", ")}${more}`;
	return remark === undefined ? list : `${list}; ${remark}`;
}

function refusalOf(problem: NodeJS.ErrnoException): string {
	if (problem instanceof Refusal) return problem.message;
	if (problem.code === "ERR_STRING_TOO_LONG")
		return "larger than 512 MB, the limit for XML; save it as .rbxl or .rbxm";
	return `${problem.syscall === undefined ? "the file is damaged" : "cannot be read"} (${problem.message})`;
}

function answer(contents: Buffer): void {
	try {
		const readable = makeReadable(contents);
		const copy = path.join(os.tmpdir(), `wall-groups-${randomUUID()}`);
		fs.writeFileSync(copy, readable.contents, { flag: "wx", mode: 0o600 });
		console.log(JSON.stringify({ copy, notice: noticeOf(readable), newEnums: readable.newEnums }));
	} catch (problem) {
		console.log(JSON.stringify({ refusal: refusalOf(problem as Error) }));
	}
}

buffer(process.stdin).then(answer);
