//!native
//!optimize 2
// A post is too stubby to have a direction of its own: a column, a filler, a mullion, one block.
// Which way its part happens to point must change nothing, so it takes its direction from what it touches.
import {
	across,
	along,
	Axis,
	cosineBetween,
	crossingAlong,
	distanceTo,
	magnitude,
	Point,
	pointAt,
	reachAlong,
	sineBetween,
} from "../../geometry/strip";
import { Pause } from "../../support/pacing";
import { edgeRangeOf, readEdge } from "../spaces/boundary";
import { HAIR, isOnOneLine, listTouching, Wall } from "./wall";

/** Studs. Whatever is longer is a wall even if nothing shows of it, unless it is about as thick. */
const LONGEST = 8.01;
/** Studs. A wide tolerance is for gaps, and must not make posts of walls. */
const MOST_SLACK = 0.257;
/** The sine of 10 degrees. */
const STEEP = 0.17;
/** So many of a post's walls are enough to tell where they meet. */
const MOST_CROSSED = 8;

/**
 * The longest edge of a wall, and how much of the wall's face it stands for. That is 0 if nothing shows of the wall.
 * Of two flush faces either may cover the other's end, so both count as covered.
 */
export function longestEdgeOf({ solids }: Wall): LuaTuple<[length: number, edge: number]> {
	const { sides, edges } = solids[0].boundary;
	let [longest, found] = [0, 0];
	for (const solid of solids) {
		const [first, last] = edgeRangeOf(solid);
		const overlap = 2 * solid.margin;
		for (const edge of $range(first, last)) {
			const to = math.min(edges.to[edge], sides.length[edges.side[edge]] - overlap);
			const length = to - math.max(edges.from[edge], overlap) + overlap;
			if (length > longest + HAIR) [longest, found] = [length, edge];
		}
	}
	return $tuple(longest, found);
}

/** It stands across one wall, and sticks out by a stud or twice its own thickness at most. */
function isMullion(post: Wall, touching: readonly Wall[]): boolean {
	const { x, z, halfLength, halfWidth, tolerance } = post;
	const [wall] = touching;
	if (wall === undefined || math.abs(cosineBetween(post, wall)) > STEEP) return false;
	const beyond = halfLength - wall.halfWidth;
	const isThrough = touching.size() > 1 || math.abs(across(wall, x, z)) < beyond - tolerance;
	return (
		isThrough &&
		beyond < math.max(1, 2 * halfWidth) + math.min(tolerance, MOST_SLACK) &&
		touching.every((other) => isOnOneLine(wall, other))
	);
}

/** The wall against which it lies flat, as a casing does, if it touches nothing else but that wall's other trim. */
function findBacking(post: Wall, touching: readonly Wall[]): Wall | undefined {
	const wall = touching.find(
		(other) => other.halfLength > 2 * post.halfLength + HAIR && math.abs(sineBetween(post, other)) < STEEP,
	);
	const isAlone =
		wall && touching.every((other) => isOnOneLine(wall, other) || other.halfLength <= wall.halfWidth + 1 + HAIR);
	return isAlone && !isOnOneLine(wall, post) ? wall : undefined;
}

/** No more shows of a post than it is thick. A column, which is thicker than its walls, may be twice as long. */
function isPost(wall: Wall, wallAt: readonly Wall[]): boolean {
	const { halfLength, halfWidth, tolerance } = wall;
	const slack = math.min(tolerance, MOST_SLACK);
	const isStubby = halfLength <= 2 * halfWidth + slack;
	if (!isStubby && 2 * halfLength > LONGEST) return false;
	const [shown] = longestEdgeOf(wall);
	if (shown <= 2 * halfWidth + slack) return true;
	if (shown > 2 * (math.max(1, 2 * halfWidth) + 2 * tolerance)) return false;
	const touching = listTouching(wall, wallAt);
	const isThicker = touching.every((other) => other.halfWidth < halfWidth - tolerance / 2);
	if (isStubby && isThicker && touching.size() >= 2) return true;
	return isMullion(wall, touching) || findBacking(wall, touching) !== undefined;
}

/** Gives the post a centre line on `line`. */
function turnOnto(post: Wall, line: Axis): void {
	const { dx, dz } = line;
	const offset = across(line, post.x, post.z);
	const [halfLength, halfWidth] = [reachAlong(post, dx, dz), reachAlong(post, dz, -dx) - math.abs(offset)];
	[post.x, post.z, post.dx, post.dz] = [post.x - offset * dz, post.z + offset * dx, dx, dz];
	[post.halfLength, post.halfWidth, post.thickness] = [
		halfLength,
		math.max(0, halfWidth),
		2 * math.max(0, halfWidth),
	];
}

/** The wall that runs through the post's middle, or through any of it if no other wall meets it. */
function findHost(post: Wall, touching: readonly Wall[]): Wall | undefined {
	const { x, z, tolerance } = post;
	const isSquare = post.halfLength - post.halfWidth <= tolerance;
	let [host, best]: [Wall | undefined, number] = [undefined, 0];
	for (const wall of touching) {
		const offset = math.abs(across(wall, x, z));
		const isThrough =
			offset <= tolerance ||
			(offset < reachAlong(post, wall.dz, -wall.dx) - tolerance &&
				touching.every((other) => isOnOneLine(wall, other)));
		const merit = wall.halfLength * (!isSquare && isOnOneLine(wall, post) ? 1e9 : 1);
		if (wall.kind === "wall" && isThrough && merit > best * 1.001) [host, best] = [wall, merit];
	}
	return host;
}

/** The line on which the post stands out from one wall, or reaches from one to another. */
function findStubLine(post: Wall, touching: readonly Wall[]): Axis | undefined {
	const { x, z, tolerance } = post;
	if (touching.isEmpty()) return undefined;
	const line: Axis = { x, z, dx: touching[0].dz, dz: -touching[0].dx };
	const isStub = touching.every(
		(wall) =>
			wall.kind === "wall" &&
			math.abs(cosineBetween(line, wall)) < STEEP &&
			math.abs(along(wall, x, z)) <= wall.halfLength + tolerance &&
			math.abs(across(wall, x, z)) >= wall.halfWidth,
	);
	return isStub && reachAlong(post, line.dx, line.dz) >= reachAlong(post, line.dz, -line.dx) - tolerance
		? line
		: undefined;
}

/**
 * Where walls meet in a post: at the crossing of their centre lines that is nearest to its middle, if it holds one.
 * Trim stands for the nearest place on its wall.
 */
function findMeetingPoint(post: Wall, touching: readonly Wall[]): Point | undefined {
	const backing = findBacking(post, touching);
	if (backing !== undefined) {
		const [x, z] = pointAt(backing, along(backing, post.x, post.z));
		return { x, z };
	}
	const walls = touching.filter(({ kind }) => kind === "wall");
	let [point, least]: [Point | undefined, number] = [undefined, math.huge];
	for (const one of $range(1, math.min(walls.size(), MOST_CROSSED) - 1)) {
		for (const other of $range(0, one - 1)) {
			const [a, b] = [walls[one], walls[other]];
			const [x, z] = pointAt(a, crossingAlong(a, b));
			const distance = magnitude(x - post.x, z - post.z);
			const isNear =
				math.abs(sineBetween(a, b)) > STEEP && distanceTo(post, x, z) <= 2 * (a.halfWidth + b.halfWidth);
			if (isNear && distance < least - HAIR) [point, least] = [{ x, z }, distance];
		}
	}
	return point;
}

/** Marks the posts, and turns each the way that it belongs. Most are then a length of wall like any other. */
export function sortOutPosts(walls: readonly Wall[], wallAt: readonly Wall[], pause: Pause): void {
	const shown = walls.filter((wall) => {
		pause?.();
		if (isPost(wall, wallAt)) wall.kind = "post";
		return wall.kind === "post" && longestEdgeOf(wall)[0] > 0;
	});
	// All are judged before any is turned, so that their order does not matter.
	const lines = shown.map((post): Axis | false => {
		pause?.();
		const touching = listTouching(post, wallAt);
		post.meetingPoint = findMeetingPoint(post, touching);
		return findHost(post, touching) ?? findStubLine(post, touching) ?? false;
	});
	shown.forEach((post, index) => {
		pause?.();
		const [line, { side }] = [lines[index], readEdge(post.solids[0].boundary, longestEdgeOf(post)[1])];
		if (line !== false) post.kind = "wall";
		// Otherwise it runs along what shows of it, so that the rooms are to its left and right.
		if (line !== false || math.abs(cosineBetween(post, side)) < STEEP)
			turnOnto(post, line || { ...side, x: post.x, z: post.z });
	});
}
