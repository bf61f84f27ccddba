//!native
//!optimize 2
// Reads a building's parts, and finds its rooms.
import { GAP, LARGEST_DISTANCE } from "../grouping/options";
import { Point3 } from "../grouping/types";
import { Body, createBody, isLog, isSlender } from "../plan/building/bodies/bodies";
import { Trait } from "../plan/building/bodies/traits";
import { findBuilding } from "../plan/building/findBuilding";
import { Size } from "../plan/building/sizes";
import { Building, BuildingRoom, FindRoomsOptions, Role } from "../plan/building/types";
import { checkList, checkOptions, DISTANCE, FUNCTION, oneOf, rejectArgument, ValueRule } from "../support/arguments";
import { createPacer, PACING_RULES, Pause } from "../support/pacing";
import { createPagedMap, PagedMap } from "../support/pagedMap";
import { FINEST_TOLERANCE } from "./floorPlan";
import type { Source } from "./grouping";
import { findAll, PARTS } from "./itemKinds";
import { formOf, readShape } from "./shapes";

const CALLER = "findRooms";
const OPTION_RULES: Record<keyof FindRoomsOptions, ValueRule> = {
	filter: FUNCTION,
	role: FUNCTION,
	tolerance: DISTANCE,
	maxDoorWidth: GAP,
	...PACING_RULES,
};
const ROLE = oneOf(["wall", "floor", "door", "window", "prop"]);
/** Studs. No part in the engine comes near this size, nor works at this distance from the origin. */
const [LARGEST_PART, FURTHEST] = [1e4, 1e9];

const NOT_DOORS = ["frame", "wall", "way", "indoor", "outdoor"];

function readTrait(part: BasePart, trait: Trait): defined {
	if (trait === "color") return part.Color;
	if (trait === "material") return part.Material;
	if (trait === "parent") return part.Parent ?? false;
	if (trait === "collides") return part.CanCollide;
	if (trait === "isAnchored") return part.Anchored;
	if (trait === "isBox") return part.IsA("TriangleMeshPart");
	const name = (trait === "isNamedDoor" ? part : part.Parent)?.Name.lower() ?? "";
	const has = (word: string): boolean => name.find(word, 1, true)[0] !== undefined;
	return (has("door") || has("gate")) && !NOT_DOORS.some(has);
}

/** Undefined for a part that has no size, or no place. */
function readBody(part: BasePart, className: string, role: FindRoomsOptions["role"]): Body | undefined {
	// In Luau, `part.Name == "Door" and "door"` gives false for no opinion.
	const given = role?.(part) || undefined;
	if (given !== undefined && !ROLE.accepts(given)) {
		rejectArgument(CALLER, `the result of options.role for "${part.Name}"`, given, `${ROLE.expected} or nil`);
	}
	const { X, Y, Z } = part.Size;
	const body = createBody(part, part.CFrame, X, Y, Z);
	const { x, z, halfLength, top, bottom } = body;
	const isInRange = math.abs(x) + math.abs(top) + math.abs(z) < FURTHEST && halfLength + top - bottom < LARGEST_PART;
	if (!isInRange) return undefined;
	// Nothing more need be read of litter, which is most of a furnished level.
	if (given === undefined && body.isLitter) return body;
	const form = isSlender(X, Y, Z) ? "block" : formOf(part, className);
	const isBlock = form === "block" || (form === "cylinder" && isLog(body, X));
	if (!isBlock || !body.isPlain) [body.isPlain, body.shape] = [false, readShape(part, form)];
	body.transparency = part.Transparency;
	if (given !== undefined) [body.given, body.role] = [given, given];
	return body;
}

function readBodies(
	parts: readonly BasePart[],
	{ filter, role }: FindRoomsOptions,
	bodyOf: PagedMap<BasePart, Body | false>,
	pause: Pause,
): Body[] {
	const bodies = table.create<Body>(parts.size());
	for (const index of $range(0, parts.size() - 1)) {
		pause?.();
		const part = parts[index];
		const className: string = typeIs(part, "Instance") ? part.ClassName : "";
		if (className !== "Part" && !PARTS.accepts(part)) {
			rejectArgument(CALLER, `source[${index + 1}]`, part, PARTS.expected);
		}
		if (bodyOf.get(part) !== undefined) continue;
		const isWanted = className !== "Terrain" && (filter === undefined || filter(part));
		const body = bodyOf.add(part, (isWanted && readBody(part, className, role)) || false);
		if (body) bodies.push(body);
	}
	return bodies;
}

/**
 * Finds the storeys, rooms, doors and windows of whole buildings, and tells their walls from their furniture.
 *
 * @example
 * local house = WallGroups.findRooms(workspace.House)
 * print(#house.rooms, house.roomAt(character:GetPivot().Position))
 *
 * @remarks The result is a snapshot. Terrain is not read, and a mesh or a union counts as its box.
 */
export function findRooms(source: Source<BasePart>, options?: FindRoomsOptions): Building {
	if (!typeIs(source, "Instance")) checkList(CALLER, "source", source, "an Instance or an array of BaseParts");
	const given = checkOptions(CALLER, options, OPTION_RULES);
	const pacer = createPacer(given);
	const parts = typeIs(source, "Instance") ? findAll(source, "BasePart", pacer.pause) : source;

	pacer.beginStage(0.5, parts.size());
	const bodyOf = createPagedMap<BasePart, Body | false>(parts.size(), given);
	const bodies = readBodies(parts, given, bodyOf, pacer.pause);
	const tolerance = math.clamp(given.tolerance ?? Size.Tolerance, FINEST_TOLERANCE, LARGEST_PART);
	const maxDoorWidth = math.min(given.maxDoorWidth ?? 0, LARGEST_DISTANCE);
	const found = findBuilding(bodies, readTrait, { caller: CALLER, tolerance, maxDoorWidth }, pacer);
	pacer.finish();

	// Luau callers may use a dot or a colon.
	function roomAt(first: unknown, second?: unknown): BuildingRoom | undefined {
		const position = first === building ? second : first;
		const { X, Y, Z } = (
			typeIs(position, "table") || typeIs(position, "Vector3") ? position : {}
		) as Partial<Point3>;
		if (!typeIs(X, "number") || !typeIs(Y, "number") || !typeIs(Z, "number")) {
			rejectArgument("roomAt", "position", position, "a Vector3 or { X, Y, Z }");
		}
		return math.abs(X) + math.abs(Y) + math.abs(Z) < FURTHEST ? found.roomAt(X, Y, Z) : undefined;
	}
	function roleOf(first: unknown, second?: unknown): Role | undefined {
		const part = first === building ? second : first;
		if (!PARTS.accepts(part)) rejectArgument("roleOf", "part", part, PARTS.expected);
		return (bodyOf.get(part as BasePart) || undefined)?.role;
	}
	const building: Building = { ...found, roomAt, roleOf };
	return building;
}
