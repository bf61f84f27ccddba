// Turns --filter and --split-by into the functions that grouping takes.
import { roblox } from "../headless/engine/lunePrimitives";
import { fail } from "../headless/io/failure";
import { Item, partOf } from "../src/instances/items";
import { NameFilter } from "./request";

export function nameMatcher({ texts, folds }: NameFilter): (item: Item) => boolean {
	const matches = (instance: Instance | undefined): boolean => {
		if (instance === undefined) return false;
		const [name] = instance.Name.gsub(utf8.charpattern, folds);
		return texts.some((text) => name.find(text, 1, true)[0] !== undefined);
	};
	return (item) => matches(item) || matches(partOf(item));
}

function propertyKey(name: string): string {
	return name.lower().gsub("[-_ ]", "")[0].gsub("colour", "color")[0];
}

/** Capitals sort first, which puts `Size` before its obsolete twin `size`. */
function partPropertiesLike(typed: string): string[] {
	const database = roblox.getReflectionDatabase();
	const names = new Array<string>();
	for (let info = database.GetClass("Part"); info !== undefined; info = database.GetClass(info.Superclass ?? "")) {
		for (const [name] of pairs(info.Properties)) if (propertyKey(name) === propertyKey(typed)) names.push(name);
	}
	return names.sort();
}

function read(part: Instance | undefined, property: string): unknown {
	return (part as unknown as Record<string, unknown>)[property];
}

export function propertyReader(typed: string): (item: Item) => unknown {
	const sample = new Instance("Part");
	const property = [...partPropertiesLike(typed), typed].find((name) => pcall(read, sample, name)[0]);
	if (property === undefined)
		fail(`--split-by is "${typed}", expected a readable property of a Part, such as Material.`);
	return (item) => {
		const [isRead, value] = pcall(read, partOf(item), property);
		return isRead ? value : undefined;
	};
}
