// Draws what Group finds: walls, room outlines and near misses.
import type { FloorPlan, WallGroup } from "../src";
import { chooseColors } from "./colors";
import { Pace } from "./jobs";
import { createFolder, Layer } from "./layer";
import { Preferences } from "./preferences";

/** Studs by which a wall's box is larger than the wall, so that their faces do not flicker. */
const PADDING = 0.2;
const WALL_TRANSPARENCY = 0.3;
/** Floors and roofs are groups too, but at full strength they would drown the walls. */
const SLAB_TRANSPARENCY = 0.85;
const OUTLINE_WIDTH = 0.3;
const OUTLINE_COLOR = Color3.fromRGB(255, 255, 255);
const MISS_COLOR = Color3.fromRGB(255, 0, 0);
const MISS_RADIUS = 0.8;

/** The groups that lie flat, and so are no walls of the plan. */
export function findSlabs(plan: FloorPlan<unknown>): Set<WallGroup<unknown>> {
	return new Set(plan.leftOut.filter(({ reason }) => reason === "floor or roof").map(({ group }) => group));
}

function drawWalls(layer: Layer, groups: WallGroup<unknown>[], plan: FloorPlan<unknown>, pace: Pace): void {
	const [colors, slabs] = [chooseColors(groups, pace), findSlabs(plan)];
	pace.each("Drawing", groups, (group, index) => {
		const size = new Vector3(group.length + PADDING, group.height + PADDING, group.thickness + PADDING);
		const transparency = slabs.has(group) ? SLAB_TRANSPARENCY : WALL_TRANSPARENCY;
		layer.addBox(`Wall ${index + 1}`, group.frame, size, colors[index], transparency);
	});
}

function drawRooms(layer: Layer, plan: FloorPlan<unknown>, pace: Pace): void {
	pace.each("Drawing", plan.rooms, (room, index) => {
		for (const ring of [room.outline, ...room.holes]) {
			pace.each("Drawing", ring, (from, corner) => {
				const to = ring[(corner + 1) % ring.size()];
				const edge = to.sub(from);
				const frame = CFrame.Angles(0, math.atan2(-edge.Z, edge.X), 0).add(from.Lerp(to, 0.5));
				const size = new Vector3(edge.Magnitude + OUTLINE_WIDTH, OUTLINE_WIDTH, OUTLINE_WIDTH);
				layer.addBox(`Room ${index + 1}`, frame, size, OUTLINE_COLOR, 0);
			});
		}
	});
}

/** Returns a folder without a parent, so that an unfinished drawing is never seen and needs no cleaning up. */
export function drawPreview(
	groups: WallGroup<unknown>[],
	plan: FloorPlan<unknown>,
	{ showRooms, showNearMisses }: Preferences,
	terrain: PVInstance,
	pace: Pace,
): Folder {
	const root = createFolder("WallGroupsPreview");
	drawWalls(new Layer("Walls", root, terrain), groups, plan, pace);
	if (showRooms) drawRooms(new Layer("Rooms", root, terrain, 1), plan, pace);
	if (showNearMisses) {
		const layer = new Layer("NearMisses", root, terrain, 2);
		pace.each("Drawing", plan.nearMisses, ({ position, size }) =>
			layer.addBall("Near miss", position, math.max(MISS_RADIUS, size / 2), MISS_COLOR),
		);
	}
	return root;
}
