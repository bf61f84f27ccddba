// Users' names go into JSON and SVG as text, whatever bytes they hold.
import { serde } from "../lune";

const REPLACEMENT = "\u{FFFD}";

function toValidUtf8(text: string): string {
	for (;;) {
		const [, invalidAt] = utf8.len(text);
		if (invalidAt === undefined) return text;
		text = text.sub(1, invalidAt - 1) + REPLACEMENT + text.sub(invalidAt + 1);
	}
}

const XML_ESCAPES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

export function escapeXml(text: string): string {
	let safe = toValidUtf8(text);
	for (const forbidden of ["%c", "\u{FFFE}", "\u{FFFF}"]) [safe] = safe.gsub(forbidden, REPLACEMENT);
	return safe.gsub("[&<>\"']", XML_ESCAPES)[0];
}

/** Unlike Lune's encoder, writes an empty table as an array, and a Vector3 as three numbers. */
export function toJson(value: unknown): string {
	if (typeIs(value, "string")) return serde.encode("json", toValidUtf8(value));
	if (typeIs(value, "number")) return math.abs(value) < math.huge ? "%.9g".format(value) : "null";
	if (typeIs(value, "Vector3")) return toJson([value.X, value.Y, value.Z]);
	if (!typeIs(value, "table")) return value === undefined ? "null" : tostring(value);
	const list = value as defined[];
	if (list.size() > 0 || next(list)[0] === undefined) return `[${list.map(toJson).join(",")}]`;
	const fields = [...(value as Map<string, defined>)].map(([key, field]) => `${toJson(key)}:${toJson(field)}`);
	return `{${fields.sort().join(",")}}`;
}

/** Such as "1,204 parts" or "1 wall". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
	const [digits] = tostring(count).reverse().gsub("%d%d%d", "%0,");
	return `${digits.reverse().gsub("^,", "")[0]} ${count === 1 ? noun : plural}`;
}

/** A distance to two decimals at most, such as "0.25 studs". */
export function studs(distance: number): string {
	// Adding 0 turns -0 into 0.
	const rounded = math.round(distance * 100) / 100 + 0;
	return `${rounded} ${rounded === 1 ? "stud" : "studs"}`;
}
