// Writes a room's number and area where its floor is clearest. Lengths are in pixels.
import { counted } from "../../headless/io/text";
import { BuildingRoom } from "../../src";
import { pointToSegment } from "../../src/geometry/distance";
import { FLOOR } from "./openings";
import { LIGHT } from "./page";
import { areNear, Box, boxAround, formatPixel, Spot, spotOf, View } from "./view";

/** Places that are tried, each way. It is odd, so that the middle is one of them. */
const TRIES = 15;
/** A label is about this many times as wide as high, so distances across the page count for that much less. */
const ASPECT = 2.2;
/** From a label's middle to the nearest wall: what two lines need, what the area alone needs, and what is plenty. */
const CLEARANCE = { full: 16, least: 4.5, plenty: 26 };

/** Negative outside the rings. */
function clearanceOf({ x, z }: Spot, rings: Spot[][]): number {
	let [least, isInside] = [math.huge, false];
	for (const ring of rings) {
		ring.forEach((from, index) => {
			const to = ring[(index + 1) % ring.size()];
			least = math.min(least, pointToSegment(x, z, from.x, from.z, to.x, to.z));
			if (from.z > z !== to.z > z && x < from.x + ((to.x - from.x) * (z - from.z)) / (to.z - from.z)) {
				isInside = !isInside;
			}
		});
	}
	return isInside ? least : -least;
}

/** Room for the text counts most, then keeping off the obstacles, then being near the middle. */
function findPlace(rings: Spot[][], obstacles: readonly Box[]): [place: Spot, clearance: number] {
	const { west, east, north, south } = boxAround(rings[0]);
	let best = { place: rings[0][0], clearance: 0, score: -math.huge };
	for (const index of $range(0, TRIES * TRIES - 1)) {
		const [across, down] = [((index % TRIES) + 0.5) / TRIES, (index.idiv(TRIES) + 0.5) / TRIES];
		const [x, z] = [west + across * (east - west), north + down * (south - north)];
		const clearance = clearanceOf({ x, z }, rings);
		const label = { west: x, east: x, north: z, south: z };
		const isFree = clearance >= CLEARANCE.full && !obstacles.some((box) => areNear(box, label, CLEARANCE.full));
		const offCentre = (across - 0.5) ** 2 + (down - 0.5) ** 2;
		const score = math.min(clearance, CLEARANCE.plenty) + (isFree ? CLEARANCE.plenty : 0) - offCentre;
		if (score > best.score) best = { place: { x, z }, clearance, score };
	}
	return [best.place, best.clearance];
}

/** `obstacles` are outlines in the world that the label had better not cover. */
export function drawLabel(view: View, room: BuildingRoom, number: number, obstacles: Spot[][]): string {
	const toPixels = (ring: Spot[]): Spot[] =>
		ring.map((spot) => view.pixelOf(spot)).map(({ x, z }) => ({ x: x / ASPECT, z }));
	const [place, clearance] = findPlace(
		[room.netOutline, ...room.netHoles].map((ring) => toPixels(ring.map(spotOf))),
		obstacles.map((outline) => boxAround(toPixels(outline))),
	);
	if (clearance < CLEARANCE.least) return "";
	const area = math.round(room.area);
	const lines =
		clearance >= CLEARANCE.full
			? `<text y="-3" font-size="13" font-weight="bold" fill="${LIGHT.ink}">Room ${number}</text><text y="12" font-size="12">${counted(area, "stud²", "studs²")}</text>`
			: `<text y="4" font-size="${math.min(12, math.floor(1.7 * clearance))}">${area}</text>`;
	const style = `text-anchor="middle" fill="${LIGHT.faintInk}" stroke="${FLOOR}" stroke-width="3" stroke-linejoin="round" paint-order="stroke"`;
	return `<g class="label" transform="translate(${formatPixel({ x: place.x * ASPECT, z: place.z })})" ${style} pointer-events="none">${lines}</g>`;
}
