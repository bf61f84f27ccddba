// Turns --filter and --split-by into the functions that grouping takes.
import { Item, partOf } from "../src/instances/items";
import { requireLune } from "../headless/lune";
import { fail } from "../headless/io/failure";
import { NameFilter } from "./request";

interface ReflectionDatabase {
	GetClass(name: string): { Superclass?: string; Properties: Map<string, unknown> };
}

const roblox = requireLune<{ getReflectionDatabase: () => ReflectionDatabase }>("roblox");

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
	let className: string | undefined = "Part";
	while (className !== undefined) {
		const { Properties, Superclass }: ReturnType<ReflectionDatabase["GetClass"]> = database.GetClass(className);
		for (const [name] of Properties) if (propertyKey(name) === propertyKey(typed)) names.push(name);
		className = Superclass;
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
