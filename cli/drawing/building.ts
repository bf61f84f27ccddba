// Draws what `findRooms` found as an architect would: a panel for each storey, lowest first.
import { Building, BuildingRoom } from "../../src";
import { describeBuilding, describeOpenings, describeStorey } from "../report/wording";
import { Survey } from "../survey";
import { sectionOf } from "./footprint";
import { BORDER, Crop, Layout, layOutStoreys, Panel } from "./layout";
import { drawScaleBar, LIGHT, MARGIN, PLAN_WIDTH, renderPage } from "./page";
import { CUT, drawCrop } from "./rooms";
import { areNear, boxAround, formatPixel, spotOf, turned } from "./view";

/** Pixels. Left of the scale bar, and between the two lines of the header. */
const COMPASS = { x: MARGIN + PLAN_WIDTH - 220, z: 36 };

/** The world's axes, as they lie on the page. */
function drawCompass(turn: number): string {
	const at = (x: number, z: number): string => formatPixel(turned({ x, z }, turn));
	const letter = (text: string, x: number, z: number): string =>
		`<text transform="translate(${at(x, z)})" y="4" text-anchor="middle" font-size="11">${text}</text>`;
	const axes = `<path d="M${at(18, 0)} 0,0 ${at(0, 18)}" fill="none" stroke="${LIGHT.faintInk}"/>`;
	return `<g class="compass" transform="translate(${formatPixel(COMPASS)})" fill="${LIGHT.faintInk}">${axes}${letter("X", 25, 0)}${letter("Z", 0, 26)}</g>`;
}

/** Crops are not placed as their buildings are, so each says where it is. */
function drawWhereabouts({ rooms, left, top, width, height }: Crop): string {
	const { west, east, north, south } = boxAround(rooms[0].outline.map(spotOf));
	const text = `${math.round((west + east) / 2) + 0}, ${math.round((north + south) / 2) + 0}`;
	const place = formatPixel({ x: left + width / 2, z: top + height + 12 });
	return `<text transform="translate(${place})" text-anchor="middle" font-size="10" fill="${LIGHT.faintInk}">at ${text}</text>`;
}

function drawCaption({ storey, left, top, width, scale }: Panel, number: number, layout: Layout): string {
	const ownBar = scale < layout.scale ? drawScaleBar(scale, math.round(width), 21, LIGHT) : "";
	return `<g transform="translate(${formatPixel({ x: left, z: top })})" fill="${LIGHT.faintInk}">
<path d="M0,0h${math.round(width)}" stroke="#d5d8dd"/>
<text y="21" font-size="15" font-weight="bold" fill="${LIGHT.ink}">Storey ${number}</text>
<text y="39" font-size="12">${describeStorey(storey)}</text>${ownBar}</g>`;
}

/** A room's own parts would not do for `walls`: the brick at a corner touches no room. */
function drawCrops(
	{ storey, crops }: Panel,
	turn: number,
	building: Building,
	walls: BasePart[],
	numbers: Map<BuildingRoom, number>,
): string[] {
	const sections = walls
		.map((part) => sectionOf(part, storey.floor + CUT))
		.filter((outline) => !outline.isEmpty())
		.map((outline) => ({ outline, box: boxAround(outline.map((spot) => turned(spot, turn))) }));
	return crops.map((crop) => {
		const near = sections.filter(({ box }) => areNear(box, crop.box, BORDER)).map(({ outline }) => outline);
		return drawCrop(crop, near, building, numbers) + (crops.size() > 1 ? drawWhereabouts(crop) : "");
	});
}

export function drawBuilding({ name, root }: Survey, building: Building): string {
	const layout = layOutStoreys(building.storeys);
	const { panels, height, scale, turn } = layout;
	const walls = root
		.GetDescendants()
		.filter((part): part is BasePart => part.IsA("BasePart") && building.roleOf(part) === "wall");
	const numbers = new Map<BuildingRoom, number>(building.rooms.map((room, index) => [room, index + 1]));
	const elements = panels.map((panel, index) => {
		const crops = drawCrops(panel, turn, building, walls, numbers);
		return [`<g class="storey">`, drawCaption(panel, index + 1, layout), ...crops, "</g>"].join("\n");
	});
	const subtitle = `${describeBuilding(building)}; ${describeOpenings(building.openings)}`;
	return renderPage({ title: name, subtitle, palette: LIGHT, height, scale }, elements, [drawCompass(turn)]);
}
