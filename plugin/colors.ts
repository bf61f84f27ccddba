//!native
// Gives each group a colour of its own that stands out from those of the groups around it.
import type { WallGroup } from "../src";
import { Pace } from "./jobs";

/** Any two are easy to tell apart. */
const PALETTE = [
	[230, 40, 40],
	[40, 80, 235],
	[240, 235, 40],
	[40, 195, 55],
	[235, 60, 220],
	[50, 225, 235],
	[240, 140, 20],
	[120, 35, 165],
	[15, 125, 125],
	[240, 170, 200],
	[120, 70, 25],
	[165, 240, 145],
];
/** Each channel has this many shades, too close to see, so that the first 20,000 groups all differ. */
const SHADES = 12;
/** Studs. Groups farther apart than this are not neighbours. */
const REACH = 4;
const WORLD_AXES = [
	[1, 0, 0],
	[0, 1, 0],
	[0, 0, 1],
];

/** A group's box. */
interface Solid {
	readonly index: number;
	readonly center: number[];
	/** Three unit vectors, and the half size along each. */
	readonly axes: number[][];
	readonly halves: number[];
	/** The half sizes of the box around it on the world's axes, with half of `REACH` added. */
	readonly bounds: number[];
	hue: number;
}

function dot(a: number[], b: number[]): number {
	return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function extentAlong(axes: number[][], halves: number[], direction: number[]): number {
	let extent = 0;
	for (const axis of $range(0, 2)) extent += halves[axis] * math.abs(dot(axes[axis], direction));
	return extent;
}

function solidOf({ frame, length, height, thickness }: WallGroup<unknown>, index: number): Solid {
	const [x, y, z, r00, r01, r02, r10, r11, r12, r20, r21, r22] = frame.GetComponents();
	const axes = [
		[r00, r10, r20],
		[r01, r11, r21],
		[r02, r12, r22],
	];
	const halves = [length / 2, height / 2, thickness / 2];
	const bounds = WORLD_AXES.map((world) => REACH / 2 + extentAlong(axes, halves, world));
	return { index, center: [x, y, z], axes, halves, bounds, hue: 0 };
}

/** How much it matters that the two differ: most where they touch, and nothing beyond `REACH`. */
function closeness(a: Solid, b: Solid): number {
	for (const world of $range(0, 2)) {
		if (math.abs(a.center[world] - b.center[world]) > a.bounds[world] + b.bounds[world]) return 0;
	}
	let gap = 0;
	for (const direction of [...a.axes, ...b.axes]) {
		const distance = math.abs(dot(a.center, direction) - dot(b.center, direction));
		gap = math.max(
			gap,
			distance - extentAlong(a.axes, a.halves, direction) - extentAlong(b.axes, b.halves, direction),
		);
	}
	return gap > REACH ? 0 : 1 / (0.05 + gap) ** 2;
}

/** The keys of the squares that a solid covers, seen from above, in a grid of the given size. */
function cellsOf({ center, bounds }: Solid, size: number): string[] {
	const cells = new Array<string>();
	const [west, north] = [(center[0] - bounds[0]).idiv(size), (center[2] - bounds[2]).idiv(size)];
	const [east, south] = [(center[0] + bounds[0]).idiv(size), (center[2] + bounds[2]).idiv(size)];
	for (const column of $range(0, east - west)) {
		// Adding 0 turns -0 into 0.
		for (const row of $range(0, south - north)) cells.push(`${size} ${west + column + 0} ${north + row + 0}`);
	}
	return cells;
}

/** Solids by the size of the smallest grid in which they cover at most four squares. */
function sortBySize(groups: readonly WallGroup<unknown>[], pace: Pace): Map<number, Solid[]> {
	const bySize = new Map<number, Solid[]>();
	pace.each("Colouring", groups, (group, index) => {
		const solid = solidOf(group, index);
		const size = 2 ** math.ceil(math.log(2 * math.max(solid.bounds[0], solid.bounds[2]), 2));
		if (!bySize.has(size)) bySize.set(size, []);
		bySize.get(size)!.push(solid);
	});
	return bySize;
}

/** The hue that clashes least with the neighbours, and of several such the one used least so far. */
function chooseHue(clashes: number[], uses: number[]): number {
	let best = 0;
	clashes.forEach((clash, hue) => {
		if (clash < clashes[best] || (clash === clashes[best] && uses[hue] < uses[best])) best = hue;
	});
	return best;
}

function shadeOf(hue: number, use: number): Color3 {
	const [red, green, blue] = PALETTE[hue].map((level, channel) => level + (use.idiv(SHADES ** channel) % SHADES));
	return Color3.fromRGB(red, green, blue);
}

/** Large groups go first, so each has only to look in the few squares that it covers of its own and coarser grids. */
export function chooseColors(groups: readonly WallGroup<unknown>[], pace: Pace): Color3[] {
	const bySize = sortBySize(groups, pace);
	const sizes = [...bySize].map(([size]) => size).sort((a, b) => a > b);
	const colors = table.create(groups.size(), new Color3());
	const uses = table.create(PALETTE.size(), 0);
	const grid = new Map<string, Solid[]>();

	for (const ownSize of sizes) {
		pace.each("Colouring", bySize.get(ownSize)!, (solid) => {
			const clashes = table.create(PALETTE.size(), 0);
			for (const size of sizes) {
				if (size < ownSize) break;
				for (const cell of cellsOf(solid, size)) {
					const others = grid.get(cell) ?? [];
					for (const other of others) clashes[other.hue] += closeness(solid, other);
					if (size !== ownSize) continue;
					others.push(solid);
					grid.set(cell, others);
				}
			}
			solid.hue = chooseHue(clashes, uses);
			colors[solid.index] = shadeOf(solid.hue, uses[solid.hue]++);
		});
	}
	return colors;
}
