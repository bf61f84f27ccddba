//!native
//!optimize 2
// Cuts each wall into stretches, and finds the rooms on their two sides.
import { Draft, Line, positionAt, SAME_POSITION } from "./draft";
import { Stroke, turnArm } from "./network";
import { NONE, Passages } from "./passages";
import { Layout } from "./sides";
import { LOOKOUTS, SOLID, spaceBeside } from "./spaces";
import { along } from "./strip";
import { PlanWall, Room, Stretch } from "./types";

/** A point on a wall's centre line, which is mostly the position of the junction at the passage `nearby`. */
function positionOn(draft: Draft, { firsts, junctions }: Passages, line: Line, at: number, nearby: number): Vector3 {
	const junction = nearby !== NONE && math.abs(firsts[nearby] - at) <= SAME_POSITION && junctions[nearby];
	return junction === true || junction === false ? positionAt(draft, line, at) : junction;
}

/** The wall's passages start at `passed`. Returns where those of the next wall do. */
function cutWall(draft: Draft, layout: Layout, passages: Passages, line: Line, stroke: Stroke, passed: number): number {
	const { pause } = draft;
	const { spaces, roomOf } = layout;
	const { network, faceOf, spaceOf } = spaces;
	const { firsts, lasts, junctions } = passages;
	const { wall, start, finish, tolerance } = line;
	const { arms, places, halfLength } = stroke;
	let beyond = passed;
	while (passages.lines[beyond] === line) beyond++;
	wall.from = positionOn(draft, passages, line, start, beyond > passed ? passed : NONE);
	wall.to = positionOn(draft, passages, line, finish, beyond > passed ? beyond - 1 : NONE);
	wall.length = 2 * halfLength;

	let latest: Writable<Stretch> | undefined;
	let lastArm = 0;
	const [middle, count] = [(start + finish) / 2, places.size()];
	for (const index of $range(0, count)) {
		pause?.();
		const [from, to] = [index > 0 ? places[index - 1] : -halfLength, index < count ? places[index] : halfLength];
		// Shorter edges lie within a junction.
		if (to - from <= tolerance) continue;
		const at = from + LOOKOUTS[0] * (to - from);
		const arm = index > 0 ? arms[index - 1] : turnArm(arms[0], 2);
		const [leftSpace, rightSpace] = [spaceOf[faceOf[arm]], spaceOf[faceOf[network.twins[arm]]]];
		const left = roomOf.get(leftSpace !== SOLID ? leftSpace : spaceBeside(spaces, stroke, at, true));
		const right = roomOf.get(rightSpace !== SOLID ? rightSpace : spaceBeside(spaces, stroke, at, false));
		let junction = NONE;
		while (passed < beyond && (firsts[passed] + lasts[passed]) / 2 < middle + at) {
			if (junctions[passed] !== false) junction = passed;
			passed++;
		}
		if (latest === undefined || junction !== NONE || latest.left !== left || latest.right !== right) {
			let position = wall.from;
			if (latest !== undefined) {
				// Where the true lines cross, not the lines as drawn.
				const node = lastArm.idiv(4);
				position = positionOn(draft, passages, line, along(line, network.xs[node], network.zs[node]), junction);
				latest.to = position;
			}
			latest = { wall, from: position, to: wall.to, left, right };
			wall.stretches.push(latest);
		}
		lastArm = arms[index];
	}
	return beyond;
}

function addWall(room: Room | undefined, wall: PlanWall): void {
	if (room !== undefined && room.walls[room.walls.size() - 1] !== wall) room.walls.push(wall);
}

/** Completes each wall, and gives each room its walls. */
export function findStretches(draft: Draft, layout: Layout, passages: Passages): LuaTuple<[PlanWall[], Stretch[]]> {
	const { lines, pause } = draft;
	const { strokes } = layout.spaces.network;
	const walls = new Array<PlanWall>();
	const stretches = new Array<Stretch>();
	let passed = 0;
	for (const index of $range(0, lines.size() - 1)) {
		passed = cutWall(draft, layout, passages, lines[index], strokes[index], passed);
		const { wall } = lines[index];
		walls.push(wall);
		for (const stretch of wall.stretches) {
			pause?.();
			stretches.push(stretch);
			if (stretch.left === stretch.right) continue;
			addWall(stretch.left, wall);
			addWall(stretch.right, wall);
		}
	}
	return $tuple(walls, stretches);
}
