// Group and Rooms: the walls or the rooms in the viewport, and their counts in the panel.
import { findRooms, floorPlan, FloorPlan } from "../src";
import { Item } from "../src/instances/items";
import { drawPreview, findSlabs } from "./adornments";
import { Context } from "./context";
import { Pace } from "./jobs";
import { RoomView } from "./rooms/roomView";
import { describeScope, listContents, Scope, Survey, takeSurvey } from "./survey";
import { plural, tallyReasons } from "./wording";

const INVITATION = "Select a model, or nothing for all of Workspace, and press Group or Rooms.";
/** Studs, as `findRooms` seals by default. The Tolerance setting starts lower, to suit grouping. */
const WIDEST_CRACK = 0.5;

/** The preview shows one of these at a time. Each is named for its button. */
export type View = "Group" | "Rooms";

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
	view?: View;
	/** What is behind the drawing, once that is there: the one for Group, the other for Rooms. */
	survey?: Survey;
	rooms?: RoomView;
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

	/** A change from one view to the other keeps the scope. */
	toggle(view: View): void {
		const [scope, wasShown] = [this.currentScope(), this.view === view];
		this.hide();
		if (wasShown) return;
		this.scope = scope;
		this.view = view;
		this.context.panel.setCounts(`Reading ${describeScope(scope)}...`);
		this.refresh();
	}

	/** Looks at the same scope again. The old drawing stays until the new one is ready. */
	refresh(): void {
		const { scope } = this;
		if (scope === undefined) return;
		const { host, jobs } = this.context;
		jobs.start("preview", (pace) => {
			const drawing = this.view === "Rooms" ? this.drawRooms(scope, pace) : this.drawWalls(scope, pace);
			this.drawing?.Destroy();
			drawing.Parent = host.coreGui;
			this.drawing = drawing;
			this.onDrawn();
		});
	}

	hide(): void {
		this.context.jobs.cancel("preview");
		this.drawing?.Destroy();
		this.drawing = undefined;
		this.scope = undefined;
		this.view = undefined;
		this.survey = undefined;
		this.rooms = undefined;
		this.context.panel.setCounts(INVITATION);
	}

	private drawWalls(scope: Scope, pace: Pace): Folder {
		const { host, panel, preferences } = this.context;
		const survey = takeSurvey(scope, preferences, pace);
		const { groups } = survey.grouping;
		const { tolerance, maxDoorWidth } = preferences;
		const plan = floorPlan(groups, { tolerance, maxDoorWidth, ...pace.options("Finding rooms") });
		const drawing = drawPreview(groups, plan, preferences, host.terrain, pace);
		this.survey = survey;
		panel.setCounts(describeCounts(scope, survey, plan));
		return drawing;
	}

	private drawRooms(scope: Scope, pace: Pace): Folder {
		const { preferences } = this.context;
		const { parts } = listContents(scope, preferences, pace);
		const [tolerance, maxDoorWidth] = [math.max(preferences.tolerance, WIDEST_CRACK), preferences.maxDoorWidth];
		const building = findRooms(parts, { tolerance, maxDoorWidth, ...pace.options("Finding rooms") });
		const rooms = new RoomView(this.context, describeScope(scope), building, pace);
		rooms.showStorey(this.rooms?.storeyNumber ?? 0);
		this.rooms = rooms;
		return rooms.drawing;
	}
}
