// Groups a level and finds its rooms, as the flags ask.
import {
	Building,
	findRooms,
	FloorPlan,
	floorPlan,
	groupAttachments,
	Grouping,
	GroupOptions,
	groupParts,
	planMerge,
} from "../src";
import { isItem, Item, Mode, modeFor, partOf } from "../src/instances/items";
import { beginStage } from "../headless/io/progress";
import { Flags } from "./request";
import { nameMatcher, propertyReader } from "./selectors";
import { counted } from "../headless/io/text";

export interface Survey {
	name: string;
	root: Instance;
	mode: Mode;
	/** Why that mode, if no flag chose it. */
	modeReason?: string;
	grouping: Grouping<Item>;
	/** What the grouping took. */
	seconds: number;
	/** Each of these is worked out when it is first asked for. */
	cut: () => FloorPlan<Item>;
	building: () => Building;
	/** How many fewer parts there would be after a merge. */
	partsSaved: number;
}

/** What the summary and the picture are of. */
export type Subject = Building | FloorPlan<Item>;

function once<T extends object>(make: () => T): () => T {
	let made: T | undefined;
	return () => (made ??= make());
}

function chooseMode(root: Instance, flags: Flags): Pick<Survey, "mode" | "modeReason"> {
	if (flags.parts) return { mode: "parts" };
	if (flags.attachments) return { mode: "attachments" };
	const items = root.GetDescendants().filter(isItem);
	const parts = items.filter((item) => item.IsA("BasePart"));
	const carriers = new Set(items.mapFiltered((item) => (item.IsA("Attachment") ? partOf(item) : undefined)));
	const marked = parts.filter((part) => carriers.has(part)).size();
	const mode = modeFor(parts.size(), marked);
	const hint = mode === "attachments" && marked < parts.size() ? "; --parts takes them all" : "";
	return { mode, modeReason: `attachments on ${marked} of ${counted(parts.size(), "part")}${hint}` };
}

export function surveyLevel(name: string, root: Instance, flags: Flags): Survey {
	const { tolerance, angleTolerance, maxGap, axis, splitBy, elevation, maxDoorWidth } = flags;
	const filter = flags.filter && nameMatcher(flags.filter);
	const options: GroupOptions<Item> = { tolerance, angleTolerance, maxGap, axis, filter };
	if (splitBy !== undefined) options.splitBy = propertyReader(splitBy);

	const choice = chooseMode(root, flags);
	options.onProgress = beginStage("Grouping");
	const start = os.clock();
	const grouping = (
		choice.mode === "parts" ? groupParts(root, options) : groupAttachments(root, options)
	) as Grouping<Item>;
	const seconds = os.clock() - start;
	const cut = once(() =>
		floorPlan(grouping, { tolerance, elevation, maxDoorWidth, onProgress: beginStage("Finding rooms") }),
	);
	const building = once(() =>
		findRooms(root, { tolerance, maxDoorWidth, filter, onProgress: beginStage("Finding storeys") }),
	);
	const { partsSaved } = planMerge(grouping, { onProgress: beginStage("Planning a merge") });
	return { name, root, ...choice, grouping, seconds, cut, building, partsSaved };
}

export function chooseSubject({ mode, cut, building }: Survey, { elevation, axis }: Flags): Subject {
	// Attachments and the edges of tiles only mark where walls go, while `findRooms` needs the walls themselves.
	if (elevation !== undefined || mode === "attachments" || axis === "edge") return cut();
	// Where no room is closed, the walls and their near misses show why. What the cut closes is then no room.
	return building().rooms.isEmpty() ? { ...cut(), rooms: [], doors: [] } : building();
}
