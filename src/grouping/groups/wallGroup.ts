//!native
//!optimize 2
// Turns a run into the WallGroup that callers get.
import { sortAlongLine } from "../runs/geometricOrder";
import { Field, Stride } from "../spans/spans";
import { WallGroup } from "../types";
import { Work } from "../work";
import { measureParts, uprightFrame } from "./crossSection";
import { findOverlapping, NO_MEMBERS } from "./overlaps";

const read = buffer.readf64;

/** An upright group's frame follows from its ends. Few callers want it, so it is worked out when it is read. */
export const WITH_UPRIGHT_FRAME: LuaMetatable<WallGroup<defined>> = {
	__index: (group, key) => (key === "frame" ? uprightFrame(group.from, group.to, group.direction) : undefined),
};

/** A ninth field would double the size of a part group's table, so the usual, empty `overlapping` is shared. */
const WITHOUT_OVERLAPS = { __index: { overlapping: NO_MEMBERS } } as unknown as LuaMetatable<object>;

function directionOf(known: Work["lastDirection"], dx: number, dy: number, dz: number): Vector3 {
	// Far closer than a Vector3 can tell apart.
	if ((dx - known.dx) ** 2 + (dy - known.dy) ** 2 + (dz - known.dz) ** 2 > 1e-24) {
		[known.dx, known.dy, known.dz, known.vector] = [dx, dy, dz, new Vector3(dx, dy, dz)];
	}
	return known.vector;
}

/** Makes something of the run that `forEachRun` is visiting, and says where the run's earliest item is. */
export type Builder<T, G> = (work: Work<T>, first: number, last: number) => LuaTuple<[G, place: number, ...number[]]>;

/** A `Builder` for callers that want no geometry. Also returns the members' greatest thickness and height. */
export function listMembers<T extends defined>(
	work: Work<T>,
	first: number,
	last: number,
): LuaTuple<[T[], place: number, thickness: number, height: number]> {
	const { data, order, pause } = work;
	const { items } = work.spans;
	if (!work.line.isInOrder) sortAlongLine(work, first, last);
	const members = table.create<T>(last - first + 1);
	let [earliest, thickness, height] = [math.huge, 0, 0];
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		const place = read(data, span + Field.Place);
		const [ownThickness, ownHeight] = [read(data, span + Field.Thickness), read(data, span + Field.Height)];
		members[position - first] = items[place];
		if (place < earliest) earliest = place;
		if (ownThickness > thickness) thickness = ownThickness;
		if (ownHeight > height) height = ownHeight;
	}
	return $tuple(members, earliest, thickness, height);
}

/** The `Builder` of whole groups. */
export function buildGroup<T extends defined>(
	work: Work<T>,
	first: number,
	last: number,
): LuaTuple<[WallGroup<T>, number]> {
	const { x, y, z, dx, dy, dz, start, finish, isEndToEnd } = work.line;
	const [members, earliest, thickness, height] = listMembers(work, first, last);
	const overlapping = isEndToEnd ? NO_MEMBERS : findOverlapping(work, first, last);
	const from = new Vector3(x + start * dx, y + start * dy, z + start * dz);
	const to = new Vector3(x + finish * dx, y + finish * dy, z + finish * dz);
	const [direction, length] = [directionOf(work.lastDirection, dx, dy, dz), finish - start];
	if (work.spans.stride === Stride.Segment) {
		const group = {
			members,
			from,
			to,
			direction,
			length,
			thickness,
			height,
			overlapping,
		} as unknown as WallGroup<defined>;
		return $tuple(setmetatable(group, WITH_UPRIGHT_FRAME) as WallGroup<T>, earliest);
	}
	// Parts need not be centred on their attachments, so their box is measured.
	const [boxThickness, boxHeight, frame] = measureParts(work, first, last, (start + finish) / 2, direction);
	// Marks on the edges of tiles have no thickness, however they are scattered about their line.
	const wallThickness = thickness > 0 ? boxThickness : 0;
	const group = { members, from, to, direction, length, thickness: wallThickness, height: boxHeight, frame };
	if (overlapping !== NO_MEMBERS) return $tuple({ ...group, overlapping }, earliest);
	return $tuple(setmetatable(group, WITHOUT_OVERLAPS) as WallGroup<T>, earliest);
}
