//!native
//!optimize 2
import { numbersBelow, Pause } from "./pacing";

/** Union-find over the numbers from 0: each entry is a number's parent, and a root is its own. */
export type DisjointSets = number[];

export function createSets(count: number, pause: Pause): DisjointSets {
	return numbersBelow(count, pause);
}

export function findRoot(parents: DisjointSets, member: number): number {
	while (parents[member] !== member) {
		const grandparent = parents[parents[member]];
		parents[member] = grandparent;
		member = grandparent;
	}
	return member;
}

/** Returns the root of the united set, which is its lowest number. */
export function unite(parents: DisjointSets, a: number, b: number): number {
	const rootA = findRoot(parents, a);
	const rootB = findRoot(parents, b);
	const root = math.min(rootA, rootB);
	parents[math.max(rootA, rootB)] = root;
	return root;
}
