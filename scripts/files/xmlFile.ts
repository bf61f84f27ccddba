// Finds the properties in an XML file, and where each stands.
import { SaxesParser } from "saxes";
import { cutOff, Refusal, tooNew } from "./outcome";

/** A property with one value, however many Instances of the class have it. */
export interface XmlProperty {
	className: string;
	name: string;
	/** The name of its element. */
	type: string;
	xml: string;
	text: string;
	/** The elements directly within, by their places in `xml`. */
	fields: (Stretch & { name: string })[];
}

export interface Stretch {
	start: number;
	end: number;
}

export interface XmlFile {
	source: string;
	rootTag: string;
	properties: XmlProperty[];
	/** In the file's order. A stretch without a property is an element that has no place in the format. */
	stretches: (Stretch & { property?: XmlProperty })[];
	unknownElements: Set<string>;
	/** Base64, by key. */
	sharedStrings: Map<string, string>;
}

interface OpenElement {
	/** What it is, by its place in the format. */
	role: string;
	start: number;
	attributes: Record<string, string>;
	text: string;
	fields: XmlProperty["fields"];
}

/** Lune reads nested Items by recursion, and its process ends when the stack does. */
const MAX_DEPTH = 1000;
const CLOSING_TAG = "</roblox>";
const CHILDREN: Record<string, string[]> = {
	document: ["roblox"],
	roblox: ["Item", "SharedStrings", "Meta", "External"],
	Item: ["Item", "Properties"],
	SharedStrings: ["SharedString"],
};

function roleOf(name: string, parentRole: string): string {
	if (parentRole === "Properties") return "property";
	if (parentRole === "property") return "field";
	if (!(parentRole in CHILDREN)) return "content";
	return CHILDREN[parentRole].includes(name) ? name : "unknown";
}

export function readXmlFile(text: string): XmlFile {
	if (!text.includes(CLOSING_TAG)) throw cutOff();
	const source = text.slice(0, text.lastIndexOf(CLOSING_TAG) + CLOSING_TAG.length);
	const stretches: XmlFile["stretches"] = [];
	const [unknownElements, sharedStrings] = [new Set<string>(), new Map<string, string>()];
	const properties = new Map<string, XmlProperty>();
	const open: OpenElement[] = [];
	let rootTag = "";

	const parser = new SaxesParser();
	parser.on("opentag", ({ name, attributes }) => {
		const role = roleOf(name, open.at(-1)?.role ?? "document");
		open.push({ role, start: source.lastIndexOf("<", parser.position - 1), attributes, text: "", fields: [] });
		if (role === "roblox") rootTag = source.slice(0, parser.position);
		if (role === "roblox" && Number(attributes.version) > 4) throw tooNew(attributes.version);
		if (role === "Item" && open.length - 1 > MAX_DEPTH) {
			throw new Refusal(
				`Instances are nested more than ${MAX_DEPTH} deep, the limit for XML; save it as .rbxl or .rbxm`,
			);
		}
	});
	for (const event of ["text", "cdata"] as const) {
		parser.on(event, (piece) => {
			if (open.length > 0) open.at(-1)!.text += piece;
		});
	}
	parser.on("closetag", ({ name: type }) => {
		const { role, start, attributes, text, fields } = open.pop()!;
		const [parent, end] = [open.at(-1)!, parser.position];
		if (role === "field") parent.fields.push({ name: type, start: start - parent.start, end: end - parent.start });
		if (role === "SharedString") sharedStrings.set(attributes.md5, text);
		if (role === "unknown") {
			unknownElements.add(type);
			stretches.push({ start, end });
		}
		if (role === "property") {
			const [className, xml] = [open.at(-2)!.attributes.class ?? "", source.slice(start, end)];
			const key = className + xml;
			if (!properties.has(key)) {
				properties.set(key, { className, name: attributes.name ?? type, type, xml, text: text.trim(), fields });
			}
			stretches.push({ start, end, property: properties.get(key) });
		}
	});
	parser.write(source).close();
	return { source, rootTag, properties: [...properties.values()], stretches, unknownElements, sharedStrings };
}

/** The file without its unknown elements, and with new XML for some properties. */
export function writeXmlFile({ source, stretches }: XmlFile, replacements: Map<XmlProperty, string>): Buffer {
	const pieces: string[] = [];
	let copied = 0;
	for (const { start, end, property } of stretches) {
		const replacement = property === undefined ? "" : replacements.get(property);
		if (replacement === undefined) continue;
		pieces.push(source.slice(copied, start), replacement);
		copied = end;
	}
	return Buffer.from(pieces.join("") + source.slice(copied));
}
