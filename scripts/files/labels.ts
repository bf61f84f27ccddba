// Tags and attributes, here called labels, decide what merges. So those that Lune cannot read are not simply left out:
// a stand-in takes their place, which is the same on two parts only if the labels were.
import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { sized, uint32 } from "./bytes";
import { refused } from "./probe";

const TAGS = "Tags";
const ATTRIBUTES = "AttributesSerialize";
const STRING_ATTRIBUTE = 0x02;

export function isLabel(propertyName: string): boolean {
	return propertyName === TAGS || propertyName === ATTRIBUTES;
}

/** One tag or attribute that stands for `unread`. */
export function standIn(propertyName: string, unread: Buffer | string): Buffer {
	const digest = createHash("sha256").update(unread).digest("hex");
	if (propertyName === TAGS) return Buffer.from(`Unread${digest}`);
	return Buffer.concat([uint32(1), sized("Unread"), Buffer.of(STRING_ATTRIBUTE), sized(digest)]);
}

/** Takes the stored labels of all Instances at once, and returns a test for whether Lune reads one of them. */
export function labelTest(
	labels: [propertyName: string, stored: Buffer][],
): (propertyName: string, stored: Buffer) => boolean {
	const filled = labels.filter(([name, stored]) => name === ATTRIBUTES && stored.some((byte) => byte !== 0));
	const distinct = new Set(filled.map(([, stored]) => stored.toString("base64")));
	const unread = new Set(
		refused([...distinct], (base64) =>
			Buffer.from(
				`<roblox version="4"><Item class="Folder"><Properties><string name="Name">ReadBack attributes</string>` +
					`<BinaryString name="${ATTRIBUTES}">${base64}</BinaryString></Properties></Item></roblox>`,
			),
		),
	);
	return (name, stored) => (name === TAGS ? isUtf8(stored) : !unread.has(stored.toString("base64")));
}
