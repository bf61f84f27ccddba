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

/** Each joint twice: wall by wall, and in order along each. */
interface Stops {
	readonly lines: Line[];
	readonly joints: number[];
	readonly places: number[];
}

function thinnestOf({ a, b }: Joint): number {
	return math.min(a.halfWidth, b.halfWidth);
}

/** Also unites the joints that are too close for a stretch of wall between them. */
function listStops(draft: Draft, sets: DisjointSets): Stops {
	const { pause } = draft;
	const size = 2 * draft.joints.size();
	const lines = filledArray(size, draft.lines[0], pause);
	const [joints, places] = [filledArray<number>(size, 0, pause), filledArray<number>(size, 0, pause)];
	let count = 0;
	for (const line of draft.lines) {
		pause?.();
		const first = count;
		for (const joint of line.joints) {
			pause?.();
			lines[count] = line;
			joints[count] = joint.id;
			places[count] = joint.a.line === line ? joint.atA : joint.atB;
			count++;
		}
		if (count - first < 2) continue;
		sortByKey(joints, places, first, count - 1, pause);
		const { tolerance, halfWidth } = line;
		for (const stop of $range(first + 1, count - 1)) {
			pause?.();
			const apart = places[stop] - places[stop - 1];
			if (apart > tolerance + halfWidth) continue;
			const [one, other] = [joints[stop - 1], joints[stop]];
			const thinnest = math.min(thinnestOf(draft.joints[one]), thinnestOf(draft.joints[other]));
			if (apart <= math.max(tolerance, thinnest * 0.9)) unite(sets, one, other);
		}
	}
	return { lines, joints, places };
}

/** `junctions` is still all false. */
export function findPassages(draft: Draft): Passages {
	const { pause } = draft;
	const jointCount = draft.joints.size();
	const sets = createSets(jointCount, pause);
	const stops = listStops(draft, sets);
	const lines = new Array<Line>();
	const createColumn = (size: number): number[] => filledArray<number>(size, NONE, pause);
	const [firsts, lasts, following] = [
		createColumn(2 * jointCount),
		createColumn(2 * jointCount),
		createColumn(2 * jointCount),
	];
	const [firstAt, latestAt] = [createColumn(jointCount), createColumn(jointCount)];
	for (const stop of $range(0, 2 * jointCount - 1)) {
		pause?.();
		const [line, joint, at] = [stops.lines[stop], stops.joints[stop], stops.places[stop]];
		const spot = sets[joint] === joint ? joint : findRoot(sets, joint);
		const latest = latestAt[spot];
		if (latest !== NONE && lines[latest] === line) {
			lasts[latest] = at;
			continue;
		}
		const passage = lines.push(line) - 1;
		firsts[passage] = at;
		lasts[passage] = at;
		latestAt[spot] = passage;
		if (latest === NONE) firstAt[spot] = passage;
		else following[latest] = passage;
	}
	const junctions = filledArray<Vector3 | boolean>(lines.size(), false, pause);
	return { lines, firsts, lasts, following, junctions, firstAt };
}
