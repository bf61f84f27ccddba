// Reads a place or a model. Lune reads only some of what Studio saves, so scripts/files rewrites each file first.
import { fileFormats, fs, process, serde, stdio } from "../lune";
import { causeOf, fail } from "./failure";

interface Verdict {
	refusal?: string;
	notice?: string;
	/** The path of the readable copy, which is ours to remove. */
	copy: string;
	/** Properties in which some Instance holds an enum item that this Lune lacks. */
	newEnums: { className: string; name: string }[];
}

function makeReadable(name: string, contents: string): [readable: string, newEnums: Verdict["newEnums"]] {
	const command = serde.decode("json", process.env.WALL_GROUPS_READER!) as { program: string; args: string[] };
	const { ok, stdout, stderr } = process.exec(command.program, command.args, { stdio: { stdin: contents } });
	if (!ok) fail(`${name}: cannot be read (${stderr.match("%w*Error[^\r\n]*")[0] ?? causeOf(stderr)}).`);
	const { refusal, notice, copy, newEnums } = serde.decode("json", stdout) as Verdict;
	if (refusal !== undefined) fail(`${name}: ${refusal}.`);
	if (notice !== undefined) stdio.ewrite(`${`${name}: ${notice}.`.gsub("%c", " ")[0]}\n`);
	const readable = fs.readFile(copy);
	fs.removeFile(copy);
	return [readable, newEnums];
}

/** Gives the property its default where reading it fails. A tag keeps such parts from merging with unlike ones. */
function resetUnreadable(place: Instance, className: string, name: string): void {
	const [isCreated, fresh] = pcall(() => new Instance(className as "Part"));
	if (!isCreated) return;
	for (const instance of place.GetDescendants()) {
		if (instance.ClassName !== className) continue;
		const [isRead, problem] = pcall((): unknown => instance[name as never]);
		if (isRead) continue;
		(instance as unknown as Record<string, unknown>)[name] = fresh[name as never];
		// Lune's message names the property and the item's number.
		instance.AddTag(causeOf(problem));
	}
}

/** Returns a place's Workspace, or a container with all of a model. No script in it is run. */
function parseRobloxFile(name: string, contents: string): Instance {
	const [readable, newEnums] = makeReadable(name, contents);
	const [isRead, place] = pcall(fileFormats.deserializePlace, readable);
	if (!isRead) fail(`${name}: the file is damaged (${causeOf(place)}).`);
	for (const property of newEnums) resetUnreadable(place, property.className, property.name);
	return place.FindFirstChildOfClass("Workspace") ?? place;
}

export function readRobloxFile(path: string): Instance {
	const [isRead, contents] = pcall(fs.readFile, path);
	if (isRead) return parseRobloxFile(path, contents);
	const [isReachable, exists] = pcall(() => fs.isFile(path) || fs.isDir(path));
	if (isReachable && !exists) fail(`${path}: no such file.`);
	if (isReachable && fs.isDir(path)) fail(`${path}: this is a folder, expected a place or model file.`);
	fail(`${path}: cannot be read (${causeOf(contents)}).`);
}
