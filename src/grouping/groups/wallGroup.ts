//!native
//!optimize 2
// Turns a run into the WallGroup that callers get.
import { sortByKey } from "../../support/sorting";
import { measureParts, uprightFrame } from "./crossSection";
import { sortAlongLine } from "../runs/geometricOrder";
import { Field, itemOf, Span, Spans, Stride } from "../spans/spans";
import { WallGroup } from "../types";
import { Work } from "../work";

const read = buffer.readf64;

const NO_MEMBERS: readonly never[] = table.freeze([]);

/** A segment group's frame follows from its ends. Few callers want it, so it is worked out when it is read. */
const WITH_UPRIGHT_FRAME: LuaMetatable<WallGroup<defined>> = {
	__index: (group, key) => (key === "frame" ? uprightFrame(group.from, group.to, group.direction) : undefined),
};

/** A ninth field would double the size of a part group's table, so the usual, empty `overlapping` is shared. */
const WITHOUT_OVERLAPS = { __index: { overlapping: NO_MEMBERS } } as unknown as LuaMetatable<object>;

/** Two attachments on one part do not overlap each other, so it is parts that are compared. */
function ownerOf({ data, parts }: Spans, span: Span): defined {
	return parts.get(read(data, span + Field.Place)) ?? span;
}

function findOverlapping<T extends defined>(work: Work<T>, first: number, last: number): readonly T[] {
	const { spans, data, order, keys, pause } = work;
	const { x, y, z, dx, dy, dz } = work.line;

	const positions = new Array<number>();
	const starts = new Array<number>();
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		const cosine =
			dx * read(data, span + Field.DX) + dy * read(data, span + Field.DY) + dz * read(data, span + Field.DZ);
		const along =
			(read(data, span + Field.X) - x) * dx +
			(read(data, span + Field.Y) - y) * dy +
			(read(data, span + Field.Z) - z) * dz;
		const [middle, half] = [
			along + read(data, span + Field.Shift) * cosine,
			read(data, span + Field.Half) * math.abs(cosine),
		];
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
		const [owner, farthestOwner] = [ownerOf(spans, order[position]), ownerOf(spans, order[farthest])];
		const shared = math.min(keys[position], keys[farthest]) - starts[index];
		if (owner !== farthestOwner && shared > read(data, order[position] + Field.Tolerance)) {
			overlapped.add(owner);
			overlapped.add(farthestOwner);
		}
		if (keys[position] > keys[farthest]) farthest = position;
	}

	if (overlapped.isEmpty()) return NO_MEMBERS;
	const overlapping = new Array<T>();
	for (const position of $range(first, last)) {
		pause?.();
		if (overlapped.has(ownerOf(spans, order[position]))) overlapping.push(itemOf(spans, order[position]));
	}
	return overlapping;
}

function directionOf(heading: Work["heading"], dx: number, dy: number, dz: number): Vector3 {
	// Far closer than a Vector3 can tell apart.
	if ((dx - heading.dx) ** 2 + (dy - heading.dy) ** 2 + (dz - heading.dz) ** 2 > 1e-24) {
		[heading.dx, heading.dy, heading.dz, heading.vector] = [dx, dy, dz, new Vector3(dx, dy, dz)];
	}
	return heading.vector;
}

/** Makes something of the run that `forEachRun` is visiting, and says where the run's earliest item is. */
export type Builder<T, G> = (work: Work<T>, first: number, last: number) => LuaTuple<[G, place: number]>;

/** A `Builder` for callers that want no geometry. */
export function listMembers<T extends defined>(work: Work<T>, first: number, last: number): LuaTuple<[T[], number]> {
	const { data, order, spans, pause } = work;
	if (!work.line.isEndToEnd) sortAlongLine(work, first, last);
	const members = table.create<T>(last - first + 1);
	let earliest = order[first];
	for (const position of $range(first, last)) {
		pause?.();
		members.push(itemOf(spans, order[position]));
		if (order[position] < earliest) earliest = order[position];
	}
	return $tuple(members, read(data, earliest + Field.Place));
}

/** The `Builder` of whole groups. */
export function buildGroup<T extends defined>(
	work: Work<T>,
	first: number,
	last: number,
): LuaTuple<[WallGroup<T>, number]> {
	const { data, order, spans, pause } = work;
	const { x, y, z, dx, dy, dz, start, finish, isEndToEnd } = work.line;
	let overlapping: readonly T[] = NO_MEMBERS;
	if (!isEndToEnd) {
		sortAlongLine(work, first, last);
		overlapping = findOverlapping(work, first, last);
	}

	const { items } = spans;
	const members = table.create<T>(last - first + 1);
	let [thickness, height, earliest] = [0, 0, math.huge];
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		const place = read(data, span + Field.Place);
		members[position - first] = items[place];
		if (place < earliest) earliest = place;
		if (read(data, span + Field.Thickness) > thickness) thickness = read(data, span + Field.Thickness);
		if (read(data, span + Field.Height) > height) height = read(data, span + Field.Height);
	}

	const from = new Vector3(x + start * dx, y + start * dy, z + start * dz);
	const to = new Vector3(x + finish * dx, y + finish * dy, z + finish * dz);
	const [direction, length] = [directionOf(work.heading, dx, dy, dz), finish - start];
	if (spans.stride === Stride.Segment) {
		const group = { members, from, to, direction, length, thickness, height, overlapping };
		return $tuple(
			setmetatable(group as unknown as WallGroup<defined>, WITH_UPRIGHT_FRAME) as WallGroup<T>,
			earliest,
		);
	}
	// Parts need not be centred on their attachments, so their box is measured.
	const [boxThickness, boxHeight, frame] = measureParts(work, first, last, (start + finish) / 2, direction);
	[thickness, height] = [boxThickness, boxHeight];
	const group = { members, from, to, direction, length, thickness, height, frame };
	if (overlapping !== NO_MEMBERS) return $tuple({ ...group, overlapping }, earliest);
	return $tuple(setmetatable(group, WITHOUT_OVERLAPS) as WallGroup<T>, earliest);
}
