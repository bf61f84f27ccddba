//!native
//!optimize 2
// The runs of one look that a sweep has not yet passed. A wall has one or two, but a fan has one for each part.
import { Pause } from "../../../support/pacing";
import { dot, greatestSlack, PROBES, slackAlong, Triple, TURN_ERROR, turnKey } from "../blocks/axes";
import { Block, longestSide } from "../blocks/blocks";
import { Bar } from "./rows";
import { extendRun, Run } from "./run";

/** Studs. A run that ends this far behind the sweep can get no more blocks. */
const REACH = 0.1;
/** Up to this many runs are simply tried one by one. */
const CROWD = 32;
/** Further runs are put on shelves by their keys. This is the range of keys on one shelf, and the most that is searched. */
const SHELF_WIDTH = 1e-3;
const WIDEST_SEARCH = 0.05;

interface Shelved {
	readonly run: Run;
	readonly key: number;
	/** Higher for a newer run. */
	readonly serial: number;
}

/** Nearly the same for all blocks of a run, as it depends on just their turn and cross-section. */
function keyOf({ block: { axes }, axis }: Bar): number {
	return turnKey(axes, PROBES[0]) + 0.03 * axes[(axis + 1) % 3].size + 0.03 * axes[(axis + 2) % 3].size;
}

/** How far the key can be from that of a run that takes the block. Its two longest sides limit its turn. */
function keySlack(block: Block): number {
	const [x, y, z] = block.axes;
	const middleSide = x.size + y.size + z.size - longestSide(block) - math.min(x.size, y.size, z.size);
	return math.min(10 * TURN_ERROR + (8 * greatestSlack(block.axes, block)) / middleSide, WIDEST_SEARCH);
}

export class OpenRuns {
	private readonly few = new Array<Run>();
	/** The others, by their keys. */
	private readonly shelves = new Map<number, Shelved[]>();
	private shelved = 0;

	constructor(
		private readonly forward: Triple,
		private readonly pause: Pause,
	) {}

	add(run: Run, first: Bar): void {
		if (this.few.size() < CROWD) {
			this.few.push(run);
			return;
		}
		const key = keyOf(first);
		const shelf = this.shelves.get(key.idiv(SHELF_WIDTH)) ?? [];
		this.shelves.set(key.idiv(SHELF_WIDTH), shelf);
		shelf.push({ run, key, serial: this.shelved++ });
	}

	/** Offers the bar, which begins at `start`, to the runs from the newest on. Returns whether one took it. */
	offer(bar: Bar, start: number): boolean {
		const { block } = bar;
		const passed = start - REACH - slackAlong(this.forward, block);
		if (this.shelved > 0 && this.findShelved(bar, passed).some(({ run }) => this.takes(run, block))) return true;
		for (const index of $range(this.few.size() - 1, 0, -1)) {
			if (this.endsBefore(this.few[index], passed)) this.few.unorderedRemove(index);
			else if (this.takes(this.few[index], block)) return true;
		}
		return false;
	}

	private takes(run: Run, block: Block): boolean {
		this.pause?.();
		return run.blocks[0].parent === block.parent && extendRun(run, block) === undefined;
	}

	private endsBefore(run: Run, place: number): boolean {
		return dot(run.blocks[0], this.forward) + run.finish * dot(run.along, this.forward) < place;
	}

	private findShelved(bar: Bar, passed: number): Shelved[] {
		const [key, slack] = [keyOf(bar), keySlack(bar.block)];
		const found = new Array<Shelved>();
		for (const place of $range((key - slack).idiv(SHELF_WIDTH), (key + slack).idiv(SHELF_WIDTH))) {
			const shelf = this.shelves.get(place);
			if (shelf === undefined) continue;
			for (const index of $range(shelf.size() - 1, 0, -1)) {
				this.pause?.();
				if (math.abs(shelf[index].key - key) > slack) continue;
				if (this.endsBefore(shelf[index].run, passed)) shelf.unorderedRemove(index);
				else found.push(shelf[index]);
			}
		}
		return found.sort((a, b) => a.serial > b.serial);
	}
}
