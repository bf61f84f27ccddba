// Walls of any thickness, height and angle, against an exact arrangement of their footprints.
import { Dice } from "../../examples/dice";
import { checkSimple } from "../../conformance/planInvariants";
import { buildPart } from "../../conformance/roomCases";
import { FloorPlan, groupParts, groupSegments, Room, Segment } from "../../src";
import { forSeeds, moveSegments, segment, times } from "../support/scenes";
import { floodFloor, regionAt, Trapezoid } from "./arrangement";
import { planOfGroups } from "./layouts";

const CUT = 5;
/** Square studs. A smaller floor may count as a joint between walls. */
const LARGEST_SLIT = 20;
const SEEDS = 90;

/** Walls between some posts, of which some are in pieces of their own sizes, and walls thrown across them. */
function scatter(dice: Dice) {
	const walls = new Array<Segment>();
	function add([x0, z0]: number[], [x1, z1]: number[]) {
		const count = dice.pick([1, 1, 1, 2, 3]);
		for (const piece of $range(0, count - 1)) {
			const [from, to] = [piece, piece + 1].map((at) => [
				x0 + ((x1 - x0) * at) / count,
				z0 + ((z1 - z0) * at) / count,
			]);
			const [thickness, height] = [
				dice.pick([0.2, 0.5, 1, 1, 2, 4]),
				dice.chance(0.1) ? 4 : dice.pick([8, 10, 14]),
			];
			walls.push({ ...segment(from[0], from[1], to[0], to[1], height / 2), thickness, height });
		}
	}
	const posts = times(9, (i) => [i % 3, i.idiv(3)].map((line) => 30 * line + dice.between(-9, 9)));
	posts.forEach((post, i) => {
		if (i % 3 < 2 && dice.chance(0.9)) add(post, posts[i + 1]);
		if (i < 6 && dice.chance(0.9)) add(post, posts[i + 3]);
	});
	for (const _ of $range(1, dice.integer(0, 5))) {
		const [x, z] = dice.chance(0.3) ? dice.pick(posts) : [dice.between(0, 60), dice.between(0, 60)];
		const [angle, length] = [dice.between(0, 2 * math.pi), dice.between(15, 60)];
		add([x, z], [x + length * math.cos(angle), z + length * math.sin(angle)]);
	}
	return walls;
}

/** The largest piece of each region. */
function probesOf(pieces: Trapezoid[]) {
	const probes = new Map<Trapezoid[], Trapezoid>();
	for (const piece of pieces) if (piece.area > (probes.get(piece.region)?.area ?? 0)) probes.set(piece.region, piece);
	return [...probes].map(([, piece]) => piece);
}

function compare(plan: FloorPlan, exact: Trapezoid[], sealed: Trapezoid[]) {
	const roomOf = new Map<Trapezoid[], Room>();
	for (const { region, middle } of probesOf(exact)) {
		const area = region.reduce((sum, piece) => sum + piece.area, 0);
		const room = plan.roomAt(middle);
		if (region === exact[0].region || (area < LARGEST_SLIT && math.abs((room?.netArea ?? math.huge) - area) > 1))
			continue;
		assert(room !== undefined, `no room for a floor of ${area}`);
		assert(math.abs(room.netArea - area) < 0.3, `a net area of ${room.netArea}, expected ${area}`);
		roomOf.set(region, room);
	}
	assert(roomOf.size() === plan.rooms.size(), `${plan.rooms.size()} rooms, expected ${roomOf.size()}`);
	sealed.forEach(({ middle }, index) => {
		if (index % 10 !== 0) return;
		const region = regionAt(exact, middle)!;
		if (region === exact[0].region || roomOf.has(region))
			assert(plan.roomAt(middle) === roomOf.get(region), "roomAt is wrong");
	});
	for (const { outline, holes, netOutline, netHoles } of plan.rooms) {
		for (const ring of [netOutline, ...netHoles]) checkSimple(ring, "a net outline");
		for (const ring of [outline, ...holes]) checkSimple(ring, "an outline");
	}
}

export = () => {
	it("finds the rooms and net areas that a flood of the footprints finds, for segments and parts", () => {
		let [compared, rooms] = [0, 0];
		forSeeds(SEEDS, (dice) => {
			const level = scatter(dice);
			const walls = moveSegments(dice, level, 500);
			const standing = walls.filter(({ height }) => height! > CUT);
			const [exact, sealed] = [floodFloor(standing, 0), floodFloor(standing, 0.06)];
			// The oracle has no say where a gap of about the tolerance decides.
			const reached = probesOf(sealed).map(({ middle }) => regionAt(exact, middle)!);
			if (new Set(reached).size() < reached.size()) return;

			const elevation = walls[0].from.Y - level[0].from.Y + CUT;
			for (const { groups } of [
				groupSegments(dice.shuffled(walls)),
				groupParts(dice.shuffled(walls).map(buildPart)),
			]) {
				const plan = planOfGroups(groups, { elevation });
				compare(plan, exact, sealed);
				rooms += plan.rooms.size();
			}
			compared++;
		})();
		assert(compared > SEEDS / 2 && rooms > 2 * SEEDS, `only ${compared} plans with ${rooms} rooms were compared`);
	});
};
