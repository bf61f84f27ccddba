//!native
//!optimize 2
// The general search for chains: a k-d tree over the spans' anchors and directions, in which each span looks for
// shorter ones along its line. Branches that are wholly in its chain already are passed over, so a heap of copies
// costs no more than a row of walls.
import { createSets, DisjointSets, findRoot, unite } from "../support/disjointSets";
import { forEachEqualKey } from "../support/sorting";
import { EQUAL_LENGTH_SHARE, judge, Verdict } from "./joining";
import { Field } from "./spans";
import { Visit, Work } from "./work";

const LEAF_SIZE = 8;

/** U and V are the cosine and sine of twice the heading, so a direction and its opposite are the same point. */
interface Entry {
	readonly x: number;
	readonly y: number;
	readonly z: number;
	readonly u: number;
	readonly v: number;
	readonly length: number;
	readonly span: number;
}

type Dimension = "x" | "y" | "z" | "u" | "v";

/** A box around `entries[first..last]`, as its centre and half sizes. */
interface Branch extends Record<Dimension, number> {
	readonly halfX: number;
	readonly halfY: number;
	readonly halfZ: number;
	readonly halfU: number;
	readonly halfV: number;
	readonly shortest: number;
	readonly first: number;
	readonly last: number;
	left: Branch | undefined;
	right: Branch | undefined;
	/** Whether all its entries are known to be in one chain. */
	isOneChain: boolean;
}

function enclose({ pause }: Work, entries: Entry[], first: number, last: number): Branch {
	let [minX, minY, minZ, minU, minV, shortest] = [math.huge, math.huge, math.huge, 1, 1, math.huge];
	let [maxX, maxY, maxZ, maxU, maxV] = [-math.huge, -math.huge, -math.huge, -1, -1];
	for (const index of $range(first, last)) {
		pause?.();
		const { x, y, z, u, v, length } = entries[index];
		minX = math.min(minX, x);
		maxX = math.max(maxX, x);
		minY = math.min(minY, y);
		maxY = math.max(maxY, y);
		minZ = math.min(minZ, z);
		maxZ = math.max(maxZ, z);
		minU = math.min(minU, u);
		maxU = math.max(maxU, u);
		minV = math.min(minV, v);
		maxV = math.max(maxV, v);
		shortest = math.min(shortest, length);
	}
	return {
		x: (minX + maxX) / 2,
		y: (minY + maxY) / 2,
		z: (minZ + maxZ) / 2,
		u: (minU + maxU) / 2,
		v: (minV + maxV) / 2,
		halfX: (maxX - minX) / 2,
		halfY: (maxY - minY) / 2,
		halfZ: (maxZ - minZ) / 2,
		halfU: (maxU - minU) / 2,
		halfV: (maxV - minV) / 2,
		shortest,
		first,
		last,
		left: undefined,
		right: undefined,
		isOneChain: false,
	};
}

/** A spread of directions counts for as much as it moves the spans' ends, unless it is too narrow to part them. */
function widestDimension({ halfX, halfY, halfZ, halfU, halfV, shortest }: Branch, maxAngle: number): Dimension {
	const space = math.max(halfX, halfY, halfZ);
	const turn = math.max(halfU, halfV);
	if (space === 0 || (turn > maxAngle && turn * shortest > space)) return halfU > halfV ? "u" : "v";
	return space === halfX ? "x" : space === halfZ ? "z" : "y";
}

function buildBranch(work: Work, entries: Entry[], first: number, last: number): Branch {
	const branch = enclose(work, entries, first, last);
	if (last - first < LEAF_SIZE) return branch;

	const dimension = widestDimension(branch, work.settings.maxAngle);
	const middle = branch[dimension];
	let split = first;
	for (const index of $range(first, last)) {
		work.pause?.();
		const entry = entries[index];
		if (entry[dimension] >= middle) continue;
		entries[index] = entries[split];
		entries[split] = entry;
		split++;
	}
	if (split === first || split > last) split = (first + last + 1).idiv(2);
	branch.left = buildBranch(work, entries, first, split - 1);
	branch.right = buildBranch(work, entries, split, last);
	return branch;
}

/** Unites the entries that join. `tolerance` is the widest of any of them. */
function linkEntries(work: Work, entries: Entry[], root: Branch, tolerance: number): DisjointSets {
	const { data, settings, pause } = work;
	const chains = createSets(entries.size(), pause);
	const maxTurn = 2.001 * settings.maxAngle;
	// The span that is looking for others: its chain, its line, and the part of the line on which anchors can join it.
	let [seeker, chain, longest] = [entries[0], 0, 0];
	let [dx, dy, dz, back, ahead] = [0, 0, 0, 0, 0];

	function isOutOfReach(branch: Branch): boolean {
		const { halfX, halfY, halfZ } = branch;
		const [x, y, z] = [branch.x - seeker.x, branch.y - seeker.y, branch.z - seeker.z];
		const [sizeX, sizeY, sizeZ] = [math.abs(dx), math.abs(dy), math.abs(dz)];
		const [crossX, crossY, crossZ] = [y * dz - z * dy, z * dx - x * dz, x * dy - y * dx];
		if (math.abs(crossY) > halfZ * sizeX + halfX * sizeZ + tolerance) return true;

		const along = x * dx + y * dy + z * dz;
		const spread = halfX * sizeX + halfY * sizeY + halfZ * sizeZ;
		if (along - spread > ahead || along + spread < back || branch.shortest > longest) return true;

		const turnU = math.max(0, math.abs(branch.u - seeker.u) - branch.halfU);
		const turnV = math.max(0, math.abs(branch.v - seeker.v) - branch.halfV);
		if (turnU * turnU + turnV * turnV > maxTurn * maxTurn) return true;

		const offX = math.max(0, math.abs(crossX) - halfY * sizeZ - halfZ * sizeY);
		const offY = math.max(0, math.abs(crossY) - halfZ * sizeX - halfX * sizeZ);
		const offZ = math.max(0, math.abs(crossZ) - halfX * sizeY - halfY * sizeX);
		return offX * offX + offY * offY + offZ * offZ > tolerance * tolerance;
	}

	function searchLeaf(leaf: Branch): void {
		let isOneChain = true;
		for (const index of $range(leaf.first, leaf.last)) {
			const { x, z, span } = entries[index];
			if (math.abs((z - seeker.z) * dx - (x - seeker.x) * dz) > tolerance) isOneChain = false;
			else if (findRoot(chains, index) === chain) continue;
			else if (judge(data, seeker.span, span, settings) === Verdict.Joined) chain = unite(chains, chain, index);
			else isOneChain = false;
		}
		if (isOneChain) leaf.isOneChain = true;
	}

	function search(branch: Branch): void {
		pause?.();
		if ((branch.isOneChain && findRoot(chains, branch.first) === chain) || isOutOfReach(branch)) return;
		const { left, right } = branch;
		if (left === undefined || right === undefined) return searchLeaf(branch);
		search(left);
		search(right);
		if (left.isOneChain && right.isOneChain) {
			branch.isOneChain = findRoot(chains, left.first) === findRoot(chains, right.first);
		}
	}

	for (const index of $range(0, entries.size() - 1)) {
		seeker = entries[index];
		chain = findRoot(chains, index);
		const at = seeker.span * Field.Count;
		const reach = seeker.length + work.spans.overhang + settings.maxGap;
		longest = seeker.length + tolerance * EQUAL_LENGTH_SHARE;
		[dx, dy, dz] = [data[at + Field.DX], data[at + Field.DY], data[at + Field.DZ]];
		[back, ahead] = [data[at + Field.Back] - reach, data[at + Field.Ahead] + reach];
		search(root);
	}
	return chains;
}

/** Visits each chain in a range of spans, however they lie. */
export function searchChains(work: Work, first: number, last: number, visit: Visit): void {
	const { data, order, keys, pause } = work;
	const entries = table.create<Entry>(last - first + 1);
	let tolerance = 0;
	for (const position of $range(first, last)) {
		pause?.();
		const span = order[position];
		const at = span * Field.Count;
		const [dx, dz] = [data[at + Field.DX], data[at + Field.DZ]];
		tolerance = math.max(tolerance, data[at + Field.Tolerance]);
		entries.push({
			x: data[at + Field.X],
			y: data[at + Field.Y],
			z: data[at + Field.Z],
			u: dx * dx - dz * dz,
			v: 2 * dx * dz,
			length: data[at + Field.Ahead] - data[at + Field.Back],
			span,
		});
	}

	const root = buildBranch(work, entries, 0, last - first);
	const chains = linkEntries(work, entries, root, tolerance * 1.05);
	for (const index of $range(0, last - first)) {
		pause?.();
		order[first + index] = entries[index].span;
		keys[first + index] = findRoot(chains, index);
	}
	forEachEqualKey(order, keys, first, last, pause, visit);
}
