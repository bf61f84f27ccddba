// What the command line prints: a summary for people, or JSON.
import { planFields, planRows } from "./planReport";
import { Item } from "../src/instances/items";
import { Survey } from "./survey";
import { counted, toJson } from "../headless/io/text";

function itemNoun({ mode }: Survey): string {
	return mode === "parts" ? "part" : "attachment";
}

/** Such as "412 attachments in 97 groups". */
export function headline(survey: Survey): string {
	const { groups } = survey.grouping;
	const members = groups.reduce((total, group) => total + group.members.size(), 0);
	return `${counted(members, itemNoun(survey))} in ${counted(groups.size(), "group")}`;
}

function describeSkipped({ grouping }: Survey): string {
	const counts = new Map<string, number>();
	for (const { reason } of grouping.skipped) counts.set(reason, (counts.get(reason) ?? 0) + 1);
	const reasons = [...counts].map(([reason, count]) => `${count} (${reason})`);
	return reasons.isEmpty() ? "none" : reasons.sort().join(", ");
}

export function summaryRows(survey: Survey): [label: string, text: string][] {
	const { groups } = survey.grouping;
	const joined = groups.filter((group) => group.members.size() > 1);
	const overlapping = groups.reduce((total, group) => total + group.overlapping.size(), 0);
	const rows: [string, string][] = [
		["Using", survey.modeReason === undefined ? survey.mode : `${survey.mode} (${survey.modeReason})`],
		["Grouped", `${headline(survey)}, in ${math.ceil(survey.seconds * 1000)} ms`],
		["Joined", `${counted(joined.size(), "group")} of two or more; ${counted(overlapping, "overlapping member")}`],
	];
	if (!joined.isEmpty()) {
		const longest = joined.reduce((best, group) => (group.length > best.length ? group : best));
		rows.push([
			"Longest",
			`${"%.1f".format(longest.length)} studs, ${counted(longest.members.size(), itemNoun(survey))}`,
		]);
	}
	rows.push(["Skipped", describeSkipped(survey)]);
	return [...rows, ...planRows(survey.plan), ["Merging", `would save ${counted(survey.partsSaved, "part")}`]];
}

export function jsonReport({ name, root, mode, grouping, plan, partsSaved }: Survey): string {
	// Paths repeat, so each item also gets its place among the descendants as an id.
	const ids = new Map(root.GetDescendants().map((item, index) => [item, index + 1] as const));
	const describe = (item: Item): object => ({
		id: ids.get(item),
		path: item.GetFullName(),
		className: item.ClassName,
		position: item.IsA("Attachment") ? item.WorldPosition : item.Position,
	});
	return toJson({
		source: name,
		mode,
		groups: grouping.groups.map(({ members, overlapping, from, to, direction, length, thickness, height }) => ({
			members: members.map(describe),
			overlapping: overlapping.map((item) => ids.get(item)!),
			from,
			to,
			direction,
			length,
			thickness,
			height,
		})),
		skipped: grouping.skipped.map(({ item, reason }) => ({ item: describe(item), reason })),
		...planFields(plan, grouping.groups),
		partsSaved,
	});
}
