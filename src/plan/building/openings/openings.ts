//!native
//!optimize 2
// Finds the doors and windows: the holes, leaves and panes that have a room on one side, and no wall across them.
import { Pause } from "../../../support/pacing";
import { Plan } from "../../planCuts";
import { Body, inOrder, isGlass, isNarrow } from "../bodies/bodies";
import { SEAM } from "../bodies/clipping";
import { hasTrait, Scene } from "../bodies/scene";
import { Piece } from "../levels/level";
import { Locator } from "../rooms/locator";
import { Site } from "../rooms/sites";
import { Share, Size } from "../sizes";
import { findBoardedHoles } from "./boards";
import { addHolesUnder, Hole, holeOf, isBend, isGlazed, isParallel } from "./holes";
import { countFloorsBeside, countLeaves, isPanel, isShutLeaf, MOST_LEAVES } from "./leaves";
import { fittingsOf, groupHoles, mergeHoles, narrowHoles } from "./merging";
import { findSitesBeside } from "./sides";

/** A hole that leads from a room to another, or to the outside. */
export interface Link extends Hole {
	kind: "door" | "window";
	readonly sites: Site[];
	/** It is known by its boards, its glass or its casing, which give its size only if nothing else does. */
	readonly isGuess?: boolean;
}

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

function hasSameRooms({ sites: a }: Link, { sites: b }: Link): boolean {
	return a.size() === b.size() && a.every((site) => b.includes(site));
}

/** Whether the middle of `inner` is within `outer`, seen square to the wall. */
function isWithin(inner: Hole, outer: Hole): boolean {
	const [at, y] = [(inner.x - outer.x) * outer.dx + (inner.z - outer.z) * outer.dz, (inner.bottom + inner.top) / 2];
	return math.abs(at) < outer.halfLength - SEAM && y > outer.bottom + SEAM && y < outer.top - SEAM;
}

/**
 * Panes side by side are one window and leaves one door, but a pane goes with a door only if it is in it. A bare hole
 * may go round a bend.
 */
function isOneOpening(a: Link, b: Link): boolean {
	const isBare = a.fittings.isEmpty() && b.fittings.isEmpty();
	if (!hasSameRooms(a, b)) return false;
	if (a.kind === "door" && isWithin(b, a) && (isParallel(a, b) || isBend(a, b))) return true;
	return a.kind === b.kind && (isParallel(a, b) || (isBare && isBend(a, b)));
}

/** Of the finds of one opening. A pane in a door adds nothing to its size. */
function mergeLinks(group: readonly Link[]): Link {
	const doors = group.filter(({ kind }) => kind === "door");
	// The hole under a rail of a leaf is only a part of the door.
	const tallest = doors.reduce((most, { top, bottom }) => math.max(most, top - bottom), 0);
	const sure = doors.filter(({ isGuess, top, bottom }) => !isGuess && top - bottom > Share.WholeDoor * tallest);
	const hole = mergeHoles([sure, doors, group].find((links) => !links.isEmpty())!);
	const [{ sites }, kind] = [group[0], doors.isEmpty() ? "window" : "door"] as const;
	return { ...hole, fittings: fittingsOf(group), kind, sites };
}

/** More than two leaves of glass in a row are a wall of glass, but for those that move or are named. */
function fixGlassRows(scene: Scene, links: readonly Link[]): void {
	const isFixed = (body: Body): boolean =>
		hasTrait(scene, body, "collides") &&
		hasTrait(scene, body, "isAnchored") &&
		!hasTrait(scene, body, "isNamedDoor") &&
		!hasTrait(scene, body, "isInDoorModel");
	const doors = links.filter(({ kind, isGuess, fittings }) => kind === "door" && !!isGuess && fittings.some(isGlass));
	for (const row of groupHoles(doors, Size.Mullion, (a, b) => isParallel(a, b) || isBend(a, b), scene.pause)) {
		if (row.size() <= 2 || countLeaves(mergeHoles(row)) <= 2) continue;
		for (const link of row) if (link.fittings.every(isFixed)) link.kind = "window";
	}
}

function doorOrNothing(canWalk: boolean): "door" | undefined {
	return canWalk ? "door" : undefined;
}

function mergeAlike(links: readonly Link[], alike: (a: Link, b: Link) => boolean, pause: Pause): Link[] {
	return groupHoles(links, Size.Mullion, alike, pause).map((group) => {
		pause?.();
		return group.size() === 1 ? group[0] : mergeLinks(group);
	});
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

	fixGlassRows(scene, links);
	// Doors come first, or the pane of one would draw in the window beside it.
	const isOneDoor = (a: Link, b: Link): boolean => a.kind === "door" && isOneOpening(a, b);
	return mergeAlike(mergeAlike(links, isOneDoor, pause), isOneOpening, pause);
}
