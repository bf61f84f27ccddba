//!native
//!optimize 2
// Each seeker looks along its line for the anchors of targets no longer than itself. The targets are sorted across
// the family, so it sees only a narrow window of them. Where that still holds too many, they are sliced (slices.ts).
import { createEvenSorter } from "../../support/evenSort";
import { filledArray } from "../../support/pacing";
import { countBelow } from "../../support/sorting";
import { Field, Span } from "../spans/spans";
import { Work } from "../work";
import { Family } from "./family";
import { EQUAL_LENGTH_SHARE, judge, Verdict } from "./joining";
import { addJoin, chainOf, JoinList } from "./joinList";
import { forEachSlice, keepWithinReach, measureLimits, reachOf } from "./slices";

const read = buffer.readf64;

/** Slicing pays once the seekers look at more targets than this, on average. */
const LOOKS_PER_SEEKER = 64;
/** A target that a seeker misses is tried with one of this many that follow it in rank, a different one each time. */
const PARTNERS = 31;

/** Links each seeker to the targets that it joins. No seeker may run square to the family. */
export type Seek = (family: Family, seekers: Span[], targets: Span[]) => void;

/** For seekers and targets from a range of spans. */
export function createSeeker(work: Work, joins: JoinList, first: number, last: number): Seek {
	const { data, pause, settings } = work;
	const limits = measureLimits(work, first, last);
	const { tolerance } = limits;
	// A target's rank is its place in the order across the family.
	// By rank: each target, where its anchor is, and the next rank that may be in another chain.
	const [ranked, sides, alongs, skips] = [0, 0, 0, 0].map((zero) => filledArray(last - first + 2, zero, pause));
	const sort = createEvenSorter(ranked, sides, pause);
	let [count, nearest, farthest, partner] = [0, 0, 0, 0];

	function rank({ along, side }: Family, targets: Span[]): void {
		count = targets.size();
		targets.move(0, count - 1, 0, ranked);
		// The side is level.
		const [sideX, sideZ, x, y, z] = [side.x, side.z, along.x, along.y, along.z];
		for (const at of $range(0, count - 1)) {
			pause?.();
			sides[at] = sideX * read(data, ranked[at] + Field.X) + sideZ * read(data, ranked[at] + Field.Z);
		}
		sort(0, count - 1);
		sides[count] = math.huge;
		let [least, most] = [math.huge, -math.huge];
		for (const at of $range(0, count - 1)) {
			pause?.();
			const span = ranked[at];
			const own =
				x * read(data, span + Field.X) + y * read(data, span + Field.Y) + z * read(data, span + Field.Z);
			if (own < least) least = own;
			if (own > most) most = own;
			alongs[at] = own;
			skips[at] = at + 1;
		}
		[nearest, farthest] = [least, most];
	}

	function tryJoin(a: Span, b: Span): boolean {
		if (judge(data, a, b, settings) !== Verdict.Joined) return false;
		addJoin(work, joins, a, b);
		return true;
	}

	/** In a crowd, joins are too many to list, and only chains count. Returns the last rank that the seeker is done with. */
	function meetInCrowd(seeker: Span, at: number): number {
		const chain = chainOf(data, joins, seeker);
		if (chainOf(data, joins, ranked[at]) !== chain) {
			// What one seeker misses, the next would too. Another target may well bring it into the chain.
			partner = (partner + 1) % PARTNERS;
			if (!tryJoin(seeker, ranked[at])) tryJoin(ranked[at], ranked[(at + 1 + partner) % count]);
			return at;
		}
		// Ranks that are all in the chain are passed over at once, so copies cost no more than a row of walls.
		while (skips[at] < count && chainOf(data, joins, ranked[skips[at]]) === chain) {
			pause?.();
			const following = skips[at];
			skips[at] = skips[following];
			at = following;
		}
		return skips[at] - 1;
	}

	/** Returns how many targets it looked at. */
	function seekFrom({ along, side }: Family, seeker: Span): number {
		const [x, y, z] = [read(data, seeker + Field.X), read(data, seeker + Field.Y), read(data, seeker + Field.Z)];
		const [dx, dy, dz] = [
			read(data, seeker + Field.DX),
			read(data, seeker + Field.DY),
			read(data, seeker + Field.DZ),
		];
		const [anchor, cosine] = [x * along.x + y * along.y + z * along.z, dx * along.x + dy * along.y + dz * along.z];
		const half = read(data, seeker + Field.Half);
		const middle = anchor + cosine * read(data, seeker + Field.Shift);
		const reach = math.abs(cosine) * reachOf(limits, half) + tolerance;
		const [near, far] = [math.max(middle - reach, nearest), math.min(middle + reach, farthest)];
		// On the seeker's line, side = intercept + slope * along.
		const slope = (dx * side.x + dz * side.z) / cosine;
		const intercept = x * side.x + z * side.z - slope * anchor;
		const margin = tolerance * math.sqrt(1 + slope * slope);
		const [center, radius] = [
			intercept + (slope * (near + far)) / 2,
			(math.abs(slope) * (far - near)) / 2 + margin,
		];
		const [highest, leftmost, rightmost] = [center + radius, intercept - margin, intercept + margin];
		const longestHalf = half + tolerance * EQUAL_LENGTH_SHARE;

		let [at, looks] = [countBelow(sides, center - radius, count) - 1, 0];
		// Locals are quicker to read than the closure's own variables.
		const [ownSides, ownAlongs, ownPause] = [sides, alongs, pause];
		for (;;) {
			ownPause?.();
			at++;
			const targetSide = ownSides[at];
			if (targetSide > highest) return looks;
			looks++;
			const targetAlong = ownAlongs[at];
			const offset = targetSide - slope * targetAlong;
			if (offset < leftmost || offset > rightmost || targetAlong < near || targetAlong > far) continue;
			const target = ranked[at];
			if (joins.room === 0) at = meetInCrowd(seeker, at);
			// A longer target finds the join itself.
			else if (target !== seeker && read(data, target + Field.Half) <= longestHalf) tryJoin(seeker, target);
		}
	}

	const seek: Seek = (family, seekers, targets) => {
		if (seekers.isEmpty() || targets.isEmpty()) return;
		rank(family, targets);
		// Slicing costs a few looks for each target, so that many are allowed from the start.
		let [done, looksLeft] = [0, 2 * count];
		for (const seeker of seekers) {
			pause?.();
			looksLeft += LOOKS_PER_SEEKER - seekFrom(family, seeker);
			done++;
			if (looksLeft < 0) break;
		}
		if (done === seekers.size()) return;
		const rest = keepWithinReach(work, limits, seekers.move(done, seekers.size() - 1, 0, []), targets);
		if (rest.isEmpty() || forEachSlice(work, limits, family, rest, targets, seek)) return;
		for (const seeker of rest) {
			pause?.();
			seekFrom(family, seeker);
		}
	};
	return seek;
}
