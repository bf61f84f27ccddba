import { Dice } from "../../examples/dice";
import { partitionOf } from "../../conformance/invariants";
import { groupAttachments, groupCollinear, groupParts, groupSegments, PacingOptions } from "../../src";
import { expectError } from "./expectations";
import { attach, block, segment, times, wall } from "./scenes";

/** So small that a call yields as often as it can. */
const TINY_BUDGET = 1e-9;

const dice = new Dice(1);
const spokes = times(20, (i) =>
	segment(-9 * math.cos(i / 20), -9 * math.sin(i / 20), 9 * math.cos(i / 20), 9 * math.sin(i / 20)),
);
const blocks = times(25, (i) => block(i % 5, i.idiv(5))).filter(() => dice.chance(0.7));
const points = times(16, (i) => ({ X: i % 4, Y: 0, Z: i.idiv(4) }));

const CALLS: Record<string, (options: PacingOptions) => string> = {
	groupSegments: (options) => partitionOf(spokes, groupSegments(spokes, options)),
	groupParts: (options) => partitionOf<BasePart>(blocks, groupParts(blocks, options)),
	groupCollinear: (options) => partitionOf(points, groupCollinear(points, options)),
};

export = () => {
	for (const [name, call] of pairs(CALLS)) {
		it(`${name} gives the same result over many frames, twice at once, with rising progress`, () => {
			const fractions = new Array<number>();
			const results = new Array<string>();
			const threads = [
				task.spawn(() =>
					results.push(call({ frameBudget: TINY_BUDGET, onProgress: (done) => fractions.push(done) })),
				),
				task.spawn(() => results.push(call({ frameBudget: TINY_BUDGET }))),
			];
			expect(results.size()).to.equal(0);
			while (threads.some((thread) => coroutine.status(thread) !== "dead")) task.wait();
			expect(results.join("|")).to.equal(`${call({})}|${call({})}`);
			expect(fractions.size() > 4).to.equal(true);
			expect(fractions.join()).to.equal([...fractions].sort().join());
			expect(`${fractions[0]} ${fractions[fractions.size() - 1]}`).to.equal("0 1");
		});

		it(`${name} does not yield without a budget`, () => {
			const thread = task.spawn(call, { onProgress: () => {} });
			expect(coroutine.status(thread)).to.equal("dead");
		});
	}

	it("spreads the search of a container over frames too", () => {
		const container = new Instance("Model");
		times(200, () => new Instance("Folder", container));
		const calls: Callback[] = [groupParts, groupAttachments, groupCollinear];
		for (const call of calls) {
			let slices = 0;
			const thread = task.spawn(call, container, { frameBudget: TINY_BUDGET, onProgress: () => slices++ });
			while (coroutine.status(thread) !== "dead") task.wait();
			// The clock is read at least every sixteenth turn, and 0 and 1 are always reported.
			expect(slices > 12).to.equal(true);
		}
	});

	it("stops for good when its thread is cancelled", () => {
		let reports = 0;
		const thread = task.spawn(CALLS.groupSegments, { frameBudget: TINY_BUDGET, onProgress: () => reports++ });
		task.wait();
		task.cancel(thread);
		const before = reports;
		task.wait(0.05);
		expect(reports).to.equal(before);
	});

	it("accounts for items that are destroyed, or taken off the list, during a yield", () => {
		const parts = times(40, (i) => wall(i * 8));
		const attachments = parts.map((part) => attach(part));
		const destroyAll = () => {
			for (const part of parts) part.Destroy();
			attachments.clear();
		};
		const filter = (item: Attachment) => item !== attachments[10] || task.defer(destroyAll) !== undefined;
		const { groups, skipped } = groupAttachments(attachments, { frameBudget: TINY_BUDGET, filter });
		expect(skipped.size() > 0).to.equal(true);
		expect(groups[0].members.size() + skipped.size()).to.equal(40);
	});

	it("counts a segment that is listed twice once, whatever its numbers", () => {
		const items = [segment(0, 0, 8, 0), segment(0, 0, 8, 0), segment(0 / 0, 0, 8, 0), segment(1e29, 0, 0, 5)];
		const { groups, skipped } = groupSegments([...items, ...items], { frameBudget: 1 });
		expect(groups.reduce((total, group) => total + group.members.size(), 0)).to.equal(3);
		expect(skipped.size()).to.equal(1);
	});

	it("refuses a budget of nothing", () => {
		expectError(() => groupSegments([], { frameBudget: 0 }), "options.frameBudget is 0");
	});
};
