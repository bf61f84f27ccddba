import { luneTask } from "./lunePrimitives";
import { setTypeName } from "./typeNames";

const MAX_REENTRANCY = 10;

let isDeferred = false;
/** How many deferred handlers led up to the one that is running. */
let depth = 0;

export function setSignalsDeferred(deferred: boolean): void {
	isDeferred = deferred;
}

class Connection {
	Connected = true;
	/** `Disconnect` drops calls that are already queued; destroying the Instance does not. */
	dropsQueuedCalls = false;

	constructor(
		private readonly signal: Signal,
		readonly handler: Callback,
	) {
		setTypeName(this, "RBXScriptConnection");
	}

	Disconnect(): void {
		this.Connected = false;
		this.dropsQueuedCalls = true;
		this.signal.connections.delete(this);
	}

	disconnect(): void {
		this.Disconnect();
	}
}

/** An RBXScriptSignal, immediate or deferred. Apart from two older names, the lower-case members are the engine's. */
export class Signal {
	readonly connections = new Set<Connection>();
	private readonly waiting = new Set<thread>();

	constructor() {
		setTypeName(this, "RBXScriptSignal");
	}

	Connect(handler: Callback): Connection {
		assert(typeIs(handler, "function"), "Attempt to connect failed: Passed value is not a function");
		const connection = new Connection(this, handler);
		this.connections.add(connection);
		return connection;
	}

	Once(handler: Callback): Connection {
		const connection = this.Connect((...args: unknown[]) => {
			connection.Disconnect();
			handler(...args);
		});
		return connection;
	}

	Wait(): LuaTuple<unknown[]> {
		const thread = coroutine.running();
		this.waiting.add(thread);
		this.Once((...args: unknown[]) => {
			this.waiting.delete(thread);
			if (coroutine.status(thread) === "suspended") luneTask.spawn(thread, ...args);
		});
		return coroutine.yield();
	}

	connect(handler: Callback): Connection {
		return this.Connect(handler);
	}

	wait(): LuaTuple<unknown[]> {
		return this.Wait();
	}

	hasWaitingThreads(): boolean {
		return !this.waiting.isEmpty();
	}

	fire(first?: unknown, second?: unknown): void {
		const nextDepth = depth + 1;
		for (const connection of [...this.connections]) {
			if (!isDeferred) {
				if (connection.Connected) luneTask.spawn(connection.handler, first, second);
				continue;
			}
			luneTask.defer(() => {
				if (connection.dropsQueuedCalls) return;
				assert(nextDepth <= MAX_REENTRANCY, "Maximum event re-entrancy depth exceeded");
				depth = nextDepth;
				luneTask.spawn(connection.handler, first, second);
				depth = 0;
			});
		}
	}

	disconnectAll(): void {
		for (const connection of this.connections) connection.Connected = false;
		this.connections.clear();
	}
}
