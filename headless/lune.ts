// Types for the parts of Lune's standard library that the project uses.

export function requireLune<T>(name: string): T {
	return (require as unknown as (path: string) => T)(`@lune/${name}`);
}

/** Lune's own Instance, before the engine wraps it. */
export type RawInstance = Instance & Record<string, unknown> & { GetDebugId(this: RawInstance): string };

export interface FileFormats<T> {
	deserializePlace: (contents: string) => T;
	deserializeModel: (contents: string) => T[];
	serializePlace: (place: T, xml?: boolean) => string;
	serializeModel: (instances: T[], xml?: boolean) => string;
}

/** For programs, whose `@lune/roblox` is the engine's. The engine's own modules use engine/lunePrimitives.ts. */
export const fileFormats = requireLune<FileFormats<Instance>>("roblox");

export const fs = requireLune<{
	isDir: (path: string) => boolean;
	isFile: (path: string) => boolean;
	readDir: (path: string) => string[];
	readFile: (path: string) => string;
	removeFile: (path: string) => void;
	writeDir: (path: string) => void;
	writeFile: (path: string, contents: string) => void;
}>("fs");

export const process = requireLune<{
	args: string[];
	env: Record<string, string | undefined>;
	exec: (
		program: string,
		args: string[],
		options: { stdio: { stdin: string } },
	) => { ok: boolean; stdout: string; stderr: string };
	exit: (code: number) => never;
}>("process");

export const serde = requireLune<{
	decode: (format: "json", text: string) => unknown;
	encode: (format: "json", value: unknown) => string;
}>("serde");

export const stdio = requireLune<{ ewrite: (text: string) => void }>("stdio");
