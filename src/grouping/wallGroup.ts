//!native
//!optimize 2
// Turns a run into the WallGroup that callers get.
import { sortByKey } from "../support/sorting";
import { measureParts, uprightFrame } from "./crossSection";
import { sortByGeometry } from "./geometricOrder";

import { Field } from "./spans";
import { WallGroup } from "./types";
import { Work } from "./work";

const NO_MEMBERS: readonly never[] = table.freeze([]);

/** Anchors closer along the wall than this share of the tolerance are level, and their geometry orders them. */
const LEVEL_SHARE = 1e-6;

/** A segment group's frame follows from its ends. Few callers want it, so it is worked out when it is read. */
const WITH_UPRIGHT_FRAME: LuaMetatable<WallGroup<defined>> = {
	__index: (group, key) => (key === "frame" ? uprightFrame(group.from, group.to, group.direction) : undefined),
};

/** Sorts a run by its anchors, whose places along the line are in `work.keys`. */
function sortAlongLine(work: Work, first: number, last: number): void {
	const { data, order, keys, pause } = work;
	sortByKey(order, keys, first, last, pause);
	let levelFrom = first;
	for (const position of $range(first, last)) {
		pause?.();
		const tolerance = data[order[position] * Field.Count + Field.Tolerance];
		if (position < last && keys[position + 1] - keys[position] <= tolerance * LEVEL_SHARE) continue;
		if (position > levelFrom) sortByGeometry(work, levelFrom, position);
		levelFrom = position + 1;
	}
}

/** Two attachments on one part do not overlap each other, so it is parts that are compared. */
function findOverlapping(work: Work, first: number, last: number): readonly defined[] {
	const { data, order, keys, pause } = work;
	const { x, y, z, dx, dy, dz } = work.line;
	const { items, parts } = work.spans;
	const owners = parts[0] === undefined ? items : parts;
	const positions = new Array<number>();
	const starts = new Array<number>();
	for (const position of $range(first, last)) {
		pause?.();
		const at = order[position] * Field.Count;
		const cosine = dx * data[at + Field.DX] + dy * data[at + Field.DY] + dz * data[at + Field.DZ];
		const along = (data[at + Field.X] - x) * dx + (data[at + Field.Y] - y) * dy + (data[at + Field.Z] - z) * dz;
		const [middle, half] = [along + data[at + Field.Shift] * cosine, data[at + Field.Half] * math.abs(cosine)];
		positions.push(position);
		starts.push(middle - half);
		keys[position] = middle + half;
	}
	sortByKey(positions, starts, 0, last - first, pause);

	const overlapped = new Set<defined>();
	let farthest = positions[0];
	for (const index of $range(1, last - first)) {
		pause?.();
		const position = positions[index];
		const [owner, farthestOwner] = [owners[order[position]], owners[order[farthest]]];
		const shared = math.min(keys[position], keys[farthest]) - starts[index];
		if (owner !== farthestOwner && shared > data[order[position] * Field.Count + Field.Tolerance]) {
			overlapped.add(owner);
			overlapped.add(farthestOwner);
		}
		if (keys[position] > keys[farthest]) farthest = position;
	}

	if (overlapped.isEmpty()) return NO_MEMBERS;
	const overlapping = new Array<defined>();
	for (const position of $range(first, last)) {
		pause?.();
		if (overlapped.has(owners[order[position]])) overlapping.push(items[order[position]]);
	}
	return overlapping;
}

function directionOf({ line, heading }: Work): Vector3 {
	const { dx, dy, dz } = line;
	// Far closer than a Vector3 can tell apart.
	if ((dx - heading.dx) ** 2 + (dy - heading.dy) ** 2 + (dz - heading.dz) ** 2 > 1e-24) {
		[heading.dx, heading.dy, heading.dz, heading.vector] = [dx, dy, dz, new Vector3(dx, dy, dz)];
	}
	return heading.vector;
}

/** Builds the group of the run that `forEachRun` is visiting. */
export function buildGroup(work: Work, first: number, last: number): WallGroup<defined> {
	const { data, order, spans, pause } = work;
	const { x, y, z, dx, dy, dz, start, finish, isEndToEnd } = work.line;
	let overlapping: readonly defined[] = NO_MEMBERS;
	if (!isEndToEnd) {
		sortAlongLine(work, first, last);
		overlapping = findOverlapping(work, first, last);
	}

	const { items } = spans;
	const members = table.create<defined>(last - first + 1);
	let [thickness, height] = [0, 0];
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		const at = span * Field.Count;
		members[position - first] = items[span];
		if (data[at + Field.Thickness] > thickness) thickness = data[at + Field.Thickness];
		if (data[at + Field.Height] > height) height = data[at + Field.Height];
	}

	const from = new Vector3(x + start * dx, y + start * dy, z + start * dz);
	const to = new Vector3(x + finish * dx, y + finish * dy, z + finish * dz);
	const [direction, length] = [directionOf(work), finish - start];
	if (spans.parts[0] === undefined) {
		const group = { members, from, to, direction, length, thickness, height, overlapping };
		return setmetatable(group as unknown as WallGroup<defined>, WITH_UPRIGHT_FRAME);
	}
	// Parts need not be centred on their attachments, so their box is measured.
	const [boxThickness, boxHeight, frame] = measureParts(work, first, last, (start + finish) / 2);
	return { members, from, to, direction, length, thickness: boxThickness, height: boxHeight, overlapping, frame };
}
