//!native
//!optimize 2
// Chooses among the gaps, and closes each chosen one with a footprint of its own.
import { across, along, Axis, crossingAlong, overlaps, sineBetween, Strip, stripAlong } from "../../geometry/strip";
import { buildTree, searchTree, StripTree } from "../../geometry/stripTree";
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { edgesAround } from "../spaces/boundary";
import { Refusal } from "../spaces/edges";
import { Footprint, Solid } from "../spaces/solids";
import { findSpaces, Spaces } from "../spaces/spaces";
import { Jamb } from "./faces";
import { findGaps, Gap } from "./gaps";

export interface Doorway extends Footprint {
	/** The footprints at its sides. It has only one if it ends on another doorway. */
	readonly jambs: Footprint[];
	/** It is a door even if it parts no two spaces. */
	readonly isCertain: boolean;
	/** The doorway in the next wall, if two walls stand back to back and this is one door through both. */
	readonly sameAs: Doorway | undefined;
}

/** Studs. Nobody stands in a narrower space, so it is no room between two walls or doors. */
export const NARROWEST = 1.5;
/** The sine of 10 degrees. */
const ALONGSIDE = 0.17;

/** The gaps that have something ahead, each with the doorway that it has become. */
type Rivals = StripTree<Strip & { doorway?: Doorway }>;

/** Ends in line go first, and among the rest the narrower. A free pillar only goes on with a row of doorways. */
function rankOf({ kind, near, halfLength, halfWidth }: Gap, widest: number): number {
	const isPillar = near.jamb?.wallEnd.isPillar === true;
	// Such a gap is found from both its ends. The wall's view of it goes before a pillar's, and the thinner end's first.
	if (kind === "in line") return halfLength + (halfWidth + (isPillar ? 1 : 0)) / 20;
	return halfLength + widest * (kind === "open" || (kind === "to a face" && isPillar) ? 2 : 1);
}

function isFree(jamb: Jamb | undefined, gap: Gap): boolean {
	if (jamb === undefined || jamb.isRound) return true;
	if (jamb.isTaken || gap.kind === "in line") return !jamb.isTaken;
	const { isPillar, doorways } = jamb.wallEnd;
	// Otherwise a door frame would also close the corridor that it stands in, and a column the corner.
	if (!isPillar) return doorways.isEmpty();
	return gap.kind === "askew" || doorways.some((other) => math.abs(sineBetween(gap, other)) < ALONGSIDE);
}

function take(jamb: Jamb | undefined, doorway: Axis): void {
	if (jamb === undefined) return;
	jamb.isTaken = true;
	jamb.wallEnd.doorways.push(doorway);
}

/** Where a gap ends, if it may not cross a doorway. */
function findLanding(gap: Gap, others: readonly Doorway[], tolerance: number): number {
	const { halfLength, halfWidth } = gap;
	const clear = stripAlong(gap, tolerance - halfLength, halfLength - tolerance, math.max(0, halfWidth - tolerance));
	return others.reduce((finish, other) => {
		const sine = math.abs(sineBetween(gap, other));
		if (sine < ALONGSIDE || !overlaps(clear, other)) return finish;
		return math.min(finish, crossingAlong(gap, other) - other.halfWidth / sine);
	}, halfLength);
}

/** Undefined if the doorways that are chosen already leave nothing of the gap. */
function fitAmong(rivals: Rivals, gap: Gap, tolerance: number): Doorway | undefined {
	const { kind, near, far, halfLength, halfWidth } = gap;
	const others = new Array<Doorway>();
	searchTree(rivals, stripAlong(gap, -halfLength, halfLength, halfWidth + NARROWEST), ({ doorway }) => {
		if (doorway !== undefined) others.push(doorway);
	});
	const finish = findLanding(gap, others, tolerance);
	const isShortened = finish < halfLength;
	if (isShortened ? kind === "askew" || near.jamb === undefined : kind === "open") return undefined;
	if (finish + halfLength <= tolerance) return undefined;

	const strip = stripAlong(gap, -halfLength, finish, halfWidth);
	let sameAs: Doorway | undefined;
	for (const other of others) {
		const isLevel = math.abs(along(strip, other.x, other.z)) < math.max(strip.halfLength, other.halfLength);
		if (!isLevel || math.abs(sineBetween(strip, other)) >= ALONGSIDE) continue;
		const apart = math.abs(across(strip, other.x, other.z));
		if (apart <= math.max(halfWidth + other.halfWidth - tolerance, tolerance)) return undefined;
		sameAs = other.sameAs ?? other;
	}

	const { footprint } = near.main.side.solid;
	const jambs = isShortened ? [footprint] : [footprint, far!.main.side.solid.footprint];
	const isBetweenPillars = near.jamb?.wallEnd.isPillar === true && far?.jamb?.wallEnd.isPillar === true;
	const isCertain = kind === "in line" && !isShortened && !isBetweenPillars;
	return { ...strip, rounding: footprint.rounding, stray: 0, jambs, isCertain, sameAs };
}

function chooseDoorways(gaps: Gap[], tolerance: number, pause: Pause): Doorway[] {
	const widest = gaps.reduce((most, { halfLength, halfWidth }) => math.max(most, halfLength + halfWidth + 1), 0);
	sortBy(gaps, (gap) => rankOf(gap, widest), pause);
	const tried: Array<Gap & { doorway?: Doorway }> = gaps;
	const rivals = buildTree(
		tried.filter(({ kind }) => kind !== "open"),
		pause,
	);
	return tried.mapFiltered((gap) => {
		pause?.();
		const farJamb = gap.kind === "to a face" ? undefined : gap.far?.jamb;
		if (!isFree(gap.near.jamb, gap) || (gap.kind === "askew" && !isFree(farJamb, gap))) return undefined;
		gap.doorway = fitAmong(rivals, gap, tolerance);
		if (gap.doorway === undefined) return undefined;
		take(gap.near.jamb, gap);
		if (gap.doorway.jambs.size() > 1) take(farJamb, gap);
		return gap.doorway;
	});
}

function partsSpaces(solid: Solid): boolean {
	return new Set(edgesAround(solid).map(({ ring }) => ring.space)).size() > 1;
}

/** Returns the spaces that the walls and the doorways close together. Its solids end with those of the doorways. */
export function closeDoorways(
	walls: readonly Footprint[],
	open: Spaces,
	maxDoorWidth: number,
	tolerance: number,
	refuse: Refusal,
	pause: Pause,
): LuaTuple<[Spaces, Doorway[]]> {
	const chosen =
		maxDoorWidth > 0 ? chooseDoorways(findGaps(open, maxDoorWidth, tolerance, pause), tolerance, pause) : [];
	const closeWith = (doorways: Doorway[]): Spaces =>
		doorways.isEmpty() ? open : findSpaces([...walls, ...doorways], tolerance, refuse, pause);
	const closed = closeWith(chosen);
	// A wall that merely points at another has a door only if that parts two spaces.
	const kept = chosen.filter(({ isCertain }, index) => isCertain || partsSpaces(closed.solids[walls.size() + index]));
	return $tuple(kept.size() === chosen.size() ? closed : closeWith(kept), kept);
}
