//!native
//!optimize 2
// A site is a room while it is being worked out: its draft, and its place in the plan of its level.
import { Strip } from "../../../geometry/strip";
import { NO_MEMBERS } from "../../../grouping/groups/overlaps";
import { WITH_UPRIGHT_FRAME } from "../../../grouping/groups/wallGroup";
import { WallGroup } from "../../../grouping/types";
import { Pause } from "../../../support/pacing";
import { sortBy } from "../../../support/sorting";
import { Cut } from "../../footprints/cuts";
import { Plan, planSpaces } from "../../planCuts";
import { Solid } from "../../spaces/solids";
import { Room } from "../../types";
import { Body } from "../bodies/bodies";
import { Piece } from "../levels/level";
import { Draft } from "./drafts";
import { addSite, Locator } from "./locator";
import { Region, regionOfOutline } from "./regions";
import { areaOf } from "./survey";

export interface Site extends Draft {
	readonly plan: Plan;
	readonly room: Room;
	/** Within its outline. */
	readonly gross: Region;
}

/** Each part is a group of its own, as long and as thick as it is at the cut. */
function groupOf({ part, bottom, top }: Body, { x, z, dx, dz, halfLength, halfWidth }: Strip): WallGroup<BasePart> {
	const y = (bottom + top) / 2;
	const group = {
		members: [part],
		from: new Vector3(x - halfLength * dx, y, z - halfLength * dz),
		to: new Vector3(x + halfLength * dx, y, z + halfLength * dz),
		direction: new Vector3(dx, 0, dz),
		length: 2 * halfLength,
		thickness: 2 * halfWidth,
		height: top - bottom,
		overlapping: NO_MEMBERS,
	} as unknown as WallGroup<defined>;
	return setmetatable(group, WITH_UPRIGHT_FRAME) as WallGroup<BasePart>;
}

function cutOf(piece: Piece): Cut {
	const { x, z, dx, dz, halfLength, halfWidth, body } = piece;
	return { x, z, dx, dz, halfLength, halfWidth, footprints: [piece], group: body && groupOf(body, piece) };
}

function planLevel(drafts: readonly Draft[], tolerance: number, pause: Pause): Plan {
	const [{ spaces }] = drafts;
	// The plan takes the first of two neighbours that serve alike.
	const placeOf = new Map<Solid, number>();
	spaces.solids.forEach((solid, place) => placeOf.set(solid, place));
	const cuts = spaces.solids.map(({ near, footprint }) => {
		sortBy(near, (solid) => placeOf.get(solid)!, pause);
		pause?.();
		return cutOf(footprint);
	});
	const { floor } = drafts.reduce((a, b) => (areaOf(b.space) > areaOf(a.space) ? b : a));
	return planSpaces(
		cuts,
		spaces,
		drafts.map(({ space }) => space),
		[],
		floor,
		tolerance,
		pause,
	);
}

/** The drafts of a level follow each other. */
export function planSites(drafts: readonly Draft[], tolerance: number, pause: Pause): Locator {
	const locator: Locator = { sites: [], cells: new Map() };
	let level = new Array<Draft>();
	drafts.forEach((last, index) => {
		level.push(last);
		if (drafts[index + 1]?.spaces === last.spaces) return;
		const plan = planLevel(level, tolerance, pause);
		for (const draft of level) {
			const room = plan.roomOf(draft.space);
			if (room)
				addSite(
					locator,
					{ ...draft, plan, room, gross: regionOfOutline(room.outline, room.holes, pause) },
					pause,
				);
		}
		level = [];
	});
	return locator;
}
