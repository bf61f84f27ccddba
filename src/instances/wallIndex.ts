import { ItemKind, readItem } from "../grouping/reading";
import { Change, LiveGrouping } from "../grouping/live/liveGrouping";
import { readSettings, Settings, UNPACED_RULES } from "../grouping/options";
import { createSpans, Stride } from "../grouping/spans";
import { GroupOptions, Skipped, SkipReason, WallGroup } from "../grouping/types";
import { checkArray, checkOptions, checkValue, FUNCTION, rejectArgument, throwAtCaller } from "../support/arguments";
import { PacingOptions } from "../support/pacing";
import { containerSet, FollowedSet, Follower, isWallItem, taggedSet, WallItem } from "./follower";
import { attachmentKind, PARTS } from "./itemKinds";
import { Notices, Subscription, subscription } from "./notices";

/** The grouping options. An edit is too small to need a frame budget. */
export type WallIndexOptions<T> = Omit<GroupOptions<T>, keyof PacingOptions>;

const ITEM = "an Attachment or a BasePart";

function isInstance(value: unknown): boolean {
	return typeIs(value, "Instance");
}

/** Checks every element before anything is changed, so that a wrong one leaves the index as it was. */
function listOf<T>(
	caller: string,
	items: T | readonly T[],
	accepts: (value: unknown) => boolean,
	expected: string,
): readonly T[] {
	if (accepts(items)) return [items as T];
	const list = checkArray(caller, "items", items, `${expected}, or an array of them`);
	for (const index of $range(0, list.size() - 1)) {
		if (!accepts(list[index])) rejectArgument(caller, `items[${index + 1}]`, list[index], expected);
	}
	return list as T[];
}

/**
 * Keeps the groups of a changing set of attachments or parts up to date. An edit costs time in proportion to the
 * walls it touches, and edits in a row are regrouped together.
 *
 * @example
 * local index = WallGroups.WallIndex.new()
 * index:followParts(workspace.Chunks)
 * index:onChanged(function(removed, added) print(#removed, #added) end)
 *
 * @remarks Physics fires no signal, so call `update` for parts that it moves.
 */
export class WallIndex<T extends Attachment | BasePart = Attachment | BasePart> {
	private readonly settings: Settings<T>;
	private live: LiveGrouping<T>;
	/** Every item that was added, with the reason if it is skipped. */
	private readonly items = new Map<Instance, SkipReason | false>();
	private readonly notices = new Notices<Change<T>>();
	private readonly followers = new Set<Follower>();
	private isSettleQueued = false;
	private isDestroyed = false;

	constructor(options?: WallIndexOptions<T>) {
		this.settings = readSettings<T>("WallIndex.new", checkOptions("WallIndex.new", options, UNPACED_RULES));
		this.live = new LiveGrouping(this.settings);
	}

	/** Adds an item, or an array of them. One that is there already is read again. */
	add(items: T | readonly T[]): void {
		checkSelf("WallIndex:add", this);
		this.checkNotDestroyed("WallIndex:add");
		const attachments = attachmentKind();
		for (const item of listOf("WallIndex:add", items, isWallItem, ITEM)) this.read(item, attachments);
	}

	/** Removes an item, or an array of them. One that is not there is passed over. */
	remove(items: T | readonly T[]): void {
		checkSelf("WallIndex:remove", this);
		for (const item of listOf("WallIndex:remove", items, isWallItem, ITEM)) this.forget(item);
	}

	/** Reads again the items among these Instances and their descendants, after they moved or changed. */
	update(items: Instance | readonly Instance[]): void {
		checkSelf("WallIndex:update", this);
		const attachments = attachmentKind();
		for (const root of listOf("WallIndex:update", items, isInstance, "an Instance")) {
			for (const item of [root, ...root.GetDescendants()]) {
				if (this.items.has(item)) this.read(item as T, attachments);
			}
		}
	}

	/** The item's group, or nil if it is in none. */
	groupOf(item: T): WallGroup<T> | undefined {
		checkSelf("WallIndex:groupOf", this);
		if (!isWallItem(item as unknown)) rejectArgument("WallIndex:groupOf", "item", item, ITEM);
		this.settle();
		return this.live.groupOf(item);
	}

	/** The same groups as a fresh grouping would give, in no particular order. */
	getGroups(): WallGroup<T>[] {
		checkSelf("WallIndex:getGroups", this);
		this.settle();
		const groups = new Array<WallGroup<T>>();
		for (const [group] of this.live.groups) groups.push(group);
		return groups;
	}

	/** The items that cannot be used as they are now, with the reasons. */
	getSkipped(): Skipped<T>[] {
		checkSelf("WallIndex:getSkipped", this);
		const skipped = new Array<Skipped<T>>();
		for (const [item, reason] of this.items) if (reason !== false) skipped.push({ item: item as T, reason });
		return skipped;
	}

	/** Calls `listener` with the groups that went and those that came. A group never changes; it is replaced. */
	onChanged(listener: (removed: WallGroup<T>[], added: WallGroup<T>[]) => void): Subscription {
		checkSelf("WallIndex:onChanged", this);
		this.checkNotDestroyed("WallIndex:onChanged");
		checkValue("WallIndex:onChanged", "listener", listener, FUNCTION);
		// The listener hears of what happens from now on.
		this.settle();
		return this.notices.listen(({ removed, added }) => listener(table.clone(removed), table.clone(added)));
	}

	/** Adds the attachments in `container`, and keeps up with them once a frame. */
	followAttachments(container: Instance): Subscription {
		checkSelf("WallIndex:followAttachments", this);
		checkContainer("WallIndex:followAttachments", container);
		return this.follow("WallIndex:followAttachments", containerSet(container, "Attachment"));
	}

	/** Adds the parts in `container`, and keeps up with them once a frame. */
	followParts(container: Instance): Subscription {
		checkSelf("WallIndex:followParts", this);
		checkContainer("WallIndex:followParts", container);
		return this.follow("WallIndex:followParts", containerSet(container, "BasePart"));
	}

	/** Adds the tagged parts and attachments in `container` (Workspace by default), and keeps up once a frame. */
	followTag(tag: string, container: Instance = game.GetService("Workspace")): Subscription {
		checkSelf("WallIndex:followTag", this);
		if (!typeIs(tag, "string")) rejectArgument("WallIndex:followTag", "tag", tag, "a string");
		checkContainer("WallIndex:followTag", container);
		return this.follow("WallIndex:followTag", taggedSet(tag, container));
	}

	/** Disconnects everything and empties the index, without a notice. */
	Destroy(): void {
		checkSelf("WallIndex:Destroy", this);
		this.isDestroyed = true;
		for (const follower of this.followers) follower.stop();
		this.followers.clear();
		this.notices.clear();
		this.items.clear();
		this.live = new LiveGrouping(this.settings);
	}

	private checkNotDestroyed(caller: string): void {
		if (this.isDestroyed) throwAtCaller(caller, "the index has been destroyed");
	}

	private read(item: T, attachments: ItemKind<Attachment>): void {
		const kind = (item.IsA("Attachment") ? attachments : PARTS) as unknown as ItemKind<T>;
		const { filter } = this.settings;
		const spans = createSpans([item], Stride.Part);
		const isWanted = filter === undefined || filter(item);
		const reason = isWanted ? readItem(kind, spans, 0, this.settings, () => error("unreachable")) : undefined;
		this.items.set(item, reason ?? false);
		if (spans.size > 0) this.live.set(item, spans);
		else this.live.delete(item);
		this.queueSettle();
	}

	private forget(item: T): void {
		this.items.delete(item);
		this.live.delete(item);
		this.queueSettle();
	}

	/** Without listeners, nothing needs regrouping until it is asked for. */
	private queueSettle(): void {
		if (this.isSettleQueued || !this.notices.hasListeners()) return;
		this.isSettleQueued = true;
		task.defer(() => {
			this.isSettleQueued = false;
			this.settle();
		});
	}

	private settle(): void {
		const change = this.live.settle();
		if (change !== undefined) this.notices.send(change);
	}

	private follow(caller: string, followed: FollowedSet): Subscription {
		this.checkNotDestroyed(caller);
		const follower = new Follower(followed, {
			readsAttributes: this.settings.filter !== undefined || this.settings.splitBy !== undefined,
			read: (item: WallItem) => this.read(item as T, attachmentKind()),
			release: (item: WallItem) => {
				if (![...this.followers].some((other) => other.held.has(item))) this.forget(item as T);
			},
		});
		this.followers.add(follower);
		return subscription(() => {
			follower.stop();
			this.followers.delete(follower);
		});
	}
}

function checkSelf(caller: string, index: unknown): void {
	if (!(index instanceof WallIndex)) throwAtCaller(caller, "call it with a colon, not a dot");
}

function checkContainer(caller: string, container: unknown): void {
	if (!isInstance(container)) rejectArgument(caller, "container", container, "an Instance");
}
