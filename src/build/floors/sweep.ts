//!native
//!optimize 2
// Sweeps along a floor, and keeps a trapezoid growing for as long as the same two edges bound it.
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { Trapezoid } from "../pieces/flats";
import { Edge, isFloor, sideAt } from "./edges";

/** An edge, and the space on its high side. */
interface Lane {
	readonly edge: Edge;
	winding?: number;
	/** While the space is floor: the edge that bounds it, and where along the axis that began. */
	high?: Edge;
	since: number;
}

/** The first place in `lanes` that is not below the edge. */
function findPlace(lanes: readonly Lane[], edge: Edge): number {
	let [first, last] = [0, lanes.size()];
	while (first < last) {
		const middle = (first + last).idiv(2);
		const other = lanes[middle].edge;
		// Edges may touch at their ends, so they are compared half way.
		const at = (math.max(edge.start, other.start) + math.min(edge.finish, other.finish)) / 2;
		if (sideAt(other, at) < sideAt(edge, at)) first = middle + 1;
		else last = middle;
	}
	return first;
}

/** Edges that lie on each other are in no sure order, so a lane may be a few places from where it is looked for. */
function indexOf(lanes: readonly Lane[], lane: Lane): number {
	const place = findPlace(lanes, lane.edge);
	let distance = 0;
	while (lanes[place + distance] !== lane && lanes[place - distance] !== lane) distance++;
	return lanes[place + distance] === lane ? place + distance : place - distance;
}

export function sweepFloor(edges: readonly Edge[], pause: Pause): Trapezoid[] {
	const trapezoids = new Array<Trapezoid>();
	const lanes = new Array<Lane>();

	function setHigh(lane: Lane, high: Edge | undefined, at: number): void {
		const { edge, since, high: former } = lane;
		if (high === former) return;
		[lane.high, lane.since] = [high, at];
		if (former === undefined) return;
		const [lowStart, lowFinish] = [sideAt(edge, since), sideAt(edge, at)];
		const [highStart, highFinish] = [sideAt(former, since), sideAt(former, at)];
		trapezoids.push({ start: since, finish: at, lowStart, lowFinish, highStart, highFinish });
	}

	/** Brings lanes up to date, from one that has changed until the winding number is as it was. */
	function update(first: number, at: number): void {
		for (const index of $range(first, lanes.size() - 1)) {
			pause?.();
			const lane = lanes[index];
			const winding = (lanes[index - 1]?.winding ?? 0) + lane.edge.weight;
			setHigh(lane, isFloor(winding) ? lanes[index + 1]?.edge : undefined, at);
			if (winding === lane.winding) return;
			lane.winding = winding;
		}
	}

	const opening = edges.map((edge): Lane => ({ edge, since: edge.start }));
	const closing = sortBy(table.clone(opening), (lane) => lane.edge.finish, pause);
	sortBy(opening, (lane) => lane.edge.start, pause);
	let [opened, closed] = [0, 0];
	while (closed < closing.size()) {
		const at = math.min(opening[opened]?.edge.start ?? math.huge, closing[closed].edge.finish);
		const changed = new Array<Lane>();
		const noteAround = (index: number): void => {
			pause?.();
			if (index > 0) changed.push(lanes[index - 1]);
			if (index < lanes.size()) changed.push(lanes[index]);
		};
		for (; closing[closed]?.edge.finish === at; closed++) {
			const index = indexOf(lanes, closing[closed]);
			setHigh(lanes.remove(index)!, undefined, at);
			noteAround(index);
		}
		for (; opening[opened]?.edge.start === at; opened++) {
			const index = findPlace(lanes, opening[opened].edge);
			lanes.insert(index, opening[opened]);
			noteAround(index);
		}
		const indices = changed.mapFiltered((lane) => {
			pause?.();
			return lane.edge.finish > at ? indexOf(lanes, lane) : undefined;
		});
		for (const index of sortBy(indices, (index) => index, pause)) update(index, at);
	}
	return trapezoids;
}
