// Runs long work in slices, so that Studio stays responsive.
import type { PacingOptions } from "../src";

/** Seconds of work in each frame. */
const FRAME_BUDGET = 0.008;

/** What a job uses to pace itself. */
export interface Pace {
	/** Options for a library call, whose progress is then shown under `title`. */
	readonly options: (title: string) => PacingOptions;
	/** Visits each item, and yields whenever the frame's budget is spent. */
	readonly each: <T extends defined>(
		title: string,
		items: readonly T[],
		visit: (item: T, index: number) => void,
	) => void;
}

export interface JobListener {
	readonly onProgress: (title: string, fraction: number) => void;
	readonly onIdle: () => void;
	readonly onError: (problem: unknown) => void;
}

/** The preview and one command may run side by side. A new job takes the place of the one in its lane. */
type Lane = "preview" | "command";

function createPace({ onProgress }: JobListener): Pace {
	return {
		options: (title) => ({ frameBudget: FRAME_BUDGET, onProgress: (fraction) => onProgress(title, fraction) }),
		each: (title, items, visit) => {
			let deadline = os.clock() + FRAME_BUDGET;
			items.forEach((item, index) => {
				visit(item, index);
				if (os.clock() < deadline) return;
				onProgress(title, (index + 1) / items.size());
				task.wait();
				deadline = os.clock() + FRAME_BUDGET;
			});
		},
	};
}

export class Jobs {
	private readonly threads = new Map<Lane, thread>();

	constructor(private readonly listener: JobListener) {}

	start(lane: Lane, work: (pace: Pace) => void): void {
		this.cancel(lane);
		task.spawn(() => {
			const thread = coroutine.running();
			this.threads.set(lane, thread);
			this.listener.onProgress("Working", 0);
			const [succeeded, problem] = pcall(work, createPace(this.listener));
			if (this.threads.get(lane) === thread) this.release(lane);
			if (!succeeded) this.listener.onError(problem);
		});
	}

	cancel(lane: Lane): void {
		const thread = this.threads.get(lane);
		if (thread === undefined) return;
		// A job that set off this call, through an immediate signal, cannot be cancelled. It is about to end anyway.
		if (coroutine.status(thread) === "suspended") task.cancel(thread);
		this.release(lane);
	}

	private release(lane: Lane): void {
		this.threads.delete(lane);
		if (this.threads.isEmpty()) this.listener.onIdle();
	}
}
