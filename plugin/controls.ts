// The panel's building blocks: one scrolling column of rows, in Studio's theme.
import { ControlEvent, Host } from "./host";

type Role = Enum.StudioStyleGuideColor;
type Text = TextLabel | TextButton | TextBox;

const { MainBackground, MainText, BrightText, Button, ButtonText, ButtonBorder, ScrollBar } =
	Enum.StudioStyleGuideColor;
const { InputFieldBackground, InputFieldBorder, DialogMainButton } = Enum.StudioStyleGuideColor;

// Pixels. At the panel's least width of 220, a row is 196 wide: 108 for a caption and 88 for its control.
const MARGIN = 8;
const SCROLL_BAR = 8;
const SPACING = 4;
const ROW_HEIGHT = 24;
const CONTROL_WIDTH = 88;
const TEXT_SIZE = 15;
const BAR_HEIGHT = 3;

export class Controls {
	private readonly column = new Instance("ScrollingFrame");
	private readonly roles = new Map<GuiObject, Map<string, Role>>();
	private readonly connections = new Array<RBXScriptConnection>();
	private rowCount = 0;

	constructor(private readonly host: Host) {
		const { column } = this;
		column.Name = "Panel";
		// The strip below the column is for progress, which thus never pushes a button from under the pointer.
		column.Size = new UDim2(1, 0, 1, -ROW_HEIGHT);
		column.BorderSizePixel = 0;
		column.BackgroundTransparency = 1;
		column.CanvasSize = new UDim2(0, 0, 0, 0);
		column.AutomaticCanvasSize = Enum.AutomaticSize.Y;
		column.ScrollingDirection = Enum.ScrollingDirection.Y;
		column.ScrollBarThickness = SCROLL_BAR;
		column.VerticalScrollBarInset = Enum.ScrollBarInset.Always;
		this.paint(column, "ScrollBarImageColor3", ScrollBar);

		const padding = new Instance("UIPadding", column);
		for (const side of ["PaddingLeft", "PaddingRight", "PaddingTop", "PaddingBottom"] as const) {
			padding[side] = new UDim(0, MARGIN);
		}
		const layout = new Instance("UIListLayout", column);
		layout.SortOrder = Enum.SortOrder.LayoutOrder;
		layout.Padding = new UDim(0, SPACING);

		column.Parent = this.fill("Background", UDim2.fromScale(1, 1), MainBackground, host.widget);
		this.connections.push(host.studio.ThemeChanged.Connect(() => this.repaint()));
	}

	/** Gives a property one of the theme's colours, now and whenever the theme changes. */
	paint(object: GuiObject, property: string, role: Role): void {
		if (!this.roles.has(object)) this.roles.set(object, new Map());
		this.roles.get(object)!.set(property, role);
		(object as unknown as Record<string, Color3>)[property] = this.host.studio.Theme.GetColor(role);
	}

	addHeading(text: string): void {
		const heading = this.caption(`${text} heading`, text);
		heading.Font = Enum.Font.SourceSansBold;
		heading.TextYAlignment = Enum.TextYAlignment.Bottom;
		this.paint(heading, "TextColor3", BrightText);
		this.addRow(heading, ROW_HEIGHT);
	}

	/** Text that wraps, in a row as tall as it needs. */
	addParagraph(name: string): TextLabel {
		const paragraph = this.caption(name, "");
		paragraph.TextWrapped = true;
		paragraph.TextYAlignment = Enum.TextYAlignment.Top;
		paragraph.AutomaticSize = Enum.AutomaticSize.Y;
		this.addRow(paragraph, 0);
		return paragraph;
	}

	/** Buttons of equal width, side by side. */
	addButtons(buttons: { text: string; onPress: () => void }[]): void {
		const [row, count] = [this.addFrame("Buttons"), buttons.size()];
		buttons.forEach(({ text, onPress }, index) => {
			const button = this.button(text, onPress);
			button.Text = text;
			button.Position = new UDim2(index / count, math.round((index * SPACING) / count), 0, 0);
			button.Size = new UDim2(1 / count, -math.round(((count - 1) * SPACING) / count), 1, 0);
			button.Parent = row;
		});
	}

	/** A caption with a button that shows a setting. */
	addSwitch(caption: string, onPress: () => void): TextButton {
		return this.addSetting(caption, this.button(caption, onPress));
	}

	/** A caption with a box to type in. */
	addField(caption: string, onEntered: () => void): TextBox {
		const box = this.style(new Instance("TextBox"), caption, MainText);
		box.ClearTextOnFocus = false;
		box.ClipsDescendants = true;
		this.outline(box, InputFieldBackground, InputFieldBorder);
		this.listen(box, "FocusLost", onEntered);
		return this.addSetting(caption, box);
	}

	/** A line of text over a bar, at the foot of the panel. */
	addProgress(): [label: TextLabel, setFraction: (fraction: number) => void] {
		const label = this.caption("Progress", "");
		label.Position = new UDim2(0, MARGIN, 1, -ROW_HEIGHT);
		label.Size = new UDim2(1, -2 * MARGIN, 0, ROW_HEIGHT - BAR_HEIGHT);
		label.Parent = this.column.Parent;
		const bar = this.fill("Bar", new UDim2(0, 0, 0, BAR_HEIGHT), DialogMainButton, label);
		bar.Position = UDim2.fromScale(0, 1);
		return [label, (fraction) => (bar.Size = new UDim2(fraction, 0, 0, BAR_HEIGHT))];
	}

	scrollToTop(): void {
		this.column.CanvasPosition = new Vector2(0, 0);
	}

	disconnect(): void {
		for (const connection of this.connections) connection.Disconnect();
	}

	private repaint(): void {
		for (const [object, roles] of this.roles)
			for (const [property, role] of roles) this.paint(object, property, role);
	}

	private listen(control: GuiObject, event: ControlEvent, handler: () => void): void {
		const signal = this.host.eventOf?.(control, event) ?? (control[event as never] as RBXScriptSignal);
		this.connections.push(signal.Connect(handler));
	}

	private fill(name: string, size: UDim2, role: Role, parent: Instance): Frame {
		const frame = new Instance("Frame");
		frame.Name = name;
		frame.Size = size;
		frame.BorderSizePixel = 0;
		this.paint(frame, "BackgroundColor3", role);
		frame.Parent = parent;
		return frame;
	}

	private style<T extends Text>(object: T, name: string, role: Role): T {
		object.Name = name;
		object.Font = Enum.Font.SourceSans;
		object.TextSize = TEXT_SIZE;
		// Users' names are shown as they are.
		object.RichText = false;
		this.paint(object, "TextColor3", role);
		return object;
	}

	private outline(object: GuiObject, background: Role, border: Role): void {
		object.BorderMode = Enum.BorderMode.Inset;
		this.paint(object, "BackgroundColor3", background);
		this.paint(object, "BorderColor3", border);
	}

	private caption(name: string, text: string): TextLabel {
		const label = this.style(new Instance("TextLabel"), name, MainText);
		label.Text = text;
		label.BackgroundTransparency = 1;
		label.TextXAlignment = Enum.TextXAlignment.Left;
		return label;
	}

	private button(name: string, onPress: () => void): TextButton {
		const button = this.style(new Instance("TextButton"), name, ButtonText);
		this.outline(button, Button, ButtonBorder);
		this.listen(button, "Activated", onPress);
		return button;
	}

	private addRow(row: GuiObject, height: number): void {
		row.Size = new UDim2(1, 0, 0, height);
		row.LayoutOrder = ++this.rowCount;
		row.Parent = this.column;
	}

	private addFrame(name: string): Frame {
		const row = new Instance("Frame");
		row.Name = name;
		row.BackgroundTransparency = 1;
		this.addRow(row, ROW_HEIGHT);
		return row;
	}

	private addSetting<T extends GuiObject>(text: string, control: T): T {
		const row = this.addFrame(`${text} row`);
		const caption = this.caption("Caption", text);
		caption.Size = new UDim2(1, -CONTROL_WIDTH, 1, 0);
		caption.Parent = row;
		control.Position = new UDim2(1, -CONTROL_WIDTH, 0, 0);
		control.Size = new UDim2(0, CONTROL_WIDTH, 1, 0);
		control.Parent = row;
		return control;
	}
}
