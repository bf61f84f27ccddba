/** What rules a part out, whatever its neighbours are like. */
export type Obstacle =
	| "not a block Part"
	| "no parent"
	| "not anchored"
	| "has other children"
	| "hinge, motor or spin"
	| "NaN or infinite number"
	| "held by a joint"
	| "held by a constraint"
	| "a PrimaryPart"
	| "referred to";

/** What keeps a part from the one next to it. */
export type Mismatch =
	| "different cross-section"
	| "out of line"
	| "a gap"
	| "different parent"
	| "different appearance"
	| "different physics"
	| "different tags"
	| "different attributes"
	| "different surfaces"
	| "different grain"
	| "translucent overlap";

export type LeftAloneReason = Obstacle | Mismatch | "no part above it" | "nothing to merge with" | "too long";

export interface LeftAlone {
	/** A part, or an attachment that no longer has one. */
	readonly item: BasePart | Attachment;
	readonly reason: LeftAloneReason;
}

/** Where a part is and how big. */
export interface Placement {
	readonly frame: CFrame;
	readonly size: Vector3;
}

/** A part as it was planned with. Only `applyMerge` should rely on what is in it. */
export interface Snapshot extends Placement {
	readonly look: unknown[][];
	readonly hasGrain: boolean;
	readonly surfaces: string;
}

/** One run of parts, and what takes its place. */
export interface Merge {
	readonly parent: Instance;
	/** In order along the wall. The new parts are copies of the first. */
	readonly parts: Part[];
	/** The parts' children, which will move. */
	readonly attachments: Attachment[];
	/** One for each new part: more than one only where the run is longer than 2,048 studs. */
	readonly replacements: Placement[];
	/** One for each of `parts`, by which a stale plan is known. */
	readonly snapshots: Snapshot[];
}

export interface MergePlan {
	readonly merges: Merge[];
	/** Every part of the groups that is in none of `merges`, once. */
	readonly leftAlone: LeftAlone[];
	/** How many fewer parts there will be. */
	readonly partsSaved: number;
}

export interface AppliedMerge {
	/** The new parts. */
	readonly parts: Part[];
	/** The old parts, which now have no parent. */
	readonly replaced: Part[];
	/** Puts the old parts back and unparents the new ones. A second call does nothing. */
	readonly revert: () => void;
}
