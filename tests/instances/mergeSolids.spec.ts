import { checkMerge } from "../../conformance/mergeInvariants";
import { fewestGreedyBoxes, Voxel, voxelsWhere } from "../../conformance/voxels";
import { Dice } from "../../examples/dice";
import { applyMerge, groupParts, MergePlan, planMerge } from "../../src";
import { expectNear } from "../support/expectations";
import { attach, forSeeds, makePart, times, v, wall } from "../support/scenes";
import { levelOf, outcome, outcomeIn3d } from "./mergeScenes";

/** The least corner and the greatest. */
type Corners = number[];

function boxPart([x0, y0, z0, x1, y1, z1]: Corners) {
	const part = makePart(v(x1 - x0, y1 - y0, z1 - z0), v(x0 + x1, y0 + y1, z0 + z1).div(2));
	[part.TopSurface, part.BottomSurface] = [Enum.SurfaceType.Smooth, Enum.SurfaceType.Smooth];
	return part;
}

const cube = ([x, y, z]: Voxel) => [x, y, z, x + 1, y + 1, z + 1];
const scene = (boxes: Corners[]) => levelOf(boxes.map(boxPart));
const countLeft = (level: Instance) => level.GetChildren().size() - planMerge(level).partsSaved;

/** Anywhere, at any angle, with cells of any size. */
function randomGrid(dice: Dice) {
	const turn = CFrame.Angles(dice.pick([0, 0, 0.4]), dice.pick([0, dice.between(0, 7)]), 0);
	const place = v(dice.between(-1, 1), dice.between(-0.1, 0.1), dice.between(-1, 1)).mul(dice.pick([10, 20000]));
	return { frame: turn.add(place), cell: v(dice.pick([1, 4, 2.7]), dice.pick([0.4, 4]), dice.pick([1, 4])) };
}
type Grid = ReturnType<typeof randomGrid>;

/** Each part's own axes are in any order, and so are the parts. */
function build(dice: Dice, { frame, cell }: Grid, boxes: Corners[]) {
	const parts = boxes.map((box) => {
		const part = boxPart(box);
		const [x, y, z] = times(3, () => (dice.integer(0, 3) * math.pi) / 2);
		const turn = CFrame.Angles(x, y, z);
		part.Size = turn.VectorToObjectSpace(part.Size.mul(cell)).Abs();
		part.CFrame = frame.mul(turn.add(part.Position.mul(cell)));
		return part;
	});
	return levelOf(dice.shuffled(parts));
}

/** How many parts fill each cell of the grid. */
function countLayers({ frame, cell }: Grid, parts: Instance[]) {
	const layers = new Map<string, number>();
	for (const part of parts as Part[]) {
		const own = frame.ToObjectSpace(part.CFrame);
		const reach = own.VectorToWorldSpace(part.Size.div(2)).Abs();
		const [low, high] = [own.Position.sub(reach).div(cell), own.Position.add(reach).div(cell)];
		const box = [low.X, low.Y, low.Z, high.X, high.Y, high.Z].map((value) => math.round(value));
		for (const [x, y, z] of voxelsWhere([box[3] - box[0], box[4] - box[1], box[5] - box[2]], () => true)) {
			const key = `${box[0] + x} ${box[1] + y} ${box[2] + z}`;
			layers.set(key, (layers.get(key) ?? 0) + 1);
		}
	}
	return layers;
}

/** Expects the same cells to be filled after the merge, none by more parts, and translucent ones by just as many. */
function expectSameCells(grid: Grid, level: Instance, plan: MergePlan) {
	const before = countLayers(grid, level.GetChildren());
	const isTranslucent = (level.GetChildren()[0] as Part).Transparency > 0;
	const merge = applyMerge(plan);
	const after = countLayers(grid, level.GetChildren());
	merge.revert();
	assert(after.size() === before.size(), `${before.size()} cells became ${after.size()}`);
	for (const [key, count] of before) {
		const now = after.get(key) ?? 0;
		assert(now <= count && now >= (isTranslucent ? count : 1), `cell ${key}: ${count} parts became ${now}`);
	}
}

function randomBoxes(dice: Dice, count: number, room: number, longest: number) {
	return times(count, () => {
		const low = times(3, () => dice.integer(0, room));
		return [...low, ...low.map((start) => start + dice.integer(1, longest))];
	});
}

/** Fills a box with boxes grown from random cells, which makes pinwheels and staggered seams. */
function randomTiling(dice: Dice, size: Voxel) {
	const voxels = voxelsWhere(size, () => true);
	const free = new Set(voxels.map((voxel) => voxel.join()));
	const cellsOf = (box: Corners) =>
		voxelsWhere([box[3] - box[0], box[4] - box[1], box[5] - box[2]], () => true).map((voxel) =>
			voxel.map((offset, axis) => box[axis] + offset).join(),
		);
	return dice.shuffled(voxels).mapFiltered((seed) => {
		if (!free.has(seed.join())) return undefined;
		const box = cube(seed);
		for (const side of times(6, () => dice.integer(3, 5))) {
			box[side]++;
			if (!cellsOf(box).every((key) => free.has(key))) box[side]--;
		}
		for (const key of cellsOf(box)) free.delete(key);
		return box;
	});
}

function describeBoxes({ merges }: MergePlan) {
	const lines = new Array<string>();
	for (const merge of merges) for (const { frame, size } of merge.replacements) lines.push(`${frame} ${size}`);
	return lines.sort().join("\n");
}

export = () => {
	describe("planMerge on parts", () => {
		it("makes one part of a tiled floor, and six of a hollow cube", () => {
			const floor = scene(voxelsWhere([10, 1, 10], () => true).map(cube));
			const [merged] = applyMerge(planMerge(floor)).parts;
			expect(floor.GetChildren().size()).to.equal(1);
			expect(merged.Size).to.equal(v(10, 1, 10));
			expect(merged.CFrame).to.equal(new CFrame(5, 0.5, 5));
			const shell = voxelsWhere([5, 5, 5], (x, y, z) => x % 4 === 0 || y % 4 === 0 || z % 4 === 0);
			expect(outcomeIn3d(scene(shell.map(cube)))).to.equal(`${shell.size() - 6}: `);
		});

		it(
			"makes one part of any that fill one box, overlapping or not",
			forSeeds(20, (dice) => {
				const boxes = randomTiling(dice, [7, dice.pick([1, 5]), 6]);
				for (const _ of $range(1, dice.pick([0, 6]))) {
					const [a, b] = [dice.pick(boxes), dice.pick(boxes)];
					boxes.push(
						a.map((value, side) => (side < 3 ? math.min(value, b[side]) : math.max(value, b[side]))),
					);
				}
				const grid = randomGrid(dice);
				const level = build(dice, grid, boxes);
				const plan = planMerge(level);
				expect(plan.partsSaved).to.equal(boxes.size() - 1);
				expectSameCells(grid, level, plan);
			}),
		);

		it(
			"fills the same voxels with no more parts than a greedy merge in any order",
			forSeeds(20, (dice) => {
				const share = dice.pick([0.5, 0.8, 0.95]);
				const voxels = voxelsWhere([6, dice.pick([1, 4]), 6], () => dice.chance(share));
				const grid = randomGrid(dice);
				const level = build(dice, grid, voxels.map(cube));
				const plan = planMerge(level);
				expect(voxels.size() - plan.partsSaved <= fewestGreedyBoxes(voxels)).to.equal(true);
				expectSameCells(grid, level, plan);
			}),
		);

		it(
			"does as well on mixed sizes that overlap, and each merge stands by itself",
			forSeeds(30, (dice) => {
				const boxes = randomBoxes(dice, 30, dice.pick([2, 4, 7]), 3);
				const grid = randomGrid(dice);
				const level = build(dice, grid, boxes);
				const plan = planMerge(level);
				const isIn = (box: Corners, at: number[]) => at.every((x, axis) => box[axis] <= x && x < box[3 + axis]);
				const voxels = voxelsWhere([10, 10, 10], (...at) => boxes.some((box) => isIn(box, at)));
				expect(30 - plan.partsSaved <= fewestGreedyBoxes(voxels)).to.equal(true);
				expectSameCells(grid, level, plan);
				expectSameCells(grid, level, { ...plan, merges: plan.merges.filter(() => dice.chance(0.5)) });
			}),
		);

		it(
			"keeps every layer of translucent parts",
			forSeeds(10, (dice) => {
				const grid = randomGrid(dice);
				const level = build(dice, grid, [...randomTiling(dice, [4, 3, 4]), ...randomBoxes(dice, 8, 3, 2)]);
				for (const part of level.GetChildren() as Part[]) part.Transparency = 0.5;
				const plan = planMerge(level);
				expect(plan.partsSaved > 0).to.equal(true);
				expectSameCells(grid, level, plan);
			}),
		);

		it(
			"gives the same boxes for any order of the parts, and on a frame budget",
			forSeeds(5, (dice) => {
				const parts = build(dice, randomGrid(dice), randomBoxes(dice, 40, 4, 2)).GetChildren() as Part[];
				const seen = new Array<number>();
				const options = { frameBudget: 1e-3, onProgress: (share: number) => seen.push(share) };
				const again = planMerge(dice.shuffled([...parts, parts[0]]), options);
				expect(describeBoxes(again)).to.equal(describeBoxes(planMerge(parts)));
				expect(seen.size() > 2 && seen.every((share, i) => i === 0 || share >= seen[i - 1])).to.equal(true);
			}),
		);

		it(
			"follows a turned floor for hundreds of studs, but keeps a step in it",
			forSeeds(4, (dice) => {
				const frame = CFrame.Angles(dice.between(0, 1), dice.between(0, 7), 0);
				const halves = voxelsWhere([60, 1, 2], () => true).map(([x, , z]) => [
					x,
					0,
					1.01 * z,
					x + 1,
					1,
					1.01 * z + 1,
				]);
				const level = build(dice, { frame, cell: v(30, 1, 1) }, halves);
				expect(outcomeIn3d(level)).to.equal("118: ");
			}),
		);

		it("joins translucent parts end to end through others that overlap them", () => {
			const parts = [wall(4, 0, 0, 12), wall(0), wall(8), wall(14), wall(16)];
			for (const part of parts) part.Transparency = 0.5;
			expect(outcomeIn3d(levelOf(parts))).to.equal("3: ");
		});

		it("does not straighten a slow curve", () => {
			const level = levelOf(times(60, (index) => wall(8 * index, 0.00002 * index * index)));
			expect(outcomeIn3d(level).sub(1, 3)).never.to.equal("59:");
		});

		it("leaves crossing walls whole, and a brick wall whole whatever is stuck through it", () => {
			const crossing = times(5, (i) => [4 * i, 0, 9.5, 4 * i + 4, 8, 10.5]);
			expect(
				countLeft(scene([...crossing, ...crossing.map(([a, b, c, d, e, f]) => [c, b, a, f, e, d])])),
			).to.equal(2);

			const bricks = [
				[0, 0, 3, 1],
				[3, 0, 4, 3],
				[1, 3, 4, 4],
				[0, 1, 1, 4],
				[1, 1, 3, 3],
			];
			const beams = times(6, (i) => [0.5 + 0.5 * i, 0.3 * i, -1 - i, 0.8 + 0.5 * i, 0.3 * i + 1, 2 + i]);
			expect(countLeft(scene([...bricks.map(([x0, y0, x1, y1]) => [x0, y0, 0, x1, y1, 1]), ...beams]))).to.equal(
				7,
			);
		});

		it("keeps to 2,048 studs on every axis", () => {
			const slabs = (count: number, side: number) =>
				scene(voxelsWhere([count, 1, count], () => true).map((at) => cube(at).map((value) => value * side)));
			expect(outcomeIn3d(slabs(4, 512))).to.equal("15: ");
			expect(outcomeIn3d(slabs(3, 1000))).to.equal("5: ");
			expect(outcomeIn3d(slabs(2, 1500))).to.equal("0: too long");
		});

		it("cuts no sliver that physics would thicken", () => {
			const pinwheel = [
				[0, 0, 3, 1],
				[3, 0, 4.01, 3],
				[1, 3, 4, 4],
				[0, 1, 1, 4],
				[1, 1, 3, 3],
			];
			const { parts } = applyMerge(planMerge(scene(pinwheel.map(([x0, z0, x1, z1]) => [x0, 0, z0, x1, 1, z1]))));
			expect(parts.map(({ Size }) => math.min(Size.X, Size.Z) >= 1).join()).to.equal("true, true");
		});

		it("puts each attachment in the new part that it lies in", () => {
			const level = scene(voxelsWhere([9, 1, 9], (x, _, z) => x === 0 || z === 0).map(cube));
			const marks = level.GetChildren().map((part) => attach(part, v(0.4, 0.4, -0.4)));
			const plan = planMerge(level);
			checkMerge(level, plan);
			applyMerge(plan);
			for (const { Position, Parent } of marks) {
				expectNear(Position.Abs().Min((Parent as Part).Size.div(2)), Position.Abs());
			}
		});
	});

	describe("planMerge on a crowd of parts turned about one centre", () => {
		it("finds each one's twin", () => {
			const level = levelOf(times(300, (index) => wall(0, 0, index.idiv(2) * 0.05)));
			expect(groupParts(level).groups.size() < 3).to.equal(true);
			expect(outcome(level)).to.equal("150: ");
			expect(outcomeIn3d(level)).to.equal("150: ");
		});
	});
};
