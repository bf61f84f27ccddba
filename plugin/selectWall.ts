// Select wall: grows the selection to the whole wall of each selected part or attachment.
import type { Grouping, WallGroup } from "../src";
import { isItem, Item, Mode, partOf } from "../src/instances/items";
import { Context } from "./context";
import { groupContents, listContents, Scope, standInsFor } from "./survey";
import { plural } from "./wording";

function isWithin(item: Instance, roots: Set<Instance>): boolean {
	for (let above: Instance | undefined = item; above !== undefined; above = above.Parent) {
		if (roots.has(above)) return true;
	}
	return false;
}

/** Workspace, or whichever other service the item is in. */
function serviceOf(item: Instance, workspace: Instance): Instance {
	let top = item;
	while (top !== workspace && top.Parent?.Parent !== undefined) top = top.Parent;
	return top;
}

/** The walls on show if the items are among them, so that the selection matches the colours. */
function scopeAround(items: Item[], shown: Scope | undefined, workspace: Instance): Scope {
	const roots = new Set(shown ?? []);
	if (shown !== undefined && items.every((item) => isWithin(item, roots))) return shown;
	return [...new Set(items.map((item) => serviceOf(item, workspace)))];
}

export function selectWall({ host, jobs, panel, preferences }: Context, shown: Scope | undefined): void {
	const items = host.selection.Get().filter(isItem);
	if (items.isEmpty()) return panel.complain("Select a part or an attachment first.");

	jobs.start("command", (pace) => {
		const contents = listContents(scopeAround(items, shown, host.workspace), preferences, pace);
		const groupings = new Map<Mode, Grouping<Item>>();
		const wallOf = (member: Item): WallGroup<Item> | undefined => {
			const mode = member.IsA("Attachment") ? "attachments" : "parts";
			if (!groupings.has(mode)) groupings.set(mode, groupContents(contents, mode, preferences, pace));
			return groupings.get(mode)!.groupOf(member);
		};

		// Parts lead to parts, and attachments to attachments.
		const [ofParts, ofAttachments] = [new Set<WallGroup<Item>>(), new Set<WallGroup<Item>>()];
		pace.each("Selecting", items, (item) => {
			const walls = item.IsA("Attachment") ? ofAttachments : ofParts;
			for (const wall of standInsFor(item, contents.mode).mapFiltered(wallOf)) walls.add(wall);
		});
		const grown = new Set<Instance>();
		for (const { members } of ofParts) for (const part of members.mapFiltered(partOf)) grown.add(part);
		for (const { members } of ofAttachments) for (const member of members) grown.add(member);

		host.selection.Add([...grown].filter((item) => item.Parent !== undefined));
		const wallCount = new Set([...ofParts, ...ofAttachments]).size();
		panel.say(`Selected ${plural(wallCount, "wall")} of ${plural(grown.size(), "item")}.`);
	});
}
