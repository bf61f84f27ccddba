// Lune loads an enum item that came after it, such as a new material, and fails only when a script reads the property.
import { firstReadable } from "./probe";

export interface EnumProperty {
	className: string;
	name: string;
}

function sampleOf({ className, name }: EnumProperty, value?: number): Buffer {
	const token = value === undefined ? "" : `<token name="${name}">${value}</token>`;
	const properties = `<string name="Name">ReadBack ${name}</string>${token}`;
	return Buffer.from(
		`<roblox version="4"><Item class="${className}"><Properties>${properties}</Properties></Item></roblox>`,
	);
}

/** The properties, named as scripts know them, that Lune can read by default but not with one of these values. */
export function withNewItems(stored: (EnumProperty & { values: number[] })[]): EnumProperty[] {
	const cases = stored.flatMap(({ className, name, values }) => {
		const property = { className, name: name.charAt(0).toUpperCase() + name.slice(1) };
		return [...new Set(values)].map((value) => ({ property, value }));
	});
	const answers = firstReadable(cases.map(({ property, value }) => [sampleOf(property, value), sampleOf(property)]));
	const failing = cases.filter((_, index) => answers[index] === 1).map(({ property }) => property);
	return [...new Map(failing.map((property) => [`${property.className}.${property.name}`, property])).values()];
}
