//!native
//!optimize 2
// Cuts a part of any shape at a height.
import { Point } from "../../geometry/strip";
import { Coarseness } from "../../grouping/spans/spans";
import { numbersBelow } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { areaOf } from "../spaces/corners";
import { Footprint } from "../spaces/solids";

export interface Vector {
	readonly x: number;
	readonly y: number;
	readonly z: number;
}

export type Form = "block" | "wedge" | "corner wedge" | "cylinder" | "ball";

/** A part as numbers. Each axis reaches from its centre to a face of its box. */
export interface Shape extends Vector {
	readonly form: Form;
	readonly xAxis: Vector;
	readonly yAxis: Vector;
	readonly zAxis: Vector;
}

/** Studs by which a round footprint may differ from its circle. */
const ROUNDNESS = 0.01;
const MOST_FACETS = 96;
/** Studs. Corners closer than this to each other, or to a straight side, are dropped. */
const FINEST = 1e-3;

/** A convex body as two rings of points in its own axes. Each point is joined to the next, and to its twin. */
type Rings = [near: number[][], far: number[][]];

function prismAlongX(outline: number[][]): Rings {
	return [outline.map(([y, z]) => [-1, y, z]), outline.map(([y, z]) => [1, y, z])];
}

// prettier-ignore
const SQUARE = [[-1, -1], [-1, 1], [1, 1], [1, -1]];

const FLAT_FORMS: Record<Exclude<Form, "cylinder" | "ball">, Rings> = {
	block: prismAlongX(SQUARE),
	// Its tall face is at +Z.
	wedge: prismAlongX([SQUARE[0], SQUARE[1], SQUARE[2]]),
	"corner wedge": [SQUARE.map(([x, z]) => [x, -1, z]), SQUARE.map(() => [1, 1, -1])],
};

export function lengthOf({ x, y, z }: Vector): number {
	return math.sqrt(x * x + y * y + z * z);
}

/** The corners of a polygon with the area of a circle, as multiples of its radius. */
function roundOutline(radius: number): number[][] {
	const count = math.clamp(4 * math.ceil((math.pi / 4) * math.sqrt(radius / (3 * ROUNDNESS))), 12, MOST_FACETS);
	const step = (2 * math.pi) / count;
	const scale = math.sqrt(step / math.sin(step));
	return table
		.create(count, 0)
		.map((_, i) => [scale * math.cos((i + 0.5) * step), scale * math.sin((i + 0.5) * step)]);
}

/** Where the edges pass a height, measured from the shape's centre. */
function cutEdges({ xAxis, yAxis, zAxis }: Shape, [near, far]: Rings, rise: number): Point[] {
	const points = new Array<Point>();
	function cut([a, b, c]: number[], [toA, toB, toC]: number[]): void {
		const [from, to] = [a * xAxis.y + b * yAxis.y + c * zAxis.y, toA * xAxis.y + toB * yAxis.y + toC * zAxis.y];
		if (from > rise === to > rise) return;
		const share = (rise - from) / (to - from);
		[a, b, c] = [a + share * (toA - a), b + share * (toB - b), c + share * (toC - c)];
		points.push({ x: a * xAxis.x + b * yAxis.x + c * zAxis.x, z: a * xAxis.z + b * yAxis.z + c * zAxis.z });
	}
	for (const index of $range(0, near.size() - 1)) {
		const following = (index + 1) % near.size();
		cut(near[index], near[following]);
		cut(far[index], far[following]);
		cut(near[index], far[index]);
	}
	return points;
}

/** The engine draws a round part as large as the least of its sizes allows. */
function cutShape(shape: Shape, rise: number): Point[] {
	const { form, xAxis, yAxis, zAxis } = shape;
	const [halfX, halfY, halfZ] = [lengthOf(xAxis), lengthOf(yAxis), lengthOf(zAxis)];
	if (form === "cylinder") {
		const radius = math.min(halfY, halfZ);
		const outline = roundOutline(radius).map(([y, z]) => [(y * radius) / halfY, (z * radius) / halfZ]);
		return cutEdges(shape, prismAlongX(outline), rise);
	}
	if (form !== "ball") return cutEdges(shape, FLAT_FORMS[form], rise);
	const radius = math.sqrt(math.min(halfX, halfY, halfZ) ** 2 - rise ** 2);
	return radius > 0 ? roundOutline(radius).map(([x, z]) => ({ x: x * radius, z: z * radius })) : [];
}

/** Puts points on the rim of a convex shape in clockwise order, and keeps its corners. */
function toCorners(points: Point[]): Point[] {
	const x = points.reduce((sum, point) => sum + point.x, 0) / points.size();
	const z = points.reduce((sum, point) => sum + point.z, 0) / points.size();
	sortBy(points, (point) => math.atan2(point.z - z, point.x - x), undefined);
	for (const index of $range(points.size() - 1, 0, -1)) {
		if (points.size() < 3) break;
		const [from, point, to] = [
			points[(index - 1) % points.size()],
			points[index],
			points[(index + 1) % points.size()],
		];
		const [dx, dz] = [to.x - from.x, to.z - from.z];
		const outward = (point.x - from.x) * dz - (point.z - from.z) * dx;
		if (outward <= FINEST * math.sqrt(dx * dx + dz * dz)) points.remove(index);
	}
	return points;
}

/** The smallest strip around some points that lies along one of the lines between them. */
function boundCorners(corners: readonly Point[], { x, y, z }: Shape): Footprint {
	let [best, least] = [undefined! as Footprint, math.huge];
	// A round shape fits any way.
	for (const index of $range(0, math.min(corners.size(), 6) - 1)) {
		const [from, to] = [corners[index], corners[(index + 1) % corners.size()]];
		const angle = math.atan2(to.z - from.z, to.x - from.x);
		const [dx, dz] = [math.cos(angle), math.sin(angle)];
		let [back, front, right, left] = [math.huge, -math.huge, math.huge, -math.huge];
		for (const corner of corners) {
			const [at, side] = [corner.x * dx + corner.z * dz, corner.x * dz - corner.z * dx];
			[back, front, right, left] = [
				math.min(back, at),
				math.max(front, at),
				math.min(right, side),
				math.max(left, side),
			];
		}
		const [at, side, length, width] = [(back + front) / 2, (right + left) / 2, front - back, left - right];
		// A right triangle fills half of two strips. The squatter one is its part's box.
		const size = length * width + FINEST * math.max(length, width) ** 2;
		// The first of equal ones wins, however rounding has ranked them.
		if (size > 0.9999 * least) continue;
		least = size;
		best = {
			x: x + at * dx + side * dz,
			z: z + at * dz - side * dx,
			dx: length >= width ? dx : -dz,
			dz: length >= width ? dz : dx,
			halfLength: math.max(length, width) / 2,
			halfWidth: math.min(length, width) / 2,
			rounding: Coarseness.Float32 * (lengthOf({ x, y, z }) + length + width),
			stray: 0,
		};
	}
	return best;
}

/** What a part covers at a height, if it gets there. Its strip is no wider than long. */
export function sectionAt(shape: Shape, height: number): Footprint | undefined {
	const points = cutShape(shape, height - shape.y);
	if (points.isEmpty()) return undefined;
	const corners = toCorners([...points]);
	const isFlat = corners.size() < 3;
	const bounds = boundCorners(isFlat ? points : corners, shape);
	const { halfLength, halfWidth } = bounds;
	const area = -areaOf(
		{ x: corners.map(({ x }) => x), z: corners.map(({ z }) => z) },
		numbersBelow(corners.size(), undefined),
	);
	if (isFlat || area >= 4 * halfLength * (halfWidth - FINEST)) return bounds;
	return { ...bounds, corners: corners.map(({ x, z }) => ({ x: x + shape.x, z: z + shape.z })) };
}
