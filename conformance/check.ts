import { fs, serde } from "../headless/lune";

/** One case. It throws if it fails, and may return a remark to print. */
export interface Check {
	name: string;
	run: () => string | void;
}

/** The checks for one file or folder, which stands at `path` within the conformance folder. */
export interface Suite {
	path: string;
	/** What is checked, where several suites read one folder. */
	topic?: string;
	load: (path: string) => Check[];
}

/** One check for each place or model in the folder at `path`. */
export function suiteOfFiles(path: string, check: (file: string) => string | void, topic?: string): Suite {
	return {
		path,
		topic,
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

/** One check for each named case in the JSON file at `path`. */
export function suiteOfCases<T extends { name: string }>(path: string, check: (each: T) => void): Suite {
	return { path, load: (file) => readCases<T>(file).map((each) => ({ name: each.name, run: () => check(each) })) };
}

export function expectEqual(what: string, actual: unknown, expected: unknown): void {
	if (actual !== expected) error(`${what}: got ${actual}, expected ${expected}`, 0);
}

/** For two lists of numbers, each in any order. */
export function expectClose(what: string, actual: number[], expected: number[], tolerance: number): void {
	const wanted = [...expected].sort();
	const rounded = [...actual]
		.sort()
		.map((value, index) => (math.abs(value - (wanted[index] ?? math.huge)) <= tolerance ? wanted[index] : value));
	expectEqual(what, rounded.join(", "), wanted.join(", "));
}
