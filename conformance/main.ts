// npm run conformance -- DIR: checks the library against the cases and places in a folder.
import { fail, reportFailure } from "../headless/io/failure";
import { BUILDING_PLACES, BUILDINGS } from "./buildings";
import { Suite } from "./check";
import { FILES } from "./files";
import { FOOTPRINT_CASES } from "./footprintCases";
import { GROUPING_CASES } from "./groupingCases";
import { MERGE_BUILDINGS, MERGE_PLACES } from "./mergePlaces";
import { PLACES } from "./places";
import { pluginPlaces } from "./pluginPlaces";
import { RELATE_CASES } from "./relateCases";
import { ROOM_CASES } from "./roomCases";
import type { Engine } from "../headless/engine";
import { fs } from "../headless/lune";

const SUITES: Suite[] = [
	GROUPING_CASES,
	RELATE_CASES,
	ROOM_CASES,
	FOOTPRINT_CASES,
	FILES,
	PLACES,
	BUILDINGS,
	BUILDING_PLACES,
	MERGE_PLACES,
	MERGE_BUILDINGS,
];

function runSuites(suites: Suite[], folder: string | undefined): number {
	if (folder === undefined) fail("Usage: npm run conformance -- DIR");
	if (!fs.isDir(folder)) fail(`${folder}: no such folder.`);

	let [passed, failed] = [0, 0];
	for (const suite of suites) {
		const path = `${folder}/${suite.path}`;
		if (!fs.isFile(path) && !fs.isDir(path)) {
			print(`${suite.path}: not there`);
			continue;
		}
		const checks = suite.load(path);
		const passedBefore = passed;
		for (const { name, run } of checks) {
			const [isPassed, remark] = pcall(run);
			if (isPassed) passed++;
			else failed++;
			const text = typeIs(remark, "table") ? (remark as { failure: string }).failure : remark;
			if (text !== undefined) print(`  ${isPassed ? "" : "FAILED "}${name}: ${text}`);
		}
		const title = suite.topic === undefined ? suite.path : `${suite.path}, ${suite.topic}`;
		print(`${title}: ${passed - passedBefore} of ${checks.size()}`);
	}
	if (passed + failed === 0) fail(`${folder}: no cases or places in it.`);
	print(`${passed} passed, ${failed} failed`);
	return failed === 0 ? 0 : 1;
}

export function main([pluginModel, folder]: string[], { loader }: Engine): number {
	return reportFailure(() => runSuites([...SUITES, pluginPlaces(pluginModel, loader)], folder));
}
