// Runs one measure, and writes its rows as JSON into a folder. Each measure gets a process, and so a heap, of its own.
// Without a measure's name, it writes the list of them.
import { toJson } from "../headless/io/text";
import type { Engine } from "../headless/engine";
import { fs } from "../headless/lune";
import * as building from "./building";
import * as grouping from "./grouping";
import * as live from "./live";
import { Row } from "./measure";
import * as merging from "./merging";
import { measureAgainstPeer } from "./peer";
import * as rooms from "./rooms";

export function main([folder, name]: string[], { loader }: Engine): number {
	const measures: Record<string, () => Row[]> = {
		maze: () => grouping.measureMaze(loader.isNative),
		orderly: grouping.measureOrderlyMaze,
		town: () => grouping.measureTown(loader.isNative),
		townPlan: () => grouping.measureTownPlan(loader.isNative),
		heaps: grouping.measureHeaps,
		grass: grouping.measureGrass,
		instances: grouping.measureInstances,
		forum: grouping.measureForumMethod,
		scaling: grouping.measureScaling,
		hard: grouping.measureHardScenes,
		plan: grouping.measureFloorPlan,
		slices: live.measureSegmentSlices,
		partSlices: live.measurePartSlices,
		attachmentSlices: live.measureAttachmentSlices,
		edits: live.measureEdits,
		churn: live.measureChurn,
		mergedParts: merging.measureMergedParts,
		mergeScaling: merging.measureMergeScaling,
		mergeSlices: merging.measureMergeSlices,
		buildScaling: building.measureBuildScaling,
		buildSlices: building.measureBuildSlices,
		rooms: rooms.measureRooms,
		roomScaling: rooms.measureRoomScaling,
		roomSlices: rooms.measureRoomSlices,
		peer: () => measureAgainstPeer(folder),
	};
	const names = new Array<string>();
	for (const [key] of pairs(measures)) names.push(key);
	fs.writeFile(`${folder}/answer.json`, toJson(name === undefined ? names.sort() : measures[name]()));
	return 0;
}
