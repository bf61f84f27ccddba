import { groupAttachments, groupParts } from "../src";
import { planMerge } from "../src/instances/merge";
import { readRobloxFile } from "../headless/io/robloxFile";
import { counted } from "../headless/io/text";
import { Suite } from "./check";
import { checkMerge } from "./mergeInvariants";
import { PLACES } from "./places";

function checkPlace(path: string): string {
	const root = readRobloxFile(path);
	const plan = planMerge(groupParts(root));
	checkMerge(root, plan);
	checkMerge(root, planMerge(groupAttachments(root)));
	// Loose groups hold gaps and steps, which must survive.
	checkMerge(root, planMerge(groupParts(root, { tolerance: 0.5, maxGap: 4, axis: "longest" })));
	return `${counted(plan.partsSaved, "part")} saved in ${counted(plan.merges.size(), "merge")}`;
}

export const MERGE_PLACES: Suite = {
	path: PLACES.path,
	load: (folder) => PLACES.load(folder).map(({ name }) => ({ name, run: () => checkPlace(`${folder}/${name}`) })),
};
