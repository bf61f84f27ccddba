//!native
//!optimize 2
// Tells the steps of a stair from walls and furniture.
import { along, Axis, pointAt, reachAlong } from "../../../geometry/strip";
import { Size } from "../sizes";
import { Body } from "./bodies";
import { firstBelow, lineAcross, Scene } from "./scene";

/** Studs by which the steps of one flight may differ. */
const UNEVEN = 0.2;
const SHORTEST_TREAD = 0.6;

/** The step that lies ahead of this one and lower, and is as wide. */
function stepDown(scene: Scene, step: Body, way: Axis): Body | undefined {
	const edge = along(way, step.x, step.z) + reachAlong(step, way.dx, way.dz);
	const [x, z] = pointAt(way, edge + SHORTEST_TREAD / 2);
	const [height, lower] = firstBelow(scene, x, z, step.top + Size.Step, step.top - Size.Step);
	if (lower === undefined || height > step.top - UNEVEN || lower.given !== undefined) return undefined;
	const tread = along(way, lower.x, lower.z) + reachAlong(lower, way.dx, way.dz) - edge;
	const isAsWide = math.abs(reachAlong(lower, way.dz, -way.dx) - reachAlong(step, way.dz, -way.dx)) < UNEVEN;
	return isAsWide && tread >= SHORTEST_TREAD && tread <= Size.ThickestWall ? lower : undefined;
}

function leadsDown(scene: Scene, body: Body, way: Axis): boolean {
	const second = stepDown(scene, body, way);
	const third = second && stepDown(scene, second, way);
	if (third === undefined || math.abs(body.top - 2 * second!.top + third.top) > UNEVEN) return false;
	[body.role, second!.role, third.role] = ["floor", "floor", "floor"];
	return true;
}

/** A step is wide enough to walk on, and has two more below it at an even rise. All three get the role "floor". */
export function markSteps(scene: Scene, body: Body): void {
	const { x, z, dx, dz, halfLength, halfWidth } = body;
	if (body.role !== undefined || !body.isPlain || 2 * halfLength < Size.Passage || 2 * halfWidth < SHORTEST_TREAD)
		return;
	if (leadsDown(scene, body, lineAcross(body)) || leadsDown(scene, body, { x, z, dx: -dz, dz: dx })) return;
	if (2 * halfWidth >= Size.Passage && !leadsDown(scene, body, body))
		leadsDown(scene, body, { x, z, dx: -dx, dz: -dz });
}
