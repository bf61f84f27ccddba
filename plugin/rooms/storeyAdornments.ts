// Draws a storey: a shade on the floor of each room, and a box in each door and window.
import type { Storey } from "../../src";
import { Pace } from "../jobs";
import { createFolder, Layer } from "../layer";
import { tileFloor } from "./shading";

/** Successive hues this far apart around the colour wheel never come close to repeating. */
const HUE_STEP = 0.382;
const SHADE_TRANSPARENCY = 0.55;
const SHADE_THICKNESS = 0.1;
const OPENING_TRANSPARENCY = 0.4;
const OPENING_DEPTH = 0.4;
const OPENING_COLORS = { door: Color3.fromRGB(255, 150, 30), window: Color3.fromRGB(80, 210, 255) };

/** Returns a folder without a parent. It shows through the place, since most rooms are under a roof. */
export function drawStorey({ rooms, openings }: Storey, number: number, terrain: PVInstance, pace: Pace): Folder {
	const folder = createFolder(`Storey ${number}`);
	const floors = new Layer("Floors", folder, terrain, 1);
	pace.each("Drawing", rooms, (room, index) => {
		const color = Color3.fromHSV(((number + index) * HUE_STEP) % 1, 0.6, 1);
		pace.each("Drawing", tileFloor([room.netOutline, ...room.netHoles]), ({ frame, length, depth }) => {
			const size = new Vector3(length, SHADE_THICKNESS, depth);
			floors.addBox(`Room ${index + 1}`, frame, size, color, SHADE_TRANSPARENCY);
		});
	});
	const marks = new Layer("Openings", folder, terrain, 2);
	pace.each("Drawing", openings, ({ kind, frame, width, height }) => {
		const size = new Vector3(width, height, OPENING_DEPTH);
		marks.addBox(kind, frame, size, OPENING_COLORS[kind], OPENING_TRANSPARENCY);
	});
	return folder;
}
