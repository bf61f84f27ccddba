// The outside peer: jsts under Node, on the scenes that bench/peer.ts wrote out.
import fs from "node:fs";
import path from "node:path";
import { median, Result, Row } from "./results";

interface Sized {
	size(): number;
}

interface Area {
	getNumGeometries(): number;
	getGeometryN(index: number): { getNumInteriorRing(): number };
}

/** The little that is used of jsts. */
interface Jsts {
	geom: {
		Coordinate: new (x: number, y: number) => object;
		GeometryFactory: new () => {
			createLineString(points: object[]): object;
			createPolygon(points: object[]): object;
			createGeometryCollection(members: object[]): { union(): Area };
		};
	};
	operation: {
		linemerge: { LineMerger: new () => { add(line: object): void; getMergedLineStrings(): Sized } };
		polygonize: { Polygonizer: new () => { add(line: object): void; getPolygons(): Sized } };
	};
}

type Wall = [x0: number, z0: number, x1: number, z1: number, thickness: number];

// eslint-disable-next-line @typescript-eslint/no-require-imports -- only its bundle loads as CommonJS
const { geom, operation }: Jsts = require("jsts/dist/jsts.min.js");
const factory = new geom.GeometryFactory();

function centerLine([x0, z0, x1, z1]: Wall): object {
	return factory.createLineString([new geom.Coordinate(x0, -z0), new geom.Coordinate(x1, -z1)]);
}

/** jsts's union throws on edges that are only nearly in line, so it gets the town turned back square, in whole studs. */
function squared(walls: Wall[]): Wall[] {
	const turn = Math.atan2(walls[0][3] - walls[0][1], walls[0][2] - walls[0][0]);
	const [cosine, sine] = [Math.cos(turn), Math.sin(turn)];
	const turnBack = (x: number, z: number): [number, number] => [
		Math.round(x * cosine + z * sine),
		Math.round(z * cosine - x * sine),
	];
	return walls.map(([x0, z0, x1, z1, thickness]) => [...turnBack(x0, z0), ...turnBack(x1, z1), thickness]);
}

function footprint([x0, z0, x1, z1, thickness]: Wall): object {
	const scale = thickness / 2 / Math.hypot(x1 - x0, z1 - z0);
	const [sideX, sideZ] = [(z1 - z0) * scale, (x0 - x1) * scale];
	const corners = [
		[x0 + sideX, z0 + sideZ],
		[x1 + sideX, z1 + sideZ],
		[x1 - sideX, z1 - sideZ],
		[x0 - sideX, z0 - sideZ],
	];
	return factory.createPolygon([...corners, corners[0]].map(([x, z]) => new geom.Coordinate(x, -z)));
}

function filled<T extends { add(line: object): void }>(target: T, lines: object[]): T {
	for (const line of lines) target.add(line);
	return target;
}

function countHoles(area: Area): number {
	let holes = 0;
	for (let index = 0; index < area.getNumGeometries(); index++)
		holes += area.getGeometryN(index).getNumInteriorRing();
	return holes;
}

/** `work` returns how many of `noun` it found. */
function time(name: string, noun: string, roundCount: number, work: () => number): Row {
	let found = 0;
	const values = Array.from({ length: roundCount }, () => {
		const start = performance.now();
		found = work();
		return performance.now() - start;
	});
	return { name: `jsts ${name} of 10,000 (${noun}: ${found}), under Node`, unit: "ms", values };
}

/** `ours` is the time for grouping and `floorPlan` on the town. */
export function measureJsts(folder: string, ours: Result): Result[] {
	const readWalls = (scene: string): Wall[] =>
		JSON.parse(fs.readFileSync(path.join(folder, `${scene}.json`), "utf8"));
	const [maze, town] = ["maze", "town"].map((scene) => readWalls(scene).map(centerLine));
	const footprints = factory.createGeometryCollection(squared(readWalls("town")).map(footprint));
	const mergeLines = (): number => filled(new operation.linemerge.LineMerger(), maze).getMergedLineStrings().size();
	const polygonize = (lines: object[]): number =>
		filled(new operation.polygonize.Polygonizer(), lines).getPolygons().size();

	const onMaze = [
		time("`LineMerger`, maze", "lines", 9, mergeLines),
		time("`Polygonizer`, maze", "polygons", 9, () => polygonize(maze)),
	];
	const polygonizer = time("`Polygonizer`, town", "polygons", 9, () => polygonize(town));
	const union = time("union of the footprints, town", "holes", 3, () => countHoles(footprints.union()));
	function against(peer: Row, peerName: string, atMost?: number): Result {
		const name = `Grouping and \`floorPlan\`, town of 10,000, against jsts's ${peerName}`;
		const ratio = ({ values }: Row): Row => ({
			name,
			unit: "times",
			values: values.map((value) => value / median(peer)),
		});
		return { native: { ...ratio(ours.native), atMost }, interpreted: ours.interpreted && ratio(ours.interpreted) };
	}
	return [
		...[...onMaze, polygonizer, union].map((native) => ({ native })),
		against(polygonizer, "`Polygonizer`", 1),
		against(union, "union"),
	];
}
