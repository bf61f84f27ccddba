import { roblox } from "./lunePrimitives";
import { setTypeName } from "./typeNames";

/** The engine's `DockWidgetPluginGuiInfo`, which Lune lacks. */
export class EngineWidgetInfo {
	constructor(
		readonly InitialDockState: Enum.InitialDockState = roblox.Enum.InitialDockState.Right,
		readonly InitialEnabled = false,
		readonly InitialEnabledShouldOverrideRestore = false,
		readonly FloatingXSize = 0,
		readonly FloatingYSize = 0,
		readonly MinWidth = 0,
		readonly MinHeight = 0,
	) {
		assert(InitialDockState.EnumType === roblox.Enum.InitialDockState, "Expected an InitialDockState");
		setTypeName(this, "DockWidgetPluginGuiInfo");
	}
}
