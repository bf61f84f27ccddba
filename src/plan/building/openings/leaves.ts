//!native
//!optimize 2
// Tells a door's leaf from the wall around it.
import { across, cosineBetween, lineAcross, pointAt, Strip } from "../../../geometry/strip";
import { Body, isGlass, isStubby } from "../bodies/bodies";
import { SEAM } from "../bodies/clipping";
import { firstAbove, firstBelow, holds } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { hasTrait } from "../bodies/traits";
import { Size } from "../sizes";
import { isCased, isFramedBy, isUnlikeWall, lookBeside, lookOver } from "./framing";
import { countLeaves, isMuchThinner, isPanel, isThin, MOST_LEAVES } from "./panels";

/** A leaf that stands open has nothing on top of it. */
export function standsFree(scene: Scene, body: Body): boolean {
	if (body.given !== undefined && body.given !== "door") return false;
	const above = body.top + Size.Touch;
	return isPanel(body, 1) && firstAbove(scene, body.x, body.z, above, above + Size.Crack)[1] === undefined;
}

/** It moves or lets a character through where the wall does not, or its name says so. */
function isMarked(scene: Scene, body: Body, wall: Body): boolean {
	if (hasTrait(scene, body, "isNamedDoor")) return true;
	if (!hasTrait(scene, body, "collides") && hasTrait(scene, wall, "collides")) return true;
	return !hasTrait(scene, body, "isAnchored") && hasTrait(scene, wall, "isAnchored");
}

/** Whether a body under a lintel is a leaf or a piece of one, and so leaves the hole a hole. */
export function isFitting(scene: Scene, body: Body, lintel: Body): boolean {
	if (body.given !== undefined) return body.given === "door" || body.given === "window";
	if (!isThin(body) || body.top > lintel.bottom + Size.Crack) return false;
	if (body.top - body.bottom > Size.HighestArch || countLeaves(body) > MOST_LEAVES) return false;
	if (body.top - body.bottom < Size.Standing) {
		return body.halfWidth < lintel.halfWidth - Size.Touch / 2 && isMarked(scene, body, lintel);
	}
	// A stubby lintel, such as a tile of the ceiling, runs both ways.
	const cosine = math.abs(cosineBetween(body, lintel));
	if (cosine < 0.99 && !(cosine < 0.14 && isStubby(lintel))) {
		return (isPanel(body, 1) && holds(lintel, body.x, body.z)) || standsFree(scene, body);
	}
	// A length of wall may be thinner than the beam on it too, but a plank is too narrow to be judged alone.
	const isLeaf =
		isMuchThinner(body, lintel) &&
		(isPanel(body, MOST_LEAVES) ? isShutLeaf(scene, body) : body.top - body.bottom <= Size.TallestLeaf);
	return isLeaf || isMarked(scene, body, lintel);
}

/** On how many sides a character can stand at the foot of a leaf or a hole. A shop window has a low sill under it. */
export function countFloorsBeside(scene: Scene, panel: Strip & Pick<Body, "bottom">): number {
	const floors = [-1, 1].filter((side) => {
		const [x, z] = pointAt(lineAcross(panel), side * (panel.halfWidth + Size.Step));
		const [height] = firstBelow(scene, x, z, panel.bottom + Size.Level, panel.bottom - Size.Level);
		return math.abs(height - panel.bottom) <= Size.Level;
	});
	return floors.size();
}

/** It is marked, or hidden in a union, or under a lintel and unlike the wall. */
function isShut(scene: Scene, body: Body): boolean {
	const overhead = lookOver(scene, body);
	const [{ hosts, lintels, isCapped }, leaves] = [overhead, countLeaves(body)];
	const marks = (wall: Body): boolean => isMarked(scene, body, wall);
	// What reaches the ceiling, or is wide and lies on the face of a union, is its wallpaper.
	const isWithin = (host: Body): boolean => math.abs(across(host, body.x, body.z)) < host.halfWidth - SEAM / 3;
	const hides = (host: Body): boolean =>
		!isCapped && hasTrait(scene, host, "isBox") && (leaves === 1 || (!isGlass(body) && isWithin(host)));
	if (hosts.some((host) => marks(host) || hides(host))) return true;
	if (leaves > 1 && lintels.isEmpty()) return false;

	const beside = lookBeside(scene, body);
	const hasCasing = isCased(body, lintels, beside);
	if (leaves > 2 && !hasCasing && !isFramedBy(beside, body)) return false;
	if (lintels.some(marks)) return true;
	if (leaves === 1 && beside.some((wall) => !isGlass(wall) && wall.top > body.top - Size.Crack && marks(wall)))
		return true;
	if (isCapped || body.top - body.bottom < Size.LowestLeaf || 2 * body.halfWidth > Size.ThickestPlainLeaf)
		return false;
	if (isGlass(body) && (2 * body.halfLength > Size.WidestLeaf || countFloorsBeside(scene, body) === 0)) return false;
	return hasCasing || isUnlikeWall(scene, body, overhead, beside);
}

export function isShutLeaf(scene: Scene, body: Body): boolean {
	if (!isPanel(body, MOST_LEAVES)) return false;
	if (!scene.shutLeaves.has(body)) scene.shutLeaves.set(body, isShut(scene, body));
	return scene.shutLeaves.get(body)!;
}
