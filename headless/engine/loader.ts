// Turns source code into functions that see the engine's globals, and gives them `require`.
import { fs, process, requireLune } from "../lune";
import { engineRoblox } from "./globals";
import { luau } from "./lunePrimitives";
import { isProxy } from "./proxy";

const LUNE_PREFIX = "@lune/";
const BYTE_ORDER_MARK = "\u{FEFF}";

/** Splits off the leading comments, since `--!` directives only count before the first statement. */
function splitHeader(source: string): [header: string, body: string] {
	let position = 1;
	for (;;) {
		const [, last] = source.find("^%s*%-%-[^\n]*\n", position);
		const [opensBlock] = source.find("^%s*%-%-%[=*%[", position);
		if (last === undefined || opensBlock !== undefined) return [source.sub(1, position - 1), source.sub(position)];
		position = last + 1;
	}
}

export class Loader {
	private readonly results = new Map<unknown, { value: unknown }>();
	private readonly luneLibraries = new Map<string, object>([["roblox", engineRoblox]]);

	constructor(
		readonly globals: Map<string, unknown>,
		/** Whether scripts marked `--!native` are compiled to machine code, as on a server. */
		readonly isNative: boolean,
	) {}

	/** Runs a Script or ModuleScript anew. `extraGlobals` adds to, or replaces, the usual ones. */
	runScript(instance: LuaSourceContainer, extraGlobals: Record<string, unknown> = {}): unknown {
		const source = (instance as unknown as { Source: string }).Source;
		return this.run(source, instance.GetFullName(), { ...extraGlobals, script: instance });
	}

	/** Runs a Luau file, which may also require the files around it by relative path. */
	runFile(path: string, extraGlobals: Record<string, unknown> = {}): unknown {
		const folder = (path.match("^(.*)[/\\]")[0] as string | undefined) ?? ".";
		const requireFromFile = (target: unknown): unknown => {
			if (!typeIs(target, "string") || target.sub(1, 1) !== ".") return this.require(target);
			const candidates = ["", ".luau", ".lua", "/init.luau"].map((ending) => `${folder}/${target}${ending}`);
			const file = candidates.find((candidate) => fs.isFile(candidate)) ?? error(`No module at ${target}`, 2);
			return this.once(file, () => this.runFile(file));
		};
		const [source] = fs.readFile(path).gsub(`^${BYTE_ORDER_MARK}`, "");
		return this.run(source, path, { ...extraGlobals, require: requireFromFile });
	}

	/** Sets what scripts find in `require("@lune/process").args` from now on. */
	setScriptArguments(args: string[]): void {
		this.luneLibraries.set("process", { ...process, args });
	}

	require(target: unknown): unknown {
		if (typeIs(target, "string") && target.sub(1, LUNE_PREFIX.size()) === LUNE_PREFIX) {
			const name = target.sub(LUNE_PREFIX.size() + 1);
			return this.luneLibraries.get(name) ?? requireLune(name);
		}
		if (!isProxy(target) || !target.IsA("ModuleScript")) {
			error("Attempted to call require with invalid argument(s).", 3);
		}
		return this.once(target, () => this.runScript(target));
	}

	private once(key: unknown, load: () => unknown): unknown {
		if (!this.results.has(key)) this.results.set(key, { value: load() });
		return this.results.get(key)!.value;
	}

	/**
	 * A custom environment would turn off native code and fast builtins, so the globals are declared as locals,
	 * on the first line of code so that line numbers stay as they were.
	 */
	private run(source: string, name: string, extraGlobals: Record<string, unknown>): unknown {
		const globals = table.clone(this.globals);
		globals.set("require", (target: unknown) => this.require(target));
		for (const [key, value] of pairs(extraGlobals)) globals.set(key, value);

		const declarations = new Array<string>();
		for (const [key] of globals) {
			if (source.find(key, 1, true)[0] !== undefined) declarations.push(`local ${key} = (...)["${key}"]; `);
		}
		const [header, body] = splitHeader(source);
		return luau.load(header + declarations.join("") + body, {
			debugName: `=${name}`,
			codegenEnabled: this.isNative && header.find("--!native", 1, true)[0] !== undefined,
			// TestEZ calls setfenv on specs, which would slow down every script that shares their environment.
			environment: name.match("%.spec$")[0] !== undefined ? {} : undefined,
		})(globals);
	}
}
