import { Dice } from "../examples/dice";
import { readRobloxFile } from "../headless/io/robloxFile";
import { counted } from "../headless/io/text";
import { groupParts } from "../src";
import { expectEqual, suiteOfFiles } from "./check";
import { checkGrouping, partitionOf } from "./invariants";

function checkPlace(path: string): string {
	const root = readRobloxFile(path);
	const parts = root.GetDescendants().filter((item): item is BasePart => item.IsA("BasePart"));
	const grouping = groupParts(root);
	checkGrouping(parts, grouping);
	const shuffled = groupParts(new Dice(1).shuffled(parts));
	expectEqual("the same groups when shuffled", partitionOf(parts, shuffled) === partitionOf(parts, grouping), true);
	return `${counted(parts.size() - grouping.skipped.size(), "part")}, ${counted(grouping.groups.size(), "group")}`;
}

export const PLACES = suiteOfFiles("places", checkPlace);
