//!native
//!optimize 2
// The faces of the graph. What stands free within a face is a part of that face's boundary.
import { createSets, findRoot, unite } from "../support/disjointSets";
import { filledArray, Pause } from "../support/pacing";
import { armAtCrossing, castRay, Network, Stroke, turnArm } from "./network";

export const OUTSIDE = 0;

/** Rays go one radian from +X, an angle at which no corners line up. */
const RAY_X = math.cos(1);
const RAY_Z = math.sin(1);

export interface Faces {
	/** By arm. */
	readonly faceOf: number[];
	/** By face: the arms around it. */
	readonly armsOf: number[][];
}

/** Walks around each boundary. One that turns clockwise in all is the outer side of a connected set of strokes. */
function traceBoundaries({ twins, angles }: Network, pause: Pause): LuaTuple<[Faces, number[]]> {
	const faceOf = filledArray<number>(twins.size(), OUTSIDE, pause);
	const armsOf: number[][] = [[]];
	const outerSides = new Array<number>();
	for (const first of $range(0, twins.size() - 1)) {
		pause?.();
		if (faceOf[first] !== OUTSIDE) continue;
		const [face, arms] = [armsOf.size(), new Array<number>()];
		let [arm, turning] = [first, 0];
		do {
			pause?.();
			faceOf[arm] = face;
			arms.push(arm);
			if (twins[arm] === arm) turning -= math.pi;
			arm = turnArm(twins[arm], 3);
			const angle = angles[arm.idiv(4)];
			turning += arm % 2 === 0 ? math.pi - angle : angle;
		} while (arm !== first);
		armsOf.push(arms);
		if (turning < 0) outerSides.push(face);
	}
	return $tuple({ faceOf, armsOf }, outerSides);
}

/** The arm with the face that a point is in, or undefined if nothing lies beyond it. */
export function findArmAround(
	network: Network,
	x: number,
	z: number,
	accepts?: (stroke: Stroke) => boolean,
): number | undefined {
	const ray = { x, z, dx: RAY_X, dz: RAY_Z };
	const stroke = castRay(network, ray, accepts);
	return stroke && armAtCrossing(network, ray, stroke, false);
}

/** Looks from a boundary's furthest point as drawn, so that it can see only what surrounds it or reaches further still. */
function findArmBeyond(network: Network, arms: readonly number[], pause: Pause): number | undefined {
	const own = new Set<Stroke>();
	let [furthest, bestX, bestZ] = [-math.huge, 0, 0];
	for (const arm of arms) {
		pause?.();
		const stroke = network.strokeOf[arm];
		own.add(stroke);
		const { dx, dz, shift } = stroke;
		const at = (dx * RAY_X + dz * RAY_Z < 0 ? -1 : 1) * (stroke.halfLength + stroke.tolerance);
		// A stroke's end may lie within its own shape, but then another's reaches further.
		const [x, z] = [stroke.x + at * dx + shift * dz, stroke.z + at * dz - shift * dx];
		if (x * RAY_X + z * RAY_Z > furthest) [furthest, bestX, bestZ] = [x * RAY_X + z * RAY_Z, x, z];
	}
	return findArmAround(network, bestX, bestZ, (stroke) => !own.has(stroke));
}

/** A boundary that is joined to another face is left with no arms. */
export function findFaces(network: Network, pause: Pause): Faces {
	const [faces, outerSides] = traceBoundaries(network, pause);
	const { faceOf, armsOf } = faces;
	const sets = createSets(armsOf.size(), pause);
	for (const side of outerSides) {
		const arm = findArmBeyond(network, armsOf[side], pause);
		unite(sets, side, arm === undefined ? OUTSIDE : faceOf[arm]);
	}
	for (const face of $range(1, armsOf.size() - 1)) {
		pause?.();
		const root = findRoot(sets, face);
		if (root === face) continue;
		for (const arm of armsOf[face]) {
			pause?.();
			faceOf[arm] = root;
			armsOf[root].push(arm);
		}
		armsOf[face] = [];
	}
	return faces;
}
