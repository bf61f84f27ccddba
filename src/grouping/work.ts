//!native
//!optimize 2
import { createEvenSorter } from "../support/evenSort";
import { filledArray, Pause } from "../support/pacing";
import { Settings } from "./options";
import { countSpans, Span, Spans } from "./spans/spans";

/** A point and a unit direction, and how far along from the point the spans on the line start and finish. */
export interface Line {
	x: number;
	y: number;
	z: number;
	dx: number;
	dy: number;
	dz: number;
	start: number;
	finish: number;
	/** Whether the spans' anchors came in order along it, and apart. Most runs' do. */
	isInOrder: boolean;
	/** Whether, besides, no span overlaps the one before. */
	isEndToEnd: boolean;
}

/**
 * The state of one grouping. Every stage takes a range of `order`, rearranges it in place and hands on smaller
 * ranges, so no stage allocates a list for each chain.
 */
export interface Work<T = defined> {
	readonly spans: Spans<T>;
	readonly data: buffer;
	readonly settings: Settings;
	readonly pause: Pause;
	readonly order: Span[];
	/** Scratch numbers, by position in `order`. A stage may overwrite its own range only. */
	readonly keys: number[];
	/** Sorts a range of `order` by `keys`. */
	readonly sort: Visit;
	/** The line that was last fitted. */
	readonly line: Line;
	/** The direction of the last group that was built. Neighbouring groups mostly have the same one. */
	readonly lastDirection: { dx: number; dy: number; dz: number; vector: Vector3 };
}

/** Receives positions `first` to `last` of `Work.order`, both included. */
export type Visit = (first: number, last: number) => void;

export function createWork<T extends defined>(spans: Spans<T>, settings: Settings, pause: Pause): Work<T> {
	const { data, stride } = spans;
	const count = countSpans(spans);
	const order = filledArray<Span>(count, 0, pause);
	for (const position of $range(0, count - 1)) {
		pause?.();
		order[position] = position * stride;
	}
	const line = { x: 0, y: 0, z: 0, dx: 1, dy: 0, dz: 0, start: 0, finish: 0, isInOrder: true, isEndToEnd: true };
	const lastDirection = { dx: 0, dy: 0, dz: 0, vector: Vector3.zero };
	const keys = filledArray<number>(count, 0, pause);
	return {
		spans,
		data,
		settings,
		pause,
		order,
		keys,
		sort: createEvenSorter(order, keys, pause),
		line,
		lastDirection,
	};
}
