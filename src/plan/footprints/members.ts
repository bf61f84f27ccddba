//!native
//!optimize 2
// Splits a group into bodies, so that each member counts with its own size. Those that are alike and touch stay one.
import { magnitude } from "../../geometry/strip";
import { Blame } from "../../grouping/spans/reading";
import { Segment, WallGroup } from "../../grouping/types";
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { Body, bodyBetween, coordinatesOf } from "./bodies";
import { Shape, Vector } from "./section";

/** Gives the shape of a member that is an Instance. */
export type ShapeReader = (member: unknown) => Shape | undefined;

/** Where members lie in their group's box, measured from its centre. */
interface Place {
	start: number;
	finish: number;
	side: number;
	rise: number;
	thickness: number;
	height: number;
	stray: number;
	/** What to take instead of that box, for a member that is askew or no block. */
	exact: Shape | Segment | false;
}

/** Studs. Members that differ by less, and by less than half the tolerance, are alike. */
const MOST_ALIKE = 0.05;
/** Studs. A member that is further from where its group says has been moved since, or the group was made by hand. */
const MOST_ASTRAY = 1;

/** A member's place, in the order of those fields. It starts at NaN if the member does not fit its group's box. */
type Placing = LuaTuple<[number, number, number, number, number, number, number, Place["exact"]]>;

function nowhere(): Placing {
	return $tuple(0 / 0, 0, 0, 0, 0, 0, 0, false);
}

function placeSegment(box: Body, member: unknown, alike: number): Placing {
	if (!typeIs(member, "table")) return nowhere();
	const segment = member as Segment;
	const { x, y, z, dx, dy, dz } = box;
	const [fromX, fromY, fromZ] = coordinatesOf(segment.from);
	const [toX, toY, toZ] = coordinatesOf(segment.to);
	const { thickness = 0, height = 0 } = segment;
	if (!typeIs(thickness, "number") || !typeIs(height, "number")) return nowhere();

	const level = dx * dx + dz * dz;
	const [from, to] = [((fromX - x) * dx + (fromZ - z) * dz) / level, ((toX - x) * dx + (toZ - z) * dz) / level];
	const stray = math.max(math.abs((fromX - x) * dz - (fromZ - z) * dx), math.abs((toX - x) * dz - (toZ - z) * dx));
	const rise = math.max(math.abs(fromY - y - from * dy), math.abs(toY - y - to * dy));
	if (!(stray + rise <= MOST_ASTRAY + 2 * box.rounding + math.abs(to - from) && thickness >= 0)) return nowhere();
	const exact = (stray > alike || rise > alike) && segment;
	// One without a height has its group's.
	return $tuple(
		math.min(from, to),
		math.max(from, to),
		0,
		0,
		thickness,
		height > 0 ? height : box.height,
		stray,
		exact,
	);
}

/** The shape's centre and half its extent in a direction, and how much of that it owes to standing askew. */
function project(shape: Shape, box: Body, x: number, y: number, z: number): LuaTuple<[number, number, number]> {
	const { xAxis, yAxis, zAxis } = shape;
	const a = math.abs(xAxis.x * x + xAxis.y * y + xAxis.z * z);
	const b = math.abs(yAxis.x * x + yAxis.y * y + yAxis.z * z);
	const c = math.abs(zAxis.x * x + zAxis.y * y + zAxis.z * z);
	const middle = (shape.x - box.x) * x + (shape.y - box.y) * y + (shape.z - box.z) * z;
	return $tuple(middle, a + b + c, a + b + c - math.max(a, b, c));
}

function sideOf({ dx, dy, dz, up }: Body): Vector {
	const [x, y, z] = [up.y * dz - up.z * dy, up.z * dx - up.x * dz, up.x * dy - up.y * dx];
	const size = magnitude(magnitude(x, y), z);
	return { x: x / size, y: y / size, z: z / size };
}

function placePart(box: Body, member: unknown, alike: number): Placing {
	const shape = member as Shape | undefined;
	if (shape === undefined) return nowhere();
	const { dx, dy, dz, up, length, thickness, height, rounding } = box;
	const left = sideOf(box);
	const [at, halfLength, skewAlong] = project(shape, box, dx, dy, dz);
	const [side, halfThickness, skewAcross] = project(shape, box, left.x, left.y, left.z);
	const [rise, halfHeight, skewUp] = project(shape, box, up.x, up.y, up.z);
	const tilt = math.abs(dy) * length + magnitude(up.x, up.z) * height;
	const exact = (shape.form !== "block" || math.max(skewAlong, skewAcross, skewUp, tilt) > alike) && shape;
	const outside = math.max(math.abs(at) - length / 2, math.abs(side) - thickness / 2, math.abs(rise) - height / 2);
	if (!(outside <= MOST_ASTRAY + rounding && at + halfLength < math.huge)) return nowhere();
	const width = 2 * (halfThickness - skewAcross);
	return $tuple(at - halfLength, at + halfLength, side, rise, width, 2 * halfHeight, skewAcross, exact);
}

/** Grouping has joined the members across any gap between them, so that is wall, as far as both its sides are. */
function bridgeGaps(places: Place[], pause: Pause): void {
	let [before] = sortBy(places, ({ start }) => start, pause);
	for (const index of $range(1, places.size() - 1)) {
		pause?.();
		const after = places[index];
		const bottom = math.max(before.rise - before.height / 2, after.rise - after.height / 2);
		const top = math.min(before.rise + before.height / 2, after.rise + after.height / 2);
		if (after.start > before.finish + MOST_ALIKE / 10 && top >= bottom) {
			const thinner = after.thickness < before.thickness ? after : before;
			const [rise, height] = [(bottom + top) / 2, top - bottom];
			places.push({ ...thinner, start: before.finish, finish: after.start, rise, height, exact: false });
		}
		if (after.finish > before.finish) before = after;
	}
}

function toBody(box: Body, place: Place, blame: Blame): Body {
	const { start, finish, side, rise, thickness, height, exact } = place;
	if (exact !== false && !("form" in exact)) return bodyBetween(exact, thickness, height, blame);
	const { dx, dy, dz, up, rounding, isMarker } = box;
	const [at, length, left] = [(start + finish) / 2, finish - start, sideOf(box)];
	const x = box.x + at * dx + side * left.x + rise * up.x;
	const y = box.y + at * dy + side * left.y + rise * up.y;
	const z = box.z + at * dz + side * left.z + rise * up.z;
	const [stray, shape] = [place.stray > 2 * rounding ? place.stray : 0, exact || undefined];
	return { x, y, z, dx, dy, dz, up, length, thickness, height, rounding, stray, isMarker, shape };
}

/** Undefined if the group's box is its one body, or its members do not fill that. Only parts have a `readShape`. */
export function splitIntoBodies(
	{ members }: WallGroup<unknown>,
	box: Body,
	readShape: ShapeReader | undefined,
	tolerance: number,
	blame: Blame,
	pause: Pause,
): Body[] | undefined {
	if (!typeIs(members, "table") || (readShape ? box.isMarker : members.size() === 1)) return undefined;
	const [alike, place] = [math.min(tolerance / 2, MOST_ALIKE), readShape ? placePart : placeSegment];
	const places = new Array<Place>();
	let last: Place | undefined;
	let [first, final, thickest, highest] = [math.huge, -math.huge, 0, 0];
	for (const member of members) {
		pause?.();
		const [start, finish, side, rise, thickness, height, stray, exact] = place(
			box,
			readShape ? readShape(member) : member,
			alike,
		);
		if (start !== start) return undefined;
		[first, final] = [math.min(first, start), math.max(final, finish)];
		[thickest, highest] = [math.max(thickest, thickness), math.max(highest, height)];
		const aside = last ? math.abs(side - last.side) + math.abs(thickness - last.thickness) / 2 : 0;
		const above = last ? math.abs(rise - last.rise) + math.abs(height - last.height) / 2 : 0;
		if (last?.exact === false && exact === false && math.max(aside, above, (start - last.finish) / 2) <= alike) {
			[last.start, last.finish] = [math.min(last.start, start), math.max(last.finish, finish)];
			last.stray = math.max(last.stray, stray + aside);
		} else places.push((last = { start, finish, side, rise, thickness, height, stray, exact }));
	}

	const [beyondStart, beyondFinish] = [-first - box.length / 2, final - box.length / 2];
	const misfit = readShape ? -math.min(beyondStart, beyondFinish) : math.abs(beyondStart) + math.abs(beyondFinish);
	const isResized = !readShape && (thickest !== box.thickness || highest !== box.height);
	if (misfit > MOST_ASTRAY / 2 + 4 * box.rounding || isResized) return undefined;
	if (places.size() === 1 && last!.exact === false && !readShape) {
		box.stray = last!.stray > 2 * box.rounding ? last!.stray : 0;
		return undefined;
	}
	if (places.size() > 1) bridgeGaps(places, pause);
	return places.map((own) => {
		pause?.();
		return toBody(box, own, blame);
	});
}
