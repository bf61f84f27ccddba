// Draws what a floor plan adds to the walls: rooms, doors and near misses.
import { Door, FloorPlan, NearMiss, Room } from "../../src";
import { DARK } from "./page";
import { Spot, spotOf, View } from "./view";
import { counted, studs } from "../../headless/io/text";

/** Muted, so that the walls' colours stand out. Neighbours get different ones. */
const ROOM_SHADES = ["#26364f", "#24413f", "#3b2f4d", "#45392b", "#452c38", "#2f3f2a"];
const LABEL_INK = "#b4c0d2";
const ALARM = "#ff4d5e";
/** Pixels of clear floor to each side that a label needs. */
const LABEL_ROOM = { x: 16, z: 9 };

function shadeRooms(rooms: readonly Room[]): Map<Room, string> {
	const shades = new Map<Room, string>();
	rooms.forEach((room, index) => {
		const choices = ROOM_SHADES.map((_, step) => ROOM_SHADES[(index + step) % ROOM_SHADES.size()]);
		const unused = choices.find((shade) => room.neighbours.every((other) => shades.get(other) !== shade));
		shades.set(room, unused ?? choices[0]);
	});
	return shades;
}

function drawLabel(view: View, plan: FloorPlan, room: Room): string {
	const low = room.outline.reduce((least, corner) => least.Min(corner));
	const high = room.outline.reduce((most, corner) => most.Max(corner));
	const middle: Spot = spotOf(low.Lerp(high, 0.5));
	const [dx, dz] = [LABEL_ROOM.x / view.scale, LABEL_ROOM.z / view.scale];
	const fits = [-dx, dx].every((x) =>
		[-dz, dz].every((z) => plan.roomAt({ X: middle.x + x, Z: middle.z + z }) === room),
	);
	if (!fits) return "";
	const style = `dy="4" text-anchor="middle" font-size="12" fill="${LABEL_INK}"`;
	return `<text transform="translate(${view.at(middle)})" ${style}>${math.round(room.area)}</text>`;
}

export function drawRooms(view: View, plan: FloorPlan): string[] {
	const shades = shadeRooms(plan.rooms);
	return plan.rooms.map((room, index) => {
		const path = view.area(room.outline, room.holes);
		const title = `Room ${index + 1}: ${"%.1f".format(room.area)} square studs, ${counted(room.doors.size(), "door")}`;
		const floor = `<path class="room" d="${path}" fill="${shades.get(room)}" fill-rule="evenodd"><title>${title}</title></path>`;
		return floor + drawLabel(view, plan, room);
	});
}

function drawDoor(view: View, { from, to, width }: Door): string {
	const style = `stroke="${DARK.ink}" stroke-width="${math.clamp(math.round(0.6 * view.scale), 1, 3)}" stroke-dasharray="3 2"`;
	const path = `M${view.at(spotOf(from))} ${view.at(spotOf(to))}`;
	return `<path class="door" d="${path}" ${style}><title>Door, ${studs(width)} wide</title></path>`;
}

function drawNearMiss(view: View, { position, size }: NearMiss): string {
	const style = `r="${math.clamp(math.round(1.5 * view.scale), 2, 7)}" fill="none" stroke="${ALARM}"`;
	const title = `<title>Near miss, ${studs(size)}</title>`;
	return `<circle class="near-miss" transform="translate(${view.at(spotOf(position))})" ${style}>${title}</circle>`;
}

export function drawMarks(view: View, { doors, nearMisses }: FloorPlan): string[] {
	return [...doors.map((door) => drawDoor(view, door)), ...nearMisses.map((miss) => drawNearMiss(view, miss))];
}
