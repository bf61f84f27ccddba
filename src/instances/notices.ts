// Tells listeners of changes, in the order in which those happened.

/** Maid, Trove and Janitor all know how to end one of these. */
export interface Subscription {
	Disconnect(): void;
	Destroy(): void;
}

export function subscription(stop: () => void): Subscription {
	return {
		Disconnect(): void {
			stop();
		},
		Destroy(): void {
			stop();
		},
	};
}

/** Runs a user's callback so that an error in it is shown, but stops nothing else. */
export function runGuarded(what: string, callback: () => void): void {
	const [succeeded, trace] = xpcall(callback, (problem) => debug.traceback(tostring(problem), 2));
	if (!succeeded) warn(`WallIndex: ${what} failed: ${trace}`);
}

export class Notices<T> {
	private listeners = new Array<{ listener?: (notice: T) => void }>();
	private readonly deliveries = new Array<() => void>();
	private isDelivering = false;

	hasListeners(): boolean {
		return !this.listeners.isEmpty();
	}

	listen(listener: (notice: T) => void): Subscription {
		const slot: { listener?: (notice: T) => void } = { listener };
		this.listeners.push(slot);
		return subscription(() => {
			slot.listener = undefined;
			this.listeners = this.listeners.filter((other) => other !== slot);
		});
	}

	/** A listener may cause another notice. That one waits until everyone has had this one. */
	send(notice: T): void {
		for (const slot of this.listeners) this.deliveries.push(() => slot.listener?.(notice));
		if (this.isDelivering) return;
		this.isDelivering = true;
		// Each has its own thread, as a listener may yield.
		while (!this.deliveries.isEmpty()) task.spawn(runGuarded, "a listener", this.deliveries.shift()!);
		this.isDelivering = false;
	}

	clear(): void {
		this.listeners.clear();
		this.deliveries.clear();
	}
}
