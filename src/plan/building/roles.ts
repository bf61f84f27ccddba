//!native
//!optimize 2
// Gives each body its role, and each room and opening its bodies.
import { distanceTo, nearestAlong, overlaps, Pair, Point, pointAt, stripAlong } from "../../geometry/strip";
import { sortBy } from "../../support/sorting";
import { Body, heightOrderOf, isInvisible, isNarrow, middleOf } from "./bodies/bodies";
import { cellAt, fileInCells } from "./bodies/cells";
import { SEAM } from "./bodies/clipping";
import { HEAP } from "./bodies/layers";
import { search, topOfStack } from "./bodies/probes";
import { Scene } from "./bodies/scene";
import { isStep } from "./bodies/steps";
import { findOpenLeaves, liesIn } from "./openings/holes";
import { Link } from "./openings/links";
import { Locator, siteAt, sitesNear } from "./rooms/locator";
import { isInRegion } from "./rooms/regions";
import { Site } from "./rooms/sites";
import { Size } from "./sizes";
import { Role } from "./types";

const NO_LINKS: readonly Link[] = [];

/** Adds to each opening what lies in it, such as a handle, glazing bars or an invisible twin, and gives all their role. */
export function fillOpenings(scene: Scene, bodies: readonly Body[], links: readonly Link[]): void {
	const { pause } = scene;
	const cells = new Map<number, Link[]>();
	for (const link of links) fileInCells(cells, link, link, Size.Litter, pause);
	for (const body of bodies) {
		pause?.();
		const { x, z, top, bottom } = body;
		for (const link of cells.get(cellAt(x, z)) ?? NO_LINKS) {
			if (top > link.top + Size.Touch || bottom < link.bottom - Size.Touch) continue;
			if (distanceTo(link, x, z) > Size.Litter || !liesIn(link, body, Size.Touch)) continue;
			if (body.given === undefined && isNarrow(body) && !link.fittings.includes(body)) link.fittings.push(body);
			break;
		}
	}
	for (const link of links) {
		const { kind, fittings } = link;
		const leaves = kind === "door" ? findOpenLeaves(scene, link) : [];
		for (const leaf of leaves) if (!fittings.includes(leaf)) fittings.push(leaf);
		for (const fitting of fittings) fitting.role = fitting.given ?? kind;
	}
}

/** It is broader than a wall and longer than furniture, and lies flat or slopes gently. */
function isSlab({ halfLength, halfWidth, top, bottom }: Body): boolean {
	const isLarge = 2 * halfWidth > Size.ThickestWall && 2 * halfLength > Size.Tall;
	return isLarge && top - bottom <= 2.03 * halfLength;
}

function roleInRoom(body: Body, { floor }: Site): Role {
	const { top, bottom } = body;
	if (isInvisible(body)) return "prop";
	// A gallery, a ramp or a roof, but not a bed or a row of shelves.
	const isAloft = bottom >= floor + Size.Standing || (!body.isPlain && top >= floor + Size.Cut);
	return top <= floor + Size.Touch || (isAloft && isSlab(body)) ? "floor" : "prop";
}

/** A wall goes on upward past the rooms, and need not close one at all. What it stands on must have its role by now. */
function isOtherWall(scene: Scene, body: Body): boolean {
	const { x, z, halfLength, halfWidth, top, bottom } = body;
	if (!body.isUpright || !isNarrow(body) || body.isLitter) return false;
	const isLong = 2 * halfLength >= Size.Passage && halfLength >= 1.97 * halfWidth;
	if (isLong && top - bottom >= Size.Cut) return true;
	const carries = (other: Body): boolean =>
		other.role === "wall" && other.halfWidth > halfWidth - Size.Crack && other.bottom < bottom - Size.Touch;
	if (
		search(
			scene,
			stripAlong(body, -Size.Touch, Size.Touch, Size.Touch),
			bottom - Size.Touch,
			bottom - Size.Touch,
			carries,
			HEAP,
		)
	)
		return true;
	return isLong && topOfStack(scene, x, z, top, bottom + Size.Cut) >= bottom + Size.Cut;
}

/** It lies level with a room's floor, under a wall or just outside. */
function isFloorEdge(locator: Locator, body: Body): boolean {
	const { x, z, halfLength, halfWidth, top } = body;
	const [reach, spread] = [halfLength + Size.Crack, halfWidth + Size.Crack];
	return sitesNear(locator, x, z).some(
		({ floor, bounds }) =>
			math.abs(top - floor) < Size.Touch && overlaps(bounds, stripAlong(body, -reach, reach, spread)),
	);
}

function roleOutside(scene: Scene, locator: Locator, body: Body, isCover: boolean): Role {
	if (isInvisible(body) || body.shape?.form === "ball") return "prop";
	if (body.top - body.bottom < Size.Standing && isFloorEdge(locator, body)) return "floor";
	if (isOtherWall(scene, body)) return "wall";
	return isSlab(body) || (isCover && body.top - body.bottom <= 2.03 * body.halfLength) ? "floor" : "prop";
}

/** A hair off the centre, in the part's own axes. The centre is often right on the line between two rooms. */
function markOf({ x, z, dx, dz }: Body): Pair {
	return $tuple(x + 0.037 * dx + 0.023 * dz, z + 0.037 * dz - 0.023 * dx);
}

/** The boards of a floor or a ceiling may run through many rooms, and between the spots of each. */
function addBoards(scene: Scene, { bounds, free, spots, floor, ceiling }: Site, own: Set<Body>): void {
	function add(body: Body): void {
		if (body.role !== "floor" || own.has(body)) return;
		const reachesIn = ({ x, z }: Point): boolean => {
			const [nearX, nearZ] = pointAt(body, nearestAlong(body, x, z));
			return isInRegion(free, nearX, nearZ);
		};
		if (spots.some(reachesIn)) own.add(body);
	}
	search(scene, bounds, floor - Size.Touch, floor + Size.Touch, add);
	if (ceiling !== undefined) search(scene, bounds, ceiling - Size.Touch, ceiling + Size.Touch, add);
}

/** Gives a role to each body that has none, and adds to each room's bodies those that are in, under or over it. */
export function assignRoles(
	scene: Scene,
	locator: Locator,
	bodies: readonly Body[],
	bodiesOf: ReadonlyMap<Site, Set<Body>>,
): void {
	const { pause } = scene;
	for (const [site, own] of bodiesOf) {
		for (const slab of site.slabs) {
			pause?.();
			slab.role ??= "floor";
			own.add(slab);
		}
	}
	for (const body of scene.bodies) {
		pause?.();
		if (body.role === undefined && isStep(scene, body)) body.role = "floor";
	}

	const outside = new Array<Body>();
	for (const body of bodies) {
		pause?.();
		if (scene.steps.has(body)) body.role ??= "floor";
		if (body.role !== undefined && body.role !== "floor" && body.role !== "prop") continue;
		const [x, z] = markOf(body);
		const site = siteAt(locator, x, middleOf(body) + SEAM, z);
		if (site === undefined || body.bottom > (site.ceiling ?? math.huge) - Size.Touch) outside.push(body);
		else {
			body.role ??= roleInRoom(body, site);
			bodiesOf.get(site)!.add(body);
		}
	}

	for (const body of sortBy(outside, heightOrderOf, pause)) {
		pause?.();
		const [x, z] = markOf(body);
		const under = siteAt(locator, x, body.bottom - Size.Step, z);
		const over = siteAt(locator, x, body.top + Size.Step, z);
		body.role ??= roleOutside(scene, locator, body, over !== undefined || under?.ceiling !== undefined);
		if (body.role !== "floor") continue;
		if (under !== undefined) bodiesOf.get(under)!.add(body);
		if (over !== undefined) bodiesOf.get(over)!.add(body);
	}
	for (const [site, own] of bodiesOf) addBoards(scene, site, own);
}
