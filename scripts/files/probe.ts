// Asks the Lune in use what it can read, by trying small files on it. So no list of its gaps can go stale.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { sized, uint32 } from "./bytes";
import { Refusal } from "./outcome";

/** Properties that one small file can hold. */
export interface Batch<T> {
	properties: T[];
	fileOf: (properties: T[]) => Buffer;
}

/** Lune's exit code if the probe itself fails, and not a file in it. */
const SCRIPT_ERROR = 1;

function ask(questions: Buffer[][]): number[] {
	const folder = fs.mkdtempSync(path.join(os.tmpdir(), "wall-groups-"));
	try {
		const file = path.join(folder, "questions");
		const pieces = questions.flatMap((files) => [uint32(files.length), ...files.map(sized)]);
		fs.writeFileSync(file, Buffer.concat(pieces));
		const args = ["run", path.join(__dirname, "probe.luau"), file];
		const result = spawnSync(process.env.WALL_GROUPS_LUNE!, args, { encoding: "utf8", maxBuffer: Infinity });
		if (result.error) throw result.error;
		if (result.status === SCRIPT_ERROR) throw new Refusal(`cannot be read (${result.stderr.split("\n")[0]})`);
		return (result.stdout.match(/^-?\d+$/gm) ?? []).map(Number);
	} finally {
		fs.rmSync(folder, { recursive: true, force: true });
	}
}

/** For each list of files, the index of the first that Lune reads, or -1. */
export function firstReadable(questions: Buffer[][]): number[] {
	let answers: number[] = [];
	while (answers.length < questions.length) {
		answers = answers.concat(ask(questions.slice(answers.length)));
		// Some values end Lune's process, which is an answer too.
		if (answers.length < questions.length) answers.push(-1);
	}
	return answers;
}

/** Those of `items` whose file Lune refuses. */
export function refused<T>(items: T[], fileOf: (item: T) => Buffer): T[] {
	const answers = firstReadable(items.map((item) => [fileOf(item)]));
	return items.filter((_, index) => answers[index] === -1);
}

/** Maps each property that Lune refuses to the first of its other forms that Lune reads, if there is one. */
export function findRepairs<T>(batches: Batch<T>[], otherForms: (property: T) => T[]): Map<T, T | undefined> {
	const suspects = refused(batches, ({ properties, fileOf }) => fileOf(properties)).flatMap(
		({ properties, fileOf }) =>
			properties.map((property) => ({ forms: [property, ...otherForms(property)], fileOf })),
	);
	const answers = firstReadable(suspects.map(({ forms, fileOf }) => forms.map((form) => fileOf([form]))));
	const repairs = new Map<T, T | undefined>();
	suspects.forEach(({ forms }, index) => {
		if (answers[index] !== 0) repairs.set(forms[0], forms[answers[index]]);
	});
	return repairs;
}
