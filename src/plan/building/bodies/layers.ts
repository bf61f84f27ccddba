//!native
//!optimize 2
// Finds the bodies of one layer at a place. Nearly every question is about a spot or a few studs, which a grid answers
// at once. Large bodies have a coarser grid of their own, and a layer with a heap in it has a tree.
import { Strip } from "../../../geometry/strip";
import { buildTree, listAt, searchTree, StripTree, Visit } from "../../../geometry/stripTree";
import { Pause } from "../../../support/pacing";
import { Body } from "./bodies";
import { SEAM } from "./clipping";

/** A square is as wide as a few bodies are long, between these sizes in studs. So a lawn has no more in one than a wall. */
const [SMALLEST_SQUARE, LARGEST_SQUARE, BODIES_ACROSS] = [2, 12, 3];
/** A body over more squares than this goes into the next grid, whose squares are so many times as wide. */
const [MOST_SQUARES, COARSER] = [24, 6];
const MOST_IN_SQUARE = 256;
/** Squares that are this many apart share a key. That costs a little time there, and nothing else. */
const ROW = 2 ** 26;
/** No building has so many parts over one spot within a layer. A look into such a heap is given up. */
export const HEAP = 96;

/** All its lists are by their bodies' bottoms, lowest first. */
export interface Layer {
	readonly bodies: readonly Body[];
	/** Of a square. */
	readonly size: number;
	readonly squares: Map<number, Body[]>;
	/** It stands in for the squares. */
	readonly heap?: StripTree<Body>;
	/** The bodies that are too large for these squares. */
	readonly coarser?: Layer;
}

/**
 * The first and the last column that a strip reaches, and likewise the rows. In a column it reaches no further than
 * `spread` rows from `offset + slope * column`.
 */
type Squares = LuaTuple<[number, number, number, number, number, number, number]>;

function squaresOf(strip: Strip, margin: number, size: number): Squares {
	const { dx, dz } = strip;
	const [x, z, cosine, sine] = [strip.x / size, strip.z / size, math.abs(dx), math.abs(dz)];
	const [halfLength, halfWidth] = [(strip.halfLength + margin) / size, (strip.halfWidth + margin) / size];
	const [reachX, reachZ] = [halfLength * cosine + halfWidth * sine, halfLength * sine + halfWidth * cosine];
	const slope = cosine > 0.05 ? dz / dx : 0;
	return $tuple(
		math.floor(x - reachX),
		math.floor(x + reachX),
		math.floor(z - reachZ),
		math.floor(z + reachZ),
		z + slope * (0.5 - x),
		slope,
		cosine > 0.05 ? (halfWidth + sine / 2) / cosine : reachZ,
	);
}

function heapOf(bodies: readonly Body[], pause: Pause): Layer {
	return { bodies, size: 0, squares: new Map(), heap: buildTree([...bodies], pause) };
}

/** Undefined if a square gets too full. */
function fileBodies(bodies: readonly Body[], size: number, pause: Pause): Layer | undefined {
	const [squares, large] = [new Map<number, Body[]>(), new Array<Body>()];
	for (const body of bodies) {
		pause?.();
		if ((2 * body.halfLength + size) * (2 * body.halfWidth + size) > MOST_SQUARES * size * size) {
			large.push(body);
			continue;
		}
		const [west, east, north, south, offset, slope, spread] = squaresOf(body, SEAM, size);
		for (const column of $range(west, east)) {
			const [row, first] = [offset + slope * column, column * ROW];
			const [from, to] = [math.max(north, math.floor(row - spread)), math.min(south, row + spread)];
			for (const key of $range(first + from, first + math.floor(to))) {
				const listed = squares.get(key);
				if (listed === undefined) squares.set(key, [body]);
				else if (listed.push(body) > MOST_IN_SQUARE) return undefined;
			}
		}
	}
	if (large.isEmpty()) return { bodies, size, squares };
	return { bodies, size, squares, coarser: fileBodies(large, COARSER * size, pause) ?? heapOf(large, pause) };
}

/** `bodies` are lowest first. */
export function createLayer(bodies: readonly Body[], pause: Pause): Layer {
	let lengths = 0;
	for (const { halfLength } of bodies) lengths += 2 * halfLength;
	const size = math.clamp((BODIES_ACROSS * lengths) / bodies.size(), SMALLEST_SQUARE, LARGEST_SQUARE);
	let layer = fileBodies(bodies, size, pause);
	if (size > SMALLEST_SQUARE) layer ??= fileBodies(bodies, SMALLEST_SQUARE, pause);
	return layer ?? heapOf(bodies, pause);
}

/** The bodies that may lie over a point, without those of the coarser grids. Only a heap's are in no order. */
export function bodiesNear({ size, squares, heap }: Layer, x: number, z: number): readonly Body[] | undefined {
	return heap ? listAt(heap, x, z, SEAM, HEAP) : squares.get(math.floor(x / size) * ROW + math.floor(z / size));
}

/** It spells out `overlaps`, because most of the time goes here, and Luau inlines nothing from another module. */
function searchList(
	bodies: readonly Body[],
	strip: Strip,
	low: number,
	high: number,
	visit: Visit<Body>,
	mark: number,
	pause: Pause,
): boolean {
	const { x, z, dx, dz, halfLength, halfWidth } = strip;
	for (const body of bodies) {
		if (body.top < low) continue;
		if (body.bottom > high) break;
		if (body.mark === mark) continue;
		body.mark = mark;
		const [toX, toZ, ownX, ownZ] = [body.x - x, body.z - z, body.dx, body.dz];
		const [ownLength, ownWidth] = [body.halfLength, body.halfWidth];
		const [cosine, sine] = [math.abs(dx * ownX + dz * ownZ), math.abs(ownX * dz - ownZ * dx)];
		if (
			math.abs(toX * dz - toZ * dx) > halfWidth + ownLength * sine + ownWidth * cosine ||
			math.abs(toX * dx + toZ * dz) > halfLength + ownLength * cosine + ownWidth * sine ||
			math.abs(toX * ownZ - toZ * ownX) > ownWidth + halfLength * sine + halfWidth * cosine ||
			math.abs(toX * ownX + toZ * ownZ) > ownLength + halfLength * cosine + halfWidth * sine
		)
			continue;
		if (visit(body) === true) return true;
		pause?.();
	}
	return false;
}

function searchHeap(
	heap: StripTree<Body>,
	strip: Strip,
	low: number,
	high: number,
	visit: Visit<Body>,
	most: number,
	pause: Pause,
): boolean {
	let [count, isEnded] = [0, false];
	searchTree(heap, strip, (body) => {
		pause?.();
		isEnded = body.top >= low && body.bottom <= high && visit(body) === true;
		return isEnded || ++count >= most;
	});
	return isEnded;
}

/** It passes over the bodies that have its `mark`. In a heap it gives up after `most`. Returns whether `visit` ended it. */
export function searchLayer(
	layer: Layer,
	strip: Strip,
	low: number,
	high: number,
	visit: Visit<Body>,
	mark: number,
	most: number,
	pause: Pause,
): boolean {
	const { bodies, size, squares, heap, coarser } = layer;
	pause?.();
	if (heap !== undefined) return searchHeap(heap, strip, low, high, visit, most, pause);
	const [west, east, north, south, offset, slope, spread] = squaresOf(strip, 0, size);
	if ((east - west + 1) * math.min(south - north + 1, 2 * spread + 1) > bodies.size() / 2)
		return searchList(bodies, strip, low, high, visit, mark, pause);
	for (const column of $range(west, east)) {
		const [row, first] = [offset + slope * column, column * ROW];
		const [from, to] = [math.max(north, math.floor(row - spread)), math.min(south, row + spread)];
		for (const key of $range(first + from, first + math.floor(to))) {
			const listed = squares.get(key);
			if (listed !== undefined && searchList(listed, strip, low, high, visit, mark, pause)) return true;
		}
	}
	return coarser !== undefined && searchLayer(coarser, strip, low, high, visit, mark, most, pause);
}
