// What the command line prints for people.
import { counted, studs } from "../../headless/io/text";
import { Building, FloorPlan, JunctionKind } from "../../src";
import { Subject, Survey } from "../survey";
import { describeArea, describeBuilding, describeGroups, describeOpenings, describeStorey, itemNoun } from "./wording";

type Row = [label: string, text: string];

const KINDS: JunctionKind[] = ["corner", "T", "cross", "other"];

function describeSkipped({ grouping }: Survey): string {
	const counts = new Map<string, number>();
	for (const { reason } of grouping.skipped) counts.set(reason, (counts.get(reason) ?? 0) + 1);
	const reasons = [...counts].map(([reason, count]) => `${count} (${reason})`);
	return reasons.isEmpty() ? "none" : reasons.sort().join(", ");
}

function groupingRows(survey: Survey): Row[] {
	const { groups } = survey.grouping;
	const joined = groups.filter((group) => group.members.size() > 1);
	const overlapping = groups.reduce((total, group) => total + group.overlapping.size(), 0);
	const rows: Row[] = [
		["Using", survey.modeReason === undefined ? survey.mode : `${survey.mode} (${survey.modeReason})`],
		["Grouped", `${describeGroups(survey)}, in ${math.ceil(survey.seconds * 1000)} ms`],
		["Joined", `${counted(joined.size(), "group")} of two or more; ${counted(overlapping, "overlapping member")}`],
	];
	if (!joined.isEmpty()) {
		const longest = joined.reduce((best, group) => (group.length > best.length ? group : best));
		rows.push([
			"Longest",
			`${"%.1f".format(longest.length)} studs, ${counted(longest.members.size(), itemNoun(survey))}`,
		]);
	}
	rows.push(["Skipped", describeSkipped(survey)]);
	return rows;
}

function cutRows({ elevation, rooms, walls, junctions, doors, looseEnds, nearMisses }: FloorPlan): Row[] {
	const kinds = KINDS.map((kind) => `${junctions.filter((junction) => junction.kind === kind).size()} ${kind}`);
	const rows: Row[] = [
		["Storey", `${counted(walls.size(), "wall")} at an elevation of ${studs(elevation)}`],
		["Rooms", `${counted(rooms.size(), "room")}, ${describeArea(rooms)}; ${counted(doors.size(), "door")}`],
		["Junctions", `${counted(junctions.size(), "junction")} (${kinds.join(", ")})`],
		[
			"Open",
			`${counted(looseEnds.size(), "loose end")}, ${counted(nearMisses.size(), "near miss", "near misses")}`,
		],
	];
	if (rooms.isEmpty() && !looseEnds.isEmpty())
		rows.push(["Try", "--tolerance to seal cracks, or --max-door-width to close doorways"]);
	return rows;
}

function buildingRows(building: Building): Row[] {
	return [
		["Rooms", `${describeBuilding(building)}; ${describeOpenings(building.openings)}`],
		...building.storeys.map((storey, index): Row => [`Storey ${index + 1}`, describeStorey(storey)]),
	];
}

export function summaryOf(survey: Survey, subject: Subject, drawingPath: string): string {
	const rows: Row[] = [
		...groupingRows(survey),
		...("storeys" in subject ? buildingRows(subject) : cutRows(subject)),
		["Merging", `would save ${counted(survey.partsSaved, "part")}`],
		["Plan", drawingPath],
	];
	return [survey.name, ...rows.map(([label, text]) => "  %-9s %s".format(label, text))].join("\n");
}
