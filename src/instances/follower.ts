// Watches a set of Instances for a WallIndex.
//
// A signal only marks an Instance as worth a look. Once a frame, each marked one is judged by how it stands then.
// So it does not matter whether signals are immediate or deferred, or in which order they come.
import { isPartOrAttachment, Item } from "./items";
import { runGuarded } from "./notices";

export interface FollowedSet {
	readonly existing: Instance[];
	/** Each fires with an Instance that may have entered or left. */
	readonly signals: RBXScriptSignal<(instance: Instance) => void>[];
	/** Whether it is worth watching. */
	readonly isCandidate: (instance: Instance) => boolean;
	/** A candidate belongs in the index while it is inside one of these. */
	readonly within: Instance[];
}

export interface FollowerTarget {
	/** Whether attributes can matter, as they can to `filter` and `splitBy`. */
	readonly readsAttributes: boolean;
	/** Which of the candidates to put into the index. Nil for all of them. */
	readonly filter?: (item: Item) => unknown;
	readonly read: (item: Item) => void;
	readonly release: (item: Item) => void;
}

export function containerSet(containers: Instance[], className: "Attachment" | "BasePart"): FollowedSet {
	const existing = new Array<Instance>();
	const signals: FollowedSet["signals"] = [];
	for (const container of containers) {
		existing.push(container);
		for (const descendant of container.GetDescendants()) existing.push(descendant);
		signals.push(container.DescendantAdded, container.DescendantRemoving);
	}
	return {
		existing,
		signals,
		isCandidate: (instance) => instance.IsA(className) && isWithin(instance, containers),
		within: containers,
	};
}

export function taggedSet(tag: string, within: Instance[]): FollowedSet {
	const service = game.GetService("CollectionService");
	return {
		existing: service.GetTagged(tag),
		signals: [service.GetInstanceAddedSignal(tag), service.GetInstanceRemovedSignal(tag)],
		isCandidate: (instance) =>
			isPartOrAttachment(instance) && instance.HasTag(tag) && instance.IsDescendantOf(game),
		within,
	};
}

function isWithin(instance: Instance, containers: Instance[]): boolean {
	return containers.some((container) => instance === container || instance.IsDescendantOf(container));
}

/** An attachment is not told when it moves with its part, so everything up to that part is watched. */
function placersOf(item: Item): Instance[] {
	const placers: Instance[] = [item];
	if (item.IsA("BasePart")) return placers;
	for (let above = item.Parent; above !== undefined; above = above.Parent) {
		placers.push(above);
		if (above.IsA("BasePart")) return placers;
	}
	return [item];
}

export class Follower {
	/** The items that it has put into the index. */
	readonly held = new Set<Item>();
	private readonly watches = new Map<Instance, RBXScriptConnection[]>();
	private readonly connections: RBXScriptConnection[];
	private marked = new Set<Instance>();
	private isStopped = false;

	constructor(
		private readonly followed: FollowedSet,
		private readonly target: FollowerTarget,
	) {
		this.connections = followed.signals.map((signal) => signal.Connect((instance) => this.marked.add(instance)));
		this.connections.push(game.GetService("RunService").Heartbeat.Connect(() => this.catchUp()));
		for (const instance of followed.existing) this.review(instance);
		followed.existing.clear();
	}

	stop(): void {
		this.isStopped = true;
		for (const connection of this.connections) connection.Disconnect();
		for (const [instance] of this.watches) this.unwatch(instance);
		this.held.clear();
		this.marked.clear();
	}

	/** For when something that the filter reads may have changed without a signal. */
	refilter(instance: Instance): void {
		if (this.target.filter !== undefined && this.watches.has(instance)) this.review(instance);
	}

	private catchUp(): void {
		const { marked } = this;
		if (marked.isEmpty()) return;
		this.marked = new Set();
		for (const instance of marked) this.review(instance);
	}

	private review(instance: Instance): void {
		if (this.isStopped) return;
		const item = instance as Item;
		const isCandidate = this.followed.isCandidate(instance);
		// It may hang from another part by now, so its watches are made anew.
		this.unwatch(instance);
		if (isCandidate) this.watch(item);
		if (isCandidate && this.belongs(item)) {
			this.held.add(item);
			runGuarded(`reading ${item.Name}`, () => this.target.read(item));
		} else if (this.held.delete(item)) {
			this.target.release(item);
		}
	}

	private belongs(item: Item): boolean {
		if (!isWithin(item, this.followed.within)) return false;
		const { filter } = this.target;
		let passes: unknown = filter === undefined;
		if (filter !== undefined) runGuarded(`filtering ${item.Name}`, () => (passes = filter(item)));
		return passes !== false && passes !== undefined;
	}

	private watch(item: Item): void {
		const mark = (): void => {
			this.marked.add(item);
		};
		const connections = [item.AncestryChanged.Connect(mark)];
		for (const placer of placersOf(item)) {
			connections.push((placer as Instance & ChangedSignal).Changed.Connect(mark));
			if (this.target.readsAttributes) connections.push(placer.AttributeChanged.Connect(mark));
		}
		this.watches.set(item, connections);
	}

	private unwatch(instance: Instance): void {
		this.watches.get(instance)?.forEach((connection) => connection.Disconnect());
		this.watches.delete(instance);
	}
}
