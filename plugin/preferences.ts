// The user's settings, and how they are stored. docs/plugin.md describes the format, which later releases must read.
import type { WallAxis } from "../src";

/** Periods, quotes or backslashes in a key can corrupt Studio's settings file. */
const KEY = "WallGroupsSettings";
const VERSION = 1;

export const MAX_DISTANCE = 2048;

export const CHOICES = {
	axis: ["horizontal", "longest", "edge", "X", "Y", "Z"] satisfies WallAxis[],
	items: ["automatic", "attachments", "parts"] satisfies Preferences["items"][],
};

export interface Preferences {
	tolerance: number;
	maxGap: number;
	maxDoorWidth: number;
	axis: WallAxis;
	items: "automatic" | "attachments" | "parts";
	showRooms: boolean;
	showNearMisses: boolean;
	renameParts: boolean;
	colorParts: boolean;
}

const DEFAULTS: Readonly<Preferences> = {
	tolerance: 0.1,
	maxGap: 0,
	maxDoorWidth: 0,
	axis: "horizontal",
	items: "automatic",
	showRooms: false,
	showNearMisses: false,
	renameParts: false,
	colorParts: false,
};

function isDistance(value: unknown): value is number {
	return typeIs(value, "number") && value >= 0 && value <= MAX_DISTANCE;
}

function isValid(name: keyof Preferences, value: unknown): boolean {
	if (name === "axis" || name === "items") return (CHOICES[name] as defined[]).includes(value as defined);
	return typeIs(DEFAULTS[name], "number") ? isDistance(value) : typeIs(value, "boolean");
}

/** Takes each stored field that is valid, whatever the version: a field never changes its meaning. */
export function loadPreferences(store: Plugin): Preferences {
	const [isRead, stored] = pcall(() => store.GetSetting(KEY));
	const preferences = { ...DEFAULTS };
	if (!isRead || !typeIs(stored, "table")) return preferences;
	for (const [name] of pairs(DEFAULTS)) {
		const value = (stored as Record<string, unknown>)[name];
		if (isValid(name, value)) preferences[name] = value as never;
	}
	return preferences;
}

/** A failed write only means that the settings last no longer than this window. */
export function savePreferences(store: Plugin, preferences: Preferences): void {
	pcall(() => store.SetSetting(KEY, { ...preferences, version: VERSION }));
}

/** Reads what a person typed, such as "0,5", " 2 " or "4 studs". Returns undefined for nonsense. */
export function parseDistance(text: string): number | undefined {
	const [trimmed] = text.lower().gsub("\u{A0}", " ")[0].gsub("studs?%s*$", "");
	// `tonumber` alone would also take "0x10", "inf" and "nan".
	const [digits] = trimmed.match("^%s*([%d.,e+-]+)%s*$");
	const value = digits === undefined ? undefined : tonumber((digits as string).gsub(",", ".")[0]);
	return isDistance(value) ? math.abs(value) : undefined;
}
