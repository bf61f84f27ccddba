//!native
//!optimize 2
// Finds the holes that the cut passes through, and tells those under a lintel from the gaps under beams.
import { lineAcross, lineBeside, pointAt, reachAlong, Strip, stripAlong } from "../../../geometry/strip";
import { Body, isInvisible, isNarrow, isStubby } from "../bodies/bodies";
import { HEAP } from "../bodies/layers";
import { crossLine, firstAbove, firstBelow, isBlocked, search, topOfStack } from "../bodies/probes";
import { Scene } from "../bodies/scene";
import { isStep } from "../bodies/steps";
import { addHolesUnder, Hole, isBend, isCover, isParallel, maySpan } from "../openings/holes";
import { isFitting } from "../openings/leaves";
import { groupHoles, narrowHoles } from "../openings/merging";
import { Share, Size } from "../sizes";
import { Level, Passage } from "./level";

/** What a gap ends on: a wall that goes on in line, a wall that runs across, or neither. */
type End = "jamb" | "face" | "pillar";

function endOf(scene: Scene, gap: Strip, sign: number, y: number): End {
	const line = { x: gap.x, z: gap.z, dx: sign * gap.dx, dz: sign * gap.dz };
	const at = gap.halfLength;
	const leaves = (side: number, within: number): boolean =>
		isBlocked(scene, lineBeside(line, side * (gap.halfWidth + Size.Step)), y, at - Size.Crack, at + within);
	if (leaves(-1, Size.Step) && leaves(1, Size.Step)) return "face";
	// Under a long beam, a column or a slanting wall would pass for a jamb.
	const widest = 2 * at > Size.WidestDoor ? gap.halfWidth + Size.Crack : math.huge;
	const isInLine = (body: Body): boolean =>
		!isInvisible(body) &&
		(reachAlong(body, gap.dz, -gap.dx) <= widest || (isParallel(body, gap) && !isStubby(body)));
	// Nearly as wide as the gap, since a thin wall need not lie right on its lintel's line.
	const goesOn = (far: number): boolean =>
		search(scene, stripAlong(line, at + far, at + far + Size.Touch, 0.83 * gap.halfWidth), y, y, isInLine, HEAP);
	if (goesOn(Size.Passage) && goesOn(0.53 * Size.Passage)) return "jamb";
	return leaves(-1, Size.Passage) || leaves(1, Size.Passage) ? "face" : "pillar";
}

/** The height of what is overhead at a distance to the left of a gap's middle. */
function ceilingBeside(scene: Scene, gap: Strip, offset: number, { floor, cut }: Level): number {
	const [x, z] = pointAt(lineAcross(gap), offset);
	return firstAbove(scene, x, z, cut, floor + Size.HighestCeiling, (body) => body.bottom < cut && body.isPlain)[0];
}

/** On how many sides a character that leaves the gap is under the sky after a distance. */
function countSkies(scene: Scene, gap: Strip, level: Level, distance: number = Size.Eaves): number {
	const reach = gap.halfWidth + distance;
	const skies = [-1, 1].filter((side) => {
		if (ceilingBeside(scene, gap, side * reach, level) < math.huge) return false;
		const [from, to] = side > 0 ? [gap.halfWidth + Size.Touch, reach] : [-reach, -gap.halfWidth - Size.Touch];
		// At two places, since the way from one may lead through a window in the next wall.
		return [-0.61, 0.61].every(
			(share) => !isBlocked(scene, lineAcross(gap, share * gap.halfLength), level.cut, from, to),
		);
	});
	return skies.size();
}

/** Whether a side of a gap stops far below its top, as a rack or a wardrobe does under a beam. */
function hasShortSide(scene: Scene, hole: Hole, { cut }: Level): boolean {
	const [reach, y] = [hole.halfLength + Size.Step, hole.top - Size.Step];
	const isShort = (start: number): boolean =>
		!isBlocked(scene, hole, y, start, start + reach) && isBlocked(scene, hole, cut, start, start + reach);
	return y > cut && (isShort(-reach) || isShort(0));
}

/** How far a lintel from wall to wall must hang. A duct is thicker than those walls, and a girder spans more than a room. */
function leastDepthOf(scene: Scene, hole: Hole, { cut }: Level): number {
	const [span, thickness] = [2 * hole.halfLength, 2 * hole.halfWidth];
	const within = hole.halfLength + thickness - Size.Crack;
	const isAsThick = (at: number): boolean => isBlocked(scene, hole, cut, at, at);
	const isDuct = span > Size.WidestLeaf && thickness > Size.ThickestPlainLeaf && ![-within, within].every(isAsThick);
	if (isDuct) return math.max(Share.Lintel * span, 1.23 * thickness);
	return math.clamp(Share.Lintel * span, Size.Beam, span < Size.HighestArch ? Size.DeepestBeam : math.huge);
}

function isUnderLintel(scene: Scene, hole: Hole, skies: number, level: Level): boolean {
	// Bars stand too close for a character, under any rail.
	if (2 * hole.halfLength < Size.NarrowestLeaf) return true;
	if (hasShortSide(scene, hole, level)) return false;
	const [width, beside] = [2 * hole.halfLength, hole.halfWidth + Size.Step];
	const start = endOf(scene, hole, -1, level.cut);
	const finish = start === "jamb" ? start : endOf(scene, hole, 1, level.cut);
	const hasJamb = finish === "jamb";
	if (hasJamb && width <= Size.WidestDoor) return true;

	const isInWall = hasJamb || skies === 1;
	if (!isInWall && (start === "pillar" || finish === "pillar") && width > Size.WidestLeaf) return false;
	const least = isInWall ? Size.Beam : leastDepthOf(scene, hole, level);
	const [left, right] = [-1, 1].map((side) => ceilingBeside(scene, hole, side * beside, level));
	if ((isInWall ? math.max(left, right) : math.min(left, right)) < hole.top + least) return false;
	// Off the middle, where a mere bar has its lamp or its hanger.
	return [-0.41, 0.41].every((share) => {
		const [x, z] = pointAt(hole, share * hole.halfLength);
		return topOfStack(scene, x, z, hole.top, hole.top + least) >= hole.top + least;
	});
}

/** Whether a wall runs along most of a gap, and rises past it. What hangs over that is a cornice or a cupboard. */
function isAgainstWall(scene: Scene, hole: Hole, y: number): boolean {
	const [depth, head] = [hole.halfWidth + Size.Crack, hole.top + Size.Level];
	// The head of a casing belongs to the lintel, a leaf that is ajar runs askew to the gap, and a stair is not cut.
	const isWall = (body: Body): boolean =>
		body.bottom < hole.top - Size.Crack &&
		!isBend(hole, body) &&
		!hole.fittings.includes(body) &&
		!isStep(scene, body) &&
		!(2 * hole.halfLength < Size.WidestDoor && isCover(hole, body)) &&
		topOfStack(scene, body.x, body.z, body.top, head) >= head;
	const places = [-0.61, 0, 0.61].filter((share) =>
		crossLine(scene, lineAcross(hole, share * hole.halfLength), y, -depth, depth, isWall),
	);
	return places.size() >= 2;
}

function toPassage(scene: Scene, hole: Hole, level: Level): Passage | undefined {
	if (isAgainstWall(scene, hole, level.cut)) return undefined;
	const skies = countSkies(scene, hole, level);
	if (!isUnderLintel(scene, hole, skies, level)) return undefined;
	const isPost = (sign: number): boolean => endOf(scene, hole, sign, level.cut) === "pillar";
	const isBare = skies > 0 && hole.fittings.isEmpty();
	const hasParapet = (share: number): boolean =>
		isBlocked(
			scene,
			lineAcross(hole, share * hole.halfLength),
			level.floor + Size.Step,
			-hole.halfWidth,
			hole.halfWidth,
		);
	const isWide = 2 * hole.halfLength > Size.WidestLeaf;
	return { ...hole, isGaping: isBare && (isWide || ([-1, 1].some(isPost) && ![-0.29, 0.17].every(hasParapet))) };
}

/** Where the wall that ends with `body` goes on after a gap at the edge of a roof, the roof is the lintel. */
function addEavesGap(scene: Scene, body: Body, sign: number, level: Level, passages: Passage[]): void {
	const start = body.halfLength;
	const [x, z] = pointAt(body, sign * (start + Size.Crack));
	const [top, roof] = firstAbove(scene, x, z, level.cut, body.top + Size.Step);
	if (roof === undefined || top < math.max(level.cut, body.top - Size.Step)) return;
	if (isNarrow(roof) && isParallel(roof, body)) return;

	const line = { x: body.x, z: body.z, dx: sign * body.dx, dz: sign * body.dz };
	let finish = math.huge;
	crossLine(scene, line, level.cut, start + Size.Crack, start + Size.WidestDoor, (_, from) => {
		finish = math.min(finish, from);
	});
	if (finish === math.huge) return;
	const gap = stripAlong(line, start, finish, body.halfWidth);
	if (ceilingBeside(scene, gap, 0, level) === math.huge || endOf(scene, gap, -1, level.cut) !== "jamb") return;
	if (math.max(countSkies(scene, gap, level), countSkies(scene, gap, level, Size.DeepestPorch)) !== 1) return;
	passages.push({ ...gap, bottom: level.floor, top, fittings: [], isGaping: finish - start > Size.WidestLeaf });
}

/** `bodies` are those gathered for the level. */
export function findPassages(scene: Scene, bodies: readonly Body[], level: Level): Passage[] {
	const { floor, cut } = level;
	const [holes, passages] = [new Array<Hole>(), new Array<Passage>()];
	for (const body of bodies) {
		scene.pause?.();
		if (body.top <= cut || !isNarrow(body)) continue;
		if (body.bottom <= cut) {
			if (!body.isPlain || isStubby(body)) continue;
			addEavesGap(scene, body, -1, level, passages);
			addEavesGap(scene, body, 1, level, passages);
		} else {
			const before = holes.size();
			addHolesUnder(scene, body, cut, floor, holes);
			if (body.given !== "wall") continue;
			while (holes.size() > before) passages.push({ ...holes.pop()!, isGaping: false });
		}
	}

	const isSame = (a: Hole, b: Hole): boolean =>
		isParallel(a, b) && math.abs(a.halfLength - b.halfLength) < Size.Step && math.abs(a.top - b.top) < Size.Crack;
	for (const group of groupHoles(holes, Size.Touch, isSame, scene.pause)) {
		const passage = toPassage(scene, narrowHoles(group), level);
		if (passage !== undefined) passages.push(passage);
	}
	return passages;
}

/** Under a low ceiling, the cut passes through the beams, ducts and lamps. */
export function isBeam(scene: Scene, body: Body, { floor, isOnFeet }: Level): boolean {
	const { bottom, top, halfLength } = body;
	if (bottom < floor + Size.Standing + Size.Beam || 2 * halfLength < Size.WidestLeaf) return false;
	if (!isNarrow(body) || !body.isUpright || body.given !== undefined) return false;
	// Under the beams that cross it too.
	const cut = math.min(bottom - Size.Touch, floor + Size.Cut - Size.Level);
	const isLeaf = (other: Body): boolean => isFitting(scene, other, body);
	for (const share of [-0.61, 0, 0.61]) {
		// From one edge to the other, since a plank need not lie right on the one below.
		const [x, z] = pointAt(lineAcross(body, share * halfLength), share * body.halfWidth);
		if (firstBelow(scene, x, z, cut, math.min(cut, bottom - Size.Beam), isLeaf)[1] !== undefined) return false;
	}
	// It lies on the frame of a door.
	if (!maySpan(scene, body, cut)) return false;
	const holes = new Array<Hole>();
	addHolesUnder(scene, body, cut, floor, holes);
	// What is deep is a wall even if it spans nothing that a hole could be made of, or has a cupboard before it.
	const [isShallow, level] = [top - bottom < Size.DeepestBeam, { floor, cut, isOnFeet }];
	const staysOpen = (hole: Hole): boolean =>
		(isShallow && isAgainstWall(scene, hole, cut)) ||
		!isUnderLintel(scene, hole, countSkies(scene, hole, level), level);
	return holes.isEmpty() ? isShallow : holes.every(staysOpen);
}
