//!native
//!optimize 2
// Seals the level cracks in walls of bricks, planks or logs. A cut or a probe that ran along one would meet no wall.
import { pointAt, reachAlong } from "../../../geometry/strip";
import { Size } from "../sizes";
import { Body, isNarrow } from "./bodies";
import { firstAbove } from "./probes";
import { Scene } from "./scene";

/** The slat of a blind is lower, and a leaf is taller. */
function isCourse(body: Body): boolean {
	const height = body.top - body.bottom;
	return height > Size.Litter && height < Size.Standing && body.isPlain && isNarrow(body);
}

/** Draws each course up to the next, which is as thick. */
export function sealCourses(scene: Scene): void {
	let top = 0;
	const startsLower = ({ bottom }: Body): boolean => bottom < top - Size.Joint;
	for (const body of scene.bodies) {
		scene.pause?.();
		if (!isCourse(body)) continue;
		top = body.top;
		// Off the middle, where two bricks meet.
		const [x, z] = pointAt(body, 0.41 * body.halfLength);
		const [height, above] = firstAbove(scene, x, z, top, top + Size.Crack, startsLower);
		if (height <= top || !above?.isPlain) continue;
		if (math.abs(reachAlong(above, body.dz, -body.dx) - body.halfWidth) < Size.Touch) body.top = height;
	}
}
