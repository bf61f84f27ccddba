//!native
//!optimize 2
// Finds the room around a position, among those found so far.
import { distanceTo } from "../../../geometry/strip";
import { listAt } from "../../../geometry/stripTree";
import { Pause } from "../../../support/pacing";
import { isNarrow } from "../bodies/bodies";
import { cellAt, fileInCells } from "../bodies/cells";
import { HEAP } from "../bodies/layers";
import { Size } from "../sizes";
import type { Draft } from "./drafts";
import { isInRegion } from "./regions";
import type { Site } from "./sites";

export interface Locator<T extends Draft = Site> {
	readonly sites: T[];
	readonly cells: Map<number, T[]>;
}

export function addSite<T extends Draft>({ sites, cells }: Locator<T>, site: T, pause: Pause): void {
	sites.push(site);
	fileInCells(cells, site, site.bounds, Size.ThickestWall, pause);
}

/** The sites near a point in the plan, at any height. */
export function sitesNear<T extends Draft>({ cells }: Locator<T>, x: number, z: number): readonly T[] {
	return cells.get(cellAt(x, z)) ?? [];
}

/** A point within a wall goes to the room whose outline holds it. A draft has none, and takes all of its thin walls. */
function holds({ bounds, gross, free, spaces }: Draft & Partial<Site>, x: number, z: number): boolean {
	const [toX, toZ, dx, dz] = [x - bounds.x, z - bounds.z, bounds.dx, bounds.dz];
	if (math.abs(toX * dx + toZ * dz) > bounds.halfLength + Size.ThickestWall) return false;
	if (math.abs(toX * dz - toZ * dx) > bounds.halfWidth + Size.ThickestWall) return false;
	if (isInRegion(free, x, z)) return true;
	if (gross !== undefined) return isInRegion(gross, x, z);
	return listAt(spaces.tree, x, z, 0, HEAP).some(({ footprint }) => isNarrow(footprint));
}

/** Where a gallery stands in a hall, the higher of the two. */
export function siteAt<T extends Draft>(locator: Locator<T>, x: number, y: number, z: number): T | undefined {
	let found: T | undefined;
	for (const site of sitesNear(locator, x, z)) {
		const isAtHeight = y >= site.floor && y < site.top;
		if (isAtHeight && (found === undefined || site.floor > found.floor + Size.Touch) && holds(site, x, z))
			found = site;
	}
	return found;
}

/** The room on whose free floor a point lies; or else whether it is within a wall. The higher level decides. */
export function placeAt(locator: Locator, x: number, y: number, z: number): Site | "wall" | "outside" {
	let [place, floor]: [Site | "wall" | "outside", number] = ["outside", -math.huge];
	for (const site of sitesNear(locator, x, z)) {
		if (y < site.floor || y >= site.top || site.floor < floor - Size.Storey) continue;
		if (distanceTo(site.bounds, x, z) > Size.ThickestWall) continue;
		if (isInRegion(site.free, x, z)) [place, floor] = [site, site.floor];
		else if (site.floor > floor + Size.Storey && !listAt(site.spaces.tree, x, z, 0, 1).isEmpty())
			[place, floor] = ["wall", site.floor];
	}
	return place;
}
