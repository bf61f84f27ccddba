//!native
//!optimize 2
// Turns a run into the WallGroup that callers get.
import { sortByKey } from "../support/sorting";
import { measureParts, measureSegments, uprightFrame } from "./crossSection";
import { sortByGeometry } from "./cutting";
import { extentAlongLine } from "./lineFit";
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

/** Sorts a run by its anchors along `work.line`. Returns whether any two of its spans may overlap. */
function sortAlongLine(work: Work, first: number, last: number): boolean {
	const { data, order, keys, pause } = work;
	const { x, y, z, dx, dy, dz } = work.line;
	for (const position of $range(first, last)) {
		pause?.();
		const at = order[position] * Field.Count;
		keys[position] = (data[at + Field.X] - x) * dx + (data[at + Field.Y] - y) * dy + (data[at + Field.Z] - z) * dz;
	}
	sortByKey(order, keys, first, last, pause);

	let [mayOverlap, reach, levelFrom] = [false, -math.huge, first];
	for (const position of $range(first, last)) {
		pause?.();
		const at = order[position] * Field.Count;
		const [along, tolerance] = [keys[position], data[at + Field.Tolerance]];
		const isAligned = dx * data[at + Field.DX] + dy * data[at + Field.DY] + dz * data[at + Field.DZ] > 0;
		mayOverlap ||= !isAligned || along + data[at + Field.Back] < reach - tolerance;
		reach = math.max(reach, along + data[at + Field.Ahead]);
		if (position < last && keys[position + 1] - along <= tolerance * LEVEL_SHARE) continue;
		if (position > levelFrom) sortByGeometry(work, levelFrom, position);
		levelFrom = position + 1;
	}
	return mayOverlap;
}

/** Two attachments on one part do not overlap each other, so it is parts that are compared. */
function findOverlapping(work: Work, first: number, last: number): defined[] {
	const { data, order, keys, pause } = work;
	const { items, parts } = work.spans;
	const owners = parts.isEmpty() ? items : parts;
	const positions = new Array<number>();
	const starts = new Array<number>();
	for (const position of $range(first, last)) {
		const [start, finish] = extentAlongLine(work, position, position);
		positions.push(position);
		starts.push(start);
		keys[position] = finish;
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

	const overlapping = new Array<defined>();
	for (const position of $range(first, last)) {
		pause?.();
		if (overlapped.has(owners[order[position]])) overlapping.push(items[order[position]]);
	}
	return overlapping;
}

/** Builds the group of the run that `forEachRun` is visiting. */
export function buildGroup(work: Work, first: number, last: number): WallGroup<defined> {
	const { order, spans, pause } = work;
	const { x, y, z, dx, dy, dz } = work.line;
	const mayOverlap = first < last && sortAlongLine(work, first, last);
	const members = table.create<defined>(last - first + 1);
	for (const position of $range(first, last)) {
		pause?.();
		members[position - first] = spans.items[order[position]];
	}

	const [start, finish] = extentAlongLine(work, first, last);
	const group = {
		members,
		from: new Vector3(x + start * dx, y + start * dy, z + start * dz),
		to: new Vector3(x + finish * dx, y + finish * dy, z + finish * dz),
		direction: new Vector3(dx, dy, dz),
		length: finish - start,
		thickness: 0,
		height: 0,
		overlapping: mayOverlap ? findOverlapping(work, first, last) : NO_MEMBERS,
	} as unknown as Writable<WallGroup<defined>>;

	if (spans.parts.isEmpty()) {
		[group.thickness, group.height] = measureSegments(work, first, last);
		return setmetatable(group, WITH_UPRIGHT_FRAME);
	}
	[group.thickness, group.height, group.frame] = measureParts(work, first, last, (start + finish) / 2);
	return group;
}
