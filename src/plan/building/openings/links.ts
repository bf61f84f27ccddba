//!native
//!optimize 2
// A door or a window is found by its hole, its leaves and its panes. This makes one link of them.
import { along } from "../../../geometry/strip";
import { Pause } from "../../../support/pacing";
import { Body, isGlass } from "../bodies/bodies";
import { SEAM } from "../bodies/clipping";
import { Scene } from "../bodies/scene";
import { hasTrait } from "../bodies/traits";
import { Site } from "../rooms/sites";
import { Share, Size } from "../sizes";
import { Hole, isBend, isParallel } from "./holes";
import { countLeaves } from "./panels";
import { fittingsOf, groupHoles, mergeHoles } from "./merging";

/** A hole that leads from a room to another, or to the outside. */
export interface Link extends Hole {
	kind: "door" | "window";
	readonly sites: Site[];
	/** It is known by its boards, its glass or its casing, which give its size only if nothing else does. */
	readonly isGuess?: boolean;
}

function hasSameRooms({ sites: a }: Link, { sites: b }: Link): boolean {
	return a.size() === b.size() && a.every((site) => b.includes(site));
}

/** Whether the middle of `inner` is within `outer`, seen square to the wall. */
export function isWithin(inner: Hole, outer: Hole): boolean {
	const [at, y] = [along(outer, inner.x, inner.z), (inner.bottom + inner.top) / 2];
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
function glazeRows(scene: Scene, links: readonly Link[]): void {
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

function mergeAlike(links: readonly Link[], alike: (a: Link, b: Link) => boolean, pause: Pause): Link[] {
	return groupHoles(links, Size.Mullion, alike, pause).map((group) => {
		pause?.();
		return group.size() === 1 ? group[0] : mergeLinks(group);
	});
}

export function joinLinks(scene: Scene, links: readonly Link[]): Link[] {
	const { pause } = scene;
	glazeRows(scene, links);
	// Doors come first, or the pane of one would draw in the window beside it.
	const isOneDoor = (a: Link, b: Link): boolean => a.kind === "door" && isOneOpening(a, b);
	return mergeAlike(mergeAlike(links, isOneDoor, pause), isOneOpening, pause);
}
