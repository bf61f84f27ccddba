// Tags and attributes, here called labels, less those that the caller is willing to lose.
import { Names } from "../types";

function isNamed(names: Names | undefined, name: string): boolean {
	return typeIs(names, "table") ? names.includes(name) : names === true;
}

export function isSameValue(a: unknown, b: unknown): boolean {
	// A value with a NaN in it equals nothing, not even itself.
	return a === b || (a !== a && b !== b && typeOf(a) === typeOf(b) && tostring(a) === tostring(b));
}

/** A handle stands for its target, while that is there. */
function resolve<T>(value: T): T | Instance {
	return typeIs(value, "InstanceHandle") ? (value.Get() ?? value) : value;
}

export function readTags(instance: Instance, ignored: Names | undefined): string[] {
	const tags = instance.GetTags().sort();
	return ignored === undefined ? tags : tags.filter((tag) => !isNamed(ignored, tag));
}

/** Names and values by turns. */
export function readAttributes(instance: Instance, ignored: Names | undefined): defined[] {
	const attributes = instance.GetAttributes();
	const entries = new Array<defined>();
	for (const name of [...attributes].map(([name]) => name).sort()) {
		if (!isNamed(ignored, name)) entries.push(name, resolve(attributes.get(name)!));
	}
	return entries;
}

/** Takes from each copy the labels on which the originals differ: one tile's `GridX` is not true of a floor. */
export function dropUnsharedLabels(copies: Instance[], originals: Instance[]): void {
	const [first] = originals;
	const tags = first.GetTags().filter((tag) => originals.every((original) => original.HasTag(tag)));
	const names = new Set<string>();
	for (const [name, value] of first.GetAttributes()) {
		const isShared = originals.every((original) =>
			isSameValue(resolve(original.GetAttribute(name)), resolve(value)),
		);
		if (isShared) names.add(name);
	}
	for (const copy of copies) {
		for (const tag of copy.GetTags()) if (!tags.includes(tag)) copy.RemoveTag(tag);
		for (const [name] of copy.GetAttributes()) if (!names.has(name)) copy.SetAttribute(name, undefined);
	}
}
