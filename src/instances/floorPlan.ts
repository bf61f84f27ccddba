import { checkItemCount } from "../grouping/groupItems";
import { listGroups } from "../grouping/groupList";
import { DEFAULT_TOLERANCE, GAP } from "../grouping/options";
import { Grouping, Point3, WallGroup } from "../grouping/types";
import { FARTHEST } from "../plan/footprints/bodies";
import { cutStorey } from "../plan/footprints/cuts";
import { planCuts } from "../plan/planCuts";
import { FloorPlan, FloorPlanOptions, Room } from "../plan/types";
import { checkOptions, DISTANCE, rejectArgument, ValueRule } from "../support/arguments";
import { createPacer, PACING_RULES } from "../support/pacing";
import { readMemberShape } from "./shapes";

const MAX_GROUPS = 1_000_000;
/** Studs. Parts are not placed more finely. */
export const FINEST_TOLERANCE = 1e-3;

const OPTION_RULES: Record<keyof FloorPlanOptions, ValueRule> = {
	elevation: {
		expected: "a finite number of studs",
		accepts: (value) => typeIs(value, "number") && math.abs(value) < math.huge,
	},
	maxDoorWidth: GAP,
	tolerance: DISTANCE,
	...PACING_RULES,
};

function withRoomAt(fields: Omit<FloorPlan, "roomAt">, locate: (x: number, z: number) => Room | undefined): FloorPlan {
	const plan = fields as Writable<FloorPlan>;
	// Luau callers may use a dot or a colon.
	function roomAt(first: unknown, second?: unknown): Room | undefined {
		const position = first === plan ? second : first;
		const { X, Z } = (typeIs(position, "table") || typeIs(position, "Vector3") ? position : {}) as Partial<Point3>;
		if (!typeIs(X, "number") || !typeIs(Z, "number")) {
			rejectArgument("roomAt", "position", position, "a Vector3 or { X, Z }");
		}
		return math.abs(X) + math.abs(Z) < FARTHEST ? locate(X, Z) : undefined;
	}
	plan.roomAt = roomAt;
	return plan;
}

/**
 * Finds the junctions, rooms and doors of one storey. Walls need not be split at junctions, nor meet exactly.
 *
 * @example
 * local plan = WallGroups.floorPlan(WallGroups.groupParts(workspace.Level).groups, { maxDoorWidth = 6 })
 * local room = plan.roomAt(character:GetPivot().Position)
 *
 * @remarks The default elevation cuts the most wall, which is above the doorways if they have lintels. To find such
 * doors, give an `elevation` at about knee height.
 */
export function floorPlan<T>(groups: readonly WallGroup<T>[] | Grouping<T>, options?: FloorPlanOptions): FloorPlan<T> {
	const list = listGroups("floorPlan", groups);
	checkItemCount("floorPlan", "groups", list.size(), MAX_GROUPS);
	const settings = checkOptions("floorPlan", options, OPTION_RULES);
	const tolerance = math.clamp(settings.tolerance ?? DEFAULT_TOLERANCE, FINEST_TOLERANCE, FARTHEST);
	const maxDoorWidth = settings.maxDoorWidth ?? 0;
	const pacer = createPacer(settings);

	pacer.beginStage(0.25, 12 * list.size());
	const { elevation, cuts, leftOut } = cutStorey(list, readMemberShape, settings, tolerance, pacer.pause);
	const plan = planCuts(cuts, { caller: "floorPlan", elevation, tolerance, maxDoorWidth }, pacer);
	pacer.finish();
	const { rooms, walls, stretches, junctions, doors, looseEnds, nearMisses } = plan;
	const fields = { elevation, rooms, walls, stretches, junctions, doors, looseEnds, nearMisses, leftOut };
	return withRoomAt(fields, plan.roomAt) as FloorPlan<T>;
}
