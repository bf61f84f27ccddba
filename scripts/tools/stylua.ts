import fs from "node:fs";
import path from "node:path";
import { Config, formatCode, LuaVersion, OutputVerification } from "@johnnymorganz/stylua";
import { listFiles, sourceFolders } from "./artifacts";
import { fromRoot, ROOT } from "./shell";

export function formatLuau(source: string): string {
	const config = Config.new();
	config.syntax = LuaVersion.Luau;
	return formatCode(source, config, undefined, OutputVerification.None);
}

/** Finds the Luau files that StyLua would change, and changes them if `write` is set. */
export function runStylua(write: boolean): string[] {
	const files = [...sourceFolders(), "scripts"].flatMap((folder) => listFiles(fromRoot(folder)));
	const unformatted: string[] = [];
	for (const file of files.filter((file) => file.endsWith(".luau"))) {
		const source = fs.readFileSync(file, "utf8");
		const formatted = formatLuau(source);
		if (formatted === source) continue;
		unformatted.push(path.relative(ROOT, file));
		if (write) fs.writeFileSync(file, formatted);
	}
	return unformatted;
}
