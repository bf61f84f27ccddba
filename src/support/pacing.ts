//!native
// Spreads a long call over frames. Each call has its own pacer, so calls cannot disturb each other.
import { FUNCTION, ValueRule } from "./arguments";

const COSTLY_ARRAY_SIZE = 10_000;

export interface PacingOptions {
	/** Seconds of work between yields. Without it the call never yields. */
	frameBudget?: number;
	/** Called with a fraction that rises from 0 to 1. */
	onProgress?: (fraction: number) => void;
}

export const PACING_RULES: Record<keyof PacingOptions, ValueRule> = {
	frameBudget: { expected: "a number of seconds above 0", accepts: (value) => typeIs(value, "number") && value > 0 },
	onProgress: FUNCTION,
};

/**
 * Long loops call this once a turn. It is undefined without pacing, so that they pay only for a nil check.
 * `isCostly` says that the next step is a long one, so the slice should end if it is half used.
 */
export type Pause = ((isCostly?: boolean) => void) | undefined;

/** A large array takes a while to make, and that cannot be spread out. */
export function filledArray<T extends defined>(size: number, value: T, pause: Pause): T[] {
	pause?.(size > COSTLY_ARRAY_SIZE);
	return table.create(size, value);
}

/** 0, 1, 2 and so on, `count` of them. */
export function numbersBelow(count: number, pause: Pause): number[] {
	const numbers = table.create<number>(count);
	for (const number of $range(0, count - 1)) {
		pause?.();
		numbers[number] = number;
	}
	return numbers;
}

export interface Pacer {
	readonly pause: Pause;
	/** Starts a stage that takes progress up to `upTo`, in roughly `expectedPauses` calls of `pause`. */
	readonly beginStage: (upTo: number, expectedPauses: number) => void;
	readonly finish: () => void;
}

/** Reading the clock costs more than a turn of most loops, so while turns are quick it is read only this often. */
const LONGEST_STRIDE = 16;
/** Slower turns allocate, and any one of them may have to wait for the garbage collector. */
const QUICK_STRIDE_SECONDS = 1e-5;
/** How often progress is reported when there is no budget. */
const REPORT_SECONDS = 1 / 60;

const UNPACED: Pacer = { pause: undefined, beginStage: () => {}, finish: () => {} };

export function createPacer({ frameBudget, onProgress }: PacingOptions): Pacer {
	if (frameBudget === undefined && onProgress === undefined) return UNPACED;
	const sliceSeconds = frameBudget ?? REPORT_SECONDS;
	let [lastRead, stride, nextRead] = [os.clock(), 1, 1];
	let deadline = lastRead + sliceSeconds;
	let [stageStart, stageEnd, expected, pauses] = [0, 0, 1, 0];

	function endSlice(): void {
		// The estimate may be short, so progress slows down toward the stage's end instead of passing it.
		const share = 0.99 * math.tanh((1.5 * pauses) / expected);
		onProgress?.(stageStart + (stageEnd - stageStart) * share);
		if (frameBudget !== undefined) task.wait();
		lastRead = os.clock();
		deadline = lastRead + sliceSeconds;
	}

	onProgress?.(0);
	return {
		pause: (isCostly) => {
			pauses++;
			if (pauses < nextRead && !isCostly) return;
			const now = os.clock();
			stride = now - lastRead > QUICK_STRIDE_SECONDS ? 1 : math.min(2 * stride, LONGEST_STRIDE);
			[lastRead, nextRead] = [now, pauses + stride];
			if (now >= (isCostly ? deadline - sliceSeconds / 2 : deadline)) endSlice();
		},
		beginStage: (upTo, expectedPauses) => {
			[stageStart, stageEnd, expected, pauses, nextRead] = [stageEnd, upTo, math.max(1, expectedPauses), 0, 1];
		},
		finish: () => onProgress?.(1),
	};
}
