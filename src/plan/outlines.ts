//!native
//!optimize 2
// Traces the rings around each space, and keeps their real corners.
import { createSets, DisjointSets, findRoot, unite } from "../support/disjointSets";
import { filledArray, Pause } from "../support/pacing";
import { OUTSIDE } from "./faces";
import { Network, turnArm } from "./network";
import { edgeLength, SOLID, Spaces } from "./spaces";
import { Room } from "./types";

/** Nodes closer than this share of the tolerance are one point. */
const SAME_POINT = 0.01;

/** A closed loop of nodes, with its space on the left. */
interface Ring {
	readonly nodes: number[];
	/** Negative for a hole. */
	readonly area: number;
	readonly tolerance: number;
}

function uniteCloseNodes(network: Network, pause: Pause): DisjointSets {
	const points = createSets(network.xs.size(), pause);
	for (const { arms, wallTolerance } of network.strokes) {
		pause?.();
		for (const index of $range(1, arms.size() - 1)) {
			pause?.();
			if (edgeLength(network, arms[index - 1]) >= SAME_POINT * wallTolerance) continue;
			unite(points, arms[index - 1].idiv(4), arms[index].idiv(4));
		}
	}
	return points;
}

function areaOf({ xs, zs }: Network, nodes: readonly number[], pause: Pause): number {
	const [x, z] = [xs[nodes[0]], zs[nodes[0]]];
	let twice = 0;
	for (const index of $range(1, nodes.size() - 2)) {
		pause?.();
		const [a, b] = [nodes[index], nodes[index + 1]];
		twice += (xs[b] - x) * (zs[a] - z) - (xs[a] - x) * (zs[b] - z);
	}
	return twice / 2;
}

/** By space. A boundary that comes back to a point, as around a hole that touches the outline, is split there. */
function traceRings({ network, faceOf, spaceOf }: Spaces, pause: Pause): Map<number, Ring[]> {
	const { twins, strokeOf } = network;
	const points = uniteCloseNodes(network, pause);
	const isTraced = filledArray<boolean>(twins.size(), false, pause);
	const placeInPath = filledArray<number>(points.size(), -1, pause);
	const ringsOf = new Map<number, Ring[]>();
	const path = new Array<number>();

	function closeLoop(space: number, start: number, tolerance: number): void {
		const nodes = path.move(start, path.size() - 1, 0, []);
		for (const _ of $range(1, nodes.size())) placeInPath[path.pop()!] = -1;
		if (nodes.size() < 3) return;
		if (!ringsOf.has(space)) ringsOf.set(space, []);
		ringsOf.get(space)!.push({ nodes, area: areaOf(network, nodes, pause), tolerance });
	}

	for (const first of $range(0, twins.size() - 1)) {
		pause?.();
		const space = spaceOf[faceOf[first]];
		if (isTraced[first] || space === SOLID || space === OUTSIDE || spaceOf[faceOf[twins[first]]] === space)
			continue;
		let [arm, tolerance] = [first, 0];
		do {
			pause?.();
			isTraced[arm] = true;
			tolerance = math.max(tolerance, strokeOf[arm].wallTolerance);
			const point = findRoot(points, arm.idiv(4));
			if (placeInPath[point] >= 0) closeLoop(space, placeInPath[point], tolerance);
			placeInPath[point] = path.size();
			path.push(point);
			arm = turnArm(twins[arm], 3);
			// Stubs have the same space on both sides.
			while (spaceOf[faceOf[twins[arm]]] === space) arm = turnArm(arm, 3);
		} while (arm !== first);
		closeLoop(space, 0, tolerance);
	}
	return ringsOf;
}

/** How far a node lies from the segment between two others. */
function strayOf({ xs, zs }: Network, node: number, from: number, to: number): number {
	// Not `pointToSegment`: its exact arithmetic is slow on points in line, and most of these are.
	const [x, z, dx, dz] = [xs[node] - xs[from], zs[node] - zs[from], xs[to] - xs[from], zs[to] - zs[from]];
	const ahead = x * dx + z * dz;
	const share = ahead > 0 ? math.min(1, ahead / (dx * dx + dz * dz)) : 0;
	return math.sqrt((x - share * dx) ** 2 + (z - share * dz) ** 2);
}

/** Drops the nodes that lie within `tolerance` of a straight side. */
function dropStraight(network: Network, nodes: number[], tolerance: number, pause: Pause): number[] {
	const count = nodes.size();
	// The sharpest node is surely a corner.
	let [first, sharpest] = [0, 0];
	for (const index of $range(0, count - 1)) {
		pause?.();
		const stray = strayOf(network, nodes[index], nodes[(index - 1) % count], nodes[(index + 1) % count]);
		if (stray > sharpest * 1.001) [first, sharpest] = [index, stray];
	}

	const corners = [nodes[first]];
	let kept = first;
	for (const index of $range(first + 1, first + count - 1)) {
		pause?.();
		const [from, to] = [nodes[kept % count], nodes[(index + 1) % count]];
		// The middle of what was dropped shows a curve that is too gentle to show at any one node.
		const middle = nodes[(kept + index + 1).idiv(2) % count];
		if (math.max(strayOf(network, nodes[index % count], from, to), strayOf(network, middle, from, to)) <= tolerance)
			continue;
		corners.push(nodes[index % count]);
		kept = index;
	}
	return corners.size() < 3 ? nodes : corners;
}

function cornersOf(network: Network, { nodes, tolerance }: Ring, elevation: number, pause: Pause): Vector3[] {
	const bends = dropStraight(network, nodes, tolerance * SAME_POINT, pause);
	return (bends.size() > 3 ? dropStraight(network, bends, tolerance, pause) : bends).map((node) => {
		pause?.();
		return new Vector3(network.xs[node], elevation, network.zs[node]);
	});
}

/** The rooms, still without walls, doors or neighbours, and the room of each space that is one. */
export function outlineRooms(spaces: Spaces, elevation: number, pause: Pause): LuaTuple<[Room[], Map<number, Room>]> {
	const ringsOf = traceRings(spaces, pause);
	const rooms = new Array<Room>();
	const roomOf = new Map<number, Room>();
	for (const space of $range(1, spaces.spaceOf.size() - 1)) {
		pause?.();
		const rings = ringsOf.get(space);
		if (rings === undefined) continue;
		const outer = rings.reduce((largest, ring) => (ring.area > largest.area ? ring : largest));
		let { area } = outer;
		if (area <= 0) continue;
		const holes = new Array<Vector3[]>();
		for (const ring of rings) {
			pause?.();
			if (ring.area > -(ring.tolerance ** 2)) continue;
			holes.push(cornersOf(spaces.network, ring, elevation, pause));
			area += ring.area;
		}
		const outline = cornersOf(spaces.network, outer, elevation, pause);
		const room: Room = { area, outline, holes, walls: [], doors: [], neighbours: [] };
		rooms.push(room);
		roomOf.set(space, room);
	}
	return $tuple(rooms, roomOf);
}
