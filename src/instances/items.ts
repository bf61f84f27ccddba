// Items are what stands for a level's walls: its parts, or the attachments on them.

export type Item = BasePart | Attachment;
export type Mode = "parts" | "attachments";

/** Attachments mark the walls if at least this share of the parts has one; fewer are for lights and constraints. */
const MARKED_SHARE = 0.25;

export function isPartOrAttachment(value: unknown): value is Item {
	return typeIs(value, "Instance") && (value.IsA("BasePart") || value.IsA("Attachment"));
}

/** Leaves out Terrain, which is a BasePart too. */
export function isItem(instance: Instance): instance is Item {
	return isPartOrAttachment(instance) && !instance.IsA("Terrain");
}

/** The part itself, or the nearest one above. */
export function partOf(item: Instance): BasePart | undefined {
	return item.IsA("BasePart") ? item : item.FindFirstAncestorWhichIsA("BasePart");
}

/** `marked` is how many of the parts have an attachment. */
export function modeFor(parts: number, marked: number): Mode {
	return marked > 0 && marked >= parts * MARKED_SHARE ? "attachments" : "parts";
}
