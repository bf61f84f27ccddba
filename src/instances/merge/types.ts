import type { PacingOptions } from "../../support/pacing";

/** Some names, or true for all. */
export type Names = readonly string[] | boolean;

/** What the caller is willing to lose. */
export interface Leniency {
	/** Attributes that may differ. A new part keeps one only if all the parts of its merge agree on it. */
	ignoreAttributes?: Names;
	/** The same for tags. */
	ignoreTags?: Names;
	/** Lets parts with equal Texture children merge, although the pattern then starts from another corner. */
	allowTextureShift?: boolean;
}

export interface MergeOptions extends Leniency, PacingOptions {}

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
	| "different textures"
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

export interface Replacement extends Placement {
	/** The old part of which this one is a copy. Without it, that is the merge's first. */
	readonly template?: Part;
}

/** A part as it was planned with. Only `applyMerge` should rely on what is in it. */
export interface Snapshot extends Placement {
	readonly look: unknown[][];
	readonly hasGrain: boolean;
	readonly surfaces: string;
	readonly leniency: Leniency;
}

/** Some parts, and the fewer that fill the same space. It depends on no other merge of the plan. */
export interface Merge {
	readonly parent: Instance;
	/** If they come from a group, in order along the wall. */
	readonly parts: Part[];
	/** The parts' Attachment children, which will move. */
	readonly attachments: Attachment[];
	/** One for each new part. */
	readonly replacements: Replacement[];
	/** For `applyMerge`: the replacements, from 0, that may get each part's attachments. Without it, all may. */
	readonly heirs?: number[][];
	/** One for each of `parts`, by which a stale plan is known. */
	readonly snapshots: Snapshot[];
}

export interface MergePlan {
	readonly merges: Merge[];
	/** Every part of the source that is in none of `merges`, once. */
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
