//!native
//!optimize 2
// Finds the members of a run that share some of its length with another part.
import { filledArray } from "../../support/pacing";
import { sortByKey } from "../../support/sorting";
import { Field, itemOf } from "../spans/spans";
import { Work } from "../work";

const read = buffer.readf64;

export const NO_MEMBERS: readonly never[] = table.freeze([]);

/** Two attachments on one part do not overlap each other. So each member is owned by the first one on its part. */
function listOwners({ data, order, spans, pause }: Work, first: number, last: number): number[] {
	const owners = filledArray<number>(last - first + 1, 0, pause);
	let ownerByPart: Map<defined, number> | undefined;
	for (const member of $range(0, last - first)) {
		pause?.();
		owners[member] = member;
		const part = spans.parts.get(read(data, order[first + member] + Field.Place));
		if (part === undefined) continue;
		ownerByPart ??= new Map();
		owners[member] = ownerByPart.get(part) ?? member;
		ownerByPart.set(part, owners[member]);
	}
	return owners;
}

/** For a run on `work.line`. Members are numbered from 0, in the order of the run. */
export function findOverlapping<T extends defined>(work: Work<T>, first: number, last: number): readonly T[] {
	const { spans, data, order, keys: ends, pause } = work;
	const { x, y, z, dx, dy, dz } = work.line;
	const count = last - first + 1;

	const [byStart, starts] = [table.create<number>(count), table.create<number>(count)];
	for (const member of $range(0, count - 1)) {
		pause?.();
		const span = order[first + member];
		const cosine =
			dx * read(data, span + Field.DX) + dy * read(data, span + Field.DY) + dz * read(data, span + Field.DZ);
		const along =
			(read(data, span + Field.X) - x) * dx +
			(read(data, span + Field.Y) - y) * dy +
			(read(data, span + Field.Z) - z) * dz;
		const middle = along + read(data, span + Field.Shift) * cosine;
		const half = read(data, span + Field.Half) * math.abs(cosine);
		byStart[member] = member;
		starts[member] = middle - half;
		ends[first + member] = middle + half;
	}
	sortByKey(byStart, starts, 0, count - 1, pause);

	const owners = listOwners(work, first, last);
	const isOverlapped = table.create(count, false);
	let farthest = byStart[0];
	for (const rank of $range(1, count - 1)) {
		pause?.();
		const member = byStart[rank];
		const [ownEnd, farthestEnd] = [ends[first + member], ends[first + farthest]];
		const shared = math.min(ownEnd, farthestEnd) - starts[rank];
		if (owners[member] !== owners[farthest] && shared > read(data, order[first + member] + Field.Tolerance)) {
			isOverlapped[owners[member]] = true;
			isOverlapped[owners[farthest]] = true;
		}
		if (ownEnd > farthestEnd) farthest = member;
	}

	if (!isOverlapped.includes(true)) return NO_MEMBERS;
	const overlapping = table.create<T>(count);
	for (const member of $range(0, count - 1)) {
		pause?.();
		if (isOverlapped[owners[member]]) overlapping.push(itemOf(spans, order[first + member]));
	}
	return overlapping;
}
