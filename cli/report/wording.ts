// The phrases that the summary and the pictures share.
import { counted } from "../../headless/io/text";
import { Building, Opening, Room, Storey } from "../../src";
import { Survey } from "../survey";

export function itemNoun({ mode }: Survey): string {
	return mode === "parts" ? "part" : "attachment";
}

/** Such as "412 attachments in 97 groups". */
export function describeGroups(survey: Survey): string {
	const { groups } = survey.grouping;
	const members = groups.reduce((total, group) => total + group.members.size(), 0);
	return `${counted(members, itemNoun(survey))} in ${counted(groups.size(), "group")}`;
}

export function describeArea(rooms: readonly Room[]): string {
	return counted(math.round(rooms.reduce((total, room) => total + room.area, 0)), "square stud");
}

export function describeOpenings(openings: readonly Opening[]): string {
	const doors = openings.filter(({ kind }) => kind === "door").size();
	return `${counted(doors, "door")}, ${counted(openings.size() - doors, "window")}`;
}

export function describeBuilding({ rooms, storeys }: Building): string {
	return `${counted(rooms.size(), "room")} on ${counted(storeys.size(), "storey")}, ${describeArea(rooms)}`;
}

export function describeStorey({ floor, rooms, openings }: Storey): string {
	return `Floor at ${math.round(floor * 10) / 10 + 0}: ${counted(rooms.size(), "room")}, ${describeOpenings(openings)}`;
}
