//!native
//!optimize 2
// Reads parts and attachments into numbers, each property once.
import { addBoxSpans, Box, centerOf, createBox } from "../grouping/boxes";
import { ItemKind } from "../grouping/groupItems";
import { Stride } from "../grouping/spans";
import { SkipReason } from "../grouping/types";
import { PacingOptions, Pause } from "../support/pacing";
import { createPagedMap } from "../support/pagedMap";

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

/** Remembers the parts that it has read, so it serves one call only. `count` is how many attachments that has. */
export function attachmentKind(count = 0, pacing: PacingOptions = {}): ItemKind<Attachment> {
	const boxes = createPagedMap<BasePart, Box | SkipReason>(count, pacing);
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
			const box = boxes.get(part) ?? boxes.add(part, createBox(part.CFrame, part.Size));
			if (typeIs(box, "string")) return box;
			spans.parts.set(place, part);
			const { X, Y, Z } = attachment.WorldPosition;
			return addBoxSpans(spans, place, box, X, Y, Z, settings);
		},
		stride: Stride.Part,
		readingShare: 0.7,
	};
}

/** The Instances of a class at and below `root`. */
export function findAll<K extends "Attachment" | "BasePart">(
	root: Instance,
	className: K,
	pause: Pause,
): Instances[K][] {
	const found: Instances[K][] = root.IsA(className) ? [root] : [];
	for (const descendant of root.GetDescendants()) {
		pause?.();
		if (descendant.IsA(className)) found.push(descendant);
	}
	return found;
}
