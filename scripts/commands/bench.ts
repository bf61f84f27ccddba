// npm run bench -- [MEASURE...]: prints a table of the measures in bench/main.ts, and draws their chart.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { drawChart } from "../bench/chart";
import { measureJsts } from "../bench/jsts";
import { Result, Row, TABLE_HEAD, tableLine } from "../bench/results";
import { findLune } from "../tools/binaries";
import { runHeadless } from "../tools/headless";
import { CommandError, fromRoot } from "../tools/shell";

const FOLDER = fromRoot("build", "bench");

/** Runs bench/main.ts, and returns what it wrote. */
function ask<T>(...args: string[]): T {
	if (runHeadless("bench/main", [FOLDER, ...args]) !== 0)
		throw new CommandError(`The benchmark failed: ${args.join(" ")}`);
	return JSON.parse(fs.readFileSync(path.join(FOLDER, "answer.json"), "utf8"));
}

function measure(name: string): Result[] {
	const [natives, interpreted] = [ask<Row[]>(name), ask<Row[]>(name, "--no-native")];
	const results = natives.map((native, index) => ({ native, interpreted: interpreted[index] }));
	return name === "peer" ? [...results, ...measureJsts(FOLDER, results[results.length - 1])] : results;
}

export function main(args: string[]): number {
	fs.mkdirSync(FOLDER, { recursive: true });
	const names = ask<string[]>();
	const unknown = args.find((name) => !names.includes(name));
	if (unknown !== undefined)
		throw new CommandError(`No measure is called ${unknown}; choose from ${names.join(", ")}.`);

	const lune = execFileSync(findLune(), ["--version"], { encoding: "utf8" }).trim();
	const machine = `${os.cpus()[0].model}, ${os.availableParallelism()} cores, ${os.type()}`;
	console.log(`${machine}, ${lune}, Node ${process.version}\n\n${TABLE_HEAD}`);
	const results: Result[] = [];
	for (const name of args.length > 0 ? args : names) {
		for (const result of measure(name)) {
			results.push(result);
			console.log(tableLine(result));
		}
	}

	const chart = path.join(FOLDER, "performance.svg");
	fs.writeFileSync(chart, drawChart(results));
	console.log(`\nChart: ${chart}`);
	return 0;
}
