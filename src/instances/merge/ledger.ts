// What becomes of each part. Both ways of merging read their parts here, and enter what they find.
import { Pause } from "../../support/pacing";
import { isAttachment } from "../itemKinds";
import { Item } from "../items";
import { Block, BlockReader, createBlockReader } from "./blocks/blocks";
import { LeftAlone, LeftAloneReason, Leniency, Merge, MergePlan, Replacement } from "./types";

export class Ledger {
	private readonly items = new Array<Item>();
	/** The reason that holds unless the item gets merged. */
	private readonly reasons = new Map<Item, LeftAloneReason>();
	private readonly blocks = new Map<Item, Block | false>();
	private readonly merges = new Array<Merge>();
	private readonly readBlock: BlockReader;
	private partsSaved = 0;

	constructor(
		private readonly leniency: Leniency,
		private readonly pause: Pause,
	) {
		this.readBlock = createBlockReader(pause);
	}

	/** Returns whether the item is new. An attachment stands for a part that it has lost. */
	enter(item: Item): boolean {
		if (this.reasons.has(item)) return false;
		this.items.push(item);
		this.reasons.set(item, isAttachment(item) ? "no part above it" : "nothing to merge with");
		return true;
	}

	/** Reads an entered item, once. If it cannot be merged, that becomes its reason. */
	blockOf(item: Item): Block | undefined {
		let block = this.blocks.get(item);
		if (block === undefined) {
			const found = item.IsA("BasePart") ? this.readBlock(item, this.leniency) : "no part above it";
			if (typeIs(found, "string")) this.reasons.set(item, found);
			block = typeIs(found, "string") ? false : found;
			this.blocks.set(item, block);
		}
		return block === false ? undefined : block;
	}

	isMerged(block: Block): boolean {
		return !this.reasons.has(block.part);
	}

	leaveAlone(block: Block, reason: LeftAloneReason): void {
		this.reasons.set(block.part, reason);
	}

	merge(blocks: Block[], replacements: Replacement[], heirs?: number[][]): void {
		const merge: Merge = {
			parent: blocks[0].parent,
			parts: [],
			attachments: [],
			replacements,
			snapshots: [],
			heirs,
		};
		for (const { part, snapshot, attachments } of blocks) {
			this.pause?.();
			this.reasons.delete(part);
			merge.parts.push(part);
			merge.snapshots.push(snapshot);
			for (const attachment of attachments) merge.attachments.push(attachment);
		}
		this.merges.push(merge);
		this.partsSaved += blocks.size() - replacements.size();
	}

	toPlan(): MergePlan {
		const leftAlone = new Array<LeftAlone>();
		for (const item of this.items) {
			this.pause?.();
			const reason = this.reasons.get(item);
			if (reason !== undefined) leftAlone.push({ item, reason });
		}
		return { merges: this.merges, leftAlone, partsSaved: this.partsSaved };
	}
}
