import { checkItemCount } from "../grouping/groupItems";
import { Blame } from "../grouping/spans/reading";
import { DEFAULT_TOLERANCE, GAP } from "../grouping/options";
import { Grouping, Point3, WallGroup } from "../grouping/types";
import { checkOptions, DISTANCE, rejectArgument, ValueRule } from "../support/arguments";
import { createPacer, PACING_RULES, Pause } from "../support/pacing";
import { Body, FARTHEST, readBody, whyNoWall } from "./bodies";
import { Draft } from "./draft";
import { findFaces } from "./faces";
import { listGroups } from "./groupList";
import { centerOnHubs } from "./hubs";
import { findJoints } from "./joints";
import { findJunctions } from "./junctions";
import { findLines } from "./lines";
import { createLocator } from "./locating";
import { findLooseEnds } from "./looseEnds";
import { buildNetwork } from "./network";
import { findDoorways } from "./openings";
import { outlineRooms } from "./outlines";
import { findPassages } from "./passages";
import { createEnds } from "./segmentEnds";
import { findDoors, findNeighbours } from "./sides";
import { leaveOutFloors } from "./slabs";
import { findSpaces } from "./spaces";
import { chooseElevation, cutStorey } from "./storey";
import { findStretches } from "./stretches";
import { buildTree } from "./stripTree";
import { drawStrokes } from "./strokes";
import { settleTips } from "./tips";
import { FloorPlan, FloorPlanOptions, LeftOut, Room } from "./types";

const MAX_GROUPS = 1_000_000;

const OPTION_RULES: Record<keyof FloorPlanOptions, ValueRule> = {
	elevation: {
		expected: "a finite number of studs",
		accepts: (value) => typeIs(value, "number") && math.abs(value) < math.huge,
	},
	maxDoorWidth: GAP,
	tolerance: DISTANCE,
	...PACING_RULES,
};

function readWalls(groups: readonly WallGroup<unknown>[], leftOut: LeftOut[], pause: Pause): Body[] {
	const bodies = new Array<Body>();
	const seen = new Set<WallGroup<unknown>>();
	const ends = createEnds();
	let place = 0;
	const blame: Blame = (field, value, expected) =>
		rejectArgument("floorPlan", `groups[${place}]${field}`, value, expected);
	for (const group of groups) {
		pause?.();
		place++;
		if (seen.has(group)) continue;
		const body = readBody(group, ends, blame, pause);
		seen.add(group);
		const reason = whyNoWall(body);
		if (reason === undefined) bodies.push(body);
		else leftOut.push({ group, reason });
	}
	return leaveOutFloors(bodies, leftOut, pause);
}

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
	const tolerance = math.min(settings.tolerance ?? DEFAULT_TOLERANCE, FARTHEST);
	const maxDoorWidth = math.min(settings.maxDoorWidth ?? 0, FARTHEST);
	const { pause, beginStage, finish } = createPacer(settings);

	beginStage(0.15, 12 * list.size());
	const leftOut = new Array<LeftOut>();
	const bodies = readWalls(list, leftOut, pause);
	const elevation = settings.elevation ?? chooseElevation(bodies, tolerance, pause);
	const pieces = cutStorey(bodies, elevation, tolerance, leftOut, pause);
	// Otherwise the garbage collector goes through them again and again.
	bodies.clear();

	beginStage(0.5, 65 * pieces.size());
	const draft: Draft = {
		elevation,
		pause,
		pieces,
		tree: buildTree(pieces, pause),
		lines: [],
		joints: [],
		oddJoints: [],
		tips: [],
		hubs: [],
	};
	findLines(draft);
	centerOnHubs(draft);
	findJoints(draft);
	settleTips(draft, maxDoorWidth > 0);
	const passages = findPassages(draft);
	const junctions = findJunctions(draft, passages);
	const doorways = findDoorways(draft, maxDoorWidth);

	beginStage(0.85, 95 * pieces.size());
	const strokes = drawStrokes(draft, doorways);
	const network = buildNetwork(strokes.all, draft.hubs, pause);
	const spaces = findSpaces(draft, doorways, network, findFaces(network, pause));
	const [rooms, roomOf] = outlineRooms(spaces, elevation, pause);

	beginStage(1, 20 * pieces.size());
	const layout = { spaces, roomOf };
	const [walls, stretches] = findStretches(draft, layout, passages);
	const doors = findDoors(draft, layout, doorways, strokes.ofDoors);
	findNeighbours(stretches, doors, pause);
	const [looseEnds, nearMisses] = findLooseEnds(draft);
	const fields = { elevation, rooms, walls, stretches, junctions, doors, looseEnds, nearMisses, leftOut };
	const plan = withRoomAt(fields, createLocator(draft, layout));
	finish();
	return plan as FloorPlan<T>;
}
