//!native
//!optimize 2
// The one rule that keeps pieces apart. Walls and openings claim space, and each point goes to the first claim on it:
// an opening, then a wall's core, which is its solid up to its seams, then the rest of a wall. Rank settles ties.
import { stripAlong } from "../../geometry/strip";
import { Pause } from "../../support/pacing";
import { Cell, Cut, CutCell, cutStrip, subtract } from "./cells";
import { HeightTree, searchHeightTree, Standing } from "./heightTree";
import { Joint, Tip } from "./joints";
import { outranks, Wall } from "./walls";

export const enum Priority {
	Opening,
	Core,
	Rest,
}

/** Its strip is a bound around it. */
export interface Claim extends CutCell, Standing {
	readonly wall: Wall;
	readonly priority: Priority;
}

/** A claim on a stretch of a wall, through its whole thickness. */
export function createClaim(
	wall: Wall,
	priority: Priority,
	[start, finish]: readonly [number, number],
	{ bottom, top }: { readonly bottom: number; readonly top: number },
	cuts: readonly Cut[],
): Claim | undefined {
	const strip = stripAlong(wall, start, finish, wall.halfWidth);
	const shape = finish - start >= wall.slack ? cutStrip(strip, cuts, wall.slack) : undefined;
	return shape && { ...strip, ...shape, bottom, top, wall, priority };
}

/** The core comes first. It lies within the others, which together are the wall's solid. */
export function claimWall(wall: Wall, back: Joint, front: Joint): Claim[] {
	const claims = new Array<Claim>();
	function add(priority: Priority, from: Tip, to: Tip, seams: readonly Cut[]): void {
		const range = [-wall.halfLength - from.reach, wall.halfLength + to.reach] as const;
		const claim = createClaim(wall, priority, range, wall, [...from.cuts, ...to.cuts, ...seams]);
		if (claim !== undefined) claims.push(claim);
	}
	const seams = [...back.seams, ...front.seams];
	add(Priority.Core, back.tips[0], front.tips[0], seams);
	if (!seams.isEmpty()) add(Priority.Rest, back.tips[0], front.tips[0], []);
	for (const index of $range(1, back.tips.size() - 1)) add(Priority.Rest, back.tips[index], front.tips[0], []);
	for (const index of $range(1, front.tips.size() - 1)) add(Priority.Rest, back.tips[0], front.tips[index], []);
	return claims;
}

/** The cells that a wall gets. `tree` holds every claim, and `own` the wall's. */
export function settleClaims(own: readonly Claim[], tree: HeightTree<Claim> | undefined, pause: Pause): Cell[] {
	const won = new Array<Cell>();
	own.forEach((claim, index) => {
		const { wall, priority } = claim;
		const earlier = own.move(0, index - 1, 0, new Array<Claim>());
		const cells = subtract([claim], earlier, claim, wall.slack, pause);
		if (cells.isEmpty()) return;
		const others = new Array<Claim>();
		searchHeightTree(tree, claim, (other) => {
			pause?.();
			const isFirst = other.priority === priority ? outranks(other.wall, wall) : other.priority < priority;
			if (isFirst && (other.wall !== wall || other.priority === Priority.Opening)) others.push(other);
		});
		for (const cell of subtract(cells, others, claim, wall.slack, pause)) won.push(cell);
	});
	return won;
}
