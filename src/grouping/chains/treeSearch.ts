//!native
//!optimize 2
// Each span follows its line through a k-d tree, as a ray would, looking for the
// anchors of shorter spans. Branches that are wholly in its chain already are passed over, so a heap of copies costs
// no more than a row of walls.
import { DisjointSets, findRoot, unite } from "../../support/disjointSets";
import { EQUAL_LENGTH_SHARE, judge, Verdict } from "./joining";
import { Field } from "../spans/spans";
import { Branch, buildBranches, Clump, Dimension, inTreeOrder, listEntries } from "./spanTree";
import { Work } from "../work";

const read = buffer.readf64;

/** Whether a clump lies too far from a line, or runs too differently, for any of it to join a span on that line. */
function isOffLine({ lows, highs }: Clump, origin: number[], step: number[], margins: number[]): boolean {
	const [x, y, z] = [
		(lows[0] + highs[0]) / 2 - origin[0],
		(lows[1] + highs[1]) / 2 - origin[1],
		(lows[2] + highs[2]) / 2 - origin[2],
	];
	const [dx, dy, dz] = step;
	const offset = math.sqrt((y * dz - z * dy) ** 2 + (z * dx - x * dz) ** 2 + (x * dy - y * dx) ** 2);
	const radius = math.sqrt((highs[0] - lows[0]) ** 2 + (highs[1] - lows[1]) ** 2 + (highs[2] - lows[2]) ** 2) / 2;
	if (offset > radius + margins[Dimension.X]) return true;
	const u = math.max(0, lows[Dimension.U] - origin[Dimension.U], origin[Dimension.U] - highs[Dimension.U]);
	const v = math.max(0, lows[Dimension.V] - origin[Dimension.V], origin[Dimension.V] - highs[Dimension.V]);
	return u * u + v * v > margins[Dimension.U] ** 2;
}

/** Unites all spans that join, from position `start` to `stop`. */
export function linkThroughTree(work: Work, chains: DisjointSets, start: number, stop: number): void {
	const tree = listEntries(work, start, stop);
	const root = buildBranches(work, tree);
	const { data, settings, pause } = work;
	const { entries, spanOf } = tree;
	const [xs, ys, zs, us, vs] = tree.columns;
	const [leafXs, leafZs] = [inTreeOrder(work, tree, xs), inTreeOrder(work, tree, zs)];
	// A little more than the rules allow, against rounding.
	const [tolerance, maxTurn] = [1.01 * tree.widestTolerance, 2.001 * math.sin(settings.maxAngle)];
	const margins = [tolerance, tolerance, tolerance, maxTurn, maxTurn];
	// The entry that is looking for others, and its line: at t studs along, it is at origin + t * step.
	let [seeker, chain, longestHalf] = [0, 0, 0];
	const [origin, step] = [table.create(5, 0), table.create(5, 0)];

	/** For an entry that lies beside the line, seen from above. Returns whether it is in the seeker's chain afterwards. */
	function link(entry: number, near: number, far: number): boolean {
		const [u, v] = [us[entry] - origin[Dimension.U], vs[entry] - origin[Dimension.V]];
		if (entry === seeker || u * u + v * v > maxTurn * maxTurn) return false;
		const along =
			(xs[entry] - origin[Dimension.X]) * step[Dimension.X] +
			(ys[entry] - origin[Dimension.Y]) * step[Dimension.Y] +
			(zs[entry] - origin[Dimension.Z]) * step[Dimension.Z];
		if (along < near || along > far) return false;
		if (findRoot(chains, entry) === chain) return true;
		if (judge(data, spanOf[seeker], spanOf[entry], settings) !== Verdict.Joined) return false;
		chain = unite(chains, chain, entry);
		return true;
	}

	/** Returns whether the seeker linked the whole leaf into its chain. */
	function searchLeaf({ first, last }: Branch, near: number, far: number): boolean {
		const [x, z, dx, dz] = [leafXs, leafZs, step[Dimension.X], step[Dimension.Z]];
		const ownSide = origin[Dimension.Z] * dx - origin[Dimension.X] * dz;
		const [least, most] = [ownSide - tolerance, ownSide + tolerance];
		let isReached = false;
		for (const position of $range(first, last)) {
			const side = z[position] * dx - x[position] * dz;
			if (side >= least && side <= most && link(entries[position], near, far)) isReached = true;
		}
		if (!isReached) return false;
		for (const position of $range(first, last)) if (findRoot(chains, entries[position]) !== chain) return false;
		return true;
	}

	/** Looks for anchors beside the line from `near` to `far` studs along it. */
	function search(branch: Branch, near: number, far: number): void {
		pause?.();
		for (;;) {
			const { left, clump } = branch;
			if (branch.isOneChain && findRoot(chains, entries[branch.first]) === chain) return;
			if (clump !== undefined && (clump.shortestHalf > longestHalf || isOffLine(clump, origin, step, margins)))
				return;
			if (left === undefined) {
				if (searchLeaf(branch, near, far)) branch.isOneChain = true;
				return;
			}

			const { dimension } = branch;
			const [slope, margin, toSplit] = [step[dimension], margins[dimension], branch.split - origin[dimension]];
			const [atNear, atFar] = [near * slope - toSplit, far * slope - toSplit];
			const right = branch.right!;
			if (atNear < -margin && atFar < -margin) branch = left;
			else if (atNear > margin && atFar > margin) branch = right;
			else {
				// Each side gets only the stretch of the line that comes within the margin of it.
				search(
					left,
					atNear > margin ? (toSplit + margin) / slope : near,
					atFar > margin ? (toSplit + margin) / slope : far,
				);
				search(
					right,
					atNear < -margin ? (toSplit - margin) / slope : near,
					atFar < -margin ? (toSplit - margin) / slope : far,
				);
				if (left.isOneChain && right.isOneChain) {
					branch.isOneChain =
						findRoot(chains, entries[left.first]) === findRoot(chains, entries[right.first]);
				}
				return;
			}
		}
	}

	for (const entry of entries) {
		if (root.isOneChain) return;
		seeker = entry;
		const span = spanOf[entry];
		chain = findRoot(chains, entry);

		const [shift, half] = [read(data, span + Field.Shift), read(data, span + Field.Half)];
		longestHalf = half + tolerance * EQUAL_LENGTH_SHARE;
		origin[Dimension.X] = xs[entry];
		origin[Dimension.Y] = ys[entry];
		origin[Dimension.Z] = zs[entry];
		origin[Dimension.U] = us[entry];
		origin[Dimension.V] = vs[entry];
		step[Dimension.X] = read(data, span + Field.DX);
		step[Dimension.Y] = read(data, span + Field.DY);
		step[Dimension.Z] = read(data, span + Field.DZ);
		const reach = 2 * half + math.min(half, tree.longestShift) + work.spans.overhang + settings.maxGap;
		search(root, shift - reach, shift + reach);
	}
}
