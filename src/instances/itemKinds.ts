//!native
//!optimize 2
// Reads parts and attachments into numbers, each property once.
import { addBoxSpans, Box, centerOf, createBox } from "../grouping/boxes";
import { ItemKind } from "../grouping/groupItems";
import { Stride } from "../grouping/spans";
import { SkipReason } from "../grouping/types";
import { checkList } from "../support/arguments";

export const PARTS: ItemKind<BasePart> = {
	expected: "a BasePart",
	accepts: (value) => typeIs(value, "Instance") && value.IsA("BasePart"),
	addSpans: (spans, part, place, settings) => {
		if (part.ClassName === "Terrain") return "terrain";
		const box = createBox(part.CFrame, part.Size);
		if (typeIs(box, "string")) return box;
		const [x, y, z] = centerOf(box);
		return addBoxSpans(spans, place, box, x, y, z, settings);
	},
	stride: Stride.Part,
	readingShare: 0.6,
};

export function isAttachment(value: unknown): value is Attachment {
	return typeIs(value, "Instance") && (value.ClassName === "Attachment" || value.IsA("Attachment"));
}

/** Remembers the parts that it has read, so it serves one call only. */
export function attachmentKind(): ItemKind<Attachment> {
	const boxes = new Map<BasePart, Box | SkipReason>();
	return {
		expected: "an Attachment",
		accepts: isAttachment,
		addSpans: (spans, attachment, place, settings) => {
			const parent = attachment.Parent;
			// The usual case needs no search.
			const isOnPart = parent !== undefined && parent.ClassName === "Part";
			const part = isOnPart ? (parent as Part) : attachment.FindFirstAncestorWhichIsA("BasePart");
			if (part === undefined) return "no part above it";
			if (!isOnPart && part.ClassName === "Terrain") return "terrain";
			const box = boxes.get(part) ?? createBox(part.CFrame, part.Size);
			boxes.set(part, box);
			if (typeIs(box, "string")) return box;
			spans.parts.set(place, part);
			const { X, Y, Z } = attachment.WorldPosition;
			return addBoxSpans(spans, place, box, X, Y, Z, settings);
		},
		stride: Stride.Part,
		readingShare: 0.7,
	};
}

/** A source is an array, or an Instance that is searched along with its descendants. */
export function listSource<K extends "Attachment" | "BasePart">(
	caller: string,
	argument: string,
	source: unknown,
	className: K,
): readonly Instances[K][] {
	if (!typeIs(source, "Instance")) {
		return checkList(caller, argument, source, `an Instance or an array of ${className}s`) as Instances[K][];
	}
	const found = source.GetDescendants().filter((descendant) => descendant.IsA(className));
	if (source.IsA(className)) found.unshift(source);
	return found as Instances[K][];
}
