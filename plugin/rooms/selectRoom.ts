// Select room and Next room: select what a room is built of, and what stands in it.
import type { BuildingRoom, Opening } from "../../src";
import { Context } from "../context";
import { listContents } from "../survey";
import { plural } from "../wording";
import { describeContents, RoomView } from "./roomView";

function partsOf({ parts: { wall, floor, door, window, prop } }: BuildingRoom): BasePart[] {
	return [...wall, ...floor, ...door, ...window, ...prop];
}

function selectParts({ host, panel }: Context, view: RoomView, rooms: BuildingRoom[]): void {
	const [parts, openings] = [new Set<BasePart>(), new Set<Opening>()];
	for (const room of rooms) {
		// Studio deletes by unparenting.
		for (const part of partsOf(room)) if (part.Parent !== undefined) parts.add(part);
		for (const opening of room.openings) openings.add(opening);
	}
	host.selection.Set([...parts]);
	view.selected = rooms[rooms.size() - 1];
	const area = math.round(rooms.reduce((total, room) => total + room.area, 0));
	const contents = describeContents({ rooms, openings: [...openings] });
	panel.say(`Selected ${plural(parts.size(), "part")}: ${contents}, ${plural(area, "square stud")}.`);
}

/** Takes every room on show to which a selected part belongs, so a wall between two rooms leads to both. */
export function selectRoom(context: Context, view: RoomView): void {
	const { host, jobs, panel, preferences } = context;
	jobs.start("command", (pace) => {
		const picked = new Set(listContents(host.selection.Get(), preferences, pace).parts);
		const rooms = new Array<BuildingRoom>();
		pace.each("Selecting", view.shownRooms(), (room) => {
			if (partsOf(room).some((part) => picked.has(part))) rooms.push(room);
		});
		if (rooms.isEmpty()) panel.complain("Select a part of a shaded room first, or press Next room.");
		else selectParts(context, view, rooms);
	});
}

/** Reaches the rooms that have no part to themselves, too. */
export function selectNextRoom(context: Context, view: RoomView): void {
	const rooms = view.shownRooms();
	if (rooms.isEmpty()) return context.panel.complain("There is no room to select.");
	const last = rooms.findIndex((room) => room === view.selected);
	selectParts(context, view, [rooms[(last + 1) % rooms.size()]]);
}
