// Scripts see one proxy for each of Lune's Instances. It passes on whatever no `extendClass` call has replaced.
import { RawInstance } from "../lune";
import { convertFor } from "./conversions";
import { roblox } from "./lunePrimitives";

declare function newproxy(withMetatable: true): unknown;

export interface Property<T> {
	get?: (instance: T) => unknown;
	set?: (instance: T, value: never) => void;
}

interface Member extends Property<never> {
	className: string;
}

interface ClassExtension<T> {
	properties?: Record<string, Property<T>>;
	methods?: Record<string, (instance: T, ...args: never[]) => unknown>;
}

// Lune hands out a new userdata on each access, which would fail as a table key.
const proxyById = setmetatable(new Map<string, Instance>(), { __mode: "v" });

// Lune 0.10.5 reads a reference as nil while its two ends are in different trees, so those that scripts set are kept.
const references = new Map<string, Instance>();
const membersByName = new Map<string, Member[]>();
const forwardedMethods = new Map<string, Callback>();
const writeListeners = new Array<(instance: Instance, property: string) => void>();

/** A proxy's metatable holds its Instance. A weak table of them all would make each garbage collection a long pause. */
function rawOf(value: unknown): RawInstance | undefined {
	if (type(value) !== "userdata") return undefined;
	const metatable: unknown = getmetatable(value as object);
	return typeIs(metatable, "table") ? (metatable as { raw?: RawInstance }).raw : undefined;
}

export function isProxy(value: unknown): value is Instance {
	return rawOf(value) !== undefined;
}

export function unwrap(instance: Instance): RawInstance {
	return rawOf(instance) ?? error(`Expected an Instance, got ${typeOf(instance)}`, 3);
}

function findMember(raw: RawInstance, name: string, access: "get" | "set"): Member | undefined {
	const members = membersByName.get(name);
	if (members === undefined) return undefined;
	for (const member of members) {
		if (member[access] !== undefined && (member.className === "Instance" || raw.IsA(member.className as never))) {
			return member;
		}
	}
}

function toLune(value: unknown): unknown {
	return rawOf(value) ?? value;
}

function fromLune(value: unknown): unknown {
	if (typeIs(value, "Instance")) return wrap(value as RawInstance);
	if (typeIs(value, "table")) {
		for (const [key, entry] of value as Map<unknown, unknown>)
			(value as Map<unknown, unknown>).set(key, fromLune(entry));
	}
	return value;
}

function forwardMethod(name: string): Callback {
	let method = forwardedMethods.get(name);
	if (method === undefined) {
		method = (instance: Instance, first: unknown, second: unknown) => {
			const raw = unwrap(instance);
			return fromLune((raw[name] as Callback)(raw, toLune(first), toLune(second)));
		};
		forwardedMethods.set(name, method);
	}
	return method;
}

function referenceKey(raw: RawInstance, name: string): string {
	return `${raw.GetDebugId()} ${name}`;
}

function readMember(instance: Instance, name: string): unknown {
	const raw = rawOf(instance)!;
	const member = findMember(raw, name, "get");
	if (member !== undefined) return member.get!(instance as never);
	const value = raw[name];
	if (value === undefined && name !== "Parent") return references.get(referenceKey(raw, name));
	return typeIs(value, "function") ? forwardMethod(name) : fromLune(value);
}

function writeMember(instance: Instance, name: string, value: unknown): void {
	const member = findMember(unwrap(instance), name, "set");
	if (member !== undefined) member.set!(instance as never, value as never);
	else store(instance, name, value);
}

function nameOf(instance: Instance): string {
	return instance.Name;
}

export function wrap(raw: RawInstance): Instance {
	const id = raw.GetDebugId();
	let proxy = proxyById.get(id);
	if (proxy === undefined) {
		proxy = newproxy(true) as Instance;
		const metatable = getmetatable(proxy) as Record<string, unknown>;
		metatable.__index = readMember;
		metatable.__newindex = writeMember;
		metatable.__tostring = nameOf;
		metatable.raw = raw;
		proxyById.set(id, proxy);
	}
	return proxy;
}

/** Writes a property that Lune holds, and tells the listeners if that changed it. */
export function store(instance: Instance, name: string, value: unknown): void {
	const raw = unwrap(instance);
	const [isReadable, before] = pcall(() => raw[name]);
	const wasReference = value === undefined && references.delete(referenceKey(raw, name));
	if (wasReference || (value === undefined && typeIs(before, "Instance"))) {
		// Lune cannot assign nil to a reference, but reads one to a destroyed Instance as nil.
		const placeholder = new roblox.Instance("Folder");
		raw[name] = placeholder;
		placeholder.Destroy();
	} else if ((typeIs(value, "string") || typeIs(value, "number")) && !(isReadable && type(before) === type(value))) {
		raw[name] = convertFor(raw, name, value);
	} else if (value !== undefined || before !== undefined) {
		raw[name] = toLune(value);
	}
	if (isProxy(value)) references.set(referenceKey(raw, name), value);
	if (isReadable && before === raw[name]) return;
	for (const listener of writeListeners) listener(instance, name);
}

export function onWrite(listener: (instance: Instance, property: string) => void): void {
	writeListeners.push(listener);
}

/** Adds or replaces members of a class and its subclasses. A later call wins over an earlier one. */
export function extendClass<K extends keyof Instances>(className: K, extension: ClassExtension<Instances[K]>): void {
	const add = (name: string, property: Property<Instances[K]>): void => {
		membersByName.set(name, [{ ...property, className }, ...(membersByName.get(name) ?? [])]);
	};
	for (const [name, property] of pairs(extension.properties ?? {})) add(name, property);
	for (const [name, method] of pairs(extension.methods ?? {})) add(name, { get: () => method });
}
