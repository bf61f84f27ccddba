// The engine converts some values as they are assigned to a property. Lune takes the exact type only.
import { RawInstance } from "../lune";
import { roblox } from "./lunePrimitives";

const database = roblox.getReflectionDatabase();
const datatypes = new Map<string, string>();
const itemsByEnum = new Map<string, Map<unknown, EnumItem>>();

/** Such as "Float32" or "Enum.Material", and empty if the class has no such property. */
function datatypeOf(className: string, property: string): string {
	const key = `${className}.${property}`;
	let datatype = datatypes.get(key);
	if (datatype === undefined) {
		const info = database.GetClass(className);
		const superclass = info?.Superclass;
		datatype = info?.Properties[property]?.Datatype;
		datatype ??= superclass === undefined ? "" : datatypeOf(superclass, property);
		datatypes.set(key, datatype);
	}
	return datatype;
}

function itemsOf(enumName: string): Map<unknown, EnumItem> {
	let items = itemsByEnum.get(enumName);
	if (items === undefined) {
		items = new Map();
		for (const item of (roblox.Enum as unknown as Record<string, Enum>)[enumName].GetEnumItems()) {
			items.set(item.Name, item).set(item.Value, item);
		}
		itemsByEnum.set(enumName, items);
	}
	return items;
}

/** An enum item from its name or number, a number from its digits, and text from a number. */
export function convertFor(raw: RawInstance, property: string, value: string | number): unknown {
	const datatype = datatypeOf(raw.ClassName, property);
	const enumName = datatype.match("^Enum%.(.+)")[0] as string | undefined;
	if (enumName !== undefined) {
		return itemsOf(enumName).get(value) ?? error(`Invalid value "${value}" for enum ${enumName}`, 4);
	}
	if (datatype === "String") return tostring(value);
	const isNumeric = (datatype.match("^Float%d")[0] ?? datatype.match("^Int%d")[0]) !== undefined;
	return isNumeric ? (tonumber(value) ?? value) : value;
}
