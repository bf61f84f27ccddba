// Whole buildings: the labelled ones against their labels, and the places against themselves when turned and moved.
import { readRobloxFile } from "../headless/io/robloxFile";
import { counted } from "../headless/io/text";
import { findRooms } from "../src";
import { checkAlike, checkBuilding, findRoomsElsewhere } from "./buildingInvariants";
import { scoreBuilding, StoreyLabels } from "./buildingLabels";
import { expectEqual, readCases, Suite } from "./check";
import { PLACES } from "./places";

const LABELS = "labels.json";

function checkFile(path: string, storeys: StoreyLabels[], placings: number): string {
	const parts = readRobloxFile(path)
		.GetDescendants()
		.filter((item): item is BasePart => item.IsA("BasePart") && !item.IsA("Terrain"));
	const building = findRooms(parts);
	checkBuilding(parts, building);
	expectEqual("faults", scoreBuilding(building, storeys).faults.join("; "), "");
	for (const seed of $range(1, placings)) {
		const [moved, placing] = findRoomsElsewhere(parts, seed);
		checkBuilding(parts, moved);
		expectEqual(`faults, placing ${seed}`, scoreBuilding(moved, storeys, placing).faults.join("; "), "");
		checkAlike(parts, building, moved);
	}
	return `${counted(building.rooms.size(), "room")}, ${counted(building.openings.size(), "opening")}`;
}

export const BUILDINGS: Suite = {
	path: `buildings/${LABELS}`,
	load: (path) =>
		readCases<{ file: string; storeys: StoreyLabels[] }>(path).map(({ file, storeys }) => ({
			name: file,
			run: () => checkFile(path.sub(1, -LABELS.size() - 1) + file, storeys, 3),
		})),
};

export const BUILDING_PLACES: Suite = {
	path: "places",
	topic: "rooms",
	load: (folder) =>
		PLACES.load(folder).map(({ name }) => ({
			name: `the rooms of ${name}`,
			run: () => checkFile(`${folder}/${name}`, [], 1),
		})),
};
