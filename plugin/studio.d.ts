/// <reference types="@rbxts/types/plugin" />

// Documented members that @rbxts/types leaves out.

interface PluginToolbarButton {
	ClickableWhenViewportHidden: boolean;
}

interface PluginGui {
	Title: string;
}

interface Selection {
	readonly SelectionChanged: RBXScriptSignal<() => void>;
}
