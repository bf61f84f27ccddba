// Rooms: a building in the viewport, whole or one storey at a time.
import type { Building, BuildingRoom, Storey } from "../../src";
import { Context } from "../context";
import { Pace } from "../jobs";
import { createFolder } from "../layer";
import { plural } from "../wording";
import { drawStorey } from "./storeyAdornments";

const NO_ROOMS_HINT = "A doorway with nothing above it leaves a room open, unless Door width covers it.";

export function describeContents({ rooms, openings }: Pick<Storey, "rooms" | "openings">): string {
	const doors = openings.filter(({ kind }) => kind === "door").size();
	return `${plural(rooms.size(), "room")}, ${plural(doors, "door")}, ${plural(openings.size() - doors, "window")}`;
}

export class RoomView {
	/** It has no parent at first, so that an unfinished drawing is never seen. */
	readonly drawing = createFolder("WallGroupsPreview");
	/** The storey on show, counted from 1 at the lowest. 0 is all of them. */
	storeyNumber = 0;
	/** The room whose parts were selected last. */
	selected?: BuildingRoom;
	private readonly folders: Folder[];

	constructor(
		private readonly context: Context,
		private readonly name: string,
		readonly building: Building,
		pace: Pace,
	) {
		this.folders = building.storeys.map((storey, index) =>
			drawStorey(storey, index + 1, context.host.terrain, pace),
		);
	}

	shownRooms(): BuildingRoom[] {
		return (this.storeyNumber === 0 ? this.building : this.building.storeys[this.storeyNumber - 1]).rooms;
	}

	/** Past the top or the bottom storey comes the whole building again. */
	step(by: 1 | -1): void {
		this.showStorey((this.storeyNumber + by) % (this.folders.size() + 1));
	}

	showStorey(number: number): void {
		this.storeyNumber = math.min(number, this.folders.size());
		this.folders.forEach((folder, index) => {
			folder.Parent = this.storeyNumber === 0 || this.storeyNumber === index + 1 ? this.drawing : undefined;
		});
		this.context.panel.setCounts(this.describe());
	}

	private describe(): string {
		const { name, building, storeyNumber } = this;
		const { storeys } = building;
		if (storeys.isEmpty()) return `No rooms in ${name}. ${NO_ROOMS_HINT}`;
		if (storeyNumber === 0) return `${name}: ${plural(storeys.size(), "storey")}\n${describeContents(building)}`;
		const storey = storeys[storeyNumber - 1];
		const height = "%.1f".format(storey.floor);
		return `${name}: storey ${storeyNumber} of ${storeys.size()}, floor at ${height}\n${describeContents(storey)}`;
	}
}
