import { checkAlike, checkBuilding, findRoomsElsewhere } from "../../conformance/buildingInvariants";
import { scoreBuilding } from "../../conformance/buildingLabels";
import { Dice } from "../../examples/dice";
import { findRooms } from "../../src";
import { forSeeds } from "../support/scenes";
import { buildHouse } from "./houses";

export = () => {
	it(
		"finds the rooms, doors and windows of furnished houses and no others, and nearly every role",
		forSeeds(12, (dice) => {
			const { kit, storeys } = buildHouse(dice);
			const building = findRooms(kit.parts);
			checkBuilding(kit.parts, building);
			expect(scoreBuilding(building, storeys).faults.join("; ")).to.equal("");
			expect(building.storeys.size()).to.equal(storeys.size());
			building.storeys.forEach(({ floor }, index) => expect(floor).to.be.near(storeys[index].floor, 0.11));
			const wrong = [...kit.roles].filter(([part, role]) => building.roleOf(part) !== role);
			expect(wrong.size() / kit.roles.size() < 0.03).to.equal(true);
		}),
	);

	it(
		"finds the same in a house that is turned, moved and shuffled",
		forSeeds(8, (dice) => {
			const { parts } = buildHouse(dice).kit;
			checkAlike(parts, findRooms(parts), findRoomsElsewhere(parts, dice.integer(1, 1000))[0]);
		}),
	);

	it("finds the same over many frames, with rising progress", () => {
		const { parts } = buildHouse(new Dice(9)).kit;
		const fractions = new Array<number>();
		let hasYielded = false;
		task.defer(() => (hasYielded = true));
		const paced = findRooms(parts, { frameBudget: 0.001, onProgress: (fraction) => fractions.push(fraction) });
		expect(hasYielded).to.equal(true);
		checkAlike(parts, findRooms(parts), paced);
		expect(fractions.every((fraction, index) => index === 0 || fraction >= fractions[index - 1])).to.equal(true);
		expect(fractions[fractions.size() - 1]).to.equal(1);
	});
};
