// Ways to point at an Instance that Lune lacks: handles in attributes, audio positions, and material overrides by name.
import { roblox } from "./lunePrimitives";
import { extendClass, isProxy, unwrap } from "./proxy";
import { setTypeName } from "./typeNames";

/** Lune stores a handle as text that starts with this, so that a clone has it too. */
const HANDLE_MARK = "InstanceHandle\0";

function installHandles(place: DataModel): void {
	const handleByText = new Map<unknown, object>();
	const textByHandle = new Map<unknown, string>();

	/** A target has one handle, so that handles are equal when their targets are. */
	function textFor(target: Instance): string {
		const text = HANDLE_MARK + unwrap(target).GetDebugId();
		if (handleByText.has(text)) return text;
		const handle = { Get: () => target, Wait: () => target };
		setTypeName(handle, "InstanceHandle");
		handleByText.set(text, handle);
		textByHandle.set(handle, text);
		return text;
	}

	const plain = place as unknown as Record<string, Callback>;
	const [getOne, getAll, setOne] = [plain.GetAttribute, plain.GetAttributes, plain.SetAttribute];
	const decode = (stored: unknown): unknown => handleByText.get(stored) ?? stored;
	extendClass("Instance", {
		methods: {
			GetAttribute: (instance, name: string) => decode(getOne(instance, name)),
			GetAttributes: (instance) => {
				const attributes: Map<string, unknown> = getAll(instance);
				for (const [name, stored] of attributes) attributes.set(name, decode(stored));
				return attributes;
			},
			SetAttribute: (instance, name: string, value: unknown) =>
				setOne(instance, name, isProxy(value) ? textFor(value) : (textByHandle.get(value) ?? value)),
		},
	});
}

function installAudioPositions(): void {
	const positions = new Map<Instance, unknown>();
	const PositionInstance = {
		get: (audio: Instance) => positions.get(audio),
		set: (audio: Instance, target: unknown) => positions.set(audio, target),
	};
	const [hasPositionInstance] = pcall(() => new roblox.Instance("AudioEmitter").PositionInstance);
	if (!hasPositionInstance) {
		extendClass("AudioEmitter", { properties: { PositionInstance } });
		extendClass("AudioListener", { properties: { PositionInstance } });
	}

	const listenerTypes = new Map<Instance, Enum.ListenerType>();
	extendClass("SoundService", {
		methods: {
			GetListener: (service) =>
				$tuple(listenerTypes.get(service) ?? roblox.Enum.ListenerType.Camera, positions.get(service)),
			SetListener: (service, listenerType: Enum.ListenerType, listener: unknown) => {
				listenerTypes.set(service, listenerType);
				positions.set(service, listener);
			},
		},
	});
	const [hasListenerObject] = pcall(() => new roblox.Instance("SoundService").ListenerObject);
	if (!hasListenerObject) extendClass("SoundService", { properties: { ListenerObject: PositionInstance } });
}

export function installPointers(place: DataModel): void {
	installHandles(place);
	installAudioPositions();
	// A file holds each override in a property such as ConcreteName.
	extendClass("MaterialService", {
		methods: {
			GetBaseMaterialOverride: (service, material: Enum.Material) => unwrap(service)[`${material.Name}Name`],
			SetBaseMaterialOverride: (service, material: Enum.Material, name: string) => {
				unwrap(service)[`${material.Name}Name`] = name;
			},
		},
	});
}
