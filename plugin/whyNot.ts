// Why not?: says why the two selected items are one wall, or are not.
import { explain, Explanation } from "../src";
import { isItem, Item } from "../src/instances/items";
import { Preferences } from "./preferences";
import { groupOptions, standInsFor, Survey } from "./survey";

/** How many attachments of each part are tried. This runs on every change of the selection, and never yields. */
const MOST_MARKS = 16;

/** The rules, from the one that two items fail first to the one that they fail last. */
const RULES: Explanation["rule"][] = ["angle", "offset", "gap", "direction", "straightness"];

function nearness({ joined, rule }: Explanation): number {
	return joined ? math.huge : (RULES as defined[]).indexOf(rule!);
}

function isNearer(a: Explanation, b: Explanation): boolean {
	return nearness(a) !== nearness(b) ? nearness(a) > nearness(b) : (a.offset ?? 0) < (b.offset ?? 0);
}

/** `shown` is the survey behind the preview, if there is one. */
export function whyNot(selected: Instance[], preferences: Preferences, shown: Survey | undefined): string {
	const items = selected.filter(isItem);
	if (selected.size() !== 2 || items.size() !== 2)
		return "Select two parts or attachments to see why they join or not.";

	const mode = shown?.mode ?? (preferences.items === "attachments" ? "attachments" : "parts");
	const [firsts, seconds] = items.map((item) => standInsFor(item, mode).filter((_, index) => index < MOST_MARKS));
	const wallOf = (item: Item): unknown => shown?.grouping.groupOf(item);
	let nearest: Explanation | undefined;
	let shareWall = false;
	for (const a of firsts) {
		for (const b of seconds) {
			const explanation = explain(a, b, groupOptions(preferences));
			if (nearest === undefined || isNearer(explanation, nearest)) nearest = explanation;
			shareWall ||= wallOf(a) !== undefined && wallOf(a) === wallOf(b);
		}
	}

	const { joined, message } = nearest!;
	const lines = [`${items[0].Name} and ${items[1].Name}: ${message}`];
	if (shareWall && !joined) lines.push("They are one wall all the same, through the pieces between them.");
	if (!shareWall && joined && wallOf(firsts[0]) !== undefined && wallOf(seconds[0]) !== undefined) {
		lines.push("In the preview they are apart, as other pieces cross or bend the wall.");
	}
	return lines.join("\n");
}
