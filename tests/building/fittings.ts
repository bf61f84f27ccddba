// What goes into a generated house: leaves, panes, furniture and stairs, and what stands around it.
import { Dice } from "../../examples/dice";
import { Box, Kit, Line, Patch } from "./kit";

function fitFrame(kit: Kit, line: Line, hole: Patch, half: number) {
	const { from, to, bottom, top } = hole;
	const depths = [-half - 0.15, half + 0.15];
	kit.plate(line, { from: from - 0.4, to: from, bottom, top }, depths);
	kit.plate(line, { from: to, to: to + 0.4, bottom, top }, depths);
	kit.plate(line, { from: from - 0.4, to: to + 0.4, bottom: top, top: top + 0.4 }, depths);
}

/** A leaf can only be seen in a union while it is shut. */
export function fitDoor(kit: Kit, dice: Dice, line: Line, hole: Patch, half: number, isInUnion: boolean) {
	const { from, to, bottom, top } = hole;
	if (dice.chance(0.6)) fitFrame(kit, line, hole, half);
	const state = dice.pick(
		isInUnion
			? ["shut", "loose", "twin"]
			: ["shut", "loose", "twin", "planks", "glazed", "open", "ajar", "missing"],
	);
	const leaf = math.min(0.2, 0.5 * half);
	const depths = [-leaf, leaf];
	if (state === "missing") return;
	if (state === "open" || state === "ajar") {
		const part = kit.plate(line, hole, depths, "door");
		const hinge = new CFrame(line.isAlongX ? from : line.at, 0, line.isAlongX ? line.at : from);
		const turn = CFrame.Angles(0, dice.pick([-1, 1]) * math.rad(state === "open" ? 90 : dice.between(20, 70)), 0);
		part.CFrame = hinge.mul(turn).mul(hinge.Inverse()).mul(part.CFrame);
		return;
	}
	if (state === "planks") {
		const width = (to - from) / 4;
		for (const start of $range(from, to - 0.1, width))
			kit.plate(line, { ...hole, from: start, to: start + width }, depths, "door", { Anchored: false });
	} else if (state === "glazed") kit.plate(line, hole, depths, "door", { Transparency: 0.5, CanCollide: false });
	else kit.plate(line, hole, depths, "door", { CanCollide: state !== "twin", Anchored: state === "shut" });
	if (state === "twin")
		kit.plate(line, { ...hole, from: from + 0.2, to: to - 0.2 }, depths, "door", { Transparency: 1 });
	const knob = (bottom + top) / 2;
	kit.plate(line, { from: to - 0.8, to: to - 0.4, bottom: knob, top: knob + 0.4 }, [-leaf - 0.3, leaf + 0.3], "door");
}

export function fitWindow(kit: Kit, dice: Dice, line: Line, hole: Patch, half: number, isInUnion: boolean) {
	if (dice.chance(0.5)) fitFrame(kit, line, hole, half);
	if (!isInUnion && dice.chance(0.15)) return;
	const [middle, glass] = [(hole.from + hole.to) / 2, { Transparency: dice.between(0.3, 0.8) }];
	if (dice.chance(0.5)) return kit.plate(line, hole, [-0.04, 0.04], "window", glass);
	kit.plate(line, { ...hole, to: middle - 0.1 }, [-0.04, 0.04], "window", glass);
	kit.plate(line, { ...hole, from: middle + 0.1 }, [-0.04, 0.04], "window", glass);
	kit.plate(line, { ...hole, from: middle - 0.1, to: middle + 0.1 }, [-0.1, 0.1], "window");
}

/** Closed cells behind glass, with things on the shelves. */
function addShelves(kit: Kit, dice: Dice, x: number, y: number, z: number, width: number) {
	const [top, depth] = [y + dice.between(4, 7), dice.between(1.5, 3.5)];
	kit.box([x, x + width, y, top, z, z + 0.2], "prop");
	kit.box([x, x + width, y, top, z + depth, z + depth + 0.2], "prop", { Transparency: dice.pick([0, 0.6]) });
	for (const at of $range(x, x + width, (width - 0.2) / 2))
		kit.box([at, at + 0.2, y, top, z + 0.2, z + depth], "prop");
	for (const at of $range(y + 0.3, top - 0.2, 1.7)) {
		kit.box([x, x + width, at, at + 0.2, z + 0.2, z + depth], "prop");
		for (const book of $range(x + 0.4, x + width - 1, 0.9)) {
			const item = kit.box([book, book + 0.4, at + 0.2, at + 1.3, z + 0.3, z + 1.2], "prop");
			const mesh = new Instance("BlockMesh");
			mesh.Scale = new Vector3(0.5, 1, 1);
			mesh.Parent = item;
		}
	}
}

function addTable(kit: Kit, x: number, y: number, z: number, size: number, height: number) {
	kit.box([x, x + size, y + height, y + height + 0.3, z, z + size], "prop");
	for (const a of [x, x + size - 0.4])
		for (const b of [z, z + size - 0.4]) kit.box([a, a + 0.4, y, y + height, b, b + 0.4], "prop");
}

/** `room` is the free space, at least 9 by 9. Tall things stand in the corners, where there are no doors. */
export function furnish(kit: Kit, dice: Dice, room: Box) {
	const [x0, x1, y0, y1, z0, z1] = room;
	const [x, z] = [(x0 + x1) / 2, (z0 + z1) / 2];
	if (dice.chance(0.8)) addShelves(kit, dice, x0 + 2, y0, z0 + dice.pick([1.5, 2.5]), dice.between(4, x1 - x0 - 4));
	if (dice.chance(0.4)) kit.box([x1 - 2.2, x1, y0, y0 + dice.between(6, 8.8), z1 - 2, z1], "prop");
	if (dice.chance(0.4)) kit.box([x0, x0 + 5, y0, y0 + 2.2, z1 - 7, z1 - 1], "prop");
	if (dice.chance(0.8)) {
		addTable(kit, x - 2, y0, z - 1, 4, 2.8);
		for (const side of [-4, 2.4]) addTable(kit, x + side, y0, z, 1.6, 1.5);
	}
	if (dice.chance(0.4)) kit.box([x - 3, x + 3, y0, y0 + 0.1, z - 3, z + 3], "prop", { CanCollide: dice.chance(0.5) });
	if (dice.chance(0.4))
		kit.box([x - 1, x + 1, y1 - dice.between(1, 3), y1, z - 1, z + 1], "prop", { CanCollide: false });
	if (dice.chance(0.2))
		kit.box([x + 1, x + 2, y0, y1, z0, z1], "prop", { Transparency: 1, CanCollide: dice.chance(0.3) });
	if (dice.chance(0.2)) kit.box([x + 2, x + 3.5, y0, y1, z + 2, z + 3.5], "wall");
	if (dice.chance(0.3)) {
		const depth = dice.between(0.3, z1 - z0 > 14 ? 1.8 : 0.9);
		for (const at of $range(x0 + 3, x1 - 3, 5)) kit.box([at, at + 0.8, y1 - depth, y1, z0, z1]);
	}
	if (dice.chance(0.3)) {
		for (const at of [z0, z1 - 0.3]) kit.box([x0, x1, y1 - 1.1, y1, at, at + 0.3]);
		for (const at of [x0, x1 - 0.3]) kit.box([at, at + 0.3, y1 - 1.1, y1, z0, z1]);
	}
}

/** They rise along Z through the whole of `well`. */
export function addStairs(kit: Kit, dice: Dice, [x0, x1, y0, y1, z0, z1]: Box) {
	const style = dice.pick(["solid", "treads", "ramp"]);
	if (style === "ramp") return kit.box([x0, x1, y0, y1, z0, z1], "floor", {}, "WedgePart");
	const count = math.min(math.round(y1 - y0), math.floor((z1 - z0) / 0.7));
	const [rise, tread] = [(y1 - y0) / count, (z1 - z0) / count];
	for (const step of $range(1, count)) {
		const top = y0 + step * rise;
		kit.box([x0, x1, style === "solid" ? y0 : top - 0.5, top, z0 + (step - 1) * tread, z0 + step * tread], "floor");
	}
}

export function addRoof(kit: Kit, dice: Dice, width: number, depth: number, y: number) {
	const [style, rise] = [dice.pick(["flat", "parapet", "wedges", "hollow"]), dice.between(6, 16)];
	if (style === "parapet") kit.ring([0, width, y, y + 3, 0, depth]);
	if (style === "flat" || style === "parapet") return;
	for (const isFar of [false, true]) {
		const turn = CFrame.Angles(0, isFar ? math.pi : 0, 0);
		const middle = new CFrame(width / 2, y + rise / 2, depth * (isFar ? 0.75 : 0.25)).mul(turn);
		for (const offset of style === "wedges" ? [0] : [-width / 2, width / 2]) {
			const wedge = kit.box(
				[0, style === "wedges" ? width : 0.5, 0, rise, 0, depth / 2],
				undefined,
				{},
				"WedgePart",
			);
			wedge.CFrame = middle.mul(new CFrame(offset, 0, 0));
		}
		if (style === "wedges") continue;
		const slab = kit.box([0, width + 2, 0, 0.6, 0, math.sqrt(rise ** 2 + depth ** 2 / 4) + 0.6], "floor");
		slab.CFrame = middle.mul(CFrame.Angles(-math.atan2(rise, depth / 2), 0, 0));
	}
}

/** A fence, trees and grass around a house, and a porch on posts at its side. */
export function addGarden(kit: Kit, dice: Dice, width: number, depth: number, y: number, ceiling: number) {
	const height = dice.between(3, 6);
	for (const z of [-20, depth + 20]) kit.box([-20, width + 20, y, y + height, z, z + 0.4], "prop");
	for (const x of [-20, width + 20]) kit.box([x, x + 0.4, y, y + height, -20, depth + 20], "prop");
	for (const turn of $range(0, 5)) {
		const [x, z] = [width + 45 + 9 * math.cos((turn * math.pi) / 3), 9 * math.sin((turn * math.pi) / 3)];
		kit.box([x - 0.7, x + 0.7, y, y + 6, z - 0.7, z + 0.7], "prop");
		kit.box([x - 5.5, x + 5.5, y + 3.5, y + 14.5, z - 5.5, z + 5.5], "prop", { Shape: Enum.PartType.Ball });
	}
	for (const _ of $range(1, 30)) {
		const [x, z] = [dice.between(-18, width + 18), dice.between(depth + 4, depth + 18)];
		kit.box([x, x + 0.1, y, y + dice.between(0.5, 2), z, z + 0.3], "prop", { CanCollide: false });
	}
	if (dice.chance(0.5)) return;
	kit.box([-12, -1, ceiling, ceiling + 0.5, 2, 18], "floor");
	for (const z of [2, 17]) {
		kit.box([-12, -11, y, ceiling, z, z + 1]);
		kit.box([-11, 0, ceiling - 1.5, ceiling, z, z + 1]);
	}
	kit.box([-12, -11, ceiling - 1.5, ceiling, 3, 17]);
}
