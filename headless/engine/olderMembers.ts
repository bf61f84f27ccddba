// Deprecated members of Instances that the engine still has, and that scripts in the wild still use.
import { capitalized } from "./datatypeGaps";
import { extendClass, Property } from "./proxy";

const OLDER_METHODS = ["clone", "destroy", "findFirstChild", "getChildren", "isA", "isDescendantOf"];

function aliasOf(name: string): Property<Instance> {
	return {
		get: (instance) => instance[name as never],
		set: (instance, value) => ((instance as unknown as Record<string, unknown>)[name] = value),
	};
}

function remove(instance: Instance): void {
	for (const item of [instance, ...instance.GetDescendants()]) item.Parent = undefined;
}

export function installOlderMembers(): void {
	for (const name of OLDER_METHODS) extendClass("Instance", { properties: { [name]: aliasOf(capitalized(name)) } });
	extendClass("Instance", {
		properties: { children: aliasOf("GetChildren"), className: aliasOf("ClassName") },
		methods: { Remove: remove, remove },
	});
	extendClass("BasePart", { properties: { brickColor: aliasOf("BrickColor"), size: aliasOf("Size") } });
	extendClass("FormFactorPart", { properties: { formFactor: aliasOf("FormFactor") } });
	extendClass("DataModel", { properties: { service: aliasOf("GetService"), workspace: aliasOf("Workspace") } });
}
