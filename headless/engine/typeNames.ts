// Luau's own `typeof` cannot be taught new names, so scripts get this one in its place.
import { isProxy } from "./proxy";

const typeNames = setmetatable(new Map<unknown, string>(), { __mode: "k" });

export function setTypeName(value: object, name: string): void {
	typeNames.set(value, name);
}

export function engineTypeOf(value: unknown): string {
	return isProxy(value) ? "Instance" : (typeNames.get(value) ?? typeOf(value));
}
