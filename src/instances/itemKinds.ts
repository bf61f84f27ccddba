//!native
//!optimize 2
// Reads parts and attachments into numbers, each property once.
import { createBox, setBox } from "../grouping/spans/box";
import { addBoxSpans } from "../grouping/spans/boxSpans";
import { ItemKind } from "../grouping/spans/reading";
import { Stride } from "../grouping/spans/spans";
import { addUprightSpan } from "../grouping/spans/uprightSpan";
import { PacingOptions, Pause } from "../support/pacing";
import { createPagedMap } from "../support/pagedMap";

/** Nothing yields between setting this and using it, so all calls can share it. */
const box = createBox();

export const PARTS: ItemKind<BasePart> = {
	expected: "a BasePart",
	accepts: (value) => typeIs(value, "Instance") && value.IsA("BasePart"),
	addSpans: (spans, part, place, settings) => {
		if (part.ClassName === "Terrain") return "terrain";
		const { CFrame: frame, Size: size } = part;
		if (addUprightSpan(spans, place, frame, size, undefined, settings)) return;
		return setBox(box, frame, size) ?? addBoxSpans(spans, place, box, box.x, box.y, box.z, settings);
	},
	stride: Stride.Part,
	readingShare: 0.6,
};

export function isAttachment(value: unknown): value is Attachment {
	return typeIs(value, "Instance") && (value.ClassName === "Attachment" || value.IsA("Attachment"));
}

/** Remembers the parts that it has read, so it serves one call only. `count` is how many attachments that has. */
export function attachmentKind(count = 0, pacing: PacingOptions = {}): ItemKind<Attachment> {
	const shapes = createPagedMap<BasePart, [CFrame, Vector3]>(count, pacing);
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
			const [frame, size] = shapes.get(part) ?? shapes.add(part, [part.CFrame, part.Size]);
			const anchor = attachment.WorldPosition;
			spans.parts.set(place, part);
			if (addUprightSpan(spans, place, frame, size, anchor, settings)) return;
			return setBox(box, frame, size) ?? addBoxSpans(spans, place, box, anchor.X, anchor.Y, anchor.Z, settings);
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
