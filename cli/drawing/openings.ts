// The architect's symbols: a window is three thin lines, a door is a leaf with its swing, and a bare doorway is dashed.
import { studs } from "../../headless/io/text";
import { Building, BuildingRoom, Opening } from "../../src";
import { Spot, spotOf, View } from "./view";

export const FLOOR = "#f7f2e8";
const GLASS = "#dcefff";
const GLASS_INK = "#2f7fc1";
const DOOR_INK = "#a8551c";
/** Studs. A wider door has two leaves, and one that is wider than two is a gate, which does not swing. */
const WIDEST_LEAF = 6.5;
/** Studs. A symbol is as deep as its wall within these bounds: a wall may be a pane, or a whole hill. */
const [LEAST_DEPTH, MOST_DEPTH] = [0.4, 5];

/** `x` runs along the wall from the opening's middle, and `z` across it. */
function spotIn({ frame }: Opening, x: number, z: number): Spot {
	return spotOf(frame.mul(new Vector3(x, 0, z)));
}

function depthOf({ walls }: Opening): number {
	return walls.reduce((most, { thickness }) => math.clamp(thickness, most, MOST_DEPTH), LEAST_DEPTH);
}

interface Leaf {
	hinge: Spot;
	/** Its free end when shut, and when open. */
	shut: Spot;
	open: Spot;
}

function isHallOf(a: BuildingRoom, b: BuildingRoom): boolean {
	return a.doors.size() !== b.doors.size() ? a.doors.size() > b.doors.size() : a.area > b.area;
}

/** Parts do not say how a door turns. As is usual, it opens away from the hall, and towards the nearer corner. */
export function leavesOf(opening: Opening, { roomAt }: Building): Leaf[] {
	const { kind, width, height, parts, frame } = opening;
	// A yard far below is no place to open into.
	const rooms = opening.rooms.filter(({ floor }) => floor > frame.Y - height);
	if (kind !== "door" || parts.isEmpty() || rooms.isEmpty() || width > 2 * WIDEST_LEAF) return [];
	const room = rooms.reduce((a, b) => (isHallOf(a, b) ? b : a));
	const face = depthOf(opening) / 2;
	const side = roomAt(frame.mul(new Vector3(0, 0, face + 1))) === room ? 1 : -1;
	const leaf = (jamb: number, length: number): Leaf => ({
		hinge: spotIn(opening, (jamb * width) / 2, side * face),
		shut: spotIn(opening, jamb * (width / 2 - length), side * face),
		open: spotIn(opening, (jamb * width) / 2, side * (face + length)),
	});
	if (width > WIDEST_LEAF) return [leaf(-1, width / 2), leaf(1, width / 2)];
	const corners = room.outline.map((corner) => frame.PointToObjectSpace(corner));
	const nearest = corners.reduce((best, corner) => (corner.Magnitude < best.Magnitude ? corner : best));
	return [leaf(nearest.X > 0 ? 1 : -1, width)];
}

function drawLeaf(view: View, { hinge, shut, open }: Leaf): string {
	const [ax, az, bx, bz] = [open.x - hinge.x, open.z - hinge.z, shut.x - hinge.x, shut.z - hinge.z];
	const radius = "%.1f".format(math.sqrt(ax * ax + az * az) * view.scale);
	const arc = `M${view.at(open)}A${radius},${radius} 0 0 ${ax * bz > az * bx ? 1 : 0} ${view.at(shut)}`;
	const thickness = "%.1f".format(math.clamp(0.25 * view.scale, 1, 2.5));
	return `<path d="M${view.at(hinge)} ${view.at(open)}" stroke-width="${thickness}"/><path class="swing" d="${arc}"/>`;
}

export function drawOpening(view: View, opening: Opening, building: Building): string {
	const { kind, width, height } = opening;
	// A pixel more than the wall, so that none of its ink is left in the hole.
	const [jamb, face] = [width / 2, depthOf(opening) / 2 + 1 / view.scale];
	const line = (z: number): string => `M${view.at(spotIn(opening, -jamb, z))} ${view.at(spotIn(opening, jamb, z))}`;
	const hole = `${line(-face)} ${view.at(spotIn(opening, jamb, face))} ${view.at(spotIn(opening, -jamb, face))}Z`;
	const title = `<title>${kind === "door" ? "Door" : "Window"}, ${studs(width)} wide and ${studs(height)} high</title>`;
	if (kind === "window") {
		return `<path class="window" d="${hole}${line(0)}" fill="${GLASS}" stroke="${GLASS_INK}" stroke-width="0.8">${title}</path>`;
	}
	const leaves = leavesOf(opening, building).map((leaf) => drawLeaf(view, leaf));
	const lintel = `<path d="${line(-face)}${line(face)}" stroke-dasharray="3 2"/>`;
	const gap = `<path d="${hole}" fill="${FLOOR}" stroke="none"/>`;
	const symbol = leaves.isEmpty() ? lintel : leaves.join("");
	return `<g class="door" fill="none" stroke="${DOOR_INK}" stroke-width="0.8">${title}${gap}${symbol}</g>`;
}
