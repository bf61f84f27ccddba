//!native
//!optimize 2
// Walks along a row and gathers its blocks into runs.
import { Pause } from "../../support/pacing";
import { sortByKey } from "../../support/sorting";
import { Block } from "./blocks";
import { Look } from "./look";
import { Bar } from "./rows";
import { dot, extendRun, Run, slackAlong, startRun, Triple } from "./run";
import { LeftAloneReason, Mismatch } from "./types";

/** Studs. A run that ends this far behind the sweep can get no more blocks. */
const REACH = 0.1;

/** These say more about where a neighbour is than about what to change, so any other reason is preferred. */
const GEOMETRIC = new Set<Mismatch>(["different cross-section", "out of line", "a gap"]);

/** Sorts the bars by where they start, and returns those places. */
function sortBars(bars: Bar[], forward: Triple, pause: Pause): number[] {
	const starts = bars.map(({ block, axis }) => {
		pause?.();
		const own = block.axes[axis];
		return dot(block, forward) - (math.abs(dot(own, forward)) * own.size) / 2;
	});
	sortByKey(bars, starts, 0, bars.size() - 1, pause);
	return starts;
}

/** Offers the block to each open run, and closes those that the sweep has passed. */
function joinOpenRun(open: Run[], block: Block, start: number, forward: Triple, pause: Pause): boolean {
	const passed = start - REACH - slackAlong(forward, block);
	for (const index of $range(open.size() - 1, 0, -1)) {
		pause?.();
		const run = open[index];
		const first = run.blocks[0];
		if (dot(first, forward) + run.finish * dot(run.along, forward) < passed) open.unorderedRemove(index);
		else if (first.parent === block.parent && extendRun(run, block) === undefined) return true;
	}
	return false;
}

/** Sorts `bars` along the row. Each ends up in one run; runs of different looks may lie among each other. */
export function sweepRow(bars: Bar[], forward: Triple, pause: Pause): Run[] {
	const starts = sortBars(bars, forward, pause);
	const runs = new Array<Run>();
	const openByLook = new Map<Look, Run[]>();
	bars.forEach(({ block, axis }, index) => {
		pause?.();
		const open = openByLook.get(block.look) ?? [];
		openByLook.set(block.look, open);
		if (joinOpenRun(open, block, starts[index], forward, pause)) return;
		const run = startRun(block, axis, forward);
		open.push(run);
		runs.push(run);
	});
	return runs;
}

/** Why the bar at `index` of a sorted row joined neither of the bars next to it. */
export function whyAlone(bars: Bar[], index: number, forward: Triple): LeftAloneReason {
	const { block, axis } = bars[index];
	let reason: LeftAloneReason = "nothing to merge with";
	for (const other of $range(math.max(0, index - 1), math.min(bars.size() - 1, index + 1))) {
		if (other === index) continue;
		// A neighbour that fits by itself is in a run that has drifted away, or that has this stretch already.
		const mismatch =
			extendRun(startRun(block, axis, forward), bars[other].block) ??
			(block.look.isTranslucent ? "translucent overlap" : "out of line");
		if (!GEOMETRIC.has(mismatch)) return mismatch;
		if (reason === "nothing to merge with") reason = mismatch;
	}
	return reason;
}
