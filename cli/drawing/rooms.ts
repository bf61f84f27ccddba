// Draws the rooms of one crop: floors, faint furniture, solid walls, openings and labels, in that order.
import { counted, studs } from "../../headless/io/text";
import { Building, BuildingRoom, Opening } from "../../src";
import { Footprint, shadowOf } from "./footprint";
import { drawLabel } from "./labels";
import { Crop } from "./layout";
import { drawOpening, FLOOR, leavesOf } from "./openings";
import { LIGHT } from "./page";
import { boxAround, Spot, View } from "./view";

/** Studs above the floor. Walls are cut at a character's chest, and what hangs over its head is not drawn. */
export const CUT = 4;
const OVERHEAD = 5.5;
/** Studs. A piece of floor that rises more than this is a step, and is drawn as furniture is. */
const LOWEST_STEP = 0.4;
/** Pixels. Smaller furniture would be a speck. */
const SMALLEST = 3;
const FURNITURE = `fill="#fdfbf6" stroke="#b9b2a4" stroke-width="0.7" stroke-linejoin="round"`;

/** Lowest first, so that a plate is drawn over its table. */
function furnitureOf({ parts, floor }: BuildingRoom, { scale }: View): Spot[][] {
	const isSeen = (part: BasePart): boolean => part.Transparency < 1;
	const steps = parts.floor
		.filter(isSeen)
		.map(shadowOf)
		.filter(({ top }) => top > floor + LOWEST_STEP);
	const isDrawn = ({ outline, bottom }: Footprint): boolean => {
		const { west, east, north, south } = boxAround(outline);
		return bottom < floor + OVERHEAD && math.max(east - west, south - north) * scale >= SMALLEST;
	};
	return [...steps, ...parts.prop.filter(isSeen).map(shadowOf)]
		.filter(isDrawn)
		.sort((a, b) => a.top < b.top)
		.map(({ outline }) => outline);
}

function describeRoom({ area, netArea, floor, ceiling, doors, openings }: BuildingRoom, number: number): string {
	const size = `${"%.1f".format(area)} square studs, ${"%.1f".format(netArea)} between the walls`;
	const height = ceiling === undefined ? "under the sky" : `${studs(ceiling - floor)} high`;
	const windows = openings.size() - doors.size();
	return `Room ${number}: ${size}; ${height}; ${counted(doors.size(), "door")}, ${counted(windows, "window")}`;
}

function drawFloor(view: View, room: BuildingRoom, number: number, furniture: Spot[][]): string {
	const path = view.area(room.outline, room.holes);
	const title = `<title>${describeRoom(room, number)}</title>`;
	const floor = `<path class="room" d="${path}" fill="${FLOOR}" fill-rule="evenodd">${title}</path>`;
	if (furniture.isEmpty()) return floor;
	const pieces = furniture.map((outline) => `<path d="${view.ring(outline)}"/>`);
	return `${floor}<clipPath id="room${number}"><path d="${path}" clip-rule="evenodd"/></clipPath>
<g class="furniture" clip-path="url(#room${number})" ${FURNITURE} pointer-events="none">${pieces.join("")}</g>`;
}

/** The strip between a room's outline and its free floor is wall too, wherever the cut may pass through a hole. */
function drawWalls({ rooms, view }: Crop, sections: readonly Spot[][]): string {
	const strips = rooms.map((room) => view.area(room.outline, room.holes) + view.area(room.netOutline, room.netHoles));
	const pieces = [...new Set(sections.map((section) => view.ring(section)))].sort();
	return `<g class="walls" fill="${LIGHT.ink}" pointer-events="none"><path d="${strips.join("")}" fill-rule="evenodd"/>
<path d="${pieces.join("")}" stroke="${LIGHT.ink}" stroke-width="0.6"/></g>`;
}

/** Leaves out those that look in from a storey overhead. Doors come last, since a window may be over one. */
function openingsOf(rooms: readonly BuildingRoom[]): Opening[] {
	const [seen, openings] = [new Set<Opening>(), new Array<Opening>()];
	for (const room of rooms) {
		for (const opening of room.openings) {
			if (seen.has(opening) || opening.rooms.some(({ floor }) => floor > room.floor + OVERHEAD)) continue;
			seen.add(opening);
			openings.push(opening);
		}
	}
	return [...openings.filter(({ kind }) => kind === "window"), ...openings.filter(({ kind }) => kind === "door")];
}

/** `sections` are those of the walls, and `numbers` has the number that each room is labelled with. */
export function drawCrop(
	crop: Crop,
	sections: readonly Spot[][],
	building: Building,
	numbers: Map<BuildingRoom, number>,
): string {
	const { rooms, view, left, top, width, height } = crop;
	const [floors, labels] = [new Array<string>(), new Array<string>()];
	for (const room of rooms) {
		const [number, furniture] = [numbers.get(room)!, furnitureOf(room, view)];
		floors.push(drawFloor(view, room, number, furniture));
		const obstacles = [...furniture];
		for (const door of room.doors) {
			for (const { hinge, shut, open } of leavesOf(door, building)) obstacles.push([hinge, shut, open]);
		}
		labels.push(drawLabel(view, room, number, obstacles));
	}
	const id = `crop${numbers.get(rooms[0])}`;
	const frame = `<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f"/>`.format(left, top, width, height);
	return [
		`<clipPath id="${id}">${frame}</clipPath><g clip-path="url(#${id})">`,
		...floors,
		drawWalls(crop, sections),
		...openingsOf(rooms).map((opening) => drawOpening(view, opening, building)),
		...labels,
		"</g>",
	].join("\n");
}
