//!native
//!optimize 2
// The lines that a plan's graph is made of: walls, ties between walls that touch without crossing, and doors.
import { Pause } from "../support/pacing";
import { Draft, Line } from "./draft";
import { createStroke, STEEP, Stroke } from "./network";
import { Opening } from "./openings";
import { Axis, magnitude, pointAt, sineBetween, Strip } from "./strip";

export interface Strokes {
	/** The walls' strokes come first, in the order of `draft.lines`. */
	readonly all: Stroke[];
	readonly ofDoors: Stroke[];
}

/**
 * Adds a stroke between points on two lines. Where it would not surely cross such a line, as when it carries straight
 * on, it gets a tiny crossbar that does.
 */
function addTie(
	strokes: Stroke[],
	owner: Strip,
	from: Axis,
	fromX: number,
	fromZ: number,
	to: Axis | undefined,
	toX: number,
	toZ: number,
): Stroke {
	const length = magnitude(toX - fromX, toZ - fromZ);
	const [dx, dz] = length > 1e-8 ? [(toX - fromX) / length, (toZ - fromZ) / length] : [from.dz, -from.dx];
	const tie = createStroke((fromX + toX) / 2, (fromZ + toZ) / 2, dx, dz, length / 2, owner);
	strokes.push(tie);
	if (math.abs(sineBetween(tie, from)) < STEEP) strokes.push(createStroke(fromX, fromZ, dz, -dx, 0, owner));
	if (to === undefined || math.abs(sineBetween(tie, to)) < STEEP) {
		strokes.push(createStroke(toX, toZ, dz, -dx, 0, owner));
	}
	return tie;
}

function strokeOfWall(line: Line, pause: Pause): Stroke {
	const { x, z, dx, dz, start, finish } = line;
	const middle = (start + finish) / 2;
	const stroke = createStroke(x + middle * dx, z + middle * dz, dx, dz, (finish - start) / 2, line);
	let [least, most] = [line.halfWidth, line.halfWidth];
	for (const piece of line.pieces) {
		pause?.();
		least = math.min(least, piece.halfWidth);
		for (const other of piece.touching) most = math.max(most, other.halfWidth);
	}
	[stroke.leastCover, stroke.mostCover] = [least + line.tolerance / 2, most + 3 * line.tolerance];
	if (line.hub !== undefined) stroke.hub = line.hub;
	return stroke;
}

export function drawStrokes({ lines, oddJoints, pause }: Draft, doorways: readonly Opening[]): Strokes {
	const all = table.create<Stroke>(lines.size());
	for (const line of lines) all.push(strokeOfWall(line, pause));
	for (const { a, b, atA, atB, isCrossing } of oddJoints) {
		pause?.();
		if (isCrossing && math.abs(sineBetween(a.line, b.line)) > STEEP) continue;
		if (isCrossing && a.line.hub !== undefined && a.line.hub === b.line.hub) continue;
		const [fromX, fromZ] = pointAt(a.line, atA);
		const [toX, toZ] = pointAt(b.line, atB);
		addTie(all, a, a.line, fromX, fromZ, b.line, toX, toZ);
	}
	const ofDoors = doorways.map((doorway) => {
		pause?.();
		const { fromX, fromZ, toX, toZ } = doorway.closure!;
		const stroke = addTie(all, doorway, doorway, fromX, fromZ, undefined, toX, toZ);
		stroke.mostCover = math.max(doorway.halfWidth, doorway.target?.halfWidth ?? 0) + 3 * doorway.tolerance;
		return stroke;
	});
	return { all, ofDoors };
}
