//!native
//!optimize 2
import { warnOfIgnored } from "../../support/arguments";
import { Dimension } from "../dimension";
import { IntersectionMatrix } from "../intersectionMatrix";
import { Location } from "../location";
import { areSymbols, writeSymbols } from "../matrixSymbols";
import { Crossing, sampleCrossings } from "./crossings";
import { Graph } from "./graph";
import { labelGraph, Labels } from "./labels";
import { createGraph } from "./noding";
import { readShape, Shape } from "./shape";

/** Notes that something of this dimension is at these locations in A and in B. */
type Witness = (inA: Location, inB: Location, dimension: Dimension) => void;

function witnessGraph({ nodes, pieces }: Graph, a: Labels, b: Labels, witness: Witness): void {
	for (const { index } of nodes) witness(a.node[index], b.node[index], Dimension.P);
	for (const { index } of pieces) {
		witness(a.piece[index], b.piece[index], Dimension.L);
		witness(a.left[index], b.left[index], Dimension.A);
		witness(a.right[index], b.right[index], Dimension.A);
	}
}

/** Around a crossing are the point itself, each piece on both sides of the other, and four corners. */
function witnessCrossing({ ofA, ofB }: Crossing, a: Labels, b: Labels, witness: Witness): void {
	const [onA, onB] = [a.piece[ofA.index], b.piece[ofB.index]];
	witness(onA, onB, Dimension.P);
	for (const besideA of [a.left[ofA.index], a.right[ofA.index]]) {
		for (const besideB of [b.left[ofB.index], b.right[ofB.index]]) {
			if (!b.ownPieces.has(ofA)) witness(onA, besideB, Dimension.L);
			if (!a.ownPieces.has(ofB)) witness(besideA, onB, Dimension.L);
			witness(besideA, besideB, Dimension.A);
		}
	}
}

/**
 * How two shapes lie to each other, as a DE-9IM matrix. Exact, for rings of either winding. Given a
 * `pattern`, it returns whether the matrix matches that.
 *
 * @example
 * local isInRoom = Geometry.relate({ lines = { { wall.from, wall.to } } }, { polygons = { { outline } } }):isWithin()
 *
 * @remarks There is no tolerance: a wall that stops a hair short of another does not touch it. Lines may cross
 * themselves, but the rings of one shape may only touch.
 */
export function relate(a: Shape, b: Shape): IntersectionMatrix;
export function relate(a: Shape, b: Shape, pattern: string): boolean;
export function relate(a: Shape, b: Shape, pattern?: unknown): IntersectionMatrix | boolean {
	const shapeA = readShape("a", a);
	const shapeB = readShape("b", b);
	const graph = createGraph([shapeA.paths, shapeB.paths]);
	const labelsA = labelGraph(graph, graph.traces[0], shapeA);
	const labelsB = labelGraph(graph, graph.traces[1], shapeB);

	const cells = table.create<Dimension>(9, Dimension.FALSE);
	const witness: Witness = (inA, inB, dimension) => {
		if (cells[3 * inA + inB] < dimension) cells[3 * inA + inB] = dimension;
	};
	witness(Location.EXTERIOR, Location.EXTERIOR, Dimension.A);
	witnessGraph(graph, labelsA, labelsB, witness);
	for (const crossing of sampleCrossings(graph.pieces, labelsA, labelsB)) {
		witnessCrossing(crossing, labelsA, labelsB, witness);
	}
	const matrix = new IntersectionMatrix(writeSymbols(cells));
	if (areSymbols(pattern)) return matrix.matches(pattern);
	if (pattern !== undefined) warnOfIgnored("relate", "pattern", pattern, "it is not nine of T, F, *, 0, 1 and 2");
	return matrix;
}
