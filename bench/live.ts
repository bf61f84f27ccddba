//!native
//!optimize 2
// The measures of the frame budget and the live index.
import { Dice } from "../examples/dice";
import {
	floorPlan,
	groupAttachments,
	groupCollinear,
	groupParts,
	groupSegments,
	PacingOptions,
	planMerge,
	WallIndex,
} from "../src";
import { bytesInUse, collect, rounds, Row, secondsFor } from "./measure";
import { maze, toAttachments, toParts } from "./scenes";

const BUDGET_SECONDS = 0.004;

/** The milliseconds of each stretch of work between two yields, shortest first. */
function timeSlices(call: (options: PacingOptions) => unknown): number[] {
	// Otherwise the call would be the one to sweep up after the making of the scene.
	collect(gcinfo() * 512);
	const slices = new Array<number>();
	const thread = coroutine.create(() => call({ frameBudget: BUDGET_SECONDS }));
	const resume = (): void => {
		const [isFine, problem] = coroutine.resume(thread);
		assert(isFine, problem as string);
	};
	// Each task.wait suspends the thread. Nothing else runs until this loop ends, so only the loop resumes it.
	while (coroutine.status(thread) !== "dead") {
		slices.push(1000 * secondsFor(resume));
	}
	return slices.sort((a, b) => a < b);
}

export function measureSlices(name: string, call: (options: PacingOptions) => unknown): Row[] {
	const runs = [1, 2, 3, 4, 5].map(() => timeSlices(call));
	const at = (share: number): number[] => runs.map((slices) => slices[math.ceil(slices.size() * share) - 1]);
	return [
		{ name: `4 ms budget, ${name}: 99% of slices`, unit: "ms", values: at(0.99), atMost: 6 },
		{ name: `4 ms budget, ${name}: longest slice`, unit: "ms", values: at(1) },
	];
}

export function measureSegmentSlices(): Row[] {
	const walls = maze(100_000);
	const { groups } = groupSegments(walls);
	const points = maze(1000).map((wall) => wall.from);
	return [
		...measureSlices("`groupSegments` on 100,000", (options) => groupSegments(walls, options)),
		...measureSlices("`floorPlan` on 100,000", (options) => floorPlan(groups, options)),
		...measureSlices("`groupCollinear` on 1,000", (options) => groupCollinear(points, options)),
	];
}

export function measurePartSlices(): Row[] {
	const parts = toParts(maze(100_000));
	// A part without a parent would be left alone at first sight.
	const level = new Instance("Folder");
	for (const part of parts) part.Parent = level;
	const { groups } = groupParts(parts);
	return [
		...measureSlices("`groupParts` on 100,000", (options) => groupParts(parts, options)),
		...measureSlices("`planMerge` on 100,000", (options) => planMerge(groups, options)),
	];
}

export function measureAttachmentSlices(): Row[] {
	const attachments = toAttachments(toParts(maze(100_000)));
	return measureSlices("`groupAttachments` on 100,000", (options) => groupAttachments(attachments, options));
}

/** Two edits. Each look-up makes the index regroup, so they do not share the work. */
function removeAndAdd(index: WallIndex<BasePart>, part: BasePart): void {
	index.remove(part);
	index.groupOf(part);
	index.add(part);
	index.groupOf(part);
}

export function measureEdits(): Row[] {
	const parts = toParts(maze(100_000));
	const index = new WallIndex<BasePart>();
	index.add(parts);
	index.getGroups();
	const dice = new Dice(5);
	const edits = 500;
	const secondsPerEdit = (): number =>
		secondsFor(() => {
			for (const _ of $range(1, edits / 2)) removeAndAdd(index, dice.pick(parts));
		}) / edits;
	const values = rounds(3, () => secondsFor(() => groupParts(parts)) / secondsPerEdit());
	return [
		{
			name: "`WallIndex`, one edit among 100,000, time",
			unit: "ms",
			values: rounds(5, () => 1000 * secondsPerEdit()),
		},
		{ name: "`WallIndex`, one edit against regrouping 100,000", unit: "times cheaper", values, atLeast: 1000 },
	];
}

export function measureChurn(): Row[] {
	const parts = toParts(maze(1000));
	const index = new WallIndex<BasePart>();
	index.add(parts);
	const cycle = (count: number): void => {
		for (const turn of $range(1, count)) removeAndAdd(index, parts[turn % parts.size()]);
	};
	cycle(2000);
	const before = bytesInUse();
	cycle(100_000);
	const values = [bytesInUse() / before];
	return [{ name: "`WallIndex`, heap after 100,000 add and remove cycles", unit: "times", values, atMost: 1.1 }];
}
