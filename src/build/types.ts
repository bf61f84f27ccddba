import { PlanPoint } from "../geometry/input";
import { Point3, WallGroup } from "../grouping/types";
import { PacingOptions } from "../support/pacing";

/** One part that is yet to be made. A wedge lies as a WedgePart does. */
export interface Piece {
	readonly shape: "block" | "wedge";
	readonly frame: CFrame;
	/** Each side is from 0.001 to 2,048 studs. */
	readonly size: Vector3;
}

export interface WallPiece<T = unknown> extends Piece {
	/** The group that it is a piece of. */
	readonly wall: WallGroup<T>;
}

export interface FloorPiece<R = FloorShape> extends Piece {
	readonly room: R;
}

/** A door or a window to be cut. */
export interface WallOpening {
	/** Its centre, on or near a wall. */
	readonly position: Point3;
	readonly width: number;
	readonly height: number;
}

export interface WallLayoutOptions extends PacingOptions {
	/** For groups that have none. Such a wall stands on its line. */
	height?: number;
	/** For groups that have none. */
	thickness?: number;
	openings?: readonly WallOpening[];
	/** Walls are joined when their footprints are at most this many studs apart. Default 0.1. */
	tolerance?: number;
}

/** A Room, or any table with its corners. They may run either way round, and their Y is ignored. */
export interface FloorShape {
	readonly outline: readonly PlanPoint[];
	readonly holes?: readonly (readonly PlanPoint[])[];
}

export interface FloorLayoutOptions extends PacingOptions {
	/** The Y of the upper face. */
	top: number;
	thickness: number;
}
