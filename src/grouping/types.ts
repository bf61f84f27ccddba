import { PacingOptions } from "../support/pacing";

/** A position: a Vector3, or a table of doubles. */
export type Point3 = Vector3 | { readonly X: number; readonly Y: number; readonly Z: number };

/** A wall as plain data. `from` and `to` are the ends of its centre line. */
export interface Segment {
	readonly from: Point3;
	readonly to: Point3;
	readonly thickness?: number;
	readonly height?: number;
}

/** How a part's direction is chosen. "X", "Y" and "Z" are the part's own axes. */
export type WallAxis = "horizontal" | "longest" | "edge" | "X" | "Y" | "Z";

export interface GroupOptions<T> extends PacingOptions {
	/** Studs, sideways and along the wall. Default 0.1. Widens where float32 positions are coarser. */
	tolerance?: number;
	/** Degrees, from 0 to 90. Default 6. */
	angleTolerance?: number;
	/** Also join across openings up to this many studs wide. Default 0. */
	maxGap?: number;
	/** Default "horizontal". Segments have their own direction and ignore it. */
	axis?: WallAxis;
	/** Items for which this returns false or nil are left out of both `groups` and `skipped`. */
	filter?: (item: T) => boolean | undefined;
	/** Only items with equal keys join. */
	splitBy?: (item: T) => unknown;
}

/** One straight wall. */
export interface WallGroup<T> {
	/** In order from `from` to `to`. */
	readonly members: T[];
	/** The ends of the line through the members' attachments, as far as their parts reach. */
	readonly from: Vector3;
	readonly to: Vector3;
	/** The unit vector from `from` to `to`. */
	readonly direction: Vector3;
	readonly length: number;
	/** A part with this CFrame and the size (length, height, thickness) takes the wall's place. */
	readonly frame: CFrame;
	readonly thickness: number;
	readonly height: number;
	/** The members that share more than `tolerance` of the wall's length with another part. */
	readonly overlapping: readonly T[];
}

export type SkipReason = "no part above it" | "terrain" | "NaN or infinite number" | "zero length" | "negative size";

export interface Skipped<T> {
	readonly item: T;
	readonly reason: SkipReason;
}

export interface Grouping<T> {
	/** In the order of each group's earliest item in the source. */
	readonly groups: WallGroup<T>[];
	readonly skipped: Skipped<T>[];
	/** The item's group, or undefined if it is in none. */
	readonly groupOf: (item: T) => WallGroup<T> | undefined;
}
