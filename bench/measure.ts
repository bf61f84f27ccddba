//!native
//!optimize 2
// Timing and memory. Targets are ratios within one run, so what is compared is measured in turns.
import { Dice } from "../examples/dice";

/** One line of the report. */
export interface Row {
	name: string;
	unit: string;
	/** One value for each round. */
	values: number[];
	atMost?: number;
	atLeast?: number;
}

/** The collector runs as it will, so its cost is included. */
export function secondsFor(work: () => unknown): number {
	const start = os.clock();
	work();
	return os.clock() - start;
}

export function rounds(count: number, measure: () => number): number[] {
	const values = new Array<number>();
	for (const _ of $range(1, count)) values.push(measure());
	return values;
}

export function timeRatios(count: number, work: () => unknown, baseline: () => unknown): number[] {
	return rounds(count, () => secondsFor(work) / secondsFor(baseline));
}

/** A cycle of the collector lasts about two large calls, so a round of one call would hold a whole cycle or none. */
const TURNS_IN_ROUND = 4;

/** For measures that lie near their targets. Both functions return the seconds that they took. */
export function steadyRatios(count: number, timeWork: () => number, timeBaseline: () => number): number[] {
	return rounds(count, () => {
		let [work, baseline] = [0, 0];
		for (const _ of $range(1, TURNS_IN_ROUND)) {
			work += timeWork();
			baseline += timeBaseline();
		}
		return work / baseline;
	});
}

/** Returns a test for whether the collector has finished marking since this call. */
function watchCollector(): () => boolean {
	const watched = setmetatable([{}], { __mode: "v" });
	return () => watched[0] === undefined;
}

/** Scripts cannot start the collector, so this makes garbage until it has been round twice, and has swept. */
export function collect(sweepBytes: number): void {
	for (const _ of $range(1, 2)) {
		const hasRun = watchCollector();
		while (!hasRun()) buffer.create(1024);
	}
	for (const _ of $range(1, sweepBytes / 1024)) buffer.create(1024);
}

/** Everything that `work` allocates on Luau's heap, garbage included. It must be well under `atMost` bytes. */
export function bytesAllocatedBy(work: () => unknown, atMost: number): number {
	// Nor can they stop it. But it rests until the heap has about doubled, so ballast buys time.
	const heap = gcinfo() * 1024;
	const ballast = [1, 2, 3, 4].map(() => buffer.create(math.min((atMost + heap) / 2, 2 ** 30)));
	collect(heap / 2);
	const [before, hasRun] = [gcinfo(), watchCollector()];
	work();
	const bytes = (gcinfo() - before) * 1024;
	assert(!hasRun(), `the collector ran despite ${ballast.size()} buffers of ballast`);
	return bytes;
}

/** The least that the heap holds over a few collections. */
export function bytesInUse(): number {
	let least = math.huge;
	for (const _ of $range(1, 4)) {
		const hasRun = watchCollector();
		while (!hasRun()) {
			buffer.create(64);
			least = math.min(least, gcinfo());
		}
	}
	return least * 1024;
}

/** The yardstick: one `table.sort` of `count` indices, with a comparator on a number array. */
export function secondsForOneSort(count: number): number {
	const dice = new Dice(count);
	const keys = rounds(count, () => dice.between(0, 1));
	const indices = keys.map((_, index) => index + 1);
	// As a Map, so that the indices are used as they are, as in plain Luau.
	const keyAt = keys as unknown as Map<number, number>;
	return secondsFor(() => indices.sort((a, b) => keyAt.get(a)! < keyAt.get(b)!));
}
