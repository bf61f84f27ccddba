import { Dice } from "../examples/dice";
import { groupParts } from "../src";
import { checkGrouping, partitionOf } from "./invariants";
import { readRobloxFile } from "../headless/io/robloxFile";
import { counted } from "../headless/io/text";
import { fs } from "../headless/lune";
import { expectEqual, Suite } from "./check";

function checkPlace(path: string): string {
	const root = readRobloxFile(path);
	const parts = root.GetDescendants().filter((item): item is BasePart => item.IsA("BasePart"));
	const grouping = groupParts(root);
	checkGrouping(parts, grouping);
	const shuffled = groupParts(new Dice(1).shuffled(parts));
	expectEqual("the same groups when shuffled", partitionOf(parts, shuffled) === partitionOf(parts, grouping), true);
	return `${counted(parts.size() - grouping.skipped.size(), "part")}, ${counted(grouping.groups.size(), "group")}`;
}

export const PLACES: Suite = {
	path: "places",
	load: (folder) =>
		fs
			.readDir(folder)
			.filter((name) => name.lower().match("%.rbx[lm]x?$")[0] !== undefined)
			.sort()
			.map((name) => ({ name, run: () => checkPlace(`${folder}/${name}`) })),
};
