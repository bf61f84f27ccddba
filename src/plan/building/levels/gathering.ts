//!native
//!optimize 2
// Gathers the bodies that matter to a level: those over its floors, and every wall that leads on from there.
// So the cut through one house on a hill costs nothing for the others.
import { growStrip, Strip, stripAround } from "../../../geometry/strip";
import { Body, isGivenDivider, isInvisible, isNarrow } from "../bodies/bodies";
import { CELL, cellAt, forEachCell } from "../bodies/cells";
import { search } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { maySpan } from "../openings/holes";
import { Size } from "../sizes";
import { Level } from "./level";

export interface Gathering {
	/** What the cut passes through, and what may be a lintel over it. */
	readonly bodies: Set<Body>;
	/** Whether `add` could bring nothing new. */
	readonly has: (seed: Strip) => boolean;
	readonly add: (seed: Strip) => void;
}

export function startGathering(scene: Scene, level: Level, maxDoorWidth: number): Gathering {
	const { floor, cut } = level;
	const [bodies, waiting, cells] = [new Set<Body>(), new Array<Strip>(), new Set<number>()];
	const reach = math.clamp(maxDoorWidth, Size.Passage, Size.WidestArch);

	function enter(key: number, x: number, z: number): void {
		if (cells.has(key)) return;
		cells.add(key);
		// Less than any part is thick, which keeps the search out of the squares beside it.
		waiting.push(stripAround(x, z, CELL / 2 - 1e-4));
	}

	function take(body: Body): void {
		if ((body.top <= cut && !isGivenDivider(body)) || (body.bottom > cut && !isNarrow(body))) return;
		if (bodies.has(body) || isInvisible(body) || body.given === "floor") return;
		if (body.bottom > cut && !maySpan(scene, body, cut)) return;
		bodies.add(body);
		if (body.bottom < cut + Size.Standing && body.halfWidth < CELL) forEachCell(body, reach, enter);
	}

	const isSmall = (seed: Strip): boolean => seed.halfWidth < 2 * CELL;
	return {
		bodies,
		has: (seed) => {
			let isKnown = isSmall(seed) && cells.has(cellAt(seed.x, seed.z));
			if (isKnown) forEachCell(seed, 0, (key) => (isKnown &&= cells.has(key)));
			return isKnown;
		},
		add: (seed) => {
			if (isSmall(seed)) forEachCell(seed, reach, enter);
			else waiting.push(growStrip(seed, reach));
			while (!waiting.isEmpty())
				search(scene, waiting.pop()!, scene.hasDividers ? floor : cut, floor + Size.HighestArch, take);
		},
	};
}
