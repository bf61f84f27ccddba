// The measures of laying out walls and floors: growth with the input, and the frame budget.
import { FloorShape, groupSegments, layOutFloor, layOutWalls, PacingOptions, Segment, WallOpening } from "../src";
import { measureSlices } from "./live";
import { Row, secondsFor, timeRatios } from "./measure";
import { listOf, maze, NOISE, town, WALL } from "./scenes";

const COUNT = 10_000;
const SLAB = { top: 0, thickness: 1 };

/** Makes a scene of some size, and returns the call that lays it out. */
type Scene = (count: number) => (pacing?: PacingOptions) => unknown;

function wallsOf(segments: Segment[], openings: WallOpening[] = []): ReturnType<Scene> {
	const { groups } = groupSegments(segments);
	return (pacing) => layOutWalls(groups, { ...WALL, openings, ...pacing });
}

function floorOf(room: FloorShape): ReturnType<Scene> {
	return (pacing) => layOutFloor(room, { ...SLAB, ...pacing });
}

function onCircle(radius: number, turns: number, y = 0): Vector3 {
	return new Vector3(radius * math.cos(2 * math.pi * turns), y, radius * math.sin(2 * math.pi * turns));
}

const tower: Scene = (count) =>
	wallsOf(
		listOf(count, (i) => ({
			from: onCircle(20, i / 5, 10 * i.idiv(5)),
			to: onCircle(20, (i + 1) / 5, 10 * i.idiv(5)),
		})),
	);

/** One wall, with a partition and a window by turns. */
const corridor: Scene = (count) => {
	const partitions = listOf(count / 2, (i) => ({ from: new Vector3(4 * i, 0, 0), to: new Vector3(4 * i, 0, 8) }));
	const windows = listOf(count / 2, (i) => ({
		position: new Vector3(4 * i + 2, 5, 0),
		width: 2,
		height: 2 + (i % 5),
	}));
	return wallsOf([{ from: Vector3.zero, to: new Vector3(2 * count, 0, 0) }, ...partitions], windows);
};

function square(x: number, z: number, side: number): Vector3[] {
	return listOf(4, (i) => onCircle(side / math.sqrt(2), (i + 0.5) / 4).add(new Vector3(x, 0, z)));
}

const hallOfPillars: Scene = (count) => {
	const side = math.ceil(math.sqrt(count / 4));
	const holes = listOf(count / 4, (i) => square(8 * (i % side), 8 * i.idiv(side), 1 + (i % 3)));
	return floorOf({ outline: square(4 * side, 4 * side, 8 * side + 8), holes });
};

const comb: Scene = (count) => {
	const teeth = listOf(count, (i) => new Vector3((i + 1).idiv(2), 0, i % 4 < 2 ? 10 + (i.idiv(4) % 7) : 2));
	return floorOf({ outline: [...teeth, new Vector3(count / 2, 0, 0), Vector3.zero] });
};

const cave: Scene = (count) =>
	floorOf({ outline: listOf(count, (i) => onCircle(count / 10 + ((i * i) % 11), i / count)) });

const untidyTown: Scene = (count) => wallsOf(town(count, NOISE));

const SCENES: [call: string, name: string, scene: Scene][] = [
	["layOutWalls", "segments of a maze", (count) => wallsOf(maze(count))],
	["layOutWalls", "segments of an untidy town", untidyTown],
	["layOutWalls", "walls of a tower", tower],
	["layOutWalls", "partitions and windows on one wall", corridor],
	["layOutFloor", "corners of pillars", hallOfPillars],
	["layOutFloor", "corners of a comb", comb],
	["layOutFloor", "corners of a cave", cave],
];

export function measureBuildScaling(): Row[] {
	const rows = new Array<Row>();
	for (const [call, name, scene] of SCENES) {
		const [large, small] = [scene(COUNT), scene(COUNT / 10)];
		const values = timeRatios(3, large, small);
		rows.push({ name: `\`${call}\`, 10,000 ${name}, time`, unit: "ms", values: [1000 * secondsFor(large)] });
		rows.push({ name: `\`${call}\`, 1,000 to 10,000 ${name}`, unit: "times", values, atMost: 16 });
	}
	return rows;
}

export function measureBuildSlices(): Row[] {
	return [
		...measureSlices("`layOutWalls` on 10,000", untidyTown(COUNT)),
		...measureSlices("`layOutFloor` on 10,000", cave(COUNT)),
	];
}
