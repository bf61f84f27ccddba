//!native
//!optimize 2
// Most floors lie open: the baseplate, a terrace, a roof, a ledge in a hall. A few looks show that, and spare them a cut.
import { Axis, growStrip, lineAcross, Point, pointAt, stripAlong } from "../../../geometry/strip";
import { Body, isGivenDivider, isInvisible, isNarrow, isStubby } from "../bodies/bodies";
import { clipStrip } from "../bodies/clipping";
import { firstBelow, holds, search } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { maySpan } from "../openings/holes";
import { Draft } from "../rooms/drafts";
import { Locator, siteAt } from "../rooms/locator";
import { areaOf } from "../rooms/survey";
import { Share, Size } from "../sizes";
import { Settings } from "./level";
import { mayBeFloor } from "./seeds";

/** The cosine and the sine of each turn that is tried. Those askew get past trees. */
const WAYS = [0, 90, 180, 270, 37, 127, 217, 307].map((turn) => [math.cos(math.rad(turn)), math.sin(math.rad(turn))]);

/** What the looks from all floors share. */
export interface Outlook {
	readonly scene: Scene;
	readonly locator: Locator<Draft>;
	/** Half the width of the widest gap that is closed without a lintel. */
	readonly halfGap: number;
	/** By room, and by level above its floor. */
	readonly galleries: Map<Draft, Map<number, boolean>>;
}

export function createOutlook(scene: Scene, locator: Locator<Draft>, { tolerance, maxDoorWidth }: Settings): Outlook {
	return { scene, locator, halfGap: (tolerance + math.min(maxDoorWidth, Size.WidestArch)) / 2, galleries: new Map() };
}

/** Whether a room has even half as much floor at about a height as a gallery needs. */
function mayHaveGallery({ scene, galleries }: Outlook, room: Draft, height: number): boolean {
	const [known, level] = [galleries.get(room) ?? new Map<number, boolean>(), (height - room.floor).idiv(Size.Level)];
	galleries.set(room, known);
	if (!known.has(level)) {
		const [low, seen] = [room.floor + level * Size.Level - Size.Crack, new Set<Body>()];
		const high = low + Size.Crack + 2 * Size.Level;
		let wanted = (Share.Floored / 2) * areaOf(room.space);
		function add(body: Body): boolean {
			if (body.top > high || !mayBeFloor(body) || seen.has(body)) return false;
			seen.add(body);
			return (wanted -= 4 * body.halfLength * body.halfWidth) < 0;
		}
		known.set(level, search(scene, growStrip(room.bounds, Size.Passage), low, high, add));
	}
	return known.get(level)!;
}

/**
 * Whether a cut at `rise` above a floor can close no room on it. From `spot`, and from beside each wall that stands on it
 * or at its edge, a straight way then leads past all walls and lintels to a drop: into a room that has no gallery at that
 * height, or under the sky and further off than any arch is wide.
 */
export function liesOpen(outlook: Outlook, floor: Body, spot: Point, rise: number): boolean {
	const [{ scene, locator, halfGap }, { top }] = [outlook, floor];
	const [cut, high] = [top + rise, top + Size.HighestArch];
	const low = scene.hasDividers ? top : cut - Size.Level;
	const isTall = (body: Body): boolean => body.top > cut - Size.Level || isGivenDivider(body);
	const isCut = (body: Body): boolean => body.bottom <= cut && isTall(body) && !isInvisible(body);
	const mayClose = (body: Body): boolean =>
		body.bottom > cut ? body.isUpright && isNarrow(body) && maySpan(scene, body, cut) : isCut(body);

	function leadsOut(way: Axis): boolean {
		for (let [start, finish] = [0, Size.WidestArch / 4]; ; [start, finish] = [finish, 4 * finish]) {
			if (search(scene, stripAlong(way, start, finish, halfGap), low, high, mayClose)) return false;
			const [x, z] = pointAt(way, finish);
			const room = siteAt(locator, x, top, z);
			const isHall = room !== undefined && !mayHaveGallery(outlook, room, top);
			if (!isHall && finish < Size.WidestArch) continue;
			const from = isHall ? cut : top + Size.HighestCeiling;
			if (firstBelow(scene, x, z, from, top - Size.Level)[1] === undefined) return true;
		}
	}
	const hasWayOut = ({ x, z }: Point, { dx, dz }: Axis): boolean =>
		WAYS.some(([ahead, left]) => leadsOut({ x, z, dx: ahead * dx + left * dz, dz: ahead * dz - left * dx }));

	const isFurniture = ({ halfLength, bottom }: Body): boolean =>
		2 * halfLength < Size.Tall || bottom > top + Size.Standing;
	let cover: Body | undefined;
	/** `way` starts within a wall, and leaves it after a distance. */
	function isClosedIn(way: Axis, distance: number): boolean {
		const beside = stripAlong(way, distance + Size.Step - halfGap, distance + Size.Step + halfGap, halfGap);
		const { x, z } = beside;
		// Another floor may lie on this one there, as that of a house does on the baseplate.
		if (!holds(floor, x, z) || (cover?.isPlain && holds(cover, x, z))) return false;
		[, cover] = firstBelow(scene, x, z, cut, top + Size.Touch, isFurniture);
		return cover === undefined && !search(scene, beside, low, cut, isCut) && !hasWayOut(beside, way);
	}

	const around = growStrip(floor, Size.Passage);
	function closesIn(wall: Body): boolean {
		if (!isCut(wall)) return false;
		const { x, z, dx, dz, halfLength, halfWidth } = wall;
		const [from, to] = clipStrip(around, wall);
		const middle = from < to ? (math.max(from, -halfLength) + math.min(to, halfLength)) / 2 : 0;
		const hasEnds = isStubby(wall) || !isNarrow(wall);
		return [1, -1].some((sign) => {
			const ahead = { x, z, dx: sign * dx, dz: sign * dz };
			return (
				isClosedIn(lineAcross(ahead, sign * middle), halfWidth) || (hasEnds && isClosedIn(ahead, halfLength))
			);
		});
	}

	if (!search(scene, around, low, high, isTall)) return true;
	return hasWayOut(spot, floor) && !search(scene, around, low, cut, closesIn);
}
