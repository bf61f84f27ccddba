//!native
//!optimize 2
// Finds the doors and windows: the holes, leaves and panes that have a room on one side, and no wall across them.
import { Plan } from "../../planCuts";
import { Body, inOrder, isGlass, isNarrow } from "../bodies/bodies";
import { Scene } from "../bodies/scene";
import { Piece } from "../levels/level";
import { Locator } from "../rooms/locator";
import { Site } from "../rooms/sites";
import { Size } from "../sizes";
import { findBoardedHoles } from "./boards";
import { addHolesUnder, Hole, holeOf, isGlazed, isParallel } from "./holes";
import { countFloorsBeside, isShutLeaf } from "./leaves";
import { countLeaves, isPanel, MOST_LEAVES } from "./panels";
import { isWithin, joinLinks, Link } from "./links";
import { groupHoles, narrowHoles } from "./merging";
import { findSitesBeside } from "./sides";

/** A character can walk through it from one of its rooms, or from a landing in one. */
function isWalkable(scene: Scene, hole: Hole, sites: readonly Site[]): boolean {
	const { bottom, top, halfLength } = hole;
	if (top - bottom < Size.Standing - Size.Crack || 2 * halfLength < Size.NarrowestLeaf) return false;
	if (sites.some(({ floor }) => bottom <= floor + Size.Step)) return true;
	if (top - bottom < Size.LowestLeaf || hole.fittings.some(isGlass)) return false;
	// A table under a bare window is on one side of it.
	return countFloorsBeside(scene, hole) >= (hole.fittings.isEmpty() ? 2 : 1);
}

/** The passages of the cuts, and the holes that the cuts pass over or under. */
function findHoles(scene: Scene, { sites }: Locator, linings: ReadonlyMap<Site, Set<Body>>): Hole[] {
	const [holes, plans, triedFrom] = [new Array<Hole>(), new Set<Plan>(), new Map<Body, number>()];
	for (const site of sites) {
		const { plan, floor } = site;
		for (const { footprint } of plans.has(plan) ? [] : plan.spaces.solids) {
			const { passage } = footprint as Piece;
			if (passage !== undefined) holes.push(passage);
		}
		plans.add(plan);
		for (const body of inOrder(linings.get(site)!, scene.pause)) {
			scene.pause?.();
			if (body.bottom < floor + Size.Waist || !body.isUpright || isGlass(body)) continue;
			// The lintel of an upper room may line a tall one too, whose floor is of no use for it.
			if (math.abs(floor - (triedFrom.get(body) ?? math.huge)) < Size.Storey) continue;
			triedFrom.set(body, floor);
			addHolesUnder(scene, body, body.bottom - Size.Litter, floor, holes);
		}
	}
	return holes;
}

function isPane(body: Body): boolean {
	return isGlass(body) && body.isUpright && isNarrow(body);
}

/** What may be a leaf or a pane. A leaf stands on the floor, and only a single one may reach the ceiling. */
function findFillings(scene: Scene, { sites }: Locator, linings: ReadonlyMap<Site, Set<Body>>): Body[] {
	const fillings = new Set<Body>();
	for (const body of scene.hasDividers ? scene.bodies : []) {
		scene.pause?.();
		if (body.given === "door" || body.given === "window") fillings.add(body);
	}
	for (const site of sites) {
		for (const body of linings.get(site)!) {
			scene.pause?.();
			const mayBeLeaf =
				math.abs(body.bottom - site.floor) <= Size.Step &&
				isPanel(body, body.top < site.top - Size.Touch ? MOST_LEAVES : 1);
			if (body.given === undefined && (mayBeLeaf || isPane(body))) fillings.add(body);
		}
	}
	return inOrder(fillings, scene.pause);
}

/** Planks that are thinner than the beam on them are a wall, if they fill more than a double door. */
function isThinWall(hole: Hole): boolean {
	return countLeaves(hole) > 2 && !hole.fittings.every((body) => isPanel(body, MOST_LEAVES));
}

function doorOrNothing(canWalk: boolean): "door" | undefined {
	return canWalk ? "door" : undefined;
}

export function findLinks(scene: Scene, locator: Locator, linings: ReadonlyMap<Site, Set<Body>>): Link[] {
	const { pause } = scene;
	const links = new Array<Link>();
	function add(hole: Hole, kindOf: (canWalk: boolean) => Link["kind"] | undefined, isGuess?: boolean): void {
		const sites = findSitesBeside(scene, locator, hole);
		const kind = sites && kindOf(isWalkable(scene, hole, sites));
		if (kind !== undefined) links.push({ ...hole, kind, sites: sites!, isGuess });
	}

	const isSame = (a: Hole, b: Hole): boolean =>
		isParallel(a, b) &&
		math.max(math.abs(a.halfLength - b.halfLength), math.abs(a.top - b.top)) < Size.Step &&
		isWithin(a, b) &&
		isWithin(b, a);
	for (const group of groupHoles(findHoles(scene, locator, linings), Size.Touch, isSame, pause)) {
		pause?.();
		const hole = narrowHoles(group);
		if (!isThinWall(hole)) {
			const isWindow = hole.fittings.some(({ given }) => given === "window");
			add(hole, (canWalk) => (canWalk && !isWindow && !isGlazed(scene, hole) ? "door" : "window"));
		}
	}
	// A leaf that is ajar would be a second door.
	const placed = new Set<Body>();
	for (const { kind, fittings } of links) if (kind === "door") for (const body of fittings) placed.add(body);
	for (const body of findFillings(scene, locator, linings)) {
		pause?.();
		const { given } = body;
		if (given === "door" || given === "window") add(holeOf(body), () => given);
		else if (!placed.has(body)) {
			const isLeaf = isShutLeaf(scene, body);
			if (isPane(body)) add(holeOf(body), (canWalk) => (canWalk && isLeaf ? "door" : "window"), true);
			else if (isLeaf) add(holeOf(body), doorOrNothing);
		}
	}

	for (const hole of findBoardedHoles(scene, locator.sites, linings)) add(hole, doorOrNothing, true);
	return joinLinks(scene, links);
}
