// CollectionService. Lune stores tags; the queries and signals are added here.
import { fire, signalOf } from "./events";
import { extendClass, unwrap } from "./proxy";

function collectionServiceAbove(instance: Instance): Instance | undefined {
	return instance.FindFirstAncestorOfClass("DataModel")?.GetService("CollectionService");
}

/** Fires the tag signals for an Instance that entered or left `place`. */
export function announceTags(place: DataModel, instance: Instance, change: "added" | "removed"): void {
	for (const tag of unwrap(instance).GetTags())
		fire(place.GetService("CollectionService"), `${change} ${tag}`, instance);
}

function setTag(instance: Instance, tag: string, isTagged: boolean): void {
	if (instance.HasTag(tag) === isTagged) return;
	if (isTagged) unwrap(instance).AddTag(tag);
	else unwrap(instance).RemoveTag(tag);
	const service = collectionServiceAbove(instance);
	if (service !== undefined) fire(service, `${isTagged ? "added" : "removed"} ${tag}`, instance);
}

export function installTags(): void {
	extendClass("Instance", {
		methods: {
			AddTag: (instance, tag: string) => setTag(instance, tag, true),
			RemoveTag: (instance, tag: string) => setTag(instance, tag, false),
		},
	});
	extendClass("CollectionService", {
		methods: {
			AddTag: (_, instance: Instance, tag: string) => instance.AddTag(tag),
			RemoveTag: (_, instance: Instance, tag: string) => instance.RemoveTag(tag),
			HasTag: (_, instance: Instance, tag: string) => instance.HasTag(tag),
			GetTags: (_, instance: Instance) => instance.GetTags(),
			GetTagged: (service, tag: string) =>
				service.Parent!.GetDescendants().filter((item) => unwrap(item).HasTag(tag)),
			GetInstanceAddedSignal: (service, tag: string) => signalOf(service, `added ${tag}`),
			GetInstanceRemovedSignal: (service, tag: string) => signalOf(service, `removed ${tag}`),
		},
	});
}
