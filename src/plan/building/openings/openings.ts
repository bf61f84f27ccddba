//!native
//!optimize 2
// Finds the doors and windows: the holes, leaves and panes that have a room on one side, and no wall across them.
import { pointAt, stripAlong } from "../../../geometry/strip";
import { sortBy } from "../../../support/sorting";
import { Plan } from "../../planCuts";
import { Body, inOrder, isGlass, isNarrow } from "../bodies/bodies";
import { SEAM } from "../bodies/clipping";
import { lineAcross, Scene } from "../bodies/scene";
import { Piece } from "../levels/level";
import { Locator, placeAt } from "../rooms/locator";
import { Site } from "../rooms/sites";
import { Size } from "../sizes";
import { addHolesUnder, goesThrough, Hole, isBend, isGlazed, isParallel } from "./holes";
import { findNamedLeaf, isPanel, isShutLeaf } from "./leaves";
import { groupHoles, mergeHoles, narrowHoles } from "./merging";

/** A hole that leads from a room to another, or to the outside. */
export interface Link extends Hole {
	readonly kind: "door" | "window";
	readonly sites: Site[];
	/** Only a name says that it is there. */
	readonly isGuess?: boolean;
}

/** The room or the outside that lies to one side of a hole. Undefined if a wall is in the way. */
function placeBeside(scene: Scene, locator: Locator, hole: Hole, sign: number): Site | "outside" | undefined {
	const [line, y] = [lineAcross(hole), math.min((hole.bottom + hole.top) / 2, hole.bottom + Size.Standing)];
	for (const distance of $range(
		hole.halfWidth + Size.Crack,
		hole.halfWidth + Size.ThickestWall + Size.Crack,
		Size.Crack,
	)) {
		const [x, z] = pointAt(line, sign * distance);
		const place = placeAt(locator, x, y, z);
		if (place === "wall") continue;
		const depth = sign * (distance - Size.Litter);
		return goesThrough(scene, hole, math.min(0, depth), math.max(0, depth)) ? place : undefined;
	}
}

function findSides(scene: Scene, locator: Locator, hole: Hole): Site[] | undefined {
	if (2 * hole.halfLength < Size.SmallestWindow || hole.top - hole.bottom < Size.SmallestWindow) return undefined;
	const left = placeBeside(scene, locator, hole, 1);
	const right = left === undefined ? undefined : placeBeside(scene, locator, hole, -1);
	if (right !== undefined && left !== right)
		return [left!, right].filter((place): place is Site => place !== "outside");
	// A post or a partition may stand at the middle of a wall of glass.
	if (right !== undefined || 2 * hole.halfLength < Size.WidestDoor) return undefined;
	return findSides(scene, locator, { ...hole, ...stripAlong(hole, 0, 0.83 * hole.halfLength, hole.halfWidth) });
}

/** A character can walk through it from one of its rooms. */
function isWalkable({ bottom, top, halfLength }: Hole, sites: readonly Site[]): boolean {
	const fits = top - bottom >= Size.Standing - Size.Crack && 2 * halfLength >= Size.NarrowestLeaf;
	return fits && sites.some(({ floor }) => bottom <= floor + Size.Step);
}

function holeOf(body: Body): Hole {
	const { x, z, dx, dz, halfLength, halfWidth, bottom, top } = body;
	return { x, z, dx, dz, halfLength, halfWidth, bottom, top, fittings: [body] };
}

/** The passages of the cuts, and the holes that the cuts pass over or under. */
function findHoles(scene: Scene, { sites }: Locator, linings: ReadonlyMap<Site, Set<Body>>): Hole[] {
	const [holes, plans, tried] = [new Array<Hole>(), new Set<Plan>(), new Set<Body>()];
	for (const site of sites) {
		const { plan, floor } = site;
		for (const { footprint } of plans.has(plan) ? [] : plan.spaces.solids) {
			const { passage } = footprint as Piece;
			if (passage !== undefined) holes.push(passage);
		}
		plans.add(plan);
		for (const body of inOrder(linings.get(site)!, scene.pause)) {
			scene.pause?.();
			if (body.bottom < floor + Size.Waist || !body.isUpright || isGlass(body) || tried.has(body)) continue;
			tried.add(body);
			addHolesUnder(scene, body, body.bottom - Size.Litter, floor, holes);
		}
	}
	return holes;
}

/** Whether what fills a hole is only thinner than the beam over it, and no leaf. More than a double door is all leaves. */
function isThinWall(scene: Scene, hole: Hole): boolean {
	const { fittings, halfLength } = hole;
	const isWide = 2 * halfLength > Size.WidestDoor;
	if (isWide && !fittings.every((body) => isPanel(body, Size.WidestDoor))) return true;
	const panels = fittings.filter(
		(body) => body.given === undefined && isParallel(body, hole) && isPanel(body, Size.WidestDoor),
	);
	return !panels.isEmpty() && !panels.some((body) => isShutLeaf(scene, body));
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
	if (!hasSameRooms(a, b) || !(isParallel(a, b) || (isBare && isBend(a, b)))) return false;
	return a.kind === b.kind || (a.kind === "door" && isWithin(b, a));
}

export function findLinks(scene: Scene, locator: Locator, linings: ReadonlyMap<Site, Set<Body>>): Link[] {
	const { pause } = scene;
	const links = new Array<Link>();
	function add(hole: Hole, kindOf: (canWalk: boolean) => Link["kind"] | undefined, isGuess?: boolean): void {
		const sites = findSides(scene, locator, hole);
		const kind = sites && kindOf(isWalkable(hole, sites));
		if (kind !== undefined) links.push({ ...hole, kind, sites: sites!, isGuess });
	}

	const isSame = (a: Hole, b: Hole): boolean =>
		isParallel(a, b) && math.abs(a.halfLength - b.halfLength) < Size.Step && isWithin(a, b) && isWithin(b, a);
	for (const group of groupHoles(findHoles(scene, locator, linings), Size.Touch, isSame, pause)) {
		pause?.();
		const hole = narrowHoles(group);
		if (!isThinWall(scene, hole)) {
			const isWindow = hole.fittings.some(({ given }) => given === "window");
			add(hole, (canWalk) => (canWalk && !isWindow && !isGlazed(scene, hole) ? "door" : "window"));
		}
	}
	// A leaf that is ajar would be a second door.
	const placed = new Set<Body>();
	for (const { kind, fittings } of links) if (kind === "door") for (const body of fittings) placed.add(body);
	const lined = scene.bodies.filter(({ given, role }) => {
		pause?.();
		return role === "wall" || given !== undefined;
	});
	for (const body of sortBy(lined, ({ order }) => order, pause)) {
		pause?.();
		const { given } = body;
		if (given === "door" || given === "window") add(holeOf(body), () => given);
		if (given !== undefined || placed.has(body)) continue;
		const [isLeaf, isPane] = [isShutLeaf(scene, body), isGlass(body) && body.isUpright && isNarrow(body)];
		if (isLeaf || isPane)
			add(holeOf(body), (canWalk) => (canWalk && isLeaf ? "door" : isPane ? "window" : undefined));
		const pieces = isLeaf ? undefined : findNamedLeaf(scene, body);
		if (pieces !== undefined)
			add(mergeHoles(pieces.map(holeOf)), (canWalk) => (canWalk ? "door" : undefined), true);
	}

	return groupHoles(links, Size.Mullion, isOneOpening, pause).map((group) => {
		pause?.();
		const doors = group.filter(({ kind }) => kind === "door");
		// A model may hold the frame too, so it gives the size only if nothing else does.
		const holes = doors.every(({ isGuess }) => isGuess) ? group : group.filter(({ isGuess }) => !isGuess);
		return { ...mergeHoles(holes), kind: doors.isEmpty() ? "window" : "door", sites: group[0].sites };
	});
}
