// Drops the drafts that prove to be no rooms once the others are known: the grounds of a house, and cavities.
import { Location } from "../../../geometry/location";
import { locateInRing } from "../../../geometry/rings";
import { Pause } from "../../../support/pacing";
import { edgeLength } from "../../spaces/boundary";
import { Body, isGlass, isNarrow } from "../bodies/bodies";
import { search, topOfStack } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { pieceBehind, pointBeyond } from "../levels/level";
import { Share, Size } from "../sizes";
import { Draft } from "./drafts";
import { hasShutLeaf } from "./enclosure";
import { Locator, siteAt, sitesNear } from "./locator";
import { isInRegion } from "./regions";
import { areaOf } from "./survey";

/** A space under the sky with a house in it is the outdoors, even if a garden wall or the edge of the map closes it. */
function findGrounds(locator: Locator<Draft>, pause: Pause): Set<Draft> {
	const grounds = new Set<Draft>();
	const rings = new Map<Draft, number[]>();
	function surrounds(site: Draft, x: number, z: number): boolean {
		const ring = rings.get(site) ?? [];
		const [{ edges, boundary }] = site.space.rings;
		if (ring.isEmpty()) for (const edge of edges) ring.push(boundary.edges.x[edge], boundary.edges.z[edge]);
		rings.set(site, ring);
		return locateInRing(x, z, ring) === Location.INTERIOR;
	}
	for (const { ceiling, floor, space, spots } of locator.sites) {
		const [{ x, z }] = spots;
		for (const site of ceiling === undefined ? [] : sitesNear(locator, x, z)) {
			pause?.();
			const isAtItsHeight = floor > site.floor - Size.Standing && floor < site.top + Size.Cut;
			if (site.ceiling !== undefined || !isAtItsHeight || grounds.has(site)) continue;
			if (areaOf(site.space) > areaOf(space) && surrounds(site, x, z)) grounds.add(site);
		}
	}
	return grounds;
}

/** It lies under the sky beside a roofed room, and is largely closed by fences, which are clear or lower than that room. */
function isYard(
	scene: Scene,
	locator: Locator<Draft>,
	grounds: ReadonlySet<Draft>,
	{ space, floor, ceiling }: Draft,
): boolean {
	if (ceiling !== undefined) return false;
	const [{ edges, boundary, perimeter }] = space.rings;
	let house = -math.huge;
	const outer = edges.filter((edge) => {
		scene.pause?.();
		const [x, z] = pointBeyond(boundary, edge, Size.Passage);
		const beyond = siteAt(locator, x, floor + Size.Standing, z);
		house = math.max(house, beyond?.ceiling ?? house);
		return beyond === undefined || grounds.has(beyond);
	});
	if (house === -math.huge) return false;
	const top = math.min(floor + Size.Tall, house - Size.Beam);
	const fenced = outer.reduce((sum, edge) => {
		const { body, x, z } = pieceBehind(boundary, edge);
		if (body?.given !== undefined) return sum;
		const isFence =
			(body !== undefined && isGlass(body)) || topOfStack(scene, x, z, floor + Size.LowCut, top) < top;
		return isFence ? sum + edgeLength(boundary, edge) : sum;
	}, 0);
	return fenced > Share.Open * perimeter;
}

/** It is sealed and empty, and it is low, or much of what closes it is too thick for a wall. */
function isHollow(scene: Scene, draft: Draft): boolean {
	const { space, bounds, free, floor, ceiling } = draft;
	if (ceiling === undefined) return false;
	const [{ edges, boundary, perimeter }] = space.rings;
	let massive = 0;
	for (const edge of edges) {
		scene.pause?.();
		const { body } = pieceBehind(boundary, edge);
		if (body === undefined || body.given !== undefined || isGlass(body) || body.bottom > floor + Size.Standing)
			return false;
		if (!isNarrow(body)) massive += edgeLength(boundary, edge);
	}
	const isWithin = ({ x, z }: Body): boolean => isInRegion(free, x, z);
	const isUnfit = massive > Share.Massive * perimeter || ceiling < floor + Size.Cut;
	return (
		isUnfit &&
		!hasShutLeaf(scene, draft) &&
		!search(scene, bounds, floor + Size.Touch, floor + Size.Standing, isWithin)
	);
}

/** Walls that face what is dropped are outer walls. */
export function weedDrafts(scene: Scene, locator: Locator<Draft>): Draft[] {
	const grounds = findGrounds(locator, scene.pause);
	for (const yard of locator.sites.filter((draft) => isYard(scene, locator, grounds, draft))) grounds.add(yard);
	const hollows = new Set(locator.sites.filter((draft) => isHollow(scene, draft)));
	let largest = 0;
	for (const draft of locator.sites)
		if (!hollows.has(draft) && !grounds.has(draft)) largest = math.max(largest, areaOf(draft.space));
	return locator.sites.filter((draft) => {
		// Beside a room as large, a hollow is a gap in the rock or over a ceiling. Without one, it is a dungeon.
		const isWeed = grounds.has(draft) || (hollows.has(draft) && areaOf(draft.space) < 1.07 * largest);
		if (isWeed) for (const ring of draft.space.rings) ring.space = draft.spaces.outside;
		return !isWeed;
	});
}
