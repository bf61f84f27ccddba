// Shapes whose edges run in the eight compass directions between whole points, and their matrix by brute force.
// Such edges cut each unit square into at most four triangles, so a fixed set of samples meets every part.
import { Dice } from "../../examples/dice";
import { Shape } from "../../src/geometry/relate/shape";

export type Pair = [number, number];
export interface LatticeShape {
	dimension: 0 | 1 | 2;
	/** Polygons of rings. Points and lines are each a polygon's only path. */
	parts: Pair[][][];
}

const SIZE = 4;
/** In a unit square, as x, z and dimension: corner and centre, two sides, four half diagonals, four triangles. */
// prettier-ignore
const CELL_SAMPLES = [
	[0, 0, 0], [0.5, 0.5, 0], [0.5, 0, 1], [0, 0.5, 1],
	[0.25, 0.25, 1], [0.75, 0.25, 1], [0.25, 0.75, 1], [0.75, 0.75, 1],
	[0.5, 0.25, 2], [0.5, 0.75, 2], [0.25, 0.5, 2], [0.75, 0.5, 2],
];
const SAMPLES = new Array<number[]>();
for (const x of $range(0, SIZE)) {
	for (const z of $range(0, SIZE)) for (const [dx, dz, kind] of CELL_SAMPLES) SAMPLES.push([x + dx, z + dz, kind]);
}

/** How many of the path's edges hold the point, and the path's winding number around it. */
function survey(path: Pair[], x: number, z: number) {
	let [touches, turned] = [0, 0];
	for (const index of $range(1, path.size() - 1)) {
		const [[ax, az], [bx, bz]] = [path[index - 1], path[index]];
		const sine = (ax - x) * (bz - z) - (az - z) * (bx - x);
		const cosine = (ax - x) * (bx - x) + (az - z) * (bz - z);
		if (sine === 0 && cosine <= 0) touches++;
		turned += math.atan2(sine, cosine);
	}
	return $tuple(touches, math.round(turned / (2 * math.pi)));
}

export function locate({ dimension, parts }: LatticeShape, x: number, z: number) {
	let [touches, ends, windings] = [0, 0, 0];
	for (const paths of parts) {
		for (const path of paths) {
			const [count, winding] = survey(path, x, z);
			touches += count;
			windings += winding;
			for (const [endX, endZ] of [path[0], path[path.size() - 1]]) if (endX === x && endZ === z) ends++;
		}
	}
	if (dimension === 0) return ends > 0 ? 0 : 2;
	if (dimension === 1) return touches > 0 ? ends % 2 : 2;
	return touches > 0 ? 1 : windings % 2 === 1 ? 0 : 2;
}

export function matrixBySampling(a: LatticeShape, b: LatticeShape) {
	const cells = table.create(9, -1);
	for (const [x, z, dimension] of SAMPLES) {
		const cell = 3 * locate(a, x, z) + locate(b, x, z);
		cells[cell] = math.max(cells[cell], dimension);
	}
	return cells.map((cell) => (cell < 0 ? "F" : `${cell}`)).join("");
}

function rollPoint(dice: Dice): Pair {
	return [dice.integer(0, SIZE), dice.integer(0, SIZE)];
}

function isCompassStep([ax, az]: Pair, [bx, bz]: Pair) {
	return ax === bx || az === bz || math.abs(ax - bx) === math.abs(az - bz);
}

/** May repeat points, double back and cross itself. */
function rollPath(dice: Dice, count: number, isClosed: boolean) {
	const path = [rollPoint(dice)];
	while (path.size() < count) {
		const point = rollPoint(dice);
		const mustReturn = isClosed && path.size() === count - 1;
		if (isCompassStep(path[path.size() - 1], point) && (!mustReturn || isCompassStep(point, path[0])))
			path.push(point);
	}
	return isClosed ? [...path, path[0]] : path;
}

/** No ring is flat or turns both ways, no edges overlap, and holes and polygons cover each place at most once. */
function arePolygonsValid(polygons: Pair[][][]) {
	const windingOf = new Map<Pair[], number>();
	for (const [x, z, dimension] of SAMPLES) {
		if (dimension === 0) continue;
		let [edges, depth] = [0, 0];
		for (const rings of polygons) {
			let own = 0;
			for (const ring of rings) {
				const [touches, winding] = survey(ring, x, z);
				edges += touches;
				if (dimension === 1 || winding === 0) continue;
				if (winding !== (windingOf.get(ring) ?? math.sign(winding))) return false;
				windingOf.set(ring, winding);
				own += ring === rings[0] ? 1 : -1;
			}
			if (own < 0) return false;
			depth += own;
		}
		if (edges > 1 || depth > 1) return false;
	}
	return true;
}

export function rollRing(dice: Dice) {
	while (true) {
		const ring = rollPath(dice, dice.integer(3, 6), true);
		if (ring.some(([x]) => x !== ring[0][0]) && arePolygonsValid([[ring]])) return ring;
	}
}

function rollPolygons(dice: Dice) {
	// prettier-ignore
	const frame: Pair[] = [[0, 0], [SIZE, 0], [SIZE, SIZE], [0, SIZE], [0, 0]];
	let polygons = [[dice.chance(0.3) ? frame : rollRing(dice)]];
	for (const _ of $range(1, dice.pick([0, 12]))) {
		const ring = rollPath(dice, dice.integer(3, 4), true);
		if (ring.every(([x]) => x === ring[0][0])) continue;
		const grown = polygons.map((rings) => [...rings]);
		if (dice.chance(0.5)) grown[0].push(ring);
		else grown.push([ring]);
		if (arePolygonsValid(grown)) polygons = grown;
	}
	return polygons;
}

export function rollShape(dice: Dice): LatticeShape {
	const dimension = dice.pick([0, 1, 1, 1, 2, 2, 2] as const);
	if (dimension === 2) return { dimension, parts: rollPolygons(dice) };
	const rollPart = () =>
		dimension === 0 ? [rollPoint(dice)] : rollPath(dice, dice.integer(2, 5), dice.chance(0.25));
	return { dimension, parts: table.create(dice.integer(1, 3), 0).map(() => [rollPart()]) };
}

/** A map that keeps every incidence, since it rounds nothing: a shear, a power of two and a shift. */
export function rollPlacement(dice: Dice) {
	const [shear, mirror] = [dice.pick([0, 1, -3, 1000]), dice.pick([1, -1])];
	const [scale, shift] = [dice.pick([1, 2 ** -20]), dice.pick([0, 2e6])];
	return ([x, z]: Pair) => ({ X: (x + shear * z) * scale * mirror + shift, Z: (2 * z + x) * scale + 3 * shift });
}

export function toShape({ dimension, parts }: LatticeShape, place: (pair: Pair) => { X: number; Z: number }): Shape {
	const polygons = parts.map((paths) => paths.map((path) => path.map(place)));
	if (dimension === 2) return { polygons };
	return dimension === 1 ? { lines: polygons.map(([line]) => line) } : { points: polygons.map(([[point]]) => point) };
}
