// Ties the panel and the commands together, for as long as the plugin is loaded.
import { Context } from "./context";
import { Host } from "./host";
import { Jobs } from "./jobs";
import { label } from "./label";
import { Merger } from "./merge";
import { CommandName, Panel } from "./panel";
import { loadPreferences, Preferences, savePreferences } from "./preferences";
import { Preview } from "./preview";
import { selectNextRoom, selectRoom } from "./rooms/selectRoom";
import { selectWall } from "./selectWall";
import { whyNot } from "./whyNot";
import { describeProblem } from "./wording";

export class Session {
	private readonly context: Context;
	private readonly preview: Preview;
	private readonly merger: Merger;

	/** `onCommandRun` follows every command, wherever it was pressed. */
	constructor(host: Host, onCommandRun: () => void) {
		const preferences = loadPreferences(host.plugin);
		const panel = new Panel(host, preferences, {
			onCommand: (command) => {
				this.run(command);
				onCommandRun();
			},
			onPreference: (name) => this.onPreference(name),
		});
		const jobs = new Jobs({
			onProgress: (title, fraction) => panel.showProgress(title, fraction),
			onIdle: () => panel.hideProgress(),
			onError: (problem) => panel.complain(`Something went wrong: ${describeProblem(problem)}`),
		});
		this.context = { host, panel, jobs, preferences };
		this.preview = new Preview(this.context, () => this.answer());
		this.merger = new Merger(this.context, this.preview);
		this.answer();
	}

	/** Whether the preview shows what this command draws. */
	isShowing(command: CommandName): boolean {
		return this.preview.view === command;
	}

	run(command: CommandName): void {
		const { context, preview } = this;
		if (command !== "Merge" && command !== "Why not?") {
			this.stopCommand();
			context.panel.say("");
		}
		// Select wall is often on a key, and shows its outcome in the viewport.
		const isQuiet = command === "Select wall" || this.isShowing(command);
		if (!isQuiet) context.panel.open();

		if (command === "Group" || command === "Rooms") preview.toggle(command);
		else if (command === "Refresh" && preview.view === undefined) preview.toggle("Group");
		else if (command === "Refresh") preview.refresh();
		else if (command === "Select wall") selectWall(context, preview.scope);
		else if (command === "Label") label(context, preview.currentScope());
		else if (command === "Merge") this.merger.press();
		else if (command !== "Why not?") this.runOnRooms(command);
		this.answer();
	}

	onSelectionChanged(): void {
		this.merger.checkScope();
		this.answer();
	}

	/** After an undo or a redo. */
	onPlaceChanged(): void {
		this.stopCommand();
		this.preview.refresh();
	}

	close(): void {
		this.stopCommand();
		this.preview.hide();
		this.context.panel.disconnect();
	}

	private runOnRooms(command: "Storey down" | "Storey up" | "Select room" | "Next room"): void {
		const { context } = this;
		const { rooms, view } = this.preview;
		if (rooms === undefined)
			context.panel.complain(view === "Rooms" ? "Wait for the rooms." : "Press Rooms first.");
		else if (command === "Select room") selectRoom(context, rooms);
		else if (command === "Next room") selectNextRoom(context, rooms);
		else rooms.step(command === "Storey up" ? 1 : -1);
	}

	private onPreference(name: keyof Preferences): void {
		savePreferences(this.context.host.plugin, this.context.preferences);
		this.stopCommand();
		if (name !== "renameParts" && name !== "colorParts") this.preview.refresh();
		this.answer();
	}

	/** A command that is under way or on offer rests on the place and the settings as they were. */
	private stopCommand(): void {
		this.context.jobs.cancel("command");
		this.merger.withdraw();
	}

	private answer(): void {
		const { host, panel, preferences } = this.context;
		panel.setAnswer(whyNot(host.selection.Get(), preferences, this.preview.survey));
	}
}
