import { Dice } from "../../examples/dice";
import { separation, Strip, sweep } from "../../src/plan/strip";
import { findFirst, forEachNear, forEachPair } from "../../src/plan/stripSearch";
import { buildTree } from "../../src/plan/stripTree";
import { forSeeds, times } from "../support/scenes";

/** Most are square to each other, as walls are, and some are long. */
function scatter(dice: Dice, count: number) {
	const turn = dice.pick([0, dice.between(0, 6)]);
	return times(count, (): Strip => {
		const angle = dice.chance(0.7) ? turn + (dice.integer(0, 3) * math.pi) / 2 : dice.between(0, 7);
		const [x, z, halfLength] = [dice.between(0, 100), dice.between(0, 100), dice.pick([0, 2, 5, 60])];
		return {
			x,
			z,
			dx: math.cos(angle),
			dz: math.sin(angle),
			halfLength,
			halfWidth: dice.pick([0.1, 1]),
			tolerance: 0,
		};
	});
}

export = () => {
	it(
		"finds what a scan of every strip finds",
		forSeeds(20, (dice) => {
			const strips = scatter(dice, dice.pick([1, 2, 3, 80]));
			const tree = buildTree(strips, undefined);
			const partners = new Map(strips.map((strip) => [strip, new Set([strip])] as const));
			forEachPair(tree, undefined, (a, others) => {
				for (const b of others) {
					expect(partners.get(a)!.has(b)).to.equal(false);
					partners.get(a)!.add(b);
					partners.get(b)!.add(a);
				}
			});

			for (const strip of strips) {
				const near = new Set<Strip>();
				forEachNear(tree, strip, (other) => near.add(other));
				for (const other of strips) {
					const gap = separation(strip, other);
					if (gap > 0 && gap < 0.01) continue;
					assert(near.has(other) === gap <= 0, "the search around a strip differs");
					assert(partners.get(strip)!.has(other) === gap <= 0, "the search for pairs differs");
				}

				const measure = (other: Strip) => {
					const [entry] = sweep(strip, 0.5, other, 0);
					return entry > 0 ? entry : math.huge;
				};
				expect(findFirst(tree, strip, 0.5, math.huge, measure)[1]).to.equal(math.min(...strips.map(measure)));
			}
		}),
	);
};
