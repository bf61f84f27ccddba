//!native
//!optimize 2
// The questions that the rules ask of a scene: what is in a strip, over or under a spot, or on a line.
import { across, Axis, lineBeside, overlaps, Pair, Strip, stripAlong } from "../../../geometry/strip";
import { listAt, searchTree, StripTree, Visit } from "../../../geometry/stripTree";
import { Pause } from "../../../support/pacing";
import { Size } from "../sizes";
import { Body, isInvisible } from "./bodies";
import { clipLine, clipStrip, SEAM } from "./clipping";
import { Grid, HEAP, LAYER, ROW, rowsIn } from "./layers";
import type { Scene } from "./scene";

/** Studs. Heights that differ by less are one height, rounded two ways. */
const ROUNDING = 0.002;

/** Radians. Strips that are turned no further off the world's axes fill their bounds, so those tell all. */
const SQUARE = 1e-6;

const NOTHING: readonly never[] = [];

/** The bodies that may lie over a point. Only a heap's are in no order. */
export function bodiesNear({ size, squares, heap }: Grid, x: number, z: number): readonly Body[] {
	return heap ? listAt(heap, x, z, SEAM, HEAP) : (squares.get(x.idiv(size) * ROW + z.idiv(size)) ?? NOTHING);
}

export function holds(body: Strip, x: number, z: number): boolean {
	const [toX, toZ, dx, dz] = [x - body.x, z - body.z, body.dx, body.dz];
	return (
		math.abs(toX * dz - toZ * dx) <= body.halfWidth + SEAM &&
		math.abs(toX * dx + toZ * dz) <= body.halfLength + SEAM
	);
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

/**
 * Visits each body whose strip overlaps `strip`, and that reaches between two heights. Their order means nothing, and
 * one may come twice. In a heap it gives up after `most`. Returns whether `visit` ended it.
 */
export function search(
	scene: Scene,
	strip: Strip,
	low: number,
	high: number,
	visit: Visit<Body>,
	most = math.huge,
): boolean {
	const { layers, pause } = scene;
	const { x, z, dx, dz, halfLength, halfWidth } = strip;
	const [runX, runZ, mark] = [math.abs(dx), math.abs(dz), ++scene.searches];
	const [reachX, reachZ] = [halfLength * runX + halfWidth * runZ, halfLength * runZ + halfWidth * runX];
	const [west, east, north, south] = [x - reachX, x + reachX, z - reachZ, z + reachZ];
	const slant = runX * runZ;
	pause?.();
	for (const place of $range(low.idiv(LAYER), high.idiv(LAYER))) {
		for (const { bodies, size, squares, heap } of layers.get(place) ?? NOTHING) {
			if (heap) {
				if (searchHeap(heap, strip, low, high, visit, most, pause)) return true;
				continue;
			}
			const [first, last] = [west.idiv(size), east.idiv(size)];
			const [firstRow, lastRow] = [north.idiv(size), south.idiv(size)];
			// Where the squares outnumber the bodies, all of those are taken as one square.
			const isWhole = (2 * halfLength + size) * (2 * halfWidth + size) > bodies.size() * size * size;
			for (const column of $range(first, isWhole ? first : last)) {
				let [from, to] = [firstRow, isWhole ? firstRow : lastRow];
				if (last - first > 1 && to - from > 1) [from, to] = rowsIn(strip, 0, size, column, from, to);
				for (const key of $range(column * ROW + from, column * ROW + to)) {
					const listed = isWhole ? bodies : squares.get(key);
					if (listed === undefined) continue;
					for (const body of listed) {
						if (body.top < low) continue;
						if (body.bottom > high) break;
						if (body.west > east || body.east < west || body.north > south || body.south < north) continue;
						if (body.mark === mark) continue;
						body.mark = mark;
						const isMet = slant + math.abs(body.dx * body.dz) < SQUARE || overlaps(strip, body);
						if (isMet && visit(body) === true) return true;
						pause?.();
					}
				}
			}
		}
	}
	return false;
}

type Test = (body: Body) => boolean;
type Hit = LuaTuple<[height: number, body: Body | undefined]>;

/** The underside of the first visible thing from `y` up to `limit`, or infinity. Below `y` if that is within it. */
export function firstAbove(scene: Scene, x: number, z: number, y: number, limit: number, ignores?: Test): Hit {
	let [height, first]: [number, Body | undefined] = [math.huge, undefined];
	const [west, east, north, south] = [x - 2 * SEAM, x + 2 * SEAM, z - 2 * SEAM, z + 2 * SEAM];
	scene.pause?.();
	for (const place of $range(y.idiv(LAYER), limit.idiv(LAYER))) {
		if (height < place * LAYER - ROUNDING) break;
		for (const grid of scene.layers.get(place) ?? NOTHING) {
			for (const body of bodiesNear(grid, x, z)) {
				if (body.top <= y) continue;
				let low = body.bottom;
				if (low > limit && !grid.heap) break;
				if (body.west > east || body.east < west || body.north > south || body.south < north) continue;
				if (!holds(body, x, z)) continue;
				if (!body.isPlain) {
					const [from, to] = clipLine(body.shape!, x, 0, z, 0, 1, 0);
					if (to - from < 2 * SEAM || to - SEAM <= y) continue;
					low = from + SEAM;
				}
				if (low > limit || (low > height - ROUNDING && body.order >= first!.order)) continue;
				if (!isInvisible(body) && !ignores?.(body))
					[height, first, limit] = [low, body, math.min(limit, low + ROUNDING)];
			}
		}
	}
	return $tuple(height, first);
}

/** The top of the first thing from `y` down to `limit`, or minus infinity. Above `y` if that is within it. */
export function firstBelow(scene: Scene, x: number, z: number, y: number, limit: number, ignores?: Test): Hit {
	let [height, first]: [number, Body | undefined] = [-math.huge, undefined];
	const [west, east, north, south] = [x - 2 * SEAM, x + 2 * SEAM, z - 2 * SEAM, z + 2 * SEAM];
	scene.pause?.();
	for (const place of $range(y.idiv(LAYER), limit.idiv(LAYER), -1)) {
		if (height > (place + 1) * LAYER + ROUNDING) break;
		for (const grid of scene.layers.get(place) ?? NOTHING) {
			const near = bodiesNear(grid, x, z);
			// From the top, so that `ignores` is not asked about what lies hidden.
			for (const count of $range(near.size(), 1, -1)) {
				const body = near[count - 1];
				let high = body.top;
				if (high < limit || body.bottom >= y) continue;
				if (body.west > east || body.east < west || body.north > south || body.south < north) continue;
				if (!holds(body, x, z)) continue;
				if (!body.isPlain) {
					const [from, to] = clipLine(body.shape!, x, 0, z, 0, 1, 0);
					if (to - from < 2 * SEAM || from + SEAM >= y) continue;
					high = to - SEAM;
				}
				if (high < limit || (high < height + ROUNDING && body.order >= first!.order)) continue;
				if (!ignores?.(body)) [height, first, limit] = [high, body, math.max(limit, high - ROUNDING)];
			}
		}
	}
	return $tuple(height, first);
}

/** How far up from `y` things stand on each other over a point. It stops looking at `limit`. */
export function topOfStack(scene: Scene, x: number, z: number, y: number, limit: number): number {
	while (y < limit) {
		const [top] = firstBelow(scene, x, z, y + Size.Crack, y + Size.Touch, isInvisible);
		if (top < y) break;
		y = top;
	}
	return y;
}

function clipBody(body: Body, line: Axis, y: number): Pair {
	if (body.isPlain) return clipStrip(body, line);
	return clipLine(body.shape!, line.x, y, line.z, line.dx, 0, line.dz);
}

export type Crossing = (body: Body, from: number, to: number) => boolean | void;

/**
 * Visits the visible bodies that a level line passes through between two places on it. It swerves toward each body by
 * up to `slack`.
 */
export function crossLine(
	scene: Scene,
	line: Axis,
	y: number,
	start: number,
	finish: number,
	visit: Crossing,
	slack = 0,
): boolean {
	function meet(body: Body): boolean | void {
		const own = slack > 0 ? lineBeside(line, math.clamp(across(line, body.x, body.z), -slack, slack)) : line;
		const [from, to] = clipBody(body, own, y);
		return from < to && to > start && from < finish && !isInvisible(body) && visit(body, from + SEAM, to - SEAM);
	}
	return search(scene, stripAlong(line, start, finish, SEAM + slack), y, y, meet, HEAP * (1 + finish - start));
}

export function isBlocked(scene: Scene, line: Axis, y: number, start: number, finish: number): boolean {
	return crossLine(scene, line, y, start, finish, () => true);
}
