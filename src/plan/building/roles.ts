//!native
//!optimize 2
// Gives each body its role, and each room and opening its bodies.
import { across, stripAround } from "../../geometry/strip";
import { buildTree, searchTree } from "../../geometry/stripTree";
import { Body, isInvisible, isNarrow } from "./bodies/bodies";
import { Scene } from "./bodies/scene";
import { markSteps } from "./bodies/steps";
import { liesIn } from "./openings/holes";
import { Link } from "./openings/openings";
import { Locator, siteAt, sitesNear } from "./rooms/locator";
import { Site } from "./rooms/sites";
import { Size } from "./sizes";
import { Role } from "./types";

/** Adds to each opening what lies in it, such as a handle, glazing bars or an invisible twin, and gives all their role. */
export function fillOpenings(scene: Scene, locator: Locator, bodies: readonly Body[], links: readonly Link[]): void {
	const { pause } = scene;
	const tree = buildTree([...links], pause);
	let body = bodies[0];
	function claim(link: Link): boolean {
		const isIn =
			liesIn(link, body, Size.Touch) && math.abs(across(link, body.x, body.z)) <= link.halfWidth + Size.Litter;
		if (isIn && !link.fittings.includes(body)) link.fittings.push(body);
		return isIn;
	}
	for (const candidate of bodies) {
		pause?.();
		body = candidate;
		if (body.given !== undefined || !isNarrow(body) || sitesNear(locator, body.x, body.z).isEmpty()) continue;
		searchTree(tree, stripAround(body.x, body.z, Size.Litter), claim);
	}
	for (const { kind, fittings } of links) for (const fitting of fittings) fitting.role = fitting.given ?? kind;
}

/** It is broad enough to stand on and larger than furniture, and lies flat or slopes gently. */
function isSlab({ halfLength, halfWidth, top, bottom }: Body): boolean {
	return 2 * halfWidth >= Size.Passage && 2 * halfLength > Size.TallestFurniture && top - bottom <= 2 * halfLength;
}

function roleInRoom(scene: Scene, body: Body, { floor, lowestCeiling }: Site): Role {
	const { top, bottom } = body;
	if (isInvisible(body)) return "prop";
	markSteps(scene, body);
	// A gallery, a ramp or a roof, but not a bed or a row of shelves.
	const isAloft = bottom >= floor + Size.Standing || (!body.isPlain && top >= floor + Size.Cut);
	const isCeiling = bottom >= lowestCeiling - Size.Touch && !isNarrow(body);
	return body.role ?? (top <= floor + Size.Touch || isCeiling || (isAloft && isSlab(body)) ? "floor" : "prop");
}

function roleOutside(scene: Scene, body: Body): Role {
	const { halfLength, halfWidth, top, bottom } = body;
	if (isInvisible(body) || body.shape.form === "ball") return "prop";
	markSteps(scene, body);
	if (body.role !== undefined || (isSlab(body) && !isNarrow(body))) return body.role ?? "floor";
	const isTall = body.isUpright && top - bottom >= Size.Cut;
	return isTall && 2 * halfLength >= Size.Passage && halfLength >= 2 * halfWidth ? "wall" : "prop";
}

/** Gives a role to each body that has none, and returns the bodies that are in, under or over each room. */
export function assignRoles(scene: Scene, locator: Locator, bodies: readonly Body[]): Map<Site, Body[]> {
	const contents = new Map<Site, Body[]>();
	for (const site of locator.sites) {
		for (const slab of site.slabs) slab.role ??= "floor";
		contents.set(site, []);
	}
	for (const body of bodies) {
		scene.pause?.();
		const { x, z, top, bottom, shape, role } = body;
		if (role !== undefined && role !== "floor" && role !== "prop") continue;
		const site = siteAt(locator, x, shape.y, z);
		if (site !== undefined) {
			body.role ??= roleInRoom(scene, body, site);
			contents.get(site)!.push(body);
			continue;
		}
		const [under, over] = [siteAt(locator, x, bottom - Size.Step, z), siteAt(locator, x, top + Size.Step, z)];
		const isCover = over !== undefined || under?.ceiling !== undefined;
		body.role ??=
			isCover && !isInvisible(body) && top - bottom <= 2.1 * body.halfLength ? "floor" : roleOutside(scene, body);
		if (body.role !== "floor") continue;
		if (under !== undefined) contents.get(under)!.push(body);
		if (over !== undefined && over !== under) contents.get(over)!.push(body);
	}
	return contents;
}
