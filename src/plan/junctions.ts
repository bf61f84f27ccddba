//!native
//!optimize 2
// Gathers the joints that lie on one spot into junctions, and names each by the arms that leave it.
import { createSets, DisjointSets, findRoot, unite } from "../support/disjointSets";
import { sortByKey } from "../support/sorting";
import { Draft, Joint, Line } from "./draft";
import { cosineBetween, pointAt } from "./strip";
import { Junction, JunctionKind } from "./types";

/** The cosine of 174 degrees. Arms at least this far apart run straight through. */
const OPPOSITE = -0.9945;

/** A wall's passage through a junction, from its first joint there to its last. */
interface Passage {
	readonly line: Line;
	readonly first: number;
	last: number;
}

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
		joints.forEach((joint, index) => (places[index] = placeOn(line, joint)));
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

/** Undefined where nothing branches or bends, as where a wall runs through a post. */
function kindOf(passages: readonly Passage[]): JunctionKind | undefined {
	const arms = new Array<Line>();
	const signs = new Array<number>();
	for (const { line, first, last } of passages) {
		for (const { sign, at } of line.tips) {
			if (sign * (at - (sign < 0 ? first : last)) <= line.tolerance) continue;
			arms.push(line);
			signs.push(sign);
		}
	}
	const count = arms.size();
	if (count < 2 || (count === 2 && arms[0] === arms[1])) return undefined;
	if (count > 4) return "other";

	let straight = 0;
	for (const one of $range(0, count - 2)) {
		for (const other of $range(one + 1, count - 1)) {
			const cosine = signs[one] * signs[other] * cosineBetween(arms[one], arms[other]);
			if (cosine > -OPPOSITE) return "other";
			if (cosine < OPPOSITE) straight++;
		}
	}
	if (count === 2) return straight === 0 ? "corner" : "other";
	if (count === 3) return straight === 1 ? "T" : "other";
	return straight === 2 ? "cross" : "other";
}

/** Also fills in each wall's `stops`. */
export function findJunctions(draft: Draft): Junction[] {
	const { lines, joints, elevation, pause } = draft;
	const sets = uniteClose(draft);
	const passagesAt = table.create<Passage[] | false>(joints.size(), false);
	for (const line of lines) {
		pause?.();
		for (const joint of line.joints) {
			pause?.();
			const [root, at] = [findRoot(sets, joint.id), placeOn(line, joint)];
			const passages = passagesAt[root] || [];
			passagesAt[root] = passages;
			const latest = passages[passages.size() - 1] as Passage | undefined;
			if (latest?.line === line) latest.last = at;
			else passages.push({ line, first: at, last: at });
		}
	}

	const junctions = new Array<Junction>();
	for (const passages of passagesAt) {
		pause?.();
		const kind = passages && kindOf(passages);
		if (!passages || !kind) continue;
		let [x, z] = [0, 0];
		for (const { line, first, last } of passages) {
			pause?.();
			const [ownX, ownZ] = pointAt(line, (first + last) / 2);
			[x, z] = [x + ownX, z + ownZ];
			line.stops.push((first + last) / 2);
		}
		const position = new Vector3(x / passages.size(), elevation, z / passages.size());
		junctions.push({ position, kind, walls: passages.map(({ line }) => line.wall) });
	}
	return junctions;
}
