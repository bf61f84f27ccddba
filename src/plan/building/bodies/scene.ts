//!native
//!optimize 2
// The bodies that a building may be made of, filed by their place.
import { across, along, reachAlong } from "../../../geometry/strip";
import { Pause } from "../../../support/pacing";
import { sortBy } from "../../../support/sorting";
import { Size } from "../sizes";
import { Body, heightOrderOf, isGivenDivider, isGlass, isInvisible } from "./bodies";
import { alignFaces } from "./flush";
import { createLayer, Layer, LAYER } from "./layers";
import { bodiesNear, holds } from "./probes";
import { hasTrait, TraitReader, Traits } from "./traits";

/** The sine times the cosine of about 17 degrees, which is more than the stones of a round wall turn. */
const ASKEW = 0.28;

/** What is worked out when it is first needed. Kept in the bodies, it would make them unlike, and every probe slower. */
interface Notes extends Traits {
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
		const [reachX, reachZ] = [reachAlong(body, 1, 0), reachAlong(body, 0, 1)];
		[body.west, body.east, body.north, body.south] = [
			body.x - reachX,
			body.x + reachX,
			body.z - reachZ,
			body.z + reachZ,
		];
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
	for (const other of bodiesNear(layers.get(y.idiv(LAYER))![0], x, z)) {
		if (other.top < y || other.bottom > y || 2 * other.halfLength > Size.ThickestWall || !holds(other, x, z))
			continue;
		const isAskew = math.abs((other.dx * dz - other.dz * dx) * (other.dx * dx + other.dz * dz)) > ASKEW;
		if (isAskew && ++count >= 2) return true;
	}
	return false;
}

export function createScene(bodies: readonly Body[], readTrait: TraitReader, pause: Pause): Scene {
	const notes: Notes = {
		readTrait,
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
