import { createEvenSorter } from "../../src/support/evenSort";
import { forSeeds, times } from "./scenes";

export = () => {
	it(
		"sorts a range as table.sort does, however its keys are spread, and moves the values along",
		forSeeds(60, (dice) => {
			const makeKey = dice.pick([
				() => dice.between(-500, 500),
				() => dice.integer(1, 3),
				() => 2 ** dice.between(-40, 40),
				() => dice.integer(0, 1) * 5e-324,
				() => 7,
			]);
			const original = times(300, makeKey);
			const [keys, values] = [[...original], original.map((_, index) => index)];
			const sort = createEvenSorter(values, keys, undefined);
			const middle = dice.integer(10, 290);
			sort(5, middle);
			sort(middle + 1, 299);

			const slice = (first: number, last: number) => original.filter((_, at) => at >= first && at <= last);
			expect(keys.join()).to.equal(
				[...slice(0, 4), ...slice(5, middle).sort(), ...slice(middle + 1, 299).sort()].join(),
			);
			expect(values.map((index) => original[index]).join()).to.equal(keys.join());
			expect(new Set(values).size()).to.equal(300);
		}),
	);
};
