// Parenting, destroying and cloning, with their signals in the engine's order.
import { RawInstance } from "../lune";
import { addEvents, disconnectSignals, fire, firePropertyChanged, hasSignals } from "./events";
import { extendClass, unwrap, wrap } from "./proxy";
import { engineTask } from "./scheduler";
import { announceTags } from "./tags";

/** After this long the engine warns of an infinite yield. Here it is an error, so that nothing hangs. */
const WAIT_FOR_CHILD_SECONDS = 5;

const destroyed = setmetatable(new Set<Instance>(), { __mode: "k" });
const beingRemoved = new Set<Instance>();

function selfAndAncestors(instance: Instance | undefined): Instance[] {
	const line = new Array<Instance>();
	for (let current = instance; current !== undefined; current = current.Parent) line.push(current);
	return line;
}

function dropSharedAncestors(first: Instance[], second: Instance[]): void {
	while (!first.isEmpty() && first[first.size() - 1] === second[second.size() - 1]) {
		first.pop();
		second.pop();
	}
}

function placeAmong(ancestors: Instance[]): DataModel | undefined {
	const root = ancestors[ancestors.size() - 1] as Instance | undefined;
	return root?.IsA("DataModel") ? root : undefined;
}

function setParent(instance: Instance, parent: Instance | undefined): void {
	if (destroyed.has(instance)) error(`The Parent property of ${instance.Name} is locked`, 3);
	const oldParent = instance.Parent;
	if (parent === oldParent) return;
	if (beingRemoved.has(instance)) error(`Something unexpectedly tried to set the parent of ${instance.Name}`, 3);
	const [left, entered] = [selfAndAncestors(oldParent), selfAndAncestors(parent)];
	if (entered.includes(instance))
		error(`Setting the parent of ${instance.Name} would result in a circular reference`, 3);

	dropSharedAncestors(left, entered);
	const moved = [instance, ...instance.GetDescendants()];

	beingRemoved.add(instance);
	for (const ancestor of left.filter(hasSignals)) moved.forEach((item) => fire(ancestor, "DescendantRemoving", item));
	beingRemoved.delete(instance);

	unwrap(instance).Parent = parent && unwrap(parent);

	if (oldParent !== undefined) fire(oldParent, "ChildRemoved", instance);
	if (parent !== undefined) fire(parent, "ChildAdded", instance);
	for (const ancestor of entered.filter(hasSignals)) moved.forEach((item) => fire(ancestor, "DescendantAdded", item));
	const [placeLeft, placeEntered] = [placeAmong(left), placeAmong(entered)];
	for (const item of moved) {
		fire(item, "AncestryChanged", instance, parent);
		if (placeLeft !== undefined) announceTags(placeLeft, item, "removed");
		if (placeEntered !== undefined) announceTags(placeEntered, item, "added");
	}
	firePropertyChanged(instance, "Parent");
}

/** Lune's own Destroy makes an Instance unreadable; the engine's only locks it. */
function destroy(instance: Instance): void {
	if (destroyed.has(instance)) return;
	fire(instance, "Destroying");
	setParent(instance, undefined);
	destroyed.add(instance);
	const descendants = instance.GetDescendants();
	if (hasSignals(instance) || descendants.some(hasSignals)) {
		for (const child of instance.GetChildren()) destroy(child);
	} else {
		// Nobody can be listening, so a deep tree need not be walked again for each of its levels.
		for (const index of $range(descendants.size() - 1, 0, -1)) {
			unwrap(descendants[index]).Parent = undefined;
			destroyed.add(descendants[index]);
		}
	}
	disconnectSignals(instance);
}

function clone(instance: Instance): Instance | undefined {
	if (!instance.Archivable) return undefined;
	const copy = wrap(unwrap(instance).Clone() as RawInstance);
	for (const descendant of copy.GetDescendants()) {
		if (!descendant.Archivable) unwrap(descendant).Parent = undefined;
	}
	return copy;
}

function waitForChild(instance: Instance, name: string, timeout?: number): Instance | undefined {
	const deadline = os.clock() + (timeout ?? WAIT_FOR_CHILD_SECONDS);
	while (instance.FindFirstChild(name) === undefined && os.clock() < deadline) engineTask.wait();
	const child = instance.FindFirstChild(name);
	assert(child ?? timeout, `Infinite yield possible on '${instance.Name}:WaitForChild("${name}")'`);
	return child;
}

export function installHierarchy(): void {
	addEvents("Instance", ["AncestryChanged", "ChildAdded", "ChildRemoved", "Destroying"]);
	addEvents("Instance", ["DescendantAdded", "DescendantRemoving"]);
	extendClass("Instance", {
		properties: { Parent: { set: setParent } },
		methods: {
			Destroy: destroy,
			ClearAllChildren: (instance) => instance.GetChildren().forEach(destroy),
			Clone: clone,
			WaitForChild: waitForChild,
		},
	});
}
