//!native
//!optimize 2
// Finds the room around a position, by looking for the first wall in one direction.
import { Draft } from "./draft";
import { findArmAround } from "./faces";
import { Layout } from "./sides";
import { pointAt, spot, Strip } from "./strip";
import { forEachNear } from "./stripSearch";
import { buildTree, StripTree } from "./stripTree";
import { Room } from "./types";

/**
 * Blocks that touch only at a corner have their junction in the middle of an empty cell, which is just where a
 * caller would ask. Each strip is on such a junction, and points away from the blocks.
 */
function findOpenCorners({ oddJoints, pause }: Draft): StripTree<Strip> {
	const corners = new Array<Strip>();
	for (const { a, b, atA, atB, isCrossing } of oddJoints) {
		pause?.();
		if (!isCrossing || !a.isBlocks || !b.isBlocks) continue;
		const [lineA, lineB] = [a.line, b.line];
		if (math.min(math.abs(atA) - lineA.halfLength, math.abs(atB) - lineB.halfLength) <= a.tolerance) continue;
		const [x, z] = pointAt(lineA, atA);
		const corner = spot(x, z, a.tolerance);
		corner.dx = (math.sign(atA) * lineA.dx + math.sign(atB) * lineB.dx) / math.sqrt(2);
		corner.dz = (math.sign(atA) * lineA.dz + math.sign(atB) * lineB.dz) / math.sqrt(2);
		corners.push(corner);
	}
	return buildTree(corners, pause);
}

export function createLocator(draft: Draft, { spaces, roomOf }: Layout): (x: number, z: number) => Room | undefined {
	const { network, faceOf, spaceOf } = spaces;
	const openCorners = findOpenCorners(draft);
	return (x, z) => {
		forEachNear(openCorners, spot(x, z, 0), (corner) => {
			[x, z] = pointAt(corner, corner.tolerance);
		});
		const arm = findArmAround(network, x, z);
		return arm === undefined ? undefined : roomOf.get(spaceOf[faceOf[arm]]);
	};
}
