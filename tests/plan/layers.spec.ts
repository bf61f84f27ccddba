// Walls that stand side by side are one mass.
import { FloorPlan } from "../../src";
import { box, built, cellsAround, expectPlans, pillar } from "./layouts";

function endsOf({ rooms, looseEnds, nearMisses }: FloorPlan) {
	return `${rooms.size()} rooms, ${looseEnds.size()} loose, ${nearMisses.size()} near`;
}

export = () => {
	it("finds no loose end in a closed room of blocks, however many thick", () => {
		for (const layers of [1, 2, 3, 5]) {
			const blocks = cellsAround(3, layers).map(([i, j]) => pillar(4 * i, 4 * j, 4));
			expectPlans(blocks, endsOf, "1 rooms, 0 loose, 0 near");
		}
	});

	it("keeps the loose ends of layers that all stop short of a wall", () => {
		const stub = [built(10, 0, 10, 11), built(11, 0, 11, 11)];
		expectPlans([...box(0, 0, 20, 12), ...stub], endsOf, "1 rooms, 2 loose, 2 near");
	});

	it("takes a wall between plaster and cladding for an exterior wall", () => {
		const layers = [...box(0, 0, 20, 12), ...box(0.6, 0.6, 19.4, 11.4, 0.2), ...box(-0.7, -0.7, 20.7, 12.7, 0.4)];
		const countCores = ({ walls }: FloorPlan) =>
			`${walls.filter(({ thickness, isExterior }) => isExterior && thickness > 0.9).size()}`;
		expectPlans(layers, countCores, "4");
	});
};
