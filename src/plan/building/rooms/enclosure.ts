//!native
//!optimize 2
// Tells rooms from the other closed spaces: porches, roof spaces, clearings and cavities.
import { pointAt } from "../../../geometry/strip";
import { Edge, edgesOf } from "../../spaces/boundary";
import { Space } from "../../spaces/spaces";
import { isGivenDivider } from "../bodies/bodies";
import { firstAbove, isBlocked, lineAcross, Scene } from "../bodies/scene";
import { Level, Piece } from "../levels/level";
import { Share, Size } from "../sizes";
import { mayBeFurniture } from "./furniture";
import { areaOf, Survey } from "./survey";

/** What a character finds who walks up to an edge. */
type Boundary = "wall" | "door" | "open" | "slope";

function boundaryAt(scene: Scene, { side, from, to }: Edge, floor: number): Boundary {
	const { body, passage, halfLength, halfWidth } = side.solid.footprint as Piece;
	if (passage !== undefined) {
		const { isOuter, fittings, top, bottom } = passage;
		const isGaping = fittings.isEmpty() && 2 * halfLength > Size.WidestLeaf && top - bottom > Size.Waist;
		return isOuter && isGaping ? "open" : bottom < floor + Size.Step ? "door" : "wall";
	}
	if (isGivenDivider(body!) || (body!.isPlain && body!.bottom < floor + Size.Waist)) return "wall";
	// Off the middle, where a mere post stands.
	const hasWallAt = (share: number): boolean =>
		isBlocked(scene, lineAcross(side, from + share * (to - from)), floor + Size.Waist, -Size.Step, Size.Crack);
	if (hasWallAt(0.29) && hasWallAt(0.59)) return "wall";
	if (!body!.isPlain) return "slope";
	// The cut passes through the lintel of a low door, or of a low arch, which may lead to more of the house.
	if (body!.bottom < floor + Size.Standing) return "open";
	const [x, z] = pointAt(lineAcross(side, (from + to) / 2), -2 * halfWidth - Size.Eaves);
	const isDoor =
		to - from <= Size.WidestLeaf || firstAbove(scene, x, z, body!.bottom, floor + Size.HighestCeiling)[1];
	return isDoor ? "door" : "open";
}

/** Whether walls stand around enough of a space, down to its floor. */
export function isEnclosed(scene: Scene, survey: Survey): boolean {
	const { space, floor } = survey;
	const [edges, { perimeter }] = [edgesOf(space.rings[0]), space.rings[0]];
	const lengths: Record<Boundary, number> = { wall: 0, door: 0, open: 0, slope: 0 };
	for (const edge of edges) {
		scene.pause?.();
		lengths[boundaryAt(scene, edge, floor)] += edge.to - edge.from;
	}
	if (lengths.open > Share.Open * perimeter || lengths.wall < Share.Sloping * perimeter) return false;
	if (lengths.door > 0) return true;
	if (lengths.slope > Share.Sloping * perimeter || areaOf(space) < Size.SmallestSealed ** 2) return false;
	// A shower or a wardrobe has sides that stop short of the ceiling.
	const isShort = ({ side, from, to }: Edge): boolean =>
		to - from > Size.Passage && mayBeFurniture(scene, side.solid, survey);
	return !isCramped(space) || !edges.some(isShort);
}

/** Whether a space is so small that it may be the inside of a piece of furniture. */
export function isCramped(space: Space): boolean {
	return areaOf(space) < Size.LargestCabinet ** 2;
}

/** Whether most of its walls start at the level. Only then is a level without floors a storey above another. */
export function startsAt({ space }: Survey, { floor }: Level): boolean {
	const [edges, { perimeter }] = [edgesOf(space.rings[0]), space.rings[0]];
	const starting = edges.reduce((sum, { side, from, to }) => {
		const { body } = side.solid.footprint as Piece;
		return body !== undefined && math.abs(body.bottom - floor) <= Size.Level ? sum + to - from : sum;
	}, 0);
	return starting > perimeter / 2;
}
