//!native
//!optimize 2
import { Axis } from "../geometry/strip";
import { checkOptions, checkValue, rejectArgument } from "../support/arguments";
import { createPacer, PACING_RULES, Pause } from "../support/pacing";
import { findEdges } from "./floors/edges";
import { findGrain } from "./floors/grain";
import { forEachSide, isConvex, readRings, Ring, Rings } from "./floors/rings";
import { sweepFloor } from "./floors/sweep";
import { COORDINATE, SIZE } from "./limits";
import { coverTrapezoid, coverTriangle, Flat } from "./pieces/flats";
import { raiseFlat, TakePiece } from "./pieces/pieces";
import { FloorLayoutOptions, FloorPiece, FloorShape } from "./types";

const CALLER = "layOutFloor";
const RULES = { top: COORDINATE, thickness: SIZE, ...PACING_RULES };
/** Roughly, for reporting progress. */
const PAUSES_PER_CORNER = 100;

function coverAlong(rings: Rings, axis: Axis, pause: Pause): Flat[] {
	const flats = new Array<Flat>();
	for (const trapezoid of sweepFloor(findEdges(rings, axis, pause), pause)) {
		pause?.();
		coverTrapezoid(flats, axis, trapezoid, rings.slack);
	}
	return flats;
}

function coverAsFan(convex: Ring, pause: Pause): Flat[] {
	const flats = new Array<Flat>();
	forEachSide(convex, pause, (from, to) => coverTriangle(flats, from, to, convex[0]));
	return flats;
}

/** Tries it along the grain, across the grain, and as a fan of triangles if that can be done. */
function coverWithFewest(rings: Rings, pause: Pause): Flat[] {
	const grain = findGrain(rings, pause);
	const covers = [grain, { ...grain, dx: -grain.dz, dz: grain.dx }].map((axis) => coverAlong(rings, axis, pause));
	if (rings.holes.isEmpty() && isConvex(rings.outline, pause)) covers.push(coverAsFan(rings.outline, pause));
	return covers.reduce((best, cover) => (cover.size() < best.size() ? cover : best));
}

/**
 * Fills a room's outline, less its holes, with blocks and wedges: a floor, or a ceiling. It touches no Instance.
 *
 * @example
 * WallGroups.buildParts(WallGroups.layOutFloor(room, { top = 0, thickness = 1 }), workspace)
 *
 * @remarks The outline runs along the walls' centre lines, so the floor reaches half way under them.
 */
export function layOutFloor<R extends FloorShape>(room: R, options: FloorLayoutOptions): FloorPiece<R>[] {
	if (!typeIs(options, "table")) rejectArgument(CALLER, "options", options, "a table with top and thickness");
	const settings = checkOptions(CALLER, options, RULES);
	const { top, thickness } = options;
	checkValue(CALLER, "options.top", top, COORDINATE);
	checkValue(CALLER, "options.thickness", thickness, SIZE);
	const { pause, beginStage, finish } = createPacer(settings);

	const rings = readRings(CALLER, room, pause);
	const corners = rings.holes.reduce((count, hole) => count + hole.size(), rings.outline.size());
	beginStage(0.8, PAUSES_PER_CORNER * corners);
	const flats = coverWithFewest(rings, pause);

	beginStage(1, flats.size());
	const pieces = new Array<FloorPiece<R>>();
	const take: TakePiece = (shape, frame, size) => {
		pause?.();
		pieces.push({ shape, frame, size, room });
	};
	for (const flat of flats) raiseFlat(take, flat, top - thickness, top);
	finish();
	return pieces;
}
