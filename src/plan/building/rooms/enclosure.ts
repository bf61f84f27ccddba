//!native
//!optimize 2
// Tells rooms from the other closed spaces: porches, roof spaces, clearings and cavities.
import { lineAcross } from "../../../geometry/strip";
import { Boundary, edgeAxis, edgeLength } from "../../spaces/boundary";
import { Body, isGivenDivider } from "../bodies/bodies";
import { firstAbove, isBlocked, search } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { hasPiece, Level, pieceBehind, pointBeyond } from "../levels/level";
import { isShutLeaf } from "../openings/leaves";
import { isPanel } from "../openings/panels";
import { Share, Size } from "../sizes";
import { isCramped } from "./furniture";
import { isInRegion } from "./regions";
import { areaOf, Survey } from "./survey";

/** What a character finds who walks up to an edge. */
type Limit = "wall" | "door" | "open" | "slope";

/** Where a wall is looked for under an edge, as shares of its length. Under a long one, a post or a doorway is outvoted. */
const [ONE_PLACE, MANY_PLACES] = [[-0.21], [-0.21, 0.09, 0.39, -0.43, 0.23]];

function limitAt(scene: Scene, boundary: Boundary, edge: number, floor: number): Limit {
	const { body, passage } = pieceBehind(boundary, edge);
	if (passage !== undefined) {
		const { isGaping, top, bottom } = passage;
		return isGaping && top - bottom > Size.Waist ? "open" : bottom < floor + Size.Step ? "door" : "wall";
	}
	if (isGivenDivider(body!) || (body!.isPlain && body!.bottom < floor + Size.Waist)) return "wall";
	const [axis, length] = [edgeAxis(boundary, edge), edgeLength(boundary, edge)];
	const shares = length < Size.WidestLeaf ? ONE_PLACE : MANY_PLACES;
	let walls = 0;
	for (const share of shares) {
		const hasWall = isBlocked(scene, lineAcross(axis, share * length), floor + Size.Waist, -Size.Step, Size.Crack);
		if (hasWall && ++walls > shares.size() / 2) return "wall";
	}
	if (!body!.isPlain) return "slope";
	// The cut passes through the lintel of a low door, or of a low arch, which may lead to more of the house.
	if (body!.bottom < floor + Size.Standing) return "open";
	const [x, z] = pointBeyond(boundary, edge, Size.Eaves);
	const isDoor = length <= Size.WidestLeaf || firstAbove(scene, x, z, body!.bottom, floor + Size.HighestCeiling)[1];
	return isDoor ? "door" : "open";
}

/** It is cramped and low, as a car is, and has nothing like the door of a shed. */
function isCabin({ pause }: Scene, { space, floor, ceiling, top }: Survey): boolean {
	if (!isCramped(space) || ceiling === undefined || top >= floor + Size.Cut) return false;
	return !hasPiece(space, ({ body }) => body !== undefined && isPanel(body, 1) && body.top < top - Size.Touch, pause);
}

/** Whether walls stand around enough of a space, down to its floor. Under a sloping roof, it must be lived in. */
export function isEnclosed(scene: Scene, survey: Survey): boolean {
	const { space, floor } = survey;
	const [{ boundary, edges, perimeter }] = space.rings;
	const lengths: Record<Limit, number> = { wall: 0, door: 0, open: 0, slope: 0 };
	for (const edge of edges) {
		scene.pause?.();
		lengths[limitAt(scene, boundary, edge, floor)] += edgeLength(boundary, edge);
	}
	if (lengths.open > Share.Open * perimeter) return false;
	const isUnfit = areaOf(space) < Size.SmallestSealed ** 2 || isCabin(scene, survey);
	if (isUnfit && lengths.door === 0 && !hasShutLeaf(scene, survey)) return false;
	const isUpright = lengths.door > 0 || lengths.slope <= Share.Sloping * perimeter;
	if (isUpright) return lengths.wall >= Share.Sloping * perimeter;
	return (
		lengths.wall > 0 && survey.ceiling !== undefined && (hasShutLeaf(scene, survey) || isFurnished(scene, survey))
	);
}

export function hasShutLeaf(scene: Scene, { space }: Survey): boolean {
	return hasPiece(space, ({ body }) => body !== undefined && isShutLeaf(scene, body), scene.pause);
}

/** Something stands on its floor that is higher than a joist, and lower than a truss or a chimney. */
function isFurnished(scene: Scene, { bounds, free, floor }: Survey): boolean {
	const isFurniture = ({ x, z, bottom, top, isUpright }: Body): boolean =>
		isUpright && math.abs(bottom - floor) < Size.Beam && top < floor + Size.Standing && isInRegion(free, x, z);
	return search(scene, bounds, floor + Size.Step, floor + Size.Step, isFurniture);
}

/** Whether most of its walls start at the level. Only then is a level without floors a storey above another. */
export function startsAt({ space }: Survey, { floor }: Level): boolean {
	const [{ boundary, edges, perimeter }] = space.rings;
	const starting = edges.reduce((sum, edge) => {
		const { body } = pieceBehind(boundary, edge);
		return body !== undefined && math.abs(body.bottom - floor) <= Size.Level
			? sum + edgeLength(boundary, edge)
			: sum;
	}, 0);
	return starting > perimeter / 2;
}
