//!native
//!optimize 2
// Gathers the joints that lie on one spot into junctions, and names each by the arms that leave it.
import { createSets, DisjointSets, findRoot, unite } from "../support/disjointSets";
import { filledArray } from "../support/pacing";
import { sortByKey } from "../support/sorting";
import { Draft, Joint, Line, Passage, SAME_POSITION, Tip } from "./draft";
import { cosineBetween, pointAt } from "./strip";
import { Junction, JunctionKind, PlanWall } from "./types";

/** The cosine of 174 degrees. Arms at least this far apart run straight through. */
const OPPOSITE = -0.9945;

function placeOn(line: Line, joint: Joint): number {
	return joint.a.line === line ? joint.atA : joint.atB;
}

/** Sorts each wall's joints, and unites those that are too close for a stretch of wall between them. */
function uniteClose({ lines, joints: allJoints, pause }: Draft): DisjointSets {
	const sets = createSets(allJoints.size(), pause);
	const places = new Array<number>();
	for (const line of lines) {
		const { joints, tolerance } = line;
		pause?.();
		if (joints.size() < 2) continue;
		for (const index of $range(0, joints.size() - 1)) places[index] = placeOn(line, joints[index]);
		sortByKey(joints, places, 0, joints.size() - 1, pause);
		for (const index of $range(1, joints.size() - 1)) {
			pause?.();
			const [one, other] = [joints[index - 1], joints[index]];
			const thinnest = math.min(one.a.halfWidth, one.b.halfWidth, other.a.halfWidth, other.b.halfWidth);
			if (places[index] - places[index - 1] <= math.max(tolerance, thinnest * 0.9)) unite(sets, one.id, other.id);
		}
	}
	return sets;
}

/**
 * Undefined where nothing branches or bends, as where a wall runs through a post.
 * `arms` is room to work in: each arm is known by the tip that it leads to.
 */
function kindOf(passages: readonly Passage[], arms: Tip[]): JunctionKind | undefined {
	let count = 0;
	for (const { line, first, last } of passages) {
		const [behind, ahead] = line.tips;
		if (first - behind.at > line.tolerance) arms[count++] = behind;
		if (ahead.at - last > line.tolerance) arms[count++] = ahead;
	}
	if (count < 2 || (count === 2 && arms[0].piece.line === arms[1].piece.line)) return undefined;
	if (count > 4) return "other";

	let straight = 0;
	for (const one of $range(0, count - 2)) {
		for (const other of $range(one + 1, count - 1)) {
			const cosine = cosineBetween(arms[one], arms[other]);
			if (cosine > -OPPOSITE) return "other";
			if (cosine < OPPOSITE) straight++;
		}
	}
	if (count === 2) return straight === 0 ? "corner" : "other";
	if (count === 3) return straight === 1 ? "T" : "other";
	return straight === 2 ? "cross" : "other";
}

/** By the first joint of each spot. Also fills in each wall's `passages`. */
function findPassages(draft: Draft): Array<Passage[] | false> {
	const { lines, joints, pause } = draft;
	const sets = uniteClose(draft);
	const passagesAt = filledArray<Passage[] | false>(joints.size(), false, pause);
	for (const line of lines) {
		pause?.();
		for (const joint of line.joints) {
			pause?.();
			const [root, at] = [findRoot(sets, joint.id), placeOn(line, joint)];
			const passages = passagesAt[root] || table.create<Passage>(2);
			passagesAt[root] = passages;
			const latest = passages[passages.size() - 1] as Passage | undefined;
			if (latest?.line === line) {
				latest.last = at;
				continue;
			}
			const passage: Passage = { line, first: at, last: at, junction: false };
			passages.push(passage);
			line.passages.push(passage);
		}
	}
	return passagesAt;
}

function createJunction({ elevation, pause }: Draft, passages: readonly Passage[], kind: JunctionKind): Junction {
	const walls = table.create<PlanWall>(passages.size());
	let [x, z] = [0, 0];
	for (const { line, first, last } of passages) {
		pause?.();
		const [ownX, ownZ] = pointAt(line, (first + last) / 2);
		[x, z] = [x + ownX, z + ownZ];
		walls.push(line.wall);
	}
	[x, z] = [x / walls.size(), z / walls.size()];
	const position = new Vector3(x, elevation, z);
	for (const passage of passages) {
		const [ownX, ownZ] = pointAt(passage.line, passage.first);
		passage.junction = math.abs(ownX - x) + math.abs(ownZ - z) < SAME_POSITION ? position : true;
	}
	return { position, kind, walls };
}

export function findJunctions(draft: Draft): Junction[] {
	const junctions = new Array<Junction>();
	const arms = new Array<Tip>();
	for (const passages of findPassages(draft)) {
		draft.pause?.();
		const kind = passages && kindOf(passages, arms);
		if (passages && kind) junctions.push(createJunction(draft, passages, kind));
	}
	return junctions;
}
