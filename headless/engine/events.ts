// The signals of each Instance, made when a script first asks for them.
import { extendClass, onWrite, Property, unwrap } from "./proxy";
import { Signal } from "./signal";

const signalsOf = new Map<Instance, Map<string, Signal>>();

export function signalOf(instance: Instance, name: string): Signal {
	const signals = signalsOf.get(instance) ?? new Map<string, Signal>();
	signalsOf.set(instance, signals);
	const signal = signals.get(name) ?? new Signal();
	signals.set(name, signal);
	return signal;
}

export function fire(instance: Instance, name: string, first?: unknown, second?: unknown): void {
	signalsOf.get(instance)?.get(name)?.fire(first, second);
}

export function hasSignals(instance: Instance): boolean {
	return signalsOf.has(instance);
}

export function firePropertyChanged(instance: Instance, property: string): void {
	fire(instance, "Changed", property);
	fire(instance, `property ${property}`);
}

export function disconnectSignals(instance: Instance): void {
	signalsOf.get(instance)?.forEach((signal) => signal.disconnectAll());
	signalsOf.delete(instance);
}

export function addEvents(className: keyof Instances, names: string[]): void {
	const properties: Record<string, Property<Instance>> = {};
	for (const name of names) properties[name] = { get: (instance) => signalOf(instance, name) };
	extendClass(className, { properties });
}

export function installEvents(): void {
	onWrite(firePropertyChanged);
	addEvents("Instance", ["Changed", "AttributeChanged"]);
	addEvents("BindableEvent", ["Event"]);
	addEvents("GuiButton", ["Activated"]);
	addEvents("TextBox", ["FocusLost"]);
	extendClass("BindableEvent", {
		methods: { Fire: (event, first: unknown, second: unknown) => fire(event, "Event", first, second) },
	});
	extendClass("Instance", {
		methods: {
			GetPropertyChangedSignal: (instance, property: string) => {
				const [exists] = pcall((): unknown => instance[property as never]);
				assert(exists, `${property} is not a valid property name.`);
				return signalOf(instance, `property ${property}`);
			},
			GetAttributeChangedSignal: (instance, name: string) => signalOf(instance, `attribute ${name}`),
			SetAttribute: (instance, name: string, value: AttributeValue | undefined) => {
				if (instance.GetAttribute(name) === value) return;
				unwrap(instance).SetAttribute(name, value);
				fire(instance, "AttributeChanged", name);
				fire(instance, `attribute ${name}`);
			},
		},
	});
}
