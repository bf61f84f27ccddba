//!native
//!optimize 2
// A draft is a space that passes for a room on its own level. Only the other levels can still tell against it.
import { sortBy } from "../../../support/sorting";
import { createRefusal } from "../../planCuts";
import { findSpaces, Space, spaceAt, Spaces } from "../../spaces/spaces";
import { Body } from "../bodies/bodies";
import { orderAt, Scene } from "../bodies/scene";
import { cutLevel } from "../levels/cutting";
import { Level, Piece, Settings } from "../levels/level";
import { Share, Size } from "../sizes";
import { isEnclosed, startsAt } from "./enclosure";
import { hasDoor, isCramped, isNook } from "./furniture";
import { Locator, siteAt } from "./locator";
import { regionOfSpace } from "./regions";
import { areaOf, boundSpace, isRoomy, Survey, surveySpace } from "./survey";
import { chooseWalls } from "./walls";

export interface Draft extends Survey {
	/** Those of its level, without the furniture. */
	readonly spaces: Spaces;
}

/** A floor that is lower than the cut of the room it lies in is a dais or a landing there, or the top of shelves. */
function isNew(locator: Locator<Draft>, survey: Survey, level: Level): boolean {
	const { floor, spots } = survey;
	const known = spots.mapFiltered(({ x, z }) => siteAt(locator, x, floor + Size.Step, z));
	if (2 * known.size() < spots.size()) return true;
	const least = survey.floored < Share.Raised && known.size() === spots.size() ? Size.Tall : Size.Cut;
	const isAbove = 2 * known.filter((site) => floor < site.floor + least).size() < known.size();
	return isAbove && (!level.isOnFeet || startsAt(survey, level));
}

/** A small piece of floor, such as a landing or the top of a rack, is a room only as part of a storey. */
function makesStorey({ space, floored }: Survey): boolean {
	return floored >= Share.Storeyed || floored * areaOf(space) >= Size.SmallestGallery ** 2;
}

/** Also returns the spaces that a character could be in, rooms or not. */
function chooseRooms(
	scene: Scene,
	locator: Locator<Draft>,
	{ closed, outside }: Spaces,
	level: Level,
	tolerance: number,
): LuaTuple<[Survey[], Set<Space>]> {
	const [roomy, rooms] = [new Set([outside]), new Map<Space, Survey>()];
	const surveys = closed.mapFiltered((space) => {
		scene.pause?.();
		if (!isRoomy(space, tolerance)) return undefined;
		const survey = surveySpace(scene, space, level);
		// A small room on a higher floor must not be taken for a cupboard on this one.
		if (!isCramped(space) || (survey === undefined && hasDoor(scene, space))) roomy.add(space);
		if (survey === undefined || !isNew(locator, survey, level) || !isEnclosed(scene, survey)) return undefined;
		rooms.set(space, survey);
		return survey;
	});
	const chosen = surveys.some(makesStorey) ? surveys.filter(({ space }) => !isNook(scene, space, rooms)) : [];
	for (const { space } of chosen) roomy.add(space);
	return $tuple(chosen, roomy);
}

/** The rooms of a level. `bodies` are those gathered for it. */
export function findDrafts(
	scene: Scene,
	locator: Locator<Draft>,
	bodies: readonly Body[],
	level: Level,
	settings: Settings,
): Draft[] {
	const { pause } = scene;
	const { caller, tolerance } = settings;
	const refuse = createRefusal(caller);
	const spaces = cutLevel(scene, bodies, level, settings, refuse);
	const [surveys, roomy] = chooseRooms(scene, locator, spaces, level, tolerance);
	if (surveys.isEmpty()) return [];
	sortBy(surveys, ({ bounds }) => orderAt(scene, bounds.x, 0, bounds.z), pause);

	// Without the furniture the spaces are larger, and two of them may be one.
	const walls = chooseWalls(scene, surveys, roomy);
	const pieces: Piece[] = spaces.solids.mapFiltered((solid) => (walls.has(solid) ? solid.footprint : undefined));
	const bare = pieces.size() === spaces.solids.size() ? spaces : findSpaces(pieces, tolerance, refuse, pause);
	const taken = new Set([bare.outside]);
	return surveys.mapFiltered((survey) => {
		pause?.();
		if (bare === spaces) return { ...survey, spaces };
		const space = spaceAt(bare, survey.spots[0].x, survey.spots[0].z);
		if (space === undefined || taken.has(space)) return undefined;
		taken.add(space);
		return { ...survey, space, spaces: bare, bounds: boundSpace(scene, space), free: regionOfSpace(space, pause) };
	});
}
