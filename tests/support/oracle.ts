// The joining rule by brute force, written from its definition and sharing no code with the library.
import { asSets } from "../../conformance/invariants";
import { Point3, Segment } from "../../src";

type Triple = number[];

export interface Rod {
	anchor: Triple;
	ends: [Triple, Triple];
}

export interface Limits {
	tolerance?: number;
	angleTolerance?: number;
	maxGap?: number;
}

export const triple = ({ X, Y, Z }: Point3) => [X, Y, Z];
const minus = (a: Triple, b: Triple) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a: Triple, b: Triple) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const size = (a: Triple) => math.sqrt(dot(a, a));

export function rodOfSegment({ from, to }: Segment): Rod {
	return {
		anchor: [(from.X + to.X) / 2, (from.Y + to.Y) / 2, (from.Z + to.Z) / 2],
		ends: [triple(from), triple(to)],
	};
}

export function distanceToLine(point: Triple, a: Triple, b: Triple) {
	const [line, offset] = [minus(b, a), minus(point, a)];
	return math.sqrt(math.max(0, dot(offset, offset) - dot(offset, line) ** 2 / dot(line, line)));
}

export function rodsJoin(a: Rod, b: Rod, { tolerance = 0.1, angleTolerance = 6, maxGap = 0 }: Limits) {
	const [lineA, lineB] = [minus(a.ends[1], a.ends[0]), minus(b.ends[1], b.ends[0])];
	if (math.abs(dot(lineA, lineB)) / size(lineA) / size(lineB) < math.cos(math.rad(angleTolerance))) return false;
	const reaches = (long: Rod, line: Triple, short: Rod) => {
		if (distanceToLine(short.anchor, long.ends[0], long.ends[1]) > tolerance) return false;
		const [p, q] = short.ends.map((point) => dot(minus(point, long.ends[0]), line) / size(line));
		return math.min(p, q) <= size(line) + maxGap + tolerance && math.max(p, q) >= -maxGap - tolerance;
	};
	const tie = tolerance / 20;
	const surplus = size(lineA) - size(lineB);
	return (surplus >= -tie && reaches(a, lineA, b)) || (surplus <= tie && reaches(b, lineB, a));
}

/** The chains of joined rods, numbered from 1. */
export function chainsOf(rods: Rod[], limits: Limits) {
	const unvisited = new Set(rods.map((_, index) => index));
	const chains = new Array<number[]>();
	for (const start of $range(0, rods.size() - 1)) {
		if (!unvisited.delete(start)) continue;
		const chain = [start];
		// The loop reaches the members that it adds.
		for (const member of chain) {
			for (const other of [...unvisited]) {
				if (!rodsJoin(rods[member], rods[other], limits)) continue;
				unvisited.delete(other);
				chain.push(other);
			}
		}
		chains.push(chain.map((index) => index + 1));
	}
	return chains;
}

export const oracleGroups = (rods: Rod[], limits: Limits = {}) => asSets(chainsOf(rods, limits));
