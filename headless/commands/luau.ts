// npm run luau -- FILE: runs a Luau script in an empty game that holds the built library.
import type { Engine } from "../engine";
import { fileFormats, fs, stdio } from "../lune";

const USAGE = "Usage: npm run luau -- FILE [--no-native] [--deferred] [ARGUMENTS...]";

export function main(args: string[], { loader, setSignalsDeferred }: Engine): number | undefined {
	const model = args.shift()!;
	const scriptArgs = args.filter((arg) => arg !== "--deferred");
	const file = scriptArgs.shift();
	if (file === undefined || !fs.isFile(file)) {
		stdio.ewrite(`${file === undefined ? USAGE : `${file}: no such file.`}\n`);
		return 1;
	}
	setSignalsDeferred(args.includes("--deferred"));

	const storage = game.GetService("ReplicatedStorage");
	const scripts = game.GetService("ServerScriptService");
	storage.ClearAllChildren();
	scripts.ClearAllChildren();
	const [library] = fileFormats.deserializeModel(fs.readFile(model));
	library.Parent = storage;

	loader.rewriteAllBut(library);
	loader.setScriptArguments(scriptArgs);
	loader.runFile(file, { script: new Instance("Script", scripts) });
}
