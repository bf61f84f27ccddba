// What must hold for every grouping. The specs and the conformance command both pass their results through here.
import { Grouping, Point3, Segment, WallGroup } from "../src";

type Item = Attachment | BasePart | Segment;

/** What rounding the group's ends to float32 may add to a distance, for each stud from the origin. */
const ROUNDING = 4e-7;

export function toVector({ X, Y, Z }: Point3): Vector3 {
	return new Vector3(X, Y, Z);
}

function anchorOf(item: Item): Vector3 {
	if (!typeIs(item, "Instance")) return toVector(item.from).Lerp(toVector(item.to), 0.5);
	return item.IsA("Attachment") ? item.WorldPosition : item.Position;
}

/** The directions that an item could have, whichever the rules pick. */
function axesOf(item: Item): Vector3[] {
	if (!typeIs(item, "Instance")) {
		const { from, to } = item;
		return [new Vector3(to.X - from.X, to.Y - from.Y, to.Z - from.Z).Unit];
	}
	const frame = (item.IsA("BasePart") ? item : item.FindFirstAncestorWhichIsA("BasePart")!).CFrame;
	return [frame.XVector, frame.YVector, frame.ZVector];
}

function checkStraight(
	{ members, from, to, direction, length }: WallGroup<Item>,
	tolerance: number,
	degrees: number,
): void {
	const slack = 1e-4 + ROUNDING * math.max(from.Magnitude, to.Magnitude);
	assert(
		from.add(direction.mul(length)).sub(to).Magnitude <= 2 * slack,
		"from, direction and length must lead to `to`",
	);
	let previous = -math.huge;
	for (const member of members) {
		const offset = anchorOf(member).sub(from);
		const stray = offset.Cross(direction).Magnitude;
		assert(stray <= 2 * tolerance + slack, `a member lies ${stray} studs off its group's line`);
		const limit = math.sin(math.rad(math.min(90, 2 * degrees))) + 1e-4;
		const runsAlong = axesOf(member).some((axis) => axis.Cross(direction).Magnitude <= limit);
		assert(runsAlong, "a member is turned too far from its group's line");
		assert(offset.Dot(direction) >= previous - slack, "members must run from `from` to `to`");
		previous = offset.Dot(direction);
	}
}

/** Throws unless each item is there exactly once and each group is straight and in order. */
export function checkGrouping<T extends Item>(
	items: readonly T[],
	grouping: Grouping<T>,
	{ tolerance = 0.1, angleTolerance = 6 }: { tolerance?: number; angleTolerance?: number } = {},
): void {
	const missing = new Set(items);
	for (const group of grouping.groups) {
		assert(!group.members.isEmpty(), "a group is empty");
		checkStraight(group, tolerance, angleTolerance);
		for (const member of group.members) {
			assert(missing.delete(member), "an item is there twice");
			assert(grouping.groupOf(member) === group, "groupOf gives another group");
		}
	}
	for (const { item } of grouping.skipped) assert(missing.delete(item), "a skipped item is there twice");
	assert(missing.isEmpty(), `${missing.size()} items are missing`);
}

/** Sets of numbers as text that is the same for the same sets, such as "1,2 3". */
export function asSets(sets: readonly (readonly number[])[]): string {
	const sorted = sets
		.map((set) => [...set].sort())
		.sort((a, b) => (a[0] !== b[0] ? a[0] < b[0] : a.join() < b.join()));
	return sorted.map((set) => set.join(",")).join(" ");
}

/** The groups as `asSets` writes them, with each item numbered from 1 by its place in `items`. */
export function partitionOf<T extends defined>(
	items: readonly T[],
	result: { groups: readonly { members: T[] }[] },
): string {
	const numbers = new Map(items.map((item, index) => [item, index + 1] as const));
	return asSets(result.groups.map(({ members }) => members.map((member) => numbers.get(member) ?? 0)));
}
