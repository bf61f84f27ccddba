// Covers a floor of any shape with rectangles that do not overlap. No adornment has the shape of a wedge.

/** Studs. A slanting side becomes steps of this depth, or deeper ones where there would be more than `MOST_STEPS`. */
const STEP = 0.5;
const MOST_STEPS = 100;
/** Studs. Less than this does not show. */
const FINEST = 0.05;

/** It lies flat, with its length along the frame's X axis. */
export interface Tile {
	readonly frame: CFrame;
	readonly length: number;
	readonly depth: number;
}

type Side = [from: Vector3, to: Vector3];

interface Rectangle {
	readonly west: number;
	readonly east: number;
	readonly north: number;
	south: number;
}

function sidesOf(rings: readonly Vector3[][]): Side[] {
	const sides = new Array<Side>();
	for (const ring of rings) ring.forEach((from, index) => sides.push([from, ring[(index + 1) % ring.size()]]));
	return sides;
}

/** Along the longest side, so that a turned room needs no more tiles than a straight one. */
function frameAlong(sides: Side[]): CFrame {
	const lengthOf = ([from, to]: Side): number => to.sub(from).Magnitude;
	const [from, to] = sides.reduce((longest, side) => (lengthOf(side) > lengthOf(longest) ? side : longest));
	return CFrame.Angles(0, math.atan2(from.Z - to.Z, to.X - from.X), 0).add(from);
}

/** The values of Z at which one row of tiles ends and the next begins. */
function findStops(sides: Side[]): number[] {
	const corners = sides.map(([from]) => from.Z).sort();
	const step = math.max(STEP, (corners[corners.size() - 1] - corners[0]) / MOST_STEPS);
	const stops = [corners[0]];
	for (const corner of corners) {
		const last = stops[stops.size() - 1];
		if (corner - last < FINEST) continue;
		const count = math.ceil((corner - last) / step);
		for (const index of $range(1, count)) stops.push(last + ((corner - last) * index) / count);
	}
	return stops;
}

/** The values of X at which the sides pass `z`, in order. The floor lies between the first two, the next two, and so on. */
function crossingsAt(sides: Side[], z: number): number[] {
	return sides
		.filter(([from, to]) => from.Z > z !== to.Z > z)
		.map(([from, to]) => from.X + ((to.X - from.X) * (z - from.Z)) / (to.Z - from.Z))
		.sort();
}

function coverRows(sides: Side[]): Rectangle[] {
	const stops = findStops(sides);
	const rectangles = new Array<Rectangle>();
	let lastRow = new Array<Rectangle>();
	for (const index of $range(1, stops.size() - 1)) {
		const [north, south] = [stops[index - 1], stops[index]];
		const crossings = crossingsAt(sides, (north + south) / 2);
		const row = new Array<Rectangle>();
		for (const pair of $range(0, crossings.size() - 2, 2)) {
			const [west, east] = [crossings[pair], crossings[pair + 1]];
			const same = lastRow.find((other) => math.abs(other.west - west) + math.abs(other.east - east) < FINEST);
			const rectangle = same ?? { west, east, north, south };
			rectangle.south = south;
			row.push(rectangle);
			if (same === undefined) rectangles.push(rectangle);
		}
		lastRow = row;
	}
	return rectangles;
}

/** `rings` are a level outline and its holes. */
export function tileFloor(rings: readonly Vector3[][]): Tile[] {
	const sides = sidesOf(rings);
	if (sides.isEmpty()) return [];
	const frame = frameAlong(sides);
	const turned = sidesOf(rings.map((ring) => ring.map((corner) => frame.PointToObjectSpace(corner))));
	return coverRows(turned).map(({ west, east, north, south }) => ({
		frame: frame.mul(new CFrame((west + east) / 2, 0, (north + south) / 2)),
		length: east - west,
		depth: south - north,
	}));
}
