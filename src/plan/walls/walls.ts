//!native
//!optimize 2
// Gathers the cuts that touch and lie on one line into walls.
import { along, Axis, cosineBetween, magnitude, Point, Strip, stripAlong } from "../../geometry/strip";
import { WallGroup } from "../../grouping/types";
import { createSets, findRoot, unite } from "../../support/disjointSets";
import { filledArray, Pause } from "../../support/pacing";
import { Cut } from "../footprints/cuts";
import { Solid } from "../spaces/solids";
import { PlanWall } from "../types";
import type { Stop } from "./joints";
import { isOnOneLine, Link, linkCuts, strayFrom } from "./links";
import { alignPost, findMeetingPoint, isPost } from "./posts";

/** Its strip is its centre line, and places on it are distances from its centre. */
export interface Wall extends Strip {
	readonly id: number;
	readonly kind: "wall" | "post" | "doorway";
	readonly solids: Solid[];
	readonly tolerance: number;
	/** Of a post: where the walls that it joins meet. */
	readonly meetingPoint: Point;
	/** Its joints with other walls. The stages that follow find them, and put them in order. */
	readonly stops: Stop[];
	/** What the caller gets. Walls share one where the cut breaks a group in two. */
	readonly result: Writable<PlanWall>;
}

export interface Walls {
	/** Without the doorways. */
	readonly walls: Wall[];
	/** By a solid's `index`. */
	readonly wallAt: Wall[];
}

/** The line through the links, each weighted by its length. */
function fitLine(links: readonly Link[], pause: Pause): Strip {
	const [base] = links;
	let [x, z, dx, dz, total, longest] = [0, 0, 0, 0, 0, base];
	for (const link of links) {
		pause?.();
		const weight = link.halfLength + 1e-9;
		const signed = cosineBetween(base, link) < 0 ? -weight : weight;
		[x, z] = [x + (link.x - base.x) * weight, z + (link.z - base.z) * weight];
		[dx, dz, total] = [dx + link.dx * signed, dz + link.dz * signed, total + weight];
		if (link.halfLength > longest.halfLength) longest = link;
	}
	const size = magnitude(dx, dz);
	const axis: Axis = { x: base.x + x / total, z: base.z + z / total, dx: dx / size, dz: dz / size };
	let [start, finish] = [math.huge, -math.huge];
	for (const link of links) {
		const at = along(axis, link.x, link.z);
		[start, finish] = [math.min(start, at - link.halfLength), math.max(finish, at + link.halfLength)];
	}
	return stripAlong(axis, start, finish, longest.halfWidth);
}

/** The links of each set, at the place of its first. */
function gather(links: readonly Link[], sets: number[], pause: Pause): Array<Link[] | false> {
	const gathered = filledArray<Link[] | false>(links.size(), false, pause);
	for (const link of links) {
		pause?.();
		const root = findRoot(sets, link.id);
		if (root === link.id) gathered[root] = [link];
		else (gathered[root] as Link[]).push(link);
	}
	return gathered;
}

/** Each wall as its line and its links. */
function findChains(links: readonly Link[], pause: Pause): Array<[Strip, Link[]]> {
	const sets = createSets(links.size(), pause);
	for (const link of links) {
		pause?.();
		for (const other of link.touching) if (isOnOneLine(link, other)) unite(sets, link.id, other.id);
	}
	const chains = new Array<[Strip, Link[]]>();
	for (const chain of gather(links, sets, pause)) {
		pause?.();
		if (chain === false) continue;
		const line = chain.size() === 1 ? chain[0] : fitLine(chain, pause);
		if (chain.every((link) => strayFrom(line, link) <= 2 * link.tolerance)) chains.push([line, chain]);
		// A chain that drifts is a curve, and its links stay walls of their own.
		else for (const link of chain) chains.push([link, [link]]);
	}
	return chains;
}

/** By chain: the result of its wall. Chains that have a group in common get the same one. */
function createResults(chains: Array<[Strip, Link[]]>, pause: Pause): Wall["result"][] {
	const sets = createSets(chains.size(), pause);
	const chainOf = new Map<WallGroup<unknown>, number>();
	const groups = chains.map(([, links], index) =>
		links.mapFiltered(({ group }) => {
			pause?.();
			const earlier = group && chainOf.get(group);
			if (earlier !== undefined) unite(sets, index, earlier);
			else if (group !== undefined) chainOf.set(group, index);
			return earlier === undefined ? group : undefined;
		}),
	);
	const results = new Array<Wall["result"]>();
	chains.forEach(([, links], index) => {
		pause?.();
		const [root, origin] = [findRoot(sets, index), undefined! as Vector3];
		const result = results[root] ?? {
			groups: groups[index],
			from: origin,
			to: origin,
			length: 0,
			thickness: 0,
			isExterior: false,
			stretches: [],
		};
		if (root !== index) for (const group of groups[index]) result.groups.push(group);
		for (const { thickness } of links) result.thickness = math.max(result.thickness, thickness);
		results.push(result);
	});
	return results;
}

function createWall(
	{ x, z, dx, dz, halfLength, halfWidth }: Strip,
	id: number,
	kind: Wall["kind"],
	solids: Solid[],
	tolerance: number,
	meetingPoint: Point,
	result: Wall["result"],
): Wall {
	return { x, z, dx, dz, halfLength, halfWidth, id, kind, solids, tolerance, meetingPoint, stops: [], result };
}

/** `solids` are those of the cuts' footprints in order, and then those of the doorways. */
export function findWalls(cuts: readonly Cut[], solids: readonly Solid[], tolerance: number, pause: Pause): Walls {
	const links = linkCuts(cuts, solids, tolerance, pause);
	const posts = links.filter((link) => {
		pause?.();
		link.isPost = isPost(link);
		return link.isPost;
	});
	const aligned = posts.filter((post) => {
		pause?.();
		return alignPost(post);
	});
	for (const link of aligned) link.isPost = false;

	const chains = findChains(links, pause);
	const results = createResults(chains, pause);
	const wallAt = filledArray<Wall | false>(solids.size(), false, pause);
	const walls = chains.map(([line, chain], id) => {
		pause?.();
		const [first] = chain;
		const own = chain.size() === 1 ? first.solids : [];
		if (chain.size() > 1) for (const link of chain) for (const solid of link.solids) own.push(solid);
		const isLone = chain.every((link) => link.isPost && link.halfLength >= line.halfLength - link.tolerance);
		const isShown = isLone && own.some(({ sides }) => sides.some(({ edges }) => !edges.isEmpty()));
		const point = isShown
			? findMeetingPoint(
					line,
					first.touching.filter((other) => !other.isPost),
				)
			: line;
		const wall = createWall(line, id, isLone ? "post" : "wall", own, first.tolerance, point, results[id]);
		for (const { index } of own) wallAt[index] = wall;
		return wall;
	});
	solids.forEach((solid, place) => {
		if (wallAt[solid.index] !== false) return;
		wallAt[solid.index] = createWall(solid.footprint, place, "doorway", [solid], tolerance, solid, undefined!);
	});
	return { walls, wallAt: wallAt as Wall[] };
}
