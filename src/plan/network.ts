//!native
//!optimize 2
// The centre lines as a planar graph.
//
// Each line is drawn a hair too long and a hair to one side. Then lines that meet always cross, no two overlap and no
// three share a point, so every node is a plain crossing of two, and nothing has to be snapped. The hairline faces
// that this leaves are filled like any other face within a wall. Positions are still taken from the true lines.
//
// The spokes of a hub would all cross each other. They are drawn with a gap there, and cross a tiny frame around it.
import { Pause } from "../support/pacing";
import { sortByKey } from "../support/sorting";
import { along, Axis, pointAt, sineBetween, Strip } from "./strip";
import { findFirst, forEachPair, markHub } from "./stripSearch";
import { buildTree, StripTree } from "./stripTree";

/** A line of the graph. Its `halfWidth` is 0, and its `tolerance` is how much too long it is drawn. */
export interface Stroke extends Strip {
	/** How far to the left it is drawn. */
	shift: number;
	/** Half the thickness of the wall or door that it stands for, and that wall's tolerance. */
	readonly depth: number;
	readonly wallTolerance: number;
	/** How far to each side there surely is wall, and how far there may be. */
	leastCover: number;
	mostCover: number;
	/** For each crossing in order along it: the arm that leaves it forward, and where it is. */
	readonly arms: number[];
	readonly places: number[];
}

/**
 * Node `n` has the arms `4 * n` to `4 * n + 3`, counter-clockwise. An arm stands for the edge that leaves by it,
 * and for the face on that edge's left.
 */
export interface Network {
	readonly strokes: Stroke[];
	readonly tree: StripTree<Stroke>;
	/** Studs from a hub to its frame. */
	readonly frameSize: number;
	/** By node: its position, and the angle from its first arm to its second. */
	readonly xs: number[];
	readonly zs: number[];
	readonly angles: number[];
	/** By arm: the arm at the edge's other end, or the arm itself at a dead end. */
	readonly twins: number[];
	readonly strokeOf: Stroke[];
}

/** Studs, and the share of the distance from the origin that is added. Far above rounding, far below any tolerance. */
const HAIR = 1e-7;
const HAIR_GRAIN = 1e-14;
/** Strokes are drawn this many hairs too long, which is enough where they meet at a sine of `STEEP` or more. */
const OVERRUN = 300;
export const STEEP = 0.01;
/** A frame is so many hairs from its hub. Spokes that differ by `LEAST_SPOKE_SINE` cross within half of that. */
const FRAME = 5e4;
export const LEAST_SPOKE_SINE = 1e-4;
/** Trying each side of a face with no more arms than this is quicker than the tree, above all among long walls. */
const MANY_ARMS = 48;

/** The arm so many quarter turns counter-clockwise from another. */
export function turnArm(arm: number, turns: number): number {
	return arm - (arm % 4) + ((arm + turns) % 4);
}

/** `owner` is the wall or door that it stands for. */
export function createStroke(x: number, z: number, dx: number, dz: number, halfLength: number, owner: Strip): Stroke {
	const [depth, wallTolerance] = [owner.halfWidth, owner.tolerance];
	return {
		x,
		z,
		dx,
		dz,
		halfLength,
		halfWidth: 0,
		tolerance: 0,
		shift: 0,
		depth,
		wallTolerance,
		leastCover: 0,
		mostCover: math.huge,
		arms: table.create(3),
		places: table.create(3),
	};
}

/** How far along `ray` it crosses the stroke as drawn; infinite if it misses. `shift` is the ray's own. */
function distanceAlong(ray: Axis, shift: number, stroke: Stroke): LuaTuple<[at: number, atStroke: number]> {
	const { dx, dz } = stroke;
	const [x, z] = [ray.x - stroke.x, ray.z - stroke.z];
	const [sine, cosine] = [dx * ray.dz - dz * ray.dx, ray.dx * dx + ray.dz * dz];
	const at = (x * dz - z * dx + (shift * cosine - stroke.shift)) / sine;
	const atStroke = x * dx + z * dz + (at * cosine + shift * sine);
	return $tuple(math.abs(atStroke) <= stroke.halfLength + stroke.tolerance ? at : math.huge, atStroke);
}

function addNode(
	{ xs, zs, angles, twins, strokeOf }: Network,
	a: Stroke,
	b: Stroke,
	at: number,
	angle: number,
): number {
	const arm = 4 * xs.size();
	xs.push(a.x + at * a.dx);
	zs.push(a.z + at * a.dz);
	angles.push(angle);
	twins.push(arm, arm + 1, arm + 2, arm + 3);
	strokeOf.push(a, b, a, b);
	return arm;
}

function isInGap({ frameSize }: Network, stroke: Stroke, at: number): boolean {
	const { hub } = stroke;
	return hub !== undefined && math.abs(at - along(stroke, hub.x, hub.z)) < frameSize / 2;
}

function addCrossing(network: Network, a: Stroke, b: Stroke): void {
	const [atA, atB] = distanceAlong(a, a.shift, b);
	if (!(math.abs(atA) <= a.halfLength + a.tolerance) || isInGap(network, a, atA) || isInGap(network, b, atB)) return;
	const [sine, cosine] = [b.dx * a.dz - b.dz * a.dx, a.dx * b.dx + a.dz * b.dz];
	const trueAt = math.abs(sine) > 1e-3 ? ((a.x - b.x) * b.dz - (a.z - b.z) * b.dx) / sine : atA;
	const arm = addNode(network, a, b, trueAt, math.atan2(math.abs(sine), sine > 0 ? cosine : -cosine));
	a.arms.push(arm);
	a.places.push(atA);
	b.arms.push(sine > 0 ? arm + 1 : arm + 3);
	b.places.push(atB);
}

/** Sorts a stroke's crossings, and makes an edge from each to the next. */
function addEdges(network: Network, stroke: Stroke, pause: Pause): void {
	const { twins } = network;
	const { arms, places } = stroke;
	// A stroke that crosses nothing still needs an arm, to know the face around it.
	if (arms.isEmpty()) {
		arms.push(addNode(network, stroke, stroke, 0, math.pi / 2));
		places.push(0);
	}
	const last = arms.size() - 1;
	if (last > 0) sortByKey(arms, places, 0, last, pause);
	for (const index of $range(1, last)) {
		pause?.();
		const backward = turnArm(arms[index], 2);
		twins[arms[index - 1]] = backward;
		twins[backward] = arms[index - 1];
	}
}

/** Takes away a spoke's edge across its hub, and gives its crossings of the frame their true place. */
function openGap({ twins, frameSize }: Network, spoke: Stroke, hub: Strip, pause: Pause): void {
	const { arms, places } = spoke;
	const at = along(spoke, hub.x, hub.z);
	for (const index of $range(0, arms.size() - 1)) {
		pause?.();
		if (places[index] < at && (places[index + 1] ?? at) > at) {
			const [forward, backward] = [arms[index], twins[arms[index]]];
			[twins[forward], twins[backward]] = [forward, backward];
		}
		if (math.abs(places[index] - at) < 2 * frameSize) places[index] = at;
	}
}

/** Four strokes of no length on each hub, which are drawn as a square around it. */
function createFrames(hubs: readonly Strip[], hair: number, pause: Pause): Stroke[] {
	const frames = new Array<Stroke>();
	for (const hub of hubs) {
		pause?.();
		for (const side of $range(0, 3)) {
			// At an angle that walls do not have, so that no spoke runs through a corner.
			const angle = 0.1 + (side * math.pi) / 2;
			const frame = createStroke(hub.x, hub.z, math.cos(angle), math.sin(angle), 0, hub);
			[frame.shift, frame.tolerance] = [hair * FRAME, 1.1 * hair * FRAME];
			frames.push(frame);
		}
	}
	return frames;
}

function hairFor(strokes: readonly Stroke[], pause: Pause): number {
	let remoteness = 0;
	for (const { x, z, halfLength } of strokes) {
		pause?.();
		remoteness = math.max(remoteness, math.sqrt(x * x + z * z) + halfLength);
	}
	return HAIR + HAIR_GRAIN * remoteness;
}

/** The frames of the hubs are added to `strokes`. */
export function buildNetwork(strokes: Stroke[], hubs: readonly Strip[], pause: Pause): Network {
	const hair = hairFor(strokes, pause);
	for (const index of $range(0, strokes.size() - 1)) {
		pause?.();
		// Any numbers will do that follow no pattern.
		strokes[index].shift = hair * (((math.sin(index + 1) * 1e5) % 2) - 1);
		strokes[index].tolerance = hair * OVERRUN;
	}
	const frames = createFrames(hubs, hair, pause);
	for (const frame of frames) strokes.push(frame);

	const tree = buildTree(strokes, pause);
	for (const hub of hubs) markHub(tree, hub, pause);
	const frameSize = hair * FRAME;
	const network: Network = { strokes, tree, frameSize, xs: [], zs: [], angles: [], twins: [], strokeOf: [] };
	forEachPair(tree, pause, (stroke, partners) => {
		for (const partner of partners) {
			pause?.();
			addCrossing(network, stroke, partner);
		}
	});

	for (const stroke of strokes) {
		pause?.();
		addEdges(network, stroke, pause);
		if (stroke.hub !== undefined) openGap(network, stroke, stroke.hub, pause);
	}
	for (const { x, z, arms } of frames) {
		for (const arm of arms) {
			pause?.();
			[network.xs[arm.idiv(4)], network.zs[arm.idiv(4)]] = [x, z];
		}
	}
	return network;
}

/** The arm that has the face on one side of a stroke, at a place along it. */
export function armBeside({ twins }: Network, { arms, places }: Stroke, at: number, isLeft: boolean): number {
	if (at < places[0]) return turnArm(arms[0], 2);
	let [low, high] = [0, places.size() - 1];
	while (low < high) {
		const middle = (low + high + 1).idiv(2);
		if (places[middle] <= at) low = middle;
		else high = middle - 1;
	}
	return isLeft ? arms[low] : twins[arms[low]];
}

/** The first stroke that a ray crosses, of those that `accepts` takes. */
export function castRay({ tree }: Network, ray: Axis, accepts?: (stroke: Stroke) => boolean): Stroke | undefined {
	const [first] = findFirst(tree, ray, 0, math.huge, (stroke) => {
		const [distance] = distanceAlong(ray, 0, stroke);
		return distance >= 0 && distance < math.huge && (accepts === undefined || accepts(stroke))
			? distance
			: math.huge;
	});
	return first;
}

/**
 * The stroke by which a ray from `source` leaves the face with these arms, and its distance. The ray entered the face
 * at the distance `entry`.
 */
export function findExit(
	{ tree, strokeOf }: Network,
	arms: readonly number[],
	ray: Axis,
	source: Stroke,
	entry: number,
): LuaTuple<[Stroke | undefined, number]> {
	function measure(stroke: Stroke): number {
		const [distance] = distanceAlong(ray, 0, stroke);
		return stroke !== source && distance >= 0 && distance > entry ? distance : math.huge;
	}
	if (arms.size() > MANY_ARMS) return findFirst(tree, ray, 0, math.huge, measure);
	let [exit, nearest]: [Stroke | undefined, number] = [undefined, math.huge];
	for (const arm of arms) {
		const distance = measure(strokeOf[arm]);
		if (distance < nearest) [exit, nearest] = [strokeOf[arm], distance];
	}
	return $tuple(exit, nearest);
}

/** The arm that has the face on the near or the far side of where a ray crosses a stroke. */
export function armAtCrossing(network: Network, ray: Axis, stroke: Stroke, isFarSide: boolean): number {
	const [, at] = distanceAlong(ray, 0, stroke);
	return armBeside(network, stroke, at, sineBetween(stroke, ray) > 0 === isFarSide);
}

/** The ray that leaves a stroke as drawn, at right angles. */
export function rayFrom(stroke: Stroke, at: number, isLeft: boolean): Axis {
	const { dx, dz, shift } = stroke;
	const [x, z] = pointAt(stroke, at);
	return { x: x + shift * dz, z: z - shift * dx, dx: isLeft ? dz : -dz, dz: isLeft ? -dx : dx };
}
