import { Dimension, Geometry, IntersectionMatrix, PlanPoint, Shape } from "../src";
import { expectEqual, suiteOfCases } from "./check";

type Position = [x: number, y: number];

type GeoJson =
	| { type: "Point"; coordinates: Position }
	| { type: "MultiPoint" | "LineString"; coordinates: Position[] }
	| { type: "MultiLineString" | "Polygon"; coordinates: Position[][] }
	| { type: "MultiPolygon"; coordinates: Position[][][] };

interface RelateCase {
	name: string;
	a: GeoJson;
	b: GeoJson;
	matrix: string;
	predicates: Map<string, boolean>;
}

const PREDICATES: Record<string, (matrix: IntersectionMatrix, a: Dimension, b: Dimension) => boolean> = {
	contains: (matrix) => matrix.isContains(),
	coveredBy: (matrix) => matrix.isCoveredBy(),
	covers: (matrix) => matrix.isCovers(),
	crosses: (matrix, a, b) => matrix.isCrosses(a, b),
	disjoint: (matrix) => matrix.isDisjoint(),
	equals: (matrix, a, b) => matrix.isEquals(a, b),
	intersects: (matrix) => matrix.isIntersects(),
	overlaps: (matrix, a, b) => matrix.isOverlaps(a, b),
	touches: (matrix, a, b) => matrix.isTouches(a, b),
	within: (matrix) => matrix.isWithin(),
};

/** What says the same with the shapes swapped. The other predicates are symmetric. */
const CONVERSES: Record<string, string | undefined> = {
	contains: "within",
	within: "contains",
	covers: "coveredBy",
	coveredBy: "covers",
};

function toPoints(positions: Position[]): PlanPoint[] {
	return positions.map(([x, y]) => ({ X: x, Z: -y }));
}

function toShape(json: GeoJson): [Shape, Dimension] {
	switch (json.type) {
		case "Point":
			return [{ points: toPoints([json.coordinates]) }, Dimension.P];
		case "MultiPoint":
			return [{ points: toPoints(json.coordinates) }, Dimension.P];
		case "LineString":
			return [{ lines: [toPoints(json.coordinates)] }, Dimension.L];
		case "MultiLineString":
			return [{ lines: json.coordinates.map(toPoints) }, Dimension.L];
		case "Polygon":
			return [{ polygons: [json.coordinates.map(toPoints)] }, Dimension.A];
		case "MultiPolygon":
			return [{ polygons: json.coordinates.map((rings) => rings.map(toPoints)) }, Dimension.A];
	}
}

function checkCase(relateCase: RelateCase): void {
	const [a, dimensionA] = toShape(relateCase.a);
	const [b, dimensionB] = toShape(relateCase.b);
	const [matrix, swapped] = [Geometry.relate(a, b), Geometry.relate(b, a)];
	expectEqual("matrix", tostring(matrix), relateCase.matrix);
	expectEqual("swapped matrix", tostring(swapped), tostring(new IntersectionMatrix(relateCase.matrix).transpose()));
	for (const [name, expected] of relateCase.predicates) {
		const converse = CONVERSES[name] ?? name;
		expectEqual(name, PREDICATES[name](matrix, dimensionA, dimensionB), expected);
		expectEqual(`swapped ${converse}`, PREDICATES[converse](swapped, dimensionB, dimensionA), expected);
	}
}

export const RELATE_CASES = suiteOfCases("jts/relate.json", checkCase);
