//!native
//!optimize 2
// Tells the steps of a stair from walls and furniture.
import { along, Axis, lineAcross, pointAt, reachAlong, sineBetween, stripAlong } from "../../../geometry/strip";
import { Size } from "../sizes";
import { Body } from "./bodies";
import { clipStrip, SEAM } from "./clipping";
import { HEAP } from "./layers";
import { firstBelow, search } from "./probes";
import { Scene } from "./scene";

/** Studs by which the steps of one flight may differ. */
const UNEVEN = 0.17;
const SHORTEST_TREAD = 0.57;

/** In a winding stair the steps are of one size, and each is turned by 5 to 40 degrees. */
function winds(a: Body, b: Body): boolean {
	const sine = math.abs(sineBetween(a, b));
	const isAlike = math.abs(a.halfLength - b.halfLength) + math.abs(a.halfWidth - b.halfWidth) < UNEVEN;
	return isAlike && sine > 0.08 && sine < 0.66;
}

/** The step that lies ahead of this one and lower, and is as wide. */
function stepDown(scene: Scene, step: Body, { dx, dz }: Axis): Body | undefined {
	const way = { x: step.x, z: step.z, dx, dz };
	const edge = clipStrip(step, way)[1] - SEAM;
	const [x, z] = pointAt(way, edge + SHORTEST_TREAD / 2);
	const [height, lower] = firstBelow(scene, x, z, step.top + Size.Step, step.top - Size.Riser);
	if (lower === undefined || height > step.top - UNEVEN || lower.given !== undefined) return undefined;
	const tread = along(way, lower.x, lower.z) + reachAlong(lower, dx, dz) - edge;
	const isAsWide = math.abs(reachAlong(lower, dz, -dx) - reachAlong(step, dz, -dx)) < UNEVEN;
	return (isAsWide || winds(step, lower)) && tread >= SHORTEST_TREAD && tread <= Size.ThickestWall
		? lower
		: undefined;
}

function leadsDown(scene: Scene, body: Body, way: Axis): boolean {
	const second = stepDown(scene, body, way);
	const third = second && stepDown(scene, second, way);
	if (third === undefined || math.abs(body.top - 2 * second!.top + third.top) > UNEVEN) return false;
	scene.steps.add(second!).add(third);
	return true;
}

function startsFlight(scene: Scene, body: Body): boolean {
	const { x, z, dx, dz, halfLength, halfWidth, top } = body;
	const reach = halfLength + SHORTEST_TREAD;
	// One look around rules out nearly everything.
	const isAsWide = (other: Body): boolean =>
		math.abs(reachAlong(other, dx, dz) - halfLength) < UNEVEN ||
		(2 * halfWidth >= Size.Passage && math.abs(reachAlong(other, dz, -dx) - halfWidth) < UNEVEN);
	const isLower = (other: Body): boolean => other.top < top - UNEVEN && (isAsWide(other) || winds(body, other));
	const around = stripAlong(body, -reach, reach, halfWidth + SHORTEST_TREAD);
	if (!search(scene, around, top - Size.Riser, top - UNEVEN, isLower, HEAP)) return false;
	if (leadsDown(scene, body, lineAcross(body)) || leadsDown(scene, body, { x, z, dx: -dz, dz: dx })) return true;
	if (2 * halfWidth < Size.Passage) return false;
	return leadsDown(scene, body, body) || leadsDown(scene, body, { x, z, dx: -dx, dz: -dz });
}

/**
 * A step is wide enough to walk on, and has two more below it at an even rise. The lowest two of a flight are known
 * only once the third has been asked about.
 */
export function isStep(scene: Scene, body: Body): boolean {
	const { halfLength, halfWidth, given, isPlain } = body;
	if (given !== undefined || !isPlain || 2 * halfLength < Size.Passage || 2 * halfWidth < SHORTEST_TREAD)
		return false;
	if (!scene.startsFlight.has(body)) scene.startsFlight.set(body, startsFlight(scene, body));
	return scene.startsFlight.get(body)! || scene.steps.has(body);
}

/** A step that is too small to be the floor at the head of its flight. */
export function isTread(scene: Scene, body: Body): boolean {
	return body.halfWidth <= Size.ThickestWall && isStep(scene, body);
}
