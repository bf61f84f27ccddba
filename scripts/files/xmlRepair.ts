// Rewrites an XML file so that Lune reads it.
import { withNewItems } from "./enums";
import { isLabel, labelTest, standIn } from "./labels";
import { Readable } from "./outcome";
import { findRepairs, refused } from "./probe";
import { readXmlFile, writeXmlFile, XmlFile, XmlProperty } from "./xmlFile";

/** What has been decided so far: new XML for some properties, and what that loses. */
interface Changes {
	replacements: Map<XmlProperty, string>;
	leftOut: Set<string>;
}

/** No type has more; a list of hundreds is not worth trying field by field. */
const MOST_FIELDS = 32;

function titleOf({ className, name }: XmlProperty): string {
	return `${className}.${name}`;
}

function escape(text: string): string {
	return text.replace(/[<&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A file with one Instance for each property. */
function sampleOf(properties: XmlProperty[], { rootTag, sharedStrings }: XmlFile): Buffer {
	const items = properties.map(
		({ className, xml }) => `<Item class="${escape(className)}"><Properties>${xml}</Properties></Item>`,
	);
	const keys = properties.filter(({ text }) => sharedStrings.has(text)).map(({ text }) => escape(text));
	const shared = keys.map((key) => `<SharedString md5="${key}"></SharedString>`);
	return Buffer.from(`${rootTag}${items.join("")}<SharedStrings>${shared.join("")}</SharedStrings></roblox>`);
}

/** The value, if it is a string, shared or not. */
function bytesOf({ type, text, fields }: XmlProperty, file: XmlFile): Buffer | undefined {
	if (fields.length > 0) return undefined;
	if (type === "string") return Buffer.from(text);
	const base64 = type === "BinaryString" ? text : type === "SharedString" ? file.sharedStrings.get(text) : undefined;
	return base64 === undefined ? undefined : Buffer.from(base64, "base64");
}

function convertLabels(file: XmlFile, { replacements, leftOut }: Changes): void {
	const labels = file.properties.filter(({ name }) => isLabel(name));
	const stored = new Map(labels.map((label) => [label, bytesOf(label, file)]));
	const isRead = labelTest([...stored].flatMap(([{ name }, bytes]) => (bytes ? [[name, bytes]] : [])));
	for (const [label, bytes] of stored) {
		const isKept = bytes !== undefined && isRead(label.name, bytes);
		if (!isKept) leftOut.add(titleOf(label));
		const base64 = (isKept ? bytes : standIn(label.name, bytes ?? label.xml)).toString("base64");
		replacements.set(label, `<BinaryString name="${label.name}">${base64}</BinaryString>`);
	}
}

/** Lune passes over a type that it does not know without a word, and so does not mind what is in it. */
function dropUnknownTypes(file: XmlFile, { replacements, leftOut }: Changes): void {
	const properties = file.properties.filter((property) => !replacements.has(property));
	const examples = [...new Map(properties.map((property) => [property.type, property])).values()];
	const known = refused(examples, (property) =>
		sampleOf([{ ...property, xml: `<${property.type} name="?"><nonsense/></${property.type}>` }], file),
	);
	const knownTypes = new Set(known.map(({ type }) => type));
	for (const property of properties.filter(({ type }) => !knownTypes.has(type))) {
		replacements.set(property, "");
		leftOut.add(titleOf(property));
	}
}

/** A type grows by new fields. These are the property without its last few, or without any one. */
function withFewerFields(property: XmlProperty): XmlProperty[] {
	const { xml, fields } = property;
	if (fields.length > MOST_FIELDS) return [];
	const tails = fields.slice(1).map((_, index) => fields.slice(-1 - index));
	return [...tails, ...fields.slice(0, -1).map((field) => [field])].map((dropped) => ({
		...property,
		xml: xml.slice(0, dropped[0].start) + xml.slice(dropped.at(-1)!.end),
		fields: fields.filter((field) => !dropped.includes(field)),
	}));
}

function repairRefused(file: XmlFile, { replacements, leftOut }: Changes): void {
	const byTitle = new Map<string, XmlProperty[]>();
	for (const property of file.properties.filter((property) => !replacements.has(property))) {
		if (!byTitle.has(titleOf(property))) byTitle.set(titleOf(property), []);
		byTitle.get(titleOf(property))!.push(property);
	}
	const fileOf = (properties: XmlProperty[]): Buffer => sampleOf(properties, file);
	const batches = [...byTitle.values()].map((properties) => ({ properties, fileOf }));
	for (const [property, repair] of findRepairs(batches, withFewerFields)) {
		const { name, type, fields } = property;
		replacements.set(property, repair?.xml ?? "");
		if (repair !== undefined) {
			const dropped = fields.filter((field) => !repair.fields.includes(field));
			for (const field of dropped) leftOut.add(`${titleOf(property)}.${field.name}`);
		} else if ((name === "size" && type === "Vector3") || (name === "CFrame" && type === "CoordinateFrame")) {
			throw new Error(`${titleOf(property)} holds no valid value`);
		} else {
			leftOut.add(titleOf(property));
		}
	}
}

export function repairXml(text: string): Readable {
	const file = readXmlFile(text);
	const leftOut = new Set([...file.unknownElements].map((name) => `<${name}>`));
	const changes: Changes = { replacements: new Map(), leftOut };
	for (const step of [convertLabels, dropUnknownTypes, repairRefused]) step(file, changes);
	const enums = file.properties
		.filter((property) => property.type === "token" && !changes.replacements.has(property))
		.map(({ className, name, text }) => ({ className, name, values: [Number(text)] }));
	return { contents: writeXmlFile(file, changes.replacements), leftOut, newEnums: withNewItems(enums) };
}
