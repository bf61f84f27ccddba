//!native
//!optimize 2
// Finds what each end of a wall meets.
import { along, Axis, cosineBetween, crossingAlong, pointAt, sineBetween } from "../../geometry/strip";
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { HeightTree, searchHeightTree, sharedHeight } from "./heightTree";
import { grown, runsWith, coversHeight, Wall } from "./walls";

/** About one degree. The centre lines of walls that are nearer to parallel cross at no sure point. */
const LEAST_SINE = 0.02;
/** Corners of 30 degrees are still mitred, whatever the rounding. */
const SHARP_COSINE = -math.cos(math.rad(29.95));

/** Its axis starts where the centre line ends, and points out of the wall. */
export interface End extends Axis {
	readonly wall: Wall;
	meetings: Meeting[];
}

export interface Meeting {
	/**
	 * - "corner": both walls end where their centre lines cross.
	 * - "face": this wall ends against the other's side.
	 * - "end": the other carries on from this one, all but straight.
	 */
	kind: "corner" | "face" | "end";
	/** The other wall's nearer end. */
	readonly other: End;
	/** How far beyond this end the centre lines cross. For "end", how far beyond it the other wall starts. */
	readonly at: number;
	/** Of the turn from this wall into the other. Straight on has a cosine of 1. */
	readonly cosine: number;
	readonly sine: number;
}

export type Ends = ReadonlyMap<Wall, readonly [End, End]>;

export function isSharp(cosine: number): boolean {
	return cosine < SHARP_COSINE;
}

/** How far past the crossing of their centre lines `wall` must go, to leave no notch in its corner with `other`. */
export function reachOfCorner(wall: Wall, other: Wall, cosine: number, sine: number): number {
	if (isSharp(cosine)) return 0;
	const toOuterFace = (other.halfWidth - wall.halfWidth * cosine) / sine;
	// A wall that is thin enough lands wholly on the other's end, and need go no farther.
	return cosine > 0 ? math.clamp(toOuterFace, 0, (wall.halfWidth * sine) / cosine) : toOuterFace;
}

function createEnd(wall: Wall, way: number): End {
	const [x, z] = pointAt(wall, way * wall.halfLength);
	return { x, z, dx: way * wall.dx, dz: way * wall.dz, wall, meetings: [] };
}

function isAlike(a: Wall, b: Wall): boolean {
	return math.abs(a.halfWidth - b.halfWidth) < a.slack && coversHeight(a, b) && coversHeight(b, a);
}

/** A meeting where the centre lines cross. */
function meetAtCrossing(own: End, [back, front]: readonly [End, End], tolerance: number): Meeting | undefined {
	const [wall, otherWall] = [own.wall, front.wall];
	const other = crossingAlong(otherWall, wall) > 0 ? front : back;
	const [cosine, sine] = [-cosineBetween(own, other), math.abs(sineBetween(own, other))];
	// Between walls that are alike, it does no harm if that crossing is a little off.
	const isSure = sine > LEAST_SINE;
	if (!isSure && !(cosine > 0 && sine * wall.halfWidth > wall.slack / 4 && isAlike(wall, otherWall)))
		return undefined;

	const [at, otherAt] = [crossingAlong(own, other), crossingAlong(other, own)];
	// Enough for walls that touch at the inside of the sharpest mitre.
	const mostShort = 2 * (wall.halfWidth + otherWall.halfWidth) + tolerance;
	const endsThere = (a: Wall, b: Wall, short: number): boolean =>
		short <= mostShort &&
		-short <= math.min(a.halfLength, math.max(b.halfWidth, reachOfCorner(a, b, cosine, sine)) + tolerance);
	if (endsThere(wall, otherWall, at) && endsThere(otherWall, wall, otherAt)) {
		return { kind: "corner", other, at, cosine, sine };
	}
	const mostOver = math.min(wall.halfLength, otherWall.halfWidth / sine + tolerance);
	if (isSure && at <= mostShort && -at <= mostOver && otherAt <= 0) return { kind: "face", other, at, cosine, sine };
}

function meetEndToEnd(own: End, [back, front]: readonly [End, End], tolerance: number): Meeting | undefined {
	if (!runsWith(own.wall, front.wall)) return undefined;
	const other = cosineBetween(own, front) < 0 ? front : back;
	const [cosine, sine] = [-cosineBetween(own, other), math.abs(sineBetween(own, other))];
	const gap = along(other, own.x, own.z);
	if (math.abs(gap) <= own.wall.halfWidth * sine + tolerance)
		return { kind: "end", other, at: gap / cosine, cosine, sine };
}

/** The walls' footprints are known to touch. */
function findMeeting(own: End, others: readonly [End, End], tolerance: number): Meeting | undefined {
	const crossing = meetAtCrossing(own, others, tolerance);
	return crossing?.kind === "corner" ? crossing : (meetEndToEnd(own, others, tolerance) ?? crossing);
}

/** Whether a wider corner at the same end encloses a narrower one, whose tip would stick out of it. */
function encloses(own: End, wider: Meeting, narrower: Meeting): boolean {
	const [outer, inner] = [wider.other.wall, narrower.other.wall];
	return (
		wider.cosine * narrower.sine - wider.sine * narrower.cosine > LEAST_SINE &&
		sineBetween(own, wider.other) * sineBetween(own, narrower.other) > 0 &&
		outer.halfWidth >= math.min(own.wall.halfWidth, inner.halfWidth) - outer.slack &&
		(coversHeight(outer, inner) || coversHeight(outer, own.wall))
	);
}

/** The ends with which this one would make a corner. */
function chooseCorners(own: End, pause: Pause): Set<End> {
	const chosen = new Array<Meeting>();
	for (const meeting of sortBy(own.meetings, ({ cosine }) => -cosine, pause)) {
		pause?.();
		if (meeting.kind === "corner" && !chosen.some((wider) => encloses(own, wider, meeting))) chosen.push(meeting);
	}
	return new Set(chosen.map(({ other }) => other));
}

/** Where several walls end at one point, the outer ones make the corners, and the rest end against their faces. */
function keepOuterCorners(ends: readonly End[], pause: Pause): void {
	const chosenBy = new Map<End, Set<End>>();
	for (const own of ends) chosenBy.set(own, chooseCorners(own, pause));
	for (const own of ends) {
		const isAgreed = ({ other }: Meeting): boolean =>
			chosenBy.get(own)!.has(other) && chosenBy.get(other)?.has(own) === true;
		pause?.();
		if (own.meetings.some(isAgreed)) {
			own.meetings = own.meetings.filter((meeting) => meeting.kind !== "corner" || isAgreed(meeting));
		} else {
			for (const meeting of own.meetings) if (meeting.kind === "corner") meeting.kind = "face";
		}
	}
}

/** `tree` may hold more walls than those that are to be joined. */
export function findEnds(
	walls: readonly Wall[],
	tree: HeightTree<Wall> | undefined,
	tolerance: number,
	pause: Pause,
): Ends {
	const ends = new Map<Wall, [End, End]>();
	for (const wall of walls) {
		pause?.();
		ends.set(wall, [createEnd(wall, -1), createEnd(wall, 1)]);
	}
	const joined = new Array<End>();
	for (const wall of walls) {
		const [ownEnds, margin] = [ends.get(wall)!, tolerance + wall.slack];
		searchHeightTree(tree, grown(wall, margin), (other) => {
			pause?.();
			const otherEnds = ends.get(other);
			if (other === wall || otherEnds === undefined) return;
			// Walls of two storeys may overlap a little, but make no joint.
			if (2 * sharedHeight(wall, other) < math.min(wall.top - wall.bottom, other.top - other.bottom)) return;
			for (const own of ownEnds) {
				const meeting = findMeeting(own, otherEnds, margin);
				if (meeting !== undefined) own.meetings.push(meeting);
			}
		});
		for (const own of ownEnds) if (!own.meetings.isEmpty()) joined.push(own);
	}
	keepOuterCorners(joined, pause);
	return ends;
}
