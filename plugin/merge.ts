// Merge: the first press says how many parts would be saved, and the second applies that very plan.
import { AppliedMerge, applyMerge, MergePlan, planMerge } from "../src";
import { partOf } from "../src/instances/items";
import { Context } from "./context";
import { Preview } from "./preview";
import { record } from "./recording";
import { describeScope, listContents, Scope } from "./survey";
import { plural, tallyReasons } from "./wording";

function isSameScope(a: Scope, b: Scope): boolean {
	const inA = new Set(a);
	return a.size() === b.size() && b.every((root) => inA.has(root));
}

function describePlan({ partsSaved, leftAlone }: MergePlan, scope: Scope): string {
	const headline =
		partsSaved === 0
			? `Merging would save no parts in ${describeScope(scope)}.`
			: `Merging would save ${plural(partsSaved, "part")} in ${describeScope(scope)}. Press Merge again to apply.`;
	if (leftAlone.isEmpty()) return headline;
	return [headline, `${leftAlone.size()} left alone`, ...tallyReasons(leftAlone)].join("\n");
}

export class Merger {
	private offer?: { readonly plan: MergePlan; readonly scope: Scope };

	constructor(
		private readonly context: Context,
		private readonly preview: Preview,
	) {}

	press(): void {
		this.checkScope();
		const { offer } = this;
		this.withdraw();
		if (offer === undefined) this.makeOffer(this.preview.currentScope());
		else this.apply(offer.plan);
	}

	/** After this, Merge plans again before it applies anything. */
	withdraw(): void {
		if (this.offer === undefined) return;
		this.offer = undefined;
		this.context.panel.say("");
	}

	checkScope(): void {
		if (this.offer !== undefined && !isSameScope(this.offer.scope, this.preview.currentScope())) this.withdraw();
	}

	private makeOffer(scope: Scope): void {
		const { jobs, panel, preferences } = this.context;
		jobs.start("command", (pace) => {
			const { parts, attachments } = listContents(scope, preferences, pace);
			// A selected attachment stands for its part.
			pace.each("Reading", attachments, (attachment) => {
				const part = partOf(attachment);
				if (part !== undefined) parts.push(part);
			});
			const plan = planMerge(parts, pace.options("Planning the merge"));
			if (plan.partsSaved > 0) this.offer = { plan, scope };
			panel.say(describePlan(plan, scope));
		});
	}

	private apply(plan: MergePlan): void {
		const { host, panel } = this.context;
		// Studio drops a part from the selection as soon as it is unparented.
		const selected = host.selection.Get();
		let merge!: AppliedMerge;
		const problem = record(host.history, "Merge", () => (merge = applyMerge(plan)));
		if (problem !== undefined) return panel.complain(problem.gsub("call planMerge again", "press Merge again")[0]);

		// Where old parts were picked one by one, the new ones take their place.
		const replaced = new Set<Instance>(merge.replaced);
		if (selected.some((item) => replaced.has(item))) {
			host.selection.Set([...selected.filter((item) => !replaced.has(item)), ...merge.parts]);
		}
		// The old ones stay in the preview's scope, as an undo brings them back.
		const shown = this.preview.scope;
		if (shown !== undefined && shown.some((item) => replaced.has(item)))
			this.preview.scope = [...shown, ...merge.parts];
		this.preview.refresh();
		panel.say(`Merged ${replaced.size()} parts into ${merge.parts.size()}, which saved ${plan.partsSaved}.`);
	}
}
