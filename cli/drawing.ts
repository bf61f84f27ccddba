// Draws a survey from above, with one colour for each group and a shade for each room.
import { Item, partOf } from "../src/instances/items";
import { WallGroup } from "../src";
import { Footprint, footprintOf, Spot, spotOf } from "./footprint";
import { drawMarks, drawRooms } from "./planDrawing";
import { headline } from "./report";
import { INK, PAPER, Sheet } from "./sheet";
import { Survey } from "./survey";
import { counted, escapeXml, studs } from "../headless/io/text";

/** Successive hues this far apart around the colour wheel never come close to repeating. */
const GOLDEN_TURN = 0.381966;
/** Pixels. Pieces thinner than this get no dark seam, which would hide them. */
const THINNEST_WITH_SEAMS = 3;

interface Figure {
	group: WallGroup<Item>;
	number: number;
	footprints: Footprint[];
	top: number;
	/** Floors, roofs and other storeys would hide the plan, so they are only outlined, faintly. */
	isLeftOut: boolean;
}

function figureOf(group: WallGroup<Item>, index: number, isLeftOut: boolean): Figure {
	const whole = footprintOf(group.frame, new Vector3(group.length, group.height, group.thickness));
	// A group along the edges of floor tiles is a line, not the tiles.
	const parts = group.thickness < 1e-3 ? [] : [...new Set(group.members.mapFiltered(partOf))];
	const footprints = parts.isEmpty() ? [whole] : parts.map((part) => footprintOf(part.CFrame, part.Size));
	return { group, number: index + 1, footprints, top: whole.top, isLeftOut };
}

function colorOf({ number }: Figure): string {
	return `#${Color3.fromHSV((number * GOLDEN_TURN) % 1, 0.5 + 0.1 * (number % 3), 1 - 0.08 * (number % 2)).ToHex()}`;
}

function drawFigure(sheet: Sheet, figure: Figure): string {
	const { group, footprints, isLeftOut } = figure;
	const color = colorOf(figure);
	const hasSeams = group.thickness * sheet.scale >= THINNEST_WITH_SEAMS;
	const stroke = isLeftOut
		? `fill-opacity="0" stroke="${color}" stroke-opacity="0.09"`
		: `stroke="${hasSeams ? PAPER : color}"`;
	const size = `${counted(group.members.size(), "member")}, ${"%.1f".format(group.length)} studs`;
	const title = `<title>${escapeXml(`Group ${figure.number} (${group.members[0].Name}): ${size}`)}</title>`;
	const path = footprints.map(({ outline }) => sheet.ring(outline)).sort();
	return `<path d="${path.join("")}" fill="${color}" ${stroke} stroke-width="0.7">${title}</path>`;
}

function drawAttachments(sheet: Sheet, figures: Figure[]): string {
	const dots = new Array<string>();
	for (const { group } of figures) {
		for (const item of group.members) {
			if (item.IsA("Attachment")) dots.push(`M${sheet.at(spotOf(item.WorldPosition))}h0.01`);
		}
	}
	return `<path d="${dots.join("")}" stroke="${INK}" stroke-width="2.4" stroke-linecap="round"/>`;
}

function subtitleOf(survey: Survey): string {
	const { rooms, doors, nearMisses, elevation } = survey.plan;
	const found = [counted(rooms.size(), "room")];
	if (!rooms.isEmpty()) found[0] += " (with areas)";
	if (!doors.isEmpty()) found.push(`${counted(doors.size(), "door")} (dashed)`);
	if (!nearMisses.isEmpty()) found.push(`${counted(nearMisses.size(), "near miss", "near misses")} (red rings)`);
	return `${headline(survey)}, one colour each. At an elevation of ${studs(elevation)}: ${found.join(", ")}.`;
}

export function drawSurvey(survey: Survey): string {
	const { grouping, plan } = survey;
	const leftOut = new Set(plan.leftOut.map(({ group }) => group));
	const figures = grouping.groups.map((group, index) => figureOf(group, index, leftOut.has(group)));
	figures.sort((a, b) => (a.top !== b.top ? a.top < b.top : a.number < b.number));

	const walls = figures.filter((figure) => !figure.isLeftOut);
	const spots = new Array<Spot>();
	for (const { footprints } of walls.isEmpty() ? figures : walls) {
		for (const { outline } of footprints) for (const spot of outline) spots.push(spot);
	}
	const corners = new Array<Spot>();
	for (const { outline } of plan.rooms) for (const corner of outline) corners.push(spotOf(corner));
	const sheet = new Sheet(spots, corners);
	return sheet.render(survey.name, subtitleOf(survey), [
		...drawRooms(sheet, plan),
		...figures.filter((figure) => figure.isLeftOut).map((figure) => drawFigure(sheet, figure)),
		...walls.map((figure) => drawFigure(sheet, figure)),
		drawAttachments(sheet, walls.isEmpty() ? figures : walls),
		...drawMarks(sheet, plan),
	]);
}
