//!native
//!optimize 2
// Which rooms lie on the two sides of each door, and which rooms are neighbours.
import { Pause } from "../support/pacing";
import { Draft, positionAt } from "./draft";
import { Stroke } from "./network";
import { Opening } from "./openings";
import { LOOKOUTS, spaceBeside, Spaces } from "./spaces";
import { along } from "./strip";
import { Door, Room, Stretch } from "./types";

const MANY_NEIGHBOURS = 32;

export interface Layout {
	readonly spaces: Spaces;
	readonly roomOf: Map<number, Room>;
}

/** The end that a door starts at is not loose, nor is one that it arrives at. */
function markTips({ tip, facing, target, closure, halfWidth, tolerance }: Opening): void {
	tip.state = "door";
	if (facing !== undefined) facing.state = "door";
	for (const other of target?.line.tips ?? []) {
		if (along(other, closure!.toX, closure!.toZ) >= -halfWidth - tolerance) other.state = "door";
	}
}

/** Gives each room its doors. `strokes` are those of the doorways. */
export function findDoors(draft: Draft, layout: Layout, doorways: readonly Opening[], strokes: Stroke[]): Door[] {
	const { spaces, roomOf } = layout;
	const doors = new Array<Door>();
	const reported = new Set<Stroke>();
	doorways.forEach((doorway, index) => {
		draft.pause?.();
		const { tip, facing, target, halfLength, tolerance } = doorway;
		const stroke = strokes[index];
		// An end that stops right at another door leaves no opening of its own.
		if (2 * halfLength <= tolerance) return markTips(doorway);

		// A doorway through two walls that stand back to back is one door.
		let isRepeat = false;
		const notePass = (other: Stroke): void => {
			isRepeat ||= reported.has(other);
		};
		const at = along(stroke, doorway.x, doorway.z) + (LOOKOUTS[0] - 0.5) * halfLength;
		const left = roomOf.get(spaceBeside(spaces, stroke, at, true, notePass));
		const right = roomOf.get(spaceBeside(spaces, stroke, at, false, notePass));
		// A wall that merely points at another has a door only if that parts two spaces.
		if (left === right && facing === undefined) return;
		markTips(doorway);
		if (isRepeat) return;

		const rooms = new Array<Room>();
		if (left !== undefined) rooms.push(left);
		if (right !== undefined && right !== left) rooms.push(right);
		const farSide = facing?.piece ?? target;
		const door: Door = {
			position: positionAt(draft, doorway, 0),
			from: positionAt(draft, doorway, -halfLength),
			to: positionAt(draft, doorway, halfLength),
			width: 2 * halfLength,
			rooms,
			walls: farSide === undefined ? [tip.piece.line.wall] : [tip.piece.line.wall, farSide.line.wall],
		};
		for (const room of rooms) room.doors.push(door);
		doors.push(door);
		reported.add(stroke);
	});
	return doors;
}

export function findNeighbours(stretches: Stretch[], doors: Door[], pause: Pause): void {
	// Only corridors and halls get a Set. For any other room, a look through its list is quicker.
	const crowds = new Map<Room, Set<Room>>();
	function knows(room: Room, other: Room): boolean {
		return crowds.get(room)?.has(other) ?? room.neighbours.includes(other);
	}
	function add(room: Room, other: Room): void {
		if (room.neighbours.push(other) === MANY_NEIGHBOURS) crowds.set(room, new Set(room.neighbours));
		crowds.get(room)?.add(other);
	}
	function introduce(a: Room | undefined, b: Room | undefined): void {
		pause?.();
		if (a === undefined || b === undefined || a === b || knows(a, b)) return;
		add(a, b);
		add(b, a);
	}
	for (const { left, right } of stretches) introduce(left, right);
	for (const door of doors) introduce(door.rooms[0], door.rooms[1]);
}
