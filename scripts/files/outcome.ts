import type { EnumProperty } from "./enums";

/** A file that Lune can read. */
export interface Readable {
	contents: Buffer;
	/** What had to go, such as "Part.Sheen". */
	leftOut: Set<string>;
	/** Properties that hold an enum item that Lune lacks. They are still in `contents`. */
	newEnums: EnumProperty[];
	/** Anything else that the user should know. */
	remark?: string;
}

/** Why a file is not read, in words that follow its name. Any other error means that the file is damaged. */
export class Refusal extends Error {}

export function cutOff(): Refusal {
	return new Refusal("the file is cut off before its end; save or download it again");
}

export function tooNew(version: string | number): Refusal {
	return new Refusal(
		`the file's format, version ${version}, is too new; update WallGroups and run \`aftman install\``,
	);
}
