//!native
//!optimize 2
// Turns boxes on a lattice back into parts.
import { GREATEST_SIZE } from "../../../build/limits";
import { Pause } from "../../../support/pacing";
import { countParts, frameOf, nearestAxis, pointToward, SLACK } from "../blocks/axes";
import { Block } from "../blocks/blocks";
import { Box, CostOf } from "../cover/box";
import { createBoxIndex, searchBoxes } from "../cover/boxIndex";
import { Replacement } from "../types";
import { Lattice, lengthOf } from "./lattice";

/** Studs. Physics takes a thinner part to be this thick. */
const THINNEST_BODY = 0.05;
const UNAFFORDABLE = 1e9;

export function createCostOf(lattice: Lattice, given: Box[], pause: Pause): CostOf {
	// A cut must leave no sliver, unless the solid is made of such.
	const thinnest = [THINNEST_BODY, THINNEST_BODY, THINNEST_BODY];
	for (const box of given) {
		pause?.();
		for (const axis of $range(0, 2)) thinnest[axis] = math.min(thinnest[axis], lengthOf(lattice, box, axis));
	}
	return (box) => {
		let cost = 1;
		for (const axis of $range(0, 2)) {
			const length = lengthOf(lattice, box, axis);
			if (length < thinnest[axis]) return UNAFFORDABLE;
			if (length > GREATEST_SIZE) cost *= countParts(length, lattice.slacks[axis]);
		}
		return cost;
	};
}

/** Adds the box in equal pieces that the engine allows, each turned as `template` is. */
function placeBox(lattice: Lattice, box: Box, template: Block, replacements: Replacement[]): void {
	const { axes, planes, slacks } = lattice;
	const counts = slacks.map((slack, axis) => countParts(lengthOf(lattice, box, axis), slack));
	const lengths = counts.map((count, axis) => lengthOf(lattice, box, axis) / count);
	const followed = template.axes.map((own) => nearestAxis(axes, own));
	const ownAxes = followed.map((axis, own) => pointToward(axes[axis], template.axes[own]));
	const [width, height, depth] = followed.map((axis) => math.clamp(lengths[axis], 2 * SLACK, GREATEST_SIZE));

	for (const piece of $range(0, counts[0] * counts[1] * counts[2] - 1)) {
		let [x, y, z, rest] = [0, 0, 0, piece];
		axes.forEach((direction, axis) => {
			const middle = planes[axis][box[axis]] + ((rest % counts[axis]) + 0.5) * lengths[axis];
			[x, y, z] = [x + middle * direction.x, y + middle * direction.y, z + middle * direction.z];
			rest = rest.idiv(counts[axis]);
		});
		const frame = frameOf({ x, y, z }, ownAxes);
		replacements.push({ frame, size: new Vector3(width, height, depth), template: template.part });
	}
}

/** The parts that take the place of `blocks`, which fill `oldBoxes`, and the heirs that a Merge lists. */
export function placeBoxes(
	lattice: Lattice,
	blocks: Block[],
	oldBoxes: Box[],
	newBoxes: Box[],
	pause: Pause,
): LuaTuple<[replacements: Replacement[], heirs: number[][]]> {
	const [oldIndex, newIndex] = [createBoxIndex(oldBoxes, pause), createBoxIndex(newBoxes, pause)];
	const replacements = new Array<Replacement>();
	const starts = newBoxes.map((box) => {
		let template = math.huge;
		searchBoxes(oldIndex, box, 0, (old) => {
			pause?.();
			template = math.min(template, old);
		});
		const start = replacements.size();
		placeBox(lattice, box, blocks[template], replacements);
		return start;
	});
	starts.push(replacements.size());

	const heirs = blocks.map(({ attachments }, old) => {
		pause?.();
		const places = new Array<number>();
		if (attachments.isEmpty()) return places;
		searchBoxes(newIndex, oldBoxes[old], 0, (box) => {
			for (const place of $range(starts[box], starts[box + 1] - 1)) places.push(place);
		});
		return places;
	});
	return $tuple(replacements, heirs);
}
