//!native
//!optimize 2
// Finds the room around a position, among those found so far.
import { distanceTo } from "../../../geometry/strip";
import { Pause } from "../../../support/pacing";
import { spaceAt } from "../../spaces/spaces";
import { cellAt, forEachCell } from "../bodies/cells";
import { Size } from "../sizes";
import type { Site } from "./sites";

export interface Locator {
	readonly sites: Site[];
	readonly cells: Map<number, Site[]>;
}

export function addSite({ sites, cells }: Locator, site: Site, pause: Pause): void {
	sites.push(site);
	forEachCell(site.bounds, Size.ThickestWall, (key) => {
		pause?.();
		const listed = cells.get(key);
		if (listed === undefined) cells.set(key, [site]);
		else listed.push(site);
	});
}

/** The sites near a point in the plan, at any height. */
export function sitesNear({ cells }: Locator, x: number, z: number): readonly Site[] {
	return cells.get(cellAt(x, z)) ?? [];
}

/** A point within a wall goes to the room whose outline holds it. */
export function holds({ bounds, isRectangle, plan, room }: Site, x: number, z: number): boolean {
	const distance = distanceTo(bounds, x, z);
	return (distance === 0 && isRectangle) || (distance < Size.ThickestWall && plan.roomAt(x, z) === room);
}

/** The room that reaches to within `slack` of a height. Where a gallery stands in a hall, the higher of the two. */
export function siteAt(locator: Locator, x: number, y: number, z: number, slack = 0): Site | undefined {
	let found: Site | undefined;
	for (const site of sitesNear(locator, x, z)) {
		const isAtHeight = y >= site.floor - slack && y < site.top + slack;
		if (isAtHeight && (found === undefined || site.floor > found.floor) && holds(site, x, z)) found = site;
	}
	return found;
}

/** The room on whose free floor a point lies; or whether it is within a wall at a cut, if there is none. */
export function placeAt(locator: Locator, x: number, y: number, z: number): Site | "wall" | "outside" {
	let [found, isInWall]: [Site | undefined, boolean] = [undefined, false];
	for (const site of sitesNear(locator, x, z)) {
		if (y < site.floor || y >= site.top || (found !== undefined && site.floor <= found.floor)) continue;
		if (distanceTo(site.bounds, x, z) > Size.ThickestWall) continue;
		const space = spaceAt(site.plan.spaces, x, z);
		if (space === site.space) found = site;
		isInWall ||= space === undefined;
	}
	return found ?? (isInWall ? "wall" : "outside");
}
