//!native
//!optimize 2
// Makes a junction of each spot where walls branch or bend, and names it by the arms that leave it.
import { Draft, Line, SAME_POSITION } from "./draft";
import { NONE, Passages } from "./passages";
import { Junction, JunctionKind, PlanWall } from "./types";

/** The cosine of 174 degrees. Arms at least this far apart run straight through. */
const OPPOSITE = -0.9945;

/** Room to work in. By arm: its wall, and 1 if it runs the wall's way or -1 if against. */
interface Arms {
	readonly lines: Line[];
	readonly signs: number[];
}

/** Lists the arms of the spot whose first passage is `first`, and returns how many there are. */
function listArms({ lines, firsts, lasts, following }: Passages, first: number, arms: Arms): number {
	let count = 0;
	for (let passage = first; passage !== NONE; passage = following[passage]) {
		const line = lines[passage];
		if (firsts[passage] - line.start > line.tolerance) {
			[arms.lines[count], arms.signs[count]] = [line, -1];
			count++;
		}
		if (line.finish - lasts[passage] > line.tolerance) {
			[arms.lines[count], arms.signs[count]] = [line, 1];
			count++;
		}
	}
	return count;
}

/** Undefined where nothing branches or bends, as where a wall runs through a post. */
function kindOf({ lines, signs }: Arms, count: number): JunctionKind | undefined {
	if (count < 2 || (count === 2 && lines[0] === lines[1])) return undefined;
	if (count > 4) return "other";

	let straight = 0;
	for (const one of $range(0, count - 2)) {
		const { dx, dz } = lines[one];
		for (const other of $range(one + 1, count - 1)) {
			const cosine = signs[one] * signs[other] * (dx * lines[other].dx + dz * lines[other].dz);
			if (cosine > -OPPOSITE) return "other";
			if (cosine < OPPOSITE) straight++;
		}
	}
	if (count === 2) return straight === 0 ? "corner" : "other";
	if (count === 3) return straight === 1 ? "T" : "other";
	return straight === 2 ? "cross" : "other";
}

function createJunction({ elevation, pause }: Draft, passages: Passages, first: number, kind: JunctionKind): Junction {
	const { lines, firsts, lasts, following, junctions } = passages;
	const walls = table.create<PlanWall>(2);
	let [x, z] = [0, 0];
	for (let passage = first; passage !== NONE; passage = following[passage]) {
		pause?.();
		const [line, at] = [lines[passage], (firsts[passage] + lasts[passage]) / 2];
		[x, z] = [x + (line.x + at * line.dx), z + (line.z + at * line.dz)];
		walls.push(line.wall);
	}
	[x, z] = [x / walls.size(), z / walls.size()];
	const position = new Vector3(x, elevation, z);
	for (let passage = first; passage !== NONE; passage = following[passage]) {
		const [line, at] = [lines[passage], firsts[passage]];
		const offset = math.abs(line.x + at * line.dx - x) + math.abs(line.z + at * line.dz - z);
		junctions[passage] = offset < SAME_POSITION ? position : true;
	}
	return { position, kind, walls };
}

/** Also fills in `passages.junctions`. */
export function findJunctions(draft: Draft, passages: Passages): Junction[] {
	const { pause } = draft;
	const junctions = new Array<Junction>();
	const arms: Arms = { lines: [], signs: [] };
	for (const first of passages.firstAt) {
		pause?.();
		const kind = kindOf(arms, listArms(passages, first, arms));
		if (kind !== undefined) junctions.push(createJunction(draft, passages, first, kind));
	}
	return junctions;
}
