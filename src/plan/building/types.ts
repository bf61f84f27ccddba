import { PacingOptions } from "../../support/pacing";
import { Door, PlanWall, Room } from "../types";

/** Ceilings, roofs and stairs are "floor". */
export type Role = "wall" | "floor" | "door" | "window" | "prop";

export interface FindRoomsOptions extends PacingOptions {
	/** Parts for which this returns false are left out. */
	filter?: (part: BasePart) => boolean;
	/** Says what a part is. Return nil to leave that to its geometry. */
	role?: (part: BasePart) => Role | undefined;
	/** Gaps of at most this many studs between parts are sealed. Default 0.93, which no character slips through. */
	tolerance?: number;
	/** Gaps with nothing above them are doors up to this many studs wide. Default 0, so that a maze stays one room. */
	maxDoorWidth?: number;
}

/** A door or a window. `position`, `from` and `to` lie on the wall's centre line, at the height of the floor. */
export interface Opening extends Door<BasePart> {
	readonly kind: "door" | "window";
	/** At the middle of the hole, upright, with its X axis along the wall. */
	readonly frame: CFrame;
	readonly height: number;
	/** The rooms that it links. The outside is not a room, so a front door has one. */
	readonly rooms: BuildingRoom[];
	/** The leaf or the panes, with whatever else lies in the hole. Empty for a bare hole. */
	readonly parts: BasePart[];
}

/** A closed space in which a character can stand. Its outlines lie at the height of its floor. */
export interface BuildingRoom extends Room<BasePart> {
	/** The height of the floor's top. */
	readonly floor: number;
	/** The height of the ceiling's underside. Missing under the sky. */
	readonly ceiling?: number;
	readonly storey: Storey;
	/** Its doors and its windows. */
	readonly openings: Opening[];
	readonly doors: Opening[];
	readonly neighbours: BuildingRoom[];
	/** What stands around it, under it, over it and in it. A wall between two rooms is in both lists. */
	readonly parts: {
		readonly wall: BasePart[];
		readonly floor: BasePart[];
		readonly door: BasePart[];
		readonly window: BasePart[];
		readonly prop: BasePart[];
	};
}

/** The rooms whose floors are at about one height. */
export interface Storey {
	/** The height of its largest room's floor. */
	readonly floor: number;
	/** Largest first. */
	readonly rooms: BuildingRoom[];
	readonly openings: Opening[];
	/** The walls around and in its rooms. They run on past doors and windows. */
	readonly walls: PlanWall<BasePart>[];
}

export interface Building {
	/** Lowest first. */
	readonly storeys: Storey[];
	/** Storey by storey. */
	readonly rooms: BuildingRoom[];
	readonly openings: Opening[];
	/** The room around a position, between its floor and its ceiling. Undefined outside. */
	readonly roomAt: (position: Vector3) => BuildingRoom | undefined;
	/** What a part was taken for. Undefined if it was not in the source, or was left out. */
	readonly roleOf: (part: BasePart) => Role | undefined;
}
