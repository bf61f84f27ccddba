//!native
//!optimize 2
// Makes a wall of each cut.
import { across, Point, sineBetween, Strip } from "../../geometry/strip";
import { WallGroup } from "../../grouping/types";
import { filledArray, Pause } from "../../support/pacing";
import { Cut } from "../footprints/cuts";
import { Solid } from "../spaces/solids";
import { PlanWall } from "../types";

/** Its strip is its centre line, and places on it are distances from its centre. */
export interface Wall extends Strip {
	id: number;
	kind: "wall" | "post" | "doorway";
	readonly group: WallGroup<unknown> | undefined;
	readonly solids: Solid[];
	readonly tolerance: number;
	thickness: number;
	/** Of a post: where the walls that it joins meet. */
	meetingPoint: Point | undefined;
	/** Its sides of its joints. */
	readonly stops: number[];
	/** What the caller gets. Walls share one where the elevation breaks a group in two. */
	result: Writable<PlanWall>;
}

/** Studs. Builders make many lengths equal, so one must be longer by this to win, or rounding would choose. */
export const HAIR = 0.0013;
/** The sine of 10 degrees. Very short walls fit within the tolerance of a line at any angle. */
const MOST_TURN = 0.17;

export function createWall(
	line: Strip,
	id: number,
	kind: Wall["kind"],
	group: Wall["group"],
	solids: Solid[],
	tolerance: number,
): Wall {
	const { x, z, dx, dz, halfLength, halfWidth } = line;
	const thickness = group?.thickness ?? 2 * halfWidth;
	const stops = table.create<number>(math.min(solids[0]?.near.size() ?? 0, 16));
	const [meetingPoint, result] = [undefined, undefined!];
	return {
		x,
		z,
		dx,
		dz,
		halfLength,
		halfWidth,
		id,
		kind,
		group,
		solids,
		tolerance,
		thickness,
		stops,
		meetingPoint,
		result,
	};
}

/** How far a wall's centre line strays from a line. */
export function strayFrom(line: Strip, wall: Strip): number {
	return math.abs(across(line, wall.x, wall.z)) + wall.halfLength * math.abs(sineBetween(line, wall));
}

export function isOnOneLine(a: Wall, b: Wall): boolean {
	if (math.abs(b.dx * a.dz - b.dz * a.dx) > MOST_TURN) return false;
	return math.min(strayFrom(a, b), strayFrom(b, a)) <= math.max(a.tolerance, b.tolerance);
}

/** `solids` starts with those of the cuts' footprints, in order. Returns the walls, and each solid's by its `index`. */
export function toWalls(
	cuts: readonly Cut[],
	solids: readonly Solid[],
	tolerance: number,
	pause: Pause,
): LuaTuple<[Wall[], Wall[]]> {
	const wallAt = filledArray<Wall | false>(solids.size(), false, pause) as Wall[];
	let first = 0;
	for (const cut of cuts) {
		pause?.();
		const { footprints, group } = cut;
		const { rounding } = footprints[0];
		const own =
			footprints.size() === 1 ? [solids[first]] : solids.move(first, first + footprints.size() - 1, 0, []);
		const widened = math.max(tolerance + math.min(2 * rounding + 1e-4, tolerance / 50), rounding);
		const wall = createWall(cut, 0, "wall", group, own, widened);
		for (const solid of own) wallAt[solid.index] = wall;
		first += own.size();
	}
	// Neighbours in the tree are neighbours in the level, so in its order each wall finds what it touches in the cache.
	const walls = table.create<Wall>(cuts.size());
	wallAt.forEach((wall, index) => {
		pause?.();
		if (wall && wall.solids[0].index === index) wall.id = walls.push(wall) - 1;
	});
	for (const id of $range(first, solids.size() - 1)) {
		pause?.();
		wallAt[solids[id].index] = createWall(solids[id].footprint, id, "doorway", undefined, [solids[id]], tolerance);
	}
	return $tuple(walls, wallAt);
}

/** The walls that touch one, without doorways. In a crowd, only some. */
export function listTouching(wall: Wall, wallAt: readonly Wall[]): Wall[] {
	const [touching, seen] = [new Array<Wall>(), new Set([wall])];
	for (const { near } of wall.solids) {
		for (const { index } of near) {
			if (!seen.has(wallAt[index]) && wallAt[index].kind !== "doorway") touching.push(wallAt[index]);
			seen.add(wallAt[index]);
		}
	}
	return touching;
}
