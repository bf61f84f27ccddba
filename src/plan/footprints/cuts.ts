//!native
//!optimize 2
// Cuts the groups at one height.
import { across, along, Axis, magnitude, reachAlong, sineBetween, Strip, stripAlong } from "../../geometry/strip";
import { Blame } from "../../grouping/spans/reading";
import { WallGroup } from "../../grouping/types";
import { rejectArgument } from "../../support/arguments";
import { Pause } from "../../support/pacing";
import { createPagedMap } from "../../support/pagedMap";
import { sortBy } from "../../support/sorting";
import { Footprint } from "../spaces/solids";
import { FloorPlanOptions, LeftOut } from "../types";
import { Body, isOfParts, readBox, whyUnusable } from "./bodies";
import { chooseElevation, findMarkedLevel, heightOfCut, reaches, slackOf } from "./elevation";
import { ShapeReader, splitIntoBodies } from "./members";
import { sectionAt } from "./section";
import { sortSlabs } from "./slabs";

/** An unbroken length of one group at the elevation. Its strip is its centre line, as wide as its main footprint. */
export interface Cut extends Strip {
	readonly footprints: readonly Footprint[];
	readonly group?: WallGroup<unknown>;
}

export interface Storey {
	readonly elevation: number;
	readonly cuts: Cut[];
	readonly leftOut: LeftOut[];
}

/** The groups that can be used, each with its box. Their bodies follow each other, up to the group's `ends`. */
interface Reading {
	readonly groups: WallGroup<unknown>[];
	readonly boxes: Body[];
	readonly ends: number[];
	readonly bodies: Body[];
}

function readGroups(
	groups: readonly WallGroup<unknown>[],
	readShape: ShapeReader,
	options: FloorPlanOptions,
	tolerance: number,
	leftOut: LeftOut[],
	pause: Pause,
): Reading {
	const read: Reading = { groups: [], boxes: [], ends: [], bodies: [] };
	const seen = createPagedMap<WallGroup<unknown>, true>(groups.size(), options);
	let place = 0;
	const blame: Blame = (field, value, expected) =>
		rejectArgument("floorPlan", `groups[${place}]${field}`, value, expected);
	for (const group of groups) {
		pause?.();
		place++;
		if (seen.get(group)) continue;
		if (!typeIs(group, "table")) blame("", group, "a WallGroup");
		seen.add(group, true);
		const isParts = isOfParts(group);
		const box = readBox(group, isParts, blame);
		const reason = whyUnusable(box);
		if (reason !== undefined) {
			leftOut.push({ group, reason });
			continue;
		}
		const bodies = splitIntoBodies(group, box, isParts ? readShape : undefined, tolerance, blame, pause);
		if (bodies === undefined) read.bodies.push(box);
		else for (const body of bodies) read.bodies.push(body);
		read.groups.push(group);
		read.boxes.push(box);
		read.ends.push(read.bodies.size());
	}
	return read;
}

/** The footprint of a body at an elevation that it reaches. A segment on a slope is cut along part of its length. */
function cutBody(body: Body, elevation: number, tolerance: number): Footprint | undefined {
	const { x, z, dx, dy, dz, up, length, thickness, height, rounding, stray, shape } = body;
	if (shape !== undefined) return sectionAt(shape, heightOfCut(body, elevation, tolerance));
	const rise = body.isMarker ? 0 : elevation - body.y;
	let [start, finish] = [-length / 2, length / 2];
	if (!body.isMarker && math.abs(dy) * length > slackOf(body, tolerance)) {
		const [middle, half] = [rise / dy, math.abs((height * up.y) / dy) / 2];
		[start, finish] = [math.max(start, middle - half), math.min(finish, middle + half)];
	}
	if (finish <= start) return undefined;

	const [at, level] = [(start + finish) / 2, magnitude(dx, dz)];
	const lift = (rise - at * dy) / up.y;
	return {
		x: x + at * dx + lift * up.x,
		z: z + at * dz + lift * up.z,
		dx: dx / level,
		dz: dz / level,
		halfLength: ((finish - start) * level) / 2,
		halfWidth: thickness / 2,
		rounding,
		stray,
	};
}

function createCut({ x, z, dx, dz, halfLength, halfWidth }: Strip, footprints: Footprint[], group: Cut["group"]): Cut {
	return { x, z, dx, dz, halfLength, halfWidth, footprints, group };
}

/** The centre line is the group's, unless a column that stands to one side has pulled that off the main footprint. */
function cutAlong(line: Axis, footprints: Footprint[], group: Cut["group"], tolerance: number, pause: Pause): Cut {
	let [start, finish, main, most] = [math.huge, -math.huge, footprints[0], -math.huge];
	for (const footprint of footprints) {
		pause?.();
		const [at, reach] = [along(line, footprint.x, footprint.z), reachAlong(footprint, line.dx, line.dz)];
		[start, finish] = [math.min(start, at - reach), math.max(finish, at + reach)];
		// A stout column is less of a wall than the short piece that leaves it.
		const merit = reach - 0.9 * reachAlong(footprint, line.dz, -line.dx);
		if (merit > most) [main, most] = [footprint, merit];
	}
	const isParallel = math.abs(sineBetween(line, main)) * reachAlong(main, line.dx, line.dz) < tolerance / 10;
	const strip = stripAlong(line, start, finish, math.min(main.halfWidth, reachAlong(main, line.dz, -line.dx)));
	const offset = across(line, main.x, main.z);
	if (math.abs(offset) > (isParallel ? tolerance : 2 * tolerance) + main.rounding) {
		[strip.x, strip.z] = [strip.x + offset * line.dz, strip.z - offset * line.dx];
	}
	return createCut(strip, footprints, group);
}

/** A group falls into several cuts where some of its members are too low. */
function addCuts(
	cuts: Cut[],
	footprints: Footprint[],
	group: Cut["group"],
	box: Body,
	tolerance: number,
	pause: Pause,
): void {
	const { x, z, dx, dz } = box;
	const line: Axis = { x, z, dx: dx / magnitude(dx, dz), dz: dz / magnitude(dx, dz) };
	const startOf = (own: Footprint): number => along(line, own.x, own.z) - reachAlong(own, line.dx, line.dz);
	let [touching, finish] = [new Array<Footprint>(), math.huge];
	for (const footprint of sortBy(footprints, startOf, pause)) {
		pause?.();
		const start = startOf(footprint);
		if (start > finish + tolerance + footprint.rounding) {
			cuts.push(cutAlong(line, touching, group, tolerance, pause));
			touching = [];
		}
		const ownFinish = start + 2 * reachAlong(footprint, line.dx, line.dz);
		finish = touching.push(footprint) === 1 ? ownFinish : math.max(finish, ownFinish);
	}
	cuts.push(cutAlong(line, touching, group, tolerance, pause));
}

/** Without an elevation, it takes the one that cuts the most wall. */
export function cutStorey(
	groups: readonly WallGroup<unknown>[],
	readShape: ShapeReader,
	options: FloorPlanOptions,
	tolerance: number,
	pause: Pause,
): Storey {
	const leftOut = new Array<LeftOut>();
	const read = readGroups(groups, readShape, options, tolerance, leftOut, pause);
	const { bodies, boxes, ends } = read;
	const { floors, paving } = sortSlabs(bodies, pause);
	const standing = bodies.filter((body) => {
		pause?.();
		return !floors.has(body);
	});
	const elevation = options.elevation ?? chooseElevation(standing, paving, tolerance, pause);
	const markedLevel = findMarkedLevel(standing, elevation, tolerance, pause);

	const cuts = new Array<Cut>();
	read.groups.forEach((group, index) => {
		const footprints = table.create<Footprint>(1);
		let isFloor = true;
		for (const place of $range(index > 0 ? ends[index - 1] : 0, ends[index] - 1)) {
			pause?.();
			const body = bodies[place];
			if (floors.has(body)) continue;
			isFloor = false;
			const footprint = reaches(body, elevation, markedLevel, tolerance) && cutBody(body, elevation, tolerance);
			if (footprint) footprints.push(footprint);
		}
		if (footprints.size() === 1) cuts.push(createCut(footprints[0], footprints, group));
		else if (footprints.size() > 1) addCuts(cuts, footprints, group, boxes[index], tolerance, pause);
		else leftOut.push({ group, reason: isFloor ? "floor or roof" : "not at this elevation" });
	});
	return { elevation, cuts, leftOut };
}
