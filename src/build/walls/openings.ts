//!native
//!optimize 2
// Finds the walls that each door or window goes through, and claims its space in them.
import { readPlanPoint } from "../../geometry/input";
import { along, distanceTo, magnitude, stripAround } from "../../geometry/strip";
import { checkValue, rejectArgument, throwAtCaller } from "../../support/arguments";
import { Pause } from "../../support/pacing";
import { SIZE } from "../limits";
import { WallOpening } from "../types";
import { Claim, createClaim, Priority } from "./claims";
import { HeightTree, searchHeightTree, sharedHeight, Standing } from "./heightTree";
import { End, Ends, reachOfCorner } from "./meetings";
import { grown, outranks, runsWith, Wall } from "./walls";

/** Studs from a wall's face. */
const NEAR = 2;

/** Its strip is where a wall may be, to be near it. */
export interface Opening extends Standing {
	readonly name: string;
	readonly width: number;
}

export function readOpening(caller: string, opening: WallOpening, index: number): Opening {
	const name = `options.openings[${index + 1}]`;
	if (!typeIs(opening, "table")) rejectArgument(caller, name, opening, "{ position, width, height }");
	const { position, width, height } = opening;
	const [x, z, y] = readPlanPoint(caller, `${name}.position`, position);
	checkValue(caller, `${name}.width`, width, SIZE);
	checkValue(caller, `${name}.height`, height, SIZE);
	return { ...stripAround(x, z, NEAR), bottom: y - height / 2, top: y + height / 2, name, width };
}

/** How far past an end an opening may go. It stops at the face of a wall that stands across there. */
function roomBeyond({ wall, meetings }: End, opening: Opening): number {
	let [stop, reach] = [math.huge, 0];
	for (const { kind, other, at, cosine, sine } of meetings) {
		if (runsWith(wall, other.wall)) {
			reach = math.max(
				reach,
				kind === "corner" ? at + reachOfCorner(wall, other.wall, cosine, sine) : at + wall.halfWidth,
			);
		} else if (sharedHeight(other.wall, opening) > wall.slack) {
			stop = math.min(stop, at - (other.wall.halfWidth + wall.halfWidth * math.abs(cosine)) / sine);
		} else {
			reach = math.huge;
		}
	}
	return math.min(stop, reach);
}

function claimIn(wall: Wall, opening: Opening, ends: Ends): Claim | undefined {
	const [middle, pair] = [along(wall, opening.x, opening.z), ends.get(wall)];
	if (pair === undefined || sharedHeight(wall, opening) < wall.slack) return undefined;
	const start = math.max(middle - opening.width / 2, -wall.halfLength - roomBeyond(pair[0], opening));
	const finish = math.min(middle + opening.width / 2, wall.halfLength + roomBeyond(pair[1], opening));
	return createClaim(wall, Priority.Opening, [start, finish], opening, []);
}

/** In the nearest wall. Of two that are as near, in the one that has more room for it. */
function claimNearest(opening: Opening, tree: HeightTree<Wall> | undefined, ends: Ends): Claim | undefined {
	let [best, least] = [undefined as Claim | undefined, math.huge];
	const y = (opening.bottom + opening.top) / 2;
	searchHeightTree(tree, opening, (wall) => {
		const aside = distanceTo(wall, opening.x, opening.z);
		const claim = aside <= NEAR ? claimIn(wall, opening, ends) : undefined;
		if (claim === undefined) return;
		const distance = magnitude(aside, y - math.clamp(y, wall.bottom, wall.top));
		const leads = best
			? [least - distance, claim.halfLength - best.halfLength, outranks(wall, best.wall) ? 1 : -1]
			: [1];
		if ((leads.find((lead) => math.abs(lead) > wall.slack) ?? 0) > 0) [best, least] = [claim, distance];
	});
	return best;
}

/** An opening also goes through the walls that touch its own there and run with it: beside, beyond, above or below. */
export function claimOpening(
	caller: string,
	opening: Opening,
	tree: HeightTree<Wall> | undefined,
	ends: Ends,
	tolerance: number,
	pause: Pause,
): Claim[] {
	const first = claimNearest(opening, tree, ends);
	if (first === undefined) {
		const position = "%g, %g, %g".format(opening.x, (opening.bottom + opening.top) / 2, opening.z);
		throwAtCaller(caller, `${opening.name} at ${position} is on no wall, expected it within ${NEAR} studs of one`);
	}
	const [claims, seen] = [[first], new Set([first.wall])];
	// The list grows as it is gone through.
	for (const claim of claims) {
		searchHeightTree(tree, grown(claim, tolerance + claim.wall.slack), (wall) => {
			pause?.();
			if (seen.has(wall) || !runsWith(wall, claim)) return;
			seen.add(wall);
			const further = claimIn(wall, opening, ends);
			if (further !== undefined) claims.push(further);
		});
	}
	return claims;
}
