// The measures of merging: parts left against a greedy box merge, time, and the frame budget.
import { fewestGreedyBoxes, Voxel, voxelsWhere } from "../conformance/voxels";
import { Dice } from "../examples/dice";
import { groupParts, planMerge } from "../src";
import { measureSlices } from "./live";
import { Row, secondsFor, timeRatios } from "./measure";
import { listOf, makePart } from "./scenes";

const VOXEL_SIZE = 4;

function createLevel(size: Vector3, frames: CFrame[]): Folder {
	const level = new Instance("Folder");
	for (const frame of new Dice(1).shuffled(frames)) makePart(size, frame).Parent = level;
	return level;
}

function buildVoxels(voxels: Voxel[]): Folder {
	const turn = CFrame.Angles(0, 0.3, 0);
	const frames = voxels.map(([x, y, z]) => turn.mul(new CFrame(x * VOXEL_SIZE, y * VOXEL_SIZE, z * VOXEL_SIZE)));
	return createLevel(Vector3.one.mul(VOXEL_SIZE), frames);
}

/** A chain of rooms and corridors, carved out of solid rock. */
function dungeon(side: number): Voxel[] {
	const dice = new Dice(side);
	const carved = new Set<string>();
	function carve(x0: number, z0: number, x1: number, z1: number, height: number): void {
		for (const [x, y, z] of voxelsWhere([math.abs(x1 - x0) + 1, height, math.abs(z1 - z0) + 1], () => true)) {
			carved.add(`${math.min(x0, x1) + x} ${1 + y} ${math.min(z0, z1) + z}`);
		}
	}
	let [lastX, lastZ] = [1, 1];
	for (const _ of $range(1, side ** 2 / 120)) {
		const [x, z] = [dice.integer(1, side - 10), dice.integer(1, side - 10)];
		carve(x, z, x + dice.integer(3, 8), z + dice.integer(3, 8), dice.integer(2, 4));
		carve(lastX, lastZ, x, lastZ, 2);
		carve(x, lastZ, x, z, 2);
		[lastX, lastZ] = [x, z];
	}
	return voxelsWhere([side, 6, side], (x, y, z) => !carved.has(`${x} ${y} ${z}`));
}

/** Rolling hills, five voxels high on average. */
function terrain(side: number): Voxel[] {
	const heightAt = (x: number, z: number): number =>
		4.5 + 3 * math.sin(x / 5) * math.cos(z / 7) + math.sin((x + z) / 3);
	return voxelsWhere([side, 10, side], (x, y, z) => y < heightAt(x, z));
}

function fan(count: number): Folder {
	const frames = listOf(count, (index) => CFrame.Angles(0, (index * math.pi) / count, 0));
	return createLevel(new Vector3(8, 10, 1), frames);
}

function compareWithGreedy(name: string, voxels: Voxel[]): Row[] {
	const left = voxels.size() - planMerge(buildVoxels(voxels)).partsSaved;
	const subject = `\`planMerge\`, ${name} of ${voxels.size()} voxels`;
	const greedy = fewestGreedyBoxes(voxels);
	return [
		{ name: `The best greedy box merge, ${name}`, unit: "parts", values: [greedy] },
		{ name: subject, unit: "parts", values: [left], atMost: greedy },
	];
}

export function measureMergedParts(): Row[] {
	return [...compareWithGreedy("dungeon", dungeon(64)), ...compareWithGreedy("terrain", terrain(64))];
}

function measureGrowth(name: string, planLarge: () => unknown, planSmall: () => unknown): Row[] {
	return [
		{ name: `\`planMerge\`, 20,000 ${name}, time`, unit: "s", values: [secondsFor(planLarge)] },
		{
			name: `\`planMerge\`, 2,000 to 20,000 ${name}`,
			unit: "times",
			values: timeRatios(3, planLarge, planSmall),
			atMost: 16,
		},
	];
}

export function measureMergeScaling(): Row[] {
	const [large, small] = [fan(20_000), fan(2000)];
	const [largeGroups, smallGroups] = [groupParts(large), groupParts(small)];
	const [hills, hill] = [buildVoxels(terrain(63)), buildVoxels(terrain(20))];
	return [
		...measureGrowth(
			"turned about one centre",
			() => planMerge(large),
			() => planMerge(small),
		),
		...measureGrowth(
			"turned about one centre, as groups",
			() => planMerge(largeGroups),
			() => planMerge(smallGroups),
		),
		...measureGrowth(
			"voxels of terrain",
			() => planMerge(hills),
			() => planMerge(hill),
		),
	];
}

export function measureMergeSlices(): Row[] {
	const parts = buildVoxels(terrain(63)).GetChildren() as Part[];
	return measureSlices("`planMerge` on 20,000 voxels", (options) => planMerge(parts, options));
}
