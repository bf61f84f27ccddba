import { Dice } from "../../examples/dice";
import { createPagedMap } from "../../src/support/pagedMap";

export = () => {
	it("answers as a Map does, across its pages", () => {
		const dice = new Dice(1);
		const [paged, plain] = [createPagedMap<number, number>(40_000, { frameBudget: 1 }), new Map<number, number>()];
		let wrong = 0;
		for (const turn of $range(1, 60_000)) {
			const key = dice.integer(1, 40_000);
			if (paged.get(key) !== plain.get(key)) wrong++;
			if (!plain.has(key)) plain.set(key, paged.add(key, turn));
		}
		expect(wrong).to.equal(0);
		expect(plain.size() > 30_000).to.equal(true);
	});
};
