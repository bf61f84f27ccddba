// A plain hall to put things in, and the checks that the small buildings share.
import { checkBuilding, describeBuilding } from "../../conformance/buildingInvariants";
import { findRooms, FindRoomsOptions } from "../../src";
import { Kit, Line, Patch } from "./kit";

export const DOORWAY: Patch = { from: 4, to: 9, bottom: 0, top: 8 };
/** It parts the hall in two. */
export const MIDDLE: Line = { isAlongX: false, at: 20, from: 0, to: 20 };

export function find(kit: Kit, options?: FindRoomsOptions) {
	const building = findRooms(kit.parts, options);
	checkBuilding(kit.parts, building);
	return building;
}

/** 40 by 20, with whatever `add` puts in it. */
export function hall(add: (kit: Kit) => unknown = () => {}, height = 12) {
	const kit = new Kit();
	kit.hut([0, 40, 0, height, 0, 20], [{ ...DOORWAY, top: math.min(8, height - 1) }]);
	add(kit);
	return kit;
}

export function expectPlan(kit: Kit, plan: string, options?: FindRoomsOptions) {
	const found = describeBuilding(find(kit, options));
	assert(found === plan, `got ${found}, expected ${plan}`);
}

export const [ONE_ROOM, TWO_ROOMS] = ["1 rooms, 1 doors, 0 windows", "2 rooms, 2 doors, 0 windows"];
