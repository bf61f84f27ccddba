import { WallGroup } from "../grouping/types";
import { PacingOptions } from "../support/pacing";

export interface FloorPlanOptions extends PacingOptions {
	/** The height at which the plan is cut. By default, the height that cuts the most wall. */
	elevation?: number;
	/** Openings up to this many studs wide are doors, and close a room. Default 0. */
	maxDoorWidth?: number;
	/** Gaps up to this many studs wide are sealed. Default 0.1. */
	tolerance?: number;
}

/** One straight wall of a plan: all the groups that touch and lie on one line. */
export interface PlanWall<T = unknown> {
	readonly groups: WallGroup<T>[];
	/** The ends of the centre line. An end that meets another wall lies on the junction. */
	readonly from: Vector3;
	readonly to: Vector3;
	readonly length: number;
	/** Of its thickest group. */
	readonly thickness: number;
	/** Whether some stretch of it has a room on one side and the outside on the other. */
	readonly isExterior: boolean;
	/** In order from `from` to `to`. */
	readonly stretches: Stretch<T>[];
}

/** A piece of a wall with no junction along it, and one room on each side. */
export interface Stretch<T = unknown> {
	readonly wall: PlanWall<T>;
	readonly from: Vector3;
	readonly to: Vector3;
	/** As seen from above, facing from `from` to `to`. Missing where that side is outside. */
	readonly left?: Room<T>;
	readonly right?: Room<T>;
}

export interface Room<T = unknown> {
	/** Square studs between the walls' centre lines, less the holes. */
	readonly area: number;
	/** The corners, counter-clockwise from above. The first is not repeated. */
	readonly outline: Vector3[];
	/** The corners of each closed shape that stands within the room, clockwise from above. */
	readonly holes: Vector3[][];
	/** Square studs of free floor between the walls' faces, less whatever stands on it. */
	readonly netArea: number;
	/** The corners of the free floor, counter-clockwise from above. */
	readonly netOutline: Vector3[];
	/** The corners of each thing that stands free on that floor, clockwise from above. */
	readonly netHoles: Vector3[][];
	/** The walls between this room and anything else. Stubs are not among them. */
	readonly walls: PlanWall<T>[];
	readonly doors: Door<T>[];
	/** The rooms on the other side of its walls and doors. */
	readonly neighbours: Room<T>[];
}

export type JunctionKind = "corner" | "T" | "cross" | "other";

export interface Junction<T = unknown> {
	/** Where the centre lines cross. */
	readonly position: Vector3;
	readonly kind: JunctionKind;
	readonly walls: PlanWall<T>[];
}

export interface Door<T = unknown> {
	/** The middle and the two sides of the clear opening. */
	readonly position: Vector3;
	readonly from: Vector3;
	readonly to: Vector3;
	readonly width: number;
	/** The two rooms that it links. The outside is not a room, so a front door has one. */
	readonly rooms: Room<T>[];
	/** The walls at its sides. */
	readonly walls: PlanWall<T>[];
}

/** A wall's end from which no wall or door leads on. */
export interface LooseEnd<T = unknown> {
	readonly position: Vector3;
	readonly wall: PlanWall<T>;
}

/** A narrow gap between a loose end and another wall. */
export interface NearMiss<T = unknown> {
	/** The middle of the gap. */
	readonly position: Vector3;
	/** Studs between the two footprints. */
	readonly size: number;
	/** The wall with the loose end, then the wall that it misses. */
	readonly walls: PlanWall<T>[];
}

export type LeftOutReason =
	"floor or roof" | "not at this elevation" | "zero length" | "negative size" | "NaN or infinite number";

export interface LeftOut<T = unknown> {
	readonly group: WallGroup<T>;
	readonly reason: LeftOutReason;
}

/** Every position in a plan has `elevation` for its Y. */
export interface FloorPlan<T = unknown> {
	readonly elevation: number;
	readonly rooms: Room<T>[];
	readonly walls: PlanWall<T>[];
	readonly stretches: Stretch<T>[];
	readonly junctions: Junction<T>[];
	readonly doors: Door<T>[];
	readonly looseEnds: LooseEnd<T>[];
	readonly nearMisses: NearMiss<T>[];
	/** The groups that are in none of `walls`. */
	readonly leftOut: LeftOut<T>[];
	/** The room around a position, or undefined outside. Its Y is ignored. */
	readonly roomAt: (position: Vector3 | { readonly X: number; readonly Z: number }) => Room<T> | undefined;
}
