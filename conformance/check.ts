import { fs, serde } from "../headless/lune";

/** One case. It throws if it fails, and may return a remark to print. */
export interface Check {
	name: string;
	run: () => string | void;
}

/** The checks for one file or folder, which stands at `path` within the conformance folder. */
export interface Suite {
	path: string;
	load: (path: string) => Check[];
}

/** One check for each place or model in the folder at `path`. */
export function suiteOfFiles(path: string, check: (file: string) => string | void): Suite {
	return {
		path,
		load: (folder) =>
			fs
				.readDir(folder)
				.filter((name) => name.lower().match("%.rbx[lm]x?$")[0] !== undefined)
				.sort()
				.map((name) => ({ name, run: () => check(`${folder}/${name}`) })),
	};
}

export function readCases<T>(path: string): T[] {
	return serde.decode("json", fs.readFile(path)) as T[];
}

export function expectEqual(what: string, actual: unknown, expected: unknown): void {
	if (actual !== expected) error(`${what}: got ${actual}, expected ${expected}`, 0);
}
