// Groups a level and finds its rooms, as the flags ask.
import { FloorPlan, floorPlan, groupAttachments, Grouping, GroupOptions, groupParts, planMerge } from "../../src";
import { Item, MARKED_SHARE, partOf } from "../../plugin/survey";
import { fail } from "./failure";
import { Flags } from "./flags";
import { counted } from "./text";

export interface Survey {
	name: string;
	root: Instance;
	mode: "parts" | "attachments";
	/** Why that mode, if no flag chose it. */
	modeReason?: string;
	grouping: Grouping<Item>;
	/** What the grouping took. */
	seconds: number;
	plan: FloorPlan<Item>;
	/** How many fewer parts there would be after a merge. */
	partsSaved: number;
}

function chooseMode(root: Instance, flags: Flags): Pick<Survey, "mode" | "modeReason"> {
	if (flags.parts) return { mode: "parts" };
	if (flags.attachments) return { mode: "attachments" };
	const parts = root.GetDescendants().filter((item) => item.IsA("BasePart") && !item.IsA("Terrain"));
	const marked = parts.filter((part) => part.FindFirstChildWhichIsA("Attachment") !== undefined).size();
	const mode = marked > 0 && marked >= parts.size() * MARKED_SHARE ? "attachments" : "parts";
	const hint = mode === "attachments" && marked < parts.size() ? "; --parts takes them all" : "";
	return { mode, modeReason: `attachments on ${marked} of ${counted(parts.size(), "part")}${hint}` };
}

function hasInName(instance: Instance | undefined, text: string): boolean {
	return instance?.Name.lower().find(text.lower(), 1, true)[0] !== undefined;
}

function propertyReader(property: string): (item: Item) => unknown {
	const read = (part: Instance | undefined): unknown => (part as unknown as Record<string, unknown>)[property];
	if (!pcall(read, new Instance("Part"))[0])
		fail(`--split-by is "${property}", expected a readable property of a Part.`);
	return (item) => {
		const [isRead, value] = pcall(read, partOf(item));
		return isRead ? value : undefined;
	};
}

export function surveyLevel(name: string, root: Instance, flags: Flags): Survey {
	const { tolerance, angleTolerance, maxGap, axis, filter, splitBy, elevation, maxDoorWidth } = flags;
	const options: GroupOptions<Item> = { tolerance, angleTolerance, maxGap, axis };
	if (filter !== undefined) options.filter = (item) => hasInName(item, filter) || hasInName(partOf(item), filter);
	if (splitBy !== undefined) options.splitBy = propertyReader(splitBy);

	const choice = chooseMode(root, flags);
	const start = os.clock();
	const grouping = (
		choice.mode === "parts" ? groupParts(root, options) : groupAttachments(root, options)
	) as Grouping<Item>;
	const seconds = os.clock() - start;
	const plan = floorPlan(grouping, { tolerance, elevation, maxDoorWidth });
	return { name, root, ...choice, grouping, seconds, plan, partsSaved: planMerge(grouping).partsSaved };
}
