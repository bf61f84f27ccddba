//!native
//!optimize 2
// Finds the bodies of one layer at a place. Nearly every question is about a spot or a few studs, which a grid answers
// at once. Trees serve what would swamp it: large bodies, large questions, and heaps.
import { overlaps, Strip } from "../../../geometry/strip";
import { buildTree, listAt, searchTree, StripTree, Visit } from "../../../geometry/stripTree";
import { Pause } from "../../../support/pacing";
import { sortBy } from "../../../support/sorting";
import { Body } from "./bodies";
import { SEAM } from "./clipping";

/** A square is as wide as a few bodies are long, between these sizes in studs. So a lawn has no more in one than a wall. */
const [SMALLEST_SQUARE, LARGEST_SQUARE, BODIES_ACROSS] = [2, 8, 3];
const ROW = 2 ** 26;
/** A strip over more squares than this is large, and a square with more bodies than this holds a heap. */
const [MOST_SQUARES, MOST_IN_SQUARE] = [64, 256];
/** So few large bodies are quicker to try one by one. */
const FEW = 12;
/** A tree costs about as much to build as so many looks at every body. */
const LOOKS_PER_TREE = 32;
/** No building has so many parts over one spot within a layer. A look into such a heap is given up. */
export const HEAP = 96;

interface Grid {
	/** Of a square. */
	readonly size: number;
	/** Each lists its bodies by their bottoms, lowest first. */
	readonly squares: Map<number, Body[]>;
	/** The bodies that are in no square. */
	readonly rest: StripTree<Body>;
}

/** Its grid and its tree are built when they are first needed. */
export interface Layer {
	readonly bodies: Body[];
	grid?: Grid;
	tree?: StripTree<Body>;
	/** The large questions that it has been asked. */
	asked: number;
}

/** Half its extent on one of the world's axes, given its direction on that axis and on the other. */
function reachOf({ halfLength, halfWidth }: Strip, own: number, other: number): number {
	return halfLength * math.abs(own) + halfWidth * math.abs(other) + 2 * SEAM;
}

/** The first column and row that a strip may reach, and the last. */
function squaresOf(strip: Strip, size: number): LuaTuple<[number, number, number, number]> {
	const { x, z, dx, dz } = strip;
	const [reachX, reachZ] = [reachOf(strip, dx, dz), reachOf(strip, dz, dx)];
	return $tuple((x - reachX).idiv(size), (z - reachZ).idiv(size), (x + reachX).idiv(size), (z + reachZ).idiv(size));
}

function treeOf(layer: Layer, pause: Pause): StripTree<Body> {
	return (layer.tree ??= buildTree(table.clone(layer.bodies), pause));
}

function buildGrid(layer: Layer, pause: Pause): Grid {
	const lengths = layer.bodies.reduce((sum, { halfLength }) => sum + 2 * halfLength, 0);
	const size = math.clamp((BODIES_ACROSS * lengths) / layer.bodies.size(), SMALLEST_SQUARE, LARGEST_SQUARE);
	const [squares, large] = [new Map<number, Body[]>(), new Array<Body>()];
	for (const body of sortBy(layer.bodies, ({ bottom }) => bottom, pause)) {
		pause?.();
		const [west, north, east, south] = squaresOf(body, size);
		[body.west, body.north] = [body.x - reachOf(body, body.dx, body.dz), body.z - reachOf(body, body.dz, body.dx)];
		if ((east - west + 1) * (south - north + 1) > MOST_SQUARES) {
			large.push(body);
			continue;
		}
		for (const column of $range(west, east)) {
			for (const key of $range(column * ROW + north, column * ROW + south)) {
				const listed = squares.get(key);
				if (listed === undefined) squares.set(key, [body]);
				else if (listed.push(body) > MOST_IN_SQUARE)
					return { size, squares: new Map(), rest: treeOf(layer, pause) };
			}
		}
	}
	return { size, squares, rest: buildTree(large, pause) };
}

const NOTHING: readonly Body[] = [];

function holds(body: Body, x: number, z: number): boolean {
	const [toX, toZ, dx, dz] = [x - body.x, z - body.z, body.dx, body.dz];
	return (
		math.abs(toX * dz - toZ * dx) <= body.halfWidth + SEAM &&
		math.abs(toX * dx + toZ * dz) <= body.halfLength + SEAM
	);
}

/** The bodies whose strips hold a point, and that reach between two heights. */
export function bodiesAt(layer: Layer, x: number, z: number, low: number, high: number, pause: Pause): readonly Body[] {
	pause?.();
	const { size, squares, rest } = (layer.grid ??= buildGrid(layer, pause));
	let found: Body[] | undefined;
	for (const body of squares.get(x.idiv(size) * ROW + z.idiv(size)) ?? NOTHING) {
		if (body.top < low) continue;
		if (body.bottom > high) break;
		if (holds(body, x, z)) (found ??= table.create(4)).push(body);
	}
	for (const body of rest.items.size() <= FEW ? rest.items : listAt(rest, x, z, SEAM, HEAP)) {
		if (body.top >= low && body.bottom <= high && holds(body, x, z)) (found ??= table.create(4)).push(body);
	}
	return found ?? NOTHING;
}

function searchList(
	bodies: readonly Body[],
	strip: Strip,
	floor: number,
	low: number,
	high: number,
	visit: Visit<Body>,
	pause: Pause,
): boolean {
	for (const body of bodies) {
		pause?.();
		if (body.top < low || body.bottom > high || body.bottom < floor) continue;
		if (overlaps(strip, body) && visit(body) === true) return true;
	}
	return false;
}

/**
 * Visits once each body that overlaps `strip`, reaches between `low` and `high`, and starts no lower than `floor`.
 * In a heap it gives up after `most`. Returns whether `visit` ended the search.
 */
export function searchLayer(
	layer: Layer,
	strip: Strip,
	floor: number,
	low: number,
	high: number,
	visit: Visit<Body>,
	most: number,
	pause: Pause,
): boolean {
	const { size, squares, rest } = (layer.grid ??= buildGrid(layer, pause));
	const [west, north, east, south] = squaresOf(strip, size);
	let tree = rest;
	if ((east - west + 1) * (south - north + 1) > 2 * MOST_SQUARES) {
		layer.asked++;
		if (layer.asked <= LOOKS_PER_TREE) return searchList(layer.bodies, strip, floor, low, high, visit, pause);
		tree = treeOf(layer, pause);
	} else {
		const { x, z, dx, dz, halfLength, halfWidth } = strip;
		for (const column of $range(west, east)) {
			for (const row of $range(north, south)) {
				const listed = squares.get(column * ROW + row);
				if (listed === undefined) continue;
				pause?.();
				for (const body of listed) {
					if (body.top < low) continue;
					const { bottom } = body;
					if (bottom > high) break;
					// It is visited in the first square that the two share.
					if (
						bottom < floor ||
						(column > west && column > body.west.idiv(size)) ||
						(row > north && row > body.north.idiv(size))
					)
						continue;
					// Most lie far enough off for this to tell, which is quicker than the call.
					const [toX, toZ, reach] = [body.x - x, body.z - z, body.halfLength + body.halfWidth];
					if (math.abs(toX * dz - toZ * dx) > halfWidth + reach) continue;
					if (math.abs(toX * dx + toZ * dz) > halfLength + reach) continue;
					if (overlaps(strip, body) && visit(body) === true) return true;
				}
			}
		}
	}
	if (tree.items.size() <= FEW) return searchList(tree.items, strip, floor, low, high, visit, pause);
	let [count, isEnded] = [0, false];
	searchTree(tree, strip, (body) => {
		count++;
		if (count > HEAP) pause?.();
		isEnded = body.top >= low && body.bottom <= high && body.bottom >= floor && visit(body) === true;
		return isEnded || count >= most;
	});
	return isEnded;
}
