//!native
//!optimize 2
// The bodies that a building may be made of, and the questions that the rules ask of them.
import { across, along, Axis, Strip, stripAlong } from "../../../geometry/strip";
import { Visit } from "../../../geometry/stripTree";
import { Pause } from "../../../support/pacing";
import { sortBy } from "../../../support/sorting";
import { Size } from "../sizes";
import { Body, heightOrderOf, isGivenDivider, isGlass, isInvisible, Trait } from "./bodies";
import { clipLine, clipStrip, SEAM } from "./clipping";
import { alignFaces } from "./flush";
import { bodiesNear, createLayer, HEAP, Layer, searchLayer } from "./layers";

/** Studs. Each layer is searched on its own, so that a search in a tower does not meet every storey. */
const LAYER = 16;
/** Studs. Heights that differ by less are one height, rounded two ways. */
const ROUNDING = 0.002;

/** The sine times the cosine of about 17 degrees, which is more than the stones of a round wall turn. */
const ASKEW = 0.28;

/** How a part is asked about what its body does not hold. */
export interface PartReader {
	readonly readTrait: (part: BasePart, trait: Trait) => boolean;
	readonly looksAlike: (a: BasePart, b: BasePart) => boolean;
	readonly readParent: (part: BasePart) => Instance | undefined;
}

/** What is worked out when it is first needed. Kept in the bodies, it would make them unlike, and every look slower. */
interface Notes extends PartReader {
	readonly traits: Partial<Record<Trait, Map<Body, boolean>>>;
	readonly supports: Map<Body, number>;
	readonly shutLeaves: Map<Body, boolean>;
	readonly startsFlight: Map<Body, boolean>;
	/** They lie below the start of a flight. */
	readonly steps: Set<Body>;
}

export interface Scene extends Notes {
	/** Lowest first. */
	readonly bodies: Body[];
	/** The first by `order`, which is the longest. */
	readonly first: Body;
	/** Some have been given a role that parts rooms, however low they are. */
	readonly hasDividers: boolean;
	readonly layers: Map<number, Layer>;
	searches: number;
	readonly pause: Pause;
}

export function holds(body: Strip, x: number, z: number): boolean {
	const [toX, toZ, dx, dz] = [x - body.x, z - body.z, body.dx, body.dz];
	return (
		math.abs(toX * dz - toZ * dx) <= body.halfWidth + SEAM &&
		math.abs(toX * dx + toZ * dz) <= body.halfLength + SEAM
	);
}

export function hasTrait({ readTrait, traits }: Notes, body: Body, trait: Trait): boolean {
	const known = (traits[trait] ??= new Map());
	if (!known.has(body)) known.set(body, readTrait(body.part, trait));
	return known.get(body)!;
}

/** Of the invisible parts, only one that a character can walk on is kept. Water, fog, light and marked zones are not. */
function isBuilding(notes: Notes, body: Body): boolean {
	if (body.given !== undefined) return body.given !== "prop" && body.halfWidth > 0;
	if (body.isLitter) return false;
	if (!isInvisible(body))
		return !isGlass(body) || 2 * body.halfWidth < Size.ThickestLeaf || hasTrait(notes, body, "collides");
	const isFlat = body.top - body.bottom < math.min(1.97 * body.halfWidth, Size.Standing);
	return isFlat && hasTrait(notes, body, "collides");
}

/**
 * Parts of one size go by their height, and by where the middle of them all lies as seen from each. So no later tie
 * depends on the order of the input, or on how the building is turned. The weights only need to be unrelated.
 */
function giveOrder(bodies: readonly Body[], pause: Pause): void {
	let [x, z, lowest] = [0, 0, math.huge];
	for (const body of bodies) {
		pause?.();
		lowest = math.min(lowest, body.bottom);
		// Whole numbers have the same sum in any order.
		[x, z] = [x + math.round(4096 * body.x), z + math.round(4096 * body.z)];
	}
	[x, z] = [x / 4096 / bodies.size(), z / 4096 / bodies.size()];
	for (const body of bodies) {
		pause?.();
		const { dx, dz, bottom, transparency } = body;
		const place = (x - body.x) * (0.137035 * dx + 0.0577 * dz) + (z - body.z) * (0.137035 * dz - 0.0577 * dx);
		body.order += place + 27.1828 * (bottom - lowest) + 1.73205 * transparency;
	}
}

/** Puts places in an order that turns and moves with the building. */
export function orderAt({ first }: Scene, x: number, y: number, z: number): number {
	return along(first, x, z) + 0.137035 * across(first, x, z) + 0.0271828 * y;
}

function layOut(bodies: Body[], notes: Notes, pause: Pause): Scene {
	const [lists, layers] = [new Map<number, Body[]>(), new Map<number, Layer>()];
	let [first, hasDividers] = [bodies[0], false];
	for (const body of bodies) {
		pause?.();
		if (body.order < first.order) first = body;
		hasDividers ||= isGivenDivider(body);
		// With room for `sealCourses`.
		for (const place of $range(body.bottom.idiv(LAYER), (body.top + Size.Crack).idiv(LAYER))) {
			const listed = lists.get(place);
			if (listed === undefined) lists.set(place, [body]);
			else listed.push(body);
		}
	}
	for (const [place, listed] of lists) layers.set(place, createLayer(listed, pause));
	return { ...notes, bodies, first, hasDividers, layers, searches: 0, pause };
}

/** Its centre is within other small parts that lie every which way. Bricks overlap too, but square to each other. */
function isInHeap({ layers }: Scene, body: Body): boolean {
	const { x, z, dx, dz } = body;
	if (body.given !== undefined || 2 * body.halfLength > Size.ThickestWall) return false;
	const y = (body.bottom + body.top) / 2;
	let count = 0;
	for (const other of bodiesNear(layers.get(y.idiv(LAYER))!, x, z)!) {
		if (!holds(other, x, z) || other.top < y || other.bottom > y || 2 * other.halfLength > Size.ThickestWall)
			continue;
		const isAskew = math.abs((other.dx * dz - other.dz * dx) * (other.dx * dx + other.dz * dz)) > ASKEW;
		if (isAskew && ++count >= 2) return true;
	}
	return false;
}

export function createScene(bodies: readonly Body[], reader: PartReader, pause: Pause): Scene {
	const notes: Notes = {
		...reader,
		traits: {},
		supports: new Map(),
		shutLeaves: new Map(),
		startsFlight: new Map(),
		steps: new Set(),
	};
	giveOrder(bodies, pause);
	const building = bodies.filter((body) => {
		pause?.();
		return isBuilding(notes, body);
	});
	alignFaces(building, pause);
	const scene = layOut(sortBy(building, heightOrderOf, pause), notes, pause);
	const kept = building.filter((body) => {
		pause?.();
		return !isInHeap(scene, body);
	});
	return kept.size() === building.size() ? scene : layOut(kept, notes, pause);
}

/**
 * Visits each body whose strip overlaps `strip`, and that reaches between two heights. Their order means nothing, and
 * one may come twice.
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
	const mark = ++scene.searches;
	for (const place of $range(low.idiv(LAYER), high.idiv(LAYER))) {
		const layer = layers.get(place);
		if (layer !== undefined && searchLayer(layer, strip, low, high, visit, mark, most, pause)) return true;
	}
	return false;
}

const NOTHING: readonly Body[] = [];

type Test = (body: Body) => boolean;
type Hit = LuaTuple<[height: number, body: Body | undefined]>;

/** The underside of the first visible thing from `y` up to `limit`, or infinity. Below `y` if that is within it. */
export function firstAbove(scene: Scene, x: number, z: number, y: number, limit: number, ignores?: Test): Hit {
	let [height, first]: [number, Body | undefined] = [math.huge, undefined];
	scene.pause?.();
	for (const place of $range(y.idiv(LAYER), limit.idiv(LAYER))) {
		if (height < place * LAYER - ROUNDING) break;
		for (let layer = scene.layers.get(place); layer !== undefined; layer = layer.coarser) {
			for (const body of bodiesNear(layer, x, z) ?? NOTHING) {
				if (body.top <= y) continue;
				let low = body.bottom;
				if (low > limit && layer.heap === undefined) break;
				if (!holds(body, x, z)) continue;
				if (body.shape !== undefined) {
					const [from, to] = clipLine(body.shape, x, 0, z, 0, 1, 0);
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
	scene.pause?.();
	for (const place of $range(y.idiv(LAYER), limit.idiv(LAYER), -1)) {
		if (height > (place + 1) * LAYER + ROUNDING) break;
		for (let layer = scene.layers.get(place); layer !== undefined; layer = layer.coarser) {
			const near = bodiesNear(layer, x, z) ?? NOTHING;
			// From the top, so that `ignores` is not asked about what lies hidden.
			for (const index of $range(near.size() - 1, 0, -1)) {
				const body = near[index];
				let high = body.top;
				if (high < limit || body.bottom >= y || !holds(body, x, z)) continue;
				if (body.shape !== undefined) {
					const [from, to] = clipLine(body.shape, x, 0, z, 0, 1, 0);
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
		const [from, to] = body.shape ? clipLine(body.shape, own.x, y, own.z, own.dx, 0, own.dz) : clipStrip(body, own);
		return from < to && to > start && from < finish && !isInvisible(body) && visit(body, from + SEAM, to - SEAM);
	}
	return search(scene, stripAlong(line, start, finish, SEAM + slack), y, y, meet, HEAP * (1 + finish - start));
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
