// Small builders for the specs.
import { Dice } from "../../examples/dice";
import { checkGrouping, partitionOf } from "../../conformance/invariants";
import { groupAttachments, GroupOptions, groupParts, groupSegments, Segment } from "../../src";

export const v = (x: number, y: number, z: number) => new Vector3(x, y, z);

export function times<T extends defined>(count: number, make: (index: number) => T) {
	const made = new Array<T>();
	for (const index of $range(0, count - 1)) made.push(make(index));
	return made;
}

/** Wraps a property test so that it runs for the seeds from 1 to `count`, and names the one that fails. */
export function forSeeds(count: number, test: (dice: Dice) => void) {
	return () => {
		for (const seed of $range(1, count)) {
			const [passed, problem] = pcall(test, new Dice(seed));
			assert(passed, `seed ${seed}: ${problem}`);
		}
	};
}

export function makePart(size: Vector3, position: Vector3, orientation = Vector3.zero) {
	const part = new Instance("Part");
	part.Anchored = true;
	part.Size = size;
	part.Position = position;
	part.Orientation = orientation;
	return part;
}

/** A wall part with its centre at (x, 5, z). */
export function wall(x: number, z = 0, degrees = 0, length = 8) {
	return makePart(v(length, 10, 1), v(x, 5, z), v(0, degrees, 0));
}

/** The square block in a cell of a four-stud grid. */
export function block(column: number, row: number, degrees = 0) {
	return makePart(v(4, 10, 4), v(column * 4, 5, row * 4), v(0, degrees, 0));
}

export function attach(parent: Instance, offset = Vector3.zero) {
	const attachment = new Instance("Attachment");
	attachment.Position = offset;
	attachment.Parent = parent;
	return attachment;
}

export function segment(x0: number, z0: number, x1: number, z1: number, y = 0): Segment {
	return { from: { X: x0, Y: y, Z: z0 }, to: { X: x1, Y: y, Z: z1 } };
}

/** Segments through the given [x, z] points. */
export function polyline(points: number[][]) {
	return times(points.size() - 1, (i) => segment(points[i][0], points[i][1], points[i + 1][0], points[i + 1][1]));
}

/** A random turn about the vertical and a shift, for segments, in doubles. */
export function moveSegments(dice: Dice, segments: Segment[], reach = 5000) {
	const angle = dice.between(0, 2 * math.pi);
	const [cos, sin] = [math.cos(angle), math.sin(angle)];
	const [x, y, z] = times(3, () => dice.between(-reach, reach));
	const move = ({ X, Y, Z }: Segment["from"]) => ({ X: X * cos - Z * sin + x, Y: Y + y, Z: X * sin + Z * cos + z });
	return segments.map((item): Segment => ({ ...item, from: move(item.from), to: move(item.to) }));
}

// Each of these groups, checks the invariants, and returns the groups as text such as "1,2 3".

export function segmentGroups(segments: Segment[], options?: GroupOptions<Segment>, order = segments) {
	const grouping = groupSegments(order, options);
	checkGrouping(segments, grouping, options);
	return partitionOf(segments, grouping);
}

export function partGroups(parts: BasePart[], options?: GroupOptions<BasePart>, order = parts) {
	const grouping = groupParts(order, options);
	checkGrouping(parts, grouping, options);
	return partitionOf(parts, grouping);
}

export function attachmentGroups(attachments: Attachment[], options?: GroupOptions<Attachment>, order = attachments) {
	const grouping = groupAttachments(order, options);
	checkGrouping(attachments, grouping, options);
	return partitionOf(attachments, grouping);
}
