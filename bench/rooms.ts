// The measures of findRooms.
import { Dice } from "../examples/dice";
import { findRooms, groupParts } from "../src";
import { buildHouse } from "../tests/building/houses";
import { Kit } from "../tests/building/kit";
import { measureSlices } from "./live";
import { rounds, Row, secondsFor, steadyRatios, timeRatios } from "./measure";

const PLOT = 240;
/** The same few houses are built again and again, so that a larger town is more of the same. */
const DESIGNS = 5;

/** Furnished houses, each turned its own way and at its own height. */
function town(houses: number, designs = DESIGNS): BasePart[] {
	const [parts, dice] = [new Array<BasePart>(), new Dice(houses)];
	for (const index of $range(0, houses - 1)) {
		const place = new Vector3(PLOT * (index % 8), dice.between(0, 40), PLOT * index.idiv(8)).mul(1.5);
		const placing = CFrame.Angles(0, dice.between(0, 2 * math.pi), 0).add(place);
		for (const part of buildHouse(new Dice(1 + (index % designs))).kit.parts) {
			part.CFrame = placing.mul(part.CFrame);
			parts.push(part);
		}
	}
	return parts;
}

function tower(storeys: number): BasePart[] {
	const kit = new Kit();
	for (const index of $range(0, 9 * storeys - 1)) {
		const [x, y, z] = [21 * (index % 3), 14 * index.idiv(9), 21 * (index.idiv(3) % 3)];
		kit.hut([x, x + 20, y, y + 12, z, z + 20], [{ from: x + 4, to: x + 9, bottom: y, top: y + 8 }]);
	}
	return kit.parts;
}

/** One hut, in and around which ever more blades of grass or lumps of debris lie. */
function heap(count: number, isDebris: boolean): BasePart[] {
	const [kit, dice] = [new Kit(), new Dice(count)];
	kit.hut([0, 30, 0, 12, 0, 30]);
	for (const _ of $range(1, count)) {
		const size = (): number => dice.between(0.5, 3);
		const [x, y, z] = isDebris ? [size(), size(), size()] : [0.1, size(), dice.between(0.2, 1)];
		const tilt = (): number => (isDebris && dice.chance(0.5) ? dice.between(0, math.pi) : 0);
		const position = new Vector3(
			dice.between(-10, 40),
			isDebris ? dice.between(0, 4) : y / 2,
			dice.between(-10, 40),
		);
		kit.box([0, x, 0, y, 0, z]).CFrame = CFrame.Angles(tilt(), dice.between(0, math.pi), tilt()).add(position);
	}
	return kit.parts;
}

function againstGrouping(name: string, parts: BasePart[]): Row {
	const values = steadyRatios(
		3,
		() => secondsFor(() => findRooms(parts)),
		() => secondsFor(() => groupParts(parts)),
	);
	return { name: `\`findRooms\` on ${name}, against \`groupParts\``, unit: "times", values, atMost: 4 };
}

export function measureRooms(): Row[] {
	const parts = town(10);
	const { rooms, roomAt } = findRooms(parts);
	const positions = rooms.map(({ netOutline }) => netOutline[0].Lerp(netOutline[2], 0.5).add(Vector3.yAxis));
	const lookUps = rounds(9, () => (1e6 * secondsFor(() => positions.forEach((at) => roomAt(at)))) / positions.size());
	return [
		againstGrouping("10 furnished houses", parts),
		againstGrouping("a bare tower of 90 rooms", tower(10)),
		{ name: "`roomAt` among those houses", unit: "µs", values: lookUps },
	];
}

export function measureRoomScaling(): Row[] {
	const scenes: [string, (scale: number) => BasePart[]][] = [
		["2 to 20 furnished houses", (scale) => town(2 * scale, 2)],
		["a tower of 4 to 40 storeys", (scale) => tower(4 * scale)],
		["1,000 to 10,000 blades of grass", (scale) => heap(1000 * scale, false)],
		["1,000 to 10,000 lumps of debris", (scale) => heap(1000 * scale, true)],
	];
	return scenes.map(([name, build]) => {
		const [small, large] = [build(1), build(10)].map((parts) => () => findRooms(parts));
		return { name: `\`findRooms\`, ${name}, time`, unit: "times", values: timeRatios(3, large, small), atMost: 16 };
	});
}

export function measureRoomSlices(): Row[] {
	const parts = town(20);
	return measureSlices("`findRooms` on 20 furnished houses", (options) => findRooms(parts, options));
}
