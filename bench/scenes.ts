// Seeded scenes for the benchmark. Each is shuffled, and turned off the world axes.
import { Dice } from "../examples/dice";
import { Segment } from "../src";

const CELL = 8;
const TURN = 0.6;
const [COSINE, SINE] = [math.cos(TURN), math.sin(TURN)];

/** A wall as [x0, z0, x1, z1, y?], before the scene is turned. */
type Line = number[];

type Section = Pick<Segment, "thickness" | "height">;
export const WALL: Section = { thickness: 1, height: 10 };

function toSegments(lines: Line[], section: Section = {}): Segment[] {
	const turned = (x: number, y: number, z: number): Segment["from"] => ({
		X: x * COSINE - z * SINE,
		Y: y,
		Z: x * SINE + z * COSINE,
	});
	// Made before they are shuffled, so that they lie scattered in memory as real input would.
	const segments = lines.map(([x0, z0, x1, z1, y = 0]) => {
		const [from, to] = [turned(x0, y, z0), turned(x1, y, z1)];
		const { thickness, height } = section;
		return thickness === undefined ? { from, to } : { from, to, thickness, height };
	});
	return new Dice(1).shuffled(segments);
}

export function listOf<T extends defined>(count: number, make: (index: number) => T): T[] {
	return table.create(count, 0).map((_, index) => make(index));
}

function repeated(count: number, make: (index: number, dice: Dice) => Line): Line[] {
	const dice = new Dice(2);
	return listOf(count, (index) => make(index, dice));
}

function centered(x: number, z: number, angle: number, length: number): Line {
	const [dx, dz] = [(math.cos(angle) * length) / 2, (math.sin(angle) * length) / 2];
	return [x - dx, z - dz, x + dx, z + dz];
}

/** The first `count` walls of a square maze, carved depth first. */
function mazeLines(count: number, y = 0): Line[] {
	const dice = new Dice(3 + y);
	// A maze of n by n cells has (n + 1)² walls.
	const side = math.ceil(math.sqrt(count)) - 1;
	// A passage is known by the sum of the two cells that it links, and by which way it runs.
	const passage = (a: number, b: number): number => 2 * (a + b) + (math.abs(a - b) === 1 ? 0 : 1);
	const [visited, carved, path] = [new Set([0]), new Set<number>(), [0]];
	while (!path.isEmpty()) {
		const cell = path[path.size() - 1];
		const beside = [cell - 1, cell + 1].filter((other) => other.idiv(side) === cell.idiv(side));
		const open = [...beside, cell - side, cell + side].filter(
			(to) => to >= 0 && to < side * side && !visited.has(to),
		);
		if (open.isEmpty()) {
			path.pop();
			continue;
		}
		const chosen = dice.pick(open);
		visited.add(chosen);
		carved.add(passage(cell, chosen));
		path.push(chosen);
	}

	const lines = new Array<Line>();
	for (const row of $range(0, side)) {
		for (const column of $range(0, side)) {
			const [cell, x, z] = [row * side + column, column * CELL, row * CELL];
			if (column < side && !carved.has(passage(cell, cell - side))) lines.push([x, z, x + CELL, z, y]);
			if (row < side && !carved.has(passage(cell, cell - 1))) lines.push([x, z, x, z + CELL, y]);
		}
	}
	return lines.filter((_, index) => index < count);
}

/** The first `count` walls of a square grid, of which each is kept with the given odds. */
function gridLines(count: number, cell: number, odds: number): Line[] {
	const dice = new Dice(3);
	const side = math.ceil(math.sqrt(count / (2 * odds)));
	const lines = new Array<Line>();
	for (let slot = 0; lines.size() < count; slot++) {
		if (dice.chance(1 - odds)) continue;
		const [x, z] = [(slot.idiv(2) % side) * cell, slot.idiv(2 * side) * cell];
		lines.push(slot % 2 === 0 ? [x, z, x + cell, z] : [x, z, x, z + cell]);
	}
	return lines;
}

/** Studs by which the ends of an untidy town's walls are off. */
export const NOISE = 0.02;

/** A grid of 12-stud cells with four in five of its walls. Each end is off by up to `noise` studs along both axes. */
export function town(count: number, noise: number): Segment[] {
	const dice = new Dice(5);
	const nudged = gridLines(count, 12, 0.8).map((line) => line.map((value) => value + dice.between(-noise, noise)));
	return toSegments(nudged, WALL);
}

/** Lines at all angles, with their middles in a square of 30 studs. */
function heapLines(count: number, shortest: number, longest: number): Line[] {
	return repeated(count, (_, dice) =>
		centered(dice.between(0, 30), dice.between(0, 30), dice.between(0, math.pi), dice.between(shortest, longest)),
	);
}

export function heap(count: number): Segment[] {
	return toSegments(heapLines(count, 4, 12), WALL);
}

export function grass(count: number): Segment[] {
	return toSegments(heapLines(count, 1, 3), { thickness: 0.05, height: 3 });
}

export function maze(count: number): Segment[] {
	return toSegments(mazeLines(count));
}

function storeys(count: number): Line[] {
	const lines = new Array<Line>();
	for (const storey of $range(0, 49)) for (const line of mazeLines(count / 50, storey * 12)) lines.push(line);
	return lines;
}

function longAmongShort(count: number): Line[] {
	const side = math.sqrt(count) * CELL;
	const long = repeated(count / 100, (_, dice) =>
		centered(dice.between(0, side), dice.between(0, side), dice.between(0, math.pi), 2048),
	);
	return [...mazeLines(count - long.size()), ...long];
}

function ownAngles(count: number): Line[] {
	const side = math.sqrt(count) * CELL;
	return repeated(count, (i, dice) =>
		centered(dice.between(0, side), dice.between(0, side), (i * math.pi) / count, CELL),
	);
}

/** Spokes from one point to a circle of 100 studs. The point lies `offCenter` studs from the circle's centre. */
function spokes(count: number, offCenter: number): Line[] {
	const step = (2 * math.pi) / count;
	return repeated(count, (i) => [offCenter, 0, 100 * math.cos(i * step), 100 * math.sin(i * step)]);
}

export function hardScenes(count: number): [name: string, make: () => Segment[]][] {
	return [
		["one long line", () => toSegments(repeated(count, (i) => [i * CELL, 0, (i + 1) * CELL, 0]))],
		["copies on one spot", () => toSegments(repeated(count, () => [0, 0, CELL, 0]))],
		["2,048-stud parallels 0.3 apart", () => toSegments(repeated(count, (i) => [0, i * 0.3, 2048, i * 0.3]))],
		["long walls among short", () => toSegments(longAmongShort(count))],
		["every wall at its own angle", () => toSegments(ownAngles(count))],
		[
			"a fan through one point",
			() => toSegments(repeated(count, (i) => centered(0, 0, (i * math.pi) / count, 100))),
		],
		["a fan of spokes that end at one point", () => toSegments(spokes(count, 0))],
		["a fan of spokes that end off centre", () => toSegments(spokes(count, 30))],
		["a grid with half its walls, at random", () => toSegments(gridLines(count, CELL, 0.5))],
		["50 storeys", () => toSegments(storeys(count))],
	];
}

export function makePart(size: Vector3, frame: CFrame): Part {
	const part = new Instance("Part");
	part.Anchored = true;
	part.Size = size;
	part.CFrame = frame;
	return part;
}

export function toParts(segments: Segment[]): Part[] {
	return segments.map(({ from, to }) => {
		const along = new Vector3(to.X - from.X, 0, to.Z - from.Z);
		const center = new Vector3((from.X + to.X) / 2, from.Y, (from.Z + to.Z) / 2);
		return makePart(new Vector3(along.Magnitude, 10, 1), CFrame.fromMatrix(center, along.Unit, Vector3.yAxis));
	});
}

export function toAttachments(parts: Part[]): Attachment[] {
	return parts.map((part) => new Instance("Attachment", part));
}

/** Square blocks exist only as parts: a segment always has one direction. */
export function blockField(count: number): Part[] {
	const side = math.ceil(math.sqrt(count));
	const turn = CFrame.Angles(0, TURN, 0);
	const cells = new Dice(4).shuffled(repeated(count, (i) => [(i % side) * 4, i.idiv(side) * 4]));
	return cells.map(([x, z]) => makePart(new Vector3(4, 10, 4), turn.mul(new CFrame(x, 0, z))));
}
