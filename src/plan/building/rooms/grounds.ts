// A space under the sky with a house in it is the outdoors, even if a garden wall or the edge of the map closes it.
import { Location } from "../../../geometry/location";
import { locateInRing } from "../../../geometry/rings";
import { Pause } from "../../../support/pacing";
import { edgesOf } from "../../spaces/boundary";
import { Room, Stretch } from "../../types";
import { Size } from "../sizes";
import { addSite, Locator, sitesNear } from "./locator";
import { Site } from "./sites";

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

/** Also takes them out of their plans. */
export function dropGrounds(locator: Locator, pause: Pause): Locator {
	const grounds = findGrounds(locator, pause);
	if (grounds.isEmpty()) return locator;
	const kept: Locator = { sites: [], cells: new Map() };
	for (const site of locator.sites) if (!grounds.has(site.room)) addSite(kept, site, pause);
	for (const room of grounds) {
		for (const { neighbours } of room.neighbours) neighbours.remove(neighbours.indexOf(room));
	}
	for (const plan of new Set(locator.sites.map((site) => site.plan))) {
		for (const stretch of plan.stretches as Writable<Stretch>[]) {
			pause?.();
			for (const side of ["left", "right"] as const) {
				if (stretch[side] === undefined || !grounds.has(stretch[side])) continue;
				stretch[side] = undefined;
				(stretch.wall as Writable<Stretch["wall"]>).isExterior = true;
			}
		}
	}
	return kept;
}
