// A hall with a hole in its partition, and the leaves that the specs put in it.
import { DOORWAY, expectPlan, find, hall, MIDDLE, TWO_ROOMS } from "./halls";
import { Kit, Patch } from "./kit";

export const WOOD = { Material: Enum.Material.Wood };
export const GLASS = { Transparency: 0.5 };

/** The hall, parted by a wall with one hole, and whatever `add` puts in that. */
export function parted(hole: Patch, add: (kit: Kit) => unknown, half = 0.5, height = 12) {
	return hall((kit) => {
		kit.wall(MIDDLE, 0, height, [-half, half], [hole]);
		add(kit);
	}, height);
}

/** Two legs and a head around the inside of a patch. */
export function addRim(kit: Kit, { from, to, bottom, top }: Patch, width: number, depths: number[], properties = WOOD) {
	return [
		{ from, to: from + width, bottom, top },
		{ from: to - width, to, bottom, top },
		{ from: from + width, to: to - width, bottom: top - width, top },
	].map((patch) => kit.plate(MIDDLE, patch, depths, undefined, properties));
}

/** Boards below, and a pane in a rim above. */
export function addGlazedLeaf(kit: Kit, half: number) {
	return [
		kit.plate(MIDDLE, { ...DOORWAY, top: 4 }, [-half, half], undefined, WOOD),
		...addRim(kit, { ...DOORWAY, bottom: 4 }, 1, [-half, half]),
		kit.plate(MIDDLE, { from: 5, to: 8, bottom: 4, top: 7 }, [-0.05, 0.05], undefined, GLASS),
	];
}

export function expectInnerDoor(kit: Kit, size: string) {
	expectPlan(kit, TWO_ROOMS);
	const { width, height } = find(kit).openings.find(({ rooms }) => rooms.size() === 2)!;
	assert(`${width} by ${height}` === size, `got ${width} by ${height}, expected ${size}`);
}
