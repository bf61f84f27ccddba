//!native
//!optimize 2
// Splits a group into bodies, so that each member counts with its own size. Those that are alike and touch stay one.
import { magnitude } from "../../geometry/strip";
import { Segment, WallGroup } from "../../grouping/types";
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { Body, bodyOfSegment, coordinatesOf, isOfParts } from "./bodies";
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

/** Nothing yields between filling this in and using it, so all calls can share it. */
const place: Place = { start: 0, finish: 0, side: 0, rise: 0, thickness: 0, height: 0, stray: 0, exact: false };

function placeSegment(box: Body, segment: Segment, alike: number): boolean {
	if (!typeIs(segment, "table")) return false;
	const { x, y, z, dx, dy, dz } = box;
	const [fromX, fromY, fromZ] = coordinatesOf(segment.from);
	const [toX, toY, toZ] = coordinatesOf(segment.to);
	const { thickness = 0, height = 0 } = segment;
	if (!typeIs(thickness, "number") || !typeIs(height, "number")) return false;

	const level = dx * dx + dz * dz;
	const [from, to] = [((fromX - x) * dx + (fromZ - z) * dz) / level, ((toX - x) * dx + (toZ - z) * dz) / level];
	const stray = math.max(math.abs((fromX - x) * dz - (fromZ - z) * dx), math.abs((toX - x) * dz - (toZ - z) * dx));
	const rise = math.max(math.abs(fromY - y - from * dy), math.abs(toY - y - to * dy));
	place.start = math.min(from, to);
	place.finish = math.max(from, to);
	place.side = 0;
	place.rise = 0;
	place.thickness = thickness;
	// One without a height has its group's.
	place.height = height > 0 ? height : box.height;
	place.stray = stray;
	place.exact = (stray > alike || rise > alike) && segment;
	return stray + rise <= MOST_ASTRAY + 2 * box.rounding + math.abs(to - from) && thickness >= 0;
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

function placePart(box: Body, shape: Shape | undefined, alike: number): boolean {
	if (shape === undefined) return false;
	const { dx, dy, dz, up, length, thickness, height, rounding } = box;
	const left = sideOf(box);
	const [at, halfLength, skewAlong] = project(shape, box, dx, dy, dz);
	const [side, halfThickness, skewAcross] = project(shape, box, left.x, left.y, left.z);
	const [rise, halfHeight, skewUp] = project(shape, box, up.x, up.y, up.z);
	const tilt = math.abs(dy) * length + magnitude(up.x, up.z) * height;
	place.start = at - halfLength;
	place.finish = at + halfLength;
	place.side = side;
	place.rise = rise;
	place.thickness = 2 * (halfThickness - skewAcross);
	place.height = 2 * halfHeight;
	place.stray = skewAcross;
	place.exact = (shape.form !== "block" || math.max(skewAlong, skewAcross, skewUp, tilt) > alike) && shape;
	const outside = math.max(math.abs(at) - length / 2, math.abs(side) - thickness / 2, math.abs(rise) - height / 2);
	return outside <= MOST_ASTRAY + rounding && at + halfLength < math.huge;
}

/** Adds the current place to the last of the list, if they are alike and touch. */
function extend(last: Place | undefined, alike: number): boolean {
	if (last === undefined || last.exact !== false || place.exact !== false) return false;
	const aside = math.abs(place.side - last.side) + math.abs(place.thickness - last.thickness) / 2;
	const above = math.abs(place.rise - last.rise) + math.abs(place.height - last.height) / 2;
	if (math.max(aside, above, (place.start - last.finish) / 2) > alike) return false;
	if (place.start < last.start) last.start = place.start;
	if (place.finish > last.finish) last.finish = place.finish;
	if (place.stray + aside > last.stray) last.stray = place.stray + aside;
	return true;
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

function toBody(box: Body, { start, finish, side, rise, thickness, height, stray, exact }: Place): Body {
	if (exact !== false && !("form" in exact)) return bodyOfSegment(exact, thickness, height);
	const { dx, dy, dz, up, rounding, isMarker } = box;
	const [at, left] = [(start + finish) / 2, sideOf(box)];
	return {
		x: box.x + at * dx + side * left.x + rise * up.x,
		y: box.y + at * dy + side * left.y + rise * up.y,
		z: box.z + at * dz + side * left.z + rise * up.z,
		dx,
		dy,
		dz,
		up,
		length: finish - start,
		thickness,
		height,
		rounding,
		stray: stray > 2 * rounding ? stray : 0,
		isMarker,
		shape: exact || undefined,
	};
}

/** Just the group's box, if its members do not fill that. */
export function splitIntoBodies(
	group: WallGroup<unknown>,
	box: Body,
	readShape: ShapeReader,
	tolerance: number,
	pause: Pause,
): Body[] {
	const isParts = isOfParts(group);
	if (!typeIs(group.members, "table") || (isParts ? box.isMarker : group.members.size() === 1)) return [box];
	const alike = math.min(tolerance / 2, MOST_ALIKE);
	const places = new Array<Place>();
	let last: Place | undefined;
	let [start, finish, thickness, height] = [math.huge, -math.huge, 0, 0];
	for (const member of group.members) {
		pause?.();
		if (!(isParts ? placePart(box, readShape(member), alike) : placeSegment(box, member as Segment, alike)))
			return [box];
		if (place.start < start) start = place.start;
		if (place.finish > finish) finish = place.finish;
		if (place.thickness > thickness) thickness = place.thickness;
		if (place.height > height) height = place.height;
		if (extend(last, alike)) continue;
		last = table.clone(place);
		places.push(last);
	}

	const [beyondStart, beyondFinish] = [-start - box.length / 2, finish - box.length / 2];
	const misfit = isParts ? -math.min(beyondStart, beyondFinish) : math.abs(beyondStart) + math.abs(beyondFinish);
	const isResized = !isParts && (thickness !== box.thickness || height !== box.height);
	if (misfit > MOST_ASTRAY / 2 + 4 * box.rounding || isResized) return [box];
	if (places.size() === 1 && last!.exact === false && !isParts) {
		box.stray = last!.stray > 2 * box.rounding ? last!.stray : 0;
		return [box];
	}
	if (places.size() > 1) bridgeGaps(places, pause);
	return places.map((own) => {
		pause?.();
		return toBody(box, own);
	});
}
