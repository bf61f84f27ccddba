import { Change, LiveGrouping } from "../grouping/live/liveGrouping";
import { readSettings, Settings, UNPACED_RULES } from "../grouping/options";
import { ItemKind, readItem } from "../grouping/spans/reading";
import { createSpans, Stride } from "../grouping/spans/spans";
import { GroupOptions, Skipped, SkipReason, WallGroup } from "../grouping/types";
import {
	checkOptions,
	checkValue,
	FUNCTION,
	rejectArgument,
	throwAtCaller,
	ValueRule,
	warnOfIgnored,
} from "../support/arguments";
import { guardClass } from "../support/guards";
import { PacingOptions } from "../support/pacing";
import { containerSet, FollowedSet, Follower, taggedSet } from "./follower";
import { INSTANCE, readFollowArguments, readItemArguments } from "./indexArguments";
import { attachmentKind, PARTS } from "./itemKinds";
import { isPartOrAttachment, Item } from "./items";
import { Notices, Subscription, subscription } from "./notices";

/** The grouping options. An edit is too small to need a frame budget. */
export type WallIndexOptions<T> = Omit<GroupOptions<T>, keyof PacingOptions>;

const ITEM: ValueRule = { expected: "an Attachment or a BasePart", accepts: isPartOrAttachment };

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
	/** As given, without the defaults. */
	private readonly options: WallIndexOptions<T>;
	private settings: Settings<T>;
	private live: LiveGrouping<T>;
	/** Every item that was added, with the reason if it is skipped. */
	private readonly items = new Map<Instance, SkipReason | false>();
	private readonly notices = new Notices<Change<T>>();
	private readonly followers = new Set<Follower>();
	private isSettleQueued = false;
	private isDestroyed = false;

	constructor(options?: WallIndexOptions<T>) {
		this.options = checkOptions("WallIndex.new", options, UNPACED_RULES);
		this.settings = readSettings<T>("WallIndex.new", this.options);
		this.live = new LiveGrouping(this.settings);
	}

	/** Adds items, or arrays of them. One that is there already is read again. */
	add(items: T | readonly T[], ...more: (T | readonly T[])[]): void {
		checkSelf("WallIndex:add", this);
		this.checkNotDestroyed("WallIndex:add");
		const attachments = attachmentKind();
		for (const item of readItemArguments("WallIndex:add", items, more, ITEM)) this.read(item, attachments);
	}

	/** Removes items, or arrays of them. One that is not there is passed over. */
	remove(items: T | readonly T[], ...more: (T | readonly T[])[]): void {
		checkSelf("WallIndex:remove", this);
		for (const item of readItemArguments("WallIndex:remove", items, more, ITEM)) this.forget(item);
	}

	/** Reads again the items among these Instances and their descendants, after they moved or changed. */
	update(items: Instance | readonly Instance[], ...more: (Instance | readonly Instance[])[]): void {
		checkSelf("WallIndex:update", this);
		const attachments = attachmentKind();
		for (const root of readItemArguments("WallIndex:update", items, more, INSTANCE)) {
			for (const item of [root, ...root.GetDescendants()]) {
				for (const follower of this.followers) follower.refilter(item);
				if (this.items.has(item)) this.read(item as T, attachments);
			}
		}
	}

	/** The item's group, or nil if it is in none. */
	groupOf(item: T): WallGroup<T> | undefined {
		checkSelf("WallIndex:groupOf", this);
		checkValue("WallIndex:groupOf", "item", item, ITEM);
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

	/** Adds the attachments in the containers, and keeps up with them once a frame. Options may come last. */
	followAttachments(container: Instance, ...more: (Instance | WallIndexOptions<T>)[]): Subscription {
		checkSelf("WallIndex:followAttachments", this);
		return this.followClass("WallIndex:followAttachments", "Attachment", container, more);
	}

	/** Adds the parts in the containers, and keeps up with them once a frame. Options may come last. */
	followParts(container: Instance, ...more: (Instance | WallIndexOptions<T>)[]): Subscription {
		checkSelf("WallIndex:followParts", this);
		return this.followClass("WallIndex:followParts", "BasePart", container, more);
	}

	/** The same for the tagged parts and attachments in the containers, by default Workspace. */
	followTag(tag: string, container?: Instance, ...more: (Instance | WallIndexOptions<T>)[]): Subscription {
		const caller = "WallIndex:followTag";
		checkSelf(caller, this);
		if (!typeIs(tag, "string")) rejectArgument(caller, "tag", tag, "a string");
		if (container !== undefined) checkValue(caller, "container", container, INSTANCE);
		const { containers, options } = readFollowArguments(caller, more, 3);
		return this.follow(caller, taggedSet(tag, [container ?? game.GetService("Workspace"), ...containers]), options);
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

	/** An index groups all its items alike, so it takes on an option only if that overrules nothing. */
	private adopt(caller: string, options: Map<string, unknown>): void {
		const own = this.options as Map<string, unknown>;
		const isUnused = this.items.isEmpty() && this.followers.isEmpty();
		let hasChanged = false;
		for (const [name, value] of options) {
			if (name === "filter" || value === (own.get(name) ?? this.settings[name as keyof Settings])) continue;
			if (isUnused && !own.has(name)) {
				own.set(name, value);
				hasChanged = true;
			} else {
				const reason = "an index groups all its items alike; give it to WallIndex.new";
				warnOfIgnored(caller, `options.${name}`, value, reason);
			}
		}
		if (!hasChanged) return;
		// Listeners have yet to hear of the last removals.
		const change = this.live.settle();
		this.settings = readSettings<T>(caller, this.options);
		this.live = new LiveGrouping(this.settings);
		if (change !== undefined) this.notices.send(change);
	}

	private followClass(
		caller: string,
		kind: "Attachment" | "BasePart",
		first: Instance,
		more: unknown[],
	): Subscription {
		checkValue(caller, "container", first, INSTANCE);
		const { containers, options } = readFollowArguments(caller, more, 2);
		return this.follow(caller, containerSet([first, ...containers], kind), options);
	}

	private follow(caller: string, followed: FollowedSet, options: Map<string, unknown>): Subscription {
		this.checkNotDestroyed(caller);
		this.adopt(caller, options);
		const filter = options.get("filter") as Callback | undefined;
		const follower = new Follower(followed, {
			readsAttributes: (filter ?? this.settings.filter ?? this.settings.splitBy) !== undefined,
			filter,
			read: (item: Item) => this.read(item as T, attachmentKind()),
			release: (item: Item) => {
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

guardClass(WallIndex, "WallIndex");

function checkSelf(caller: string, index: unknown): void {
	if (!(index instanceof WallIndex)) throwAtCaller(caller, "call it with a colon, not a dot");
}
