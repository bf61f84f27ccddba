//!native
//!optimize 2
// Finds the levels from the ground up, and the rooms of each.
import { sortBy } from "../../../support/sorting";
import { Body, inOrder } from "../bodies/bodies";
import { Scene } from "../bodies/scene";
import { Draft, findDrafts } from "../rooms/drafts";
import { addSite, Locator } from "../rooms/locator";
import { Size } from "../sizes";
import { startGathering } from "./gathering";
import { Level, Settings } from "./level";
import { createOutlook, liesOpen } from "./openFloors";
import { findNewSpot, isFoot, mayBeFloor } from "./seeds";

/** One pass from the ground up. */
interface Sweep {
	/** Lowest first. */
	readonly bodies: readonly Body[];
	readonly isOnFeet: boolean;
	readonly isSeed: (body: Body, rise: number) => boolean;
}

/** The first seed opens a level, and those just above it join in. */
function sweep(
	scene: Scene,
	locator: Locator<Draft>,
	{ bodies, isOnFeet, isSeed }: Sweep,
	rise: number,
	settings: Settings,
): void {
	const heightOf = (body: Body): number => (isOnFeet ? body.bottom : body.top);
	let index = 0;
	while (index < bodies.size()) {
		scene.pause?.();
		const first = bodies[index++];
		if (!isSeed(first, rise)) continue;
		const level: Level = { floor: heightOf(first), cut: heightOf(first) + rise, isOnFeet };
		const gathering = startGathering(scene, level, settings.maxDoorWidth);
		gathering.add(first);
		while (index < bodies.size() && heightOf(bodies[index]) <= level.floor + Size.Level) {
			scene.pause?.();
			const body = bodies[index++];
			if (!gathering.has(body) && isSeed(body, rise)) gathering.add(body);
		}
		const cutGathered = (): Draft[] =>
			findDrafts(scene, locator, inOrder(gathering.bodies, scene.pause), level, settings);
		const [drafts, count] = [cutGathered(), gathering.bodies.size()];
		// No seed and no wall may lead to a column in the void beside a gallery.
		for (const { floored, bounds } of drafts) if (floored < 1) gathering.add(bounds);
		for (const draft of gathering.bodies.size() > count ? cutGathered() : drafts)
			addSite(locator, draft, scene.pause);
	}
}

export function findLevels(scene: Scene, settings: Settings): Locator<Draft> {
	const { pause } = scene;
	const locator: Locator<Draft> = { sites: [], cells: new Map() };
	function sortedBodies(accepts: (body: Body) => boolean, keyOf: (body: Body) => number): Body[] {
		const bodies = scene.bodies.filter((body) => {
			pause?.();
			return accepts(body);
		});
		return sortBy(bodies, keyOf, pause);
	}

	// What has no room for a character now will have none later.
	const [spent, outlook] = [new Set<Body>(), createOutlook(scene, locator, settings)];
	function isFloor(body: Body, rise: number, lowerThan?: number): boolean {
		const spot = spent.has(body) ? undefined : findNewSpot(scene, locator, body, lowerThan);
		if (spot === undefined && lowerThan === undefined) spent.add(body);
		return spot !== undefined && !liesOpen(outlook, body, spot, rise);
	}
	const floors: Sweep = {
		bodies: sortedBodies(mayBeFloor, ({ top }) => top),
		isOnFeet: false,
		isSeed: isFloor,
	};
	sweep(scene, locator, floors, Size.Cut, settings);
	const isUnderLowCeiling = (body: Body, rise: number): boolean => isFloor(body, rise, Size.Cut + Size.Touch);
	sweep(scene, locator, { ...floors, isSeed: isUnderLowCeiling }, Size.LowCut, settings);

	// Walls stand in for the floor only below every real one. Beside a real floor, a space without one is a void.
	const lowest = locator.sites.reduce((least, { floor }) => math.min(least, floor), math.huge);
	const feet: Sweep = {
		bodies: sortedBodies(
			({ bottom }) => bottom < lowest - Size.Cut,
			({ bottom }) => bottom,
		),
		isOnFeet: true,
		isSeed: (body) => isFoot(scene, body),
	};
	sweep(scene, locator, feet, Size.Cut, settings);

	// Beside taller walls, these would be fences.
	for (const low of [floors, feet]) if (locator.sites.isEmpty()) sweep(scene, locator, low, Size.LowCut, settings);
	return locator;
}
