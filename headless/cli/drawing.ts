// Draws a survey from above, with one colour for each group.
import { WallGroup } from "../../src";
import { Footprint, footprintOf, Spot } from "./footprint";
import { headline } from "./report";
import { INK, PAPER, Sheet } from "./sheet";
import { Item, partOf, Survey } from "./survey";
import { counted, escapeXml } from "./text";

/** Successive hues this far apart around the colour wheel never come close to repeating. */
const GOLDEN_TURN = 0.381966;
/** Pixels. Pieces thinner than this get no dark seam, which would hide them. */
const THINNEST_WITH_SEAMS = 3;

interface Figure {
	group: WallGroup<Item>;
	number: number;
	footprints: Footprint[];
	top: number;
	/** Floors, roofs and other slabs would hide the walls, so they are drawn faint and underneath. */
	isSlab: boolean;
}

function figureOf(group: WallGroup<Item>, index: number): Figure {
	const whole = footprintOf(group.frame, new Vector3(group.length, group.height, group.thickness));
	// A group along the edges of floor tiles is a line, not the tiles.
	const parts = group.thickness < 1e-3 ? [] : [...new Set(group.members.mapFiltered(partOf))];
	const footprints = parts.isEmpty() ? [whole] : parts.map((part) => footprintOf(part.CFrame, part.Size));
	const isLeaning = math.abs(group.frame.YVector.Y) < 0.9;
	const isSlab = group.thickness > 1.5 * group.height || group.thickness > 12 || (isLeaning && group.height > 4);
	return { group, number: index + 1, footprints, top: whole.top, isSlab };
}

function colorOf({ number }: Figure): string {
	return `#${Color3.fromHSV((number * GOLDEN_TURN) % 1, 0.5 + 0.1 * (number % 3), 1 - 0.08 * (number % 2)).ToHex()}`;
}

function spotOf({ X, Z }: Vector3): Spot {
	return { x: X, z: Z };
}

function drawFigure(sheet: Sheet, figure: Figure): string {
	const { group, footprints, isSlab } = figure;
	const color = colorOf(figure);
	const hasSeams = group.thickness * sheet.scale >= THINNEST_WITH_SEAMS;
	const stroke = isSlab
		? `fill-opacity="0.04" stroke="${color}" stroke-opacity="0.16"`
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

export function drawSurvey(survey: Survey): string {
	const figures = survey.grouping.groups.map(figureOf);
	figures.sort((a, b) => (a.isSlab !== b.isSlab ? a.isSlab : a.top !== b.top ? a.top < b.top : a.number < b.number));

	const walls = figures.filter((figure) => !figure.isSlab);
	const spots = new Array<Spot>();
	for (const { footprints } of walls.isEmpty() ? figures : walls) {
		for (const { outline } of footprints) for (const spot of outline) spots.push(spot);
	}
	const sheet = new Sheet(spots);
	const elements = [...figures.map((figure) => drawFigure(sheet, figure)), drawAttachments(sheet, figures)];
	return sheet.render(survey.name, `${headline(survey)}, one colour each`, elements);
}
