// Drops the sites that prove to be no rooms once the others are known: the grounds of a house, and cavities.
import { Location } from "../../../geometry/location";
import { locateInRing } from "../../../geometry/rings";
import { Pause } from "../../../support/pacing";
import { edgesOf, solidOf } from "../../spaces/boundary";
import { Room, Stretch } from "../../types";
import { Body, isGlass, isNarrow } from "../bodies/bodies";
import { Scene, search } from "../bodies/scene";
import { Piece } from "../levels/level";
import { Share, Size } from "../sizes";
import { addSite, Locator, sitesNear } from "./locator";
import { isInRegion } from "./regions";
import { Site } from "./sites";

/** A space under the sky with a house in it is the outdoors, even if a garden wall or the edge of the map closes it. */
function findGrounds(locator: Locator, pause: Pause): Set<Room> {
	const grounds = new Set<Room>();
	const rings = new Map<Site, number[]>();
	function surrounds(site: Site, x: number, z: number): boolean {
		const ring = rings.get(site) ?? [];
		if (ring.isEmpty()) for (const edge of edgesOf(site.space.rings[0], pause)) ring.push(edge.x, edge.z);
		rings.set(site, ring);
		return locateInRing(x, z, ring) === Location.INTERIOR;
	}
	for (const { ceiling, floor, room, spots } of locator.sites) {
		const [{ x, z }] = spots;
		for (const site of ceiling === undefined ? [] : sitesNear(locator, x, z)) {
			pause?.();
			const isAtItsHeight = floor > site.floor - Size.Standing && floor < site.top + Size.Cut;
			if (site.ceiling !== undefined || !isAtItsHeight || grounds.has(site.room)) continue;
			if (site.room.netArea > room.netArea && surrounds(site, x, z)) grounds.add(site.room);
		}
	}
	return grounds;
}

/** It is sealed and empty, and it is low, or much of what closes it is too thick for a wall. */
function isHollow(scene: Scene, { space, bounds, free, floor, ceiling }: Site): boolean {
	if (ceiling === undefined) return false;
	const [{ edges, boundary, perimeter }] = space.rings;
	let massive = 0;
	for (const edge of edges) {
		scene.pause?.();
		const { body } = solidOf(boundary, edge).footprint as Piece;
		if (body === undefined || body.given !== undefined || isGlass(body) || body.bottom > floor + Size.Standing)
			return false;
		if (!isNarrow(body)) massive += boundary.edges.to[edge] - boundary.edges.from[edge];
	}
	const isWithin = ({ x, z }: Body): boolean => isInRegion(free, x, z);
	const isUnfit = massive > Share.Massive * perimeter || ceiling < floor + Size.Cut;
	return isUnfit && !search(scene, bounds, floor + Size.Touch, floor + Size.Standing, isWithin);
}

/** Also takes them out of their plans. */
export function weedSites(scene: Scene, locator: Locator): Locator {
	const { pause } = scene;
	const weeds = findGrounds(locator, pause);
	// Beside a room as large, a hollow is a gap in the rock or over a ceiling. Without one, it is a dungeon.
	const hollows = new Array<Room>();
	let largest = 0;
	for (const site of locator.sites) {
		if (isHollow(scene, site)) hollows.push(site.room);
		else if (!weeds.has(site.room)) largest = math.max(largest, site.room.netArea);
	}
	for (const room of hollows) if (room.netArea < 1.07 * largest) weeds.add(room);
	if (weeds.isEmpty()) return locator;
	const kept: Locator = { sites: [], cells: new Map() };
	for (const site of locator.sites) if (!weeds.has(site.room)) addSite(kept, site, pause);
	for (const room of weeds) {
		for (const { neighbours } of room.neighbours) neighbours.remove(neighbours.indexOf(room));
	}
	for (const plan of new Set(locator.sites.map((site) => site.plan))) {
		for (const stretch of plan.stretches as Writable<Stretch>[]) {
			pause?.();
			for (const side of ["left", "right"] as const) {
				if (stretch[side] === undefined || !weeds.has(stretch[side])) continue;
				stretch[side] = undefined;
				(stretch.wall as Writable<Stretch["wall"]>).isExterior = true;
			}
		}
	}
	return kept;
}
