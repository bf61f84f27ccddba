//!native
//!optimize 2
// Says which cuts touch.
import { across, sineBetween, Strip } from "../../geometry/strip";
import { WallGroup } from "../../grouping/types";
import { filledArray, Pause } from "../../support/pacing";
import { Cut } from "../footprints/cuts";
import { Solid } from "../spaces/solids";

/** A cut as a link in a wall. Its strip is its centre line. */
export interface Link extends Strip {
	readonly id: number;
	readonly group: WallGroup<unknown> | undefined;
	readonly solids: Solid[];
	/** In a crowd, only some. */
	readonly touching: Link[];
	readonly tolerance: number;
	thickness: number;
	isPost: boolean;
}

/** The sine of 10 degrees. Very short links fit within the tolerance of a line at any angle. */
const MOST_TURN = 0.17;

/** How far the link's centre line strays from a line. */
export function strayFrom(line: Strip, link: Strip): number {
	return math.abs(across(line, link.x, link.z)) + link.halfLength * math.abs(sineBetween(line, link));
}

export function isOnOneLine(a: Link, b: Link): boolean {
	if (math.abs(sineBetween(a, b)) > MOST_TURN) return false;
	return math.min(strayFrom(a, b), strayFrom(b, a)) <= math.max(a.tolerance, b.tolerance);
}

/** `solids` starts with those of the cuts' footprints, in order. */
export function linkCuts(cuts: readonly Cut[], solids: readonly Solid[], tolerance: number, pause: Pause): Link[] {
	const linkAt = filledArray<Link | false>(solids.size(), false, pause);
	let first = 0;
	const links = cuts.map(({ x, z, dx, dz, halfLength, halfWidth, footprints, group }, id) => {
		pause?.();
		const { rounding } = footprints[0];
		const link: Link = {
			x,
			z,
			dx,
			dz,
			halfLength,
			halfWidth,
			id,
			group,
			solids: solids.move(first, first + footprints.size() - 1, 0, []),
			touching: [],
			tolerance: math.max(tolerance + math.min(2 * rounding + 1e-4, tolerance / 50), rounding),
			thickness: group?.thickness ?? 2 * halfWidth,
			isPost: false,
		};
		first += footprints.size();
		for (const solid of link.solids) linkAt[solid.index] = link;
		return link;
	});

	const lastListedBy = filledArray<number>(links.size(), -1, pause);
	for (const link of links) {
		const { id, touching } = link;
		lastListedBy[id] = id;
		for (const { near } of link.solids) {
			pause?.();
			for (const solid of near) {
				const other = linkAt[solid.index];
				if (other === false || lastListedBy[other.id] === id) continue;
				lastListedBy[other.id] = id;
				touching.push(other);
			}
		}
	}
	return links;
}
