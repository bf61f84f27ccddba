// Turns source code into functions that see the engine's globals, and gives them `require`.
import { fs, process, requireLune } from "../lune";
import { GAP_FILLERS } from "./datatypeGaps";
import { engineRoblox } from "./globals";
import { luau } from "./lunePrimitives";
import { isProxy } from "./proxy";
import { rewrite } from "./rewrite";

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

function sourceOf(instance: Instance): string {
	return (instance as unknown as { Source: string }).Source;
}

export class Loader {
	private readonly results = new Map<unknown, { value: unknown }>();
	private readonly luneLibraries = new Map<string, object>([["roblox", engineRoblox]]);
	private needsRewriting: (source: string) => boolean = () => false;

	constructor(
		readonly globals: Map<string, unknown>,
		/** Whether scripts marked `--!native` are compiled to machine code, as on a server. */
		readonly isNative: boolean,
	) {}

	/** Runs a Script or ModuleScript anew. `extraGlobals` adds to, or replaces, the usual ones. */
	runScript(instance: LuaSourceContainer, extraGlobals: Record<string, unknown> = {}): unknown {
		return this.run(sourceOf(instance), instance.GetFullName(), { ...extraGlobals, script: instance });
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

	/** From now on, scripts other than the library's are rewritten to fill the gaps in Lune's datatypes. */
	rewriteAllBut(library: Instance): void {
		const modules = [library, ...library.GetDescendants()].filter((item) => item.IsA("ModuleScript"));
		const sources = new Set(modules.map(sourceOf));
		this.needsRewriting = (source) => !sources.has(source);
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

	private run(source: string, name: string, extraGlobals: Record<string, unknown>): unknown {
		const globals = table.clone(this.globals);
		globals.set("require", (target: unknown) => this.require(target));
		for (const [key, value] of pairs(extraGlobals)) globals.set(key, value);

		const asWritten = this.compile(source, name, globals);
		if (!this.needsRewriting(source)) return asWritten(globals);
		for (const [key, value] of pairs(GAP_FILLERS)) globals.set(key, value);
		// The rewriter does not know all of the syntax of types. A script that it spoils runs as it was written.
		const [compiles, rewritten] = pcall(() => this.compile(rewrite(source), name, globals));
		return (compiles ? rewritten : asWritten)(globals);
	}

	/**
	 * A custom environment would turn off native code and fast builtins, so the globals are declared as locals,
	 * on the first line of code so that line numbers stay as they were.
	 */
	private compile(source: string, name: string, globals: Map<string, unknown>): Callback {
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
		});
	}
}
