// The outside peer: jsts under Node, on the maze that bench/peer.ts wrote out.
import fs from "node:fs";
import { Row } from "./results";

interface Sized {
	size(): number;
}

/** The little that is used of jsts. */
interface Jsts {
	geom: {
		Coordinate: new (x: number, y: number) => object;
		GeometryFactory: new () => { createLineString(points: object[]): object };
	};
	operation: {
		linemerge: { LineMerger: new () => { add(line: object): void; getMergedLineStrings(): Sized } };
		polygonize: { Polygonizer: new () => { add(line: object): void; getPolygons(): Sized } };
	};
}

const ROUNDS = 9;

function time(name: string, noun: string, work: () => Sized): Row {
	const values = Array.from({ length: ROUNDS }, () => {
		const start = performance.now();
		work();
		return performance.now() - start;
	});
	return { name: `${name} (${noun}: ${work().size()})`, unit: "ms", values };
}

export function measureJsts(mazeFile: string): Row[] {
	// eslint-disable-next-line @typescript-eslint/no-require-imports -- only its bundle loads as CommonJS
	const { geom, operation }: Jsts = require("jsts/dist/jsts.min.js");
	const factory = new geom.GeometryFactory();
	const walls: number[][] = JSON.parse(fs.readFileSync(mazeFile, "utf8"));
	const lines = walls.map(([x0, z0, x1, z1]) =>
		factory.createLineString([new geom.Coordinate(x0, -z0), new geom.Coordinate(x1, -z1)]),
	);
	function filled<T extends { add(line: object): void }>(target: T): T {
		for (const line of lines) target.add(line);
		return target;
	}
	return [
		time("jsts `LineMerger` on 10,000", "lines", () =>
			filled(new operation.linemerge.LineMerger()).getMergedLineStrings(),
		),
		time("jsts `Polygonizer` on 10,000", "polygons", () =>
			filled(new operation.polygonize.Polygonizer()).getPolygons(),
		),
	];
}
