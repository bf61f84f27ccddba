// What `--json` prints. Groups, walls, rooms and openings refer to each other by their index in their arrays, from 0.
import { toJson } from "../../headless/io/text";
import { FloorPlan, Room, Storey, WallGroup } from "../../src";
import { Item } from "../../src/instances/items";
import { Survey } from "../survey";

/** Gives the number that stands for each of some things, and leaves out those that have none. */
type Numbering = (things: readonly object[]) => number[];

function numberFrom(first: number, ...lists: (readonly object[])[]): Numbering {
	const numbers = new Map<object, number>();
	for (const list of lists) list.forEach((thing, index) => numbers.set(thing, first + index));
	return (things) => things.mapFiltered((thing) => numbers.get(thing));
}

function shapeFields({ area, outline, holes, netArea, netOutline, netHoles }: Room): object {
	return { area, outline, holes, netArea, netOutline, netHoles };
}

function cutFields(plan: FloorPlan, groups: readonly WallGroup<unknown>[]): object {
	const indices = numberFrom(0, groups, plan.walls, plan.rooms, plan.doors);
	return {
		elevation: plan.elevation,
		walls: plan.walls.map(({ from, to, thickness, isExterior, groups: own }) => ({
			from,
			to,
			thickness,
			isExterior,
			groups: indices(own),
		})),
		rooms: plan.rooms.map((room) => ({
			...shapeFields(room),
			walls: indices(room.walls),
			doors: indices(room.doors),
			neighbours: indices(room.neighbours),
		})),
		junctions: plan.junctions.map(({ position, kind, walls }) => ({ position, kind, walls: indices(walls) })),
		doors: plan.doors.map(({ position, width, rooms }) => ({ position, width, rooms: indices(rooms) })),
		looseEnds: plan.looseEnds.map(({ position, wall }) => ({ position, wall: indices([wall])[0] })),
		nearMisses: plan.nearMisses.map(({ position, size, walls }) => ({ position, size, walls: indices(walls) })),
		leftOut: plan.leftOut.map(({ group, reason }) => ({ group: indices([group])[0], reason })),
	};
}

/** Each storey stands alone: its indices point into its own arrays. */
function storeyFields({ floor, rooms, openings, walls }: Storey, ids: Numbering): object {
	const indices = numberFrom(0, rooms, openings, walls);
	return {
		floor,
		walls: walls.map(({ from, to, thickness, isExterior }) => ({ from, to, thickness, isExterior })),
		rooms: rooms.map((room) => {
			const parts = new Map<string, number[]>();
			for (const [role, own] of pairs(room.parts)) parts.set(role, ids(own).sort());
			return {
				...shapeFields(room),
				floor: room.floor,
				ceiling: room.ceiling,
				walls: indices(room.walls),
				openings: indices(room.openings),
				neighbours: indices(room.neighbours),
				parts,
			};
		}),
		openings: openings.map(({ kind, frame, width, height, rooms: linked, parts }) => ({
			kind,
			position: frame.Position,
			direction: frame.XVector,
			width,
			height,
			rooms: indices(linked),
			parts: ids(parts).sort(),
		})),
	};
}

export function jsonReport(survey: Survey): string {
	const { name, root, mode, grouping, partsSaved } = survey;
	// Paths repeat, so each item also gets its place among the descendants as an id.
	const ids = numberFrom(1, root.GetDescendants());
	const describe = (item: Item): object => ({
		id: ids([item])[0],
		path: item.GetFullName(),
		className: item.ClassName,
		position: item.IsA("Attachment") ? item.WorldPosition : item.Position,
	});
	return toJson({
		source: name,
		mode,
		groups: grouping.groups.map(({ members, overlapping, from, to, direction, length, thickness, height }) => ({
			members: members.map(describe),
			overlapping: ids(overlapping),
			from,
			to,
			direction,
			length,
			thickness,
			height,
		})),
		skipped: grouping.skipped.map(({ item, reason }) => ({ item: describe(item), reason })),
		...cutFields(survey.cut(), grouping.groups),
		storeys: survey.building().storeys.map((storey) => storeyFields(storey, ids)),
		partsSaved,
	});
}
