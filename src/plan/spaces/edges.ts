//!native
//!optimize 2
// Finds the pieces of the solids' sides that no other solid covers.
import { stripAround } from "../../geometry/strip";
import { searchOnward, searchTree, StripTree } from "../../geometry/stripTree";
import { filledArray, Pause } from "../../support/pacing";
import { SCATTER, sortByKey } from "../../support/sorting";
import { Boundary } from "./boundary";
import { addSides, Solid } from "./solids";

/** Says that the footprints make more corners than `limit`, and does not return. */
export type Refusal = (limit: number) => never;

/** In a heap, a solid is tried against so many neighbours, and what is left of each side then looks for a cover. */
const MOST_NEAR = 100;
/** Long walls that all cross each other make corners by the square of their number. No real level comes near this. */
const [MOST_CORNERS, MOST_CORNERS_EACH] = [1_000_000, 100];
const SAMPLES = 7;

/** Fills in each solid's `near`. Returns those that have too many neighbours to list, and how many it has listed. */
function findNear(tree: StripTree<Solid>, pause: Pause): LuaTuple<[Set<Solid>, number]> {
	const crowded = new Set<Solid>();
	let [solid, count, isPairing] = [tree.items[0], 0, true];
	function gather(other: Solid): boolean {
		if (other === solid) return false;
		if (isPairing) other.near.push(solid);
		return solid.near.push(other) > MOST_NEAR;
	}
	for (const own of tree.items) {
		pause?.();
		solid = own;
		// Each pair is found once, from its earlier solid, until one of those gives up on its pairs.
		isPairing &&= !searchOnward(tree, own.index, gather);
		if (!isPairing) own.near.clear();
		if (!isPairing && searchTree(tree, own, gather, own.index - MOST_NEAR / 2)) crowded.add(own);
		count += own.near.size();
	}
	return $tuple(crowded, count);
}

/** Fills in the boundary's sides and edges, and each solid's `near`. Returns how many edges there are. */
export function findEdges(tree: StripTree<Solid>, boundary: Boundary, refuse: Refusal, pause: Pause): number {
	let sideCount = 0;
	tree.items.forEach((own, index) => {
		pause?.();
		addSides(own, index, sideCount);
		sideCount = own.lastSide + 1;
	});
	const [crowded, nearCount] = findNear(tree, pause);
	// Room for what most plans need, since a list that grows leaves its old copies for the collector.
	const list = (): number[] =>
		filledArray<number>(math.min(2 * nearCount + sideCount / 4, 4 * sideCount).idiv(1), 0, pause);
	boundary.edges = { x: [], z: [], side: list(), from: list(), to: list(), onward: list(), ring: [] };
	boundary.solids = tree.items;
	const { sides, edges } = boundary;
	const { x: xs, z: zs, dx: dxs, dz: dzs, length: lengths, firstEdge } = sides;
	const { side: sideOf, from: froms, to: tos, onward: onwardOf } = edges;
	const { items } = tree;
	let [solid, side, count, searches] = [items[0], 0, 0, 0];
	// The covers of the current side.
	const [entries, order, exits, entered] = [[0], [0], [0], [0]];
	// The gaps of a side in a crowd, with the next one last. Each is three numbers, as for `addEdge`.
	const [waiting, seeker] = [new Array<number>(), stripAround(0, 0, 0)];

	/** Where the current side enters a solid and where it leaves it, and the solid's side at which it enters. */
	function clip({ firstSide, lastSide }: Solid, from: number, to: number): LuaTuple<[number, number, number]> {
		const [x, z, dx, dz] = [xs[side], zs[side], dxs[side], dzs[side]];
		let into = 0;
		for (const other of $range(firstSide, lastSide)) {
			const outside = (x - xs[other]) * dzs[other] - (z - zs[other]) * dxs[other];
			const inward = dz * dxs[other] - dx * dzs[other];
			if (inward > 0) {
				if (outside / inward > from) [from, into] = [outside / inward, other];
			} else if (inward < 0) {
				if (outside / inward < to) to = outside / inward;
			} else if (outside > 0) to = from;
			if (from >= to) break;
		}
		return $tuple(from, to, into);
	}

	function addEdge(from: number, to: number, onward: number): void {
		sideOf[count] = side;
		froms[count] = from;
		tos[count] = to;
		onwardOf[count] = onward;
		count++;
	}

	/** Takes the part that a solid covers out of the last of the waiting gaps. */
	function split(other: Solid): boolean {
		pause?.();
		const last = waiting.size() - 1;
		const [from, to] = [waiting[last - 2], waiting[last - 1]];
		const [entry, exit, into] = clip(other, from, to);
		if (entry >= exit || other === solid) return false;
		if (exit < to) waiting[last - 2] = exit;
		else for (const _ of $range(1, 3)) waiting.pop();
		if (entry > from) waiting.push(from, entry, into);
		return true;
	}

	/** Adds what no solid at all covers between two places. */
	function searchGap(start: number, finish: number, following: number): void {
		waiting.push(start, finish, following);
		[seeker.dx, seeker.dz, seeker.halfWidth] = [dxs[side], dzs[side], solid.margin / 100];
		while (!waiting.isEmpty()) {
			const [from, to] = [waiting[waiting.size() - 3], waiting[waiting.size() - 2]];
			const middle = (from + to) / 2;
			[seeker.x, seeker.z, seeker.halfLength] = [
				xs[side] + middle * dxs[side],
				zs[side] + middle * dzs[side],
				to - middle,
			];
			// Searches that all start at one place would take the spokes of a fan one by one, each covering a hair more.
			searches++;
			if (searchTree(tree, seeker, split, (searches * SCATTER * items.size()).idiv(1))) continue;
			addEdge(from, to, waiting.pop()!);
			for (const _ of $range(1, 2)) waiting.pop();
		}
	}

	function addEdgesOf(given: Solid): void {
		solid = given;
		const { firstSide, lastSide, near } = given;
		const addGap = crowded.has(given) ? searchGap : addEdge;
		for (const own of $range(firstSide, lastSide)) {
			pause?.();
			[side, firstEdge[own]] = [own, count];
			const [x, z, dx, dz, length] = [xs[own], zs[own], dxs[own], dzs[own], lengths[own]];
			let [from, covers] = [0, 0];
			for (const index of $range(0, near.size() - 1)) {
				// Where the side passes through the other's strip. For most solids, that is all there is to them.
				const other = near[index];
				const { dx: otherX, dz: otherZ, halfLength, halfWidth } = other;
				const [toX, toZ, cosine, sine] = [
					other.x - x,
					other.z - z,
					dx * otherX + dz * otherZ,
					dx * otherZ - dz * otherX,
				];
				const [steep, shallow] = [math.abs(sine), math.abs(cosine)];
				if (math.abs(toX * dz - toZ * dx) > halfLength * steep + halfWidth * shallow) continue;
				const ahead = cosine < 0 ? -toX * otherX - toZ * otherZ : toX * otherX + toZ * otherZ;
				const aside = sine < 0 ? toZ * otherX - toX * otherZ : toX * otherZ - toZ * otherX;
				const [atEnd, atFace] = [(ahead - halfLength) / shallow, (aside - halfWidth) / steep];
				let entry = math.max(atEnd, atFace);
				let exit = math.min((ahead + halfLength) / shallow, (aside + halfWidth) / steep, length);
				let into = other.firstSide + (atEnd > atFace ? (cosine < 0 ? 1 : 3) : sine < 0 ? 0 : 2);
				if (!other.isStrip && exit > from && exit > entry) [entry, exit, into] = clip(other, from, length);
				if (!(exit > from && exit > entry)) continue;
				if (entry > from) {
					[entries[covers], exits[covers], entered[covers], order[covers]] = [entry, exit, into, covers];
					covers++;
				} else if (exit < length) from = exit;
				else {
					[from, covers] = [length, 0];
					break;
				}
			}
			if (covers > 1) sortByKey(order, entries, 0, covers - 1, undefined);
			for (const rank of $range(0, covers - 1)) {
				const [cover, entry] = [order[rank], entries[rank]];
				if (entry > from) addGap(from, entry, entered[cover]);
				from = math.max(from, exits[cover]);
			}
			if (from < length) addGap(from, length, own < lastSide ? own + 1 : firstSide);
		}
	}

	/** By the middle one of a few samples, which a single long wall cannot sway. It lets a refusal come at once. */
	function estimateTotal(done: number): number {
		const [before, counts] = [count, [0]];
		for (const index of $range(done + 1, items.size() - 1, math.ceil((items.size() - done) / SAMPLES))) {
			addEdgesOf(items[index]);
			counts.push(count - before);
			count = before;
		}
		return before + (items.size() - done) * counts.sort()[counts.size().idiv(2)];
	}

	const limit = MOST_CORNERS + MOST_CORNERS_EACH * items.size();
	let suspicious = limit / 100;
	items.forEach((own, index) => {
		addEdgesOf(own);
		if (count <= suspicious) return;
		if (estimateTotal(index) > limit) refuse(limit);
		suspicious = math.min(10 * suspicious, limit);
	});
	firstEdge[sideCount] = count;
	return count;
}
