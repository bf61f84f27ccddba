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

/** Studs. */
const SQUARE = 8;
const ROW = 2 ** 26;
/** A strip over more squares than this is large, and a square with more bodies than this holds a heap. */
const [MOST_SQUARES, MOST_IN_SQUARE] = [64, 256];
/** So few large bodies are quicker to try one by one. */
const FEW = 12;
/** No building has so many parts over one spot within a layer. A look into such a heap is given up. */
export const HEAP = 96;

interface Grid {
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
}

/** The first column and row that a strip may reach, and the last. */
function squaresOf(strip: Strip): LuaTuple<[number, number, number, number]> {
	const { x, z, dx, dz, halfLength, halfWidth } = strip;
	const reachX = halfLength * math.abs(dx) + halfWidth * math.abs(dz) + 2 * SEAM;
	const reachZ = halfLength * math.abs(dz) + halfWidth * math.abs(dx) + 2 * SEAM;
	return $tuple(
		(x - reachX).idiv(SQUARE),
		(z - reachZ).idiv(SQUARE),
		(x + reachX).idiv(SQUARE),
		(z + reachZ).idiv(SQUARE),
	);
}

function treeOf(layer: Layer, pause: Pause): StripTree<Body> {
	return (layer.tree ??= buildTree(table.clone(layer.bodies), pause));
}

function buildGrid(layer: Layer, pause: Pause): Grid {
	const [squares, large] = [new Map<number, Body[]>(), new Array<Body>()];
	for (const body of sortBy(layer.bodies, ({ bottom }) => bottom, pause)) {
		pause?.();
		const [west, north, east, south] = squaresOf(body);
		[body.west, body.north] = [west, north];
		if ((east - west + 1) * (south - north + 1) > MOST_SQUARES) {
			large.push(body);
			continue;
		}
		for (const column of $range(west, east)) {
			for (const key of $range(column * ROW + north, column * ROW + south)) {
				const listed = squares.get(key);
				if (listed === undefined) squares.set(key, [body]);
				else if (listed.push(body) > MOST_IN_SQUARE) return { squares: new Map(), rest: treeOf(layer, pause) };
			}
		}
	}
	return { squares, rest: buildTree(large, pause) };
}

const NOTHING: readonly Body[] = [];

function addHolders(
	bodies: readonly Body[],
	x: number,
	z: number,
	low: number,
	high: number,
	found?: Body[],
): Body[] | undefined {
	for (const body of bodies) {
		if (body.top < low || body.bottom > high) continue;
		const [toX, toZ, dx, dz] = [x - body.x, z - body.z, body.dx, body.dz];
		if (math.abs(toX * dz - toZ * dx) > body.halfWidth + SEAM) continue;
		if (math.abs(toX * dx + toZ * dz) > body.halfLength + SEAM) continue;
		if (found === undefined) found = [body];
		else found.push(body);
	}
	return found;
}

/** The bodies whose strips hold a point, and that reach between two heights. */
export function bodiesAt(layer: Layer, x: number, z: number, low: number, high: number, pause: Pause): readonly Body[] {
	pause?.();
	const { squares, rest } = (layer.grid ??= buildGrid(layer, pause));
	const listed = squares.get(x.idiv(SQUARE) * ROW + z.idiv(SQUARE));
	const others = rest.items.size() <= FEW ? rest.items : listAt(rest, x, z, SEAM, HEAP);
	return addHolders(others, x, z, low, high, listed && addHolders(listed, x, z, low, high)) ?? NOTHING;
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
	const [west, north, east, south] = squaresOf(strip);
	let tree: StripTree<Body>;
	if ((east - west + 1) * (south - north + 1) > 2 * MOST_SQUARES) tree = treeOf(layer, pause);
	else {
		const { squares, rest } = (layer.grid ??= buildGrid(layer, pause));
		tree = rest;
		for (const column of $range(west, east)) {
			for (const row of $range(north, south)) {
				pause?.();
				for (const body of squares.get(column * ROW + row) ?? NOTHING) {
					const { bottom } = body;
					if (bottom > high) break;
					if (body.top < low || bottom < floor) continue;
					// It is visited in the first square that the two share.
					if ((column > west && column > body.west) || (row > north && row > body.north)) continue;
					if (overlaps(strip, body) && visit(body) === true) return true;
				}
			}
		}
	}
	if (tree.items.size() <= FEW) {
		for (const body of tree.items) {
			if (body.top < low || body.bottom > high || body.bottom < floor) continue;
			if (overlaps(strip, body) && visit(body) === true) return true;
		}
		return false;
	}
	let [count, isEnded] = [0, false];
	searchTree(tree, strip, (body) => {
		count++;
		if (count > HEAP) pause?.();
		isEnded = body.top >= low && body.bottom <= high && body.bottom >= floor && visit(body) === true;
		return isEnded || count >= most;
	});
	return isEnded;
}
