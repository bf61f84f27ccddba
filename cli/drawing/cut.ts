// Draws one horizontal cut, with one colour for each group and a shade for each room.
import { counted, escapeXml, studs } from "../../headless/io/text";
import { FloorPlan, WallGroup } from "../../src";
import { Item, partOf } from "../../src/instances/items";
import { describeGroups } from "../report/wording";
import { Survey } from "../survey";
import { drawMarks, drawRooms } from "./cutMarks";
import { Footprint, footprintOf } from "./footprint";
import { DARK, HEADER, MARGIN, PLAN_WIDTH, renderPage } from "./page";
import { Spot, spotOf, View } from "./view";

/** Successive hues this far apart around the colour wheel never come close to repeating. */
const GOLDEN_TURN = 0.381966;
/** Pixels. Pieces thinner than this get no dark seam, which would hide them. */
const THINNEST_WITH_SEAMS = 3;
const MAX_PLAN_HEIGHT = 1100;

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

function drawFigure(view: View, figure: Figure): string {
	const { group, footprints, isLeftOut } = figure;
	const color = colorOf(figure);
	const hasSeams = group.thickness * view.scale >= THINNEST_WITH_SEAMS;
	const stroke = isLeftOut
		? `fill-opacity="0" stroke="${color}" stroke-opacity="0.09"`
		: `stroke="${hasSeams ? DARK.paper : color}"`;
	const size = `${counted(group.members.size(), "member")}, ${"%.1f".format(group.length)} studs`;
	const title = `<title>${escapeXml(`Group ${figure.number} (${group.members[0].Name}): ${size}`)}</title>`;
	const path = footprints.map(({ outline }) => view.ring(outline)).sort();
	return `<path d="${path.join("")}" fill="${color}" ${stroke} stroke-width="0.7">${title}</path>`;
}

function drawAttachments(view: View, figures: Figure[]): string {
	const dots = new Array<string>();
	for (const { group } of figures) {
		for (const item of group.members) {
			if (item.IsA("Attachment")) dots.push(`M${view.at(spotOf(item.WorldPosition))}h0.01`);
		}
	}
	return `<path d="${dots.join("")}" stroke="${DARK.ink}" stroke-width="2.4" stroke-linecap="round"/>`;
}

/** Leaves out strays far from the rest, such as a part parked under the sky, which would shrink the plan to a dot. */
function mainRange(axis: "x" | "z", spots: Spot[], kept: Spot[]): [low: number, high: number] {
	if (spots.isEmpty()) return [0, 1];
	const values = spots.map((spot) => spot[axis]).sort();
	const trimmed = values.size().idiv(50);
	const [low, high] = [values[trimmed], values[values.size() - 1 - trimmed]];
	const near = values.filter((value) => value >= low - (high - low) / 2 && value <= high + (high - low) / 2);
	for (const spot of kept) near.push(spot[axis]);
	near.sort();
	return [near[0] - 1, near[near.size() - 1] + 1];
}

/** Fits the page around most of `spots`, and all of `kept`. */
function fitPage(spots: Spot[], kept: Spot[]): [view: View, height: number] {
	const [[west, east], [north, south]] = [mainRange("x", spots, kept), mainRange("z", spots, kept)];
	const scale = math.min(PLAN_WIDTH / (east - west), MAX_PLAN_HEIGHT / (south - north));
	const origin = { x: MARGIN + (PLAN_WIDTH - (west + east) * scale) / 2, z: HEADER + MARGIN / 2 - north * scale };
	return [new View(scale, origin), math.ceil(HEADER + (south - north) * scale + 1.5 * MARGIN)];
}

function subtitleOf(survey: Survey, { rooms, doors, nearMisses, elevation }: FloorPlan<Item>): string {
	const found = [counted(rooms.size(), "room")];
	if (!rooms.isEmpty()) found[0] += " (with areas)";
	if (!doors.isEmpty()) found.push(`${counted(doors.size(), "door")} (dashed)`);
	if (!nearMisses.isEmpty()) found.push(`${counted(nearMisses.size(), "near miss", "near misses")} (red rings)`);
	return `${describeGroups(survey)}, one colour each. At an elevation of ${studs(elevation)}: ${found.join(", ")}.`;
}

export function drawCut(survey: Survey, plan: FloorPlan<Item>): string {
	const { grouping } = survey;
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
	const [view, height] = fitPage(spots, corners);
	return renderPage(
		{ title: survey.name, subtitle: subtitleOf(survey, plan), palette: DARK, height, scale: view.scale },
		[
			...drawRooms(view, plan),
			...figures.filter((figure) => figure.isLeftOut).map((figure) => drawFigure(view, figure)),
			...walls.map((figure) => drawFigure(view, figure)),
			drawAttachments(view, walls.isEmpty() ? figures : walls),
			...drawMarks(view, plan),
		],
	);
}
