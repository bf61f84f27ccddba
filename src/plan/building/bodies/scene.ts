//!native
//!optimize 2
// The bodies that a building may be made of, and the questions that the rules ask of them.
import { Axis, cosineBetween, Pair, sineBetween, Strip, stripAlong } from "../../../geometry/strip";
import { buildTree, listAt, searchTree, StripTree, Visit } from "../../../geometry/stripTree";
import { Pause } from "../../../support/pacing";
import { sortBy } from "../../../support/sorting";
import { Size } from "../sizes";
import { Body, isInvisible, isLitter, Traits } from "./bodies";
import { clipLine, SEAM } from "./clipping";

/** Studs. Each layer has a tree of its own, so that a search in a tower does not meet every storey. */
const LAYER = 16;
/** No building has so many parts over one spot within a layer. A look into such a heap is given up. */
export const HEAP = 96;

/** The sine times the cosine of about 17 degrees, which is more than the stones of a round wall turn. */
const ASKEW = 0.28;

export interface Scene {
	readonly bodies: Body[];
	/** A layer's tree is built when it is first searched. */
	readonly layers: Map<number, { readonly bodies: Body[]; tree?: StripTree<Body> }>;
	readonly readTraits: (part: BasePart) => Traits;
	readonly pause: Pause;
}

export function traitsOf({ readTraits }: Scene, body: Body): Traits {
	return (body.traits ??= readTraits(body.part));
}

/** Of the invisible parts, only one that a character can walk on is kept. */
function isBuilding(scene: Scene, body: Body): boolean {
	if (body.given !== undefined) return body.given !== "prop" && body.halfWidth > 0;
	if (isLitter(body)) return false;
	return !isInvisible(body) || (body.top - body.bottom < 2 * body.halfWidth && traitsOf(scene, body).collides);
}

/** By geometry, so that no later tie depends on the order of the input. The weights only need to be unrelated. */
function orderOf({ x, z, dx, halfLength, halfWidth, top, bottom }: Body): number {
	return x + 0.137035 * z + 0.0271828 * top + 0.0161803 * bottom + 0.00314159 * (halfLength + 0.41 * halfWidth + dx);
}

function layOut(bodies: Body[], readTraits: Scene["readTraits"], pause: Pause): Scene {
	const scene: Scene = { bodies, layers: new Map(), readTraits, pause };
	for (const body of bodies) {
		pause?.();
		for (const place of $range(body.bottom.idiv(LAYER), body.top.idiv(LAYER))) {
			const layer = scene.layers.get(place);
			if (layer === undefined) scene.layers.set(place, { bodies: [body] });
			else layer.bodies.push(body);
		}
	}
	return scene;
}

/** Its centre is within other small parts that lie every which way. Bricks overlap too, but square to each other. */
function isInHeap(scene: Scene, body: Body): boolean {
	const { x, z, shape, given } = body;
	if (given !== undefined || 2 * body.halfLength > Size.ThickestWall) return false;
	let count = 0;
	for (const other of bodiesAt(scene, shape.y.idiv(LAYER), x, z)) {
		if (other.bottom > shape.y || other.top < shape.y || 2 * other.halfLength > Size.ThickestWall) continue;
		if (math.abs(sineBetween(body, other) * cosineBetween(body, other)) > ASKEW) count++;
	}
	return count >= 2;
}

export function createScene(bodies: readonly Body[], readTraits: Scene["readTraits"], pause: Pause): Scene {
	const empty = layOut([], readTraits, pause);
	const building = bodies.filter((body) => {
		pause?.();
		return isBuilding(empty, body);
	});
	const scene = layOut(sortBy(building, orderOf, pause), readTraits, pause);
	const kept = building.filter((body) => !isInHeap(scene, body));
	return kept.size() === building.size() ? scene : layOut(kept, readTraits, pause);
}

/** Visits once each body whose strip overlaps `strip`, and that reaches between two heights. */
export function search(
	scene: Scene,
	strip: Strip,
	low: number,
	high: number,
	visit: Visit<Body>,
	most = math.huge,
): boolean {
	const { layers, pause } = scene;
	let [floor, count, isEnded] = [-math.huge, 0, false];
	function meet(body: Body): boolean {
		count++;
		if (count > HEAP) pause?.();
		isEnded = body.top >= low && body.bottom <= high && body.bottom >= floor && visit(body) === true;
		return isEnded || count >= most;
	}
	pause?.();
	for (const place of $range(low.idiv(LAYER), high.idiv(LAYER))) {
		const layer = layers.get(place);
		if (layer !== undefined) searchTree((layer.tree ??= buildTree(layer.bodies, pause)), strip, meet);
		if (isEnded) return true;
		[floor, count] = [(place + 1) * LAYER, 0];
	}
	return false;
}

/** From where to where a body fills the vertical line through a point of its strip. */
function spanAt(body: Body, x: number, z: number): Pair {
	if (body.isPlain) return $tuple(body.bottom, body.top);
	const [low, high] = clipLine(body.shape, x, 0, z, 0, 1, 0);
	return $tuple(low + SEAM, high - SEAM);
}

type Test = (body: Body) => boolean;
type Hit = LuaTuple<[height: number, body: Body | undefined]>;

const NOTHING: readonly Body[] = [];

function bodiesAt({ layers, pause }: Scene, place: number, x: number, z: number): readonly Body[] {
	const layer = layers.get(place);
	if (layer === undefined) return NOTHING;
	pause?.();
	return listAt((layer.tree ??= buildTree(layer.bodies, pause)), x, z, SEAM, HEAP);
}

/** The underside of the first visible thing from `y` up to `limit`, or infinity. Below `y` if that is within it. */
export function firstAbove(scene: Scene, x: number, z: number, y: number, limit: number, ignores?: Test): Hit {
	let [height, first]: [number, Body | undefined] = [math.huge, undefined];
	for (const place of $range(y.idiv(LAYER), limit.idiv(LAYER))) {
		if (height < place * LAYER) break;
		for (const body of bodiesAt(scene, place, x, z)) {
			if (body.top <= y || body.bottom > limit) continue;
			const [low, high] = spanAt(body, x, z);
			if (low > high || high <= y || low >= height || low > limit || isInvisible(body) || ignores?.(body))
				continue;
			[height, first] = [low, body];
		}
	}
	return $tuple(height, first);
}

/** The top of the first thing from `y` down to `limit`, or minus infinity. Above `y` if that is within it. */
export function firstBelow(scene: Scene, x: number, z: number, y: number, limit: number, ignores?: Test): Hit {
	let [height, first]: [number, Body | undefined] = [-math.huge, undefined];
	for (const place of $range(y.idiv(LAYER), limit.idiv(LAYER), -1)) {
		if (height > (place + 1) * LAYER) break;
		for (const body of bodiesAt(scene, place, x, z)) {
			if (body.bottom >= y || body.top < limit) continue;
			const [low, high] = spanAt(body, x, z);
			if (low > high || low >= y || high <= height || high < limit || ignores?.(body)) continue;
			[height, first] = [high, body];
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

export type Crossing = (body: Body, from: number, to: number) => boolean | void;

/** Visits the visible bodies that a level line passes through between two places on it. */
export function crossLine(
	scene: Scene,
	line: Axis,
	y: number,
	start: number,
	finish: number,
	visit: Crossing,
): boolean {
	function meet(body: Body): boolean | void {
		const [from, to] = clipLine(body.shape, line.x, y, line.z, line.dx, 0, line.dz);
		return from < to && to > start && from < finish && !isInvisible(body) && visit(body, from + SEAM, to - SEAM);
	}
	return search(scene, stripAlong(line, start, finish, SEAM), y, y, meet, HEAP * (1 + finish - start));
}

export function isBlocked(scene: Scene, line: Axis, y: number, start: number, finish: number): boolean {
	return crossLine(scene, line, y, start, finish, () => true);
}

/** The line at right angles to an axis, to its left, from a place on it. */
export function lineAcross({ x, z, dx, dz }: Axis, at = 0): Axis {
	return { x: x + at * dx, z: z + at * dz, dx: dz, dz: -dx };
}

/** The line that runs beside an axis, `offset` to its left. */
export function lineBeside({ x, z, dx, dz }: Axis, offset: number): Axis {
	return { x: x + offset * dz, z: z - offset * dx, dx, dz };
}
