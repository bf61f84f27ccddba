import { describeValue, throwAtCaller } from "../../support/arguments";
import { dropUnsharedLabels } from "./blocks/labels";
import { checkPlan } from "./staleness";
import { AppliedMerge, Merge, MergePlan, Placement } from "./types";

/** Where an attachment was before the merge. */
interface Seat {
	readonly part: Instance;
	readonly frame: CFrame;
}

/** One merge being carried out. It keeps its own lists, as the caller may go on to edit the plan. */
interface Swap {
	readonly parent: Instance;
	readonly oldParts: Part[];
	readonly newParts: Part[];
	readonly seats: Map<Attachment, Seat>;
	/** The new parts' copies of the old ones' textures. */
	readonly textures: Set<Instance>;
	/** For each old part, the new ones that may get its attachments. Without it, all may. */
	readonly heirs: Part[][] | undefined;
}

/** A clone also carries the properties that this library does not know of. */
function copyPart(template: Part, { frame, size }: Placement): Part {
	const isArchivable = template.Archivable;
	template.Archivable = true;
	const part = template.Clone();
	template.Archivable = isArchivable;
	part.Archivable = isArchivable;
	for (const child of part.GetChildren()) if (!child.IsA("Texture")) child.Destroy();
	part.PivotOffset = CFrame.identity;
	part.Size = size;
	part.CFrame = frame;
	return part;
}

function prepareSwap({ parent, parts, attachments, replacements, snapshots, heirs }: Merge): Swap {
	const seats = new Map<Attachment, Seat>();
	for (const attachment of attachments) seats.set(attachment, { part: attachment.Parent!, frame: attachment.CFrame });
	const newParts = replacements.map((replacement) => copyPart(replacement.template ?? parts[0], replacement));
	const { ignoreAttributes, ignoreTags } = snapshots[0].leniency;
	if (ignoreAttributes !== undefined || ignoreTags !== undefined) dropUnsharedLabels(newParts, parts);
	const textures = new Set<Instance>();
	for (const part of newParts) for (const texture of part.GetChildren()) textures.add(texture);
	const heirParts = heirs?.map((places) => places.mapFiltered((place) => newParts[place]));
	return { parent, oldParts: table.clone(parts), newParts, seats, textures, heirs: heirParts };
}

/** From the part's surface, and below zero within it. */
function distanceTo({ CFrame: frame, Size: size }: Part, point: Vector3): number {
	const beyond = frame.PointToObjectSpace(point).Abs().sub(size.div(2));
	const farthest = math.max(beyond.X, beyond.Y, beyond.Z);
	return farthest > 0 ? beyond.Max(Vector3.zero).Magnitude : farthest;
}

/** Moves an attachment to the nearest of `parts`. It keeps its world frame, and so does everything in it. */
function moveToNearest(attachment: Attachment, parts: Part[]): void {
	const worldFrame = attachment.WorldCFrame;
	const point = worldFrame.Position;
	const nearest = parts.reduce((best, part) => (distanceTo(part, point) < distanceTo(best, point) ? part : best));
	attachment.CFrame = nearest.CFrame.ToObjectSpace(worldFrame);
	attachment.Parent = nearest;
}

/** The attachments never leave the game, so nothing in them stops or restarts. */
function swapIn({ parent, oldParts, newParts, heirs }: Swap): void {
	for (const part of newParts) part.Parent = parent;
	oldParts.forEach((part, index) => {
		const candidates = heirs?.[index]?.[0] !== undefined ? heirs[index] : newParts;
		for (const child of part.GetChildren()) if (child.IsA("Attachment")) moveToNearest(child, candidates);
		part.Parent = undefined;
	});
}

/** Only trying shows whether a part has been destroyed. If one has, the others are taken out again. */
function restoreOldParts(swaps: Swap[]): Part | undefined {
	const restored = new Array<Part>();
	for (const { parent, oldParts } of swaps) {
		for (const part of oldParts) {
			const [isRestored] = pcall(() => (part.Parent = parent));
			if (!isRestored) {
				for (const other of restored) other.Parent = undefined;
				return part;
			}
			restored.push(part);
		}
	}
}

/** What has been put into the new parts since the merge goes to the old ones too. */
function removeNewParts({ oldParts, newParts, seats, textures }: Swap): void {
	for (const part of newParts) {
		for (const child of part.GetChildren()) {
			if (textures.has(child)) continue;
			const seat = seats.get(child as Attachment);
			if (!child.IsA("Attachment")) {
				child.Parent = oldParts[0];
			} else if (seat === undefined) {
				moveToNearest(child, oldParts);
			} else {
				child.CFrame = seat.frame;
				child.Parent = seat.part;
			}
		}
		part.Parent = undefined;
	}
}

/**
 * Carries out a plan from `planMerge`. The replaced parts are unparented, not destroyed.
 *
 * @example
 * local merge = WallGroups.applyMerge(WallGroups.planMerge(workspace.Castle))
 * print(#merge.parts)
 * merge.revert()
 *
 * @remarks It throws, and changes nothing, if any part of the plan has changed since. It never yields.
 */
export function applyMerge(plan: MergePlan): AppliedMerge {
	checkPlan(plan);
	const swaps = plan.merges.map(prepareSwap);
	const parts = new Array<Part>();
	const replaced = new Array<Part>();
	for (const swap of swaps) {
		swapIn(swap);
		for (const part of swap.newParts) parts.push(part);
		for (const part of swap.oldParts) replaced.push(part);
	}

	function revert(): void {
		for (const { parent, newParts } of swaps) {
			const gone = newParts.find((part) => part.Parent !== parent);
			if (gone === undefined) continue;
			throwAtCaller("revert", `the new ${describeValue(gone)} has been removed, reparented or merged again`);
		}
		const destroyed = restoreOldParts(swaps);
		if (destroyed !== undefined) throwAtCaller("revert", `the old ${describeValue(destroyed)} has been destroyed`);
		swaps.forEach(removeNewParts);
		swaps.clear();
	}
	return { parts, replaced, revert };
}
