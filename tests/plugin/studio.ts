// Starts the plugin on a stand-in for Studio.
import { StandIn } from "../../headless/studio/standIn";
import { startPlugin } from "../../plugin/start";

export function prepareStudio(contents: Instance[], stored?: Map<string, unknown>) {
	const workspace = new Instance("Folder", new Instance("Folder"));
	workspace.Name = "Workspace";
	for (const instance of contents) instance.Parent = workspace;
	const widget = new Instance("ScreenGui");
	widget.Enabled = false;
	return new StandIn(workspace, widget, stored);
}

export function openStudio(contents: Instance[], stored?: Map<string, unknown>) {
	const studio = prepareStudio(contents, stored);
	startPlugin(studio.host);
	return studio;
}

export function modelOf(name: string, contents: Instance[]) {
	const model = new Instance("Model");
	model.Name = name;
	for (const instance of contents) instance.Parent = model;
	return model;
}

export function expectText(text: string, ...fragments: string[]) {
	for (const fragment of fragments) assert(text.find(fragment, 1, true)[0], `no "${fragment}" in: ${text}`);
}
