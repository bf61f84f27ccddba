// A stand-in for the `plugin` global, with its toolbar buttons, actions and settings.
import { expectStrings, expectType, strict } from "./strict";

export interface Button {
	readonly click: BindableEvent;
	isActive: boolean;
}

/** Settings go through JSON: arrays come back with string keys, and some text corrupts Studio's file. */
function throughJson(value: unknown, isKey = false): unknown {
	if (typeIs(value, "string")) {
		assert(
			value.find(isKey ? "[.\x22\x27\n\\]" : "\\")[0] === undefined,
			`${value} would corrupt the settings file`,
		);
	} else if (typeIs(value, "number")) {
		assert(math.abs(value) < math.huge, `JSON cannot hold ${value}`);
	} else if (typeIs(value, "table")) {
		const copy = new Map<unknown, unknown>();
		for (const [key, entry] of value as Map<unknown, unknown>) {
			copy.set(throughJson(tostring(key), true), throughJson(entry));
		}
		return copy;
	} else {
		assert(value === undefined || typeIs(value, "boolean"), `JSON cannot hold a ${typeOf(value)}`);
	}
	return value;
}

export class PluginObject {
	readonly plugin: Plugin;
	/** By their text. */
	readonly buttons = new Map<string, Button>();
	/** Those that can be bound to a key, by their id. */
	readonly actions = new Map<string, BindableEvent>();
	readonly unloading = new Instance("BindableEvent");
	private readonly ids = new Set<string>();

	/** `stored` outlives the plugin, as Studio's settings file does. */
	constructor(stored: Map<string, unknown>, widget: Instance) {
		this.plugin = strict("Plugin", {
			CreateToolbar: (name: string) => {
				expectStrings("CreateToolbar", ["name"], { name });
				return strict("PluginToolbar", {
					CreateButton: (id: string, tip: string, icon: string, text?: string) => {
						expectStrings("CreateButton", ["id", "tip", "icon"], { id, tip, icon });
						this.claim(`button ${id}`);
						return this.createButton(text ?? id);
					},
				});
			},
			CreatePluginAction: (id: string, text: string, tip: string, icon: string, allowBinding = true) => {
				expectStrings("CreatePluginAction", ["id", "text", "tip", "icon"], { id, text, tip, icon });
				this.claim(`action ${id}`);
				const triggered = new Instance("BindableEvent");
				if (allowBinding) this.actions.set(id, triggered);
				return strict("PluginAction", { Triggered: triggered.Event });
			},
			CreateDockWidgetPluginGuiAsync: (id: string, info: DockWidgetPluginGuiInfo) => {
				expectStrings("CreateDockWidgetPluginGuiAsync", ["id"], { id });
				expectType("info of CreateDockWidgetPluginGuiAsync", info, "DockWidgetPluginGuiInfo");
				this.claim(`widget ${id}`);
				task.wait();
				(widget as LayerCollector).Enabled = info.InitialEnabled;
				return widget;
			},
			GetSetting: (key: string) => stored.get(key),
			SetSetting: (key: string, value: unknown) => {
				stored.set(throughJson(key, true) as string, throughJson(value));
			},
			Unloading: this.unloading.Event,
		});
	}

	private claim(id: string): void {
		assert(!this.ids.has(id), `The ${id} exists already`);
		this.ids.add(id);
	}

	private createButton(text: string): PluginToolbarButton {
		const button: Button = { click: new Instance("BindableEvent"), isActive: false };
		this.buttons.set(text, button);
		const members = {
			Click: button.click.Event,
			ClickableWhenViewportHidden: false,
			SetActive: (isActive: boolean) => {
				expectType("active of SetActive", isActive, "boolean");
				button.isActive = isActive;
			},
		};
		return strict("PluginToolbarButton", members, ["ClickableWhenViewportHidden"]);
	}
}
