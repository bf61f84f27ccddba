//!native
//!optimize 2
// Files the bodies of one layer by their place. Nearly every question is about a spot or a few studs, which a grid answers
// at once. Large bodies have a coarser grid of their own, and a layer with a heap in it has a tree.
import { Pair, Strip } from "../../../geometry/strip";
import { buildTree, StripTree } from "../../../geometry/stripTree";
import { Pause } from "../../../support/pacing";
import { Body } from "./bodies";
import { SEAM } from "./clipping";

/** Studs. Each layer is searched on its own, so that a search in a tower does not meet every storey. */
export const LAYER = 16;
/** The widths of square that are tried, in studs. With each, how many others a body may meet in its squares on average. */
const SQUARES = [
	[12, 24],
	[4, 96],
	[2, math.huge],
];
/** A body over more squares than this goes into the next grid, whose squares are so many times as wide. */
const [MOST_SQUARES, COARSER] = [48, 6];
const MOST_IN_SQUARE = 256;
/** Squares that are this many apart share a key. That costs a little time there, and nothing else. */
export const ROW = 2 ** 14;
/** No building has so many parts over one spot within a layer. A look into such a heap is given up. */
export const HEAP = 96;

/** All its lists are by their bodies' bottoms, lowest first. */
export interface Grid {
	readonly bodies: Body[];
	/** Of a square. */
	readonly size: number;
	readonly squares: Map<number, Body[]>;
	/** It stands in for the squares. */
	readonly heap: StripTree<Body> | false;
}

/** From fine to coarse. */
export type Layer = Grid[];

/** Of the rows from `north` to `south`, the first and the last that a slanting strip may reach in a column. */
export function rowsIn(strip: Strip, margin: number, size: number, column: number, north: number, south: number): Pair {
	const { x, z, dx, dz, halfWidth } = strip;
	const row = (z + (dz / dx) * ((column + 0.5) * size - x)) / size;
	const spread = ((halfWidth + margin) / size + math.abs(dz) / 2) / math.abs(dx);
	if (spread > ROW) return $tuple(north, south);
	return $tuple(math.max((row - spread).idiv(1), north), math.min((row + spread).idiv(1), south));
}

function heapOf(bodies: Body[], pause: Pause): Layer {
	return [{ bodies, size: 0, squares: new Map(), heap: buildTree([...bodies], pause) }];
}

/** Undefined if the squares get too full. */
function fileBodies(bodies: readonly Body[], size: number, mostMet: number, pause: Pause): Layer | undefined {
	const [squares, small, large] = [new Map<number, Body[]>(), new Array<Body>(), new Array<Body>()];
	let left = mostMet * bodies.size();
	for (const body of bodies) {
		pause?.();
		if ((2 * body.halfLength + size) * (2 * body.halfWidth + size) > MOST_SQUARES * size * size) {
			large.push(body);
			continue;
		}
		small.push(body);
		const [west, east, north, south] = [
			(body.west - 2 * SEAM).idiv(size),
			(body.east + 2 * SEAM).idiv(size),
			(body.north - 2 * SEAM).idiv(size),
			(body.south + 2 * SEAM).idiv(size),
		];
		for (const column of $range(west, east)) {
			let [from, to] = [north, south];
			if (east - west > 1 && south - north > 1) [from, to] = rowsIn(body, SEAM, size, column, north, south);
			for (const key of $range(column * ROW + from, column * ROW + to)) {
				const listed = squares.get(key);
				if (listed === undefined) squares.set(key, [body]);
				else {
					left -= listed.size();
					if (listed.push(body) > MOST_IN_SQUARE || left < 0) return undefined;
				}
			}
		}
	}
	const coarser = large.isEmpty()
		? []
		: (fileBodies(large, COARSER * size, math.huge, pause) ?? heapOf(large, pause));
	return small.isEmpty() ? coarser : [{ bodies: small, size, squares, heap: false }, ...coarser];
}

/** `bodies` are lowest first. */
export function createLayer(bodies: Body[], pause: Pause): Layer {
	for (const [size, mostMet] of SQUARES) {
		const layer = fileBodies(bodies, size, mostMet, pause);
		if (layer !== undefined) return layer;
	}
	return heapOf(bodies, pause);
}
