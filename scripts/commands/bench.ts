// npm run bench -- [MEASURE...]: prints the table of docs/performance.md, and draws its chart.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { drawChart } from "../bench/chart";
import { measureJsts } from "../bench/jsts";
import { describe, Result, Row, TABLE_HEAD, tableLine } from "../bench/results";
import { findLune } from "../tools/binaries";
import { runHeadless } from "../tools/headless";
import { CommandError, fromRoot } from "../tools/shell";

/** The names in bench/main.ts. */
const MEASURES =
	"maze orderly instances forum scaling hard plan slices partSlices attachmentSlices edits churn peer".split(" ");
const FOLDER = fromRoot("build", "bench");

function measure(name: string, ...flags: string[]): Row[] {
	if (runHeadless("bench/main", [FOLDER, name, ...flags]) !== 0)
		throw new CommandError(`The measure ${name} failed.`);
	return JSON.parse(fs.readFileSync(path.join(FOLDER, "rows.json"), "utf8"));
}

export function main(args: string[]): number {
	const unknown = args.find((name) => !MEASURES.includes(name));
	if (unknown !== undefined)
		throw new CommandError(`No measure is called ${unknown}; choose from ${MEASURES.join(", ")}.`);
	const chosen = args.length > 0 ? args : MEASURES;
	fs.mkdirSync(FOLDER, { recursive: true });

	const lune = execFileSync(findLune(), ["--version"], { encoding: "utf8" }).trim();
	const machine = `${os.cpus()[0].model}, ${os.availableParallelism()} cores, ${os.type()}`;
	console.log(`${machine}, ${lune}, Node ${process.version}\n\n${TABLE_HEAD}`);
	const results: Result[] = [];
	for (const name of chosen) {
		const [native, interpreted] = [measure(name), measure(name, "--no-native")];
		for (const [index, row] of native.entries()) {
			results.push({ native: row, interpreted: interpreted[index] });
			console.log(tableLine(results[results.length - 1]));
		}
	}
	if (chosen.includes("peer")) {
		for (const row of measureJsts(path.join(FOLDER, "maze.json"))) {
			console.log(`| ${row.name}, under Node | ${row.unit} | ${describe(row)} | | |`);
		}
	}

	const chart = path.join(FOLDER, "performance.svg");
	fs.writeFileSync(chart, drawChart(results));
	console.log(`\nChart: ${chart}`);
	return 0;
}
