// Puts the storeys on the page: a panel for each, and in it a crop around each building.
import { BuildingRoom, Storey } from "../../src";
import { HEADER, MARGIN, PLAN_WIDTH } from "./page";
import { areNear, Box, boxAround, spotOf, turned, View } from "./view";

/** Studs. Rooms farther apart than this are cropped separately, so that the land between them takes no paper. */
const NEXT_DOOR = 20;
/** Studs around a crop's rooms, for the outer halves of their walls. */
export const BORDER = 3;
/** Pixels for each stud. The plan shrinks to fit one screen, but stays `READABLE` unless that makes a very long page. */
const [LARGEST, READABLE, SMALLEST] = [16, 6, 3];

// Pixels.
const SCREEN_HEIGHT = 900;
const LONG_PAGE = 5000;
const TALLEST_CROP = 1100;
const CAPTION_WIDTH = 250;
const CAPTION_HEIGHT = 48;
const CROP_GAP = 22;
const PANEL_GAP = 36;

interface Size {
	width: number;
	height: number;
}

export interface Frame extends Size {
	left: number;
	top: number;
}

interface Cluster {
	rooms: BuildingRoom[];
	/** In studs, and turned as the page is. */
	box: Box;
}

export interface Crop extends Frame, Cluster {
	view: View;
}

export interface Panel extends Frame {
	storey: Storey;
	/** That of the page, unless one of its crops would not fit at that. */
	scale: number;
	crops: Crop[];
}

export interface Layout {
	panels: Panel[];
	height: number;
	scale: number;
	turn: number;
}

/** The least turn that sets the most wall square to the page. None if no one direction stands out. */
function chooseTurn(storeys: readonly Storey[]): number {
	const walls = new Array<{ slant: number; length: number }>();
	for (const storey of storeys) {
		for (const { from, to, length } of storey.walls) {
			const heading = math.atan2(to.Z - from.Z, to.X - from.X);
			walls.push({ slant: ((heading + math.pi / 4) % (math.pi / 2)) - math.pi / 4, length });
		}
	}
	const degreeOf = (slant: number): number => math.round(math.deg(slant)) % 90;
	const lengths = table.create(90, 0);
	for (const { slant, length } of walls) lengths[degreeOf(slant)] += length;
	const degree = lengths.indexOf(math.max(...lengths));
	if (degree === 0 || lengths[degree] < 2 * lengths[0]) return 0;
	return -walls.filter(({ slant }) => degreeOf(slant) === degree).reduce((a, b) => (b.length > a.length ? b : a))
		.slant;
}

function clusterRooms(rooms: readonly BuildingRoom[], turn: number): Cluster[] {
	const clusters = new Array<Cluster>();
	for (const room of rooms) {
		let cluster = { rooms: [room], box: boxAround(room.outline.map((corner) => turned(spotOf(corner), turn))) };
		for (;;) {
			const near = clusters.findIndex(({ box }) => areNear(box, cluster.box, NEXT_DOOR));
			if (near < 0) break;
			const [other, { box }] = [clusters.remove(near)!, cluster];
			for (const joining of cluster.rooms) other.rooms.push(joining);
			other.box = {
				west: math.min(box.west, other.box.west),
				east: math.max(box.east, other.box.east),
				north: math.min(box.north, other.box.north),
				south: math.max(box.south, other.box.south),
			};
			cluster = other;
		}
		clusters.push(cluster);
	}
	return clusters.sort(({ box: a }, { box: b }) =>
		math.round(a.west) !== math.round(b.west) ? a.west < b.west : a.north < b.north,
	);
}

function sizeOf({ box }: Cluster, scale: number): Size {
	return { width: (box.east - box.west + 2 * BORDER) * scale, height: (box.south - box.north + 2 * BORDER) * scale };
}

/** Sets things side by side, in as many rows as they need. */
function fillRows(sizes: readonly Size[], gap: number): Size & { frames: Frame[] } {
	let [left, top, width, height] = [0, 0, 0, 0];
	const frames = sizes.map((size) => {
		if (left > 0 && left + size.width > PLAN_WIDTH) [left, top] = [0, height + gap];
		const frame = { left, top, width: size.width, height: size.height };
		[width, height] = [math.max(width, left + size.width), math.max(height, top + size.height)];
		left += size.width + gap;
		return frame;
	});
	return { frames, width, height };
}

function largestScaleFor(clusters: readonly Cluster[]): number {
	return clusters
		.map((cluster) => sizeOf(cluster, 1))
		.reduce((scale, { width, height }) => math.min(scale, PLAN_WIDTH / width, TALLEST_CROP / height), LARGEST);
}

function layOutAt(pageScale: number, turn: number, storeys: readonly Storey[], clusters: Cluster[][]): Layout {
	const scales = clusters.map((own) => math.min(pageScale, largestScaleFor(own)));
	const insides = clusters.map((own, index) =>
		fillRows(
			own.map((cluster) => sizeOf(cluster, scales[index])),
			CROP_GAP,
		),
	);
	const page = fillRows(
		insides.map(({ width, height }) => ({
			width: math.max(width, CAPTION_WIDTH),
			height: height + CAPTION_HEIGHT,
		})),
		PANEL_GAP,
	);
	const panels = page.frames.map((frame, index): Panel => {
		const panel = {
			...frame,
			left: frame.left + MARGIN + (PLAN_WIDTH - page.width) / 2,
			top: frame.top + HEADER + MARGIN / 2,
		};
		const scale = scales[index];
		const crops = insides[index].frames.map((inner, place): Crop => {
			const { rooms, box } = clusters[index][place];
			const [left, top] = [panel.left + inner.left, panel.top + CAPTION_HEIGHT + inner.top];
			const origin = { x: left - (box.west - BORDER) * scale, z: top - (box.north - BORDER) * scale };
			return { ...inner, left, top, rooms, box, view: new View(scale, origin, turn) };
		});
		return { ...panel, storey: storeys[index], scale, crops };
	});
	return { panels, height: math.ceil(HEADER + page.height + 1.5 * MARGIN), scale: pageScale, turn };
}

export function layOutStoreys(storeys: readonly Storey[]): Layout {
	const turn = chooseTurn(storeys);
	const clusters = storeys.map(({ rooms }) => clusterRooms(rooms, turn));
	// A walled yard must not shrink the house in it, so a storey that is too large to be readable has a scale of its own.
	const scales = clusters.map(largestScaleFor);
	const readable = scales.filter((scale) => scale >= READABLE);
	for (let scale = readable.isEmpty() ? math.max(...scales) : math.min(...readable); ; scale *= 0.97) {
		const layout = layOutAt(scale, turn, storeys, clusters);
		if (layout.height <= (scale > READABLE ? SCREEN_HEIGHT : LONG_PAGE) || scale <= SMALLEST) return layout;
	}
}
