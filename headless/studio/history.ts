// A stand-in for ChangeHistoryService. It watches the tree under one root, by comparing snapshots.
import { expectItemOf, expectType, strict } from "./strict";

const PROPERTIES = ["Name", "Parent"];
const ATTACHMENT_PROPERTIES = [...PROPERTIES, "CFrame"];
const PART_PROPERTIES = [...ATTACHMENT_PROPERTIES, "Size", "Color"];

/** For each Instance its properties, and its attributes with an @ in front. */
export type Snapshot = Map<Instance, Map<string, unknown>>;

function stateOf(instance: Instance): Map<string, unknown> {
	const state = new Map<string, unknown>();
	const ownProperties = instance.IsA("Attachment") ? ATTACHMENT_PROPERTIES : PROPERTIES;
	for (const name of instance.IsA("BasePart") ? PART_PROPERTIES : ownProperties)
		state.set(name, instance[name as never]);
	for (const [name, value] of instance.GetAttributes()) state.set(`@${name}`, value);
	return state;
}

export function takeSnapshot(root: Instance): Snapshot {
	return new Map(root.GetDescendants().map((instance) => [instance, stateOf(instance)] as const));
}

export function isUnchanged(root: Instance, snapshot: Snapshot): boolean {
	const now = takeSnapshot(root);
	if (now.size() !== snapshot.size()) return false;
	for (const [instance, state] of now) {
		const before = snapshot.get(instance);
		if (before?.size() !== state.size()) return false;
		for (const [name, value] of state) if (before.get(name) !== value) return false;
	}
	return true;
}

/** As in Studio, what has been destroyed cannot be brought back: setting its parent throws. */
function restore(root: Instance, snapshot: Snapshot): void {
	for (const instance of root.GetDescendants()) if (!snapshot.has(instance)) instance.Parent = undefined;
	for (const [instance, state] of snapshot) {
		const now = stateOf(instance);
		for (const name of new Set([...now, ...state].map(([known]) => known))) {
			const value = state.get(name);
			if (value === now.get(name)) continue;
			if (name.sub(1, 1) === "@") instance.SetAttribute(name.sub(2), value as AttributeValue);
			else (instance as unknown as Map<string, unknown>).set(name, value);
		}
	}
}

export class History {
	readonly service: ChangeHistoryService;
	/** Such as "Label walls: Commit", for each recording that was finished. */
	readonly log = new Array<string>();
	isPlaytesting = false;
	private open?: { id: string; name: string; before: Snapshot };
	private readonly steps = new Array<{ name: string; before: Snapshot }>();
	private readonly undone = new Instance("BindableEvent");

	constructor(private readonly root: Instance) {
		this.service = strict("ChangeHistoryService", {
			TryBeginRecording: (name: string, displayName?: string) => this.begin(name, displayName ?? name),
			FinishRecording: (id: string, operation: EnumItem) => this.finish(id, operation),
			IsRecordingInProgress: (id?: string) => this.open !== undefined && (id ?? this.open.id) === this.open.id,
			OnUndo: this.undone.Event,
			OnRedo: new Instance("BindableEvent").Event,
		});
	}

	/** As the user would. */
	undo(): void {
		const { name, before } = this.steps.pop() ?? error("There is nothing to undo");
		restore(this.root, before);
		this.undone.Fire(name);
	}

	private begin(name: string, displayName: string): string | undefined {
		expectType("name of TryBeginRecording", name, "string");
		expectType("displayName of TryBeginRecording", displayName, "string");
		if (this.isPlaytesting || this.open !== undefined) return undefined;
		this.open = { id: `recording ${this.log.size() + 1}`, name: displayName, before: takeSnapshot(this.root) };
		return this.open.id;
	}

	private finish(id: string, operation: EnumItem): void {
		expectType("identifier of FinishRecording", id, "string");
		expectItemOf("operation of FinishRecording", operation, Enum.FinishRecordingOperation);
		const open = this.open ?? error("No recording is in progress");
		if (operation.Name === "Cancel") restore(this.root, open.before);
		else if (id !== open.id) error(`No recording has the identifier ${id}`);
		else if (operation.Name === "Commit") this.steps.push(open);
		this.open = undefined;
		this.log.push(`${open.name}: ${operation.Name}`);
	}
}
