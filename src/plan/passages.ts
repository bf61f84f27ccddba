//!native
//!optimize 2
// Gathers the joints that lie on one spot. A passage is a wall's way through a spot, from its first joint to its last.
import { createSets, DisjointSets, findRoot, unite } from "../support/disjointSets";
import { filledArray } from "../support/pacing";
import { sortByKey } from "../support/sorting";
import { Draft, Joint, Line } from "./draft";

export const NONE = -1;

/** Passages are numbered wall by wall, and in order along each. A spot has the number of its first joint. */
export interface Passages {
	/** By passage: its wall, and where on that it starts and ends. */
	readonly lines: Line[];
	readonly firsts: number[];
	readonly lasts: number[];
	/** By passage: the next through the same spot, or `NONE`. */
	readonly following: number[];
	/** By passage: the position of its junction, if that is where it starts. False where nothing branches or bends. */
	readonly junctions: Array<Vector3 | boolean>;
	/** By joint: the first passage through its spot, or `NONE` if the spot has another joint's number. */
	readonly firstAt: number[];
}

function placeOn(line: Line, joint: Joint): number {
	return joint.a.line === line ? joint.atA : joint.atB;
}

function thinnestOf({ a, b }: Joint): number {
	return math.min(a.halfWidth, b.halfWidth);
}

/** Sorts each wall's joints, and unites those that are too close for a stretch of wall between them. */
function uniteClose({ lines, joints: allJoints, pause }: Draft): DisjointSets {
	const sets = createSets(allJoints.size(), pause);
	const places = new Array<number>();
	for (const line of lines) {
		const { joints, tolerance, halfWidth } = line;
		const last = joints.size() - 1;
		pause?.();
		if (last < 1) continue;
		for (const index of $range(0, last)) places[index] = placeOn(line, joints[index]);
		sortByKey(joints, places, 0, last, pause);
		for (const index of $range(1, last)) {
			pause?.();
			const apart = places[index] - places[index - 1];
			if (apart > tolerance + halfWidth) continue;
			const [one, other] = [joints[index - 1], joints[index]];
			const thinnest = math.min(thinnestOf(one), thinnestOf(other));
			if (apart <= math.max(tolerance, thinnest * 0.9)) unite(sets, one.id, other.id);
		}
	}
	return sets;
}

/** `junctions` is still all false. */
export function findPassages(draft: Draft): Passages {
	const { joints, pause } = draft;
	const sets = uniteClose(draft);
	// There are two for each joint at most.
	const most = 2 * joints.size();
	const lines = new Array<Line>();
	const [firsts, lasts] = [filledArray<number>(most, 0, pause), filledArray<number>(most, 0, pause)];
	const following = filledArray<number>(most, NONE, pause);
	const firstAt = filledArray<number>(joints.size(), NONE, pause);
	const latestAt = filledArray<number>(joints.size(), NONE, pause);
	for (const line of draft.lines) {
		pause?.();
		for (const joint of line.joints) {
			pause?.();
			const { id } = joint;
			const [spot, at] = [sets[id] === id ? id : findRoot(sets, id), placeOn(line, joint)];
			const latest = latestAt[spot];
			if (latest !== NONE && lines[latest] === line) {
				lasts[latest] = at;
				continue;
			}
			const passage = lines.push(line) - 1;
			[firsts[passage], lasts[passage], latestAt[spot]] = [at, at, passage];
			if (latest === NONE) firstAt[spot] = passage;
			else following[latest] = passage;
		}
	}
	const junctions = filledArray<Vector3 | boolean>(lines.size(), false, pause);
	return { lines, firsts, lasts, following, junctions, firstAt };
}
