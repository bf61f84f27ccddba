// The docked panel: commands, what they found, and the settings.
import { Controls } from "./controls";
import { Host } from "./host";
import { CHOICES, MAX_DISTANCE, parseDistance, Preferences } from "./preferences";

const BUTTON_ROWS = [
	["Group", "Rooms", "Refresh"],
	["Select wall", "Why not?"],
	["Label", "Merge"],
	["Storey down", "Storey up"],
	["Select room", "Next room"],
] as const;

export type CommandName = (typeof BUTTON_ROWS)[number][number];

export interface PanelListener {
	readonly onCommand: (command: CommandName) => void;
	/** Called once the setting has its new value. */
	readonly onPreference: (name: keyof Preferences) => void;
}

const { MainText, ErrorText } = Enum.StudioStyleGuideColor;

function show(label: TextLabel, text: string): void {
	label.Text = text;
	// The column leaves no room for a hidden row.
	label.Visible = text !== "";
}

export class Panel {
	private readonly controls: Controls;
	private readonly message: TextLabel;
	private readonly counts: TextLabel;
	private readonly answer: TextLabel;
	private readonly progress: TextLabel;
	private readonly setBar: (fraction: number) => void;

	constructor(
		private readonly host: Host,
		private readonly preferences: Preferences,
		private readonly listener: PanelListener,
	) {
		const controls = new Controls(host);
		this.controls = controls;
		// The buttons come first, so that text which grows never moves them between two presses.
		for (const row of BUTTON_ROWS) {
			controls.addButtons(
				(row as readonly CommandName[]).map((text) => ({ text, onPress: () => listener.onCommand(text) })),
			);
		}
		this.message = controls.addParagraph("Message");
		controls.addHeading("Preview");
		this.counts = controls.addParagraph("Counts");
		controls.addHeading("Why not?");
		this.answer = controls.addParagraph("Answer");

		controls.addHeading("Settings");
		this.addDistance("Tolerance", "tolerance");
		this.addDistance("Gap", "maxGap");
		this.addDistance("Door width", "maxDoorWidth");
		this.addChoice("Axis", "axis");
		this.addChoice("Work on", "items");
		this.addToggle("Room outlines", "showRooms");
		this.addToggle("Near misses", "showNearMisses");
		controls.addHeading("When labelling");
		this.addToggle("Rename parts", "renameParts");
		this.addToggle("Colour parts", "colorParts");

		[this.progress, this.setBar] = controls.addProgress();
		this.hideProgress();
		this.say("");
	}

	open(): void {
		this.host.widget.Enabled = true;
		this.controls.scrollToTop();
	}

	say(text: string): void {
		this.controls.paint(this.message, "TextColor3", MainText);
		show(this.message, text);
	}

	complain(text: string): void {
		this.controls.paint(this.message, "TextColor3", ErrorText);
		show(this.message, text);
		this.open();
	}

	setCounts(text: string): void {
		show(this.counts, text);
	}

	setAnswer(text: string): void {
		show(this.answer, text);
	}

	showProgress(title: string, fraction: number): void {
		show(this.progress, `${title}: ${math.floor(100 * fraction)}%`);
		this.setBar(fraction);
	}

	hideProgress(): void {
		show(this.progress, "");
	}

	disconnect(): void {
		this.controls.disconnect();
	}

	private change<K extends keyof Preferences>(name: K, value: Preferences[K]): void {
		if (this.preferences[name] === value) return;
		this.preferences[name] = value;
		this.listener.onPreference(name);
	}

	private addDistance(caption: string, name: ExtractKeys<Preferences, number>): void {
		const box: TextBox = this.controls.addField(caption, () => {
			const value = parseDistance(box.Text);
			const expected = `a number of studs from 0 to ${MAX_DISTANCE}, such as 0.5`;
			show(
				complaint,
				value === undefined ? `${caption} must be ${expected}. It stays ${this.preferences[name]}.` : "",
			);
			if (value !== undefined) this.change(name, value);
			box.Text = tostring(this.preferences[name]);
		});
		box.Text = tostring(this.preferences[name]);
		// Right below its box, since the top of the panel may be scrolled out of sight.
		const complaint = this.controls.addParagraph(`${caption} complaint`);
		this.controls.paint(complaint, "TextColor3", ErrorText);
		show(complaint, "");
	}

	/** Each press moves on to the next choice. */
	private addChoice(caption: string, name: keyof typeof CHOICES): void {
		const choices: Preferences[typeof name][] = CHOICES[name];
		const button: TextButton = this.controls.addSwitch(caption, () => {
			this.change(name, choices[(choices.indexOf(this.preferences[name]) + 1) % choices.size()]);
			button.Text = this.preferences[name];
		});
		button.Text = this.preferences[name];
	}

	private addToggle(caption: string, name: ExtractKeys<Preferences, boolean>): void {
		const state = (): string => (this.preferences[name] ? "on" : "off");
		const button: TextButton = this.controls.addSwitch(caption, () => {
			this.change(name, !this.preferences[name]);
			button.Text = state();
		});
		button.Text = state();
	}
}
