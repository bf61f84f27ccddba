// Reads a part for merging, or says why it cannot be merged.

import { LARGEST_DISTANCE } from "../../grouping/options";
import { Pause } from "../../support/pacing";
import { createLookReader, hasPin, Look, readSurfaces } from "./look";
import { References } from "./references";
import { Obstacle, Snapshot } from "./types";

/** One of a part's own axes: a unit vector, and the part's size along it. */
export interface BoxAxis {
	readonly x: number;
	readonly y: number;
	readonly z: number;
	readonly size: number;
}

export function boxAxis(x: number, y: number, z: number, size: number): BoxAxis {
	// A float32 rotation is not quite of unit length.
	const scale = 1 / math.sqrt(x * x + y * y + z * z);
	return { x: x * scale, y: y * scale, z: z * scale, size };
}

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

export type BlockReader = (part: BasePart) => Block | Obstacle;

function isBlockPart(part: BasePart): part is Part {
	// Seats and spawns are Parts too, but they do something.
	return part.ClassName === "Part" && (part as Part).Shape === Enum.PartType.Block;
}

/** The reader remembers the trees that it has searched, so it serves one call only. */
export function createBlockReader(pause: Pause): BlockReader {
	const readLook = createLookReader(pause);
	const references = new References(pause);

	return (part) => {
		pause?.();
		if (!isBlockPart(part)) return "not a block Part";
		const parent = part.Parent;
		if (parent === undefined) return "no parent";
		if (!part.Anchored) return "not anchored";
		const obstacle = references.obstacleFor(part, parent);
		if (obstacle !== undefined) return obstacle;

		const attachments = new Array<Attachment>();
		for (const child of part.GetChildren()) {
			pause?.();
			if (!child.IsA("Attachment")) return "has other children";
			attachments.push(child);
		}
		const surfaces = readSurfaces(part, pause);
		if (hasPin(surfaces) || part.AssemblyAngularVelocity !== Vector3.zero) return "hinge, motor or spin";

		const [frame, size] = [part.CFrame, part.Size];
		const [x, y, z, r00, r01, r02, r10, r11, r12, r20, r21, r22] = frame.GetComponents();
		const axes = [boxAxis(r00, r10, r20, size.X), boxAxis(r01, r11, r21, size.Y), boxAxis(r02, r12, r22, size.Z)];
		let magnitude = math.abs(x) + math.abs(y) + math.abs(z);
		for (const axis of axes) magnitude += math.abs(axis.x + axis.y + axis.z) + axis.size;
		if (!(magnitude < LARGEST_DISTANCE)) return "NaN or infinite number";

		const look = readLook(part);
		const snapshot = { frame, size, look: look.aspects, hasGrain: look.hasGrain, surfaces };
		return { part, parent, attachments, look, snapshot, x, y, z, axes };
	};
}
