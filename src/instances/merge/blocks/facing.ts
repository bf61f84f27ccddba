//!native
//!optimize 2
// A block may be turned by quarters against another, as long as that does not show.
import { Mismatch } from "../types";
import { dot, nearestAxis, Triple } from "./axes";
import { Block } from "./blocks";
import { surfaceToward } from "./look";

/** The surfaces that face along and against a direction, and what the material and textures show of the turn. */
function facingAlong({ axes, look, snapshot }: Block, direction: Triple): LuaTuple<[surfaces: number, grain: number]> {
	const own = nearestAxis(axes, direction);
	const isAlong = dot(axes[own], direction) > 0;
	const ahead = surfaceToward(snapshot.surfaces, own, isAlong);
	const behind = surfaceToward(snapshot.surfaces, own, !isAlong);
	// A half turn about the part's own Y leaves planks and courses running as they did, but not a picture.
	const showsFlip = look.hasTextures || own === 1;
	const grain = look.hasGrain || look.hasTextures ? 2 * own + (showsFlip && !isAlong ? 1 : 0) : 0;
	return $tuple(256 * ahead + behind, grain);
}

/** For two blocks of one look. */
export function compareFacing(first: Block, block: Block): Mismatch | undefined {
	for (const direction of first.axes) {
		const [surfaces, grain] = facingAlong(first, direction);
		const [ownSurfaces, ownGrain] = facingAlong(block, direction);
		if (ownSurfaces !== surfaces) return "different surfaces";
		if (ownGrain !== grain) return "different grain";
	}
}

/** Equal for the blocks in which `compareFacing` finds no difference. They must be turned by quarters against `axes`. */
export function facingKey(block: Block, axes: Triple[]): string {
	let key = "";
	for (const direction of axes) {
		const [surfaces, grain] = facingAlong(block, direction);
		key += `${surfaces} ${grain} `;
	}
	return key;
}
