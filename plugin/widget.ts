const [WIDTH, HEIGHT] = [280, 560];
const [MIN_WIDTH, MIN_HEIGHT] = [220, 160];

/** Yields. The panel starts closed, and from then on Studio remembers where and how the user left it. */
export function createWidget(owner: Plugin): DockWidgetPluginGui {
	const dock = Enum.InitialDockState.Right;
	const info = new DockWidgetPluginGuiInfo(dock, false, false, WIDTH, HEIGHT, MIN_WIDTH, MIN_HEIGHT);
	const widget = owner.CreateDockWidgetPluginGuiAsync("WallGroupsPanel", info);
	widget.Name = "WallGroups";
	widget.Title = "WallGroups";
	widget.ZIndexBehavior = Enum.ZIndexBehavior.Sibling;
	return widget;
}
