//!native
//!optimize 2
// Finds the bodies that a room's walls are made of, from its floor to its ceiling.
import { across, along, Axis, lineBeside, reachAlong, stripAlong } from "../../../geometry/strip";
import { listAt } from "../../../geometry/stripTree";
import { Boundary, edgeAxis, edgeLength, solidOf } from "../../spaces/boundary";
import { Solid } from "../../spaces/solids";
import { spaceAt, Spaces } from "../../spaces/spaces";
import { Body, isInvisible } from "../bodies/bodies";
import { SEAM } from "../bodies/clipping";
import { search } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { pieceBehind } from "../levels/level";
import { isParallel } from "../openings/holes";
import { Size } from "../sizes";
import { Site } from "./sites";

/** From an edge to the far face of its wall, which may have a second skin. `face` is how far off the near one is. */
function depthBehind(axis: Axis, face: number, { footprint, near }: Solid): number {
	let depth = face + 2 * reachAlong(footprint, axis.dz, -axis.dx);
	for (const { footprint: skin } of near) {
		const behind = -across(axis, skin.x, skin.z);
		if (behind > face + SEAM && isParallel(axis, skin)) depth = math.max(depth, behind + skin.halfWidth);
	}
	return math.min(depth, Size.ThickestWall);
}

function isInWall(spaces: Spaces, { x, z }: Body): boolean {
	const [solid] = listAt(spaces.tree, x, z, 0, 1);
	return solid !== undefined && (solid.isStrip || spaceAt(spaces, x, z) === undefined);
}

/** Gives them the role "wall", unless they have one. Leaves and panes are among them until the openings are known. */
export function findLining(scene: Scene, { space, plan, floor, ceiling, top }: Site): Set<Body> {
	const lining = new Set<Body>();
	function add(body: Body): void {
		body.role ??= "wall";
		if (body.role === "wall") lining.add(body);
	}

	function addBehind(boundary: Boundary, edge: number, length: number): void {
		const [axis, face] = [edgeAxis(boundary, edge), boundary.sides.margin[boundary.edges.side[edge]]];
		const [{ dx, dz }, depth] = [axis, depthBehind(axis, face, solidOf(boundary, edge))];
		const [middle, halfWidth, reach] = [(face + depth) / 2, (depth - face) / 2, length / 2 + depth];
		// It takes in the blocks that fill the corners.
		const band = stripAlong(lineBeside(axis, -middle), -reach, reach, halfWidth);
		search(scene, band, floor + Size.Litter, (ceiling ?? top) - Size.Touch, (body) => {
			if (math.abs(across(band, body.x, body.z)) > halfWidth - SEAM / 3 || isInvisible(body) || lining.has(body))
				return;
			if (reachAlong(body, dz, -dx) > halfWidth + Size.Crack) return;
			const beyond = math.abs(along(band, body.x, body.z)) - length / 2;
			const isBeside = beyond < reachAlong(body, dx, dz) - Size.Touch;
			if (isBeside || (beyond < depth - SEAM && isInWall(plan.spaces, body))) add(body);
		});
	}

	for (const { boundary, edges } of space.rings) {
		for (const edge of edges) {
			scene.pause?.();
			const [{ body }, length] = [pieceBehind(boundary, edge), edgeLength(boundary, edge)];
			if (body !== undefined) add(body);
			if (length >= Size.Beam) addBehind(boundary, edge, length);
		}
	}
	return lining;
}
