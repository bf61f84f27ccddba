//!native
//!optimize 2
// Finds the bodies that a room's walls are made of, from its floor to its ceiling.
import { across, along, reachAlong, stripAlong } from "../../../geometry/strip";
import { Edge, edgesOf } from "../../spaces/boundary";
import { spaceAt } from "../../spaces/spaces";
import { Body, isInvisible } from "../bodies/bodies";
import { SEAM } from "../bodies/clipping";
import { lineBeside, Scene, search } from "../bodies/scene";
import { Piece } from "../levels/level";
import { isParallel } from "../openings/holes";
import { Size } from "../sizes";
import { Site } from "./sites";

/** From an edge to the far face of its wall, which may have a second skin. */
function depthBehind({ side }: Edge): number {
	const { footprint, near } = side.solid;
	let depth = side.margin + 2 * reachAlong(footprint, side.dz, -side.dx);
	for (const { footprint: skin } of near) {
		const behind = -across(side, skin.x, skin.z);
		if (behind > side.margin + SEAM && isParallel(side, skin)) depth = math.max(depth, behind + skin.halfWidth);
	}
	return math.min(depth, Size.ThickestWall);
}

/** Gives them the role "wall", unless they have one. Leaves and panes are among them until the openings are known. */
export function findLining(scene: Scene, { space, plan, floor, ceiling, top }: Site): Set<Body> {
	const lining = new Set<Body>();
	function add(body: Body): void {
		body.role ??= "wall";
		if (body.role === "wall") lining.add(body);
	}
	for (const ring of space.rings) {
		for (const edge of edgesOf(ring, scene.pause)) {
			const { side, from, to } = edge;
			const { body: own } = side.solid.footprint as Piece;
			if (own !== undefined) add(own);
			if (to - from < Size.Beam) continue;
			const [face, depth] = [side.margin, depthBehind(edge)];
			// It takes in the blocks that fill the corners.
			const band = stripAlong(
				lineBeside(side, -(face + depth) / 2),
				from - depth,
				to + depth,
				(depth - face) / 2,
			);
			search(scene, band, floor + Size.Litter, (ceiling ?? top) - Size.Touch, (body) => {
				const behind = -across(side, body.x, body.z);
				if (behind < face + SEAM || behind > depth - SEAM || isInvisible(body) || lining.has(body)) return;
				if (reachAlong(body, side.dz, -side.dx) > band.halfWidth + Size.Crack) return;
				const beyond = math.abs(along(band, body.x, body.z)) - (to - from) / 2;
				const isBeside = beyond < reachAlong(body, side.dx, side.dz) - Size.Touch;
				if (isBeside || (beyond < depth - SEAM && spaceAt(plan.spaces, body.x, body.z) === undefined))
					add(body);
			});
		}
	}
	return lining;
}
