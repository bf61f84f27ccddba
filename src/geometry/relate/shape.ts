import { checkArray, rejectArgument, throwAtCaller } from "../../support/arguments";
import { Dimension } from "../dimension";
import { PlanPoint, readPoints, readRing } from "../input";
import { signedRingArea } from "../rings";

/** Points, polylines, or polygons. A polygon is a list of closed rings: the outer one, then its holes. */
export type Shape =
	| { readonly points: readonly PlanPoint[] }
	| { readonly lines: readonly (readonly PlanPoint[])[] }
	| { readonly polygons: readonly (readonly (readonly PlanPoint[])[])[] };

/** A point, a polyline or a ring. */
export interface Path {
	/** x0, z0, x1, z1, ... with at least one point. */
	readonly coordinates: readonly number[];
	/** For a ring, 1 if the polygon is on its left and -1 if on its right. Otherwise, or if it is flat, 0. */
	readonly insideSide: number;
}

export interface CheckedShape {
	/** The argument that it came from. */
	readonly name: string;
	readonly dimension: Dimension;
	readonly paths: readonly Path[];
}

function isEmpty(list: unknown): boolean {
	return typeIs(list, "table") && next(list)[0] === undefined;
}

function readPointPaths(argument: string, points: unknown): Path[] {
	const all = readPoints("relate", argument, points);
	const paths = new Array<Path>();
	for (const at of $range(0, all.size() - 2, 2)) paths.push({ coordinates: [all[at], all[at + 1]], insideSide: 0 });
	return paths;
}

function readLinePaths(argument: string, lines: unknown): Path[] {
	const paths = new Array<Path>();
	checkArray("relate", argument, lines, "an array of polylines").forEach((line, index) => {
		if (isEmpty(line)) return;
		paths.push({ coordinates: readPoints("relate", `${argument}[${index + 1}]`, line, 2), insideSide: 0 });
	});
	return paths;
}

function readRingPaths(argument: string, polygons: unknown): Path[] {
	const paths = new Array<Path>();
	checkArray("relate", argument, polygons, "an array of polygons").forEach((rings, polygonIndex) => {
		const polygon = `${argument}[${polygonIndex + 1}]`;
		checkArray("relate", polygon, rings, "an array of rings").forEach((ring, index) => {
			if (isEmpty(ring)) return;
			const coordinates = readRing("relate", `${polygon}[${index + 1}]`, ring, 4);
			const clockwise = math.sign(signedRingArea(coordinates));
			paths.push({ coordinates, insideSide: index === 0 ? -clockwise : clockwise });
		});
	});
	return paths;
}

const KINDS = [
	{ field: "points", dimension: Dimension.P, readPaths: readPointPaths },
	{ field: "lines", dimension: Dimension.L, readPaths: readLinePaths },
	{ field: "polygons", dimension: Dimension.A, readPaths: readRingPaths },
];

export function readShape(name: string, shape: unknown): CheckedShape {
	const expected = "a shape: { points = ... }, { lines = ... } or { polygons = ... }";
	if (!typeIs(shape, "table")) rejectArgument("relate", name, shape, expected);
	const fields = shape as Record<string, unknown>;
	const kinds = KINDS.filter(({ field }) => fields[field] !== undefined);
	if (kinds.isEmpty()) rejectArgument("relate", name, shape, expected);
	if (kinds.size() > 1) {
		throwAtCaller("relate", `${name} has both ${kinds[0].field} and ${kinds[1].field}, expected only one of them`);
	}
	const { field, dimension, readPaths } = kinds[0];
	return { name, dimension, paths: readPaths(`${name}.${field}`, fields[field]) };
}
