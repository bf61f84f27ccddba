//!native
//!optimize 2
// Gathers the cuts that touch and lie on one line into one wall.
import { along, Axis, cosineBetween, magnitude, Strip, stripAlong } from "../../geometry/strip";
import { WallGroup } from "../../grouping/types";
import { createSets, findRoot, unite } from "../../support/disjointSets";
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { Cut } from "../footprints/cuts";
import { Solid } from "../spaces/solids";
import { sortOutPosts } from "./posts";
import { createWall, HAIR, isOnOneLine, strayFrom, toWalls, Wall } from "./wall";

export interface Walls {
	/** Without the doorways. Those that share a `result` follow each other. */
	readonly walls: Wall[];
	/** By a solid's `index`. */
	readonly wallAt: Wall[];
}

/** The line through some walls, each weighted by its length. */
function fitLine(chain: readonly Wall[], pause: Pause): Strip {
	const [base] = chain;
	let [x, z, dx, dz, total, longest] = [0, 0, 0, 0, 0, base];
	for (const wall of chain) {
		pause?.();
		const weight = wall.halfLength + 1e-9;
		const signed = cosineBetween(base, wall) < 0 ? -weight : weight;
		[x, z] = [x + (wall.x - base.x) * weight, z + (wall.z - base.z) * weight];
		[dx, dz, total] = [dx + wall.dx * signed, dz + wall.dz * signed, total + weight];
		const gain = wall.halfLength - longest.halfLength;
		if (gain > HAIR || (gain > -HAIR && wall.halfWidth > longest.halfWidth)) longest = wall;
	}
	const size = magnitude(dx, dz);
	const axis: Axis = { x: base.x + x / total, z: base.z + z / total, dx: dx / size, dz: dz / size };
	let [start, finish] = [math.huge, -math.huge];
	for (const wall of chain) {
		const at = along(axis, wall.x, wall.z);
		[start, finish] = [math.min(start, at - wall.halfLength), math.max(finish, at + wall.halfLength)];
	}
	return stripAlong(axis, start, finish, longest.halfWidth);
}

/** Puts one wall in the place of each chain in `wallAt`. Returns which of the `walls` belong together. */
function joinChains(walls: readonly Wall[], wallAt: Wall[], pause: Pause): number[] {
	const [linked, joined] = [createSets(walls.size(), pause), createSets(walls.size(), pause)];
	for (const wall of walls) {
		pause?.();
		const { id, dx, dz } = wall;
		for (const { near } of wall.solids) {
			for (const { index } of near) {
				const other = wallAt[index];
				const isParallel = math.abs(other.dx * dz - other.dz * dx) < 0.5 && other.kind !== "doorway";
				if (isParallel && isOnOneLine(wall, other)) unite(linked, id, other.id);
			}
		}
	}
	const chains = new Map<number, Wall[]>();
	for (const wall of walls) {
		pause?.();
		const root = findRoot(linked, wall.id);
		if (root === wall.id) continue;
		if (!chains.has(root)) chains.set(root, [walls[root]]);
		chains.get(root)!.push(wall);
	}

	for (const [id, chain] of chains) {
		const line = fitLine(chain, pause);
		// A chain that drifts is a curve, and its links stay walls of their own.
		if (chain.some((link) => strayFrom(line, link) > 2 * link.tolerance)) continue;
		const isPost = chain.every(
			(link) => link.kind === "post" && link.halfLength >= line.halfLength - link.tolerance,
		);
		const whole = createWall(line, id, isPost ? "post" : "wall", undefined, [], chain[0].tolerance);
		whole.meetingPoint = chain[0].meetingPoint;
		for (const link of chain) {
			pause?.();
			unite(joined, id, link.id);
			for (const solid of link.solids) wallAt[solid.index] = whole;
			for (const solid of link.solids) whole.solids.push(solid);
		}
	}
	return joined;
}

/** `solids` are those of the cuts' footprints in order, and then those of the doorways. */
export function findWalls(cuts: readonly Cut[], solids: readonly Solid[], tolerance: number, pause: Pause): Walls {
	const [links, wallAt] = toWalls(cuts, solids, tolerance, pause);
	sortOutPosts(links, wallAt, pause);
	const sharing = joinChains(links, wallAt, pause);
	// A group is in one wall of the result, even if it has several cuts.
	const firstOf = new Map<WallGroup<unknown>, number>();
	for (const { id, group } of links) {
		pause?.();
		if (group !== undefined && firstOf.has(group)) unite(sharing, id, firstOf.get(group)!);
		else if (group !== undefined) firstOf.set(group, id);
	}

	const [walls, origin] = [new Array<Wall>(), Vector3.zero];
	for (const link of links) {
		pause?.();
		const { id, group, thickness } = link;
		const [wall, root] = [wallAt[link.solids[0].index], links[findRoot(sharing, id)]];
		root.result ??= {
			groups: [],
			from: origin,
			to: origin,
			length: 0,
			thickness,
			isExterior: false,
			stretches: table.create(wall.solids[0].near.size()),
		};
		wall.result = root.result;
		if (wall.id === id) walls.push(wall);
		if (group !== undefined && firstOf.get(group) === id) wall.result.groups.push(group);
		wall.result.thickness = math.max(wall.result.thickness, thickness);
	}
	return { walls: sortBy(walls, ({ id }) => findRoot(sharing, id), pause), wallAt };
}
