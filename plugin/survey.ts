// Finds the parts and attachments under some Instances, and groups them as the settings ask.
import { groupAttachments, Grouping, GroupOptions, groupParts } from "../src";
import { isItem, Item, Mode, modeFor, partOf } from "../src/instances/items";
import { Pace } from "./jobs";
import { Preferences } from "./preferences";
import { plural } from "./wording";

/** The Instances that a command works on, along with their descendants. */
export type Scope = readonly Instance[];

export interface Contents {
	readonly parts: BasePart[];
	readonly attachments: Attachment[];
	/** Which of the two stand for the walls. */
	readonly mode: Mode;
}

export interface Survey extends Contents {
	readonly grouping: Grouping<Item>;
}

/** What stands for a selected item in a grouping: a part's attachments, if those are grouped and it has any. */
export function standInsFor(item: Item, mode: Mode): Item[] {
	if (mode === "parts" || item.IsA("Attachment")) return [item];
	const marks = item.GetDescendants().filter((mark): mark is Attachment => mark.IsA("Attachment"));
	const own = marks.filter((mark) => partOf(mark) === item);
	return own.isEmpty() ? [item] : own;
}

export function describeScope(scope: Scope): string {
	return scope.size() === 1 ? scope[0].Name : plural(scope.size(), "selected item");
}

export function listContents(scope: Scope, { items }: Preferences, pace: Pace): Contents {
	const [parts, attachments] = [new Array<BasePart>(), new Array<Attachment>()];
	const [seen, marked] = [new Set<Instance>(), new Set<BasePart>()];
	const add = (instance: Instance): void => {
		if (seen.has(instance) || !isItem(instance)) return;
		seen.add(instance);
		if (instance.IsA("BasePart")) parts.push(instance);
		else attachments.push(instance);
	};
	pace.each("Reading", scope, (root) => {
		// Studio deletes by unparenting.
		if (root.Parent === undefined) return;
		add(root);
		pace.each("Reading", root.GetDescendants(), add);
	});
	if (items !== "automatic") return { parts, attachments, mode: items };

	pace.each("Reading", attachments, (attachment) => {
		const part = partOf(attachment);
		if (part !== undefined) marked.add(part);
	});
	return { parts, attachments, mode: modeFor(parts.size(), marked.size()) };
}

export function groupOptions({ tolerance, maxGap, axis }: Preferences): GroupOptions<Item> {
	return { tolerance, maxGap, axis };
}

export function groupContents(contents: Contents, mode: Mode, preferences: Preferences, pace: Pace): Grouping<Item> {
	const options = { ...groupOptions(preferences), ...pace.options("Grouping") };
	const grouping =
		mode === "parts" ? groupParts(contents.parts, options) : groupAttachments(contents.attachments, options);
	return grouping as Grouping<Item>;
}

export function takeSurvey(scope: Scope, preferences: Preferences, pace: Pace): Survey {
	const contents = listContents(scope, preferences, pace);
	return { ...contents, grouping: groupContents(contents, contents.mode, preferences, pace) };
}
