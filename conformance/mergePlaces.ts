import { readRobloxFile } from "../headless/io/robloxFile";
import { counted } from "../headless/io/text";
import { groupAttachments, groupParts, planMerge } from "../src";
import { suiteOfFiles } from "./check";
import { checkMerge } from "./mergeInvariants";
import { PLACES } from "./places";

function checkPlace(path: string): string {
	const root = readRobloxFile(path);
	const plan = planMerge(groupParts(root));
	checkMerge(root, plan);
	checkMerge(root, planMerge(groupAttachments(root)));
	// Loose groups hold gaps and steps, which must survive.
	checkMerge(root, planMerge(groupParts(root, { tolerance: 0.5, maxGap: 4, axis: "longest" })));
	const planIn3d = planMerge(root);
	checkMerge(root, planIn3d);
	const lenientPlan = planMerge(root, { ignoreAttributes: true, ignoreTags: true, allowTextureShift: true });
	checkMerge(root, lenientPlan);
	const saved = `${counted(plan.partsSaved, "part")} saved along walls`;
	return `${saved}, ${planIn3d.partsSaved} in 3D, ${lenientPlan.partsSaved} with every option`;
}

export const MERGE_PLACES = suiteOfFiles(PLACES.path, checkPlace, "merging");
export const MERGE_BUILDINGS = suiteOfFiles("buildings", checkPlace, "merging");
