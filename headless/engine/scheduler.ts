// The task library, with waits that end on a frame as they do in the engine.
import { luneTask } from "./lunePrimitives";
import { Watchdog } from "./watchdog";

const FRAME_SECONDS = 1 / 240;

interface Sleeper {
	thread: thread;
	dueAt: number;
	resume: () => void;
}

let skipsIdleTime = false;
let watchdog: Watchdog | undefined;
/** Thrown in the next thread to wake, which is as a rule the one that ran too long. */
let timeout: string | undefined;
let sleepers = new Array<Sleeper>();
const frameListeners = new Array<(deltaTime: number) => void>();

function sleep(thread: thread, seconds: number | undefined, resume: () => void): void {
	sleepers.push({ thread, dueAt: os.clock() + (seconds ?? 0), resume });
}

export const engineTask = {
	spawn: luneTask.spawn,
	defer: luneTask.defer,
	cancel: luneTask.cancel,
	wait: (seconds?: number): number => {
		const thread = coroutine.running();
		const start = os.clock();
		sleep(thread, seconds, () => luneTask.spawn(thread));
		coroutine.yield();
		if (timeout !== undefined) {
			const message = timeout;
			timeout = undefined;
			error(message, 0);
		}
		return os.clock() - start;
	},
	delay: (seconds: number, work: Callback | thread, ...args: unknown[]): thread => {
		const thread = typeIs(work, "thread") ? work : coroutine.create(work);
		sleep(thread, seconds, () => luneTask.spawn(thread, ...args));
		return thread;
	},
};

export function onFrame(listener: (deltaTime: number) => void): void {
	frameListeners.push(listener);
}

/** From now on a frame that a thread waits for comes at once. The specs step through thousands of them. */
export function skipIdleTime(): void {
	skipsIdleTime = true;
}

/** From now on it is an error to work for longer than this between two frames. */
export function startWatchdog(limitSeconds: number): Watchdog {
	watchdog = new Watchdog(limitSeconds);
	return watchdog;
}

function letDeferredWorkRun(): void {
	const thread = coroutine.running();
	luneTask.defer(() => luneTask.spawn(thread));
	coroutine.yield();
}

function isAlive(sleeper: Sleeper): boolean {
	return coroutine.status(sleeper.thread) !== "dead";
}

/** Steps frames for as long as any thread waits for one. */
export function runFrames(isWaitingForFrame: () => boolean): void {
	let lastFrame = os.clock();
	do {
		const isHurried = skipsIdleTime && sleepers.some((sleeper) => sleeper.dueAt <= os.clock());
		if (!isHurried) luneTask.wait(math.max(0, lastFrame + FRAME_SECONDS - os.clock()));
		timeout = watchdog?.check() ?? timeout;
		const now = os.clock();
		const waiting = sleepers;
		sleepers = waiting.filter((sleeper) => sleeper.dueAt > now && isAlive(sleeper));
		for (const sleeper of waiting) {
			if (sleeper.dueAt <= now && isAlive(sleeper)) sleeper.resume();
		}
		for (const listener of frameListeners) listener(now - lastFrame);
		lastFrame = now;
		// Deferred work may be about to wait for a frame.
		if (isHurried) letDeferredWorkRun();
		else luneTask.wait();
	} while (sleepers.some(isAlive) || isWaitingForFrame());
}
