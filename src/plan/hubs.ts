//!native
//!optimize 2
// Where very many walls meet at one spot, each touches all the others. So that their pairs need not be gone through,
// the spot becomes a hub, and each spoke is connected to only a few of the rest.
import { Pause } from "../support/pacing";
import { sortByKey } from "../support/sorting";
import { Draft, Hub, Line, markTouching, Piece } from "./draft";
import { LEAST_SPOKE_SINE } from "./network";
import { across, Axis, crossingAlong, distanceTo, pointAt, sineBetween, spot } from "./strip";
import { markHub } from "./stripSearch";

/** A hub has at least so many spokes. */
export const CROWD = 24;

/** Sorts by the angle of each one's line, whichever way along that it runs. */
function sortByAngle(axes: Axis[], pause: Pause): void {
	const angles = axes.map(({ dx, dz }) => {
		pause?.();
		return math.atan2(dz, dx) % math.pi;
	});
	sortByKey(axes, angles, 0, axes.size() - 1, pause);
}

/** The place on a piece where a crowd of others cross it most closely, if they do so within its tolerance. */
function findBusiestPlace(piece: Piece, others: readonly Piece[], pause: Pause): number | undefined {
	const places = new Array<number>();
	for (const other of others) {
		pause?.();
		const at = crossingAlong(piece, other);
		if (other.hub === undefined && math.abs(at) < math.huge) places.push(at);
	}
	sortByKey(table.clone(places), places, 0, places.size() - 1, pause);
	let busiest: number | undefined;
	let narrowest = piece.tolerance;
	for (const first of $range(0, places.size() - CROWD)) {
		pause?.();
		const width = places[first + CROWD - 1] - places[first];
		if (width < narrowest) [busiest, narrowest] = [places[first + CROWD / 2], width];
	}
	return busiest;
}

function canBeSpoke(piece: Piece, x: number, z: number): boolean {
	const miss = math.max(math.abs(across(piece, x, z)), distanceTo(piece, x, z));
	return piece.hub === undefined && !piece.isSquare && miss <= piece.tolerance / 2;
}

/** Makes a hub on a piece, if a crowd of the pieces near it meet there. None of them may be known to touch yet. */
export function gatherHub({ tree, hubs, pause }: Draft, piece: Piece, near: readonly Piece[]): void {
	const at = findBusiestPlace(piece, near, pause);
	if (at === undefined) return;
	const [x, z] = pointAt(piece, at);
	const spokes = [piece, ...near].filter((other) => {
		pause?.();
		return canBeSpoke(other, x, z);
	});
	const count = spokes.size();
	if (count < CROWD) return;

	const hub: Hub = { ...spot(x, z, piece.tolerance), spokes };
	sortByAngle(spokes, pause);
	spokes.forEach((spoke, index) => {
		pause?.();
		spoke.hub = hub;
		// The next may lie on the same line. One half way round is the likeliest to cross it clearly.
		markTouching(spoke, spokes[(index + 1) % count]);
		if (index < count.idiv(2)) markTouching(spoke, spokes[index + count.idiv(2)]);
	});
	hubs.push(hub);
	markHub(tree, hub, pause);
}

/**
 * Moves the spokes' walls, by no more than the tolerance, to run exactly through their hub, so that they cross nowhere
 * else. A wall that cannot be moved, or is parallel to another, does not get the hub and is joined like any wall.
 */
export function centerOnHubs({ hubs, pause }: Draft): void {
	for (const hub of hubs) {
		const lines = hub.spokes.map(({ line }) => line);
		sortByAngle(lines, pause);
		const centered = new Array<Line>();
		for (const line of lines) {
			pause?.();
			const offset = across(line, hub.x, hub.z);
			if (line.hub !== undefined || math.abs(offset) > line.tolerance) continue;
			const isParallel = (other: Line): boolean => math.abs(sineBetween(line, other)) < LEAST_SPOKE_SINE;
			if (!centered.isEmpty() && (isParallel(centered[0]) || isParallel(centered[centered.size() - 1]))) continue;
			[line.x, line.z, line.hub] = [line.x + offset * line.dz, line.z - offset * line.dx, hub];
			centered.push(line);
		}
	}
}
