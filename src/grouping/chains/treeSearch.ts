//!native
//!optimize 2
// The general search for chains. Each span follows its line through a k-d tree, as a ray would, looking for the
// anchors of shorter spans. Branches that are wholly in its chain already are passed over, so a heap of copies costs
// no more than a row of walls.
import { createSets, DisjointSets, findRoot, unite } from "../../support/disjointSets";
import { forEachEqualKey } from "../../support/sorting";
import { EQUAL_LENGTH_SHARE, judge, Verdict } from "./joining";
import { Field } from "../spans/spans";
import { Branch, buildBranches, Clump, Dimension, listEntries, SpanTree } from "./spanTree";
import { Visit, Work } from "../work";

const read = buffer.readf64;

/** Tries each entry against the next. In a dense scene this settles whole branches before the search begins. */
function linkNeighbours(work: Work, tree: SpanTree, chains: DisjointSets, branch: Branch): void {
	const { entries, spanOf } = tree;
	const { left, right } = branch;
	let [from, to] = [branch.first + 1, branch.last];
	if (left !== undefined && right !== undefined) {
		linkNeighbours(work, tree, chains, left);
		linkNeighbours(work, tree, chains, right);
		if (!left.isOneChain || !right.isOneChain) return;
		[from, to] = [right.first, right.first];
	}
	for (const position of $range(from, to)) {
		work.pause?.();
		const [a, b] = [entries[position - 1], entries[position]];
		if (judge(work.data, spanOf[a], spanOf[b], work.settings) !== Verdict.Joined) return;
		unite(chains, a, b);
	}
	branch.isOneChain = true;
}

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

function linkAll(work: Work, tree: SpanTree, chains: DisjointSets, root: Branch): void {
	const { data, settings, pause } = work;
	const { entries, spanOf } = tree;
	const [xs, ys, zs, us, vs] = tree.columns;
	// A little more than the rules allow, against rounding.
	const [tolerance, maxTurn] = [1.002 * tree.widestTolerance, 2.001 * math.sin(settings.maxAngle)];
	const margins = [tolerance, tolerance, tolerance, maxTurn, maxTurn];
	// The span that is looking for others, and its line: at t studs along, it is at origin + t * step.
	let [seeker, chain, longestHalf] = [0, 0, 0];
	const [origin, step] = [table.create(5, 0), table.create(5, 0)];

	/** Returns whether the whole leaf is in the seeker's chain afterwards. */
	function searchLeaf({ first, last }: Branch): boolean {
		const [x, z, u, dx, dz] = [
			origin[Dimension.X],
			origin[Dimension.Z],
			origin[Dimension.U],
			step[Dimension.X],
			step[Dimension.Z],
		];
		let isReached = false;
		for (const position of $range(first, last)) {
			const entry = entries[position];
			const offset = (zs[entry] - z) * dx - (xs[entry] - x) * dz;
			if (offset > tolerance || offset < -tolerance || math.abs(us[entry] - u) > maxTurn) continue;
			if (findRoot(chains, entry) !== chain) {
				if (judge(data, seeker, spanOf[entry], settings) !== Verdict.Joined) continue;
				chain = unite(chains, chain, entry);
			}
			isReached = true;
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
				if (searchLeaf(branch)) branch.isOneChain = true;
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
		seeker = spanOf[entry];
		chain = findRoot(chains, entry);

		const [shift, half] = [read(data, seeker + Field.Shift), read(data, seeker + Field.Half)];
		longestHalf = half + tolerance * EQUAL_LENGTH_SHARE;
		origin[Dimension.X] = xs[entry];
		origin[Dimension.Y] = ys[entry];
		origin[Dimension.Z] = zs[entry];
		origin[Dimension.U] = us[entry];
		origin[Dimension.V] = vs[entry];
		step[Dimension.X] = read(data, seeker + Field.DX);
		step[Dimension.Y] = read(data, seeker + Field.DY);
		step[Dimension.Z] = read(data, seeker + Field.DZ);
		const reach = 2 * half + math.min(half, tree.longestShift) + work.spans.overhang + settings.maxGap;
		search(root, shift - reach, shift + reach);
	}
}

/** Visits each chain in a range of spans, however they lie. */
export function searchChains(work: Work, first: number, last: number, visit: Visit): void {
	const { order, keys, pause } = work;
	const tree = listEntries(work, first, last);
	const root = buildBranches(work, tree);
	const chains = createSets(last - first + 1, pause);
	linkNeighbours(work, tree, chains, root);
	linkAll(work, tree, chains, root);
	if (root.isOneChain) return visit(first, last);

	for (const entry of $range(0, last - first)) {
		pause?.();
		keys[first + entry] = findRoot(chains, entry);
	}
	forEachEqualKey(order, keys, first, last, pause, visit);
}
