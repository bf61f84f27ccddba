// From bodies to a building.
import { Pacer } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { Body } from "./bodies/bodies";
import { sealCourses } from "./bodies/courses";
import { firstAbove } from "./bodies/probes";
import { createScene, orderAt, Scene } from "./bodies/scene";
import { TraitReader } from "./bodies/traits";
import { Settings } from "./levels/level";
import { findLevels } from "./levels/levels";
import { findLinks } from "./openings/openings";
import { assignRoles, fillOpenings } from "./roles";
import { findLining } from "./rooms/linings";
import { Locator, siteAt } from "./rooms/locator";
import { planSites, Site } from "./rooms/sites";
import { weedDrafts } from "./rooms/weeding";
import { Size } from "./sizes";
import { buildOpening, buildStoreys, roomOf } from "./storeys";
import { Building, BuildingRoom } from "./types";

export interface Found extends Omit<Building, "roomAt" | "roleOf"> {
	readonly roomAt: (x: number, y: number, z: number) => BuildingRoom | undefined;
}

/** Where the ceiling slopes or steps, a position may be lower than its highest point and yet on the roof. */
function locate(scene: Scene, locator: Locator, x: number, y: number, z: number): Site | undefined {
	const site = siteAt(locator, x, y, z) ?? siteAt(locator, x, y + Size.Crack, z);
	if (site === undefined || y < site.lowestCeiling) return site;
	return firstAbove(scene, x, z, y, site.top + Size.Standing)[1] === undefined ? undefined : site;
}

/** Gives every body its role. It takes progress from about a half to the end. */
export function findBuilding(bodies: Body[], readTrait: TraitReader, settings: Settings, pacer: Pacer): Found {
	const { pause, beginStage } = pacer;
	beginStage(0.8, 60 * bodies.size());
	const scene = createScene(bodies, readTrait, pause);
	sealCourses(scene);
	const locator = planSites(weedDrafts(scene, findLevels(scene, settings)), settings.tolerance, pause);

	beginStage(1, 10 * bodies.size());
	const bodiesOf = new Map<Site, Set<Body>>();
	for (const site of locator.sites) bodiesOf.set(site, findLining(scene, site));
	const links = findLinks(scene, locator, bodiesOf);
	fillOpenings(scene, bodies, links);
	for (const { sites, fittings } of links) {
		for (const site of sites) for (const body of fittings) bodiesOf.get(site)!.add(body);
	}
	assignRoles(scene, locator, bodies, bodiesOf);

	const storeys = buildStoreys(scene, locator.sites, (site) => bodiesOf.get(site)!);
	const rooms = new Array<BuildingRoom>();
	for (const storey of storeys) for (const room of storey.rooms) rooms.push(room);
	const openings = sortBy(links, ({ x, z, top }) => orderAt(scene, x, top, z), pause).map((link) => {
		pause?.();
		return buildOpening(scene, link);
	});
	// Nothing may yield in `roomAt`.
	const unpaced: Scene = { ...scene, pause: undefined };
	function roomAt(x: number, y: number, z: number): BuildingRoom | undefined {
		const site = locate(unpaced, locator, x, y, z);
		return site && roomOf(site);
	}
	return { storeys, rooms, openings, roomAt };
}
