//!native
//!optimize 2
// Finds the rooms on the two sides of a hole.
import { lineAcross, pointAt, stripAlong } from "../../../geometry/strip";
import { Scene } from "../bodies/scene";
import { Locator, placeAt } from "../rooms/locator";
import { Site } from "../rooms/sites";
import { Size } from "../sizes";
import { goesThrough, Hole } from "./holes";

/** The room or the outside that lies to one side of a hole. Undefined if a wall is in the way. */
function placeBeside(scene: Scene, locator: Locator, hole: Hole, sign: number): Site | "outside" | undefined {
	// Below the middle, which may be level with a ceiling.
	const [line, y] = [lineAcross(hole), hole.bottom + math.min(0.47 * (hole.top - hole.bottom), Size.Standing)];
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

/** Undefined unless it leads from a room to another, or to the outside. */
export function findSitesBeside(scene: Scene, locator: Locator, hole: Hole): Site[] | undefined {
	if (2 * hole.halfLength < Size.SmallestWindow || hole.top - hole.bottom < Size.SmallestWindow) return undefined;
	const left = placeBeside(scene, locator, hole, 1);
	const right = left === undefined ? undefined : placeBeside(scene, locator, hole, -1);
	if (right !== undefined && left !== right)
		return [left!, right].filter((place): place is Site => place !== "outside");
	// A post or a partition may stand at the middle of a wall of glass.
	if (right !== undefined || hole.fittings.isEmpty() || 2 * hole.halfLength < Size.WidestDoor) return undefined;
	return findSitesBeside(scene, locator, { ...hole, ...stripAlong(hole, 0, 0.83 * hole.halfLength, hole.halfWidth) });
}
