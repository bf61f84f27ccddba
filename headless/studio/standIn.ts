// A stand-in for Studio, and the user in front of it. It is plain tables and events, so it also runs in Studio.
import type { ControlEvent, Host } from "../../plugin/host";
import { History } from "./history";
import { PluginObject } from "./pluginObject";
import { expectItemOf, expectType, strict } from "./strict";

function createSelection(): Selection {
	const changed = new Instance("BindableEvent");
	let selected = new Array<Instance>();
	const replace = (instances: Instance[]): void => {
		for (const instance of instances) expectType("an item of the selection", instance, "Instance");
		selected = [];
		const seen = new Set<Instance>();
		for (const instance of instances) {
			if (!seen.has(instance)) selected.push(instance);
			seen.add(instance);
		}
		changed.Fire();
	};
	return strict("Selection", {
		Get: () => selected.filter((instance) => instance.Parent !== undefined),
		Set: replace,
		Add: (instances: Instance[]) => replace([...selected, ...instances]),
		SelectionChanged: changed.Event,
	});
}

/** Each role has its own colour, and `blue` tells one theme from another. */
function createTheme(blue: number): StudioTheme {
	return strict("StudioTheme", {
		GetColor: (role: EnumItem) => {
			expectItemOf("styleguideitem of GetColor", role, Enum.StudioStyleGuideColor);
			return Color3.fromRGB(role.Value, 0, blue);
		},
	});
}

export class StandIn {
	readonly host: Host;
	readonly history: History;
	readonly pluginObject: PluginObject;
	private readonly themeChanged = new Instance("BindableEvent");
	private readonly studio = { Theme: createTheme(0), ThemeChanged: this.themeChanged.Event };
	private readonly controlEvents = new Map<GuiObject, BindableEvent>();

	constructor(workspace: Instance, widget: LayerCollector, stored = new Map<string, unknown>()) {
		this.history = new History(workspace);
		this.pluginObject = new PluginObject(stored, widget);
		this.host = {
			plugin: this.pluginObject.plugin,
			widget,
			studio: strict("Studio", this.studio),
			selection: createSelection(),
			history: this.history.service,
			coreGui: new Instance("Folder"),
			workspace,
			terrain: game.GetService("Workspace").Terrain,
			eventOf: (control: GuiObject, event: ControlEvent) => {
				expectType(event, control[event as never], "RBXScriptSignal");
				this.controlEvents.set(control, new Instance("BindableEvent"));
				return this.controlEvents.get(control)!.Event;
			},
		};
	}

	/** Waits for deferred signals, and then for as long as the panel shows progress. */
	settle(): void {
		do task.wait();
		while (this.find("Progress", "TextLabel").Visible);
	}

	/** Clicks a toolbar button, and does not wait for the outcome. */
	click(text: string): void {
		const button = this.pluginObject.buttons.get(text) ?? error(`There is no toolbar button "${text}"`);
		button.isActive = !button.isActive;
		button.click.Fire();
	}

	press(text: string): void {
		this.click(text);
		this.settle();
	}

	pressInPanel(name: string): void {
		this.controlEvents.get(this.find(name, "TextButton"))!.Fire();
		this.settle();
	}

	enter(name: string, text: string): void {
		const box = this.find(name, "TextBox");
		box.Text = text;
		this.controlEvents.get(box)!.Fire(true);
		this.settle();
	}

	select(instances: Instance[]): void {
		this.host.selection.Set(instances);
		this.settle();
	}

	switchTheme(): void {
		this.studio.Theme = createTheme(255);
		this.themeChanged.Fire();
		this.settle();
	}

	unload(): void {
		this.pluginObject.unloading.Fire();
		this.settle();
	}

	find<K extends keyof Instances>(name: string, className: K): Instances[K] {
		const found = this.host.widget.FindFirstChild(name, true);
		return found?.IsA(className) ? found : error(`The panel has no ${className} named "${name}"`);
	}

	/** What one of the panel's paragraphs shows. */
	read(name: string): string {
		const label = this.find(name, "TextLabel");
		return label.Visible ? label.Text : "";
	}

	/** The adornments in one folder of the preview. */
	drawn(layer = "Walls"): BoxHandleAdornment[] {
		return (this.host.coreGui.FindFirstChild(layer, true)?.GetChildren() ?? []) as BoxHandleAdornment[];
	}
}
