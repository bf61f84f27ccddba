// Lays out build/lib, the one folder that the model, the npm package and the Wally package are all made from.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { CommandError, fromRoot } from "../tools/shell";
import { formatLuau } from "../tools/stylua";
import { API_TYPE, loadLibrary, writeLuauTypes } from "./luauTypes";

const COMPILED_RETURN = /return exports\s*$/;

function addLuauTypes(entry: string, program: ts.Program): void {
	const compiled = fs.readFileSync(entry, "utf8");
	if (!COMPILED_RETURN.test(compiled)) throw new CommandError(`${entry} does not end by returning its exports.`);
	const typed = `${compiled.replace(COMPILED_RETURN, "")}\n${writeLuauTypes(program)}\n\nreturn (exports :: any) :: ${API_TYPE}\n`;
	fs.writeFileSync(entry, formatLuau(typed));
}

/** The library carries its own copy of the roblox-ts runtime, so plain Luau can require it as well as TypeScript. */
function layOutLibrary(folder: string): void {
	fs.rmSync(folder, { recursive: true, force: true });
	fs.cpSync(fromRoot("out", "src"), folder, { recursive: true });
	fs.cpSync(fromRoot("include"), path.join(folder, "include"), {
		recursive: true,
		filter: (file) => path.basename(file) !== ".gitkeep",
	});

	const program = loadLibrary({ declaration: true, emitDeclarationOnly: true, stripInternal: true, outDir: folder });
	const [problem] = program.emit().diagnostics;
	if (problem !== undefined) throw new CommandError(ts.flattenDiagnosticMessageText(problem.messageText, " "));
	addLuauTypes(path.join(folder, "init.luau"), program);
}

layOutLibrary(process.argv[2]);
