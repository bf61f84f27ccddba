//!native
//!optimize 2
// A site is a room while it is being worked out: its survey, and its place in the plan of its level.
import { Strip } from "../../../geometry/strip";
import { WallGroup } from "../../../grouping/types";
import { sortBy } from "../../../support/sorting";
import { Cut } from "../../footprints/cuts";
import { createRefusal, Plan, planSpaces } from "../../planCuts";
import { Solid } from "../../spaces/solids";
import { findSpaces, Space, spaceAt, Spaces } from "../../spaces/spaces";
import { Room } from "../../types";
import { Body } from "../bodies/bodies";
import { orderAt, Scene } from "../bodies/scene";
import { cutLevel } from "../levels/cutting";
import { Level, Piece, Settings } from "../levels/level";
import { Share, Size } from "../sizes";
import { isCramped, isEnclosed, startsAt } from "./enclosure";
import { chooseWalls } from "./furniture";
import { Locator, siteAt } from "./locator";
import { Region, regionOfOutline, regionOfSpace } from "./regions";
import { areaOf, isRoomy, Survey, surveySpace } from "./survey";

export interface Site extends Survey {
	readonly plan: Plan;
	readonly room: Room;
	/** Within its outline. */
	readonly gross: Region;
}

/** A floor that is lower than the cut of the room it lies in is a dais or a landing there, or the top of shelves. */
function isNew(locator: Locator, survey: Survey, level: Level): boolean {
	const { floor } = survey;
	const known = survey.spots.mapFiltered(({ x, z }) => siteAt(locator, x, floor + Size.Step, z));
	if (2 * known.size() < survey.spots.size()) return true;
	const least =
		survey.floored < Share.Raised && known.size() === survey.spots.size() ? Size.TallestFurniture : Size.Cut;
	const isAbove = known.every((site) => floor >= site.floor + least);
	return isAbove && (!level.isOnFeet || startsAt(survey, level));
}

function chooseRooms(
	scene: Scene,
	locator: Locator,
	spaces: Spaces,
	roomy: Set<Space>,
	level: Level,
	tolerance: number,
): Survey[] {
	return spaces.closed.mapFiltered((space) => {
		scene.pause?.();
		if (!isRoomy(space, tolerance)) return undefined;
		const survey = surveySpace(scene, space, level);
		const isRoom = survey !== undefined && isNew(locator, survey, level) && isEnclosed(scene, survey);
		if (isRoom || !isCramped(space)) roomy.add(space);
		return isRoom ? survey : undefined;
	});
}

/** Each part is a group of its own, as long and as thick as it is at the cut. */
function groupOf({ part, bottom, top }: Body, { x, z, dx, dz, halfLength, halfWidth }: Strip): WallGroup<BasePart> {
	const y = (bottom + top) / 2;
	return {
		members: [part],
		from: new Vector3(x - halfLength * dx, y, z - halfLength * dz),
		to: new Vector3(x + halfLength * dx, y, z + halfLength * dz),
		direction: new Vector3(dx, 0, dz),
		length: 2 * halfLength,
		frame: new CFrame(x, y, z, dx, 0, -dz, 0, 1, 0, dz, 0, dx),
		thickness: 2 * halfWidth,
		height: top - bottom,
		overlapping: [],
	};
}

function cutOf(piece: Piece): Cut {
	const { x, z, dx, dz, halfLength, halfWidth, body } = piece;
	return { x, z, dx, dz, halfLength, halfWidth, footprints: [piece], group: body && groupOf(body, piece) };
}

/** The rooms of a level. `bodies` are those gathered for it. */
export function findSites(
	scene: Scene,
	locator: Locator,
	bodies: readonly Body[],
	level: Level,
	settings: Settings,
): Site[] {
	const { pause } = scene;
	const { caller, tolerance } = settings;
	const refuse = createRefusal(caller);
	const spaces = cutLevel(scene, bodies, level, settings, refuse);
	const roomy = new Set([spaces.outside]);
	const surveys = chooseRooms(scene, locator, spaces, roomy, level, tolerance);
	if (surveys.isEmpty()) return [];
	sortBy(surveys, ({ bounds }) => orderAt(scene, bounds.x, 0, bounds.z), pause);

	// Without the furniture the spaces are larger, and two of them may be one.
	const walls = chooseWalls(scene, surveys, roomy);
	const pieces: Piece[] = spaces.solids.mapFiltered((solid) => (walls.has(solid) ? solid.footprint : undefined));
	const bare = pieces.size() === spaces.solids.size() ? spaces : findSpaces(pieces, tolerance, refuse, pause);
	const surveyOf = new Map<Space, Survey>();
	const closed = surveys.mapFiltered((survey) => {
		pause?.();
		const space = bare === spaces ? survey.space : spaceAt(bare, survey.spots[0].x, survey.spots[0].z);
		if (space === undefined || space === bare.outside || surveyOf.has(space)) return undefined;
		surveyOf.set(space, survey);
		return space;
	});

	// The plan takes the first of two neighbours that serve alike.
	const placeOf = new Map<Solid, number>();
	bare.solids.forEach((solid, place) => placeOf.set(solid, place));
	for (const { near } of bare.solids) sortBy(near, (solid) => placeOf.get(solid)!, pause);
	const cuts = pieces.map((piece) => {
		pause?.();
		return cutOf(piece);
	});
	const elevation = surveys.reduce((a, b) => (areaOf(b.space) > areaOf(a.space) ? b : a)).floor;
	const plan = planSpaces(cuts, bare, closed, [], elevation, tolerance, pause);
	return closed.mapFiltered((space) => {
		pause?.();
		const [survey, room] = [surveyOf.get(space)!, plan.roomOf(space)];
		if (room === undefined) return undefined;
		const gross = regionOfOutline(room.outline, room.holes, pause);
		const free = bare === spaces ? survey.free : regionOfSpace(space, pause);
		return { ...survey, space, plan, room, gross, free };
	});
}
