// Reads a part for merging, or says why it cannot be merged.

import { LARGEST_DISTANCE } from "../../../grouping/options";
import { Pause } from "../../../support/pacing";
import { Leniency, Obstacle, Snapshot } from "../types";
import { angleBetween, boxAxis, BoxAxis, dot, nearestAxis, Triple } from "./axes";
import { createLookReader, hasPin, Look, readSurfaces } from "./look";
import { References } from "./references";
import { isPlainTexture } from "./textures";

/** A part that may be merged. */
export interface Block {
	readonly part: Part;
	readonly parent: Instance;
	readonly attachments: Attachment[];
	readonly look: Look;
	readonly snapshot: Snapshot;
	/** The centre. */
	readonly x: number;
	readonly y: number;
	readonly z: number;
	/** The part's own X, Y and Z. */
	readonly axes: BoxAxis[];
}

export function longestSide({ axes }: Block): number {
	return math.max(axes[0].size, axes[1].size, axes[2].size);
}

/** Whether the block's axes follow `axes`, in any order, to within an angle. */
export function isTurnedLike(block: Block, axes: Triple[], within: number): boolean {
	return axes.every((axis) => angleBetween(block.axes[nearestAxis(block.axes, axis)], axis) <= within);
}

/** How far the block reaches along three directions, with a margin: the three least values, then the greatest. */
export function boundsOf(block: Block, directions: Triple[], margin: number): number[] {
	const bounds = table.create(6, 0);
	directions.forEach((direction, index) => {
		let reach = margin;
		for (const own of block.axes) reach += (math.abs(dot(own, direction)) * own.size) / 2;
		const middle = dot(block, direction);
		[bounds[index], bounds[3 + index]] = [middle - reach, middle + reach];
	});
	return bounds;
}

export type BlockReader = (part: BasePart, leniency: Leniency) => Block | Obstacle;

function isBlockPart(part: BasePart): part is Part {
	// Seats and spawns are Parts too, but they do something.
	return part.ClassName === "Part" && (part as Part).Shape === Enum.PartType.Block;
}

/** The reader remembers the trees that it has searched, so it serves one call only. */
export function createBlockReader(pause: Pause): BlockReader {
	const readLook = createLookReader(pause);
	const references = new References(pause);

	return (part, leniency) => {
		pause?.();
		if (!isBlockPart(part)) return "not a block Part";
		const parent = part.Parent;
		if (parent === undefined) return "no parent";
		if (!part.Anchored) return "not anchored";
		const obstacle = references.obstacleFor(part, parent);
		if (obstacle !== undefined) return obstacle;

		const [attachments, textures] = [new Array<Attachment>(), new Array<Texture>()];
		for (const child of part.GetChildren()) {
			pause?.();
			if (child.IsA("Attachment")) attachments.push(child);
			else if (leniency.allowTextureShift && isPlainTexture(child)) textures.push(child);
			else return "has other children";
		}
		// The new part gets copies of the textures.
		if (textures.some((texture) => references.obstacleFor(texture, parent) !== undefined)) return "referred to";
		const surfaces = readSurfaces(part, pause);
		if (hasPin(surfaces) || part.AssemblyAngularVelocity !== Vector3.zero) return "hinge, motor or spin";

		const [frame, size] = [part.CFrame, part.Size];
		const [x, y, z, r00, r01, r02, r10, r11, r12, r20, r21, r22] = frame.GetComponents();
		const axes = [boxAxis(r00, r10, r20, size.X), boxAxis(r01, r11, r21, size.Y), boxAxis(r02, r12, r22, size.Z)];
		let magnitude = math.abs(x) + math.abs(y) + math.abs(z);
		for (const axis of axes) magnitude += math.abs(axis.x + axis.y + axis.z) + axis.size;
		if (!(magnitude < LARGEST_DISTANCE)) return "NaN or infinite number";

		const look = readLook(part, textures, leniency);
		const snapshot = { frame, size, look: look.aspects, hasGrain: look.hasGrain, surfaces, leniency };
		return { part, parent, attachments, look, snapshot, x, y, z, axes };
	};
}
