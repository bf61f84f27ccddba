//!native
// Spreads a long call over frames. Each call has its own pacer, so calls cannot disturb each other.
import { FUNCTION, ValueRule } from "./arguments";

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

/** Long loops call this once a turn. It is undefined without pacing, so that they pay only for a nil check. */
export type Pause = (() => void) | undefined;

export interface Pacer {
	readonly pause: Pause;
	/** Starts a stage that takes progress up to `upTo`, in roughly `expectedPauses` calls of `pause`. */
	readonly beginStage: (upTo: number, expectedPauses: number) => void;
	readonly finish: () => void;
}

/** Reading the clock costs more than a turn of most loops. */
const PAUSES_PER_CLOCK_READ = 16;
/** How often progress is reported when there is no budget. */
const REPORT_SECONDS = 1 / 60;

export const UNPACED: Pacer = { pause: undefined, beginStage: () => {}, finish: () => {} };

export function createPacer({ frameBudget, onProgress }: PacingOptions): Pacer {
	if (frameBudget === undefined && onProgress === undefined) return UNPACED;
	const sliceSeconds = frameBudget ?? REPORT_SECONDS;
	let deadline = os.clock() + sliceSeconds;
	let [stageStart, stageEnd, expected, pauses] = [0, 0, 1, 0];

	function endSlice(): void {
		// The estimate may be short, so progress slows down toward the stage's end instead of passing it.
		const share = 0.99 * math.tanh((1.5 * pauses) / expected);
		onProgress?.(stageStart + (stageEnd - stageStart) * share);
		if (frameBudget !== undefined) task.wait();
		deadline = os.clock() + sliceSeconds;
	}

	onProgress?.(0);
	return {
		pause: () => {
			pauses++;
			if (pauses % PAUSES_PER_CLOCK_READ === 0 && os.clock() >= deadline) endSlice();
		},
		beginStage: (upTo, expectedPauses) => {
			[stageStart, stageEnd, expected, pauses] = [stageEnd, upTo, math.max(1, expectedPauses), 0];
		},
		finish: () => onProgress?.(1),
	};
}
