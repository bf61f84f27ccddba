// Puts the plugin on the toolbar, and takes everything away again when it is unloaded.
import { Host } from "./host";
import { CommandName } from "./panel";
import { cancelLeftoverRecording } from "./recording";
import { Session } from "./session";

const SELECT_WALL_TIP = "Grow the selection to the whole wall of each selected part or attachment";

/** Studio keeps users' shortcuts and toolbar layouts under the ids, so those may not change. */
const BUTTONS: [id: string, command: CommandName, tip: string][] = [
	["Group", "Group", "Show or hide the walls of the selection, or of Workspace"],
	["Rooms", "Rooms", "Show or hide the rooms, doors and windows of the selection, or of Workspace"],
	["SelectWall", "Select wall", SELECT_WALL_TIP],
	["WhyNot", "Why not?", "Say why the two selected items are one wall, or are not"],
	["Label", "Label", "Write each wall's number onto its members"],
	["Merge", "Merge", "Count the parts that merging would save, and press again to merge them"],
];
const SELECT_WALL_ACTION = "WallGroupsSelectWall";

export function startPlugin(host: Host): void {
	const { plugin: owner, widget, selection, history } = host;
	cancelLeftoverRecording(history);

	const toolbar = owner.CreateToolbar("WallGroups");
	const buttons = BUTTONS.map(([id, command, tip]) => ({
		command,
		button: toolbar.CreateButton(id, tip, "", command),
	}));
	const panelButton = toolbar.CreateButton("Panel", "Show or hide the WallGroups panel", "", "Panel");
	panelButton.ClickableWhenViewportHidden = true;
	const action = owner.CreatePluginAction(SELECT_WALL_ACTION, "WallGroups: Select wall", SELECT_WALL_TIP, "", true);

	const session = new Session(host, () => updateButtons());

	/** A click toggles a button by itself, so each is told its true state afterwards. */
	function updateButtons(): void {
		for (const { command, button } of buttons) button.SetActive(session.isShowing(command));
		panelButton.SetActive(widget.Enabled);
	}

	function run(command: CommandName): void {
		session.run(command);
		updateButtons();
	}

	const connections = [
		...buttons.map(({ command, button }) => button.Click.Connect(() => run(command))),
		action.Triggered.Connect(() => run("Select wall")),
		panelButton.Click.Connect(() => (widget.Enabled = !widget.Enabled)),
		widget.GetPropertyChangedSignal("Enabled").Connect(updateButtons),
		selection.SelectionChanged.Connect(() => session.onSelectionChanged()),
		history.OnUndo.Connect(() => session.onPlaceChanged()),
		history.OnRedo.Connect(() => session.onPlaceChanged()),
	];
	owner.Unloading.Connect(() => {
		for (const connection of connections) connection.Disconnect();
		session.close();
	});
	updateButtons();
}
