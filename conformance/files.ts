// One room of five parts, saved in several ways. A tag on one wall keeps a merge from saving any part.
import { readRobloxFile } from "../headless/io/robloxFile";
import { floorPlan, groupParts, planMerge } from "../src";
import { expectEqual, suiteOfFiles } from "./check";

function checkRoom(path: string): void {
	const grouping = groupParts(readRobloxFile(path));
	const parts = grouping.groups.reduce((total, { members }) => total + members.size(), 0);
	expectEqual("parts", parts, 5);
	expectEqual("rooms", floorPlan(grouping).rooms.size(), 1);
	expectEqual("parts saved by a merge", planMerge(grouping).partsSaved, 0);
}

export const FILES = suiteOfFiles("files", checkRoom);
