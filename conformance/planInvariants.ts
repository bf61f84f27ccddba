// What must hold for every floor plan. The specs and the conformance command both pass their results through here.
import { FloorPlan, Room, WallGroup } from "../src";

/** A ring's area, positive if it runs counter-clockwise from above, and its perimeter. */
function measureRing(ring: readonly Vector3[]): [area: number, perimeter: number] {
	assert(ring.size() >= 3, "a ring has fewer than three corners");
	let [area, perimeter] = [0, 0];
	ring.forEach((corner, index) => {
		const following = ring[(index + 1) % ring.size()];
		area += corner.sub(ring[0]).Cross(following.sub(ring[0])).Y / 2;
		perimeter += following.sub(corner).Magnitude;
	});
	return [area, perimeter];
}

/** Throws if two sides of a ring cross by more than the default tolerance. */
export function checkSimple(ring: readonly Vector3[], name: string): void {
	const sides = ring.map((from, index) => [from, ring[(index + 1) % ring.size()]]);
	function straddles([from, to]: Vector3[], ends: Vector3[]): boolean {
		const [a, b] = ends.map((point) => point.sub(from).Cross(to.sub(from).Unit).Y);
		return math.min(a, b) < -0.1 && math.max(a, b) > 0.1;
	}
	for (const a of sides)
		for (const b of sides) assert(!straddles(a, b) || !straddles(b, a), `${name} crosses itself`);
}

function checkArea(stated: number, outline: Vector3[], holes: Vector3[][], tolerance: number): void {
	let [area, perimeter] = measureRing(outline);
	assert(area > 0, "an outline runs clockwise");
	for (const hole of holes) {
		const [holeArea, holePerimeter] = measureRing(hole);
		assert(holeArea < 0, "a hole runs counter-clockwise");
		[area, perimeter] = [area + holeArea, perimeter + holePerimeter];
	}
	assert(math.abs(area - stated) <= perimeter * tolerance, `an area of ${stated} has rings around ${area}`);
}

function checkRoom(room: Room, tolerance: number): void {
	checkArea(room.area, room.outline, room.holes, tolerance);
	checkArea(room.netArea, room.netOutline, room.netHoles, tolerance);
	for (const other of room.neighbours) assert(other.neighbours.includes(room), "neighbours must know each other");
	for (const door of room.doors) assert(door.rooms.includes(room), "a door must know its rooms");
	assert(new Set(room.walls).size() === room.walls.size(), "a room has a wall twice");
}

/** Throws unless each group is there exactly once, and the rooms, walls and doors agree with each other. */
export function checkPlan(groups: readonly WallGroup<unknown>[], plan: FloorPlan, tolerance = 0.1): void {
	const missing = new Set(groups);
	for (const wall of plan.walls)
		for (const group of wall.groups) assert(missing.delete(group), "a group is there twice");
	for (const { group } of plan.leftOut) assert(missing.delete(group), "a group is both in a wall and left out");
	assert(missing.isEmpty(), `${missing.size()} groups are missing`);

	for (const room of plan.rooms) checkRoom(room, tolerance);
	for (const { wall, left, right } of plan.stretches) {
		if (left === right) continue;
		assert(left?.walls.includes(wall) !== false && right?.walls.includes(wall) !== false, "a room lacks a wall");
		assert(!left || !right || left.neighbours.includes(right), "rooms that share a wall must be neighbours");
	}
}

/** What stays the same however a plan is turned, such as "rooms 4 4+4; junctions T T corner; 0 doors; ...". */
export function describePlan({ rooms, junctions, stretches, doors, looseEnds, nearMisses }: FloorPlan): string {
	const corners = rooms.map(({ outline, holes }) => [outline, ...holes].map((ring) => ring.size()).join("+"));
	const kinds = junctions.map(({ kind }) => kind);
	return [
		`rooms ${corners.sort().join(" ")}`,
		`junctions ${kinds.sort().join(" ")}`,
		`${stretches.size()} stretches, ${doors.size()} doors, ${looseEnds.size()} loose, ${nearMisses.size()} near`,
	].join("; ");
}
