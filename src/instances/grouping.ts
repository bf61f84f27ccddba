// The grouping functions that take Instances.
import { Explanation, explainPair } from "../grouping/explanation";
import { createGrouping, Found, groupItems } from "../grouping/groupItems";
import { buildGroup, Builder, listMembers } from "../grouping/groups/wallGroup";
import { readSettings } from "../grouping/options";
import { SEGMENTS } from "../grouping/segments";
import { ItemKind } from "../grouping/spans/reading";
import { Grouping, GroupOptions, Segment, WallGroup } from "../grouping/types";
import { checkList, rejectArgument } from "../support/arguments";
import { createPacer } from "../support/pacing";
import { attachmentKind, findAll, isAttachment, PARTS } from "./itemKinds";

/** An array of items, or an Instance that is searched along with its descendants. */
export type Source<T> = readonly T[] | Instance;

function groupSource<K extends "Attachment" | "BasePart", G extends object>(
	caller: string,
	argument: string,
	source: Source<Instances[K]>,
	className: K,
	options: GroupOptions<Instances[K]> | undefined,
	build: Builder<Instances[K], G>,
): Found<Instances[K], G> {
	if (!typeIs(source, "Instance")) checkList(caller, argument, source, `an Instance or an array of ${className}s`);
	const settings = readSettings(caller, options);
	const pacer = createPacer(settings);
	const items = typeIs(source, "Instance") ? findAll(source, className, pacer.pause) : source;
	const kind = className === "BasePart" ? PARTS : attachmentKind(items.size(), settings);
	return groupItems(caller, argument, items, kind as ItemKind<Instances[K]>, settings, pacer, build);
}

/**
 * Groups attachments into straight walls.
 *
 * @example
 * for _, wall in WallGroups.groupAttachments(workspace.Dungeon).groups do print(wall.length) end
 *
 * @remarks The direction comes from the attachment's part, never from the attachment's own orientation.
 */
export function groupAttachments(source: Source<Attachment>, options?: GroupOptions<Attachment>): Grouping<Attachment> {
	return createGrouping(groupSource("groupAttachments", "source", source, "Attachment", options, buildGroup));
}

/**
 * Groups attachments into straight walls, and returns just each wall's attachments, in order along it.
 *
 * @example
 * local walls = WallGroups.getAttachmentGroups(attachments)
 *
 * @remarks Attachments that cannot be used are left out silently. `groupAttachments` lists them, with reasons.
 */
export function getAttachmentGroups(
	attachments: Source<Attachment>,
	options?: GroupOptions<Attachment>,
): Attachment[][] {
	return groupSource("getAttachmentGroups", "attachments", attachments, "Attachment", options, listMembers).groups;
}

/**
 * Groups parts into straight walls, as if each had an attachment at its centre.
 *
 * @example
 * local walls = WallGroups.groupParts(workspace.Castle, { maxGap = 4 }).groups
 *
 * @remarks Every part takes part, floors and furniture too. Use `filter` to leave those out.
 */
export function groupParts(source: Source<BasePart>, options?: GroupOptions<BasePart>): Grouping<BasePart> {
	return createGrouping(groupSource("groupParts", "source", source, "BasePart", options, buildGroup));
}

/**
 * Finds the whole wall from any one of its attachments. Returns nil if that is skipped, or is not in `source`.
 *
 * @example
 * local wall = WallGroups.findGroup(attachment, workspace.Dungeon)
 *
 * @remarks Each call groups all of `source`. For many look-ups, group once and use `groupOf`.
 */
export function findGroup(
	attachment: Attachment,
	source: Source<Attachment>,
	options?: GroupOptions<Attachment>,
): WallGroup<Attachment> | undefined {
	if (!isAttachment(attachment)) rejectArgument("findGroup", "attachment", attachment, "an Attachment");
	const { groups } = groupSource("findGroup", "source", source, "Attachment", options, buildGroup);
	return groups.find((group) => group.members.includes(attachment));
}

function kindOf<T>(argument: string, item: T): ItemKind<T> {
	const kind = [attachmentKind(), PARTS, SEGMENTS].find(({ accepts }) => accepts(item));
	if (kind === undefined) rejectArgument("explain", argument, item, "an Attachment, a BasePart or a segment");
	return kind as unknown as ItemKind<T>;
}

/**
 * Says why two attachments, parts or segments join or do not, with the measured numbers.
 *
 * @example
 * print(WallGroups.explain(a, b).message) --> 0.2 studs off the line, tolerance 0.1
 *
 * @remarks It looks at these two alone. Others can link two that do not join, or take a square block away.
 */
export function explain<T extends Attachment | BasePart | Segment>(a: T, b: T, options?: GroupOptions<T>): Explanation {
	const [kindA, kindB] = [kindOf("a", a), kindOf("b", b)];
	if (typeIs(a, "Instance") !== typeIs(b, "Instance")) {
		rejectArgument(
			"explain",
			"b",
			b,
			typeIs(a, "Instance") ? "an Attachment or a BasePart, like a" : "a segment, like a",
		);
	}
	return explainPair([a, b], [kindA, kindB], readSettings("explain", options));
}
