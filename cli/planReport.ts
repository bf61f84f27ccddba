// A floor plan for the command line: rows of the summary, and fields of the JSON.
import { FloorPlan, JunctionKind, WallGroup } from "../src";
import { counted, studs } from "../headless/io/text";

const KINDS: JunctionKind[] = ["corner", "T", "cross", "other"];

export function planRows(plan: FloorPlan): [label: string, text: string][] {
	const { elevation, rooms, walls, junctions, doors, looseEnds, nearMisses } = plan;
	const area = math.round(rooms.reduce((total, room) => total + room.area, 0));
	const kinds = KINDS.map((kind) => `${junctions.filter((junction) => junction.kind === kind).size()} ${kind}`);
	return [
		["Storey", `${counted(walls.size(), "wall")} at an elevation of ${studs(elevation)}`],
		[
			"Rooms",
			`${counted(rooms.size(), "room")}, ${counted(area, "square stud")}; ${counted(doors.size(), "door")}`,
		],
		["Junctions", `${counted(junctions.size(), "junction")} (${kinds.join(", ")})`],
		[
			"Open",
			`${counted(looseEnds.size(), "loose end")}, ${counted(nearMisses.size(), "near miss", "near misses")}`,
		],
	];
}

/** Groups, walls and rooms refer to each other by their index in the JSON's own arrays, from 0. */
export function planFields(plan: FloorPlan, groups: readonly WallGroup<unknown>[]): object {
	const indexOf = new Map<object, number>();
	for (const list of [groups, plan.walls, plan.rooms, plan.doors] as (readonly object[])[]) {
		list.forEach((item, index) => indexOf.set(item, index));
	}
	const indices = (items: readonly object[]): number[] => items.map((item) => indexOf.get(item)!);
	return {
		elevation: plan.elevation,
		walls: plan.walls.map(({ from, to, thickness, groups: own }) => ({
			from,
			to,
			thickness,
			groups: indices(own),
		})),
		rooms: plan.rooms.map(({ area, outline, holes, walls, doors, neighbours }) => ({
			area,
			outline,
			holes,
			walls: indices(walls),
			doors: indices(doors),
			neighbours: indices(neighbours),
		})),
		junctions: plan.junctions.map(({ position, kind, walls }) => ({ position, kind, walls: indices(walls) })),
		doors: plan.doors.map(({ position, width, rooms }) => ({ position, width, rooms: indices(rooms) })),
		looseEnds: plan.looseEnds.map(({ position, wall }) => ({ position, wall: indexOf.get(wall) })),
		nearMisses: plan.nearMisses.map(({ position, size, walls }) => ({ position, size, walls: indices(walls) })),
		leftOut: plan.leftOut.map(({ group, reason }) => ({ group: indexOf.get(group), reason })),
	};
}
