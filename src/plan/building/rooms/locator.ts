//!native
//!optimize 2
// Finds the room around a position, among those found so far.
import { distanceTo } from "../../../geometry/strip";
import { listAt } from "../../../geometry/stripTree";
import { Pause } from "../../../support/pacing";
import { cellAt, fileInCells } from "../bodies/cells";
import { Size } from "../sizes";
import { isInRegion } from "./regions";
import type { Site } from "./sites";

export interface Locator {
	readonly sites: Site[];
	readonly cells: Map<number, Site[]>;
}

export function addSite({ sites, cells }: Locator, site: Site, pause: Pause): void {
	sites.push(site);
	fileInCells(cells, site, site.bounds, Size.ThickestWall, pause);
}

/** The sites near a point in the plan, at any height. */
export function sitesNear({ cells }: Locator, x: number, z: number): readonly Site[] {
	return cells.get(cellAt(x, z)) ?? [];
}

/** A point within a wall goes to the room whose outline holds it. */
function holds({ bounds, gross, free }: Site, x: number, z: number): boolean {
	const [toX, toZ, dx, dz] = [x - bounds.x, z - bounds.z, bounds.dx, bounds.dz];
	if (math.abs(toX * dx + toZ * dz) > bounds.halfLength + Size.ThickestWall) return false;
	if (math.abs(toX * dz - toZ * dx) > bounds.halfWidth + Size.ThickestWall) return false;
	return isInRegion(gross, x, z) || isInRegion(free, x, z);
}

/** Where a gallery stands in a hall, the higher of the two. */
export function siteAt(locator: Locator, x: number, y: number, z: number): Site | undefined {
	let found: Site | undefined;
	for (const site of sitesNear(locator, x, z)) {
		const isAtHeight = y >= site.floor && y < site.top;
		if (isAtHeight && (found === undefined || site.floor > found.floor) && holds(site, x, z)) found = site;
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
		else if (site.floor > floor + Size.Storey && !listAt(site.plan.spaces.tree, x, z, 0, 1).isEmpty())
			[place, floor] = ["wall", site.floor];
	}
	return place;
}
