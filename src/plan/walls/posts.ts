//!native
//!optimize 2
// A post is a cut too stubby to have a direction of its own: a column, a filler, a mullion, one block.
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
	Strip,
} from "../../geometry/strip";
import { Side } from "../spaces/solids";
import { isOnOneLine, Link } from "./links";

/** Studs. Whatever is longer is a wall even if nothing shows of it, unless it is about as thick. */
const LONGEST = 8.01;
/** The sine of 10 degrees. */
const STEEP = 0.17;

/** The longest piece of it that shows, and the side that this is on. */
function longestEdge({ solids }: Link): LuaTuple<[length: number, side: Side | undefined]> {
	let [longest, longestSide]: [number, Side | undefined] = [0, undefined];
	for (const solid of solids) {
		for (const side of solid.sides) {
			for (const { from, to } of side.edges) if (to - from > longest) [longest, longestSide] = [to - from, side];
		}
	}
	return $tuple(longest, longestSide);
}

/** No more shows of a post than it is thick. A column, which is thicker than its walls, may be twice as long. */
export function isPost(link: Link): boolean {
	const { halfLength, halfWidth, tolerance, touching } = link;
	const isStubby = halfLength <= 2 * halfWidth + tolerance;
	if (!isStubby && 2 * halfLength > LONGEST) return false;
	const thinner = touching.filter((other) => other.halfWidth < halfWidth - tolerance / 2).size();
	if (isStubby && thinner >= 2 && thinner === touching.size()) return true;
	return longestEdge(link)[0] <= 2 * (halfWidth + tolerance);
}

/** Gives the post a centre line on `line`. */
function turnOnto(post: Link, line: Axis): void {
	const { dx, dz } = line;
	const offset = across(line, post.x, post.z);
	const [halfLength, halfWidth] = [reachAlong(post, dx, dz), reachAlong(post, dz, -dx) - math.abs(offset)];
	[post.x, post.z, post.dx, post.dz] = [post.x - offset * dz, post.z + offset * dx, dx, dz];
	[post.halfLength, post.halfWidth, post.thickness] = [halfLength, halfWidth, 2 * halfWidth];
}

/** The wall that runs through the post's middle, or through any of it if no other wall meets it. */
function findHost(post: Link, walls: readonly Link[]): Link | undefined {
	const isSquare = post.halfLength - post.halfWidth <= post.tolerance;
	let [host, best]: [Link | undefined, number] = [undefined, 0];
	for (const wall of walls) {
		const offset = math.abs(across(wall, post.x, post.z));
		const isThrough = offset < reachAlong(post, wall.dz, -wall.dx) - post.tolerance;
		if (offset > post.tolerance && !(isThrough && post.touching.every((other) => isOnOneLine(wall, other))))
			continue;
		const merit = wall.halfLength * (!isSquare && isOnOneLine(wall, post) ? 1e9 : 1);
		if (merit > best * 1.001) [host, best] = [wall, merit];
	}
	return host;
}

/** The line on which the post stands out from one wall, or reaches from one to another. */
function findStubLine(post: Link): Axis | undefined {
	const [first] = post.touching;
	const line: Axis = { x: post.x, z: post.z, dx: first.dz, dz: -first.dx };
	const isStub = post.touching.every(
		(wall) =>
			!wall.isPost &&
			math.abs(cosineBetween(line, wall)) < STEEP &&
			math.abs(along(wall, post.x, post.z)) <= wall.halfLength + post.tolerance &&
			math.abs(across(wall, post.x, post.z)) >= wall.halfWidth,
	);
	const isLongEnough = reachAlong(post, line.dx, line.dz) >= reachAlong(post, first.dx, first.dz) - post.tolerance;
	return isStub && isLongEnough ? line : undefined;
}

/** Turns a post the way that it belongs. Returns whether it is then a length of wall like any other. */
export function alignPost(post: Link): boolean {
	if (post.touching.isEmpty()) return false;
	const line =
		findHost(
			post,
			post.touching.filter((other) => !other.isPost),
		) ?? findStubLine(post);
	// Otherwise it runs along what shows of it, so that the rooms are to its left and right.
	const [, side] = longestEdge(post);
	if (line !== undefined) turnOnto(post, line);
	else if (side !== undefined && math.abs(cosineBetween(post, side)) < STEEP)
		turnOnto(post, { ...side, x: post.x, z: post.z });
	return line !== undefined;
}

/** Where walls meet in a post: at the crossing of their centre lines that is nearest to its middle, if it holds one. */
export function findMeetingPoint(post: Strip, walls: readonly Strip[]): Point {
	let [point, least]: [Point, number] = [post, math.huge];
	walls.forEach((a, index) => {
		for (const other of $range(0, index - 1)) {
			const b = walls[other];
			if (math.abs(sineBetween(a, b)) < STEEP) continue;
			const [x, z] = pointAt(a, crossingAlong(a, b));
			const distance = magnitude(x - post.x, z - post.z);
			if (distance < least && distanceTo(post, x, z) <= 2 * (a.halfWidth + b.halfWidth))
				[point, least] = [{ x, z }, distance];
		}
	});
	return point;
}
