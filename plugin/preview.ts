// Group: the coloured walls in the viewport, and their counts in the panel.
import { floorPlan, FloorPlan } from "../src";
import { Item } from "../src/instances/items";
import { drawPreview, findSlabs } from "./adornments";
import { Context } from "./context";
import { describeScope, Scope, Survey, takeSurvey } from "./survey";
import { plural, tallyReasons } from "./wording";

const INVITATION = "Select a model, or nothing for all of Workspace, and press Group.";

function describeCounts(scope: Scope, survey: Survey, plan: FloorPlan<Item>): string {
	const { groups, skipped } = survey.grouping;
	const count = survey[survey.mode].size();
	if (count === 0) return `No ${survey.mode} in ${describeScope(scope)}.`;
	const slabs = findSlabs(plan).size();
	return [
		`${describeScope(scope)}: ${plural(count, survey.mode === "parts" ? "part" : "attachment")}`,
		plural(groups.size(), "wall") + (slabs > 0 ? `, ${slabs} of them flat and drawn faint` : ""),
		`${plural(plan.rooms.size(), "room")} at height ${"%.1f".format(plan.elevation)}`,
		plural(plan.nearMisses.size(), "near miss", "near misses"),
		`${skipped.size()} skipped`,
		...tallyReasons(skipped),
	].join("\n");
}

export class Preview {
	/** What is shown, or is about to be. Undefined while the preview is off. */
	scope?: Scope;
	survey?: Survey;
	private drawing?: Folder;

	constructor(
		private readonly context: Context,
		private readonly onDrawn: () => void,
	) {
		context.panel.setCounts(INVITATION);
	}

	/** What commands work on: what is shown, else the selection, else Workspace. */
	currentScope(): Scope {
		const { selection, workspace } = this.context.host;
		const selected = this.scope ?? selection.Get();
		return selected.isEmpty() ? [workspace] : selected;
	}

	toggle(): void {
		if (this.scope !== undefined) return this.hide();
		this.scope = this.currentScope();
		this.context.panel.setCounts(`Grouping ${describeScope(this.scope)}...`);
		this.refresh();
	}

	/** Groups the same scope again. The old drawing stays until the new one is ready. */
	refresh(): void {
		const { scope } = this;
		if (scope === undefined) return;
		const { host, jobs, panel, preferences } = this.context;
		jobs.start("preview", (pace) => {
			const survey = takeSurvey(scope, preferences, pace);
			const { groups } = survey.grouping;
			const { tolerance, maxDoorWidth } = preferences;
			const plan = floorPlan(groups, { tolerance, maxDoorWidth, ...pace.options("Finding rooms") });
			const drawing = drawPreview(groups, plan, preferences, host.terrain, pace);
			this.drawing?.Destroy();
			drawing.Parent = host.coreGui;
			this.drawing = drawing;
			this.survey = survey;
			panel.setCounts(describeCounts(scope, survey, plan));
			this.onDrawn();
		});
	}

	hide(): void {
		this.context.jobs.cancel("preview");
		this.drawing?.Destroy();
		this.drawing = undefined;
		this.scope = undefined;
		this.survey = undefined;
		this.context.panel.setCounts(INVITATION);
	}
}
