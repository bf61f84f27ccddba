import { Dice } from "../../examples/dice";
import { segmentToSegment } from "../../src/geometry/distance";
import { buildLinkTree, searchLinks } from "../../src/geometry/relate/linkTree";
import { overlaps, Strip } from "../../src/geometry/strip";
import { buildTree, searchOnward, searchTree } from "../../src/geometry/stripTree";
import { forSeeds, times } from "../support/scenes";

/** Most are square to each other, as walls are, and some are long. */
function scatter(dice: Dice, count: number) {
	const [turn, size] = [dice.pick([0, dice.between(0, 6)]), dice.pick([0, 100, 100])];
	return times(count, (): Strip => {
		const angle = dice.chance(0.7) ? turn + (dice.integer(0, 3) * math.pi) / 2 : dice.between(0, 7);
		const [x, z, halfLength] = [dice.between(0, size), dice.between(0, size), dice.pick([0, 2, 5, 60])];
		return { x, z, dx: math.cos(angle), dz: math.sin(angle), halfLength, halfWidth: dice.pick([0.1, 1]) };
	});
}

function linkOf([ax, az, bx, bz]: number[]) {
	return { from: { x: ax, z: az }, to: { x: bx, z: bz } } as Parameters<typeof buildLinkTree>[0][number];
}

export = () => {
	it(
		"visits once each strip that a scan of all finds, wherever it starts",
		forSeeds(20, (dice) => {
			const strips = scatter(dice, dice.pick([0, 1, 2, 5, 80]));
			const tree = buildTree([...strips], undefined);
			for (const seeker of scatter(dice, 20)) {
				const found = new Array<number>();
				searchTree(tree, seeker, (strip) => found.push(strips.indexOf(strip)) < 0, dice.integer(0, 80));
				const expected = times(strips.size(), (i) => i).filter((i) => overlaps(seeker, strips[i]));
				expect(found.sort().join()).to.equal(expected.join());
			}
		}),
	);

	it(
		"finds each pair once when it looks only onward",
		forSeeds(20, (dice) => {
			const items = scatter(dice, dice.pick([1, 2, 5, 64, 80]));
			const tree = buildTree([...items], undefined);
			tree.items.forEach((seeker, home) => {
				const found = new Array<number>();
				searchOnward(tree, home, (strip) => found.push(tree.items.indexOf(strip)) < 0);
				const later = times(items.size(), (i) => i).filter((i) => i > home && overlaps(seeker, tree.items[i]));
				expect(found.sort().join()).to.equal(later.join());
			});
		}),
	);

	it(
		"loses no segment that exactly touches another, however far out",
		forSeeds(30, (dice) => {
			const offset = dice.pick([0, 6e6, 2 ** 45]);
			const roll = () => {
				const [x, z, size] = [offset + dice.integer(0, 30), dice.integer(0, 30), dice.pick([0, 2, 20])];
				return [x, z, x + dice.integer(-size, size), z + dice.integer(-size, size)];
			};
			const segments = times(dice.integer(0, 80), roll);
			const tree = buildLinkTree(segments.map(linkOf));
			for (const [ax, az, bx, bz] of times(20, roll)) {
				const found = new Set<number>();
				searchLinks(tree, { x: ax, z: az }, { x: bx, z: bz }, (index) => {
					found.add(index);
				});
				segments.forEach(([cx, cz, dx, dz], index) => {
					if (segmentToSegment(ax, az, bx, bz, cx, cz, dx, dz) === 0) expect(found.has(index)).to.equal(true);
				});
			}
		}),
	);
};
