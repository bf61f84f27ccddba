//!native
//!optimize 2
// Walks along a row and gathers its blocks into runs.
import { Pause } from "../../../support/pacing";
import { sortByKey } from "../../../support/sorting";
import { dot, Triple } from "../blocks/axes";
import { Look } from "../blocks/look";
import { LeftAloneReason, Mismatch } from "../types";
import { OpenRuns } from "./openRuns";
import { Bar } from "./rows";
import { extendRun, Run, startRun } from "./run";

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

/** Sorts `bars` along the row. Each ends up in one run; runs of different looks may lie among each other. */
export function sweepRow(bars: Bar[], forward: Triple, pause: Pause): Run[] {
	const starts = sortBars(bars, forward, pause);
	const runs = new Array<Run>();
	const openByLook = new Map<Look, OpenRuns>();
	bars.forEach((bar, index) => {
		pause?.();
		const open = openByLook.get(bar.block.look) ?? new OpenRuns(forward, pause);
		openByLook.set(bar.block.look, open);
		if (open.offer(bar, starts[index])) return;
		const run = startRun(bar.block, bar.axis, forward);
		open.add(run, bar);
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
