//!native
//!optimize 2
// The measures of grouping and of the floor plan, without a frame budget.
import { partitionOf } from "../conformance/invariants";
import { floorPlan, getAttachmentGroups, groupAttachments, groupParts, groupSegments } from "../src";
import { AS_DESCRIBED, groupByForumMethod, JoinTest, TIDIED } from "./forumMethod";
import { bytesAllocatedBy, rounds, Row, secondsFor, secondsForOneSort, steadyRatios, timeRatios } from "./measure";
import { blockField, grass, hardScenes, heap, maze, NOISE, toAttachments, toParts, town } from "./scenes";

/** More than a segment should ever cost. */
const ROOMY_BYTES = 1000;

function inSorts(work: () => unknown, count: number, roundCount = 15): number[] {
	return steadyRatios(
		roundCount,
		() => secondsFor(work),
		() => secondsForOneSort(count),
	);
}

export function measureMaze(isNative: boolean): Row[] {
	const walls = maze(100_000);
	const group = (): unknown => groupSegments(walls);
	const name = "`groupSegments`, maze of 100,000";
	return [
		{ name: `${name}, time`, unit: "ms", values: rounds(9, () => 1000 * secondsFor(group)) },
		{
			name,
			unit: "sorts",
			values: inSorts(group, 100_000),
			atMost: isNative ? 2 : 4,
		},
		{
			name: "Allocated for each segment",
			unit: "bytes",
			values: [bytesAllocatedBy(group, 100_000 * ROOMY_BYTES) / 100_000],
			atMost: 600,
		},
	];
}

/** Not a target: it shows how much of the maze's time goes into waiting for memory. */
export function measureOrderlyMaze(): Row[] {
	const walls = maze(100_000).map(({ from, to }) => ({ from: table.clone(from), to: table.clone(to) }));
	const values = inSorts(() => groupSegments(walls), 100_000);
	return [{ name: "The same maze, its tables made in the order of the list", unit: "sorts", values }];
}

export function measureTown(isNative: boolean): Row[] {
	const walls = town(100_000, NOISE);
	const values = inSorts(() => groupSegments(walls), 100_000);
	return [{ name: "`groupSegments`, untidy town of 100,000", unit: "sorts", values, atMost: isNative ? 1.3 : 4 }];
}

export function measureTownPlan(isNative: boolean): Row[] {
	const { groups } = groupSegments(town(30_000, NOISE));
	const values = inSorts(() => floorPlan(groups), 30_000, 5);
	return [{ name: "`floorPlan`, untidy town of 30,000", unit: "sorts", values, atMost: isNative ? 10 : 30 }];
}

/** `prepare` makes a scene of a given size, and returns the work on it. */
function tenfold(name: string, prepare: (count: number) => () => unknown): Row {
	const values = timeRatios(7, prepare(10_000), prepare(1000));
	return { name: `${name} within 30 studs, 1,000 to 10,000, time`, unit: "times", values, atMost: 16 };
}

export function measureHeaps(): Row[] {
	return [
		tenfold("`groupSegments`, a heap of walls", (count) => {
			const walls = heap(count);
			return () => groupSegments(walls);
		}),
		tenfold("`groupParts`, a heap of walls", (count) => {
			const parts = toParts(heap(count));
			return () => groupParts(parts);
		}),
	];
}

export function measureGrass(): Row[] {
	return [
		tenfold("`floorPlan`, blades of grass", (count) => {
			const { groups } = groupSegments(grass(count));
			return () => floorPlan(groups);
		}),
	];
}

export function measureScaling(): Row[] {
	const rows = new Array<Row>();
	for (const [count, name] of [
		[10_000, "10,000 to 100,000 walls"],
		[100_000, "100,000 to 1,000,000 walls"],
	] as const) {
		const [small, large] = [maze(count), maze(10 * count)].map((walls) => () => groupSegments(walls));
		const memory = bytesAllocatedBy(large, 10 * count * ROOMY_BYTES) / bytesAllocatedBy(small, count * ROOMY_BYTES);
		rows.push({ name: `${name}, time`, unit: "times", values: timeRatios(5, large, small), atMost: 16 });
		rows.push({ name: `${name}, memory`, unit: "times", values: [memory], atMost: 11 });
	}
	return rows;
}

export function measureHardScenes(): Row[] {
	const walls = maze(10_000);
	const rowFor = (name: string, work: () => unknown, baseline: () => unknown): Row => ({
		name: `Against the maze of 10,000: ${name}`,
		unit: "times",
		values: timeRatios(9, work, baseline),
		atMost: 5,
	});
	const rows = hardScenes(10_000).map(([name, make]) => {
		const scene = make();
		return rowFor(
			name,
			() => groupSegments(scene),
			() => groupSegments(walls),
		);
	});
	const [blocks, parts] = [blockField(10_000), toParts(walls)];
	return [
		...rows,
		rowFor(
			"a solid field of square blocks (both as parts)",
			() => groupParts(blocks),
			() => groupParts(parts),
		),
	];
}

function readEachPropertyOnce(attachments: Attachment[]): number {
	let sum = 0;
	for (const attachment of attachments) {
		const part = attachment.Parent as BasePart;
		if (attachment.ClassName !== "Attachment" || part.ClassName === "Terrain") continue;
		const { CFrame: frame, Size: size } = part;
		const position = attachment.WorldPosition;
		const [x] = frame.GetComponents();
		sum += x + size.X + size.Y + size.Z + position.X + position.Y + position.Z;
	}
	return sum;
}

export function measureInstances(): Row[] {
	const attachments = toAttachments(toParts(maze(10_000)));
	const values = steadyRatios(
		15,
		() => secondsFor(() => groupAttachments(attachments)),
		() => secondsFor(() => readEachPropertyOnce(attachments)),
	);
	return [{ name: "`groupAttachments` on 10,000, against reading them", unit: "times", values, atMost: 1.5 }];
}

export function measureForumMethod(): Row[] {
	const attachments = toAttachments(toParts(maze(1000)));
	const partition = (groups: Attachment[][]): string =>
		partitionOf(attachments, { groups: groups.map((members) => ({ members })) });
	const timeOurs = (): number[] => rounds(100, () => secondsFor(() => getAttachmentGroups(attachments)));
	function compare(joins: JoinTest): LuaTuple<[seconds: number, speedUps: number[]]> {
		// The machine's speed changes during so long a run, so ours is timed on each side of it.
		const before = timeOurs();
		let forumGroups = new Array<Attachment[]>();
		const forumSeconds = secondsFor(() => (forumGroups = groupByForumMethod(attachments, joins)));
		assert(
			partition(forumGroups) === partition(getAttachmentGroups(attachments)),
			"the forum method gives other groups",
		);
		return $tuple(
			forumSeconds,
			[...before, ...timeOurs()].map((seconds) => forumSeconds / seconds),
		);
	}
	const [seconds, speedUps] = compare(AS_DESCRIBED);
	const name = "`getAttachmentGroups` on 1,000, against";
	return [
		{ name: "The forum method on 1,000, time", unit: "s", values: [seconds] },
		{ name: `${name} the forum method`, unit: "times faster", values: speedUps, atLeast: 500 },
		{ name: `${name} a tidied forum method`, unit: "times faster", values: compare(TIDIED)[1] },
	];
}

export function measureFloorPlan(): Row[] {
	const [small, large] = [maze(10_000), maze(100_000)];
	const [planSmall, planLarge] = [small, large].map((walls) => {
		const { groups } = groupSegments(walls);
		return () => floorPlan(groups);
	});
	const againstGrouping = timeRatios(9, planSmall, () => groupSegments(small));
	return [
		{ name: "`floorPlan` on 10,000, against grouping them", unit: "times", values: againstGrouping, atMost: 10 },
		{
			name: "`floorPlan`, 10,000 to 100,000 walls, time",
			unit: "times",
			values: timeRatios(7, planLarge, planSmall),
			atMost: 16,
		},
	];
}
