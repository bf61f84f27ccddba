// An oracle that shares nothing with the library: the free floor among rectangles, cut into trapezoids at every corner
// and crossing, which are then flooded.
import { Segment } from "../../src";

/** Its sides are lines `z = offset + slope * x`, so no wall may run exactly along Z. */
interface Side {
	readonly west: number;
	readonly east: number;
	readonly offset: number;
	readonly slope: number;
	/** 1 if the wall is on its side of greater Z, else -1. */
	readonly step: number;
}

export interface Trapezoid {
	readonly middle: { X: number; Z: number };
	/** Its extent in Z at its middle. */
	readonly depth: number;
	readonly area: number;
	readonly west: number;
	readonly east: number;
	readonly low: Side;
	readonly high: Side;
	/** The trapezoids that one can walk to, itself included. */
	region: Trapezoid[];
}

const heightAt = ({ offset, slope }: Side, x: number) => offset + slope * x;

function sidesOf({ from, to, thickness = 0 }: Segment, margin: number) {
	const length = math.sqrt((to.X - from.X) ** 2 + (to.Z - from.Z) ** 2);
	const [dx, dz, half] = [(to.X - from.X) / length, (to.Z - from.Z) / length, thickness / 2 + margin];
	const corners = [0, 1, 2, 3].map((index) => {
		const [at, aside] = [index === 1 || index === 2 ? length + margin : -margin, index < 2 ? -half : half];
		return [from.X + at * dx - aside * dz, from.Z + at * dz + aside * dx];
	});
	return corners.map(([x, z], index): Side => {
		const [nextX, nextZ] = corners[(index + 1) % 4];
		const slope = (nextZ - z) / (nextX - x);
		const step = math.sign(nextX - x);
		return { west: math.min(x, nextX), east: math.max(x, nextX), offset: z - slope * x, slope, step };
	});
}

function join(a: Trapezoid, b: Trapezoid) {
	if (a.region === b.region) return;
	const [small, large] = a.region.size() < b.region.size() ? [a.region, b.region] : [b.region, a.region];
	for (const piece of small) piece.region = large;
	for (const piece of small) large.push(piece);
}

/** The first trapezoid is outside. Each wall is grown by `margin` on every side. */
export function floodFloor(walls: Segment[], margin: number) {
	const far = (offset: number, step: number): Side => ({ west: -1e6, east: 1e6, offset, slope: 0, step });
	const sides = [far(-1e6, -1), far(1e6, 1)];
	for (const wall of walls) for (const side of sidesOf(wall, margin)) sides.push(side);
	const events = new Array<number>();
	for (const a of sides) {
		events.push(a.west, a.east);
		for (const b of sides) {
			const x = (b.offset - a.offset) / (a.slope - b.slope);
			if (a.slope > b.slope && x > math.max(a.west, b.west) && x < math.min(a.east, b.east)) events.push(x);
		}
	}
	events.sort();

	const pieces = new Array<Trapezoid>();
	let [west, before] = [events[0], new Array<Trapezoid>()];
	for (const east of events) {
		if (east - west < 1e-7) continue;
		const x = (west + east) / 2;
		const met = sides.filter((side) => side.west < x && x < side.east);
		met.sort((a, b) => heightAt(a, x) < heightAt(b, x));
		const column = new Array<Trapezoid>();
		let covers = 1;
		met.forEach((low, index) => {
			covers += low.step;
			if (covers > 0) return;
			const high = met[index + 1];
			const depth = heightAt(high, x) - heightAt(low, x);
			const middle = { X: x, Z: heightAt(low, x) + depth / 2 };
			const piece: Trapezoid = { middle, depth, area: depth * (east - west), west, east, low, high, region: [] };
			piece.region.push(piece);
			for (const other of before) {
				const top = math.min(heightAt(high, west), heightAt(other.high, west));
				if (top - math.max(heightAt(low, west), heightAt(other.low, west)) > 1e-4) join(piece, other);
			}
			column.push(piece);
			pieces.push(piece);
		});
		[west, before] = [east, column];
	}
	return pieces;
}

export function regionAt(pieces: Trapezoid[], { X, Z }: Trapezoid["middle"]) {
	return pieces.find(
		({ west, east, low, high }) => west <= X && X <= east && heightAt(low, X) <= Z && Z <= heightAt(high, X),
	)?.region;
}
