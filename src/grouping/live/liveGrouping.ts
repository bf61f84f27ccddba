//!native
//!optimize 2
// Keeps groups up to date by running the batch stages again, on just the chains that an edit touches.
//
// Here a chain holds every way in which its items may run, so it contains whole runs and whole groups. An edit
// changes the chains it is in, and through a square block's choice the chains that cross those, and nothing further.
import { createChainFinder } from "../chains/chains";
import { forEachSplitKey } from "../chains/splitKeys";
import { buildGroup } from "../groups/wallGroup";
import { Settings } from "../options";
import { Claim, forEachRun, isStronger, measureClaim } from "../runs/runs";
import { Field, Spans, Stride } from "../spans/spans";
import { WallGroup } from "../types";
import { createWork, Work } from "../work";
import { fieldOf, gatherSpans, isSameSpan, joinTestFor, loosenSpans, LooseSpan } from "./looseSpan";
import { Neighbourhood, TreeNode } from "./neighbourhood";

/** Once searching for neighbours has cost this many looks for each item, regrouping everything is cheaper. */
const MOST_LOOKS_PER_ITEM = 100;

interface Entry<T> {
	readonly links: Link<T>[];
	chosen?: Link<T>;
	group?: WallGroup<T>;
}

/** A span in its chain. It has no chain or node until the next `settle`. */
interface Link<T> {
	readonly span: LooseSpan<T>;
	readonly entry: Entry<T>;
	chain?: Chain<T>;
	node?: TreeNode<Link<T>>;
	claim?: Claim;
}

type Chain<T> = Link<T>[];

export interface Change<T> {
	readonly removed: WallGroup<T>[];
	readonly added: WallGroup<T>[];
}

/** `work` is on the spans of `links`. */
function linkAt<T>(links: Link<T>[], { order }: Work, position: number): Link<T> {
	return links[order[position] / Stride.Part];
}

function strongestLink<T>(links: Link<T>[]): Link<T> {
	const tolerance = fieldOf(links[0].span, Field.Tolerance);
	return links.reduce((best, link) => (isStronger(link.claim!, best.claim!, tolerance) ? link : best));
}

export class LiveGrouping<T extends defined> {
	/** As of the last `settle`, with each group's number of members. */
	readonly groups = new Map<WallGroup<T>, number>();
	private readonly entries = new Map<T, Entry<T>>();
	private entryCount = 0;
	private readonly neighbourhood: Neighbourhood<Link<T>>;

	// What has happened since the last `settle`.
	private newLinks = new Set<Link<T>>();
	private brokenChains = new Set<Chain<T>>();
	private doubtfulGroups = new Set<WallGroup<T>>();

	constructor(private readonly settings: Settings) {
		this.neighbourhood = new Neighbourhood(settings);
	}

	groupOf(item: T): WallGroup<T> | undefined {
		return this.entries.get(item)?.group;
	}

	/** Gives an item these spans in place of those it had. */
	set(item: T, spans: Spans<T>): void {
		const loose = loosenSpans(spans);
		const old = this.entries.get(item)?.links;
		if (old?.size() === loose.size() && old.every((link, index) => isSameSpan(link.span, loose[index]))) return;
		this.delete(item);
		const entry: Entry<T> = { links: [] };
		for (const span of loose) entry.links.push({ span, entry });
		for (const link of entry.links) this.newLinks.add(link);
		this.entries.set(item, entry);
		this.entryCount++;
	}

	delete(item: T): void {
		const entry = this.entries.get(item);
		if (entry === undefined) return;
		this.entries.delete(item);
		this.entryCount--;
		if (entry.group !== undefined) this.doubtfulGroups.add(entry.group);
		for (const link of entry.links) {
			if (this.newLinks.delete(link)) continue;
			this.brokenChains.add(link.chain!);
			this.neighbourhood.remove(link.node!);
			link.node = undefined;
		}
	}

	/** Brings the groups up to date. Returns undefined if none changed. */
	settle(): Change<T> | undefined {
		if (this.newLinks.isEmpty() && this.brokenChains.isEmpty()) return undefined;
		const chains = this.rechain(this.takeTouchedLinks());
		const change = this.regroup(this.chooseAgain(chains));
		return change.added.isEmpty() && change.removed.isEmpty() ? undefined : change;
	}

	private breakChainsThatJoinNewLinks(): void {
		const { brokenChains } = this;
		let looksLeft = MOST_LOOKS_PER_ITEM * this.entryCount;
		for (const { span } of this.newLinks) {
			const joins = joinTestFor(span, this.settings);
			looksLeft -= this.neighbourhood.forEachNear(span, (other) => {
				if (!brokenChains.has(other.chain!) && joins(other.span)) brokenChains.add(other.chain!);
			});
			if (looksLeft < 0) break;
		}
		if (looksLeft >= 0) return;
		for (const [, { links }] of this.entries) for (const { chain } of links) if (chain) brokenChains.add(chain);
	}

	private takeTouchedLinks(): Link<T>[] {
		this.breakChainsThatJoinNewLinks();
		const touched = [...this.newLinks];
		for (const link of touched) link.node = this.neighbourhood.insert(link.span, link);
		for (const chain of this.brokenChains)
			for (const link of chain) if (link.node !== undefined) touched.push(link);
		this.newLinks = new Set();
		this.brokenChains = new Set();
		return touched;
	}

	private workOn(links: Link<T>[]): Work<T> {
		return createWork(gatherSpans(links.map((link) => link.span)), this.settings, undefined);
	}

	/** Sorts links into new chains, and measures their runs if any item has a choice to make. */
	private rechain(links: Link<T>[]): Chain<T>[] {
		const work = this.workOn(links);
		const forEachChain = createChainFinder(work);
		const chains = new Array<Chain<T>>();
		forEachSplitKey(work, links.size(), (start, stop) =>
			forEachChain(start, stop, (first, last) => {
				const chain: Chain<T> = [];
				for (const position of $range(first, last)) chain.push(linkAt(links, work, position));
				for (const link of chain) link.chain = chain;
				chains.push(chain);
			}),
		);
		if (links.some(({ entry }) => entry.links.size() > 1)) {
			forEachRun(work, links.size(), (first, last) => {
				const claim = measureClaim(work, first, last);
				for (const position of $range(first, last)) linkAt(links, work, position).claim = claim;
			});
		}
		return chains;
	}

	/** Lets the chains' items choose their direction. Returns the chosen links of every chain that this affects. */
	private chooseAgain(chains: Chain<T>[]): Link<T>[] {
		const affected = new Set(chains);
		for (const chain of chains) {
			for (const { entry } of chain) {
				const chosen = strongestLink(entry.links);
				if (chosen === entry.chosen) continue;
				entry.chosen = chosen;
				// A block that turns changes its group, even if the members stay the same.
				if (entry.group !== undefined) this.doubtfulGroups.add(entry.group);
				entry.group = undefined;
				for (const link of entry.links) affected.add(link.chain!);
			}
		}
		const links = new Array<Link<T>>();
		for (const chain of affected) for (const link of chain) if (link.entry.chosen === link) links.push(link);
		return links;
	}

	private regroup(links: Link<T>[]): Change<T> {
		const gone = this.doubtfulGroups;
		this.doubtfulGroups = new Set();
		for (const { entry } of links) if (entry.group !== undefined) gone.add(entry.group);

		const added = new Array<WallGroup<T>>();
		const work = this.workOn(links);
		forEachRun(work, links.size(), (first, last) => {
			const entries = new Array<Entry<T>>();
			for (const position of $range(first, last)) entries.push(linkAt(links, work, position).entry);
			const old = entries[0].group;
			const isAsBefore =
				old !== undefined &&
				this.groups.get(old) === entries.size() &&
				entries.every((entry) => entry.group === old);
			if (isAsBefore) {
				gone.delete(old);
				return;
			}
			const [group] = buildGroup(work, first, last);
			for (const entry of entries) entry.group = group;
			this.groups.set(group, entries.size());
			added.push(group);
		});
		for (const group of gone) this.groups.delete(group);
		return { removed: [...gone], added };
	}
}
