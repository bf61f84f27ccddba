//!native
//!optimize 2
// Cuts the bodies of a level, and closes the passages between them.
import { across, lineBeside, Point, pointAt, reachAlong, Strip, stripAlong } from "../../../geometry/strip";
import { Coarseness } from "../../../grouping/spans/spans";
import { closeDoorways } from "../../doorways/doorways";
import { sectionAt, Vector } from "../../footprints/section";
import { Refusal } from "../../spaces/edges";
import { findSpaces, Spaces } from "../../spaces/spaces";
import { Body, isGivenDivider, isGlass } from "../bodies/bodies";
import { firstBelow, topOfStack } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { isStep } from "../bodies/steps";
import { findOpenLeaves } from "../openings/holes";
import { Size } from "../sizes";
import { Level, Passage, Piece, Settings } from "./level";
import { findPassages, isBeam } from "./lintels";

/** Studs. It is the same for thousands of studs around, so that moving a building widens nothing. */
const LEAST_ROUNDING = 0.001;

function pieceOf({ x, z, dx, dz, halfLength, halfWidth }: Strip, body?: Body, passage?: Passage): Piece {
	const rounding = math.max(LEAST_ROUNDING, Coarseness.Float32 * (math.abs(x) + math.abs(z) + 2 * halfLength));
	const nudge = body && body.order % 1;
	if (halfWidth > 1.001 * halfLength) [dx, dz, halfLength, halfWidth] = [dz, -dx, halfWidth, halfLength];
	return { x, z, dx, dz, halfLength, halfWidth, rounding, stray: 0, nudge, body, passage };
}

/** A pane is as thick as the wall under it, since its recess is no floor. */
function paneOf(scene: Scene, pane: Body, floor: number): Strip {
	const { x, z, dx, dz, halfLength, halfWidth, bottom } = pane;
	const y = floor + Size.Level + Size.Touch;
	const [, wall] = firstBelow(scene, x, z, y + Size.Touch, y);
	if (wall === undefined || !wall.isPlain || wall.top > bottom + Size.Crack) return pane;
	const spread = reachAlong(wall, dz, -dx);
	if (spread < halfWidth + Size.Touch / 2 || 2 * spread > Size.ThickestWall) return pane;
	return stripAlong(lineBeside(pane, across(pane, wall.x, wall.z)), -halfLength, halfLength, spread);
}

/** The shape is cut in the body's own axes, so that a ball's facets and the way that the piece runs turn with it. */
function sectionOf(body: Body, cut: number): Piece | undefined {
	const { dx, dz } = body;
	const { y, form, xAxis, yAxis, zAxis } = body.shape!;
	const own = ({ x, y, z }: Vector): Vector => ({ x: x * dx + z * dz, y, z: z * dx - x * dz });
	const section = sectionAt({ x: 0, y, z: 0, form, xAxis: own(xAxis), yAxis: own(yAxis), zAxis: own(zAxis) }, cut);
	if (section === undefined) return undefined;
	const place = ({ x, z }: Point): Point => ({ x: body.x + x * dx - z * dz, z: body.z + x * dz + z * dx });
	const direction = { dx: section.dx * dx - section.dz * dz, dz: section.dx * dz + section.dz * dx };
	return { ...pieceOf({ ...section, ...place(section), ...direction }, body), corners: section.corners?.map(place) };
}

function cutBody(scene: Scene, body: Body, { floor, cut }: Level): Piece | undefined {
	if (body.top <= cut) return isGivenDivider(body) && body.top > floor + Size.Level ? pieceOf(body, body) : undefined;
	if (body.isPlain) return pieceOf(isGlass(body) ? paneOf(scene, body, floor) : body, body);
	return sectionOf(body, cut);
}

/** Each solid of the spaces has a piece for its footprint. */
export function cutLevel(
	scene: Scene,
	bodies: readonly Body[],
	level: Level,
	settings: Settings,
	refuse: Refusal,
): Spaces {
	const { pause } = scene;
	const { floor, cut } = level;
	const standing = bodies.filter((body) => {
		pause?.();
		return body.bottom <= cut && !isStep(scene, body) && !isBeam(scene, body, level);
	});
	const passages = standing.isEmpty() ? [] : findPassages(scene, bodies, level);
	const openLeaves = new Set<Body>();
	for (const passage of passages)
		if (!passage.isGaping) for (const leaf of findOpenLeaves(scene, passage)) openLeaves.add(leaf);

	const pieces = standing.mapFiltered((body) => {
		pause?.();
		return openLeaves.has(body) ? undefined : cutBody(scene, body, level);
	});
	for (const passage of passages) pieces.push(pieceOf(passage, undefined, passage));

	const { tolerance, maxDoorWidth } = settings;
	const open = findSpaces(pieces, tolerance, refuse, pause);
	const [spaces, doorways] = closeDoorways(pieces, open, maxDoorWidth, tolerance, refuse, pause);
	for (const doorway of doorways) {
		const [x, z] = pointAt(doorway, -doorway.halfLength - Size.Touch);
		const top = topOfStack(scene, x, z, cut, floor + Size.HighestArch);
		const strip = stripAlong(doorway, -doorway.halfLength, doorway.halfLength, doorway.halfWidth);
		(doorway as Writable<Piece>).passage = { ...strip, bottom: floor, top, fittings: [], isGaping: false };
	}
	return spaces;
}
