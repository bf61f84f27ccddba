//!native
//!optimize 2
// Turns what was found into what the caller gets: storeys, rooms and openings.
import { pointAt, stripAlong } from "../../geometry/strip";
import { searchTree } from "../../geometry/stripTree";
import { Pause } from "../../support/pacing";
import { sortBy } from "../../support/sorting";
import { PlanWall } from "../types";
import { Body, inOrder } from "./bodies/bodies";
import { orderAt, Scene } from "./bodies/scene";
import { Link } from "./openings/links";
import { Site } from "./rooms/sites";
import { Size } from "./sizes";
import { BuildingRoom, Opening, Storey } from "./types";

/** Square studs. */
const SAME_AREA = 0.173;

export function roomOf({ room }: Site): BuildingRoom {
	return room as BuildingRoom;
}

/** Of rooms that differ by no more than rounding, the lowest comes first, and then their places decide. */
function largestFirst(scene: Scene, sites: Site[]): Site[] {
	const rankOf = new Map<Site, number>();
	let [rank, last] = [0, math.huge];
	for (const site of sortBy(sites, ({ room }) => -room.netArea, scene.pause)) {
		if (site.room.netArea < last - SAME_AREA) rank++;
		last = site.room.netArea;
		rankOf.set(site, rank + 1e-4 * site.floor + 1e-8 * orderAt(scene, site.bounds.x, 0, site.bounds.z));
	}
	return sortBy(sites, (site) => rankOf.get(site)!, scene.pause);
}

/** To a thousandth of a stud, which is as fine as Studio shows it. */
function tidy(studs: number): number {
	return math.round(1000 * studs) / 1000;
}

function atHeight(corners: Vector3[], y: number): Vector3[] {
	return math.abs(corners[0].Y - y) < 1e-3 ? corners : corners.map(({ X, Z }) => new Vector3(X, y, Z));
}

/** The plan's own room gains the fields of a building's, so that its walls and neighbours still point at it. */
function completeRoom(site: Site, storey: Storey, bodies: ReadonlySet<Body>, pause: Pause): void {
	const { floor, ceiling } = site;
	const room = roomOf(site) as Writable<BuildingRoom>;
	[room.floor, room.ceiling, room.storey, room.openings] = [floor, ceiling, storey, []];
	[room.outline, room.netOutline] = [atHeight(room.outline, floor), atHeight(room.netOutline, floor)];
	room.holes = room.holes.map((hole) => atHeight(hole, floor));
	room.netHoles = room.netHoles.map((hole) => atHeight(hole, floor));
	room.parts = { wall: [], floor: [], door: [], window: [], prop: [] };
	for (const { role, part } of inOrder(bodies, pause)) {
		pause?.();
		room.parts[role!].push(part);
	}
}

/** The largest room that has no storey yet starts one, and takes in the others at about its height. */
export function buildStoreys(
	scene: Scene,
	sites: readonly Site[],
	bodiesOf: (site: Site) => ReadonlySet<Body>,
): Storey[] {
	const { pause } = scene;
	const storeys = new Array<Storey>();
	const listed = new Map<PlanWall, Storey>();
	for (const site of largestFirst(scene, [...sites])) {
		pause?.();
		let storey = storeys.find(({ floor }) => math.abs(floor - site.floor) <= Size.Storey);
		if (storey === undefined) storeys.push((storey = { floor: site.floor, rooms: [], openings: [], walls: [] }));
		storey.rooms.push(roomOf(site));
		completeRoom(site, storey, bodiesOf(site), pause);
	}
	const plans = new Set<Site["plan"]>();
	for (const { plan } of sites) {
		if (plans.has(plan)) continue;
		plans.add(plan);
		for (const { wall, left, right } of plan.stretches) {
			pause?.();
			const storey = ((left ?? right) as BuildingRoom | undefined)?.storey;
			if (storey === undefined || listed.get(wall) === storey) continue;
			listed.set(wall, storey);
			storey.walls.push(wall as PlanWall<BasePart>);
		}
	}
	return sortBy(storeys, ({ floor }) => floor, pause);
}

/** The walls of a room that an opening lies in. */
function wallsAt(link: Link, { plan }: Site): PlanWall<BasePart>[] {
	const walls = new Array<PlanWall<BasePart>>();
	const reach = link.halfLength + Size.Crack;
	searchTree(plan.spaces.tree, stripAlong(link, -reach, reach, link.halfWidth), (solid) => {
		const wall = plan.wallOf(solid) as PlanWall<BasePart> | undefined;
		const isInLine = math.abs(solid.dx * link.dx + solid.dz * link.dz) > 0.99;
		if (isInLine && wall !== undefined && !walls.includes(wall)) walls.push(wall);
	});
	return walls;
}

/** Also lists it with its rooms and their storeys. */
export function buildOpening(scene: Scene, link: Link): Opening {
	const { kind, x, z, dx, dz, halfLength, top, fittings } = link;
	const sites = largestFirst(scene, link.sites);
	const floor = sites.reduce((highest, site) => math.max(highest, site.floor), -math.huge);
	// A leaf may be sunk into the floor.
	const bottom = math.max(link.bottom, math.min(sites[0].floor, (sites[1] ?? sites[0]).floor));
	const [position, from, to] = [0, -1, 1].map((sign) => {
		const [ownX, ownZ] = pointAt(link, sign * halfLength);
		return new Vector3(ownX, floor, ownZ);
	});
	const opening: Opening = {
		kind,
		frame: new CFrame(x, (bottom + top) / 2, z, dx, 0, -dz, 0, 1, 0, dz, 0, dx),
		width: tidy(2 * halfLength),
		height: tidy(top - bottom),
		position,
		from,
		to,
		rooms: sites.map(roomOf),
		walls: wallsAt(link, sites[0]),
		parts: inOrder(new Set(fittings), undefined).map(({ part }) => part),
	};
	for (const room of opening.rooms) {
		room.openings.push(opening);
		if (kind === "door") room.doors.push(opening);
		const { openings } = room.storey;
		if (openings[openings.size() - 1] !== opening) openings.push(opening);
		// Rooms on different levels have different plans, which know nothing of each other.
		for (const other of opening.rooms)
			if (other !== room && !room.neighbours.includes(other)) room.neighbours.push(other);
	}
	return opening;
}
