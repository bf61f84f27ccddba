//!native
//!optimize 2
// A body that is no higher than it is wide does not tell by its shape what it is. Piled up, such slabs are a wall;
// side by side, they are a floor.
import { magnitude, pointAt, Strip, stripAround } from "../../geometry/strip";
import { buildTree, searchTree, StripTree } from "../../geometry/stripTree";
import { createSets, findRoot, unite } from "../../support/disjointSets";
import { filledArray, Pause } from "../../support/pacing";
import { sortByKey } from "../../support/sorting";
import { Body, isFloorOrRoof, widthOf } from "./bodies";

/** Studs. Faces this close are level with each other. */
const LEVEL = 0.1;
/** A slab more than this many times as wide as it is high is a floor, unless it is part of a pile. */
const FLOOR_RATIO = 3.01;
/** A slab with at least this share of its width for a height is a block. */
const BLOCK_SHARE = 0.75;

interface Slab extends Strip {
	id: number;
	readonly body: Body;
	readonly bottom: number;
	readonly top: number;
}

/** The slabs of each level, by their bottoms in steps of twice `LEVEL`. */
type Levels = Map<number, StripTree<Slab>>;

function isFlat(body: Body): boolean {
	return widthOf(body) > FLOOR_RATIO * body.height;
}

function levelOf(y: number): number {
	return y.idiv(2 * LEVEL);
}

/** Numbered from the bottom up. */
function findSlabs(bodies: readonly Body[], pause: Pause): Slab[] {
	const slabs = new Array<Slab>();
	const bottoms = new Array<number>();
	for (const body of bodies) {
		pause?.();
		if (body.isMarker || isFloorOrRoof(body) || body.height > 1.01 * widthOf(body)) continue;
		const { x, y, z, dx, dz, length, thickness, height } = body;
		const [run, bottom] = [magnitude(dx, dz), y - height / 2];
		slabs.push({
			x,
			z,
			dx: dx / run,
			dz: dz / run,
			halfLength: (length * run) / 2,
			halfWidth: thickness / 2,
			body,
			bottom,
			top: bottom + height,
			id: 0,
		});
		bottoms.push(bottom);
	}
	sortByKey(slabs, bottoms, 0, slabs.size() - 1, pause);
	slabs.forEach((slab, index) => {
		pause?.();
		slab.id = index;
	});
	return slabs;
}

function buildLevels(slabs: Slab[], pause: Pause): Levels {
	const levels: Levels = new Map();
	let first = 0;
	for (const last of $range(0, slabs.size() - 1)) {
		pause?.();
		const level = levelOf(slabs[last].bottom);
		if (last + 1 < slabs.size() && levelOf(slabs[last + 1].bottom) === level) continue;
		levels.set(level, buildTree(slabs.move(first, last, 0, []), pause));
		first = last + 1;
	}
	return levels;
}

/** Visits the slabs whose undersides have this point. */
function forEachResting(levels: Levels, x: number, y: number, z: number, visit: (slab: Slab) => void): void {
	for (const level of $range(levelOf(y - LEVEL), levelOf(y + LEVEL))) {
		const tree = levels.get(level);
		if (tree === undefined) continue;
		searchTree(tree, stripAround(x, z, LEVEL), (slab) => {
			if (math.abs(slab.bottom - y) <= LEVEL) visit(slab);
		});
	}
}

/** The bodies that are too flat for a wall, and in no pile as high as they are wide. */
function findFloors(slabs: Slab[], levels: Levels, pause: Pause): Set<Body> {
	const piles = createSets(slabs.size(), pause);
	for (const slab of slabs) {
		pause?.();
		if (!isFlat(slab.body)) continue;
		// A doorway may take the middle of the course above, and a corner its end.
		for (const share of $range(-0.6, 0.7, 0.6)) {
			const [x, z] = pointAt(slab, share * slab.halfLength);
			forEachResting(levels, x, slab.top, z, (upper) => {
				pause?.();
				if (math.abs(widthOf(upper.body) - widthOf(slab.body)) <= LEVEL) unite(piles, slab.id, upper.id);
			});
		}
	}

	// A pile is known by its lowest slab.
	const tops = filledArray(slabs.size(), -math.huge, pause);
	for (const { id, top } of slabs) {
		pause?.();
		const pile = findRoot(piles, id);
		tops[pile] = math.max(tops[pile], top);
	}
	const floors = new Set<Body>();
	for (const { id, body } of slabs) {
		pause?.();
		const pile = findRoot(piles, id);
		if (isFlat(body) && tops[pile] - slabs[pile].bottom < 0.99 * widthOf(body)) floors.add(body);
	}
	return floors;
}

/** The slabs level with one, and right beside its middle. `side` is 1 for the left and -1 for the right. */
function findBeside(levels: Levels, slab: Slab, side: number, pause: Pause): Slab[] {
	const found = new Array<Slab>();
	const offset = 2 * side * slab.halfWidth;
	forEachResting(levels, slab.x + offset * slab.dz, slab.bottom, slab.z - offset * slab.dx, (other) => {
		pause?.();
		if (other !== slab) found.push(other);
	});
	return found;
}

/** Paving is what has slabs on both sides, and those too, unless they are blocks that may face a mass of rock. */
function findPaving(slabs: Slab[], levels: Levels, pause: Pause): Set<Body> {
	const paving = new Set<Body>();
	for (const slab of slabs) {
		pause?.();
		const [left, right] = [findBeside(levels, slab, 1, pause), findBeside(levels, slab, -1, pause)];
		if (left.isEmpty() || right.isEmpty()) continue;
		paving.add(slab.body);
		for (const { body } of [...left, ...right]) if (body.height < BLOCK_SHARE * widthOf(body)) paving.add(body);
	}
	return paving;
}

/** Floors are in no plan. Paving, such as floorboards or a layer of cubes, is; but the default cut avoids it. */
export function sortSlabs(bodies: readonly Body[], pause: Pause): { floors: Set<Body>; paving: Set<Body> } {
	const slabs = findSlabs(bodies, pause);
	const levels = buildLevels(slabs, pause);
	const floors = findFloors(slabs, levels, pause);
	for (const body of bodies) {
		pause?.();
		if (isFloorOrRoof(body)) floors.add(body);
	}
	return { floors, paving: findPaving(slabs, levels, pause) };
}
