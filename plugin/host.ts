export type ControlEvent = "Activated" | "FocusLost";

/** All that the plugin uses of Studio, so that specs can stand in for it. */
export interface Host {
	readonly plugin: Plugin;
	readonly widget: LayerCollector;
	readonly studio: Studio;
	readonly selection: Selection;
	readonly history: ChangeHistoryService;
	/** Holds the preview, since it is not saved with the place. */
	readonly coreGui: Instance;
	readonly workspace: Instance;
	/** Adornments on it are placed in world coordinates. */
	readonly terrain: PVInstance;
	/** No script can press a GUI button, so specs put their own signals in place of the controls'. */
	readonly eventOf?: (control: GuiObject, event: ControlEvent) => RBXScriptSignal;
}
