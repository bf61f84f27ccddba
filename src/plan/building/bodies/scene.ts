//!native
//!optimize 2
// The bodies that a building may be made of, and the questions that the rules ask of them.
import { across, along, Axis, cosineBetween, Pair, sineBetween, Strip, stripAlong } from "../../../geometry/strip";
import { Visit } from "../../../geometry/stripTree";
import { Pause } from "../../../support/pacing";
import { sortBy } from "../../../support/sorting";
import { Size } from "../sizes";
import { Body, isInvisible, Traits } from "./bodies";
import { clipLine, clipStrip, SEAM } from "./clipping";
import { bodiesAt, HEAP, Layer, searchLayer } from "./layers";

/** Studs. Each layer is searched on its own, so that a search in a tower does not meet every storey. */
const LAYER = 16;
/** Studs. Heights that differ by less are one height, rounded two ways. */
const ROUNDING = 0.002;

/** The sine times the cosine of about 17 degrees, which is more than the stones of a round wall turn. */
const ASKEW = 0.28;

export interface Scene {
	/** By their `order`. */
	readonly bodies: Body[];
	readonly layers: Map<number, Layer>;
	readonly readTraits: (part: BasePart) => Traits;
	readonly pause: Pause;
}

export function traitsOf({ readTraits }: Scene, body: Body): Traits {
	return (body.traits ??= readTraits(body.part));
}

/** Of the invisible parts, only one that a character can walk on is kept. */
function isBuilding(scene: Scene, body: Body): boolean {
	if (body.given !== undefined) return body.given !== "prop" && body.halfWidth > 0;
	if (body.isLitter) return false;
	return !isInvisible(body) || (body.top - body.bottom < 2 * body.halfWidth && traitsOf(scene, body).collides);
}

/**
 * By each body's size, and by where the middle of them all lies as seen from it. So no later tie depends on the order of
 * the input, or on how the building is turned. The weights only need to be unrelated.
 */
function giveOrder(bodies: readonly Body[], pause: Pause): void {
	let [x, z] = [0, 0];
	for (const body of bodies) {
		pause?.();
		// Whole numbers have the same sum in any order.
		[x, z] = [x + math.round(4096 * body.x), z + math.round(4096 * body.z)];
	}
	[x, z] = [x / 4096 / bodies.size(), z / 4096 / bodies.size()];
	for (const body of bodies) {
		pause?.();
		const { dx, dz, halfLength, halfWidth, top, bottom } = body;
		const place = (x - body.x) * (0.137035 * dx + 0.0577 * dz) + (z - body.z) * (0.137035 * dz - 0.0577 * dx);
		body.order = place + 2.71828 * bottom - 0.161803 * top - 31.4159 * (halfLength + 0.41 * halfWidth);
	}
}

/** Puts places in an order that turns and moves with the building. */
export function orderAt({ bodies }: Scene, x: number, y: number, z: number): number {
	return along(bodies[0], x, z) + 0.137035 * across(bodies[0], x, z) + 0.0271828 * y;
}

function layOut(bodies: Body[], readTraits: Scene["readTraits"], pause: Pause): Scene {
	const scene: Scene = { bodies, layers: new Map(), readTraits, pause };
	for (const body of bodies) {
		pause?.();
		for (const place of $range(body.bottom.idiv(LAYER), body.top.idiv(LAYER))) {
			const layer = scene.layers.get(place);
			if (layer === undefined) scene.layers.set(place, { bodies: [body], asked: 0 });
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
	for (const other of bodiesAt(scene.layers.get(shape.y.idiv(LAYER))!, x, z, shape.y, shape.y, scene.pause)) {
		if (other === body || 2 * other.halfLength > Size.ThickestWall) continue;
		if (math.abs(sineBetween(body, other) * cosineBetween(body, other)) > ASKEW) count++;
	}
	return count >= 2;
}

export function createScene(bodies: readonly Body[], readTraits: Scene["readTraits"], pause: Pause): Scene {
	giveOrder(bodies, pause);
	const empty = layOut([], readTraits, pause);
	const building = bodies.filter((body) => {
		pause?.();
		return isBuilding(empty, body);
	});
	const scene = layOut(
		sortBy(building, ({ order }) => order, pause),
		readTraits,
		pause,
	);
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
	let floor = -math.huge;
	for (const place of $range(low.idiv(LAYER), high.idiv(LAYER))) {
		const layer = layers.get(place);
		if (layer !== undefined && searchLayer(layer, strip, floor, low, high, visit, most, pause)) return true;
		floor = (place + 1) * LAYER;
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

/** The underside of the first visible thing from `y` up to `limit`, or infinity. Below `y` if that is within it. */
export function firstAbove(scene: Scene, x: number, z: number, y: number, limit: number, ignores?: Test): Hit {
	let [height, first]: [number, Body | undefined] = [math.huge, undefined];
	for (const place of $range(y.idiv(LAYER), limit.idiv(LAYER))) {
		if (height < place * LAYER - ROUNDING) break;
		const layer = scene.layers.get(place);
		if (layer === undefined) continue;
		for (const body of bodiesAt(layer, x, z, y, limit, scene.pause)) {
			const [low, high] = spanAt(body, x, z);
			if (low > high || high <= y || low > height + ROUNDING || low > limit) continue;
			if (low > height - ROUNDING && body.order >= first!.order) continue;
			if (!isInvisible(body) && !ignores?.(body)) [height, first] = [low, body];
		}
	}
	return $tuple(height, first);
}

/** The top of the first thing from `y` down to `limit`, or minus infinity. Above `y` if that is within it. */
export function firstBelow(scene: Scene, x: number, z: number, y: number, limit: number, ignores?: Test): Hit {
	let [height, first]: [number, Body | undefined] = [-math.huge, undefined];
	for (const place of $range(y.idiv(LAYER), limit.idiv(LAYER), -1)) {
		if (height > (place + 1) * LAYER + ROUNDING) break;
		const layer = scene.layers.get(place);
		if (layer === undefined) continue;
		for (const body of bodiesAt(layer, x, z, limit, y, scene.pause)) {
			const [low, high] = spanAt(body, x, z);
			if (low > high || low >= y || high < height - ROUNDING || high < limit) continue;
			if (high < height + ROUNDING && body.order >= first!.order) continue;
			if (!ignores?.(body)) [height, first] = [high, body];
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
		const [from, to] = body.isPlain
			? clipStrip(body, line)
			: clipLine(body.shape, line.x, y, line.z, line.dx, 0, line.dz);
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
